/** Reads the modules of whatever a comparison is given: a manual in any form, or SML. */
import path from 'node:path';
import type { Definition } from '../model/definition';
import type { ReadModules } from '../compare/drift';
import { modulesOf } from '../manual/definitions';
import { nothingToCompare } from '../compare/messages';
import type { Snapshot } from '../compare/release';
import { errorsOnly, fileOf, type Report, unlessErrors } from '../diagnostics/diagnostic';
import { MAX_FILE_BYTES } from '../diagnostics/limits';
import { type ReadOptions, readSml } from '../read/sml/read-sml';
import { MANUAL_FILE } from '../formats/json/format';
import { readManual } from '../formats/json/read';
import { isFile, isFolder } from '../files/paths';
import {
  CONFIG_FILE,
  openProject,
  type Project,
  projectAbove,
  SOURCE_FOLDER,
} from '../project/project';
import { readBytes, toSource } from '../files/read';
import { findSources, isSourceName, type SourceFile, sourceFile } from '../project/sources';
import type { SmlOptions } from '../project/library';
import { smlpkgDependencies } from '../read/sml/dependencies';
import { findLibrary, readPackage } from '../read/sml/sources/find-library';
import { rootOf } from './packages';
import { SourceReader } from './read';

/** A `manual.json` holds the text of every source. */
const MAX_JSON_BYTES = 16 * MAX_FILE_BYTES;

export function readCode(
  sources: readonly string[],
  report: Report,
  options?: ReadOptions,
): ReadModules {
  let whole = true;
  // What the user names is read, even if the settings leave it out, as they do `Sigs`.
  const exclude = sources.some((source) => options?.exclude?.(source))
    ? undefined
    : options?.exclude;
  const { documents, inferred } = readSml(
    sources,
    (diagnostic) => {
      whole &&= diagnostic.severity !== 'error';
      // A stray comment has no bearing on a comparison.
      if (diagnostic.code !== 'unmatched-entry') report(diagnostic);
    },
    { ...options, exclude },
  );
  const modules = documents.flatMap((document) => modulesOf(document, inferred));
  if (whole && modules.length === 0) {
    report(nothingToCompare(sources[0] ?? '.'));
    whole = false;
  }
  return { modules, whole };
}

function readJson(file: string, report: Report): Definition[] | undefined {
  const bytes = readBytes(file, report, MAX_JSON_BYTES);
  const source = bytes && toSource(file, bytes, report);
  return source && readManual(source, report);
}

function readPages(project: Project, sources: readonly SourceFile[], report: Report): Definition[] {
  const reader = new SourceReader(project, report);
  return sources.flatMap((source) => {
    const document = reader.read(source, report);
    return document ? modulesOf(document) : [];
  });
}

/** As its site has it, without what it passes on from its dependencies. */
function readPackageCode(
  sources: readonly string[],
  root: string,
  options: SmlOptions,
  report: Report,
): readonly Definition[] {
  const dependencyOf = smlpkgDependencies(sources, readPackage(root, () => {})?.path);
  return readCode(sources, report, { ...options, dependencyOf }).modules;
}

/** Its `.mldoc` sources, and the library that it documents from SML if it has one. */
function readProject(root: string, sml: SmlOptions, report: Report): Definition[] | undefined {
  const project = openProject({ root }, errorsOnly(report));
  if (!project) return undefined;
  const { sources, options } = project.library(sml);
  const hasPages = isFolder(project.sourceFolder);
  const code =
    sources?.map(({ file }) => file) ??
    (hasPages ? undefined : findLibrary(root, report, options)?.sources);
  const pages = hasPages || !code ? findSources(project, errorsOnly(report)) : [];
  return [
    ...readPages(project, pages, errorsOnly(report)),
    ...(code ? readPackageCode(code, root, options, report) : []),
  ];
}

function readPage(file: string, report: Report): Definition[] | undefined {
  const folder = path.dirname(file);
  const project = openProject(
    { root: projectAbove(folder) ?? folder, sourceFolder: folder },
    report,
  );
  return project && readPages(project, [sourceFile(project, file)], report);
}

/** Any other folder is compared as all the SML that it holds. */
export function isProjectFolder(folder: string): boolean {
  const has = (name: string): boolean => isFile(path.join(folder, name));
  return has(CONFIG_FILE) || has('sml.pkg') || isFolder(path.join(folder, SOURCE_FOLDER));
}

function read(
  given: string,
  sml: SmlOptions,
  report: Report,
): { form: Snapshot['form']; modules?: readonly Definition[] } {
  const inside = (name: string): string => path.join(given, name);
  if (isFolder(given)) {
    if (isProjectFolder(given)) return { form: 'manual', modules: readProject(given, sml, report) };
    if (isFile(inside(MANUAL_FILE)))
      return { form: 'manual', modules: readJson(inside(MANUAL_FILE), report) };
  } else if (/\.json$/i.test(given)) {
    return { form: 'manual', modules: readJson(given, report) };
  } else if (isSourceName(given)) {
    return { form: 'page', modules: readPage(given, errorsOnly(report)) };
  }
  // The library's settings may bind its path variables. Their faults are for a build to report.
  const root = rootOf([given]);
  const options = openProject({ root }, () => {})?.library(sml).options ?? sml;
  const isWhole = isFolder(given) || /\.(?:cm|mlb)$/i.test(given);
  return {
    form: isWhole ? 'sources' : 'file',
    modules: readPackageCode([given], root, options, report),
  };
}

/** Gives nothing after an error: whatever it lost would look like a removal. */
export function readRelease(given: string, sml: SmlOptions, report: Report): Snapshot | undefined {
  const { form, modules } = unlessErrors(report, (report) => read(given, sml, report)) ?? {};
  if (!form || !modules) return undefined;
  if (modules.length === 0) return void report(nothingToCompare(given));
  const fromCode = form !== 'page' && !modules.some(({ place }) => isSourceName(fileOf(place)));
  return { form, modules, fromCode };
}
