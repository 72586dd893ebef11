/** The page that names a library's manual and includes all the others. */
import path from 'node:path';
import { type Document, type Inclusion, interfacesOf, type Part } from '../../model/document';
import { TOP_LEVEL } from '../../model/module';
import { type Name, plainName } from '../../model/name';
import type { Block, Cell, Inline, ReferenceKind } from '../../model/text';
import { type Imported, ROOT_PAGE } from './documents';
import { commonFolder } from './home';
import { text } from './prose/names';

const source = { name: ROOT_PAGE, text: '' };
const span = { source, start: 0, end: 0 };

function section(title: string, body: readonly Block[], parts: readonly Part[] = []): Part {
  const headed = { heading: [text(title)], title: plainName(title, span), span };
  return { kind: 'section', ...headed, numbered: true, inContents: true, body, parts };
}

type Group = readonly [title: string, pages: Inclusion[]];

function groupsOf(
  documents: readonly Document[],
  titleOf: (document: Document) => string,
): Group[] {
  const groups = new Map<string, Inclusion[]>();
  for (const document of documents) {
    const title = titleOf(document);
    const inclusion = { kind: 'inclusion', file: document.path, span } as const;
    if (!groups.get(title)?.push(inclusion)) groups.set(title, [inclusion]);
  }
  return [...groups];
}

/** By a file or folder of each, named from the folder that holds them all. */
function byPath(documents: readonly Document[], pathOf: (document: Document) => string): Group[] {
  const top = commonFolder(documents.map(pathOf));
  return groupsOf(documents, (each) =>
    path.relative(top, pathOf(each)).replaceAll(path.sep, '/'),
  ).sort(([a], [b]) => (a < b ? -1 : 1));
}

const folderOf = ({ source }: Document): string => path.dirname(source.name);

/** In alphabetical order, with a section for each folder if the SML is in several. */
function inclusions(documents: readonly Document[]): Part[] {
  const sorted = documents.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  return byPath(sorted, folderOf).flatMap(([folder, parts]): Part | Part[] =>
    folder ? section(folder, [], parts) : parts,
  );
}

/** In the order in which a user looks for them. */
const KINDS = { structure: 'Structures', functor: 'Functors', signature: 'Signatures' };

/** A library's modules by folder or by build file, where there are several, and else by kind. */
export function moduleLists({ documents, buildFiles }: Imported): Part[] {
  const kindOf = (document: Document): keyof typeof KINDS =>
    interfacesOf(document)[0]?.module.kind ?? 'structure';
  const keyOf = (document: Document): string => {
    const name = interfacesOf(document)[0]?.module.name.text ?? '';
    const rank = Object.keys(KINDS).indexOf(kindOf(document));
    return name === TOP_LEVEL ? '' : `${rank} ${name.toLowerCase()} ${name}`;
  };
  const keys = new Map(documents.map((each) => [each, keyOf(each)]));
  const sorted = documents.toSorted((a, b) => ((keys.get(a) ?? '') < (keys.get(b) ?? '') ? -1 : 1));
  // What only renames a module of the Basis Library has no file.
  const [first] = documents.filter(({ source }) => buildFiles.has(source));
  const placed = (document: Document): Document =>
    buildFiles.has(document.source) ? document : (first ?? document);
  // Groups of one or two modules are harder to read than a plain list.
  const divides = (groups: readonly Group[]): boolean =>
    groups.length > 1 && groups.length * 2 < documents.length;
  const groups =
    [
      byPath(sorted, (each) => folderOf(placed(each))),
      byPath(sorted, (each) => buildFiles.get(placed(each).source) ?? '.'),
    ].find(divides) ?? groupsOf(sorted, (each) => KINDS[kindOf(each)]);
  return groups.map(([title, pages]) => section(title || 'Modules', [], pages));
}

/** Programs name structures, and those that are listed under a signature have no page to show. */
function instanceTable(documents: readonly Document[]): Block[] {
  const cell = (content: Inline, header = false): Cell<Inline> => ({
    header,
    align: 'left',
    columns: 1,
    content: [content],
  });
  const link = (to: ReferenceKind, name: Name): Cell<Inline> =>
    cell({ kind: 'reference', to, name, linked: true, indexed: true });
  const rows = documents
    .flatMap(interfacesOf)
    .flatMap(({ module }) =>
      module.kind === 'signature' ? module.instances.map(({ name }) => ({ name, module })) : [],
    )
    .sort((a, b) => (a.name.text.toLowerCase() < b.name.text.toLowerCase() ? -1 : 1))
    .map(({ name, module }) => [link('structure', name), link('signature', module.name)]);
  if (rows.length === 0) return [];
  const head = ['Structure', 'Signature'].map((title) => cell(text(title), true));
  const columns = head.map(({ align }) => ({ align }));
  return [{ kind: 'table', long: true, small: false, columns, rows: [head, ...rows] }];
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
