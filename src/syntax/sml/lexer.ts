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

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** An unclosed comment runs to the end of the text, an unclosed string to the end of its line. */
  readonly problem?: 'unclosed' | 'too-deep';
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

const KEYWORDS = new Set(
  (
    'abstype and andalso as case datatype do else end eqtype exception fn fun functor handle if ' +
    'in include infix infixr let local nonfix of op open orelse raise rec sharing sig signature ' +
    'struct structure then type val where while with withtype'
  ).split(' '),
);
const RESERVED_SYMBOLS = new Set([':', ':>', '|', '=', '=>', '->', '#']);

const SPACE = /\s+/y;
const LETTERS = /[\w']*/y;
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

function lineEnd(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

type Extent = Pick<Token, 'end' | 'problem'>;

function scanComment(text: string, start: number, dialect: Dialect): Extent {
  if (dialect.lineComments && text[start + 2] === ')') return { end: lineEnd(text, start) };
  let depth = 1;
  let tooDeep = false;
  for (let at = start + 2; at < text.length; at++) {
    const character = text[at];
    if (character === '(' && text[at + 1] === '*') {
      if (dialect.lineComments && text[at + 2] === ')') at++;
      else if (++depth > MAX_NESTING) tooDeep = true;
      at++;
    } else if (character === '*' && text[at + 1] === ')') {
      at++;
      if (--depth === 0) return tooDeep ? { end: at + 1, problem: 'too-deep' } : { end: at + 1 };
    }
  }
  return { end: text.length, problem: tooDeep ? 'too-deep' : 'unclosed' };
}

function scanString(text: string, quote: number): Extent {
  let at = quote + 1;
  while (at < text.length && text[at] !== '\n') {
    if (text[at] === '"') return { end: at + 1 };
    if (text[at++] !== '\\') continue;
    const gapEnd = skip(SPACE, text, at);
    if (gapEnd > at) at = text[gapEnd] === '\\' ? gapEnd + 1 : at;
    // The escape `\^\` ends in a backslash that escapes nothing.
    else at += text.startsWith('^\\', at) ? 2 : 1;
  }
  return { end: Math.min(at, text.length), problem: 'unclosed' };
}

function scanName(text: string, start: number, symbols: RegExp): number {
  let at = start;
  for (;;) {
    at = skip(LETTERS, text, at);
    if (text[at] === '{' && skip(FAMILY_MARK, text, at) > at) at += 3;
    else if (text[at] !== '.') return at;
    else if (isLetter(text.charCodeAt(at + 1))) at++;
    else {
      const end = skip(symbols, text, at + 1);
      return end > at + 1 ? end : at;
    }
  }
}

/** The token that starts at `start`, where there is no white space. */
function tokenAt(text: string, start: number, dialect: Dialect): Token {
  const token = (kind: TokenKind, end: number, problem?: Token['problem']): Token => {
    const whole = { kind, text: text.slice(start, end), start, end };
    return problem ? { ...whole, problem } : whole;
  };
  const symbols = dialect.quotations ? SYMBOLS_BUT_BACKQUOTE : SYMBOLS;
  const first = text.charAt(start);
  const second = text.charAt(start + 1);

  if (isLetter(text.charCodeAt(start))) {
    const end = scanName(text, start, symbols);
    return token(KEYWORDS.has(text.slice(start, end)) ? 'keyword' : 'identifier', end);
  }
  if (first === '(' && second === '*') {
    const { end, problem } = scanComment(text, start, dialect);
    return token('comment', end, problem);
  }
  if ('()[]{},;_'.includes(first)) return token('punctuation', start + 1);
  if (first === "'") return token('type-variable', skip(LETTERS, text, start));
  if (first === '"' || (first === '#' && second === '"')) {
    const { end, problem } = scanString(text, first === '"' ? start : start + 1);
    return token('string', end, problem);
  }
  if (first === '`' && dialect.quotations) {
    const close = text.indexOf('`', start + 1);
    return close < 0 ? token('string', text.length, 'unclosed') : token('string', close + 1);
  }
  if (text.startsWith('...', start)) return token('punctuation', start + 3);

  let end = skip(NUMBER, text, start);
  if (end > start) return token('number', end);
  end = skip(symbols, text, start);
  if (end > start) {
    return token(RESERVED_SYMBOLS.has(text.slice(start, end)) ? 'punctuation' : 'identifier', end);
  }
  return token('invalid', Math.max(start + 1, skip(NON_ASCII, text, start)));
}

/** The first token at or after `offset`, which may be a comment. */
export function nextToken(text: string, offset: number, dialect: Dialect = {}): Token | undefined {
  const start = skip(SPACE, text, offset);
  return start < text.length ? tokenAt(text, start, dialect) : undefined;
}

/** Every token, comments included. Only white space lies between them. */
export function tokenize(text: string, dialect: Dialect = {}): Token[] {
  const tokens: Token[] = [];
  for (
    let token = nextToken(text, 0, dialect);
    token;
    token = nextToken(text, token.end, dialect)
  ) {
    tokens.push(token);
  }
  return tokens;
}

/** Whether the last part of a name is made of symbols, as in `@` and `Word.<<`. */
export function isSymbolic(name: string): boolean {
  return /[!%&$#+\-/:<=>?@\\~`^|*]$/.test(name);
}
