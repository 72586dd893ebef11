/** From what the user names to a project and its sources: a manual, a library, or both. */
import path from 'node:path';
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { isFolder, pathBelow, statusOf } from '../files/paths';
import { listingOf } from '../project/lists';
import { openProject, projectAbove, SOURCE_FOLDER } from '../project/project';
import { isSmlName } from '../project/sources';
import type { Listing, Request } from './listing';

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

/** The project in a folder. With no `.mldoc` source, it is the library that the folder holds. */
function openFolder(root: string, request: Request, report: Report): Listing | undefined {
  const { locate, config, files, out } = request;
  const project = openProject({ root, config: config && locate(root, config), out }, report);
  if (!project) return undefined;
  let noSources: Diagnostic | undefined;
  const manual = listingOf(project, files && locate(root, files), (problem) => {
    if (problem.code === 'no-sources' && !files) noSources = problem;
    else report(problem);
  });
  if (project.library().sources)
    return frontEnd().withSettings(
      noSources ? { ...manual, isPartial: false } : manual,
      request,
      report,
    );
  if (noSources) return frontEnd().inFolder(manual, noSources, request, report);
  return project.library().guides ? frontEnd().withOwnGuides(manual) : manual;
}

/** Gives nothing if the settings have an error. After another error it may have no sources. */
export function openListing(request: Request, report: Report): Listing | undefined {
  const given = request.given.map((each) => (isFolder(each) ? projectFolder(each) : each));
  const [first = '.'] = given;
  return given.length === 1 && (isFolder(first) || !isSmlName(first))
    ? openFolder(first, request, report)
    : frontEnd().named({ ...request, given }, report);
}
