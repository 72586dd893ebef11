/** Environments, and what they bind: the semantic objects of the Definition's chapters 4 and 5. */
import { addTo } from '../base/lists';
import type { SigName } from '../syntax/sml/syntax';
import type { Cause } from './cause';
import { Lazy } from './lazy';
import { leaf, lookUp, mapTrie, type Trie, union } from './trie';
import type { Binder, Origin, Site, Type, TypeName } from './types';

export interface Value {
  readonly kind: 'value' | 'constructor' | 'exception';
  readonly origin: Origin;
  /** Its scheme binds the variables of level `GENERIC`. */
  readonly type: Lazy<Type>;
  /** A constructor's. */
  readonly datatype?: Origin;
  /** It is only another name for this, as in `val a = B.c` and `exception A = B`. */
  readonly original?: Origin;
}

/** A type structure. */
export interface TypeBinding {
  readonly kind: 'type';
  readonly origin: Origin;
  readonly name: TypeName;
  /** A datatype's, unless it replicates one that is unknown. */
  readonly constructors?: readonly Value[];
}

/** A structure is seen through the signature that this names. */
export interface View {
  readonly written: SigName;
  readonly site: Site;
  /** None where it is unknown. */
  readonly signature?: SignatureBinding;
}

export interface Structure {
  readonly env: Env;
  readonly view?: View;
  /** What its signature's own text has, in order: each specification's bindings, and each include. */
  readonly parts?: readonly (Env | View)[];
  /** Whether its last ascription was opaque. It is absent if there was none. */
  readonly opaque?: boolean;
}

/** The type names of its `binder` are bound: each use of the signature gets new ones. */
export interface Signature extends Structure {
  readonly binder: Binder;
}

export interface Functor {
  /** SML/NJ allows several. */
  readonly parameters: readonly {
    readonly name?: string;
    readonly signature: Signature;
    /** What it brings into scope. */
    readonly binds: Env;
  }[];
  /** It has the names that each application makes anew. */
  readonly binder: Binder;
  readonly result: Structure;
}

interface ModuleBinding<Kind, Meaning> {
  readonly kind: Kind;
  readonly origin: Origin;
  readonly meaning: Lazy<Meaning>;
}

export type StructureBinding = ModuleBinding<'structure', Structure>;
export type SignatureBinding = ModuleBinding<'signature', Signature>;
export type FunctorBinding = ModuleBinding<'functor', Functor>;

export interface Fixity {
  readonly kind: 'fixity';
  readonly origin: Origin;
  readonly keyword: 'infix' | 'infixr' | 'nonfix';
  readonly precedence: number;
}

export interface Bindings {
  value: Value;
  type: TypeBinding;
  structure: StructureBinding;
  signature: SignatureBinding;
  functor: FunctorBinding;
  fixity: Fixity;
  /** Of an ML Basis file. */
  basis: { readonly kind: 'basis'; readonly env: Env };
}

export type Namespace = keyof Bindings;
export type Binding = Bindings[Namespace];

/** An environment may have more than we know of, such as the members of an unknown signature. */
export interface Gap {
  readonly cause: Cause;
  /** What it may have is taken to hide no value that is known: it is a library, or some constructors. */
  readonly hidesNothing?: boolean;
  /** It is a whole library. Those keep their constructors in structures. */
  readonly isLibrary?: boolean;
  /** The name of that signature. */
  readonly signature?: string;
  /** The type that it would have at a path. Asking again gives the same. */
  readonly type: (path: readonly string[]) => TypeName;
  /** The paths of those types that a `where` has defined. */
  readonly realised?: (readonly string[])[];
}

export interface Key<N extends Namespace = Namespace> {
  readonly namespace: N;
  readonly name: string;
}

/** There is one of these for each name that has ever been bound. */
interface Numbered extends Key {
  readonly number: number;
}

/** The order in which names were bound. */
type Order = Numbered | { readonly earlier: Order; readonly later: Order };

/** By name, and then by namespace. */
const numbered = new Map<string, Numbered[]>();
let count = 0;

/** Gives nothing for a name that no environment has. */
export function keyFor(namespace: Namespace, name: string): Numbered | undefined {
  const keys = numbered.get(name) ?? NO_KEYS;
  for (let at = 0; at < keys.length; at++) if (keys[at]?.namespace === namespace) return keys[at];
  return undefined;
}

/** Most words of a comment are not, and one look settles that. */
export function isBoundAnywhere(name: string): boolean {
  return numbered.has(name);
}

function newKey(namespace: Namespace, name: string): Numbered {
  const key = { namespace, name, number: count++ };
  addTo(numbered, name, key);
  return key;
}

const NO_KEYS: readonly Numbered[] = [];
const NO_GAPS: readonly Gap[] = [];

/** Each of a chain of includes may add one. */
const MOST_GAPS = 16;

/** Immutable. All that makes one environment from others shares their parts. */
export class Env {
  static readonly EMPTY = new Env(undefined, undefined, NO_GAPS);
  private listed: readonly Numbered[] | undefined = undefined;

  private constructor(
    private readonly trie: Trie<Binding>,
    private readonly order: Order | undefined,
    readonly gaps: readonly Gap[],
  ) {}

  static ofGap(gap: Gap): Env {
    return new Env(undefined, undefined, [gap]);
  }

