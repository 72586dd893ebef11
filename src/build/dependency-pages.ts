/** Pages for the modules of other packages that a library's pages mention. */
import { addTo } from '../base/lists';
import type { Document, PackageOf, Part } from '../model/document';
import { mentionsOf } from '../model/mentions';
import { TOP_LEVEL } from '../model/module';
import type { SmlOptions } from '../project/library';
import type { Card } from '../read/sml/card';
import { declaredOn, pagesOf } from '../read/sml/documents';
import { openSml } from '../read/sml/read-sml';
import { inclusionOf, section } from '../read/sml/root-page';

export interface Dependency {
  readonly name: string;
  readonly version?: string;
  /** The files by which it is entered. */
  readonly sources: readonly string[];
  /** Its own site, to which links then lead. */
  readonly site?: string;
}

/** A package's pages, by the names that they declare. Each is made when it is first wanted. */
type Pages = Map<string, (() => Document)[]>;

export class DependencyPages {
  private readonly read = new Map<string, Pages>();
  private readonly chosen = new Set<Document>();

  constructor(private readonly options: (dependency: Dependency) => SmlOptions) {}

  /** Takes in what some pages mention, and what the pages of that mention in turn. */
  add(pages: readonly Required<Card>['names'][], dependencies: readonly Dependency[]): void {
    const own = new Set(pages.flatMap(({ declared }) => declared));
    const mentioned = pages.flatMap((page) => page.mentioned).filter((name) => !own.has(name));
    const pending = new Set<Document>();
    const follow = (names: Iterable<string>, home: readonly Dependency[]): void => {
      for (const name of names) {
        const owner = [...home, ...dependencies].find((each) => this.pagesOf(each).has(name));
        for (const found of (owner && this.pagesOf(owner).get(name)) ?? []) {
          this.chosen.add(found());
          if (owner?.site === undefined) pending.add(found());
        }
      }
    };
    follow(mentioned, []);
    for (const page of pending)
      follow(
        mentionsOf(page),
        dependencies.filter(({ name }) => name === page.package?.name),
      );
  }

  get pages(): Document[] {
    return [...this.chosen].sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  /** For the end of a front page in the site's top folder. */
  lists(): Part[] {
    const byPackage = new Map<PackageOf, Part[]>();
    for (const page of this.pages)
      if (page.package && page.package.site === undefined)
        addTo(byPackage, page.package, inclusionOf(page));
    const parts = [...byPackage].map(([{ name, version }, pages]) =>
      section(version ? `${name} ${version}` : name, [], pages),
    );
    return parts.length > 0 ? [section('Dependencies', [], parts)] : [];
  }

  /** It is read as its own site reads it, so its pages have the names that they have there. */
  private pagesOf(dependency: Dependency): Pages {
    const { name, version, sources, site } = dependency;
    let pages = this.read.get(name);
    if (pages) return pages;
    this.read.set(name, (pages = new Map<string, (() => Document)[]>()));
    // Its faults are not for this library's author to mend.
    const library = openSml(sources, () => {}, this.options(dependency));
    const needs = [...(library.dependencies?.entries.keys() ?? [])];
    const of = { name, version, site, needs, isDependency: true };
    for (const planned of pagesOf(library)) {
      const path = site === undefined ? `dependencies/${name}/${planned.path}` : planned.path;
      let made: Document | undefined;
      const page = (): Document => (made ??= { ...planned.make().document, path, package: of });
      const names = planned.name === TOP_LEVEL ? declaredOn(page()) : [planned.name];
      for (const each of names) addTo(pages, each, page);
    }
    return pages;
  }
}
