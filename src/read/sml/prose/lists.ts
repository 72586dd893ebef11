/** Bulleted and numbered lists, and lists of terms. */
import { type Block, numbering } from '../../../model/text';
import { dedent, indentOf } from './lines';
import { codeSpan, isKnown } from './names';
import type { LineReader } from './reader';

export const ITEM = /^( *)([-*+•]|\d{1,2}[.)]|\(\d{1,2}\)) +(?=\S)(?!-- )/;
const TERM = /^( *)(\S{1,30})(?: +(?:--?|:) +|: +| {3,})(?=\S)/;
const LABEL =
  /^(?:[A-Z]{4,}|Notes?|Warning|Examples?|Requires|Ensures|Returns|Raises|Complexity|Invariant|P(?:re|ost)(?:-?conditions?)?):/;

/** A word such as `Requires:`, which starts a paragraph even with no blank line above. */
export function labelAt({ line, context }: LineReader): string | undefined {
  const label = LABEL.exec(line)?.[0];
  return label && !isKnown(label.slice(0, -1), context) ? label : undefined;
}

/** What follows a mark: `first`, which is the rest of its line, and the lines that hang under it. */
export function readItem(
  reader: LineReader,
  first: string,
  belongs: (line: string) => boolean,
): Block[] {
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
