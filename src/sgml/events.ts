/** A document as a sequence, with all that the tree leaves out. For printing it again. */
import type { Entity } from './dtd';
import type { Data, Element } from './tree';

export type Event =
  | { readonly kind: 'start' | 'end'; readonly element: Element }
  /** `entity` is the data entity that supplied it, if one did. */
  | { readonly kind: 'data'; readonly data: Data; readonly entity?: Entity }
  /** Around what an entity with markup supplied. */
  | { readonly kind: 'enter' | 'leave'; readonly entity: Entity }
  /** An ignored marked section is given as a comment. */
  | { readonly kind: 'comment' | 'instruction'; readonly text: string }
  /** `subset` is the text between the brackets. */
  | { readonly kind: 'doctype'; readonly subset: string };

export type Listener = (event: Event) => void;
