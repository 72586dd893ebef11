/** Tags, such as `@param` and `@raise`. */
import type { Block, Inline } from '../../../model/text';
import { text } from '../../markdown/inlines';
import { fencedIn } from './fences';
import { indentOf } from './lines';
import { readItem } from './lists';
import { codeSpan } from './names';
import type { LineReader } from './reader';

export const TAG = /^@([a-z]+)(?: +|$)/;
const TAG_LABELS = new Map([
  ['return', 'Returns'],
  ['raise', 'Raises'],
  ['throws', 'Raises'],
  ['exception', 'Raises'],
  ['params', 'Parameters'],
]);

const KNOWN = '@(?:params?|returns?|raises?|throws|exception|see|deprecated|since)(?= |$)';
const IN_A_LINE = new RegExp(`(?<=[.!?)] {1,4})(?=${KNOWN})`);
const SLIPPED = new RegExp(`^ {1,3}(?=${KNOWN})`);

/** With each tag that we know at the start of a line, though it was written after a sentence. */
export function withTagsApart(lines: readonly string[]): readonly string[] {
  if (!lines.some((line) => line.includes('@'))) return lines;
  const fenced = fencedIn(lines);
  return lines.flatMap((line, at) =>
    fenced[at] || indentOf(line) > 3
      ? line
      : line
          .replace(SLIPPED, '')
          .split(IN_A_LINE)
          .map((part) => part.trimEnd()),
  );
}

/** SMLDoc's `@params x y` names the arguments, in a sample use that lacks only its function. */
export function takeParameters(lines: readonly string[]): {
  parameters?: string;
  lines: readonly string[];
} {
  const at = lines.findIndex((line) => /^@params +\S/.test(line));
  if (at < 0) return { lines };
  // Any more are slips for `@param`.
  const rest = lines.toSpliced(at, 1).map((line) => line.replace(/^@params /, '@param '));
  return { parameters: lines[at]?.replace(/^@params +/, ''), lines: rest };
}

/** `@param x ...`, `@return ...` and their kin. */
export function readTags(reader: LineReader): Block[] {
  const marks: Block[] = [];
  const items: { label: string; term: Inline[]; body: Block[] }[] = [];
  for (let mark; (mark = TAG.exec(reader.line));) {
    const [whole, tag = ''] = mark;
    const label = TAG_LABELS.get(tag) ?? tag.charAt(0).toUpperCase() + tag.slice(1);
    const [named, name] =
      tag === 'param' ? (/^(\S+) */.exec(reader.line.slice(whole.length)) ?? []) : [];
    const rest = reader.line.slice(whole.length + (named?.length ?? 0));
    const term = [name ? codeSpan(name, reader.context) : text(label)];
    const goesOn = (line: string): boolean =>
      !TAG.test(line) && (indentOf(line) > 0 || !!reader.peek(-1));
    const isRaise = label === 'Raises';
    // The first word is an exception whatever follows it.
    const first = isRaise ? rest.replace(/^[A-Z]\w*(?:\.\w+)*(?=[ :,]|$)/, '`$&`') : rest;
    const body = readItem(reader, first, goesOn);
    const above = items.at(-1);
    if (tag === 'deprecated' || (tag === 'since' && body.length > 0))
      marks.push({ kind: 'note', note: tag, systems: [], body });
    else if (isRaise && above?.label === label) for (const block of body) above.body.push(block);
    else items.push({ label, term, body });
  }
  const terms = items.map(({ term, body }) => ({ term, body }));
  return terms.length > 0 ? [{ kind: 'definitions', items: terms }, ...marks] : marks;
}
