/** What the folders around some SML say of the library as a whole. */
import path from 'node:path';
import type { Block } from '../../model/text';
import { isFile } from '../../files/paths';
import { readText } from '../../files/read';
import { readBanner } from './comments/banner';
import { Describer } from './describe';
import { isProse } from './prose/english';
import { expandTabs, paragraphsOf } from './prose/lines';
import type { Vocabulary } from './vocabulary';

const SAYS_NOTHING = /^(?:src|sources?|lib|sigs?|sml|main|docs?|manual|)$/i;
const READMES = ['README.md', 'README', 'README.txt', 'Readme.md', 'readme.md'];
const MOST_PARAGRAPHS = 3;

/** The name of a file or folder, or of the nearest one above it whose name says something. */
export function titleOf(source: string): string {
  const steps = path.resolve(source).split(path.sep);
  const packaged =
    isFile(source) && /\.mlb$/i.test(source) && packageRootOf(path.dirname(path.resolve(source)));
  if (packaged) steps.pop();
  else if (isFile(source)) steps.push((steps.pop() ?? '').replace(/(?:-sig)?\.\w+$/, ''));
  // `cmlib-mlton.mlb` is the build file of `cmlib` for one compiler.
  if (/-(?:mlton|mpl|smlnj|nj|polyml|mlkit|mosml)$/.test(steps.at(-1) ?? '') && isFile(source))
    steps.push((steps.pop() ?? '').replace(/-\w+$/, ''));
  return steps.findLast((step) => !SAYS_NOTHING.test(step)) ?? 'Reference Manual';
}

export function commonFolder(folders: readonly string[]): string {
  const [first = [], ...others] = folders.map((folder) => path.resolve(folder).split(path.sep));
  const length = first.findIndex((step, at) => others.some((other) => other[at] !== step));
  return (length < 0 ? first : first.slice(0, length)).join(path.sep) || path.sep;
}

/** smlpkg keeps the sources of the package `pkg` in `pkg/lib/host/owner/pkg`. */
function packageRootOf(folder: string): string | undefined {
  const root = path.resolve(folder, '../../../..');
  const [lib, host = '', , name] = path.relative(root, folder).split(path.sep);
  if (lib !== 'lib' || !host.includes('.')) return undefined;
  // The packages that it depends on are kept beside it.
  const manifest = path.join(root, 'sml.pkg');
  const text = isFile(manifest) ? readText(manifest, () => {})?.text : undefined;
  const own = /^package +\S+\/(\S+)/m.exec(text ?? '')?.[1] ?? path.basename(root);
  return own === name ? root : undefined;
}

/** The folder above one such as `src`, or the root of a folder's package. */
function outerOf(folder: string): string | undefined {
  const above = path.dirname(folder);
  return above !== folder && SAYS_NOTHING.test(path.basename(folder))
    ? above
    : packageRootOf(folder);
}

function readmeOf(folder: string | undefined): string | undefined {
  if (folder === undefined) return undefined;
  const found = READMES.map((name) => path.join(folder, name)).find((file) => isFile(file));
  return found ?? readmeOf(outerOf(folder));
}

export function isTop(folder: string): boolean {
  const marks = [...READMES, 'Config.cfg', 'sml.pkg', 'millet.toml'];
  return marks.some((name) => isFile(path.join(folder, name)));
}

/** The top of the library in a folder: the folder, the one above `src`, or its package's root. */
export function topOf(folder: string): string {
  for (let at: string | undefined = folder; at !== undefined; at = outerOf(at))
    if (isTop(at)) return at;
  return folder;
}

/** The first paragraphs of prose, past any title and badges, up to whatever is not prose. */
function openingOf(lines: readonly string[]): string[] {
  const paragraphs = paragraphsOf(
    lines
      .map((line, at) =>
        /^(?:#|[=-]{3})|!\[/.test(line) || /^[=-]{3}/.test(lines[at + 1] ?? '') ? '#' : line,
      )
      .flatMap((line) => (line === '#' ? ['', line, ''] : line)),
  );
  const isText = (paragraph: readonly string[]): boolean =>
    /^[\p{L}`*[]/u.test(paragraph[0] ?? '') &&
    isProse(paragraph.join(' ')) &&
    !paragraph.at(-1)?.endsWith(':');
  // Further down, a README is about building and installing.
  const start = paragraphs.slice(0, 2 * MOST_PARAGRAPHS).findIndex(isText);
  const run = start < 0 ? [] : paragraphs.slice(start, start + MOST_PARAGRAPHS);
  const end = run.findIndex((paragraph) => !isText(paragraph));
  return run.slice(0, end < 0 ? undefined : end).flatMap((paragraph) => [...paragraph, '']);
}

/** How the README of a folder, a `.cm` file or an `.mlb` file opens. One SML file has none. */
export function overviewOf(home: string, scope: Vocabulary): Block[] {
  const isDescription = /\.(?:cm|mlb)$/i.test(home);
  if (isFile(home) && !isDescription) return [];
  const file = readmeOf(path.resolve(isFile(home) ? path.dirname(home) : home));
  // The user did not ask for this file, so a fault in it is no concern of theirs.
  const source = file && readText(file, () => {});
  if (!source) return [];
  const written = source.text.split('\n').map((line) => expandTabs(line).trimEnd());
  const describer = new Describer(scope);
  const lines = openingOf(readBanner(written).lines);
  describer.addEntry({ heads: [], lines, span: { source, start: 0, end: 0 } });
  return describer.blocks;
}
