/** The one ranking, for the browser and the terminal alike. */
import type { Entry, EntryKind } from '../info/entry';
import type { Type } from '../sml/type';
import { NameIndex } from './names';
import { bareName, readQuery } from './query';
import { TypeIndex } from './types';
import { WordIndex } from './words';

export interface Hit {
  readonly entry: Entry;
  /** The path to show before its name: the one that the query used, or else its first. */
  readonly owner: string | undefined;
}

export interface Results {
  /** The best, in order. */
  readonly hits: readonly Hit[];
  /** How many entries match in all. */
  readonly total: number;
}

interface Match extends Hit {
  readonly cost: number;
}

/** More than any match by name costs, so that words rank below names. */
const BY_WORDS = 1000;

/** Once there is a close type, those that are this much further off are noise. */
const TYPE_COST_RANGE = 4.6;

/** Breaks ties: of two entries called `map`, the function is wanted more often than the type. */
const KIND_ORDER: Record<EntryKind, number> = {
  structure: 0,
  signature: 1,
  functor: 2,
  value: 3,
  type: 4,
  constructor: 5,
  exception: 6,
  section: 7,
};

/** An index that is filled when first needed, or a little at a time before that. */
class Lazy<Index extends { add(entry: Entry): void }> {
  private added = 0;

  constructor(
    private readonly index: Index,
    private readonly entries: readonly Entry[],
  ) {}

  /** Adds up to `count` entries, and tells whether there were any to add. */
  advance(count: number): boolean {
    const batch = this.entries.slice(this.added, this.added + count);
    for (const entry of batch) this.index.add(entry);
    this.added += batch.length;
    return batch.length > 0;
  }

  get whole(): Index {
    this.advance(Infinity);
    return this.index;
  }
}

export class Searcher {
  private readonly names: Lazy<NameIndex>;
  private readonly words: Lazy<WordIndex>;
  private readonly types: Lazy<TypeIndex>;
  private readonly order = new Map<Entry, number>();

  /** Entries that match equally well keep the order that they have here. */
  constructor(private readonly entries: readonly Entry[]) {
    this.names = new Lazy(new NameIndex(), entries);
    this.words = new Lazy(new WordIndex(), entries);
    this.types = new Lazy(new TypeIndex(), entries);
    entries.forEach((entry, at) => {
      this.order.set(entry, KIND_ORDER[entry.kind] * entries.length + at);
    });
  }

  /**
   * Does a few milliseconds of the indexing that the first queries would otherwise wait for. Gives
   * false when none is left.
   */
  prepare(): boolean {
    return [this.names, this.words, this.types].some((index) => index.advance(1000));
  }

  search(typed: string, limit = Infinity): Results {
    const query = readQuery(typed);
    let matches: Match[];
    if (query.kind === 'type') {
      matches = this.byType(query.type, query.name);
      // `Note: the order` is prose, though it has the form of `name : type`.
      if (matches.length === 0 && /^[\w ]+:[\w ]+$/.test(query.text)) {
        matches = this.byWords(query.text);
      }
    } else {
      matches = [...this.names.whole.find(bareName(query.text)), ...this.byWords(query.text)];
      if (matches.length === 0 && query.type) matches = this.byType(query.type);
    }
    return this.rank(matches, limit);
  }

  private byWords(text: string): Match[] {
    // `Int.+` is not a query for the word "int".
    if (/^\S+\.\W*$/.test(text)) return [];
    return this.words.whole
      .find(text)
      .map(({ entry, cost }) => ({ entry, owner: entry.owners[0], cost: BY_WORDS + cost }));
  }

  private byType(type: Type, name?: string): Match[] {
    const price = this.types.whole.pricer(type, name !== undefined);
    const matches: Match[] = [];
    let least = Infinity;
    const consider = (entry: Entry, owner: string | undefined, nameCost: number): void => {
      const cost = price(entry) + nameCost;
      least = Math.min(least, cost);
      if (cost < Infinity) matches.push({ entry, owner, cost });
    };
    if (name === undefined) for (const entry of this.entries) consider(entry, entry.owners[0], 0);
    else for (const hit of this.names.whole.find(name)) consider(hit.entry, hit.owner, hit.cost);
    return matches.filter(({ cost }) => cost < least + TYPE_COST_RANGE);
  }

  private rank(matches: readonly Match[], limit: number): Results {
    const cheapest = new Map<Entry, Match>();
    for (const match of matches) {
      if (match.cost < (cheapest.get(match.entry)?.cost ?? Infinity))
        cheapest.set(match.entry, match);
    }
    // Sorting bare numbers is quick, and tells which few matches are worth sorting in full.
    const all = [...cheapest.values()];
    const cutOff = new Float64Array(all.map(({ cost }) => cost)).sort()[limit - 1] ?? Infinity;
    const hits = all
      .filter(({ cost }) => cost <= cutOff + 1e-6)
      .map(({ entry, owner, cost }) => ({
        hit: { entry, owner },
        // Sums of the same costs in another order differ in their last bits.
        cost: Math.round(cost * 1e6),
        order: this.order.get(entry) ?? 0,
      }))
      .sort((a, b) => a.cost - b.cost || a.order - b.order)
      .slice(0, limit)
      .map(({ hit }) => hit);
    return { hits, total: all.length };
  }
}

export function qualifiedName({ entry, owner }: Hit): string {
  return owner === undefined ? entry.name : `${owner}.${entry.name}`;
}
