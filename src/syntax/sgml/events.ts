/** A document as a sequence, with all that the tree leaves out. For printing it again. */
import type { Entity } from './dtd';
import type { Data, Element } from './tree';

/** The text of an `ignored` marked section includes its brackets. */
export interface Aside {
  readonly kind: 'comment' | 'instruction' | 'ignored';
  readonly text: string;
}

export type Event =
  | Aside
  | { readonly kind: 'start' | 'end'; readonly element: Element; readonly implied: boolean }
  /** `entity` is the data entity that supplied it, if one did. */
  | { readonly kind: 'data'; readonly data: Data; readonly entity?: Entity }
  /** Around what an entity with markup supplied. */
  | { readonly kind: 'enter' | 'leave'; readonly entity: Entity }
  /** Around the comments of the internal subset. `text` is all that is between its brackets. */
  | { readonly kind: 'doctype' }
  | { readonly kind: 'subset'; readonly text: string };

export type Listener = (event: Event) => void;
