/** The SML files behind a library's pages. */
import path from 'node:path';
import type { Source } from '../../diagnostics/source';
import type { Code } from '../../model/document';
import { declarationsIn, listed, type Module, signaturesOf } from '../../model/module';
import { commonFolder } from './home';

/** The files that a module's members lead to. */
export function citedBy(module: Module): Set<Source> {
  const sources = new Set<Source>();
  for (const signature of signaturesOf(module))
    for (const each of declarationsIn(listed(signature))) {
      const span = each.definedAt ?? ('name' in each ? each.name.span : undefined);
      if (span) sources.add(span.source);
    }
  return sources;
}

/** Each file that a page leads to is brought by one page: its own, where it has one. Their paths are in `folder`. */
export function codeOf(
  pages: readonly { readonly source: Source; readonly cited: readonly Source[] }[],
  foreign: ReadonlySet<Source> | undefined,
  folder: string,
): Code[] {
  const paths = new Map<Source, string>();
  const codes = pages.map(() => ({ paths, own: [] as Source[] }));
  const keepers = new Map<Source, number>();
  const keep = (source: Source, page: number): void => {
    if (source.text !== '' && !foreign?.has(source) && !keepers.has(source))
      keepers.set(source, page);
  };
  pages.forEach(({ source }, page) => keep(source, page));
  pages.forEach(({ cited }, page) => cited.forEach((source) => keep(source, page)));
  const top = commonFolder([...keepers.keys()].map(({ name }) => path.dirname(name)));
  const taken = new Set<string>();
  for (const [source, keeper] of keepers) {
    const name = folder + path.relative(top, source.name).replaceAll(path.sep, '/');
    paths.set(source, name);
    // Two build files may each have read it.
    if (!taken.has(name)) codes[keeper]?.own.push(source);
    taken.add(name);
  }
  return codes;
}
