/** Small facts about how something is written in an SML file. */
import type { Source } from '../../diagnostics/source';
import { type Name, smlName } from '../../model/name';
import type { Extent, Identifier } from '../../syntax/sml/syntax';

export function nameIn(source: Source, { text, start, end }: Identifier): Name {
  return smlName(text, { source, start, end });
}

/** Whether a datatype stands on one line. */
export function isCompact(source: Source, { start, end }: Extent): boolean {
  return !source.text.slice(start, end).includes('\n');
}
