/** The lists of modules on the front page of a library. */
import path from 'node:path';
import type { Source } from '../../diagnostics/source';
import type { Part } from '../../model/document';
import { TOP_LEVEL } from '../../model/module';
import type { PlannedPage } from './documents';
import { byPath, inclusionOf, section } from './root-page';

type Listed = PlannedPage & { readonly summary: string };

/** In the order in which a user looks for them. */
const KINDS = { structure: 'Structures', functor: 'Functors', signature: 'Signatures' };

function sorted(pages: readonly Listed[]): Listed[] {
  const keyOf = ({ kind, name }: Listed): string =>
    name === TOP_LEVEL ? '' : `${Object.keys(KINDS).indexOf(kind)} ${name.toLowerCase()} ${name}`;
  return pages
    .map((page) => ({ page, key: keyOf(page) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ page }) => page);
}

function list(title: string, pages: readonly Listed[]): Part[] {
  const parts = pages.map((page) => ({ ...inclusionOf(page), summary: page.summary }));
  return parts.length > 0 ? [section(title, [], parts)] : [];
}

/** By folder or by build file, where there are several. Those at the top are listed by kind. */
export function moduleLists(
  pages: readonly Listed[],
  buildFiles: ReadonlyMap<Source, string>,
): Part[] {
  const all = sorted(pages);
  // What only renames a module of the Basis Library has no file.
  const first = pages.find(({ source }) => buildFiles.has(source));
  const sourceOf = ({ source }: Listed): Source =>
    buildFiles.has(source) ? source : (first?.source ?? source);
  const groups = [
    byPath(all, (each) => path.dirname(sourceOf(each).name)),
    byPath(all, (each) => buildFiles.get(sourceOf(each)) ?? '.'),
    // Groups of one or two modules are harder to read than a plain list.
  ].find(({ length }) => length > 1 && length * 2 < all.length);
  return (groups ?? [['', all]]).flatMap(([name, group]) =>
    name
      ? list(name, group)
      : Object.entries(KINDS).flatMap(([kind, title]) =>
          list(
            title,
            group.filter((each) => each.kind === kind),
          ),
        ),
  );
}
