/** From what the user names to a project and its sources: a manual, a library, or both. */
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { isFolder, pathBelow, statusOf } from '../files/paths';
import type { SmlOptions } from '../project/library';
import { listingOf } from '../project/lists';
import { openProject, projectAbove, SOURCE_FOLDER } from '../project/project';
import { isSmlName } from '../project/sources';
import type { Listing } from './listing';

export interface Request {
  /** A project's folder, or SML files, build files and folders. */
  readonly given: readonly [string, ...string[]];
  /** Says where a file that the user named is, once the project's folder is known. */
  readonly locate: (root: string, file: string) => string;
  readonly config?: string;
  /** A list of the `.mldoc` sources. */
  readonly files?: string;
  /** The folder for all outputs. */
  readonly out?: string;
  /** Where the outputs of a library go if there is no `out`. The project's folder by default. */
  readonly here?: string;
  readonly sml: SmlOptions;
}

/** A manual has no use for the SML front end, which takes time to load. */
function frontEnd(): typeof import('./open-library') {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./open-library') as typeof import('./open-library');
}

/** A folder among a project's sources stands for the project. */
export function projectFolder(dir: string): string {
  const above = statusOf(dir) && projectAbove(dir);
  return above && pathBelow(path.join(above, SOURCE_FOLDER), dir) !== undefined ? above : dir;
}

/** Gives nothing if the settings have an error. After another error it may have no sources. */
export function openListing(request: Request, report: Report): Listing | undefined {
  const { given, locate, config, files, out } = request;
  const [first] = given;
  const isProject = given.length === 1 && (isFolder(first) || !isSmlName(first));
  const root = isProject ? projectFolder(first) : frontEnd().rootOf(given);
  const project = openProject({ root, config: config && locate(root, config), out }, report);
  if (!project) return undefined;

  let noSources: Parameters<Report>[0] | undefined;
  const manual = listingOf(project, files && locate(root, files), (problem) => {
    if (problem.code === 'no-sources' && !files) noSources = problem;
    else report(problem);
  });
  if (isProject && !noSources && !project.library().sources) return manual;
  const pages = noSources ? { ...manual, isPartial: false } : manual;
  const listing = frontEnd().withLibrary(pages, request, isProject, report);
  if (!listing && noSources) report(noSources);
  return listing ?? manual;
}
