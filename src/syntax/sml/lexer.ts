/** Standard ML's tokens. Any text has them: what is malformed becomes a token with a `problem`. */
import { MAX_NESTING } from '../../diagnostics/limits';

type TokenKind =
  /** Alphanumeric or symbolic, with its qualifiers: `x`, `*`, `Int{N}.int`, `Word.<<`. */
  | 'identifier'
  /** A reserved word made of letters. */
  | 'keyword'
  /** Brackets, separators and the reserved symbols, such as `=`, `->` and `:>`. */
  | 'punctuation'
  | 'type-variable'
  | 'number'
  /** A string, a character or a quotation, with its quotes. */
  | 'string'
  | 'comment'
  /** Characters that start no token. */
  | 'invalid';

type Problem = 'unclosed' | 'too-deep';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** An unclosed comment runs to the end of the text, an unclosed string to the end of its line. */
  readonly problem?: Problem;
}

/** Extensions that change the meaning of valid SML '97, and so must be asked for. */
export interface Dialect {
  /** Successor ML: `(*)` starts a comment that ends with its line. */
  readonly lineComments?: boolean;
  /** SML/NJ: text between backquotes is a quotation. */
  readonly quotations?: boolean;
  /** SML/NJ: `lazy` after `fun` is a keyword, and not the function's name. */
  readonly lazy?: boolean;
}

const KEYWORDS = `abstype and andalso as case datatype do else end eqtype exception fn fun functor
  handle if in include infix infixr let local nonfix of op open orelse raise rec sharing sig signature
  struct structure then type val where while with withtype`.split(/\s+/);
const RESERVED = new Map<string, TokenKind>([
  ...KEYWORDS.map((word) => [word, 'keyword'] as const),
  ...[':', ':>', '|', '=', '=>', '->', '#'].map((sign) => [sign, 'punctuation'] as const),
]);
const BRACKETS = new Set('()[]{},;_');

const SPACE = /\s+/y;
const LINE = /[^\n]*/y;
const COMMENT_MARK = /\(\*|\*\)/g;
const FAMILY_MARK = /\{[A-Z]\}/y;
const SYMBOLS = /[!%&$#+\-/:<=>?@\\~`^|*]+/y;
const SYMBOLS_BUT_BACKQUOTE = /[!%&$#+\-/:<=>?@\\~^|*]+/y;
const NUMBER = /0wx[\da-fA-F]+|0w\d+|~?0x[\da-fA-F]+|~?\d+(?:\.\d+)?(?:[eE]~?\d+)?/y;
const NON_ASCII = /[^\0-\x7f\s]+/y;

/** Where a match of the sticky `pattern` at `start` ends, or `start` if there is none. */
function skip(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function isLetter(code: number): boolean {
  return (code >= 65 && code <= 90) || (code >= 97 && code <= 122);
}

/** Past the letters, digits, primes and underscores at `start`. */
function wordEnd(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!isLetter(code) && (code < 48 || code > 57) && code !== 95 && code !== 39) break;
  }
  return at;
}

function token(kind: TokenKind, text: string, start: number, end: number, fault?: Problem): Token {
  return { kind, text: text.slice(start, end), start, end, problem: fault };
}

function commentAt(text: string, start: number, { lineComments }: Dialect): Token {
  if (lineComments && text[start + 2] === ')')
    return token('comment', text, start, skip(LINE, text, start));
  let depth = 1;
  let problem: Problem | undefined;
  COMMENT_MARK.lastIndex = start + 2;
  while (COMMENT_MARK.test(text)) {
    const end = COMMENT_MARK.lastIndex;
    if (text[end - 1] === ')') {
      if (--depth === 0) return token('comment', text, start, end, problem);
    } else if (lineComments && text[end] === ')') COMMENT_MARK.lastIndex++;
    else if (++depth > MAX_NESTING) problem = 'too-deep';
  }
  return token('comment', text, start, text.length, problem ?? 'unclosed');
}

function stringAt(text: string, start: number): Token {
  let at = text.indexOf('"', start) + 1;
  while (at < text.length && text[at] !== '\n') {
    if (text[at] === '"') return token('string', text, start, at + 1);
    if (text[at++] !== '\\') continue;
    const gapEnd = skip(SPACE, text, at);
    if (gapEnd > at) at = text[gapEnd] === '\\' ? gapEnd + 1 : at;
    // The escape `\^\` ends in a backslash that escapes nothing.
    else at += text.startsWith('^\\', at) ? 2 : 1;
  }
  return token('string', text, start, Math.min(at, text.length), 'unclosed');
}

function scanName(text: string, start: number, symbols: RegExp): number {
  let at = start;
  for (;;) {
    at = wordEnd(text, at);
    if (at === text.length) return at;
    if (text[at] === '{' && skip(FAMILY_MARK, text, at) > at) at += 3;
    else if (text[at] !== '.') return at;
    else if (isLetter(text.charCodeAt(at + 1))) at++;
    else {
      const end = skip(symbols, text, at + 1);
      return end > at + 1 ? end : at;
    }
  }
}

function wordAt(text: string, start: number, end: number): Token {
  const word = text.slice(start, end);
  return { kind: RESERVED.get(word) ?? 'identifier', text: word, start, end, problem: undefined };
}

/** The token that starts at `start`, where there is no white space. */
function tokenAt(text: string, start: number, dialect: Dialect): Token {
  const symbols = dialect.quotations ? SYMBOLS_BUT_BACKQUOTE : SYMBOLS;
  if (isLetter(text.charCodeAt(start))) return wordAt(text, start, scanName(text, start, symbols));
  const first = text.charAt(start);
  if (first === '(' && text.startsWith('*', start + 1)) return commentAt(text, start, dialect);
  if (BRACKETS.has(first)) return token('punctuation', text, start, start + 1);
  if (first === "'") return token('type-variable', text, start, wordEnd(text, start));
  if (first === '"' || (first === '#' && text.startsWith('"', start + 1)))
    return stringAt(text, start);
  if (first === '`' && dialect.quotations) {
    const end = text.indexOf('`', start + 1) + 1;
    return token('string', text, start, end || text.length, end ? undefined : 'unclosed');
  }
  if (first === '.' && text.startsWith('...', start))
    return token('punctuation', text, start, start + 3);

  let end = first === '~' || (first >= '0' && first <= '9') ? skip(NUMBER, text, start) : start;
  if (end > start) return token('number', text, start, end);
  end = skip(symbols, text, start);
  if (end > start) return wordAt(text, start, end);
  return token('invalid', text, start, Math.max(start + 1, skip(NON_ASCII, text, start)));
}

const STANDARD: Dialect = {};

/** The first token at or after `offset`, which may be a comment. */
export function nextToken(text: string, offset: number, dialect = STANDARD): Token | undefined {
  let start = offset;
  // Most tokens follow one blank or none, which is not worth a search.
  if (start < text.length && text.charCodeAt(start) === 32) start++;
  const code = start < text.length ? text.charCodeAt(start) : 33;
  if (code <= 32 || code > 126) start = skip(SPACE, text, start);
  return start < text.length ? tokenAt(text, start, dialect) : undefined;
}

/** Every token, comments included. Only white space lies between them. */
export function tokenize(text: string, dialect = STANDARD): Token[] {
  const tokens: Token[] = [];
  for (let next, at = 0; (next = nextToken(text, at, dialect)); at = next.end) tokens.push(next);
  return tokens;
}

/** Whether the last part of a name is made of symbols, as in `@` and `Word.<<`. */
export function isSymbolic(name: string): boolean {
  return /[!%&$#+\-/:<=>?@\\~`^|*]$/.test(name);
}
