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

/** A type and the depth of its tree, which `int list list` increases with no recursion here. */
interface Measured {
  readonly type: Type;
  readonly height: number;
}

const WHAT = 'this type';

class TypeParser {
  constructor(
    private readonly cursor: Cursor,
    private readonly options: TypeOptions,
  ) {}

  type(): Measured {
    const from = this.tuple();
    if (!this.cursor.accept('->')) return from;
    const to = this.inner();
    return this.node({ kind: 'function', from: from.type, to: to.type }, [from, to]);
  }

  private inner(): Measured {
    return this.cursor.nested(WHAT, () => this.type());
  }

  private node(type: Type, children: readonly Measured[]): Measured {
    const height = children.reduce((most, child) => Math.max(most, child.height + 1), 0);
    if (height > MAX_NESTING) this.cursor.tooDeep(WHAT);
    return { type, height };
  }

  private tuple(): Measured {
    const first = this.application();
    if (!this.cursor.at('*')) return first;
    const items = [first];
    while (this.cursor.accept('*')) items.push(this.application());
    return this.node({ kind: 'tuple', items: items.map((item) => item.type) }, items);
  }

  private atConstructor(): boolean {
    return this.cursor.token.kind === 'identifier' && !this.cursor.at('*');
  }

  private application(): Measured {
    let result = this.atom();
    while (this.atConstructor() && !this.options.endsHere?.()) result = this.applied([result]);
    return result;
  }

  private applied(operands: readonly Measured[]): Measured {
    const { text: name, start: offset } = this.cursor.token;
    const types = operands.map((operand) => operand.type);
    const result = this.node({ kind: 'constructor', name, arguments: types, offset }, operands);
    this.cursor.take();
    return result;
  }

  private atom(): Measured {
    const { cursor } = this;
    const isVariable =
      cursor.token.kind === 'type-variable' &&
      (this.options.primes ?? /[^']/.test(cursor.token.text));
    if (isVariable || (this.options.wildcards && cursor.at('_'))) {
      return { type: { kind: 'variable', name: cursor.take().text }, height: 0 };
    }
    if (this.atConstructor()) return this.applied([]);
    if (cursor.accept('{')) return this.record();
    if (!cursor.accept('(')) return cursor.expected('a type');

    if (cursor.at(')')) cursor.fail('`()` is a value: its type is written `unit`');
    const first = this.inner();
    const operands = [first];
    while (cursor.accept(',')) operands.push(this.inner());
    cursor.expect(')');
    if (operands.length === 1) return first;
    if (this.atConstructor()) return this.applied(operands);
    return cursor.expected('a type constructor after its arguments (a tuple is written `a * b`)');
  }

  private record(): Measured {
    const { cursor } = this;
    const fields: { label: string; type: Type }[] = [];
    const children: Measured[] = [];
    if (!cursor.at('}')) {
      do {
        const label = this.label();
        cursor.expect(':');
        const child = this.inner();
        fields.push({ label, type: child.type });
        children.push(child);
      } while (cursor.accept(','));
    }
    if (!cursor.accept('}')) cursor.expected('`,` or `}`');
    return this.node({ kind: 'record', fields }, children);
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
  return new TypeParser(cursor, options).type().type;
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
