/** The words of a `.cm` or `.mlb` file. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Source, Span } from '../../diagnostics/source';
import { nextToken } from '../sml/lexer';
import { unterminated } from '../sml/messages';

export interface Word extends Span {
  /** Without the quotes of a string. */
  readonly text: string;
  readonly quoted: boolean;
}

/** `word` is a sticky pattern. Any other character is a word of its own. */
export function wordsOf(source: Source, word: RegExp, report: Report): Word[] {
  const { text } = source;
  const words: Word[] = [];
  const visible = /\S/g;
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
      const bare = quoted ? written.slice(1, -1).replace(/\\(["\\])/g, '$1') : written;
      words.push({ source, start, end, text: bare, quoted });
    }
  }
  return words;
}
