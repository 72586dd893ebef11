/** A library as a source of a workspace, beside any `.mldoc` sources. */
import type { Report } from '../diagnostics/diagnostic';
import type { Document } from '../model/document';
import { inclusionsIn } from '../manual/outline';
import { extractUnit } from '../manual/extract';
import type { Project } from '../project/project';
import { EDITIONS } from '../project/sources';
import { ROOT_PAGE } from '../read/sml/documents';
import { readPackages } from './package-site';
import type { ListedSource } from './listing';
import type { Package } from './packages';
import { SourceReader } from './read';

/** No `.mldoc` source has a hidden name. */
const LIBRARY = '.library';
/** The library's front page, where the author has written the site's. */
const SECOND_PAGE = 'index-library';

/** The author's front page, which leads to the library's at its end if nowhere else. */
function leadingOn(source: ListedSource, project: Project): ListedSource {
  const read = (report: Report): Document[] | undefined => {
    const page = new SourceReader(project, report).read(source, report);
    if (!page || inclusionsIn(extractUnit(page).items).includes(SECOND_PAGE)) return page && [page];
    const span = page.title.span;
    return [{ ...page, parts: [...page.parts, { kind: 'inclusion', file: SECOND_PAGE, span }] }];
  };
  return { ...source, read: (report) => ({ pages: [], finish: () => read(report) }) };
}

export function librarySources(
  packages: readonly Package[],
  project: Project,
  written: readonly ListedSource[],
): ListedSource[] {
  const front = written.find(({ path }) => path === ROOT_PAGE);
  const library: ListedSource = {
    file: packages[0]?.sources[0] ?? '',
    path: LIBRARY,
    editions: EDITIONS,
    named: packages.flatMap(({ sources }) => sources),
    choices: packages,
    read: (report) => readPackages(packages, project, front ? SECOND_PAGE : ROOT_PAGE, report),
  };
  return [...written.map((each) => (each === front ? leadingOn(each, project) : each)), library];
}
