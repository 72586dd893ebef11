import { addTo } from '../base/lists';
import { spellingOf } from '../model/definition';
import { TOP_LEVEL } from '../model/module';
import type { PackageOf } from '../model/document';
import { unspell } from '../model/name';
import { Env, type Fixity } from '../statics/env';
import { floatAnchor, moduleAnchor, productionAnchor, sectionAnchor } from './anchors';
import { around } from './meaning';
import type { Owner, Target } from './target';
import { BASIS_LIBRARY, type ExternalDocument, Library } from './library';
import { floatNumbers } from './floats';
import type { Link } from './link';
import { unitsSeenFrom } from './packages';
import { Outline } from './outline';
import type { HeadingItem, Item, Label, Run, Unit } from './unit';
import { signatureUses } from './uses';

/** The external documents of the settings. Each is read when a reference first needs it. */
export interface Externals {
  /** Their groups' names, in the order of the settings. */
  readonly names: readonly string[];
  load(name: string): ExternalDocument | undefined;
}

/** What a `LABEL` marks. */
export type Labelled = { readonly page: string; readonly anchor: string } & (
  | { readonly kind: 'section'; readonly runs: readonly Run[] }
  /** Counting those of its kind through the manual. */
  | { readonly kind: 'table' | 'figure' | 'code'; readonly number: number }
);

function headingsIn(items: readonly Item[]): HeadingItem[] {
  return items.flatMap((item) => ('items' in item ? [item, ...headingsIn(item.items)] : []));
}

function groupBy<T>(pairs: Iterable<readonly [string, T]>): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const [key, value] of pairs) addTo(groups, key, value);
  return groups;
}

/** All that a page can know of the rest of the manual. Each table is made when first used. */
export class Manual {
  readonly library: Library;
  private readonly externalLibraries = new Map<string, Library | undefined>();
  private typed?: Manual;
  private packages?: Map<string, PackageOf>;
  private readonly views = new Map<string | undefined, Manual>();
  private builtOutline?: Outline;
  private labels?: Map<string, Labelled[]>;
  private productions?: Map<string, string[]>;
  private uses?: Map<string, string[]>;
  private structures?: Map<string, string[]>;
  private implementations?: Map<string, Target[]>;

  constructor(
    readonly units: readonly Unit[],
    readonly externals: Externals = { names: [], load: () => undefined },
    /** The paths of sources that are marked as belonging to another edition. */
    readonly leftOut: ReadonlySet<string> = new Set(),
    private readonly hasTypes = false,
  ) {
    const envOf = (name: string): Env => {
      const library = this.external(name);
      // The original tools' description of the Basis Library has its names alone.
      const isUntypedBasis = library?.isBasis && !library.units.some(({ text }) => text);
      return (hasTypes && isUntypedBasis ? BASIS_LIBRARY : library)?.env ?? Env.EMPTY;
    };
    this.library = new Library(units, undefined, () =>
      around(externals.names.map((name) => [name, envOf(name)])),
    );
  }

  get outline(): Outline {
    return (this.builtOutline ??= new Outline(this.units));
  }

  /** The manual in which the names on a page are looked up. It is this one, unless there are packages. */
  seenFrom(page: string): Manual {
    this.packages ??= new Map(
      this.units.flatMap((unit) => (unit.package ? [[unit.path, unit.package] as const] : [])),
    );
    if (this.packages.size === 0) return this;
    const from = this.packages.get(page);
    let view = this.views.get(from?.name);
    if (!view) {
      const units = unitsSeenFrom(this.units, from);
      view = new Manual(units, this.externals, this.leftOut, this.hasTypes);
      Object.assign(view, { builtOutline: this.outline, packages: new Map() });
      this.views.set(from?.name, view);
    }
    return view;
  }

  /** The same manual with the types of its members, which no page needs. */
  get withTypes(): Manual {
    return (this.typed ??= this.typedAnew());
  }

  /** For a caller that looks into every module, and would not have all that kept. */
  typedAnew(): Manual {
    const typed = (units: readonly Unit[]): Unit[] =>
      units.map((unit) => ({
        ...unit,
        definitions: unit.text?.().definitions ?? unit.definitions,
      }));
    const load: Externals['load'] = (name) => {
      const document = this.externals.load(name);
      return document?.units ? { ...document, units: typed(document.units) } : document;
    };
    return new Manual(typed(this.units), { ...this.externals, load }, this.leftOut, true);
  }

  /** That of its front page. */
  get version(): string | undefined {
    const front = this.outline.page('index') ?? this.outline.root;
    return this.units.find(({ path }) => path === front?.path)?.details?.version || undefined;
  }

  /** Whether the topic index has anything in it. */
  get hasTopics(): boolean {
    return this.units.some((unit) => unit.details?.hasTopics);
  }

