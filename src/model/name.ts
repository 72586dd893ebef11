import type { Span } from '../diagnostics/source';

/** An identifier or a title, which info files and anchors spell with its entities kept. */
export interface Name {
  /** As readers see it: `<<`. */
  readonly text: string;
  /** As an info file has it: `\|@LT\|\|@LT\|`. */
  readonly spelling: string;
  readonly span: Span;
}

/** A name that was written with no entity. */
export function plainName(text: string, span: Span): Name {
  return { text, spelling: text.replaceAll('\\', '\\\\'), span };
}
