/** A cursor over a whole file, with what the module parsers share: names, and reporting. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { MAX_NESTING } from '../../diagnostics/limits';
import type { Source, Span } from '../../diagnostics/source';
import { Cursor, ParseFailure } from './cursor';
import type { Dialect } from './lexer';
import { syntaxError, tooDeep, tooManyErrors, unclosed } from './messages';
import { takeType } from './parse-type';
import type { Extent, Identifier, WrittenType } from './syntax';

const MAX_ERRORS = 100;

/** Moscow ML's. */
export const PRIMITIVE_KEYWORDS = ['prim_val', 'prim_type', 'prim_eqtype', 'prim_EQtype'];

export class Reader extends Cursor {
  /** By offset: the parsers that one mistake stops, one inside another, give one message. */
  readonly problems = new Map<number, Diagnostic>();
  /** Where a declaration was met inside a signature, which therefore lacks its `end`. */
  readonly strayDeclarations = new Set<number>();
  /** It reads a Moscow ML unit, whose signature may use `open` and `local`. */
  isUnit = false;
  private errors = 0;
  private moduleDepth = 0;
  private readonly typeOptions = { primes: true, endsHere: (): boolean => this.atSoftKeyword() };

  constructor(
    readonly source: Source,
    dialect: Dialect,
    within?: Extent,
  ) {
    super(source.text, `the end of the ${within ? 'declaration' : 'file'}`, dialect, within);
  }

  span({ start, end }: Extent): Span {
    return { source: this.source, start, end };
  }

  /** From `start` to the end of the last token taken. */
  since(start: number): Extent {
    return { start, end: Math.max(start, this.previousEnd) };
  }

  report(at: Extent, make: (span: Span) => Diagnostic): void {
    if (this.problems.has(at.start) || this.errors >= MAX_ERRORS) return;
    const problem = make(this.span(at));
    this.problems.set(at.start, problem);
    if (problem.severity !== 'error' || ++this.errors < MAX_ERRORS) return;
    this.problems.set(Infinity, tooManyErrors(this.span(at), MAX_ERRORS));
    this.giveUp();
  }

  reportUnclosed(opener: Extent, closer: string): void {
    const at = this.atEnd() ? { start: this.previousEnd, end: this.previousEnd } : this.token;
    this.report(at, (span) => unclosed(span, this.span(opener), closer));
  }

  /** Reports a failure of `parse`, and then gives nothing. */
  attempt<T>(parse: () => T, help?: string): T | undefined {
    try {
      return parse();
    } catch (failure) {
      if (!(failure instanceof ParseFailure)) throw failure;
      const { message } = failure;
      this.report(failure, (span) =>
        failure.tooDeep ? tooDeep(span, message) : syntaxError(span, message, help),
      );
      return undefined;
    }
  }

  /** Goes back, and gives nothing, if `parse` fails. */
  guess<T>(parse: () => T): T | undefined {
    const { previousEnd } = this;
    try {
      return parse();
    } catch (failure) {
      if (!(failure instanceof ParseFailure)) throw failure;
      this.rewind(previousEnd);
      return undefined;
    }
  }

  /** Parses a signature or structure inside another. Past the limit, the file is given up. */
  inner<T>(parse: () => T): T {
    if (this.moduleDepth >= MAX_NESTING) {
      const message = `this module is nested more than ${MAX_NESTING} levels deep`;
      this.report(this.token, (span) => tooDeep(span, message));
      this.giveUp();
      this.fail(message);
    }
    this.moduleDepth++;
    try {
      return parse();
    } finally {
      this.moduleDepth--;
    }
  }

  private giveUp(): void {
    this.errors = MAX_ERRORS;
    this.truncate();
  }

  atLineStart(offset = this.token.start): boolean {
    return offset === 0 || this.text[offset - 1] === '\n';
  }

  /** `abstraction` is SML '90's opaque `structure`, and a name like any other in SML '97. */
  atAbstraction(): boolean {
    if (!this.at('abstraction')) return false;
    const { previousEnd } = this;
    const [, name, colon] = [this.take(), this.take(), this.token];
    this.rewind(previousEnd);
    return /^[A-Z]/.test(name.text) && colon.text === ':';
  }

  /** Whether the next token, though no reserved word of SML '97, starts a declaration. */
  atSoftKeyword(): boolean {
    const { text, start } = this.token;
    if (text === '_') return this.text.startsWith('_overload', start);
    return text.length > 7 && (this.atAbstraction() || PRIMITIVE_KEYWORDS.includes(text));
  }

  /** A name that may be qualified. */
  path(what: string): Identifier {
    if (this.token.kind !== 'identifier') this.expected(what);
    const { text, start, end } = this.take();
    return { text, start, end };
  }

  name(what: string): Identifier {
    return this.token.text.includes('.') ? this.expected(what) : this.path(what);
  }

  /** The name of a value, constructor or exception, which may follow `op` and may be `=`. */
  valueName(what: string): Identifier {
    this.accept('op');
    if (!this.at('=') || this.peek().text !== ':') return this.name(what);
    const { text, start, end } = this.take();
    return { text, start, end };
  }

  type(): WrittenType {
    const { start } = this.token;
    const type = takeType(this, this.typeOptions);
    return { type, start, end: this.previousEnd };
  }

  typeParameters(): string[] {
    const atVariable = (): boolean => this.token.kind === 'type-variable';
    if (atVariable()) return [this.take().text];
    if (!this.at('(') || this.peek().kind !== 'type-variable') return [];
    const parameters: string[] = [];
    do {
      this.take();
      parameters.push(atVariable() ? this.take().text : this.expected('a type variable'));
    } while (this.at(','));
    this.expect(')');
    return parameters;
  }
}
