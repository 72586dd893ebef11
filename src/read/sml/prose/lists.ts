/** Bulleted and numbered lists, lists of terms, and `@param` tags. */
import { type Block, type Inline, numbering } from '../../../model/text';
import { dedent, indentOf } from './lines';
import { codeSpan, isKnown, text } from './names';
import type { LineReader } from './reader';

export const ITEM = /^( *)([-*+•]|\d{1,2}[.)]|\(\d{1,2}\)) +(?=\S)(?!-- )/;
export const TAG = /^@([a-z]+)(?: +|$)/;
const TERM = /^( *)(\S{1,30})(?: +(?:--?|:) +|: +| {3,})(?=\S)/;
const LABEL =
  /^(?:[A-Z]{4,}|Notes?|Warning|Examples?|Requires|Ensures|Returns|Raises|Complexity|Invariant|P(?:re|ost)(?:-?conditions?)?):/;
const TAG_LABELS = new Map([
  ['return', 'Returns'],
  ['raise', 'Raises'],
  ['throws', 'Raises'],
  ['exception', 'Raises'],
  ['params', 'Parameters'],
]);

/** A word such as `Requires:`, which starts a paragraph even with no blank line above. */
export function labelAt({ line, context }: LineReader): string | undefined {
  const label = LABEL.exec(line)?.[0];
  return label && !isKnown(label.slice(0, -1), context) ? label : undefined;
}

/** What follows a mark: `first`, which is the rest of its line, and the lines that hang under it. */
function readItem(reader: LineReader, first: string, belongs: (line: string) => boolean): Block[] {
  reader.at++;
  const rest = reader.take((line) => line === '' || belongs(line));
  return reader.inner([first, ...(rest[0] === '' ? [''] : []), ...dedent(rest)]);
}

export function readList(reader: LineReader): Block {
  const indent = indentOf(reader.line);
  const isOrdered = (line: string): boolean => /\d/.test(ITEM.exec(line)?.[2] ?? '');
  const ordered = isOrdered(reader.line);
  const goesOn = (line: string): boolean =>
    indentOf(line) > indent ||
    (!ITEM.test(line) && /^ *[a-z]/.test(line) && indentOf(line) === indent && !!reader.peek(-1));
  const items: Block[][] = [];
  const numbers: number[] = [];
  for (let mark; (mark = ITEM.exec(reader.line)) && isOrdered(reader.line) === ordered;) {
    if (ordered) numbers.push(Number(/\d+/.exec(mark[0])));
    items.push(readItem(reader, reader.line.slice(mark[0].length), goesOn));
  }
  return { kind: 'list', ordered, items, ...numbering(numbers) };
}

/** Two or more lines such as `width -- the number of columns`. */
export function atTerms(reader: LineReader): boolean {
  const { line, lines, at } = reader;
  const [mark, margin = '', term = ''] = TERM.exec(line) ?? [];
  const isUnderlined = /^[-= ]+$/.test(reader.peek(1));
  if (!mark || isUnderlined || labelAt(reader)) return false;
  if (/^(?:val|fun|[A-Z][a-z]+:?|[|=]>?)$/.test(term) || /->|=>| = /.test(line)) return false;
  const next = lines.slice(at + 1, at + 8).find((each) => indentOf(each) <= margin.length);
  return (
    TERM.exec(next ?? '')?.[1] === margin &&
    /[a-z]{2} [a-z]|^(?:a )?[a-z]+\.?$/i.test(line.slice(mark.length))
  );
}

export function readTerms(reader: LineReader): Block {
  const indent = indentOf(reader.line);
  const items = [];
  for (let mark; (mark = TERM.exec(reader.line)) && indentOf(reader.line) === indent;) {
    const term = [codeSpan((mark[2] ?? '').replace(/^`(.+)`$/, '$1'), reader.context)];
    const first = reader.line.slice(mark[0].length);
    items.push({ term, body: readItem(reader, first, (line) => indentOf(line) > indent) });
  }
  return { kind: 'definitions', items };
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
