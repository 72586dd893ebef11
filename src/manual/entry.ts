/** What indexes and search know of a manual: all of it comes from the info files. */
import type { Marks } from '../model/marks';

export type EntryKind =
  | 'signature'
  | 'structure'
  | 'functor'
  | 'type'
  | 'constructor'
  | 'exception'
  | 'value'
  | 'section';

/** A module, a member or a section. Info files made by the original tools give names alone. */
export interface Entry extends Marks {
  readonly kind: EntryKind;
  /** `enqueue`, `Fifo`, or a section's heading. */
  readonly name: string;
  /**
   * The paths that qualify a member, the one to show first: `Fifo`, `FIFO`; or `ORD_MAP`,
   * `IntBinaryMap`, `IntListMap`. Empty for top-level modules and for sections.
   */
  readonly owners: readonly string[];
  readonly page: string;
  readonly anchor: string;
  /**
   * On one line. For a value, constructor or exception, its SML type (`'a -> 'a option`,
   * `string -> exn`); for a type, its specification (`type 'a fifo`); for a structure or functor,
   * the name of its signature.
   */
  readonly type?: string;
  /** The first sentence of its description. */
  readonly summary?: string;
  /** The rest of its description, as plain text. */
  readonly text?: string;
  /** A structure or functor whose own page has the members that it gains. */
  readonly isWhole?: boolean;
}

/** A type as written, in which each abbreviation has what it stands for. Equal ones are one object. */
export type LinkedType =
  | { readonly kind: 'variable'; readonly name: string }
  | {
      readonly kind: 'constructor';
      readonly name: string;
      readonly arguments: readonly LinkedType[];
      readonly meaning?: LinkedType;
    }
  | { readonly kind: 'tuple'; readonly items: readonly LinkedType[] }
  | {
      readonly kind: 'record';
      readonly fields: readonly { readonly label: string; readonly type: LinkedType }[];
    }
  | { readonly kind: 'function'; readonly from: LinkedType; readonly to: LinkedType };

/** An entry with what only search needs. Its owners include all that gain it. */
export interface SearchEntry extends Entry {
  /** A value's type, or what a type stands for. */
  readonly linked?: LinkedType;
  /** Its type in the structures whose equations say more of it. */
  readonly variants?: readonly (readonly [owner: string, type: LinkedType])[];
  /** How many of the manual's modules use the types of its most used owner. */
  readonly uses?: number;
}

/** One `INDEX` mark, or one `IDREF`. */
export interface Topic {
  /** Unless it is the topic index. */
  readonly index?: 'id' | 'raises';
  /** The entry, then its sub-entries: what to sort by, and what to show. */
  readonly levels: readonly { readonly key: string; readonly view: string }[];
  readonly see?: string;
  readonly page: string;
  readonly anchor: string;
  /** The heading under which the mark stands. */
  readonly section: string;
  /** It stands in a `QUESTION`, which a site may leave out. */
  readonly inQuestion?: boolean;
}
