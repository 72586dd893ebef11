/** Environments, and what they bind: the semantic objects of the Definition's chapters 4 and 5. */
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

/** The order in which names were bound. */
type Order = Key | { readonly earlier: Order; readonly later: Order };

const numbers: Record<Namespace, Map<string, number>> = {
  value: new Map(),
  type: new Map(),
  structure: new Map(),
  signature: new Map(),
  functor: new Map(),
  fixity: new Map(),
  basis: new Map(),
};
let count = 0;

function numberOf(namespace: Namespace, name: string): number {
  let number = numbers[namespace].get(name);
  if (number === undefined) numbers[namespace].set(name, (number = count++));
  return number;
}

/** Each of a chain of includes may add one. */
const MOST_GAPS = 16;

/** Immutable. All that makes one environment from others shares their parts. */
export class Env {
  static readonly EMPTY = new Env(undefined, undefined, []);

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
    return this.gaps.find(({ hidesNothing }) => !hidesNothing);
  }

  private slot(namespace: Namespace, name: string): Lazy<Binding> | undefined {
    const number = this.trie && numbers[namespace].get(name);
    return number === undefined ? undefined : lookUp(this.trie, number);
  }

  get<N extends Namespace>(namespace: N, name: string): Bindings[N] | undefined {
    return this.slot(namespace, name)?.value as Bindings[N] | undefined;
  }

  /** Unlike `get`, it works nothing out. */
  has(namespace: Namespace, name: string): boolean {
    return this.slot(namespace, name) !== undefined;
  }

  /** Whether it has a name only because it has taken in `other`. */
  hasFrom(other: Env, { namespace, name }: Key): boolean {
    return this.slot(namespace, name) === other.slot(namespace, name);
  }

  with<N extends Namespace>(namespace: N, name: string, binding: Bindings[N]): Env {
    return this.withSlot({ namespace, name }, Lazy.of(binding));
  }

  /** With the binding that another environment has for a name, once that one is wanted. */
  withLazy(namespace: Namespace, name: string, from: () => Env): Env {
    return this.withSlot(
      { namespace, name },
      Lazy.later(() => from().get(namespace, name) as Binding),
    );
  }

  private withSlot(key: Key, slot: Lazy<Binding>): Env {
    return this.plus(new Env(leaf(numberOf(key.namespace, key.name), slot), key, []));
  }

  /** With one of its bindings, and no other. */
  just(key: Key): Env {
    const slot = this.slot(key.namespace, key.name);
    return slot ? Env.EMPTY.withSlot(key, slot) : Env.EMPTY;
  }

  /** With just some of its names. */
  only(keeps: (key: Key) => boolean): Env {
    let env = new Env(undefined, undefined, this.gaps);
    for (const key of this.keys().filter(keeps)) {
      const slot = this.slot(key.namespace, key.name);
      if (slot) env = env.withSlot(key, slot);
    }
    return env;
  }

  /** With only the names that are known. */
  withoutGaps(): Env {
    return new Env(this.trie, this.order, []);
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
    return new Env(mapTrie(this.trie, change), this.order, this.gaps.map(changeGap));
  }

  /** What it binds, in the order of the bindings that count. */
  keys(): Key[] {
    const keys: Key[] = [];
    const seen = new Set<Order | number>();
    const pending = this.order ? [this.order] : [];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const mark = 'name' in next ? numberOf(next.namespace, next.name) : next;
      if (seen.has(mark)) continue;
      seen.add(mark);
      if ('name' in next) keys.push(next);
      else pending.push(next.earlier, next.later);
    }
    return keys.reverse();
  }

  /** The bindings of one namespace, in order. */
  entries<N extends Namespace>(namespace: N): [name: string, binding: Bindings[N]][] {
    return this.keys().flatMap((key): [string, Bindings[N]][] => {
      const binding = key.namespace === namespace && this.get(namespace, key.name);
      return binding ? [[key.name, binding]] : [];
    });
  }

  /** What a long name means inside it. */
  find<N extends Namespace>(namespace: N, path: readonly string[]): Bindings[N] | undefined {
    const env = path.length === 1 ? this : this.descend(path.slice(0, -1));
    return env?.get(namespace, path.at(-1) ?? '');
  }

  /** The environment of a substructure. In a gap, that is a gap too. */
  descend(path: readonly string[]): Env | undefined {
    return path.reduce<Env | undefined>((env, name) => {
      const inner = env?.get('structure', name)?.meaning.value.env;
      const gap = env?.gap;
      if (inner || !gap) return inner;
      return Env.ofGap({ cause: gap.cause, type: (rest) => gap.type([name, ...rest]) });
    }, this);
  }

  /** The type at a path, which in a gap is an unknown one. */
  typeName(path: readonly string[]): TypeName | undefined {
    const [env, last] = [this.descend(path.slice(0, -1)), path.at(-1) ?? ''];
    return env?.get('type', last)?.name ?? env?.gap?.type([last]);
  }
}
