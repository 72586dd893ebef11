import { countBefore, stretchAt } from '../base/bisect';

/** A text that messages can point into. Its line ends are always `\n`. */
export interface Source {
  /** The name to show: a path as the user would type it. */
  readonly name: string;
  readonly text: string;
}

/** `source.text.slice(start, end)`. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A place in a file. Lines and columns count from 1, and columns count characters. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const lineStartsOf = new WeakMap<Source, number[]>();

function lineStarts(source: Source): number[] {
  let starts = lineStartsOf.get(source);
  if (!starts) {
    starts = [0];
    const { text } = source;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
    lineStartsOf.set(source, starts);
  }
  return starts;
}

/** The number and the extent of the line that holds `offset`, without its line end. */
export function lineAt(source: Source, offset: number): { line: number } & Omit<Span, 'source'> {
  const starts = lineStarts(source);
  const at = stretchAt(starts, offset);
  const next = starts[at + 1] ?? source.text.length + 1;
  return { line: at + 1, start: starts[at] ?? 0, end: next - 1 };
}

const astralOffsetsOf = new WeakMap<Source, number[]>();

/** How many characters before `offset` take two UTF-16 units. */
function astralsBefore(source: Source, offset: number): number {
  let offsets = astralOffsetsOf.get(source);
  if (!offsets) {
    offsets = Array.from(source.text.matchAll(/[\ud800-\udbff]/g), (match) => match.index);
    astralOffsetsOf.set(source, offsets);
  }
  return countBefore(offsets, (each) => each < offset);
}

export function positionAt(source: Source, offset: number): Position {
  const { line, start } = lineAt(source, offset);
  const astrals = astralsBefore(source, offset) - astralsBefore(source, start);
  return { file: source.name, line, column: offset - start - astrals + 1 };
}

export function positionOf(span: Span): Position {
  return positionAt(span.source, span.start);
}
