import type { Section } from './page';

/** One work that a `CITE` can name, in plain Unicode text. */
export interface Work {
  /** What the text shows in brackets: "Okasaki 1998". */
  readonly label: string;
  readonly authors: string;
  readonly title: string;
  /** Where and when it appeared. */
  readonly details: string;
  readonly url?: string;
}

/** Works by their BibTeX keys. */
export interface Bibliography extends Pick<ReadonlyMap<string, Work>, 'get' | 'keys'> {
  /** A file could not be read, so a key that is not found may still be right. */
  readonly partial?: boolean;
}

export const REFERENCES_ANCHOR = 'section:references';

/** Whether this is the list of the works that a page cites. */
export function isReferences({ role, anchors: [anchor] }: Section): boolean {
  return role === 'rubric' && anchor?.replace(/-\d+$/, '') === REFERENCES_ANCHOR;
}
