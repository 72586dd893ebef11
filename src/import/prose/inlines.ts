/** The text of a paragraph, with the markup that people use in comments. */
import type { Inline } from '../../model/text';
import { bracketEnd, oneLine } from './lines';
import { codeSpan, type Context, isKnown, markWord, plainCode, text } from './names';

interface Found {
  readonly inline: Inline;
  readonly length: number;
}

/** How far markup may reach, which keeps the search for its end linear. */
const REACH = 500;

const START = /(?<![\p{L}\d_'.])(?:[A-Za-z]|['"*])|[`[{<]/gu;
const WORD = /^(?:[A-Z][\w']*\.)*[A-Za-z]\w*(?:'+(?![A-Za-z]))?/;

function url(address: string, content: readonly Inline[]): Inline {
  return { kind: 'url', url: address, content };
}

function readUrl(rest: string): Found | undefined {
  const [named, label, target] = /^\[([^\][]+)\]\((https?:\/\/[^\s)]+)\)/.exec(rest) ?? [];
  if (named && label && target) return { inline: url(target, [text(label)]), length: named.length };
  const [whole, bracketed] =
    /^<(https?:\/\/[^\s<>]+)>|^https?:\/\/[^\s<>"]*[\w/=#)]/.exec(rest) ?? [];
  if (!whole) return undefined;
  const address = bracketed ?? (whole.includes('(') ? whole : whole.replace(/\W*\)$/, ''));
  return { inline: url(address, [text(address)]), length: (bracketed ? whole : address).length };
}

/** Markdown's, TeX's, SMLDoc's and odoc's ways to mark code. */
const CODE_MARKS = [
  /^``(?!`) ?(.+?) ?``/,
  /^`([\w.]+)'(?![^`]*`(?!\w))/,
  /^`([^`]+)`/,
  /^<(?:code|tt)>(.+?)<\/(?:code|tt)>/,
  /^\{(?:@link |@code |!)([^}]+)\}/,
];

function readCode(rest: string, context: Context): Found | undefined {
  for (const mark of CODE_MARKS) {
    const [whole, code] = mark.exec(rest) ?? [];
    if (whole && code) return { inline: codeSpan(code, context), length: whole.length };
  }
  const [quoted, , name] = /^(['"])([A-Za-z][\w.]*)\1(?!\w)/.exec(rest) ?? [];
  if (quoted && name && isKnown(name, context)) {
    return { inline: codeSpan(name, context), length: quoted.length };
  }
  const variable = /^'[a-z](?![\w'])/.exec(rest)?.[0];
  return variable ? { inline: plainCode(variable), length: variable.length } : undefined;
}

/** `[f x]` marks code, as in odoc. `[x, y]` is a list, whose brackets are part of the code. */
function readBrackets(rest: string, context: Context, marks: boolean): Found | undefined {
  const length = rest.startsWith('[') ? bracketEnd(rest, 0) : undefined;
  if (!length) return undefined;
  const inner = rest.slice(1, length - 1);
  const name = WORD.exec(inner)?.[0] ?? '';
  const isList = inner === '' || /^[^()[{]*,|\.\./.test(inner);
  if (isList) return { inline: codeSpan(rest.slice(0, length), context), length };
  const isMarked = context.arguments.has(name) ? marks : marks || isKnown(name, context);
  return isMarked && !/^\d+$/.test(inner)
    ? { inline: codeSpan(inner, context), length }
    : undefined;
}

function readEmphasis(rest: string, context: Context): Found | undefined {
  const [whole, stars, inner] = /^(\*\*?)(\p{L}[^*]*[\p{L}.:!])\1(?![\w*])/u.exec(rest) ?? [];
  if (!whole || !inner) return undefined;
  const style = stars === '*' ? 'emphasis' : 'bold';
  return {
    inline: { kind: 'styled', style, content: readInlines(inner, context) },
    length: whole.length,
  };
}

function readWord(rest: string, before: string, context: Context): Found | undefined {
  const word = WORD.exec(rest)?.[0];
  if (!word) return undefined;
  const after = rest.slice(word.length);
  // Abbreviations, file names, and words with letters that SML's names lack.
  if (/^(?:\.\w|\p{L})/u.test(after)) return undefined;
  const callEnd =
    /^[([](?!s\))/.test(after) && isKnown(word, context) && bracketEnd(rest, word.length);
  if (callEnd) return { inline: codeSpan(rest.slice(0, callEnd), context), length: callEnd };
  const inline = markWord(word, before, after, context);
  return inline && { inline, length: word.length };
}

/** `bracketsMarkCode` is for comments in odoc's manner. */
export function readInlines(written: string, context: Context, bracketsMarkCode = false): Inline[] {
  const line = oneLine(written);
  const inlines: Inline[] = [];
  let done = 0;
  for (const { index } of line.matchAll(START)) {
    if (index < done) continue;
    const rest = line.slice(index, index + REACH);
    const before = line.slice(Math.max(0, index - 20), index);
    const found = /^(?!http)[A-Za-z]/.test(rest)
      ? readWord(rest, before, context)
      : (readUrl(rest) ??
        readCode(rest, context) ??
        (/\w$/.test(before) ? undefined : readBrackets(rest, context, bracketsMarkCode)) ??
        readEmphasis(rest, context));
    if (!found) continue;
    if (index > done) inlines.push(text(line.slice(done, index)));
    inlines.push(found.inline);
    done = index + found.length;
  }
  return done < line.length ? [...inlines, text(line.slice(done))] : inlines;
}
