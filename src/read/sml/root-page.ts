/** The page that names an imported manual and includes all the others. */
import path from 'node:path';
import { type Document, type Inclusion, interfacesOf, type Part } from '../../model/document';
import { type Name, plainName } from '../../model/name';
import type { Block, Cell, Inline, ReferenceKind } from '../../model/text';
import { ROOT_PAGE } from './documents';
import { commonFolder } from './home';
import { text } from './prose/names';

const source = { name: ROOT_PAGE, text: '' };
const span = { source, start: 0, end: 0 };

function section(title: string, body: readonly Block[], parts: readonly Part[] = []): Part {
  const headed = { heading: [text(title)], title: plainName(title, span), span };
  return { kind: 'section', ...headed, numbered: true, inContents: true, body, parts };
}

/** In alphabetical order, with a section for each folder if the SML is in several. */
function inclusions(documents: readonly Document[]): Part[] {
  const folderOf = ({ source }: Document): string => path.dirname(source.name);
  const top = commonFolder(documents.map(folderOf));
  const byFolder = new Map<string, Inclusion[]>();
  for (const document of documents.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    const folder = path.relative(top, folderOf(document)).replaceAll(path.sep, '/');
    const inclusion = { kind: 'inclusion', file: document.path, span } as const;
    if (!byFolder.get(folder)?.push(inclusion)) byFolder.set(folder, [inclusion]);
  }
  return [...byFolder]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([folder, parts]): Part | Part[] => (folder ? section(folder, [], parts) : parts));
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
      ...inclusions(documents),
      ...unlessEmpty('Implementations', instanceTable(documents)),
    ],
  };
}
