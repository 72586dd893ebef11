/** Which libraries the user's sources stand for, and which files each is read from. */
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { isFolder, namesIn } from '../files/paths';
import type { LibrarySettings, SmlOptions } from '../project/library';
import { openProject, type Project } from '../project/project';
import { smlpkgPlaceOf } from '../read/sml/dependencies';
import { commonFolder, isTop, titleOf, topOf } from '../read/sml/home';
import { isBuildFile } from '../read/sml/sources/file-names';
import { findLibrary, readPackage } from '../read/sml/sources/find-library';
import { chosenSources } from './messages';

export interface Package extends Pick<LibrarySettings, 'guides' | 'options'> {
  /** As smlpkg knows it, or else its folder's. */
  readonly name: string;
  readonly title: string;
  readonly version?: string;
  /** The version that it asks for of each package. */
  readonly requirements: ReadonlyMap<string, string>;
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

function requirementsIn(folder: string): Map<string, string> {
  const listed = readPackage(folder, () => {})?.requirements ?? [];
  return new Map(listed.map((each) => [each.path, each.version]));
}

function packageOf(
  given: readonly string[],
  project: Project,
  sml: SmlOptions,
  report: Report,
): Package[] {
  const { guides, options } = project.library(sml);
  const sources = given.flatMap((each) => sourcesIn(each, options, report));
  if (sources.length === 0) return [];
  const root = rootOf(given);
  const kept = smlpkgPlaceOf(root);
  const name = readPackage(root, () => {})?.path ?? kept?.name ?? titleOf(root);
  const settings = project.settings('HTML-Gen');
  const around = kept ? requirementsIn(kept.top) : new Map<string, string>();
  return [
    {
      name,
      title: settings.title ?? titleOf(commonFolder(sources)),
      version: settings.version ?? around.get(name),
      requirements: new Map([...around, ...requirementsIn(root)]),
      ...{ root, sources, guides, options },
    },
  ];
}

/** By their tops, if each is a folder or a build file of what is plainly a package. */
function byPackage(given: readonly string[]): Map<string, string[]> | undefined {
  const groups = new Map<string, string[]>();
  for (const each of given) {
    const root = rootOf([each]);
    const hasTop = isTop(root) || smlpkgPlaceOf(root) !== undefined;
    const isPackage = isFolder(each)
      ? hasTop || namesIn(each).some(isBuildFile)
      : hasTop && isBuildFile(each);
    if (!isPackage) return undefined;
    const key = [...groups.keys()].find((other) => path.relative(other, root) === '') ?? root;
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  return groups.size > 1 ? groups : undefined;
}

/** An `sml.pkg` with no SML of its own stands for the packages that it requires. */
function requiredIn(folder: string): string[] {
  const folders = [...requirementsIn(folder).keys()].map((name) => path.join(folder, 'lib', name));
  return folders.filter((each) => isFolder(each) && smlpkgPlaceOf(each));
}

/** Gives none if only folders are given, and they hold no SML. */
export function choosePackages(
  given: readonly string[],
  project: Project,
  sml: SmlOptions,
  report: Report,
): Package[] {
  const groups = byPackage(given);
  if (!groups) {
    const found = packageOf(given, project, sml, report);
    const required = found.length > 0 ? [] : given.flatMap(requiredIn);
    return required.length > 0 ? choosePackages(required, project, sml, report) : found;
  }
  // Each has its own settings, below those of the site.
  const { pathVariables, private: isPrivate, convention } = project.library(sml).options;
  const found = [...groups].flatMap(([root, parts]) => {
    const own = openProject({ root }, report);
    const named = parts.includes(root) ? own?.library().sources : undefined;
    const sources = named?.map(({ file }) => file) ?? parts;
    const options = { pathVariables, private: isPrivate, convention };
    return own ? packageOf(sources, own, options, report) : [];
  });
  const names = new Set<string>();
  return found.map((each) => {
    const name = names.has(each.name) ? each.root : each.name;
    names.add(name);
    const asked = found.map(({ requirements }) => requirements.get(name)).find(Boolean);
    return { ...each, name, version: each.version ?? asked };
  });
}
