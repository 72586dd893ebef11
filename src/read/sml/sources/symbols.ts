/** The sets of module names that CM's export lists compute with. */
import type { Span } from '../../../diagnostics/source';
import type { Export } from '../../../syntax/groups/plan';
import { type IsBasisName, keyOf } from './names';

export interface Symbols {
  /** By `keyOf`. */
  readonly names: ReadonlyMap<string, Export>;
  /** It holds the Basis Library too. */
  readonly standard?: boolean;
  /** It holds the names of what cannot be read, too. */
  readonly unknown?: Span;
}

/** Whether a set is known to hold a module. */
export type Holds = (set: Symbols, module: Pick<Export, 'namespace' | 'name'>) => boolean;

/** What SML/NJ's `basis.cm` has beyond the Basis Library. */
const SMLNJ_BASIS = new Set([
  ...(
    'CharBuffer Either Fn Int31 Int63 Lazy NetDB Ref SML90 SMLofNJ Signals Universal UnixSignals ' +
    'Unsafe Word31 Word63 Word8Buffer'
  )
    .split(' ')
    .map((name) => keyOf({ namespace: 'structure', name })),
  ...(
    'CLEAN_UP CONT EITHER FN GC INTERNALS INTERVAL_TIMER MONO_BUFFER NET_DB REF SIGNALS SML90 ' +
    'SML_OF_NJ SUSP SYS_INFO UNIVERSAL UNIX_SIGNALS UNSAFE UNSAFE_ARRAY UNSAFE_MONO_ARRAY ' +
    'UNSAFE_MONO_VECTOR UNSAFE_OBJECT UNSAFE_VECTOR WEAK'
  )
    .split(' ')
    .map((name) => keyOf({ namespace: 'signature', name })),
]);

export function isSmlnjExtra(module: Pick<Export, 'namespace' | 'name'>): boolean {
  return SMLNJ_BASIS.has(keyOf(module));
}

export function holder(isBasisName: IsBasisName): Holds {
  return (set, module) =>
    set.names.has(keyOf(module)) ||
    (set.standard === true && (isBasisName(module.namespace, module.name) || isSmlnjExtra(module)));
}

export function symbolsOf(modules: readonly Export[]): Symbols {
  return { names: new Map(modules.map((module) => [keyOf(module), module])) };
}

/**
 * A union that grows. Its names are gathered only when they are asked for, so that groups which
 * pass on all that their subgroups export do not each hold a copy.
 */
export class Union implements Symbols {
  standard = false;
  unknown?: Span;
  private readonly gathered = new Map<string, Export>();
  private readonly parts: Symbols[] = [];

  constructor(sets: Iterable<Symbols> = []) {
    for (const set of sets) this.add(set);
  }

  add(set: Symbols): void {
    this.parts.push(set);
    this.standard ||= set.standard ?? false;
    this.unknown ??= set.unknown;
  }

  get names(): ReadonlyMap<string, Export> {
    const pending = this.parts.splice(0).reverse();
    const seen = new Set<Symbols>();
    for (let set; (set = pending.pop());) {
      if (seen.has(set)) continue;
      seen.add(set);
      for (const [key, module] of set instanceof Union ? set.gathered : set.names)
        this.gathered.set(key, module);
      if (set instanceof Union) for (const part of set.parts.toReversed()) pending.push(part);
    }
    return this.gathered;
  }
}

export function difference(set: Symbols, others: Symbols, holds: Holds): Symbols {
  const { names } = symbolsOf([...set.names.values()].filter((each) => !holds(others, each)));
  return { names, standard: set.standard && !others.standard, unknown: set.unknown };
}

export function intersection(a: Symbols, b: Symbols, holds: Holds): Symbols {
  const within = (set: Symbols, other: Symbols): Export[] =>
    [...set.names.values()].filter((each) => other.unknown !== undefined || holds(other, each));
  const { names } = symbolsOf([...within(b, a), ...within(a, b)]);
  return { names, standard: a.standard && b.standard, unknown: a.unknown && b.unknown };
}
