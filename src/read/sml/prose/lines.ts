/** Lines of text, with no tabs and no trailing space. */

import { TabStops } from '../../../base/columns';

export function expandTabs(line: string): string {
  return line.includes('\t') ? new TabStops().expand(line) : line;
}

export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

/** The indentation that all the lines share. */
export function marginOf(lines: readonly string[]): number {
  return lines.reduce((least, line) => (line ? Math.min(least, indentOf(line)) : least), Infinity);
}

export function trimLines(lines: readonly string[]): string[] {
  return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
}

export function dedent(lines: readonly string[]): string[] {
  const margin = marginOf(lines);
  return trimLines(lines).map((line) => line.slice(margin));
}

/** The runs of lines between blank ones. */
export function paragraphsOf(lines: readonly string[]): string[][] {
  const paragraphs: string[][] = [];
  lines.forEach((line, at) => {
    if (line && !lines[at - 1]) paragraphs.push([]);
    if (line) paragraphs.at(-1)?.push(line);
  });
  return paragraphs;
}

/** As `matchAll` for a pattern that matches no empty text, but without compiling a copy of it. */
export function matchesOf(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) matches.push(match);
  return matches;
}

export function oneLine(text: string): string {
  return text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
}

/** Far enough for any bracket that a person would match by eye, and so keeps the search linear. */
const LONGEST_BRACKET = 400;

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** The offset just past the partner of the bracket at `start`, if it has one. */
export function bracketEnd(text: string, start: number): number | undefined {
  const opener = text.charAt(start);
  const closer = CLOSERS.get(opener);
  let depth = 0;
  const limit = closer ? Math.min(text.length, start + LONGEST_BRACKET) : start;
  for (let at = start; at < limit; at++) {
    if (text[at] === opener) depth++;
    else if (text[at] === closer && --depth === 0) return at + 1;
  }
  return undefined;
}
