/**
 * The file in which a site keeps its entries. It is a script, since a page opened from `file://`
 * may load nothing else. It holds no derived tables: the browser makes those when it needs them.
 */
import type { SearchEntry, EntryKind, LinkedType } from '../manual/entry';
import { type TypeRow, TypeTable, unpackTypes } from './index-types';

/** At the root of the site. */
export const SEARCH_INDEX_FILE = 'search-index.js';

/** The global variable that the script sets to a `PackedIndex`. */
export const SEARCH_INDEX_VARIABLE = 'mldocSearchIndex';

const KINDS: readonly EntryKind[] = [
  'value',
  'type',
  'constructor',
  'exception',
  'structure',
  'signature',
  'functor',
  'section',
];

/** Stands for the same field of the row before. */
const DITTO = 0;
/** A text of this length is kept once: later, its number among those stands for it, from 1. */
const LONG = 16;
type Field = string | number;

/** What few entries have. */
interface Rare extends Pick<SearchEntry, 'deprecated' | 'since' | 'isWhole'> {
  readonly variants?: (readonly [owner: string, type: number])[];
}

/** An anchor is kept as what precedes the name and what follows it, or whole, with `null`. */
type Row = [
  kind: number,
  name: string,
  beforeName: Field,
  afterName: Field | null,
  type: Field,
  summary: Field,
  text: Field,
  linked: number,
  rare?: Rare,
];

/** Neighbouring entries with the same page and owners. */
type Run = [page: string, owners: readonly string[], rows: Row[], uses: number];

export type PackedIndex = readonly [runs: readonly Run[], types: readonly TypeRow[]];

function sameOwners(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((owner, at) => owner === b[at]));
}

function pack(entries: readonly SearchEntry[]): PackedIndex {
  const runs: Run[] = [];
  const table = new TypeTable();
  const last: string[] = [];
  const numbers = new Map<string, number>();
  const field = (column: number, value = ''): Field => {
    if (last[column] === value) return DITTO;
    last[column] = value;
    const number = numbers.get(value);
    if (!number && value.length >= LONG) numbers.set(value, numbers.size + 1);
    return number ?? value;
  };
  for (const entry of entries) {
    const { kind, name, owners, page, anchor, type, summary, text, variants, uses = 0 } = entry;
    let run = runs.at(-1);
    if (run?.[0] !== page || run[3] !== uses || !sameOwners(run[1], owners))
      runs.push((run = [page, owners, [], uses]));
    const at = anchor.lastIndexOf(name);
    const row: Row = [
      KINDS.indexOf(kind),
      name,
      field(0, at < 0 ? anchor : anchor.slice(0, at)),
      at < 0 ? null : field(1, anchor.slice(at + name.length)),
      field(2, type),
      field(3, summary),
      field(4, text),
      table.numberOf(entry.linked),
    ];
    const { deprecated, since, isWhole } = entry;
    if (variants || since || isWhole || deprecated !== undefined) {
      const numbered = variants?.map(([owner, type]) => [owner, table.numberOf(type)] as const);
      row[8] = { variants: numbered, deprecated, since, isWhole };
    }
    run[2].push(row);
  }
  return [runs, table.rows];
}

export function unpackSearchIndex([runs, typeRows]: PackedIndex): SearchEntry[] {
  const types = unpackTypes(typeRows);
  const entries: SearchEntry[] = [];
  const last: string[] = [];
  const long: string[] = [];
  const field = (column: number, value: Field): string => {
    if (value === DITTO) return last[column] ?? '';
    if (typeof value === 'string' && value.length >= LONG) long.push(value);
    return (last[column] = typeof value === 'string' ? value : (long[value - 1] ?? ''));
  };
  for (const [page, owners, rows, uses] of runs) {
    for (const [kind, name, beforeName, afterName, type, summary, text, linked, rare] of rows) {
      entries.push({
        ...rare,
        kind: KINDS[kind] ?? 'value',
        name,
        owners,
        page,
        anchor: field(0, beforeName) + (afterName === null ? '' : name + field(1, afterName)),
        type: field(2, type) || undefined,
        summary: field(3, summary) || undefined,
        text: field(4, text) || undefined,
        linked: types[linked],
        variants: rare?.variants?.map(([owner, type]) => [owner, types[type] as LinkedType]),
        uses: uses || undefined,
      });
    }
  }
  return entries;
}

/** The script. It has no `<`, and is ASCII, so it reads the same whatever encoding a server claims. */
export function printSearchIndex(entries: readonly SearchEntry[]): string {
  const data = JSON.stringify(pack(entries)).replace(
    /[<\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `globalThis.${SEARCH_INDEX_VARIABLE} = ${data};\n`;
}
