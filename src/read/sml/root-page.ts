/** The page that names a library's manual and includes all the others. */
import path from 'node:path';
import { addTo, ascending } from '../../base/lists';
import { type Document, type Inclusion, interfacesOf, type Part } from '../../model/document';
import { type Name, plainName } from '../../model/name';
import type { Block, Cell, Inline, ReferenceKind } from '../../model/text';
import { text } from '../markdown/inlines';
import { ROOT_PAGE } from './documents';
import { commonFolder } from './home';

const source = { name: ROOT_PAGE, text: '' };
const span = { source, start: 0, end: 0 };

export function section(title: string, body: readonly Block[], parts: readonly Part[] = []): Part {
  const headed = { heading: [text(title)], title: plainName(title, span), span };
  return { kind: 'section', ...headed, numbered: true, inContents: true, body, parts };
}

export function inclusionOf({ path: file }: Pick<Document, 'path'>): Inclusion {
  return { kind: 'inclusion', file, span };
}

/** Pages by a file or folder of each, in the order of its name from the folder that holds them all. */
export function byPath<Page>(
  pages: readonly Page[],
  pathOf: (page: Page) => string,
): [name: string, pages: Page[]][] {
  const byFull = new Map<string, Page[]>();
  for (const page of pages) addTo(byFull, path.resolve(pathOf(page)), page);
  const top = commonFolder([...byFull.keys()]);
  return [...byFull]
    .map(([full, group]): [string, Page[]] => [
      path.relative(top, full).replaceAll(path.sep, '/'),
      group,
    ])
    .sort(([a], [b]) => ascending(a, b));
}

/** In alphabetical order, with a section for each folder if the SML is in several. */
function inclusions(documents: readonly Document[]): Part[] {
  const sorted = documents.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  return byPath(sorted, ({ source }) => path.dirname(source.name)).flatMap(
    ([folder, pages]): Part | Part[] =>
      folder ? section(folder, [], pages.map(inclusionOf)) : pages.map(inclusionOf),
  );
}

export function tableOf(titles: readonly string[], body: readonly Inline[][]): Block {
  const cells = (row: readonly Inline[], header = false): Cell<Inline>[] =>
    row.map((content) => ({ header, align: 'left', columns: 1, content: [content] }));
  const rows = [cells(titles.map(text), true), ...body.map((row) => cells(row))];
  const columns = titles.map(() => ({ align: 'left' }) as const);
  return { kind: 'table', long: true, small: false, columns, rows };
}

const LINKED = { linked: true, indexed: true };

/** Programs name structures, and those that are listed under a signature have no page to show. */
function instanceTable(documents: readonly Document[]): Block[] {
  const link = (to: ReferenceKind, name: Name): Inline => ({
    kind: 'reference',
    to,
    name,
    ...LINKED,
  });
  const rows = documents
    .flatMap(interfacesOf)
    .flatMap(({ module }) =>
      module.kind === 'signature' ? module.instances.map(({ name }) => ({ name, module })) : [],
    )
    .sort((a, b) => (a.name.text.toLowerCase() < b.name.text.toLowerCase() ? -1 : 1))
    .map(({ name, module }) => [link('structure', name), link('signature', module.name)]);
  return rows.length > 0 ? [tableOf(['Structure', 'Signature'], rows)] : [];
}

export function rootPage(
  title: string,
  overview: readonly Block[],
  documents: readonly Document[],
  lists = inclusions(documents),
): Document {
  const unlessEmpty = (title: string, body: readonly Block[]): Part[] =>
    body.length > 0 ? [section(title, body)] : [];
  return {
    path: ROOT_PAGE,
    source,
    title: plainName(title, span),
    authors: [],
    copyrights: [],
    parts: [
      ...unlessEmpty('Overview', overview),
      ...lists,
      ...unlessEmpty('Implementations', instanceTable(documents)),
    ],
  };
}
