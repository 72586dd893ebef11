/** The file that LaTeX starts from: the author's own, or one made from the outline. */
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import { includedPath } from '../../manual/included-path';
import type { Printing } from '../../formats/latex/design';
import { printRoot } from '../../formats/latex/document';
import { kindOfFile } from '../../formats/latex/generated';
import { reportUnprintable } from '../../formats/latex/unprintable';
import { allParts, type Document } from '../../model/document';
import { foldName, namesIn } from '../../files/paths';
import { findSources } from '../../project/sources';
import type { Job, Output } from '../format';
import { SourceReader } from '../read';
import { existingText } from './files';

/** Where the generated root file goes when a page, or a file of the author's, has its name. */
export function spareRootName(name: string): string {
  return `${name}-root.tex`;
}

/** `NAME.tex` in `folder`, if it is a whole document that is not ours to write. */
export function givenRoot(folder: string, name: string): string | undefined {
  return [`${name}.tex`, spareRootName(name)].find((file) => {
    const kind = kindOfFile(existingText(path.join(folder, file)) ?? '');
    return kind === 'hand-written' || kind === 'standalone-page';
  });
}

/** The hand-written `NAME.tex`, or else the only hand-written book in `folder`. */
export function handWrittenRoot(folder: string, name: string): string | undefined {
  const roots = namesIn(folder).flatMap((file) => {
    const text = file.endsWith('.tex') ? (existingText(path.join(folder, file)) ?? '') : '';
    return kindOfFile(text) === 'hand-written'
      ? { file, isBook: text.includes('{mldoc-book}') }
      : [];
  });
  const books = roots.filter(({ isBook }) => isBook);
  const named = roots.find(({ file }) => file === `${name}.tex`);
  return (named ?? (books.length === 1 ? books[0] : undefined))?.file;
}

interface Cover {
  /** Gives the title page. */
  readonly document?: Document;
  /** The pages that no other page of the book includes, in order. */
  readonly pages: readonly string[];
}

/**
 * Projects with a root file of their own often leave the site's front page out of the book (`!tex`).
 * It still knows the manual's title and the order of its parts.
 */
function coverOf({ project, manual: { outline } }: Job): Cover {
  const quiet: Report = () => {};
  const reader = new SourceReader(project, quiet);
  const sources = findSources(project, quiet);
  const tops = new Set(outline.tops.map((page) => page.path));
  const root = sources.find((source) => source.path === outline.root?.path);
  let best: Cover = { document: root && reader.read(root, quiet), pages: [] };
  for (const source of sources) {
    const document = outline.page(source.path) ? undefined : reader.read(source, quiet);
    const pages = allParts(document?.parts ?? []).flatMap((part) => {
      if (part.kind !== 'inclusion') return [];
      const found = outline.included(source.path, includedPath(source.path, part.file));
      return found.kind === 'page' && tops.has(found.page.path) ? found.page.path : [];
    });
    const reachesRoot = !outline.root || pages.includes(outline.root.path);
    if (reachesRoot && pages.length > best.pages.length) best = { document, pages };
  }
  return { ...best, pages: [...new Set([...best.pages, ...tops])] };
}

/** The root file for the book `name`, under a name that no page and no file of the author's has. */
export function generatedRoot(job: Job, name: string, edition: Printing, report: Report): Output {
  const { settings, manual } = job;
  const isTaken = (file: string): boolean => {
    const old = existingText(path.join(settings.outDir, file));
    return (
      manual.outline.pages.some((page) => foldName(`${page.path}.tex`) === foldName(file)) ||
      (old !== undefined && kindOfFile(old) !== 'generated-root')
    );
  };
  let free = name;
  while (isTaken(`${free}.tex`)) free = path.basename(spareRootName(free), '.tex');

  const { document, pages } = coverOf(job);
  const front = {
    title: settings.title ?? document?.title.text ?? manual.outline.title,
    authors: document?.authors ?? [],
    copyrights: document?.copyrights ?? [],
    version: {
      ...document?.version,
      id: settings.version ?? document?.version?.id ?? manual.version,
    },
  };
  const missing = new Set<string>();
  const content = printRoot(front, pages, edition, (character) => missing.add(character));
  const written = { name: path.join(settings.outDir, `${free}.tex`), text: '' };
  reportUnprintable(missing, document?.source ?? written, report);
  return { path: `${free}.tex`, content, asset: true };
}
