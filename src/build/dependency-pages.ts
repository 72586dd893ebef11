/** Pages for the modules of other packages that a library's pages mention. */
import { addTo } from '../base/lists';
import { type Document, interfacesOf, type PackageOf, type Part } from '../model/document';
import { mentionsOf } from '../model/mentions';
import { declarationsIn, signaturesOf, TOP_LEVEL } from '../model/module';
import type { SmlOptions } from '../project/library';
import { readSml } from '../read/sml/read-sml';
import { section } from '../read/sml/root-page';

export interface Dependency {
  readonly name: string;
  readonly version?: string;
  /** The files by which it is entered. */
  readonly sources: readonly string[];
  /** Its own site, to which links then lead. */
  readonly site?: string;
}

/** The names that a page declares at the top level. */
function namesOf(document: Document): string[] {
  return interfacesOf(document).flatMap(({ module }) =>
    module.name.text === TOP_LEVEL
      ? signaturesOf(module)
          .flatMap(declarationsIn)
          .flatMap((each) => ('name' in each ? each.name.text : []))
      : module.name.text,
  );
}

export class DependencyPages {
  /** Each package's pages, by the names that they declare. */
  private readonly read = new Map<string, Map<string, Document[]>>();
  private readonly chosen = new Set<Document>();

  constructor(private readonly options: (dependency: Dependency) => SmlOptions) {}

  /** Takes in what some pages mention, and what the pages of that mention in turn. */
  add(pages: readonly Document[], dependencies: readonly Dependency[]): void {
    if (dependencies.length === 0) return;
    const own = new Set(pages.flatMap(namesOf));
    const pending = new Set(pages);
    for (const page of pending) {
      const home = dependencies.filter(({ name }) => name === page.package?.name);
      for (const name of mentionsOf(page)) {
        if (home.length === 0 && own.has(name)) continue;
        const owner = [...home, ...dependencies].find((each) => this.pagesOf(each).has(name));
        for (const found of (owner && this.pagesOf(owner).get(name)) ?? []) {
          this.chosen.add(found);
          if (owner?.site === undefined) pending.add(found);
        }
      }
    }
  }

  get pages(): Document[] {
    return [...this.chosen].sort((a, b) => (a.path < b.path ? -1 : 1));
  }

  /** For the end of a front page in the site's top folder. */
  lists(): Part[] {
    const byPackage = new Map<PackageOf, Part[]>();
    for (const { path: file, package: of, title } of this.pages) {
      if (!of || of.site !== undefined) continue;
      const inclusion = { kind: 'inclusion', file, span: title.span } as const;
      addTo(byPackage, of, inclusion);
    }
    const parts = [...byPackage].map(([{ name, version }, pages]) =>
      section(version ? `${name} ${version}` : name, [], pages),
    );
    return parts.length > 0 ? [section('Dependencies', [], parts)] : [];
  }

  /** It is read as its own site reads it, so its pages have the names that they have there. */
  private pagesOf(dependency: Dependency): Map<string, Document[]> {
    const { name, version, sources, site } = dependency;
    let pages = this.read.get(name);
    if (pages) return pages;
    this.read.set(name, (pages = new Map<string, Document[]>()));
    // Its faults are not for this library's author to mend.
    const { documents, dependencies } = readSml(sources, () => {}, {
      ...this.options(dependency),
      layout: 'library',
    });
    const of = { name, version, site, needs: [...dependencies.keys()], isDependency: true };
    for (const document of documents) {
      const path = site === undefined ? `dependencies/${name}/${document.path}` : document.path;
      const page = { ...document, path, code: undefined, package: of };
      for (const each of namesOf(page)) addTo(pages, each, page);
    }
    return pages;
  }
}