  /** Nothing where the settings lack it, or its info file is missing. */
  external(name: string): Library | undefined {
    if (!this.externalLibraries.has(name)) {
      const document = this.externals.load(name);
      this.externalLibraries.set(
        name,
        document?.units && new Library(document.units, document.baseUrl),
      );
    }
    return this.externalLibraries.get(name);
  }

  /** The first answer of the manuals in which a top-level name is sought, in their order. */
  search<T>(ask: (library: Library) => T | undefined): T | undefined {
    let answer = ask(this.library);
    for (const name of this.externals.names) {
      if (answer !== undefined) break;
      const library = this.external(name);
      answer = library && ask(library);
    }
    return answer === undefined ? ask(BASIS_LIBRARY) : answer;
  }

  /** A label of the page `from` comes before the same label elsewhere. */
  labelled(spelling: string, from: string): Labelled | undefined {
    const found = this.labelTable().get(spelling);
    return found?.find(({ page }) => page === from) ?? found?.[0];
  }

  labelNames(): Iterable<string> {
    return this.labelTable().keys();
  }

  production(nonterminal: string, from: string): Link | undefined {
    this.productions ??= groupBy(
      this.units.flatMap(
        ({ path, details }) => details?.productions.map((name) => [name, path] as const) ?? [],
      ),
    );
    const pages = this.productions.get(nonterminal) ?? [];
    // With several grammars that define it, and none on this page, any choice may be wrong.
    const page = pages.includes(from) ? from : pages.length === 1 ? pages[0] : undefined;
    return page === undefined
      ? undefined
      : { kind: 'local', page, anchor: productionAnchor(nonterminal) };
  }

  /** The structures and functors of this manual that are ascribed one of its signatures. */
  implementationsOf(signature: string): readonly Target[] {
    this.implementations ??= groupBy(
      this.units.flatMap(({ path, definitions }) =>
        definitions.flatMap((definition) => {
          const { kind, name, signature, document } = definition;
          if (signature === undefined || document !== undefined) return [];
          const link = this.library.link(path, moduleAnchor(kind, spellingOf(definition)));
          return [[signature, { kind, name, link }] as const];
        }),
      ),
    );
    return this.implementations.get(signature) ?? [];
  }

  /**
   * More contexts for the anchors of a signature's members. The original names them after the
   * signature's only use, wherever that is. It counts uses a little differently, so we allow two.
   */
  borrowedContexts(signature: string): readonly string[] {
    const contexts = (this.uses ??= groupBy(signatureUses(this.units))).get(signature) ?? [];
    return contexts.length <= 2 ? contexts : [];
  }

  /** The fixity that the manual's top level gives a name. */
  fixityOf(name: string): Fixity | undefined {
    return this.library.env.get('fixity', name);
  }

  /** What qualifies a member. Programs name the structure, where a signature's page has just one. */
  qualifierOf({
    library,
    unit,
    kind,
    name,
    within,
  }: Pick<Owner, 'library' | 'unit' | 'kind' | 'name' | 'within'>): string {
    if (name === TOP_LEVEL) return within.join('.');
    const mayBeShared = kind === 'signature' && library === this.library;
    return [(mayBeShared && this.soleStructureOf(name, unit.path)) || name, ...within].join('.');
  }

  private soleStructureOf(signature: string, page: string): string | undefined {
    this.structures ??= groupBy(
      this.units.flatMap(({ path, definitions }) =>
        definitions.flatMap((each) =>
          each.kind === 'structure' && each.signature !== undefined
            ? [[`${each.signature} ${path}`, each.name] as const]
            : [],
        ),
      ),
    );
    const names = this.structures.get(`${signature} ${page}`);
    return names?.length === 1 ? names[0] : undefined;
  }

  private labelTable(): Map<string, Labelled[]> {
    if (this.labels) return this.labels;
    const units = new Map(this.units.map((unit) => [unit.path, unit]));
    const numbers = floatNumbers(this.outline, units);
    const inUnit = (unit: Unit | undefined): (readonly [string, Labelled])[] => {
      if (!unit?.labels.length) return [];
      const page = unit.path;
      const headings = new Map(
        headingsIn(unit.items)
          .map((item) => [item.label, item])
          .reverse() as [string, HeadingItem][],
      );
      const target = (label: Label): Labelled => {
        const { name, kind = 'section' } = label;
        if (kind !== 'section' && kind !== 'interface') {
          return { kind, number: numbers.get(label) ?? 0, page, anchor: floatAnchor(name) };
        }
        const heading = headings.get(name);
        const runs = heading?.runs ?? [{ text: unspell(heading?.title ?? unit.title ?? name) }];
        return { kind: 'section', runs, page, anchor: sectionAnchor(name) };
      };
      return unit.labels.map((label) => [label.name, target(label)]);
    };
    return (this.labels = groupBy(
      this.outline.pages.flatMap(({ path }) => inUnit(units.get(path))),
    ));
  }
}
