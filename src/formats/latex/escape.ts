/** The one way in which an author's text enters LaTeX. */
import { glyphOf, mathCommand } from './characters';

export type TextKind =
  | 'text'
  /** In a typewriter font, where every space counts. */
  | 'code'
  | 'math'
  /** The first argument of `\href`. */
  | 'url'
  /** An author's `LABEL` or citation key, which stays as written wherever TeX allows. */
  | 'label'
  /** The name of a link's target. */
  | 'anchor'
  /** A path for `\input` or `\includegraphics`. The file must be written under this name. */
  | 'file'
  /** What makeindex sorts by. It is never printed. */
  | 'index-key'
  | 'bookmark';

/** Told of each character that the fonts lack, which prints as its code point in a box. */
export type Unprintable = (character: string) => void;

/** A run of more characters than this with no space may be broken across lines. */
export const LONG_WORD = 24;

/** makeindex refuses longer keys, and TeX longer lines. */
const LONGEST_KEY = 200;
const LONGEST_LINE = 1000;

const SPECIALS = new Map([
  ...Array.from('#$%&_{}', (sign): [string, string] => [sign, `\\${sign}`]),
  ['\\', '\\textbackslash{}'],
  ['^', '\\textasciicircum{}'],
  ['~', '\\textasciitilde{}'],
  ["'", '\\textquotesingle{}'],
  ['`', '\\textasciigrave{}'],
  ['"', '\\textquotedbl{}'],
]);

const MATH_SPECIALS = new Map([
  ['\\', '\\backslash '],
  ['~', '\\sim '],
  ["'", "{}'"],
  [' ', '\\ '],
]);

