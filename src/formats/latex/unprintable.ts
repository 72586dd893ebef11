/** Finds the characters that could not be printed in their source, since a page has no positions. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import { unprintableCharacter } from './messages';

/** A page in a script that the fonts lack would otherwise bury every other message. */
const MOST_WARNINGS = 10;

const COMMENT_OR_CHARACTER = /<!--[^]*?(?:-->|$)|&#(\d+|x[\da-f]+);?|[^\n -~]/giu;

/** Warns at the first use of each character. Those that stand together share a warning. */
export function reportUnprintable(
  characters: ReadonlySet<string>,
  source: Source,
  report: Report,
): void {
  if (characters.size === 0) return;
  const unseen = new Set(characters);
  const runs: { character: string; start: number; end: number; others: number }[] = [];
  for (const { 0: text, 1: number, index } of source.text.matchAll(COMMENT_OR_CHARACTER)) {
    const character = number
      ? String.fromCodePoint(Math.min(Number(`0${number}`), 0x10ffff))
      : text;
    if (!characters.has(character)) continue;
    const isNew = unseen.delete(character);
    const last = runs.at(-1);
    if (last?.end === index) last.end += text.length;
    else if (isNew && runs.length < MOST_WARNINGS) {
      runs.push({ character, start: index, end: index + text.length, others: 0 });
      continue;
    }
    if (last && isNew) last.others++;
  }
  for (const { character, start, end, others } of runs) {
    report(unprintableCharacter({ source, start, end }, character, others));
  }
  // These came from elsewhere: an entity, the bibliography or another page's heading.
  const [first] = unseen;
  if (first !== undefined)
    report(unprintableCharacter({ file: source.name }, first, unseen.size - 1));
}