  /** Adds by halves, which for many small ones copies far less than adding each in turn. */
  static sum(envs: readonly Env[], from = 0, to = envs.length): Env {
    if (to - from < 2) return envs[from] ?? Env.EMPTY;
    const middle = (from + to) >> 1;
    return Env.sum(envs, from, middle).plus(Env.sum(envs, middle, to));
  }

  /** The first gap that may hold anything at all. */
  get gap(): Gap | undefined {
    return this.gaps.length > 0 ? this.gaps.find(({ hidesNothing }) => !hidesNothing) : undefined;
  }

  /** For a caller that asks several environments for one name. */
  slot(key: Numbered | undefined): Lazy<Binding> | undefined {
    return key && lookUp(this.trie, key.number);
  }

  get<N extends Namespace>(namespace: N, name: string): Bindings[N] | undefined {
    return this.slot(keyFor(namespace, name))?.value as Bindings[N] | undefined;
  }

  /** Unlike `get`, it works nothing out. */
  has(namespace: Namespace, name: string): boolean {
    return this.slot(keyFor(namespace, name)) !== undefined;
  }

  /** Whether it has a name only because it has taken in `other`. */
  hasFrom(other: Env, { namespace, name }: Key): boolean {
    const key = keyFor(namespace, name);
    return this.slot(key) === other.slot(key);
  }

  with<N extends Namespace>(namespace: N, name: string, binding: Bindings[N]): Env {
    return this.withSlot(namespace, name, Lazy.of(binding));
  }

  /** With the binding that another environment has for a name, once that one is wanted. */
  withLazy(namespace: Namespace, name: string, from: () => Env): Env {
    return this.withSlot(
      namespace,
      name,
      Lazy.later(() => from().get(namespace, name) as Binding),
    );
  }

  private withSlot(namespace: Namespace, name: string, slot: Lazy<Binding>): Env {
    const key = keyFor(namespace, name) ?? newKey(namespace, name);
    const order = this.order ? { earlier: this.order, later: key } : key;
    return new Env(union(this.trie, leaf(key.number, slot)), order, this.gaps);
  }

  /** With one of its bindings, and no other. */
  just({ namespace, name }: Key): Env {
    const slot = this.slot(keyFor(namespace, name));
    return slot ? Env.EMPTY.withSlot(namespace, name, slot) : Env.EMPTY;
  }

  /** With just some of its names. */
  only(keeps: (key: Key) => boolean): Env {
    const kept = this.keys().filter(keeps);
    return new Env(undefined, undefined, this.gaps).plus(
      Env.sum(kept.map((key) => this.just(key))),
    );
  }

  /** With only the names that are known. */
  withoutGaps(): Env {
    return new Env(this.trie, this.order, NO_GAPS);
  }

  /** The Definition's `E + E'`. */
  plus(other: Env): Env {
    if (this === Env.EMPTY) return other;
    if (other === Env.EMPTY) return this;
    const earlier = this.order;
    const later = other.order;
    const gaps =
      other.gaps.length === 0
        ? this.gaps
        : [...new Set([...this.gaps, ...other.gaps])].slice(0, MOST_GAPS);
    return new Env(
      union(this.trie, other.trie),
      earlier && later ? { earlier, later } : (earlier ?? later),
      gaps,
    );
  }

  /** Takes constant time. Each binding is changed when it is first looked up. */
  map(change: (binding: Binding) => Binding, changeGap = (gap: Gap): Gap => gap): Env {
    const env = new Env(mapTrie(this.trie, change), this.order, this.gaps.map(changeGap));
    env.listed = this.listed;
    return env;
  }

  /** What it binds, in the order of the bindings that count. */
  keys(): readonly Numbered[] {
    if (this.listed) return this.listed;
    const keys: Numbered[] = [];
    const seen = new Set<Order>();
    const pending = this.order ? [this.order] : [];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (seen.has(next)) continue;
      seen.add(next);
      if ('name' in next) keys.push(next);
      else pending.push(next.earlier, next.later);
    }
    return (this.listed = keys.reverse());
  }

  /** The bindings of one namespace, in order. */
  entries<N extends Namespace>(namespace: N): [name: string, binding: Bindings[N]][] {
    const entries: [string, Bindings[N]][] = [];
    for (const key of this.keys()) {
      const binding = key.namespace === namespace && this.slot(key)?.value;
      if (binding) entries.push([key.name, binding as Bindings[N]]);
    }
    return entries;
  }

  /** What a long name means inside it. */
  find<N extends Namespace>(
    namespace: N,
    path: readonly string[],
    from = 0,
  ): Bindings[N] | undefined {
    const last = path.length - 1;
    return this.descend(path, from, last)?.get(namespace, path[last] ?? '');
  }

  /** The environment of a substructure, by some of a path. In a gap, that is a gap too. */
  descend(path: readonly string[], from = 0, to = path.length): Env | undefined {
    if (from >= to) return this;
    const name = path[from] ?? '';
    const inner = this.get('structure', name)?.meaning.value.env;
    const gap = inner ? undefined : this.gap;
    const env = gap
      ? Env.ofGap({ cause: gap.cause, type: (rest) => gap.type([name, ...rest]) })
      : inner;
    return env?.descend(path, from + 1, to);
  }

  /** The type at a path, which in a gap is an unknown one. */
  typeName(path: readonly string[], from = 0): TypeName | undefined {
    const env = this.descend(path, from, path.length - 1);
    const last = path[path.length - 1] ?? '';
    return env?.get('type', last)?.name ?? env?.gap?.type([last]);
  }
}