export function escape(text: string, kind: TextKind, unprintable?: Unprintable): string {
  switch (kind) {
    case 'text':
      return words(
        text.normalize('NFC').replace(/[^\S\xa0\u2009\u200a\u202f\ufeff]+/g, ' '),
        unprintable,
      );
    case 'code':
      return words(text.normalize('NFC').replace(/[\t\n]/g, ' '), unprintable).replaceAll(
        ' ',
        '\\ ',
      );
    case 'math':
      return text
        .normalize('NFC')
        .replace(/\P{M}\p{M}+|[^A-Za-z\d!()*+,./:;<=>?@[\]|-]/gu, (sign) =>
          mathSign(sign, unprintable),
        );
    case 'url':
      return inBytes(text, /[^\w!#$%&'()*+,./:;=?@[\]~-]/gu, '%').replace(/[#%&]/g, '\\$&');
    case 'label':
      return inBytes(text, /[#%\\^{|}~\p{C}]|[^\S ]|(?<= ) /gu, '|');
    case 'anchor':
      return inBytes(text, /[^A-Za-z\d./:-]/gu, '+');
    case 'file':
      return inBytes(text, /["#$%\\^`{|}~\p{C}]|[^\S ]|(?<=^| ) | $/gu, '+');
    case 'index-key': {
      const key = text.slice(0, LONGEST_KEY).normalize('NFC').replace(/\s+/g, ' ').trim();
      const plain = withoutAccents(key);
      // Accents count last: they keep two words apart, but do not move them.
      return inBytes(plain === key ? key : `${plain} ${key}`, /[^A-Za-z\d .]/gu, '+') || '+';
    }
    case 'bookmark':
      return text
        .slice(0, LONGEST_KEY)
        .replace(/\s+/g, ' ')
        .replace(/\p{Cc}|\p{Surrogate}/gu, '\ufffd')
        .replace(/[^A-Za-z\d ().,/:;-]|-(?=-)/gu, (sign) => `\\unichar{${sign.codePointAt(0)}}`);
  }
}

function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** `U+03BB`, without the `U+`. */
export function codePointOf(character: string): string {
  return hex(character.codePointAt(0) ?? 0, 4);
}

/** Spells each unsafe character as its UTF-8 bytes, in hexadecimal after `prefix`. */
function inBytes(text: string, unsafe: RegExp, prefix: string): string {
  return text.replace(unsafe, (character) =>
    Array.from(Buffer.from(character), (byte) => prefix + hex(byte, 2)).join(''),
  );
}

const PLAIN_LETTERS = new Map(
  'æae ÆAe œoe ŒOe øo ØO ßss łl ŁL đd ĐD ðd ÐD þth ÞTh ıi'
    .split(' ')
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

function withoutAccents(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[\xc0-\u017f]/g, (letter) => PLAIN_LETTERS.get(letter) ?? letter)
    .replace(/\s+/g, ' ')
    .trim();
}

const WORD_OR_LONG_WORD = new RegExp(`([^ ]{${LONG_WORD + 1},})|[^ ]+`, 'g');

function words(text: string, unprintable?: Unprintable): string {
  return text.replace(WORD_OR_LONG_WORD, (word, long?: string) =>
    long ? brokenWord(word, unprintable) : characters(word, unprintable),
  );
}

/** A long name or address breaks after its punctuation, and anywhere if it has none. */
function brokenWord(word: string, unprintable?: Unprintable): string {
  const parts = word.match(/(?:[^./_,;&=\p{M}]\p{M}*){1,24}[./_,;&=]{0,4}|[^]/gu) ?? [];
  return parts.map((part) => characters(part, unprintable)).join('\\mldBreak{}');
}

/** TeX's specials, the first halves of ligatures such as `--` and `<<`, and all but ASCII. */
const NOT_ITSELF = /\P{M}\p{M}+|[^ -~]|[#$%&_{}\\^~'`"]|([-<>])(?=\1|$)|,(?=,)/gu;

function characters(text: string, unprintable?: Unprintable): string {
  return text.replace(NOT_ITSELF, (character) => {
    if (/^[ -~]$/.test(character)) return SPECIALS.get(character) ?? `${character}{}`;
    const glyph = glyphOf(character);
    if (!glyph) return substitute(character, unprintable);
    if (glyph.mode === 'math') return `\\ensuremath{${glyph.tex}}`;
    return /\\[A-Za-z]+$/.test(glyph.tex) ? `${glyph.tex}{}` : glyph.tex;
  });
}

/** For a character with no glyph: its parts, a compatible form such as `fi` or `²`, or a box. */
function substitute(character: string, unprintable?: Unprintable): string {
  const parts = [...character];
  if (parts.length > 1) return parts.map((part) => characters(part, unprintable)).join('');
  const compatible = character.normalize('NFKC');
  let complete = compatible !== character;
  const tex = complete ? characters(compatible, () => (complete = false)) : '';
  if (!complete) {
    unprintable?.(character);
    return `\\mldMissing{${codePointOf(character)}}`;
  }
  if (/[\u02b0-\u02b8\u02e1-\u02e3\u1d2c-\u1d61\u2070-\u207f]/.test(character))
    return `\\textsuperscript{${tex}}`;
  if (/[\u1d62-\u1d6a\u2080-\u209c\u2c7c]/.test(character)) return `\\textsubscript{${tex}}`;
  return tex === ' ' ? '\\space{}' : tex;
}

function mathSign(sign: string, unprintable?: Unprintable): string {
  if (/^[#$%&_{}]$/.test(sign)) return `\\${sign}`;
  const glyph = sign > '~' || sign.length > 1 ? glyphOf(sign) : undefined;
  const command = mathCommand(sign) ?? (glyph?.mode === 'math' ? glyph.tex : undefined);
  if (command) return `${command} `;
  return MATH_SPECIALS.get(sign) ?? `\\text{${escape(sign, 'text', unprintable)}}`;
}

/** Spreads a paragraph over lines that an editor can show. */
export function wrapped(tex: string): string {
  return tex
    .replace(/ {2,}/g, ' ')
    .replace(/(?<=^|\n| )([^\n]{72}[^ \n]*) (?=[^\n])/g, (_, line: string) =>
      line.endsWith('\\') ? `${line} %\n` : `${line}\n`,
    );
}

const LONG_LINE = new RegExp(`^[^%\\n][^\\n]{${LONGEST_LINE},}`, 'gm');

/** TeX reads each line of a file whole, so a long one is cut where that changes nothing. */
export function folded(tex: string): string {
  return tex.replace(LONG_LINE, (line) => {
    let length = 0;
    // Spaces go with what they follow, since TeX skips them at the start of a line.
    return line.replace(/(?:\\[A-Za-z]+|\\?[^])[ %]*/gu, (token) => {
      length += token.length;
      if (length <= LONGEST_LINE) return token;
      length = token.length;
      return `%\n${token}`;
    });
  });
}
