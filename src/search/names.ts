/** Matching by name. A cost is 0 for the very name, and `Infinity` for no match. */
import { addTo } from '../base/lists';
import type { SearchEntry } from '../manual/entry';
import { partsOf, type Type } from '../syntax/sml/type';
import type { Matches } from './matches';
import { slips } from './spelling';
import { synonymsOf } from './synonyms';

/** `List.sort` shows as `ListMergeSort.sort`, which a program can name, before `LIST_SORT.sort`. */
const LATER_OWNER = 0.2;
const OTHER_CASE = 1;
/** The label of a record's field finds the type or the function that has it. */
const FIELD = 1.8;
const PREFIX = 2;
/** `Fifo` also lists the members of `Fifo`, after the names that start so. */
const MEMBER = 5;
const INNER_WORD = 3;
const ABBREVIATION = 4;
/** `lookup` for `find`. */
const SYNONYM = 4.9;
const SUBSTRING = 6;
/** `IntMap` for `IntBinaryMap`. */
const SOME_WORDS = 6.5;
/** `int map` names `IntBinaryMap` sooner than it does `IntListSet.map`. */
const SPELT_IN_WORDS = 1.5;
const TYPO = 7;
const TYPO_IN_PREFIX = 10;
/** `AtomMap.find`, where the manual has only `ORD_MAP.find`. */
const KINDRED_OWNER = 11;

/** The entries of one unqualified name. */
interface Namesakes {
  readonly name: string;
  readonly folded: string;
  readonly bearers: { id: number; owners: readonly string[]; qualifier: string }[];
}

/** `union_with` and `unionWith` are one name to someone who half remembers it. */
function fold(name: string): string {
  return name.toLowerCase().replace(/_(?=.)/g, '');
}

/** `OS.Process.exit` as `OS.Process` and `exit`. No SML name holds a dot. */
export function splitPath(path: string): [qualifier: string, name: string] {
  const dot = path.lastIndexOf('.');
  return [path.slice(0, Math.max(dot, 0)), path.slice(dot + 1)];
}

/** The words of `toUpperASCII` or `ORD_MAP`, in lower case. */
export function wordsOfName(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase());
}

/** Whether `text` is made of the starts of `words`, as `uw` and `uniWi` are of `unionWith`. */
function abbreviates(text: string, words: readonly string[]): boolean {
  let reached = [0];
  for (const word of words) {
    const next = new Set<number>();
    for (const start of reached) {
      for (let n = 0; n < word.length && word[n] === text[start + n]; n++) next.add(start + n + 1);
    }
    if (next.has(text.length)) return true;
    reached = [...next];
  }
  return false;
}

function isSubsequence(text: ArrayLike<string>, within: ArrayLike<string>): boolean {
  let at = 0;
  for (let n = 0; n < within.length; n++) if (within[n] === text[at]) at++;
  return at === text.length;
}

/** One part of a path, as it was typed. */
class NamePattern {
  private readonly folded: string;
  private readonly symbolic: boolean;
  private readonly words: readonly string[];
  private readonly synonyms: readonly string[];

  constructor(private readonly text: string) {
    this.folded = fold(text);
    this.symbolic = !/\w/.test(text);
    this.words = wordsOfName(text);
    this.synonyms = synonymsOf(this.folded);
  }

  cost(name: string, folded = fold(name)): number {
    const typed = this.folded;
    if (typed === '') return PREFIX;
    if (typed === folded) return name === this.text ? 0 : OTHER_CASE;

    // Within a tier, the name with least left over is the likeliest.
    const leftOver = (0.9 * (folded.length - typed.length)) / folded.length;
    const at = folded.indexOf(typed);
    if (at === 0) return PREFIX + leftOver + (name.startsWith(this.text) ? 0 : 0.1);
    if (this.symbolic) return at > 0 ? SUBSTRING + leftOver : Infinity;
    if (at > 0 && this.startsWord(name)) return INNER_WORD + leftOver;
    if (typed[0] === folded[0] && isSubsequence(typed, folded)) {
      if (abbreviates(typed, wordsOfName(name))) return ABBREVIATION + leftOver;
    }
    if (this.synonyms.includes(folded)) return SYNONYM;
    if (at > 0) return typed.length < 3 ? Infinity : SUBSTRING + leftOver;
    if (this.words.length > 1 && isSubsequence(typed, folded)) {
      if (isSubsequence(this.words, wordsOfName(name))) return SOME_WORDS + leftOver / 2;
    }

    const count = slips(typed, folded);
    if (count < Infinity) return TYPO + count + (typed[0] === folded[0] ? 0 : 0.5) + leftOver / 4;
    const mayStart = typed.length > 4 && folded.length > typed.length && typed[0] === folded[0];
    const starts = mayStart && slips(typed, folded.slice(0, typed.length)) === 1;
    return starts ? TYPO_IN_PREFIX + leftOver : Infinity;
  }

