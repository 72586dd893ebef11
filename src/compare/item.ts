/** One thing that a flattened module specifies. */
import type { Place } from '../diagnostics/diagnostic';
import type { Type } from '../syntax/sml/type';
import type { Resolver } from './scope';

/** A type as its author wrote it, and what its names meant there. */
export interface Written {
  readonly type: Type;
  readonly resolve: Resolver;
}

/** A named signature whose members stand under a prefix. */
export interface Use {
  readonly signature: string;
  readonly prefix: string;
}

interface Common {
  /** The root of its module, then its substructures, each with a dot after it. */
  readonly prefix: string;
  readonly name: string;
  readonly place: Place;
  /** The named signatures through which it came, the outermost first. */
  readonly uses: readonly Use[];
}

export interface TypeItem extends Common {
  readonly kind: 'type';
  readonly form: 'type' | 'eqtype' | 'datatype';
  /** A replication has those of its original. */
  readonly parameters?: readonly string[];
  readonly definition?: Written;
  /** A `where` clause gave the definition. */
  readonly realised?: boolean;
  /** Absent too from a replication whose original is unknown. */
  readonly constructors?: readonly Item[];
}

/** These three share one name space. */
export type ValueItem = Common &
  (
    | { readonly kind: 'value'; readonly written: Written }
    | { readonly kind: 'exception'; readonly argument?: Written }
    | {
        readonly kind: 'constructor';
        readonly argument?: Written;
        readonly result: Written;
        readonly datatype: string;
      }
  );

export interface SharingItem extends Common {
  readonly kind: 'sharing';
  readonly of: 'types' | 'structures';
  readonly names: readonly string[];
  readonly resolve: Resolver;
}

export type Item =
  | TypeItem
  | ValueItem
  | SharingItem
  | (Common & { readonly kind: 'structure'; readonly signature?: string })
  /** A signature that neither side defines. Its name is all there is to compare. */
  | (Common & { readonly kind: 'include' });

export function isValue(item: Item): item is ValueItem {
  return item.kind === 'value' || item.kind === 'exception' || item.kind === 'constructor';
}

/** The same on both sides for items that are to be compared. */
export function itemKey(item: Item, prefix = item.prefix): string {
  return `${isValue(item) ? 'value' : item.kind} ${prefix}${item.name}`;
}

export function applied(name: string, parameters: readonly string[]): Type {
  const variables = parameters.map((each): Type => ({ kind: 'variable', name: each }));
  return { kind: 'constructor', name, arguments: variables };
}

/** `a.`, `a.b.` and so on, from a prefix. */
export function prefixesOf(prefix: string): string[] {
  return Array.from(prefix.matchAll(/\./g), ({ index }) => prefix.slice(0, index + 1));
}
