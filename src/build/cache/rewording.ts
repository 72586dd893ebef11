/** The commonest edit changes only what descriptions say, which leaves most of the indexes as they were. */
import { printOwn } from '../../formats/info/own-data';
import type { Unit } from '../../manual/unit';

/** All that the site-wide files take from a unit's text, but for its words. */
function shapeOf(unit: Unit): string | undefined {
  const text = unit.text?.();
  const entries = text?.entries.map((entry) => ({ ...entry, summary: undefined, text: undefined }));
  return text && entries && printOwn({ ...text, entries, places: [] });
}

/** The words that the index pages and the contents show. */
function summariesOf(unit: Unit): string {
  const modules = unit
    .text?.()
    .entries.filter(({ kind }) => ['signature', 'structure', 'functor'].includes(kind));
  return JSON.stringify([unit.details?.summary, modules?.map(({ summary }) => summary)]);
}

/** How two readings of a page differ, given that other pages see the same names in both. */
export function changeBetween(old: Unit | undefined, now: Unit): 'words' | 'summaries' | 'more' {
  if (!old || shapeOf(old) !== shapeOf(now)) return 'more';
  return summariesOf(old) === summariesOf(now) ? 'words' : 'summaries';
}
