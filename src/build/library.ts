/** The pages of a library that is documented from its SML, its README and its guides. */
import type { Report } from '../diagnostics/diagnostic';
import type { Document } from '../model/document';
import type { LibrarySettings } from '../project/library';
import type { Project } from '../project/project';
import type { Imported } from '../read/sml/documents';
import { noModules } from '../read/sml/messages';
import { moduleLists } from '../read/sml/module-lists';
import { type ReadOptions, readSml } from '../read/sml/read-sml';
import { rootPage } from '../read/sml/root-page';
import { withGuides } from './guides/pages';

export interface LibrarySource extends Pick<LibrarySettings, 'guides'> {
  readonly title: string;
  readonly options: ReadOptions;
  readonly project: Project;
  /** The top of the library, where its README and its `docs/` are. */
  readonly root: string;
  /** SML files, folders and build files. */
  readonly sources: readonly string[];
  /** Gives the front page and the modules' pages their places in the site. */
  readonly place: (pages: readonly Document[]) => Document[];
}

interface LibraryPages extends Pick<Imported, 'dependencies'> {
  /** The front page comes first. */
  readonly pages: Document[];
}

/** An error in the SML costs only the declaration that has it. */
export function readLibrary(library: LibrarySource, report: Report): LibraryPages | undefined {
  const { root, sources, options, title, place } = library;
  let hasFailed = false;
  const noting: Report = (problem) => {
    hasFailed ||= problem.severity === 'error';
    report(problem);
  };
  const read = readSml(sources, noting, { ...options, layout: 'library' });
  const { documents, scope } = read;
  if (documents.length === 0) {
    if (!hasFailed) report(noModules(sources[0] ?? root));
    return undefined;
  }
  const pages = [rootPage(title, [], documents, moduleLists(read)), ...documents];
  return {
    pages: withGuides(place(pages), library, (name) => scope.kindOf(name), report),
    dependencies: read.dependencies,
  };
}
