/** The pages of a library that is documented from its SML, its README and its guides. */
import type { Report } from '../diagnostics/diagnostic';
import type { PackageOf } from '../model/document';
import type { LibrarySettings } from '../project/library';
import type { Project } from '../project/project';
import { type Card, reportCards } from '../read/sml/card';
import { codeOf } from '../read/sml/code';
import { pagesOf } from '../read/sml/documents';
import { noModules } from '../read/sml/messages';
import { moduleLists } from '../read/sml/module-lists';
import { openSml, type ReadOptions } from '../read/sml/read-sml';
import { rootPage } from '../read/sml/root-page';
import { withGuides } from './guides/pages';
import type { LonePage, Reading } from './listing';

export interface LibrarySource extends Pick<LibrarySettings, 'guides'> {
  readonly title: string;
  readonly options: ReadOptions;
  readonly project: Project;
  /** The top of the library, where its README and its `docs/` are. */
  readonly root: string;
  /** SML files, folders and build files. */
  readonly sources: readonly string[];
  /** What comes before the path of each page: nothing, or a folder and a `/`. Inclusions are relative. */
  readonly folder: string;
  readonly frontPage: string;
  /** What its pages say of their package, given those that it needs. */
  readonly packageOf: (needs: string[]) => PackageOf | undefined;
}

export interface LibraryReading extends Reading {
  /** For each package that it depends on, the nearest first, the files by which that is entered. */
  readonly dependencies: ReadonlyMap<string, ReadonlySet<string>>;
}

/** An error in the SML costs only the declaration that has it. The front page comes first. */
export function readLibrary(given: LibrarySource, report: Report): LibraryReading {
  const { root, sources, options, title, folder } = given;
  let hasFailed = false;
  const noting: Report = (problem) => {
    hasFailed ||= problem.severity === 'error';
    report(problem);
  };
  const library = openSml(sources, noting, options);
  const { files, commentary } = library;
  const dependencies = library.dependencies?.entries ?? new Map<string, Set<string>>();
  const of = given.packageOf([...dependencies.keys()]);
  const planned = pagesOf(library);
  if (planned.length === 0 && !hasFailed) report(noModules(sources[0] ?? root));
  const pages = planned.map((page): LonePage => {
    const place = { path: folder + page.path, source: page.source, package: of };
    return {
      ...place,
      make() {
        const { document, card } = page.make();
        return { document: { ...document, ...place }, card };
      },
      // How the parser recovers from an error depends on the layout.
      stampOf: (card) => `${hasFailed} ${files.stampOf(card.files)}`,
    };
  });

  const finish: Reading['finish'] = (byPath) => {
    if (pages.length === 0) return undefined;
    const cards = pages.map(({ path }) => byPath.get(path) as Card);
    reportCards(cards, files, report);
    const known = planned.map((page, at) => {
      const { summary, cited } = cards[at] as Card;
      return { ...page, summary, cited: cited.map((file) => files.source(file)) };
    });
    const codes = codeOf(known, library.dependencies?.foreign, folder);
    const lists = moduleLists(known, files.buildFiles);
    const front = { ...rootPage(title, [], [], lists), path: folder + given.frontPage };
    const texts = withGuides(front, pages, given, (name) => commentary.scope.kindOf(name), report);
    return [
      ...texts.map((page) => ({ ...page, package: of })),
      ...pages.map((page, at) => ({ ...page, code: codes[at] })),
    ];
  };
  return { pages, finish, dependencies };
}
