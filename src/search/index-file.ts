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

function fieldPacker(): (column: number, value?: string) => Field {
  const last: string[] = [];
  const numbers = new Map<string, number>();
  return (column, value = ''): Field => {
    if (last[column] === value) return DITTO;
    last[column] = value;
    const number = numbers.get(value);
    if (!number && value.length >= LONG) numbers.set(value, numbers.size + 1);
    return number ?? value;
  };
}

function fieldUnpacker(): (column: number, value: Field) => string {
  const last: string[] = [];
  const long: string[] = [];
  return (column, value): string => {
    if (value === DITTO) return last[column] ?? '';
    if (typeof value === 'string' && value.length >= LONG) long.push(value);
    return (last[column] = typeof value === 'string' ? value : (long[value - 1] ?? ''));
  };
}

function pack(entries: readonly SearchEntry[]): PackedIndex {
  const runs: Run[] = [];
  const table = new TypeTable();
  const field = fieldPacker();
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
  const field = fieldUnpacker();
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
function printPacked(index: PackedIndex): string {
  const data = JSON.stringify(index).replace(
    /[<\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `globalThis.${SEARCH_INDEX_VARIABLE} = ${data};\n`;
}

export function printSearchIndex(entries: readonly SearchEntry[]): string {
  return printPacked(pack(entries));
}

/** A script that `printSearchIndex` made, with other words for the first entries of some pages. */
export function rewordSearchIndex(
  script: string,
  words: ReadonlyMap<string, readonly Pick<SearchEntry, 'summary' | 'text'>[]>,
): string {
  const index = JSON.parse(
    script.slice(script.indexOf('['), script.lastIndexOf(';')),
  ) as PackedIndex;
  const [unpacked, packed] = [fieldUnpacker(), fieldPacker()];
  const left = new Map([...words].map(([page, entries]) => [page, entries.values()]));
  for (const [page, , rows] of index[0]) {
    for (const row of rows) {
      const entry = left.get(page)?.next().value;
      row[2] = packed(0, unpacked(0, row[2]));
      if (row[3] !== null) row[3] = packed(1, unpacked(1, row[3]));
      row[4] = packed(2, unpacked(2, row[4]));
      const [summary, text] = [unpacked(3, row[5]), unpacked(4, row[6])];
      row[5] = packed(3, entry ? entry.summary : summary);
      row[6] = packed(4, entry ? entry.text : text);
    }
  }
  return printPacked(index);
}
