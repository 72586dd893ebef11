import { MAX_NESTING } from '../../diagnostics/limits';
import { Cursor, ParseFailure } from './cursor';
import type { Type } from './type';

interface TypeOptions {
  /** Reads `_` as the variable named `_`. */
  readonly wildcards?: boolean;
  /** Reads `'` alone as a variable. It is legal, but in a manual or a query it is a slip. */
  readonly primes?: boolean;
  /** Whether the name at the cursor belongs to what follows the type. */
  readonly endsHere?: () => boolean;
}

/** The offsets are into the text that was parsed. */
interface TypeProblem {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

const WHAT = 'this type';

class TypeParser {
  /** The depth of the last type's tree, which `int list list` increases with no recursion here. */
  private height = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly options: TypeOptions,
  ) {}

  type(): Type {
    const from = this.tuple();
    if (!this.cursor.accept('->')) return from;
    const to = this.beside(this.inner);
    return this.above({ kind: 'function', from, to });
  }

  private readonly inner = (): Type => this.cursor.nested(WHAT, () => this.type());

  /** Parses a sibling of the last type. The height is then the greater of theirs. */
  private beside(parse: () => Type): Type {
    const { height } = this;
    const type = parse();
    this.height = Math.max(this.height, height);
    return type;
  }

  private above(type: Type): Type {
    if (++this.height > MAX_NESTING) this.cursor.tooDeep(WHAT);
    return type;
  }

  private tuple(): Type {
    const first = this.application();
    if (!this.cursor.at('*')) return first;
    const items = [first];
    while (this.cursor.accept('*')) items.push(this.beside(() => this.application()));
    return this.above({ kind: 'tuple', items });
  }

  private atConstructor(): boolean {
    return this.cursor.token.kind === 'identifier' && !this.cursor.at('*');
  }

  private application(): Type {
    let result = this.atom();
    while (this.atConstructor() && !this.options.endsHere?.()) result = this.applied([result]);
    return result;
  }

  private applied(operands: Type[]): Type {
    const { text: name, start: offset } = this.cursor.token;
    const type: Type = { kind: 'constructor', name, arguments: operands, offset };
    if (operands.length > 0) this.above(type);
    this.cursor.take();
    return type;
  }

  private atom(): Type {
    const { cursor } = this;
    this.height = 0;
    const isVariable =
      cursor.token.kind === 'type-variable' &&
      (this.options.primes ?? /[^']/.test(cursor.token.text));
    if (isVariable || (this.options.wildcards && cursor.at('_')))
      return { kind: 'variable', name: cursor.take().text };
    if (this.atConstructor()) return this.applied([]);
    if (cursor.accept('{')) return this.record();
    if (!cursor.accept('(')) return cursor.expected('a type');

    if (cursor.at(')')) cursor.fail('`()` is a value: its type is written `unit`');
    const first = this.inner();
    const operands = [first];
    while (cursor.accept(',')) operands.push(this.beside(this.inner));
    cursor.expect(')');
    if (operands.length === 1) return first;
    if (this.atConstructor()) return this.applied(operands);
    return cursor.expected('a type constructor after its arguments (a tuple is written `a * b`)');
  }

  private record(): Type {
    const { cursor } = this;
    const fields: { label: string; type: Type }[] = [];
    if (!cursor.at('}')) {
      do {
        const label = this.label();
        cursor.expect(':');
        fields.push({ label, type: this.beside(this.inner) });
      } while (cursor.accept(','));
    }
    if (!cursor.accept('}')) cursor.expected('`,` or `}`');
    const type: Type = { kind: 'record', fields };
    return fields.length > 0 ? this.above(type) : type;
  }

  private label(): string {
    const { cursor } = this;
    if (cursor.at('...')) cursor.fail('a record type lists every field: `...` is for patterns');
    const { kind, text } = cursor.token;
    const isLabel = kind === 'identifier' ? !text.includes('.') : /^[1-9]\d*$/.test(text);
    return isLabel ? cursor.take().text : cursor.expected("a field's label");
  }
}

/** Takes the longest type at the cursor, or throws a `ParseFailure`. */
export function takeType(cursor: Cursor, options: TypeOptions = {}): Type {
  return new TypeParser(cursor, options).type();
}

/** Reads a text that is one type. The result is at most `MAX_NESTING` levels deep. */
export function parseType(
  text: string,
  options: TypeOptions = {},
): { type: Type } | { error: TypeProblem } {
  const cursor = new Cursor(text, 'the end of the type');
  try {
    const type = takeType(cursor, options);
    if (!cursor.atEnd()) cursor.expected('the end of the type');
    const comment = cursor.comments.find(({ problem }) => problem);
    if (!comment) return { type };
    const fault = comment.problem === 'unclosed' ? 'is never closed' : 'is nested too deeply';
    const { start } = comment;
    return { error: { message: `this comment ${fault}`, start, end: start + 2 } };
  } catch (failure) {
    if (!(failure instanceof ParseFailure)) throw failure;
    return { error: { message: failure.message, start: failure.start, end: failure.end } };
  }
}

const recent = new Map<string, ReturnType<typeof parseType>>();
const MOST_RECENT = 4096;

/** A manual writes the same types again and again. By this, they share one tree. */
export function parseTypeOnce(text: string): ReturnType<typeof parseType> {
  const parsed = recent.get(text) ?? parseType(text);
  if (recent.size >= MOST_RECENT) recent.clear();
  recent.set(text, parsed);
  return parsed;
}
