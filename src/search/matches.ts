import type { SearchEntry, EntryKind } from '../manual/entry';

export interface Hit {
  readonly entry: SearchEntry;
  /** The path to show before its name: the one that the query used, or else its first. */
  readonly owner: string | undefined;
}

export interface Results {
  /** The best, in order. */
  readonly hits: readonly Hit[];
  /** How many entries match in all. */
  readonly total: number;
}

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
const KINDS = 8;

const RARITIES = 128;

/** Breaks further ties: a member of a structure that is much used, or of many, is the likelier. */
function rarity({ owners, uses = 0 }: SearchEntry): number {
  // Many structures of one signature count as a few users would: they may be one family of arrays.
  const breadth = owners.length > 2 ? 2.5 : 0;
  const fame = Math.round(Math.log2(1 + uses + breadth) * 12);
  return Math.max(RARITIES - 1 - fame, 0);
}

/**
 * The least cost so far of each entry, known by its place in the list. A query may match every
 * entry of a large manual, so a match is a number in an array rather than an object.
 */
export class Matches {
  private readonly costs: Float64Array;
  private readonly owners: (string | undefined)[];
  least = Infinity;

  /** Given `kinds`, entries of other kinds never match. */
  constructor(
    private readonly entries: readonly SearchEntry[],
    private readonly kinds?: readonly EntryKind[],
  ) {
    this.costs = new Float64Array(entries.length).fill(Infinity);
    this.owners = new Array<string | undefined>(entries.length);
  }

  /** `owner` is the path through which the query reached the entry. */
  offer(id: number, cost: number, owner?: string): void {
    if (cost >= (this.costs[id] ?? 0)) return;
    if (this.kinds && !this.kinds.includes(this.entries[id]?.kind ?? 'section')) return;
    this.costs[id] = cost;
    this.owners[id] = owner;
    this.least = Math.min(this.least, cost);
  }

  /** Gives each match a new cost. `Infinity` drops it. */
  reprice(price: (cost: number, id: number) => number): void {
    const { costs } = this;
    let least = Infinity;
    for (let id = 0; id < costs.length; id++) {
      const cost = costs[id] ?? Infinity;
      if (cost < Infinity) least = Math.min(least, (costs[id] = price(cost, id)));
    }
    this.least = least;
  }

  dropFrom(limit: number): void {
    this.reprice((cost) => (cost < limit ? cost : Infinity));
  }

  best(limit: number): Results {
    const { entries, costs, owners } = this;
    // One number holds the cost and all that breaks a tie, so the sort needs no comparison function.
    const keys = new Float64Array(entries.length);
    let total = 0;
    entries.forEach((entry, id) => {
      const cost = Math.round((costs[id] ?? Infinity) * 1000);
      if (cost === Infinity) return;
      const rank = (cost * KINDS + KIND_ORDER[entry.kind]) * RARITIES + rarity(entry);
      keys[total++] = rank * entries.length + id;
    });
    const hits = [...keys.subarray(0, total).sort().subarray(0, limit)].flatMap((key) => {
      const id = key % entries.length;
      const entry = entries[id];
      return entry ? { entry, owner: owners[id] ?? entry.owners[0] } : [];
    });
    return { hits, total };
  }
}
