/** A file's comments as text: without their marks, star columns, rules and margins. */
import { lineAt, type Source, type Span } from '../../../diagnostics/source';
import type { Token } from '../../../syntax/sml/lexer';
import type { Extent } from '../../../syntax/sml/syntax';
import { isProse } from '../prose/english';
import { expandTabs, indentOf, marginOf, trimLines } from '../prose/lines';
import { isDirective, isDisabledCode, isEndLabel } from './noise';

/** One comment, or several of one line each that stand under one another. */
export interface Remark extends Span {
  readonly lines: readonly string[];
  /** It opens with `(**` or `(*!`. */
  readonly marked: boolean;
  /** It is drawn as a heading: `(*** Maps ***)`, `(* -- Maps -- *)` or `(** {1 Maps} *)`. */
  readonly ruled: boolean;
  /** It follows code on its line. */
  readonly trailing: boolean;
  readonly column: number;
}

/** Beyond this, columns are not lined up by eye, and measuring them would not be linear. */
const WIDEST = 200;

export function columnOf(source: Source, offset: number): number {
  const { start } = lineAt(source, offset);
  return offset - start > WIDEST ? WIDEST : expandTabs(source.text.slice(start, offset)).length;
}

function textBefore(source: Source, offset: number): string {
  const start = Math.max(lineAt(source, offset).start, offset - WIDEST);
  return source.text.slice(start, offset).trimEnd();
}

/** The comment's lines in their columns, with spaces for its opening mark. */
function rawLines(text: string, column: number): string[] {
  const opener = /^\(\*(?:\)|!|\*+(?!\)))?/.exec(text)?.[0] ?? '';
  let end = text.length;
  if (opener !== '(*)') for (end--; end > opener.length && text[end - 1] === '*';) end--;
  return (' '.repeat(column + opener.length) + text.slice(opener.length, end))
    .replace(/(?![\t\n])\p{Cc}/gu, ' ')
    .split('\n')
    .map((line) => expandTabs(line).trimEnd());
}

function withoutStars(lines: readonly string[], column: number): readonly string[] {
  const [first = '', ...rest] = lines;
  const written = rest.filter(Boolean);
  const starred = written.filter((line) => /^ *\*/.test(line));
  if (starred.length * 2 <= written.length) return lines;
  // Stars that stand under the text, not under the comment's mark, are those of a list.
  const areBullets =
    starred.every((line) => /^ *\* +\S/.test(line) && indentOf(line) > column + 2) &&
    (first.endsWith(':') || rest[0] === '');
  if (areBullets) return lines;
  const isBoxed = starred.length > 1 && starred.every((line) => line.endsWith('*'));
  const unboxed = (line: string): string => (isBoxed ? line.replace(/ \*{1,3}$/, '') : line);
  // Tabs of another width may have moved the stars, so the text is measured from them.
  const margin = ' '.repeat(column + 2);
  const bare = rest.map((line) => line.replace(/^ *(?:\*+(?= |$)|\*)/, margin));
  return [first, ...bare].map((line) => unboxed(line).trimEnd());
}

function flushLeft([first = '', ...rest]: readonly string[]): string[] {
  let margin = marginOf(rest);
  if (first && margin > indentOf(first)) {
    const outermost = rest.filter((line) => line && indentOf(line) === margin);
    if (first.endsWith(':') || !outermost.some(isProse)) margin = indentOf(first);
  }
  return trimLines([first.trim(), ...rest.map((line) => line.slice(margin))]);
}

const RULE = /^ *[-=*_#+][-=*_#+ ]{2,}$/;
const HEADING = /^(?:[-=*#]{2,} *|# +|\{\d +)(\p{L}.{0,100}?)(?: *[-=*#]{2,}|\})?$/u;

/** A row of dashes with gaps underlines the columns of a table, and is part of it. */
function isRule(line: string, at: number, lines: readonly string[]): boolean {
  const underlines = /[-=] {2,}[-=]/.test(line) && !!lines[at - 1] && !!lines[at + 1];
  return RULE.test(line) && !underlines;
}

function remarkOf(source: Source, tokens: readonly Token[], { start, end }: Extent): Remark {
  const column = columnOf(source, start);
  const opening = tokens[0]?.text ?? '';
  const raw = tokens.flatMap(({ text }) => rawLines(text, column));
  const bare = tokens.length > 1 ? raw : withoutStars(raw, column);
  const lines = flushLeft(bare.map((line, at) => (isRule(line, at, bare) ? '' : line)));
  const heading = lines.length === 1 ? HEADING.exec(lines[0] ?? '')?.[1] : undefined;
  const hasRule =
    opening.startsWith('(***') || opening.endsWith('**)') || raw.some((line) => RULE.test(line));
  return {
    source,
    start,
    end,
    lines: heading === undefined ? lines : [heading],
    marked: /^\(\*(?:!|\*(?!\*))/.test(opening),
    ruled: heading !== undefined || (lines.length === 1 && hasRule),
    trailing: textBefore(source, start) !== '',
    column,
  };
}

function isNoise({ source, start, lines }: Remark): boolean {
  const text = lines.join(' ');
  if (isDirective(text) || isDisabledCode(lines)) return true;
  return /\bend\)?;?$/.test(textBefore(source, start)) && isEndLabel(text);
}

function continues(source: Source, above: Token, below: Token): boolean {
  return (
    !above.text.includes('\n') &&
    !below.text.includes('\n') &&
    /^[ \t]*\n[ \t]*$/.test(source.text.slice(above.end, below.start)) &&
    columnOf(source, above.start) === columnOf(source, below.start) &&
    // A heading over a description is two remarks.
    !/^\(\*(?:\*\*+|[*!]? ?(?:[-=]{2,}|#+ |\{\d )) *\p{L}/u.test(above.text) &&
    !(/^\(\*[*!] /.test(below.text) && !/^\(\*[*!] /.test(above.text))
  );
}

export class Remarks {
  private constructor(private readonly all: Remark[]) {}

  static of(source: Source, comments: readonly Token[]): Remarks {
    const runs: Token[][] = [];
    for (const comment of comments) {
      const run = runs.at(-1);
      const above = run?.at(-1);
      const joins = above !== undefined && continues(source, above, comment);
      // Indented code under a line of prose is an example.
      const isExample = joins && /^\(\*[*!]? {3}/.test(comment.text);
      if (!isExample && isNoise(remarkOf(source, [comment], comment))) continue;
      if (joins) run?.push(comment);
      else runs.push([comment]);
    }
    const all = runs
      .map((run) => remarkOf(source, run, { start: run[0]?.start ?? 0, end: run.at(-1)?.end ?? 0 }))
      .filter(({ lines }) => lines.length > 0);
    return new Remarks(all);
  }

  only(keeps: (remark: Remark) => boolean): Remarks {
    return new Remarks(this.all.filter(keeps));
  }

  /** Those that start in a stretch of the file. */
  between(start: number, end: number): Remark[] {
    return this.all.slice(this.countBefore(start), this.countBefore(end));
  }

  /** Takes out one that has found its owner, so that no neighbour claims it too. */
  remove(remark: Remark): void {
    this.all.splice(this.countBefore(remark.start), 1);
  }

  private countBefore(offset: number): number {
    let [low, high] = [0, this.all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.all[middle]?.start ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export function hasBlankLine(source: Source, start: number, end: number): boolean {
  return /\n[ \t]*\n/.test(source.text.slice(start, end));
}
