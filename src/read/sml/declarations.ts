/** Small facts about how something is written in an SML file. */
import type { Source } from '../../diagnostics/source';
import { type Name, plainName } from '../../model/name';
import type { Extent, Identifier } from '../../syntax/sml/syntax';

export function nameIn(source: Source, { text, start, end }: Identifier): Name {
  return plainName(text, { source, start, end });
}

/** Whether a datatype stands on one line. */
export function isCompact(source: Source, { start, end }: Extent): boolean {
  return !source.text.slice(start, end).includes('\n');
}
