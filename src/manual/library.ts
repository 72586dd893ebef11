/** The modules of one manual, ours or an external one, by name. */
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Definition } from '../model/definition';
import { TOP_LEVEL } from '../model/module';
import { basis } from '../statics/basis/basis';
import { type Bindings, Env } from '../statics/env';
import type { ModuleKind } from './anchors';
import { escapeUrlPart, type Link } from './link';
import { Meaning } from './meaning';
import type { Unit } from './unit';

/** Another manual, which an external document's settings describe. */
export interface ExternalDocument {
  /** None where its info file is missing. */
  readonly units?: readonly Unit[];
  /** The warning that its info file is missing. */
  readonly missing?: Diagnostic;
  /** With a scheme, and with or without a last slash. */
  readonly baseUrl: string;
  readonly rootUrl: string;
}

/** The page that has a definition. */
export interface Shelf {
  readonly library: Library;
  readonly unit: Pick<Unit, 'path' | 'details'>;
}

export type Shelved = Definition & { readonly shelf?: Shelf };

export class Library {
  private known?: Meaning;
  private readonly namesByKind = new Map<ModuleKind, string[]>();
  private tags?: Map<string, Unit>;

  /** With no `baseUrl`, it is the manual being built. `outer` gives what is in scope around it. */
  constructor(
    readonly units: readonly Unit[],
    readonly baseUrl?: string,
    private readonly outer: () => Env = basis,
  ) {}

  get meaning(): Meaning {
    return (this.known ??= new Meaning(
      this.units.flatMap((unit) => unit.definitions.map((each) => this.shelve(each, unit))),
      this.outer,
    ));
  }

  get env(): Env {
    return this.meaning.env;
  }

  /** What needs no qualifier. */
  get topLevel(): Env {
    return this.env.descend([TOP_LEVEL]) ?? Env.EMPTY;
  }

  /** Whether it describes the Basis Library, and so has that library's top level. */
  get isBasis(): boolean {
    return this.env.has('structure', 'General');
  }

  /** A copy of a definition that is known to be on that page. A unit may serve several libraries. */
  shelve(definition: Definition, unit: Shelf['unit']): Shelved {
    return { shelf: { library: this, unit }, ...definition };
  }

  /** `Int32` is found as itself, or else as one of the family `Int{N}`. */
  find<Kind extends ModuleKind>(kind: Kind, name: string): Bindings[Kind] | undefined {
    const { env } = this;
    return env.get(kind, name) ?? env.get(kind, name.replace(/\d+/, '{N}'));
  }

  names(kind: ModuleKind): readonly string[] {
    let names = this.namesByKind.get(kind);
    if (!names) {
      const all = this.units.flatMap((unit) => unit.definitions);
      names = [
        ...new Set(
          all.flatMap((each) => (each.kind === kind && each.name !== TOP_LEVEL ? each.name : [])),
        ),
      ];
      this.namesByKind.set(kind, names);
    }
    return names;
  }

  /** The page of each `ADEF`, by the spelling of its tag. */
  tagPages(): ReadonlyMap<string, Unit> {
    return (this.tags ??= new Map(
      this.units.flatMap((unit) => unit.tags.map((tag) => [tag, unit] as const)).reverse(),
    ));
  }

  link(page: string, anchor?: string): Link {
    if (this.baseUrl === undefined) return { kind: 'local', page, anchor };
    const base = this.baseUrl.endsWith('/') ? this.baseUrl : `${this.baseUrl}/`;
    const fragment = anchor === undefined ? '' : `#${escapeUrlPart(anchor)}`;
    return { kind: 'external', url: `${base}${escapeUrlPart(page)}.html${fragment}` };
  }
}

class BasisLibrary extends Library {
  override get env(): Env {
    return basis();
  }

  override get topLevel(): Env {
    return basis();
  }
}

/** The published Basis Library manual, which every manual can link to with no set-up. */
export const BASIS_LIBRARY: Library = new BasisLibrary([], 'https://smlfamily.github.io/Basis/');
