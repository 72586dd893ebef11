/** A file's comments, with where they stand. */
import { countBefore } from '../../../base/bisect';
import { lineAt, type Source, type Span } from '../../../diagnostics/source';
import type { Token } from '../../../syntax/sml/lexer';
import type { Extent } from '../../../syntax/sml/syntax';
import { expandTabs } from '../prose/lines';
import { textOf } from './decoration';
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

const MARKED = /^\(\*(?:!(?!!)|\*(?!\*))/;

/** odoc's: the members from one to the next are left out of pages. */
const STOP = '(**/**)';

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

const OPENS_A_MEMBER = /^[ \t]*(?:val|fun|(?:eq|data)?type|exception|structure|include)\b/;

/** On a line of several members, the comments lead if the first of them does. */
function isTrailing(source: Source, start: number, end: number): boolean {
  const before = textBefore(source, start);
  if (before === '') return false;
  const leads = /(?:^|\b(?:sig|struct))\s*\(\*/.test(`${before}(*`);
  return !leads || !OPENS_A_MEMBER.test(source.text.slice(end, end + WIDEST));
}

function remarkOf(source: Source, tokens: readonly Token[]): Remark {
  const { start = 0, text = '' } = tokens[0] ?? {};
  const end = tokens[tokens.length - 1]?.end ?? 0;
  const column = columnOf(source, start);
  const { lines, ruled } = textOf(tokens, column);
  const trailing = isTrailing(source, start, end);
  return { source, start, end, lines, ruled, marked: MARKED.test(text), trailing, column };
}

function isNoise({ source, start, end, lines, marked }: Remark): boolean {
  const text = lines.join(' ');
  // Code is switched off with `(** ... **)` too.
  const isMeant = marked && !source.text.startsWith('**)', end - 3);
  if (isDirective(text) || (!isMeant && isDisabledCode(lines))) return true;
  return isEndLabel(text) && /\bend\)?;?$/.test(textBefore(source, start));
}

function continues(source: Source, above: Token, below: Token): boolean {
  return (
    /^[ \t]*\n[ \t]*$/.test(source.text.slice(above.end, below.start)) &&
    !above.text.includes('\n') &&
    !below.text.includes('\n') &&
    columnOf(source, above.start) === columnOf(source, below.start) &&
    // A heading over a description is two remarks.
    !/^\(\*(?:\*\*+|[*!]? ?(?:[-=]{2,}|#+ |\{\d )) *\p{L}/u.test(above.text) &&
    !(/^\(\*[*!] /.test(below.text) && !/^\(\*[*!] /.test(above.text))
  );
}

function startingBefore(all: readonly Extent[], offset: number): number {
  return countBefore(all, ({ start }) => start < offset);
}

function within<T extends Extent>(all: readonly T[], start: number, end: number): T[] {
  const found: T[] = [];
  for (let at = startingBefore(all, start); at < all.length && (all[at] as T).start < end; at++)
    found.push(all[at] as T);
  return found;
}

export class Remarks {
  private constructor(
    private readonly all: Remark[],
    private readonly stops: readonly Extent[],
  ) {}

  static of(source: Source, comments: readonly Token[]): Remarks {
    const runs: { tokens: Token[]; first: Remark }[] = [];
    const stops = comments.filter(({ text }) => text === STOP);
    for (const comment of comments) {
      if (comment.text === STOP) continue;
      const run = runs.at(-1);
      const above = run?.tokens.at(-1);
      const joins = above !== undefined && continues(source, above, comment);
      // Indented code under a line of prose is an example.
      const isExample = joins && /^\(\*[*!]? {3}/.test(comment.text);
      const remark = remarkOf(source, [comment]);
      if (!isExample && isNoise(remark)) continue;
      if (joins) run?.tokens.push(comment);
      else runs.push({ tokens: [comment], first: remark });
    }
    const all = runs
      .map(({ tokens, first }) => (tokens.length > 1 ? remarkOf(source, tokens) : first))
      .filter(({ lines }) => lines.length > 0);
    return new Remarks(all, stops);
  }

  only(
    keeps: (remark: Remark) => boolean,
    { start, end }: Extent = { start: 0, end: Infinity },
  ): Remarks {
    return new Remarks(this.between(start, end).filter(keeps), this.stops);
  }

  /** Those that start in a stretch of the file. */
  between(start: number, end: number): Remark[] {
    return within(this.all, start, end);
  }

  stopsBetween(start: number, end: number): Extent[] {
    return within(this.stops, start, end);
  }

  /** Takes out one that has found its owner, so that no neighbour claims it too. */
  remove(remark: Remark): void {
    this.all.splice(startingBefore(this.all, remark.start), 1);
  }
}

export function hasBlankLine(source: Source, start: number, end: number): boolean {
  return /\n[ \t]*\n/.test(source.text.slice(start, end));
}
