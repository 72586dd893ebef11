/** The pages of one package or of several, with those of their dependencies. */
import path from 'node:path';
import { freshName } from '../base/lists';
import type { Report } from '../diagnostics/diagnostic';
import { foldName, pathBelow } from '../files/paths';
import { summaryOf } from '../manual/extract';
import type { Document, PackageOf } from '../model/document';
import { mentionsOf } from '../model/mentions';
import type { Inline } from '../model/text';
import type { SmlOptions } from '../project/library';
import type { Project } from '../project/project';
import { text } from '../read/markdown/inlines';
import { type DependencyOf, smlpkgDependencies, smlpkgPlaceOf } from '../read/sml/dependencies';
import { ROOT_PAGE } from '../read/sml/documents';
import { inclusionOf, rootPage, section, tableOf } from '../read/sml/root-page';
import { type Dependency, DependencyPages } from './dependency-pages';
import { readLibrary } from './library';
import type { Reading } from './listing';
import type { Package } from './packages';

/** The last part of each name, where that is enough. */
function foldersOf(packages: readonly Package[]): Map<Package, string> {
  const taken = new Set(['dependencies', 'guides']);
  return new Map(
    packages.map((each) => {
      const base = path.posix.basename(each.name).replace(/[^\p{L}\p{N}_.-]+|^\./gu, '-');
      return [each, freshName(base, taken, foldName)];
    }),
  );
}

function indexOf(title: string, fronts: readonly Document[]): Document {
  const rows = fronts.map((front): Inline[] => [
    { kind: 'page-link', page: front.path, content: [text(front.package?.name ?? '')] },
    text(front.package?.version ?? ''),
    text(summaryOf(front)),
  ]);
  const table = tableOf(['Package', 'Version', 'Summary'], rows);
  return rootPage(title, [], [], [section('Packages', [table], fronts.map(inclusionOf))]);
}

class PackageSite {
  private readonly dependencyPages: DependencyPages;

  constructor(
    private readonly packages: readonly Package[],
    private readonly project: Project,
    private readonly frontPage: string,
  ) {
    this.dependencyPages = new DependencyPages(({ name, sources }) =>
      this.optionsFor({ name, sources }, { pathVariables: packages[0]?.options.pathVariables }),
    );
  }

  read(report: Report): Reading {
    const { packages, frontPage, project } = this;
    const folders = packages.length > 1 ? foldersOf(packages) : undefined;
    const readings = packages.map((each) => this.open(each, folders?.get(each), report));
    const finish: Reading['finish'] = (cards) => {
      const all = readings.map((each) => each.finish(cards) ?? []);
      const fronts = all.flatMap(([first]) => (first && 'parts' in first ? first : []));
      if (!fronts[0]) return undefined;
      const title = project.settings('HTML-Gen').title ?? 'Packages';
      const front = folders ? { ...indexOf(title, fronts), path: frontPage } : fronts[0];
      return [
        { ...front, parts: [...front.parts, ...this.dependencyPages.lists()] },
        ...all.flat().filter((page) => page !== front),
        ...this.dependencyPages.pages,
      ];
    };
    return { pages: readings.flatMap(({ pages }) => pages), finish };
  }

  /** With a `folder`, it is one of several. */
  private open(own: Package, folder: string | undefined, report: Report): Reading {
    const { project, packages } = this;
    const { name, version } = own;
    const place =
      folder === undefined
        ? { folder: '', frontPage: this.frontPage }
        : { folder: `${folder}/`, frontPage: ROOT_PAGE };
    const packageOf = (needs: string[]): PackageOf | undefined =>
      folder === undefined && needs.length === 0 ? undefined : { name, version, needs };
    const options = this.optionsFor(own, own.options);
    const read = readLibrary({ ...own, ...place, project, options, packageOf }, report);
    const sites = project.library().dependencySites;
    const dependencies = [...read.dependencies].flatMap(([name, files]): Dependency | [] => {
      if (packages.some((each) => each.name === name)) return [];
      const site = sites.get(name) ?? sites.get(path.posix.basename(name));
      return { name, version: own.requirements.get(name), sources: [...files], site };
    });
    const finish: Reading['finish'] = (cards) => {
      const pages = read.finish(cards);
      if (pages && dependencies.length > 0) {
        const names = pages.flatMap((page) =>
          'parts' in page
            ? { declared: [], mentioned: [...mentionsOf(page)] }
            : (cards.get(page.path)?.names ?? []),
        );
        this.dependencyPages.add(names, dependencies);
      }
      return pages;
    };
    return { pages: read.pages, finish };
  }

  /** Another package of the site is a dependency too, wherever it is kept. */
  private optionsFor(
    { name, sources }: Pick<Package, 'name' | 'sources'>,
    options: SmlOptions,
  ): SmlOptions & { dependencyOf: DependencyOf } {
    const bySmlpkg = smlpkgDependencies(sources, name);
    const inner = this.packages.toSorted((a, b) => b.root.length - a.root.length);
    const dependencyOf: DependencyOf = (file) => {
      if (smlpkgPlaceOf(file)) return bySmlpkg(file);
      const holder = inner.find(({ root }) => pathBelow(root, file) !== undefined);
      return holder?.name === name ? undefined : holder?.name;
    };
    return { ...options, dependencyOf };
  }
}

/** The first is the page `frontPage`: the one package's own, or else an index of them. */
export function readPackages(
  packages: readonly Package[],
  project: Project,
  frontPage: string,
  report: Report,
): Reading {
  return new PackageSite(packages, project, frontPage).read(report);
}
