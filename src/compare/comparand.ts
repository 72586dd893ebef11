/** One side of a comparison: a manual, or a release of some code. */
import type { Place } from '../diagnostics/diagnostic';
import { Meaning, sourceOf } from '../manual/meaning';
import { type Definition, type Ascription, modulesByKey } from '../model/definition';
import type { Elaborated } from '../statics/correspondence';
import { Env, type StructureBinding } from '../statics/env';
import type { Outlined } from '../statics/outline';
import { signatureOf } from '../syntax/sml/syntax';
import type { TypeName } from '../statics/types';

export type Side = 'old' | 'new';
export type Both<T> = Readonly<Record<Side, T>>;

export const SIDES = ['old', 'new'] as const;
export const OTHER = { old: 'new', new: 'old' } as const;

export function both<T>(make: (side: Side) => T): Both<T> {
  return { old: make('old'), new: make('new') };
}

export interface ModuleSet {
  readonly modules: readonly Definition[];
  /** They come from SML, so they have its top level and every equation that a client can see. */
  readonly fromCode: boolean;
}

/** A module, a functor's argument or a substructure. */
export interface Region extends Outlined {
  readonly env: Env;
  readonly place: Place;
  /** It may have members that we cannot see. */
  readonly partial?: boolean;
  /** The paths of the types whose equality shows through its signature. */
  readonly equalities?: readonly string[];
  /** The part that it is a substructure of. */
  readonly outer?: Region;
}

export interface Compared extends Elaborated {
  readonly comparand: Comparand;
  readonly definition: Definition;
  readonly argument?: Region;
  readonly result: Region;
}

function valuesIn({ members = [] }: Ascription): string[] {
  return members.flatMap((member) => {
    if (member.kind === 'value' || member.kind === 'exception') return member.name;
    if (member.kind === 'datatype') return member.constructors.map(({ name }) => name);
    return member.kind === 'structure' ? valuesIn(member) : [];
  });
}

export class Comparand {
  readonly modules: ReadonlyMap<string, Definition>;
  readonly fromCode: boolean;
  private readonly meaning: Meaning;
  private values?: ReadonlySet<string>;

  /** A signature that only the `other` side defines is taken to be the same here. */
  constructor({ modules, fromCode }: ModuleSet, other: ModuleSet) {
    this.modules = modulesByKey(modules);
    this.fromCode = fromCode;
    const signatures = other.modules.filter(({ kind }) => kind === 'signature');
    this.meaning = new Meaning([...modules, ...signatures]);
  }

  /** A module that this side lacks has no members. */
  module(definition: Definition): Compared {
    const { kind, name, place, partial, equalities } = definition;
    const { scope, env: top } = this.meaning;
    const dec = top.get(kind, name)?.origin.site.module;
    const module = (env: Env, bound: Compared['bound'], argument?: Region): Compared => {
      const defines = kind === 'signature' ? name : undefined;
      const result = { scope, env, place, partial, equalities, written: signatureOf(dec), defines };
      return { comparand: this, definition, scope, bound, argument, result };
    };
    const signature = kind === 'signature' && top.get(kind, name)?.meaning.value;
    if (signature) return module(signature.env, [signature]);
    const functor = kind === 'functor' ? top.get(kind, name)?.meaning.value : undefined;
    const parameter = functor?.parameters[0]?.signature;
    if (!parameter || dec?.kind !== 'functor') return module(top.descend([name]) ?? Env.EMPTY, []);
    const { env } = functor.result;
    const argument = { scope, env: parameter.env, place, written: dec.parameters[0]?.signature };
    return module(env, [parameter, { binder: functor.binder, env }], argument);
  }

  substructure(outer: Region, { origin: { node }, meaning }: StructureBinding): Region {
    const source = sourceOf(node);
    const ascription = source && 'where' in source ? source : undefined;
    return {
      outer,
      scope: outer.scope,
      env: meaning.value.env,
      written:
        'kind' in node && node.kind === 'structure' && 'signature' in node
          ? node.signature
          : undefined,
      place: source?.place ?? outer.place,
      partial: ascription?.partial,
      equalities: ascription?.equalities,
    };
  }

  /** Whether a client may have a value of this name in scope, from any module or from the Basis. */
  hasValue(name: string): boolean {
    this.values ??= new Set([...this.modules.values()].flatMap(valuesIn));
    return this.values.has(name) || this.meaning.scope.get('value', name) !== undefined;
  }

  /** What the Basis Library specifies has none. */
  placeOf(node: object): Place | undefined {
    return sourceOf(node)?.place;
  }

  /** Whether a type's definition follows from the body of a module, and no signature states it. */
  isInferred({ definedBy, origin }: TypeName, module: Definition): boolean {
    if (typeof definedBy === 'object') {
      const where = sourceOf(definedBy.where);
      return where !== undefined && 'inferred' in where && where.inferred === true;
    }
    const home = origin?.site.module && sourceOf(origin.site.module);
    return this.fromCode && home === module && !module.opaque;
  }
}
