/** Chooses the SML that a project documents. */
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { from, isFolder } from '../files/paths';
import { LIBRARY_OUTPUTS } from '../project/library';
import { EDITIONS } from '../project/sources';
import { commonFolder, topOf } from '../read/sml/home';
import { findLibrary } from '../read/sml/sources/find-library';
import { readLibrary } from './library';
import type { ListedSource, Listing } from './listing';
import type { Request } from './open';

/** No `.mldoc` source has a hidden name. */
const LIBRARY = '.library';

/** The folder of the library that some sources are of, spelt as they are. */
export function rootOf(given: Request['given']): string {
  const top = topOf(
    commonFolder(given.map((each) => (isFolder(each) ? each : path.dirname(each)))),
  );
  return path.isAbsolute(given[0]) ? top : path.relative('.', top) || '.';
}

/** Adds a library to the `.mldoc` sources, if there is one. `isProject` says that only a folder was named. */
export function withLibrary(
  manual: Listing,
  request: Request,
  isProject: boolean,
  report: Report,
): Listing | undefined {
  const { root } = manual.project;
  const { guides, options, ...settings } = manual.project.library(request.sml);
  const sources = isProject
    ? (settings.sources?.map(({ file }) => file) ?? findLibrary(root, report, options)?.sources)
    : request.given;
  if (!sources?.[0]) return undefined;
  const project = manual.project
    .writingTo(from(request.here ?? root, LIBRARY_OUTPUTS))
    .reaching(rootOf([root]));
  const library: ListedSource = {
    file: sources[0],
    path: LIBRARY,
    editions: EDITIONS,
    read: (report) =>
      readLibrary({ project, root: rootOf([root]), sources, guides, options }, report),
  };
  return { ...manual, project, sources: [...manual.sources, library] };
}
