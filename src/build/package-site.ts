/** The pages of one package or of several, with those of their dependencies. */
import path from 'node:path';
import { freshName } from '../base/lists';
import type { Report } from '../diagnostics/diagnostic';
import { foldName, pathBelow } from '../files/paths';
import { summaryOf } from '../manual/extract';
import type { Code, Document, PackageOf } from '../model/document';
import type { Block, Cell, Inline } from '../model/text';
import type { SmlOptions } from '../project/library';
import type { Project } from '../project/project';
import { type DependencyOf, smlpkgDependencies, smlpkgPlaceOf } from '../read/sml/dependencies';
import { ROOT_PAGE } from '../read/sml/documents';
import { text } from '../read/sml/prose/names';
import { rootPage, section } from '../read/sml/root-page';
import { type Dependency, DependencyPages } from './dependency-pages';
import { readLibrary } from './library';
import type { Package } from './packages';

/** Moves a package's pages into its folder. Their inclusions are relative, and so still hold. */
function inFolder(folder: string, pages: readonly Document[]): Document[] {
  const moved = new Map<Code['paths'], Code['paths']>();
  return pages.map((page) => {
    const { paths: old, own = [] } = page.code ?? {};
    if (!old) return { ...page, path: `${folder}/${page.path}` };
    const paths =
      moved.get(old) ?? new Map([...old].map(([source, name]) => [source, `${folder}/${name}`]));
    moved.set(old, paths);
    return { ...page, path: `${folder}/${page.path}`, code: { paths, own } };
  });
}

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

function tableOf(fronts: readonly Document[]): Block {
  const cell = (content: Inline, header = false): Cell<Inline> => ({
    header,
    align: 'left',
    columns: 1,
    content: [content],
  });
  const head = ['Package', 'Version', 'Summary'].map((title) => cell(text(title), true));
  const rows = fronts.map((front) => [
    cell({ kind: 'page-link', page: front.path, content: [text(front.package?.name ?? '')] }),
    cell(text(front.package?.version ?? '')),
    cell(text(summaryOf(front))),
  ]);
  const columns = head.map(({ align }) => ({ align }));
  return { kind: 'table', long: true, small: false, columns, rows: [head, ...rows] };
}

function indexOf(title: string, fronts: readonly Document[]): Document {
  const inclusions = fronts.map(
    ({ path: file, title: { span } }) => ({ kind: 'inclusion', file, span }) as const,
  );
  return rootPage(title, [], [], [section('Packages', [tableOf(fronts)], inclusions)]);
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

  read(report: Report): Document[] | undefined {
    const { packages, frontPage, project } = this;
    const folders = packages.length > 1 ? foldersOf(packages) : undefined;
    const all = packages.map((each) => this.pagesOf(each, folders?.get(each), report));
    const fronts = all.flatMap((pages) => pages?.[0] ?? []);
    if (!fronts[0]) return undefined;
    const title = project.settings('HTML-Gen').title ?? 'Packages';
    const front = folders ? { ...indexOf(title, fronts), path: frontPage } : fronts[0];
    return [
      { ...front, parts: [...front.parts, ...this.dependencyPages.lists()] },
      ...all.flatMap((pages) => pages ?? []).filter((page) => page !== front),
      ...this.dependencyPages.pages,
    ];
  }

  /** With a `folder`, it is one of several. */
  private pagesOf(
    own: Package,
    folder: string | undefined,
    report: Report,
  ): Document[] | undefined {
    const { project, packages, frontPage } = this;
    const place = (pages: readonly Document[]): Document[] =>
      folder === undefined
        ? pages.map((page) => (page.path === ROOT_PAGE ? { ...page, path: frontPage } : page))
        : inFolder(folder, pages);
    const options = this.optionsFor(own, own.options);
    const read = readLibrary({ ...own, project, options, place }, report);
    if (!read) return undefined;
    const sites = project.library().dependencySites;
    const dependencies = [...read.dependencies].flatMap(([name, files]): Dependency | [] => {
      if (packages.some((each) => each.name === name)) return [];
      const site = sites.get(name) ?? sites.get(path.posix.basename(name));
      return { name, version: own.requirements.get(name), sources: [...files], site };
    });
    this.dependencyPages.add(read.pages, dependencies);
    const needs = [...read.dependencies.keys()];
    if (folder === undefined && needs.length === 0) return read.pages;
    const of: PackageOf = { name: own.name, version: own.version, needs };
    return read.pages.map((page) => ({ ...page, package: of }));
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
): Document[] | undefined {
  return new PackageSite(packages, project, frontPage).read(report);
}
