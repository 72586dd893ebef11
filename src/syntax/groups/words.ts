/** The words of a `.cm` or `.mlb` file. */
import { SML_ESCAPE, unescapeSml } from '../../base/spelling';
import type { Report } from '../../diagnostics/diagnostic';
import type { Source, Span } from '../../diagnostics/source';
import { nextToken } from '../sml/lexer';
import { unterminated } from '../sml/messages';

export interface Word extends Span {
  /** Of a string, its value. */
  readonly text: string;
  readonly quoted: boolean;
}

const ESCAPE = new RegExp(SML_ESCAPE, 'g');

/** What is no escape of SML stays as it is written, as in a path for Windows. */
function unescape(text: string): string {
  return text.replace(ESCAPE, (...match: string[]) => unescapeSml(match) ?? match[0] ?? '');
}

/** The first word at or after `offset`. `word` is sticky, and any other character is a word too. */
function nextWord(source: Source, offset: number, word: RegExp, report: Report): Word | undefined {
  const { text } = source;
  const visible = /\S/g;
  visible.lastIndex = offset;
  for (let match; (match = visible.exec(text));) {
    const start = match.index;
    const isComment = text.startsWith('(*', start);
    const quoted = text[start] === '"';
    const token = isComment || quoted ? nextToken(text, start, { lineComments: true }) : undefined;
    word.lastIndex = start;
    const end = token?.end ?? (word.test(text) ? word.lastIndex : start + 1);
    visible.lastIndex = end;
    if (token?.problem) {
      report(unterminated({ source, start, end: start + 1 }, isComment ? 'comment' : 'string'));
    } else if (!isComment) {
      const written = text.slice(start, end);
      const value = quoted ? unescape(written.slice(1, -1)) : written;
      return { source, start, end, text: value, quoted };
    }
  }
  return undefined;
}

/** `widen` may take more of the text into a word. */
export function wordsOf(
  source: Source,
  word: RegExp,
  report: Report,
  widen = (first: Word): Word => first,
): Word[] {
  const words: Word[] = [];
  for (let next; (next = nextWord(source, words.at(-1)?.end ?? 0, word, report));)
    words.push(widen(next));
  return words;
}
