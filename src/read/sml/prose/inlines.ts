/** The text of a paragraph, with the markup that people use in comments. */
import type { Inline, Style } from '../../../model/text';
import { styled, text } from '../../markdown/inlines';
import { bracketEnd, matchesOf, oneLine } from './lines';
import { codeSpan, type Context, explicitReference, isKnown, markWord, plainCode } from './names';

interface Found {
  readonly inline: Inline;
  readonly length: number;
}

/** How far markup may reach, which keeps the search for its end linear. */
const REACH = 500;

const START = /(?<![\p{L}\d_'.])(?:[A-Za-z]|['"*_])|[`[{<\\]|!(?=\[)/gu;
const WORD = /^(?:[A-Z][\w']*\.)*[A-Za-z]\w*(?:'+(?![A-Za-z]))?/;

/** Markdown's, which may be of an image, and odoc's. */
const LINKS = [
  /^!?\[(?<label>[^\][]+)\]\((?<target>(?:[^\s()]|\([^\s()]*\))+)\)/,
  /^\{\{:(?<target>[^\s}]+)\} ?(?<label>[^}]+)\}/,
];

function readLink(rest: string, context: Context): Found | undefined {
  const link = LINKS.map((each) => each.exec(rest)).find(Boolean);
  const { label = '', target = '' } = link?.groups ?? {};
  if (!link) return undefined;
  const { length } = link[0];
  const code = /^`([^`]+)`$/.exec(label)?.[1];
  if (/^https?:\/\//.test(target)) {
    const content = [code ? plainCode(code) : text(label)];
    return { inline: { kind: 'url', url: target, content }, length };
  }
  // A file beside the source is not part of the site. `[f](x)` is no link at all.
  if (!/^#|^[\w./-]+\.\w+(?:#.*)?$/.test(target)) return undefined;
  const isCode = code !== undefined || isKnown(label, context);
  return { inline: isCode ? codeSpan(code ?? label, context) : text(label), length };
}

function readUrl(rest: string): Found | undefined {
  const [whole, bracketed] =
    /^<(https?:\/\/[^\s<>]+)>|^https?:\/\/[^\s<>"]*[\w/=#)]/.exec(rest) ?? [];
  if (!whole) return undefined;
  const url = bracketed ?? (whole.includes('(') ? whole : whole.replace(/[^\w/=#]*\)$/, ''));
  const { length } = bracketed ? whole : url;
  return { inline: { kind: 'url', url, content: [text(url)] }, length };
}

/** Markdown's, rustdoc's, TeX's, SMLDoc's and odoc's ways to mark code. */
const CODE_MARKS = [
  /^``(?!`) ?(.+?) ?``/,
  /^`([\w.]+)'(?![^`]*`(?!\w))/,
  /^`([^`]+)`/,
  /^\[`([^`]+)`\]/,
  /^<(?:code|tt)>(.+?)<\/(?:code|tt)>/,
  /^\{(?:@link |@code )([^}]+)\}/,
  /^\{\[ ?(.+?) ?\]\}/,
];

function readCode(rest: string, context: Context): Found | undefined {
  const [explicit, target] = /^\{!([^{}]+)\}/.exec(rest) ?? [];
  if (explicit && target)
    return { inline: explicitReference(target, context), length: explicit.length };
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

/** `[x, y]` is a list, whose brackets are part of the code. */
export function isList(inner: string): boolean {
  return inner === '' || /^[^()[{]*,|\.\./.test(inner);
}

/** `[f x]` marks code, as in odoc. */
function readBrackets(rest: string, context: Context): Found | undefined {
  const marks = context.bracketsMarkCode;
  const length = rest.startsWith('[') ? bracketEnd(rest, 0) : undefined;
  if (!length) return undefined;
  const inner = rest.slice(1, length - 1);
  const name = WORD.exec(inner)?.[0] ?? '';
  if (isList(inner)) return { inline: codeSpan(rest.slice(0, length), context), length };
  const isMarked = context.arguments.has(name) ? marks : marks || isKnown(name, context);
  return isMarked && !/^\d+$/.test(inner)
    ? { inline: codeSpan(inner, context), length }
    : undefined;
}

/** Markdown's and odoc's. */
const EMPHASES: readonly (readonly [RegExp, Style])[] = [
  [/^\*\*([\p{L}`][^*]*[\p{L}\d.:!?)`])\*\*(?![\w*])/u, 'bold'],
  [/^\*(\p{L}[^*]*[\p{L}.:!])\*(?![\w*])/u, 'emphasis'],
  [/^_(\p{L}[^_]*[\p{L}.:!])_(?!\w)/u, 'emphasis'],
  [/^\{b ([^{}=:,]+)\}/, 'bold'],
  [/^\{[ie] ([^{}=:,]+)\}/, 'emphasis'],
];

function readEmphasis(rest: string, context: Context): Found | undefined {
  for (const [mark, style] of EMPHASES) {
    const [whole, inner] = mark.exec(rest) ?? [];
    if (whole && inner)
      return { inline: styled(style, readInlines(inner, context)), length: whole.length };
  }
  // Of Markdown's escapes, these are the ones that mean nothing in an SML string.
  return /^\\[*_`]/.test(rest) ? { inline: text(rest.charAt(1)), length: 2 } : undefined;
}

function readWord(rest: string, before: string, context: Context): Found | undefined {
  const word = WORD.exec(rest)?.[0];
  if (!word) return undefined;
  const after = rest.slice(word.length);
  // Abbreviations, file names, mail addresses, and words with letters that SML's names lack.
  if (/^(?:[.@]\w|\p{L})/u.test(after)) return undefined;
  // A family of modules, as `Int{N}` or `Word<N>.word`, is not the module whose name it starts with.
  const family =
    /^[{<]/.test(after) && /^[A-Z]\w*(?:\{[A-Z]\}|<[A-Z]>)\w*(?:\.\w+)?/.exec(rest)?.[0];
  if (family) return { inline: plainCode(family), length: family.length };
  const callEnd =
    /^[([](?!s\))/.test(after) && isKnown(word, context) && bracketEnd(rest, word.length);
  if (callEnd) return { inline: codeSpan(rest.slice(0, callEnd), context), length: callEnd };
  const inline = markWord(word, before, after, context);
  return inline && { inline, length: word.length };
}

/** A reference shows its own name, so the label of odoc's `{{!name} label}` goes before it. */
export function withoutLabels(written: string): string {
  return written.replace(/\{(\{![^{}]{1,200}\}) ?([^{}]{1,500})\}/g, '$2 ($1)');
}

export function readInlines(written: string, context: Context): Inline[] {
  const line = withoutLabels(oneLine(written));
  const inlines: Inline[] = [];
  let done = 0;
  for (const { index } of matchesOf(START, line)) {
    if (index < done) continue;
    const rest = line.slice(index, index + REACH);
    const before = line.slice(Math.max(0, index - 20), index);
    const found = /^(?!http)[A-Za-z]/.test(rest)
      ? readWord(rest, before, context)
      : (readLink(rest, context) ??
        readUrl(rest) ??
        readCode(rest, context) ??
        (/\w$/.test(before) ? undefined : readBrackets(rest, context)) ??
        readEmphasis(rest, context));
    if (!found) continue;
    if (index > done) inlines.push(text(line.slice(done, index)));
    inlines.push(found.inline);
    done = index + found.length;
  }
  return done < line.length ? [...inlines, text(line.slice(done))] : inlines;
}
