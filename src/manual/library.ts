/** The modules of one manual, ours or an external one, by name. */
import type { Diagnostic } from '../diagnostics/diagnostic';
import { anchorContext, moduleAnchor } from './anchors';
import { escapeUrlPart, type Link } from './link';
import { type Definition, type Member, spellingOf, type Unit } from './unit';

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

export interface Defined<D extends Definition = Definition> {
  readonly library: Library;
  readonly unit: Unit;
  readonly definition: D;
}

export type DefinedAs<Kind> = Defined<Extract<Definition, { kind: Kind }>>;

/** The members of one `sig ... end`, and where their anchors are. */
export interface Body {
  readonly library: Library;
  readonly unit: Pick<Unit, 'path' | 'details'>;
  /** That of the module, such as `SIG:POSIX_TTY`. */
  readonly context: string;
  /** The substructures between the module and this body, each with a dot before it. */
  readonly within: string;
  /** The anchor of the module. */
  readonly home: string;
  readonly members: readonly Member[];
}

export class Library {
  private readonly modules = {
    signature: new Map<string, Defined>(),
    structure: new Map<string, Defined>(),
    functor: new Map<string, Defined>(),
  };
  private tags?: Map<string, Unit>;

  /** With no `baseUrl`, it is the manual being built. */
  constructor(
    readonly units: readonly Unit[],
    readonly baseUrl?: string,
  ) {
    for (const unit of units) {
      for (const definition of unit.definitions) {
        const modules = this.modules[definition.kind];
        if (!modules.has(definition.name))
          modules.set(definition.name, { library: this, unit, definition });
      }
    }
  }

  /** `Int32` is found as itself, or else as one of the family `Int{N}`. */
  find<Kind extends Definition['kind']>(kind: Kind, name: string): DefinedAs<Kind> | undefined {
    const modules = this.modules[kind];
    const found = modules.get(name) ?? modules.get(name.replace(/\d+/, '{N}'));
    return found as DefinedAs<Kind> | undefined;
  }

  names(kind: Definition['kind']): Iterable<string> {
    return this.modules[kind].keys();
  }

  count(kind: Definition['kind']): number {
    return this.modules[kind].size;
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

export function moduleLink({ library, unit, definition }: Defined): Link {
  return library.link(unit.path, moduleAnchor(definition.kind, spellingOf(definition)));
}

/** A body that stands in a module's own definition. */
export function bodyIn(defined: Defined, members: readonly Member[], as?: 'argument'): Body {
  const { library, unit, definition } = defined;
  const spelling = spellingOf(definition);
  const context = anchorContext(as ?? definition.kind, spelling);
  return {
    library,
    unit,
    context,
    within: '',
    home: moduleAnchor(definition.kind, spelling),
    members,
  };
}
