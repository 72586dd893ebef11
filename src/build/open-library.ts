/** Opens a project that is documented from SML, perhaps beside `.mldoc` sources. */
import path from 'node:path';
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { missingFile } from '../files/messages';
import { from, isFolder, namesIn, statusOf } from '../files/paths';
import { similarFile } from '../files/read';
import { LIBRARY_OUTPUTS } from '../project/library';
import { listingOf } from '../project/lists';
import { openProject, type Project, projectAbove, SOURCE_FOLDER } from '../project/project';
import { EDITIONS, isGuideName, isSourceName, settle, sourceFile } from '../project/sources';
import { noSmlFiles } from '../read/sml/messages';
import { librarySources } from './library-sources';
import { withGuides } from './guides/pages';
import type { ListedSource, Listing, Request } from './listing';
import { manualLeftOut, twoManuals } from './messages';
import { choosePackages, rootOf } from './packages';

function isGuide(file: string): boolean {
  return isGuideName(file) && !isFolder(file);
}

function open(root: string, { locate, config, out }: Request, report: Report): Project | undefined {
  return openProject({ root, config: config && locate(root, config), out }, report);
}

function bare(project: Project): Listing {
  return { project, sources: [], isPartial: false };
}

/** Adds the library that some SML and Markdown make up. Gives nothing if they are folders with no SML. */
function withLibrary(
  manual: Listing,
  given: readonly string[],
  request: Request,
  report: Report,
): Listing | undefined {
  const outputs = from(request.here ?? manual.project.root, LIBRARY_OUTPUTS);
  const writing = manual.project.with({ outputRoot: outputs });
  const sml = given.filter((each) => !isGuide(each));
  const chosen = choosePackages(
    sml.length > 0 ? sml : [writing.root],
    writing,
    request.sml,
    report,
  );
  if (chosen.length === 0) return undefined;
  const project = writing.with({ libraryRoots: chosen.map(({ root }) => root) });
  const named = given.filter(isGuide).map((file) => ({ file }));
  const packages = chosen.map((each, at) =>
    at === 0 && named.length > 0 ? { ...each, guides: [...(each.guides ?? []), ...named] } : each,
  );
  const sources = librarySources(packages, project, manual.sources);
  return { ...manual, project, sources };
}

/** A project whose settings name its SML. */
export function withSettings(manual: Listing, request: Request, report: Report): Listing {
  const { root } = manual.project;
  const wanted = manual.project.library().sources ?? [];
  const given = wanted.flatMap(({ file, namedAt = { file } }) => {
    if (statusOf(file)) return file;
    report(missingFile(namedAt, file, similarFile(file)));
    return [];
  });
  if (given.length < wanted.length) return { ...manual, isPartial: true };
  const listing = withLibrary(manual, given, request, report);
  return listing ?? withoutSml(manual, given[0] ?? root, report);
}

/** A manual with no SML has just the guides that its settings name. */
export function withOwnGuides(manual: Listing): Listing {
  const { project } = manual;
  const settings = { project, root: project.root, ...project.library() };
  const named = settings.guides?.map(({ file }) => file) ?? [];
  if (named[0] === undefined) return manual;
  const read: ListedSource['read'] = (report) => ({
    pages: [],
    finish: () => withGuides(undefined, [], settings, () => undefined, report),
  });
  const guides = { file: named[0], path: '.guides', editions: EDITIONS, named, read };
  return { ...manual, sources: [...manual.sources, guides] };
}

function withoutSml(manual: Listing, folder: string, report: Report): Listing {
  report(noSmlFiles(folder));
  return { ...manual, isPartial: true };
}

/** A folder with no `.mldoc` source where they belong, which is an error if it has no SML either. */
export function inFolder(
  manual: Listing,
  noSources: Diagnostic,
  request: Request,
  report: Report,
): Listing | undefined {
  const { root, settingsFiles } = manual.project;
  // The settings of the library in `src` are above that folder.
  const top = settingsFiles.length > 0 ? root : rootOf([root]);
  const project = top === root ? manual.project : open(top, request, report);
  if (!project) return undefined;
  const isMisplaced = namesIn(root).some(isSourceName);
  const listing = isMisplaced ? undefined : withLibrary(bare(project), [root], request, report);
  if (!listing) report(noSources);
  return listing ?? manual;
}

/** The folder of the manual that something belongs to, unless it is SML or a guide. */
function manualOf(given: string): string | undefined {
  const folder = path.dirname(given);
  if (isSourceName(given)) return projectAbove(folder) ?? folder;
  return isFolder(path.join(given, SOURCE_FOLDER)) ? given : undefined;
}

/** Files, or several folders. The `.mldoc` sources are those that are named too. */
export function named(request: Request, report: Report): Listing | undefined {
  const { given, files, locate } = request;
  const missing = given.filter((each) => !statusOf(each));
  for (const file of missing) report(missingFile({ file }, file, similarFile(file)));
  if (missing.length > 0) return undefined;

  const [pages, others] = [given.filter(manualOf), given.filter((each) => !manualOf(each))];
  const manuals = pages.flatMap((each) => manualOf(each) ?? []);
  const [root = rootOf(others)] = manuals;
  const second = manuals.find((each) => path.resolve(each) !== path.resolve(root));
  if (second !== undefined) return void report(twoManuals(second, root));
  const project = open(root, request, report);
  if (!project) return undefined;

  let manual = bare(project);
  const hasManual = isFolder(project.sourceFolder);
  if (files || !pages.every(isSourceName) || (hasManual && project.library().sources)) {
    manual = listingOf(project, files && locate(root, files), report);
  } else if (pages.length > 0) {
    const sources = pages.map((file) => sourceFile(project, file));
    manual = { project, sources: settle(sources, report), isPartial: false };
  } else if (hasManual) report(manualLeftOut(project.sourceFolder));
  if (others.length === 0) return manual;
  return (
    withLibrary(manual, others, request, report) ?? withoutSml(manual, others[0] ?? root, report)
  );
}
