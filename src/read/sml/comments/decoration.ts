/** A comment's text without its marks, star columns, rules and margins. */
import type { Token } from '../../../syntax/sml/lexer';
import { isProse } from '../prose/english';
import { fencedIn } from '../prose/fences';
import { expandTabs, indentOf, marginOf, trimLines } from '../prose/lines';

const CONTROL = /[^\P{Cc}\t\n]/gu;

/** The comment's lines in their columns, with spaces for its opening mark. */
function rawLines(text: string, column: number): string[] {
  const opener = /^\(\*(?:\)|!(?!!)|\*+(?!\)))?/.exec(text)?.[0] ?? '';
  let end = text.length;
  if (opener !== '(*)') for (end--; end > opener.length && text[end - 1] === '*';) end--;
  return (' '.repeat(column + opener.length) + text.slice(opener.length, end))
    .replace(CONTROL, ' ')
    .split('\n')
    .map((line) => expandTabs(line).trimEnd());
}

function withoutStars(lines: readonly string[], column: number, text: string): readonly string[] {
  if (lines.length === 1) return lines;
  const [first = '', ...rest] = lines;
  const written = rest.filter(Boolean);
  const starred = written.filter((line) => /^ *\*/.test(line));
  const margin = ' '.repeat(column + 2);
  if (starred.length * 2 <= written.length) {
    const isStray = (line: string): boolean => line.startsWith(`${margin.slice(1)}* `);
    const standsOut = written.every((line) => isStray(line) || indentOf(line) > column + 1);
    return standsOut
      ? lines.map((line) => (isStray(line) ? margin + line.slice(margin.length) : line))
      : lines;
  }
  // Stars that stand under the text are the author's, unless tabs or the closing mark put them there.
  const closer = /\n( *)\*+\)$/.exec(text)?.[1]?.length;
  const isList = first.endsWith(':') || rest[0] === '';
  const isText = (line: string): boolean =>
    /^ *\* +\S/.test(line) &&
    indentOf(line) > column + 2 &&
    (isList || (indentOf(line) !== closer && !text.includes('\t')));
  if (starred.every(isText)) return lines;
  const isBoxed = starred.length > 1 && starred.every((line) => line.endsWith('*'));
  const unboxed = (line: string): string => (isBoxed ? line.replace(/ \*{1,3}$/, '') : line);
  // Tabs of another width may have moved the stars, so the text is measured from them.
  const bare = rest.map((line) => line.replace(/^ *(?:\*+(?= |$)|\*)/, margin));
  return [first, ...bare].map((line) => unboxed(line).trimEnd());
}

function flushLeft(lines: readonly string[]): string[] {
  const first = lines[0] ?? '';
  const rest = lines.slice(1);
  if (rest.length === 0) return first.trim() ? [first.trim()] : [];
  let margin = marginOf(rest);
  if (first && margin > indentOf(first)) {
    const outermost = rest.filter((line) => line && indentOf(line) === margin);
    if (first.endsWith(':') || !outermost.some(isProse)) margin = indentOf(first);
  }
  return trimLines([first.trim(), ...rest.map((line) => line.slice(margin))]);
}

const RULE = /^ *[-=*_#+][-=*_#+ ]{2,}$/;
const HEADING = /^(?:[-=*#]{2,} *|# +|\{\d +)((?:\d+\. )?\p{L}.{0,100}?)(?: *[-=*#]{2,}|\})?$/u;

/** A row of dashes with gaps underlines the columns of a table, and is part of it. */
function isRule(line: string, at: number, lines: readonly string[]): boolean {
  return RULE.test(line) && !(/[-=] {2,}[-=]/.test(line) && lines[at - 1] && lines[at + 1]);
}

/** `tokens` are one comment, or several under one another. A `ruled` one is drawn as a heading. */
export function textOf(
  tokens: readonly Token[],
  column: number,
): { lines: string[]; ruled: boolean } {
  const opening = tokens[0]?.text ?? '';
  const raw =
    tokens.length > 1
      ? tokens.flatMap(({ text }) => rawLines(text, column))
      : rawLines(opening, column);
  const bare = tokens.length > 1 ? raw : withoutStars(raw, column, opening);
  const fenced = fencedIn(bare);
  const lines = flushLeft(
    bare.map((line, at) => (!fenced[at] && isRule(line, at, bare) ? '' : line)),
  );
  const heading = lines.length === 1 ? HEADING.exec(lines[0] ?? '')?.[1] : undefined;
  const hasRule =
    opening.startsWith('(***') || opening.endsWith('**)') || raw.some((line) => RULE.test(line));
  return {
    lines: heading === undefined ? lines : [heading],
    ruled: heading !== undefined || (lines.length === 1 && hasRule),
  };
}