  private startsWord(name: string): boolean {
    let rest = '';
    return wordsOfName(name)
      .reverse()
      .some((word) => (rest = word + rest).startsWith(this.folded));
  }
}

/** Prices the paths that `qualifier` may mean. It may leave out their first parts. */
function qualifierCosts(qualifier: string): (owner: string) => number {
  const patterns = qualifier.split('.').map((part) => new NamePattern(part));
  const family = qualifier.replace(/\d+/, '{N}');
  const lastWord = wordsOfName(qualifier).at(-1);
  const known = new Map<string, number>();
  return (owner) => {
    let cost = known.get(owner);
    if (cost === undefined) {
      const parts = owner.split('.');
      const skipped = parts.length - patterns.length;
      cost = skipped < 0 ? Infinity : skipped / 10;
      for (const [at, pattern] of patterns.entries()) {
        if (cost < Infinity) cost += pattern.cost(parts[skipped + at] ?? '');
      }
      if (owner === family) cost = Math.min(cost, OTHER_CASE);
      if (cost === Infinity && lastWord && lastWord === wordsOfName(owner).at(-1))
        cost = KINDRED_OWNER;
      known.set(owner, cost);
    }
    return cost;
  };
}

/** The labels of the records that a type writes out. */
function labelsIn(type: Type): string[] {
  const own = type.kind === 'record' ? type.fields.map(({ label }) => label) : [];
  return [...own, ...partsOf(type).flatMap(labelsIn)];
}

export class NameIndex {
  private readonly byField = new Map<string, number[]>();
  private readonly byName = new Map<string, Namesakes>();
  private readonly byOwner = new Map<string, number[]>();

  add({ kind, name: path, owners, type, linked }: SearchEntry, id: number): void {
    if (kind === 'section') return;
    for (const label of linked && type?.includes('{') ? labelsIn(linked).map(fold) : [])
      addTo(this.byField, label, id);
    const [qualifier, name] = splitPath(path);
    const bearer = { id, owners, qualifier };
    const namesakes = this.byName.get(name);
    if (namesakes) namesakes.bearers.push(bearer);
    else this.byName.set(name, { name, folded: fold(name), bearers: [bearer] });
    for (const owner of owners) addTo(this.byOwner, owner, id);
  }

  find(text: string, matches: Matches): void {
    const words = text.split(' ');
    // `union with` is `unionWith`, and `fifo enq` is `Fifo.enq`.
    const paths = new Set([words.join(''), text.replace(' ', '.').replaceAll(' ', '')]);
    for (const path of paths) this.findPath(path, matches);
    for (const id of this.byOwner.get(text) ?? []) matches.offer(id, MEMBER, text);
    for (const id of this.byField.get(fold(words.join('').replace(/^#/, ''))) ?? [])
      matches.offer(id, FIELD);
    if (words.length > 1) {
      this.findWords(words.map(fold), matches);
      matches.dropFrom(SUBSTRING);
    } else if (matches.least < PREFIX) {
      // A name that exists is no misspelling of another.
      matches.dropFrom(TYPO);
    } else if (matches.least < KINDRED_OWNER && text.includes('.')) {
      matches.dropFrom(KINDRED_OWNER);
    }
  }

  /** Offers the names that have all of `words`, whole and in order. */
  findWords(words: readonly string[], matches: Matches): void {
    for (const { name, folded, bearers } of this.byName.values()) {
      if (!words.every((word) => folded.includes(word))) continue;
      const own = wordsOfName(name);
      if (!isSubsequence(words, own)) continue;
      const cost = SPELT_IN_WORDS + (0.4 * (own.length - words.length)) / own.length;
      for (const { id } of bearers) matches.offer(id, cost);
    }
  }

  private findPath(path: string, matches: Matches): void {
    const [asked, last] = splitPath(path);
    if (asked === '' && last === '') return;
    const pattern = new NamePattern(last);
    const qualifierCost = qualifierCosts(asked);
    for (const { name, folded, bearers } of this.byName.values()) {
      const cost = pattern.cost(name, folded);
      if (cost === Infinity) continue;
      for (const { id, owners, qualifier } of bearers) {
        if (asked === '') matches.offer(id, cost);
        else if (qualifier !== '') matches.offer(id, cost + qualifierCost(qualifier));
        else {
          for (const owner of owners) {
            const preference = owner === owners[0] ? 0 : LATER_OWNER;
            matches.offer(id, cost + qualifierCost(owner) + preference, owner);
          }
        }
      }
    }
  }
}
