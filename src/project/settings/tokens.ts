/** The words of a settings file. */
import { SML_ESCAPE, unescapeSml } from '../../base/spelling';
import type { Report } from '../../diagnostics/diagnostic';
import type { Source, Span } from '../../diagnostics/source';
import { badSettingsString } from './messages';

export interface SettingToken {
  /** `broken` is a string whose fault has been reported; `sign` is any other one character. */
  readonly kind: 'word' | 'string' | 'sign' | 'broken' | 'end';
  /** For a string, what it stands for. */
  readonly text: string;
  readonly span: Span;
}

const SPACE_OR_COMMENT = /\s+|#[^\n]*/y;
/** Wider than a name or a number, so that a path without its quotes is one word. */
const WORD = /[^\s"#{}[\],;=]+/y;
const PLAIN_TEXT = /[^"\\\n]*/y;
const ESCAPE = new RegExp(SML_ESCAPE, 'y');

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function readString(source: Source, start: number, report: Report): SettingToken {
  let text = '';
  let at = start + 1;
  for (;;) {
    const plain = matchAt(PLAIN_TEXT, source.text, at)?.[0] ?? '';
    text += plain;
    at += plain.length;
    if (source.text[at] === '"')
      return { kind: 'string', text, span: { source, start, end: at + 1 } };
    const escape = matchAt(ESCAPE, source.text, at);
    const character = escape ? unescapeSml(escape) : undefined;
    if (!escape || character === undefined) break;
    text += character;
    at += escape[0].length;
  }
  const span = { source, start, end: at };
  if (source.text[at] === '\\') {
    const place = { source, start: at, end: at + 2 };
    const help = 'write a backslash as `\\\\`, and a path with `/`';
    report(badSettingsString(place, 'this backslash starts no escape', help));
  } else {
    report(badSettingsString(span, 'this string does not end on its line', 'close it with `"`'));
  }
  return { kind: 'broken', text, span };
}

/** The first token from `offset` on. */
export function tokenAt(source: Source, offset: number, report: Report): SettingToken {
  let start = offset;
  while (matchAt(SPACE_OR_COMMENT, source.text, start)) start = SPACE_OR_COMMENT.lastIndex;
  const first = source.text.charAt(start);
  if (first === '"') return readString(source, start, report);
  const word = matchAt(WORD, source.text, start)?.[0];
  const text = word ?? first;
  const span = { source, start, end: start + text.length };
  return { kind: word ? 'word' : first ? 'sign' : 'end', text, span };
}
