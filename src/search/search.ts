/** The one ranking, for the browser and the terminal alike. */
import type { SearchEntry } from '../manual/entry';
import { escapeUrlPart } from '../manual/link';
import type { Type } from '../syntax/sml/type';
import { type Hit, Matches, type Results } from './matches';
import { NameIndex } from './names';
import { ownPages } from './own-pages';
import { bareName, giving, readFilter, readQuery } from './query';
import { COST } from './type-costs';
import { TypeIndex } from './types';
import { WordIndex } from './words';

/** Once there is a close type, those that are this much further off are noise. */
const TYPE_COST_RANGE = 4.6;

/** What a type costs where it may be the words of a name. */
const AFTER_NAMES = 2;

/** An index that is filled when first needed, or a little at a time before that. */
class GradualIndex<Index extends { add(entry: SearchEntry, id: number): void }> {
  private added = 0;

  constructor(
    private readonly index: Index,
    private readonly entries: readonly SearchEntry[],
  ) {}

  /** Adds up to `count` entries, and tells whether there were any to add. */
  advance(count: number): boolean {
    const batch = this.entries.slice(this.added, this.added + count);
    for (const entry of batch) this.index.add(entry, this.added++);
    return batch.length > 0;
  }

  get whole(): Index {
    this.advance(Infinity);
    return this.index;
  }
}

export class Searcher {
  private readonly names: GradualIndex<NameIndex>;
  private readonly words: GradualIndex<WordIndex>;
  private readonly types: GradualIndex<TypeIndex>;
  private ownPages?: (hit: Hit) => Hit;

  /** Entries that are alike in every way keep the order that they have here. */
  constructor(private readonly entries: readonly SearchEntry[]) {
    this.names = new GradualIndex(new NameIndex(), entries);
    this.words = new GradualIndex(new WordIndex(), entries);
    this.types = new GradualIndex(new TypeIndex(), entries);
  }

  /**
   * Does a few milliseconds of the indexing that the first queries would otherwise wait for. Gives
   * false when none is left.
   */
  prepare(): boolean {
    return [this.names, this.words, this.types].some((index) => index.advance(1000));
  }

  search(typed: string, limit = Infinity): Results {
    const { kinds, rest } = readFilter(typed);
    const query = readQuery(rest);
    const matches = new Matches(this.entries, kinds);
    const isEmpty = (): boolean => matches.least === Infinity;
    if (kinds && query.text === '') {
      for (let id = 0; id < this.entries.length; id++) matches.offer(id, 0);
    } else if (query.kind === 'type') {
      this.findType(query.type, query.name, matches);
      // `Note: the order` is prose, though it has the form of `name : type`.
      if (isEmpty() && /^[\w ]+:[\w ]+$/.test(query.text))
        this.words.whole.find(query.text, matches);
    } else {
      this.names.whole.find(bareName(query.text), matches);
      // Neither `Int.+` nor a path that the manual has is a query for its words.
      const isPath =
        /^\S+\.\W*$/.test(query.text) || (/^\S+\.\S+$/.test(query.text) && matches.least === 0);
      if (!isPath) this.words.whole.find(query.text, matches);
      // `upper case` finds what `uppercase` does.
      const joined = /^[a-z]+ [a-z]+$/i.test(query.text) ? query.text.replace(' ', '') : undefined;
      if (joined) this.words.whole.find(joined, matches);
      if (query.type && this.types.whole.knows(query.type, false)) {
        // `int option` asks for what gives one, though `int map` may name a module.
        this.priceAll(giving(query.type), matches, AFTER_NAMES, TYPE_COST_RANGE);
      }
      if (isEmpty() && query.type && this.types.whole.knows(query.type, true)) {
        this.findType(query.type, undefined, matches);
        // Any two words are a type, which every polymorphic function would answer.
        matches.dropFrom(COST.vacuous);
      }
      if (isEmpty() && joined) this.names.whole.find(joined, matches);
      // With no `priority queue`, the nearest thing is a queue.
      const noun = / ([a-z]+)$/.exec(query.text.toLowerCase())?.[1];
      if (isEmpty() && noun) this.names.whole.findWords([noun], matches);
    }
    const { hits, total } = matches.best(limit);
    this.ownPages ??= ownPages(this.entries);
    return { hits: hits.map(this.ownPages), total };
  }

  private priceAll(type: Type, matches: Matches, extra = 0, most = Infinity): void {
    const owners = new Map<number, string>();
    const price = this.types.whole.pricer(type, false, (id, owner) => owners.set(id, owner));
    for (let id = 0; id < this.entries.length; id++) {
      const cost = price(id);
      if (cost < most) matches.offer(id, cost + extra, owners.get(id));
    }
  }

  private findType(type: Type, name: string | undefined, matches: Matches): void {
    if (name === undefined) this.priceAll(type, matches);
    else {
      const price = this.types.whole.pricer(type, true);
      this.names.whole.find(name, matches);
      matches.reprice((cost, id) => cost + price(id));
    }
    matches.dropFrom(matches.least + TYPE_COST_RANGE);
  }
}

export function qualifiedName({ entry, owner }: Hit): string {
  return owner === undefined ? entry.name : `${owner}.${entry.name}`;
}

/** From the top of the site. */
export function entryUrl({ page, anchor }: SearchEntry): string {
  return `${escapeUrlPart(page)}.html${anchor && '#'}${escapeUrlPart(anchor)}`;
}

export function marksShown({ deprecated, since }: SearchEntry): string[] {
  return [
    ...(deprecated === undefined ? [] : ['deprecated']),
    ...(since ? [`since ${since}`] : []),
  ];
}
