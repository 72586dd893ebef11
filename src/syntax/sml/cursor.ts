/** The parsers' place in a text. Tokens are made as they are needed, so few are alive at once. */
import { MAX_NESTING } from '../../diagnostics/limits';
import { nextToken, type Dialect, type Token } from './lexer';

/** Unwinds a parser to where it can recover. It never leaves this folder. */
export class ParseFailure extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number,
    readonly tooDeep = false,
  ) {
    super(message);
  }
}

const LONGEST_QUOTED = 40;

export class Cursor {
  /** The comments passed so far, in order. */
  readonly comments: Token[] = [];
  /** The next token that is not a comment. At the end of the text it is empty. */
  token: Token;
  /** Where the last token that was taken ends. */
  previousEnd: number;
  private depth = 0;
  private limit: number;

  /** `ending` is what messages call the end of the text. */
  constructor(
    readonly text: string,
    private readonly ending: string,
    readonly dialect: Dialect = {},
    within = { start: 0, end: Infinity },
  ) {
    this.previousEnd = within.start;
    this.limit = within.end;
    this.token = this.scan(within.start, true);
  }

  private scan(offset: number, keepComments: boolean): Token {
    let token = nextToken(this.text, offset, this.dialect);
    while (token?.kind === 'comment') {
      // After a rewind, comments come by a second time.
      if (keepComments && token.start > (this.comments.at(-1)?.start ?? -1)) {
        this.comments.push(token);
      }
      token = nextToken(this.text, token.end, this.dialect);
    }
    if (token && token.start < this.limit) return token;
    const end = this.text.length;
    return { kind: 'invalid', text: '', start: end, end, problem: undefined };
  }

  atEnd(): boolean {
    return this.token.text === '';
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  /** The token after the next one. */
  peek(): Token {
    return this.scan(this.token.end, false);
  }

  take(): Token {
    const { token } = this;
    if (!this.atEnd()) this.previousEnd = token.end;
    this.token = this.scan(token.end, true);
    return token;
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.take();
    return true;
  }

  expect(text: string): Token {
    return this.at(text) ? this.take() : this.expected(`\`${text}\``);
  }

  /** Goes back to an earlier value of `previousEnd`. */
  rewind(previousEnd: number): void {
    this.previousEnd = previousEnd;
    this.token = this.scan(previousEnd, true);
  }

  /** Parses as if the text ended at `limit`. */
  upTo<T>(limit: number, parse: () => T): T {
    const outer = this.limit;
    this.limit = Math.min(outer, limit);
    try {
      return parse();
    } finally {
      if (this.limit >= 0) this.limit = outer;
      this.rewind(this.previousEnd);
    }
  }

  /** Reads no further. */
  protected truncate(): void {
    this.limit = -1;
    this.rewind(this.previousEnd);
  }

  expected(what: string): never {
    if (this.atEnd()) {
      const end = this.previousEnd;
      throw new ParseFailure(`expected ${what}, found ${this.ending}`, end, end);
    }
    const shown = this.token.text.slice(0, LONGEST_QUOTED).split('\n')[0] ?? '';
    return this.fail(`expected ${what}, found \`${shown}\``);
  }

  fail(message: string): never {
    throw new ParseFailure(message, this.token.start, this.token.end);
  }

  tooDeep(what: string): never {
    const message = `${what} is nested more than ${MAX_NESTING} levels deep`;
    throw new ParseFailure(message, this.token.start, this.token.end, true);
  }

  /** Parses a part of `what` that lies one level further in. */
  nested<T>(what: string, parse: () => T): T {
    if (this.depth >= MAX_NESTING) this.tooDeep(what);
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }
}
