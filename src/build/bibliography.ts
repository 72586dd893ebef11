/** The `Bibliography` setting, for every format that shows citations. */
import { parseBibliography } from '../read/bibtex/parse';
import type { Report } from '../diagnostics/diagnostic';
import type { Bibliography } from '../page/bibliography';
import { readText } from '../files/read';
import type { Settings } from '../project/settings/settings';

/**
 * Gives nothing if no file is named. A file that cannot be read is reported, and adds no works.
 * The files are parsed at the first citation, because the parser takes longer to load than a page
 * does to build.
 */
export function loadBibliography(
  { bibliographies }: Settings,
  report: Report,
): Bibliography | undefined {
  if (bibliographies.length === 0) return undefined;
  const sources = bibliographies.flatMap((file) => readText(file, report) ?? []);
  let parsed: Bibliography | undefined;
  const works = (): Bibliography => (parsed ??= parseBibliography(sources, report));
  const partial = sources.length < bibliographies.length;
  // BibTeX finds a key in any letter case.
  const spelling = (key: string): string =>
    [...works().keys()].find((each) => each.toLowerCase() === key.toLowerCase()) ?? key;
  return {
    get: (key) => works().get(key) ?? works().get(spelling(key)),
    keys: () => works().keys(),
    partial,
  };
}
