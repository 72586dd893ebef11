/** The page that names an imported manual and includes all the others. */
import path from 'node:path';
import type { Document, Inclusion, Part } from '../model/document';
import { plainName } from '../model/name';
import { isFile } from '../project/paths';
import { ROOT_PAGE } from './documents';
import { text } from './prose/names';

const SAYS_NOTHING = /^(?:src|sources?|lib|sigs?|sml|main|docs?|manual|)$/i;

/** The name of a file or folder, or of the nearest one above it whose name says something. */
export function titleOf(source: string): string {
  const steps = path.resolve(source).split(path.sep);
  if (isFile(source)) steps.push((steps.pop() ?? '').replace(/(?:-sig)?\.\w+$/, ''));
  return steps.findLast((step) => !SAYS_NOTHING.test(step)) ?? 'Reference Manual';
}

export function commonFolder(folders: readonly string[]): string {
  const [first = [], ...others] = folders.map((folder) => path.resolve(folder).split(path.sep));
  const length = first.findIndex((step, at) => others.some((other) => other[at] !== step));
  return (length < 0 ? first : first.slice(0, length)).join(path.sep) || path.sep;
}

/** Pages are in alphabetical order, with a section for each folder if the SML is in several. */
export function rootPage(title: string, documents: readonly Document[]): Document {
  const source = { name: ROOT_PAGE, text: '' };
  const span = { source, start: 0, end: 0 };
  const folderOf = ({ source }: Document): string => path.dirname(source.name);
  const top = commonFolder(documents.map(folderOf));
  const byFolder = new Map<string, Inclusion[]>();
  for (const document of documents.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    const folder = path.relative(top, folderOf(document)).replaceAll(path.sep, '/');
    const inclusion = { kind: 'inclusion', file: document.path, span } as const;
    if (!byFolder.get(folder)?.push(inclusion)) byFolder.set(folder, [inclusion]);
  }
  const parts = [...byFolder]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([folder, inclusions]): Part | Part[] => {
      if (folder === '') return inclusions;
      const headed = { heading: [text(folder)], title: plainName(folder, span), span };
      return {
        kind: 'section',
        ...headed,
        numbered: true,
        inContents: true,
        body: [],
        parts: inclusions,
      };
    });
  return {
    path: ROOT_PAGE,
    source,
    title: plainName(title, span),
    authors: [],
    copyrights: [],
    parts,
  };
}
