/** Which libraries the user's sources stand for, and which files each is read from. */
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { isFolder } from '../files/paths';
import type { SmlOptions } from '../project/library';
import { commonFolder, topOf } from '../read/sml/home';
import { findLibrary } from '../read/sml/sources/find-library';
import { chosenSources } from './messages';

export interface Package {
  /** Where its README and its guides are. */
  readonly root: string;
  readonly sources: readonly string[];
}

/** The top of the library that some sources are of, spelt as they are. */
export function rootOf(given: readonly string[]): string {
  const folders = given.map((each) => (isFolder(each) ? each : path.dirname(each)));
  const top = topOf(commonFolder(folders));
  const same = folders.find((folder) => path.resolve(folder) === top);
  return (
    same ?? (given.some((each) => path.isAbsolute(each)) ? top : path.relative('.', top) || '.')
  );
}

/** A folder stands for the library that it holds. */
function sourcesIn(given: string, options: SmlOptions, report: Report): readonly string[] {
  if (!isFolder(given)) return [given];
  const found = findLibrary(given, report, options);
  if (found) report(chosenSources(given, found));
  return found?.sources ?? [];
}

/** Gives none if only folders are given, and they hold no SML. */
export function choosePackages(
  given: readonly string[],
  options: SmlOptions,
  report: Report,
): Package[] {
  const sources = given.flatMap((each) => sourcesIn(each, options, report));
  return sources.length > 0 ? [{ root: rootOf(given), sources }] : [];
}
