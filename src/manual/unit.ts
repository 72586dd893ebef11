/**
 * All that the info files know of one source. What the original tools do not record is optional
 * here, so that their files give units too. See docs/info-format.md.
 */
import type { PackageOf } from '../model/document';
import type { Source } from '../diagnostics/source';
import type { Definition, Named } from '../model/definition';
import type { Formula } from '../model/math';
import type { Entry, Topic } from './entry';

export interface Unit {
  readonly path: string;
  /** Titles, labels and tags are spellings: see `Name`. No title: `@FILES` does not list it. */
  readonly title?: string;
  /** It has headings and inclusions, but no text. */
  readonly empty: boolean;
  readonly items: readonly Item[];
  readonly tags: readonly string[];
  readonly labels: readonly Label[];
  /** With no types, which no other page shows. */
  readonly definitions: readonly Definition[];
  /** Signatures that an original info file names as used, and that nothing else in it names. */
  readonly uses?: readonly Named[];
  /** Absent from a unit that the original tools made. */
  readonly details?: Details;
  /** Read on demand: pages need none of it. */
  readonly text?: () => UnitText;
  /** Only in a unit made in this run: lets a message show the line. */
  readonly source?: Source;
  /** Likewise. */
  readonly package?: PackageOf;
}

interface Details {
  readonly summary: string;
  /** The nonterminals whose productions it holds. */
  readonly productions: readonly string[];
  readonly hasTopics: boolean;
  /** The `VERID` of its `VERSION`. */
  readonly version?: string;
}

export interface UnitText {
  /** Those of the unit, with their types. */
  readonly definitions: readonly Definition[];
  readonly entries: readonly UnitEntry[];
  readonly topics: readonly Omit<Topic, 'page'>[];
  /** Where each definition, label and tag is, by `placeKey`. */
  readonly places: readonly (readonly [key: string, line: number, column: number])[];
}

export interface UnitEntry extends Omit<Entry, 'page'> {
  /** The signature that specifies it: structures elsewhere may have that signature, and so own it. */
  readonly signature?: string;
  /** The substructures between that signature and the member, each with a dot before it. */
  readonly within?: string;
}

/** Tells a member's entry from the others of its unit. That of a signature may be anchored as a structure's. */
export function entryKey({
  kind,
  name,
  anchor,
  signature,
  within = '',
}: Omit<UnitEntry, 'owners'>): string {
  return signature === undefined ? anchor : `${signature}${within} ${kind} ${name}`;
}

export function placeKey(kind: Definition['kind'] | 'label' | 'tag', name: string): string {
  return `${kind} ${name}`;
}

/** A heading's text, with its code and its formulas told apart. */
export interface Run {
  readonly text: string;
  readonly code?: boolean;
  readonly formula?: Formula;
}

export interface HeadingItem {
  readonly kind: 'section' | 'interface';
  readonly title: string;
  readonly label?: string;
  readonly runs?: readonly Run[];
  /** `NOTOC`. */
  readonly hidden?: boolean;
  readonly items: readonly Item[];
}

export type Item =
  | HeadingItem
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'figure' | 'table'; readonly name: string };

export interface Label {
  readonly name: string;
  readonly kind?: 'section' | 'interface' | 'table' | 'figure' | 'code';
  /** For a float: how many of its source's inclusions come before it. */
  readonly after?: number;
}

/** Made here, so that the closure keeps nothing else alive. */
export function constantly(text: UnitText): () => UnitText {
  return () => text;
}

export type UnitNames = Omit<Unit, 'text' | 'source' | 'uses'>;

export function namesOf(unit: Unit): UnitNames {
  const { path, title, empty, items, tags, labels, definitions, details } = unit;
  return { path, title, empty, items, tags, labels, definitions, details };
}

/** All that a source's page can show of other sources. While it stays the same, so do they. */
export function printSharedView(units: readonly Unit[]): string {
  return units.map((unit) => `${JSON.stringify(namesOf(unit))}\n`).join('');
}
