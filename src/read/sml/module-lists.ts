/** The lists of modules on the front page of a library. */
import path from 'node:path';
import { type Document, type Inclusion, interfacesOf, type Part } from '../../model/document';
import { marksOf } from '../../model/marks';
import { type Module, TOP_LEVEL } from '../../model/module';
import { summarise } from '../../model/plain-text';
import type { Imported } from './documents';
import { byPath, inclusionOf, section } from './root-page';

/** In the order in which a user looks for them. */
const KINDS = { structure: 'Structures', functor: 'Functors', signature: 'Signatures' };

function moduleOf(document: Document): Module | undefined {
  return interfacesOf(document)[0]?.module;
}

function sorted(documents: readonly Document[]): Document[] {
  const keyOf = ({ kind, name: { text } }: Module): string =>
    text === TOP_LEVEL ? '' : `${Object.keys(KINDS).indexOf(kind)} ${text.toLowerCase()} ${text}`;
  return documents
    .flatMap((document) =>
      interfacesOf(document).map(({ module }) => ({ document, key: keyOf(module) })),
    )
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ document }) => document);
}

/** Where nothing is said of a module, its signature tells a reader the most. */
function listing(document: Document): Inclusion {
  const [{ module, introduction = [] } = {}] = interfacesOf(document);
  const signature = module?.kind === 'signature' ? undefined : module?.signature.name?.text;
  const summary =
    summarise(introduction.slice(0, 3)).summary || (signature ? `Implements ${signature}.` : '');
  const { deprecated } = marksOf([{ prototypes: [], body: introduction }], '');
  return {
    ...inclusionOf(document),
    summary: deprecated === undefined ? summary : `Deprecated. ${summary}`.trim(),
  };
}

function byKind(documents: readonly Document[]): Part[] {
  return Object.entries(KINDS).flatMap(([kind, title]) => {
    const pages = documents.filter((each) => moduleOf(each)?.kind === kind);
    return pages.length > 0 ? section(title, [], pages.map(listing)) : [];
  });
}

/** By folder or by build file, where there are several. Those at the top are listed by kind. */
export function moduleLists({ documents, buildFiles }: Imported): Part[] {
  const all = sorted(documents);
  // What only renames a module of the Basis Library has no file.
  const [first] = documents.filter(({ source }) => buildFiles.has(source));
  const sourceOf = ({ source }: Document): Document['source'] =>
    buildFiles.has(source) ? source : (first?.source ?? source);
  const groups = [
    byPath(all, (each) => path.dirname(sourceOf(each).name)),
    byPath(all, (each) => buildFiles.get(sourceOf(each)) ?? '.'),
    // Groups of one or two modules are harder to read than a plain list.
  ].find(({ length }) => length > 1 && length * 2 < all.length);
  return (groups ?? [['', all]]).flatMap(([name, pages]) =>
    name ? section(name, [], pages.map(listing)) : byKind(pages),
  );
}
