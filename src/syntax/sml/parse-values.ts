/** Value declarations and the expressions in them. */
import type { Clause, Expression, LetDec, Pattern, Rule, ValueBinding, ValueDec } from './core';
import { ParseFailure } from './cursor';
import { BINDING_KEYWORDS, simpleBinding } from './parse-bindings';
import { PatternParser } from './parse-patterns';
import { Reader } from './reader';
import type { Extent, Program, UnreadValues } from './syntax';
import { variablesOf } from './type';

const OPEN_ENDED = new Set(['fn', 'case', 'if', 'while', 'raise']);
/** MLton's forms whose type is the one that they state. */
const PRIMITIVES = new Set(
  'import export symbol prim address const build_const command_line_const'.split(' '),
);

function unreadable(failure: unknown): Expression {
  if (!(failure instanceof ParseFailure)) throw failure;
  const { message, start, end } = failure;
  return { kind: 'unreadable', message, start, end };
}

class ValueParser extends PatternParser {
  /** The bindings of the outermost declaration, at whose ends a mistake is left behind. */
  private outermost: readonly Extent[] = [];

  whole({ bindings, start, end }: UnreadValues): LetDec[] {
    this.outermost = bindings;
    try {
      if (this.reader.at('_')) return [this.overload()];
      const found =
        bindings.length > 0 || this.reader.at('do') ? this.declarations() : [this.effect()];
      if (!this.reader.atEnd()) this.reader.expected('a declaration');
      return found;
    } catch (failure) {
      return [this.single({ kind: 'wildcard', start, end }, unreadable(failure))];
    }
  }

  /** `val pattern = body`, where the source has no such words. It stands where the pattern does. */
  private single(pattern: Pattern, body: Expression): ValueDec {
    const { start, end } = pattern;
    const typeVariables = { explicit: [], unguarded: this.unguarded };
    return {
      kind: 'val',
      bindings: [{ pattern, body, recursive: false }],
      typeVariables,
      start,
      end,
    };
  }

  private declarations(continued = ''): LetDec[] {
    const { reader } = this;
    const found: LetDec[] = [];
    for (let keyword = continued; ;) {
      const { start, text } = reader.token;
      const joined = text === 'and';
      if (!joined) keyword = text;
      if (text === 'val' || text === 'fun' || text === 'prim_val') found.push(this.values());
      else if (text === 'local' || text === 'abstype') found.push(this.nested(() => this.block()));
      else if (BINDING_KEYWORDS.has(keyword)) {
        reader.take();
        const dec = { ...simpleBinding(reader, keyword, joined), ...reader.since(start) };
        if (dec.kind === 'exception' && dec.type)
          for (const name of variablesOf(dec.type.type)) this.unguarded.add(name);
        found.push(dec);
      } else if (reader.accept('do')) found.push(this.effect());
      else if (!reader.accept(';')) return found;
    }
  }

  private block(): LetDec {
    const { reader } = this;
    const { start, text } = reader.take();
    const kind = text === 'local' ? 'local' : 'abstype';
    const hidden =
      kind === 'local'
        ? this.declarations()
        : [
            { ...simpleBinding(reader, kind, false), ...reader.since(start) },
            ...this.declarations('datatype'),
          ];
    reader.expect(kind === 'local' ? 'in' : 'with');
    const shown = this.declarations();
    reader.expect('end');
    return { kind, hidden, shown, ...reader.since(start) };
  }

  /** Parses a value declaration, which guards its type variables from those around it. */
  private guarded(parse: () => ValueDec): ValueDec {
    const outer = this.unguarded;
    this.unguarded = new Set();
    const dec = parse();
    this.unguarded = outer;
    return dec;
  }

  /** MLton's `_overload f : ty as A and B`. */
  private overload(): ValueDec {
    const { reader } = this;
    if (reader.peek().text !== 'overload') return this.effect();
    const { start } = reader.take();
    do reader.take();
    while (reader.token.kind === 'number');
    const name = reader.valueName('a name');
    const extent = reader.since(start);
    const message = 'an overloaded name has no one type';
    const pattern = { kind: 'name', name, nonfix: true, ...extent } as const;
    return this.single(pattern, { kind: 'unreadable', message, ...extent });
  }

  /** An expression where a declaration could stand. */
  private effect(): ValueDec {
    return this.guarded(() => {
      const body = this.expression();
      return this.single({ kind: 'wildcard', start: body.start, end: body.end }, body);
    });
  }

  private values(): ValueDec {
    const { reader } = this;
    const { start, text } = reader.take();
    const ends = this.outermost;
    this.outermost = [];
    let recursive = reader.accept('rec');
    let count = 0;
    const binding = (): ValueBinding => {
      while (reader.accept('rec')) recursive = true;
      if (reader.dialect.lazy && reader.peek().text !== '=') reader.accept('lazy');
      const pattern = this.pattern();
      reader.expect('=');
      const body =
        text === 'prim_val' ? this.foreign(pattern) : this.body(ends[count++], ['and', 'do', '']);
      return { pattern, body, recursive };
    };
    const clauses = (): Clause[] => {
      const end = ends[count++];
      if (reader.dialect.lazy) reader.accept('lazy');
      reader.accept('|');
      return this.separated(this.clause(end), '|', () => this.clause(end));
    };
    return this.guarded(() => {
      const typeVariables = { explicit: reader.typeParameters(), unguarded: this.unguarded };
      if (text === 'fun') {
        const functions = this.separated(clauses(), 'and', clauses);
        return { kind: 'fun', functions, typeVariables, ...reader.since(start) };
      }
      const bindings = this.separated(binding(), 'and', binding);
      return { kind: 'val', bindings, typeVariables, ...reader.since(start) };
    });
  }

  /** The arity and the name in C of Moscow ML's `prim_val`. */
  private foreign(pattern: Pattern): Expression {
    const { reader } = this;
    if (pattern.kind !== 'typed') return reader.fail('a primitive needs a type');
    while (this.atAtom()) reader.take();
    return { kind: 'primitive', type: pattern.type, ...reader.since(pattern.start) };
  }

  private clause(binding: Extent | undefined): Clause {
    const atoms = this.patternAtoms();
    const result = this.reader.accept(':') ? this.annotation() : undefined;
    this.reader.expect('=');
    return { atoms, result, body: this.body(binding, ['|', 'and', 'do', '']) };
  }

  /** After a mistake in the body of an outermost `binding`, its name is still known. */
  private body(binding: Extent | undefined, followers: readonly string[]): Expression {
    if (!binding) return this.expression();
    const { reader } = this;
    try {
      const body = this.expression();
      return followers.includes(reader.token.text) ? body : reader.expected('a declaration');
    } catch (failure) {
      reader.rewind(binding.end);
      return unreadable(failure);
    }
  }

  private rules(): Rule[] {
    const rule = (): Rule => {
      const pattern = this.pattern();
      this.reader.expect('=>');
      return { pattern, body: this.expression() };
    };
    this.reader.accept('|');
    return this.separated(rule(), '|', rule);
  }

  private expression(): Expression {
    return this.nested(() => {
      const { reader } = this;
      const { start } = reader.token;
      const items = [this.operand()];
      while (reader.accept('andalso') || reader.accept('orelse')) items.push(this.operand());
      const subject = (items.length === 1 && items[0]) || {
        kind: 'logical' as const,
        items,
        ...reader.since(start),
      };
      if (!reader.accept('handle')) return subject;
      return { kind: 'handle', subject, rules: this.rules(), ...reader.since(start) };
    });
  }

  private operand(): Expression {
    const { reader } = this;
    const { start } = reader.token;
    if (OPEN_ENDED.has(reader.token.text)) return this.openEnded();
    const atoms = [this.atom()];
    while (this.atAtom() || reader.at('=') || reader.at('let')) atoms.push(this.atom());
    // Some compilers take `f $ fn x => ...` with no parentheses.
    if (OPEN_ENDED.has(reader.token.text)) atoms.push(this.nested(() => this.openEnded()));
    let inner = this.run(start, atoms);
    while (reader.accept(':'))
      inner = { kind: 'typed', inner, type: this.annotation(), ...reader.since(start) };
    return inner;
  }

  /** The forms that reach as far to the right as they can. */
  private openEnded(): Expression {
    const { reader } = this;
    const { start, text } = reader.take();
    if (text === 'fn') return { kind: 'fn', rules: this.rules(), ...reader.since(start) };
    const first = this.expression();
    if (text === 'raise') return { kind: 'raise', inner: first, ...reader.since(start) };
    if (text === 'case') {
      reader.expect('of');
      return { kind: 'case', subject: first, rules: this.rules(), ...reader.since(start) };
    }
    if (text === 'while') {
      reader.expect('do');
      return { kind: 'while', test: first, body: this.expression(), ...reader.since(start) };
    }
    const [tests, branches]: [Expression[], Expression[]] = [[first], []];
    for (;;) {
      reader.expect('then');
      branches.push(this.expression());
      reader.expect('else');
      if (!reader.accept('if')) break;
      tests.push(this.expression());
    }
    branches.push(this.expression());
    return { kind: 'if', tests, branches, ...reader.since(start) };
  }

  private sequence(first: Expression): Expression {
    const { reader } = this;
    const items = [first];
    while (reader.accept(';') && !reader.at(')') && !reader.at('end'))
      items.push(this.expression());
    return items.length === 1 ? first : { kind: 'sequence', items, ...reader.since(first.start) };
  }

  private atom(): Expression {
    const { reader } = this;
    const { start } = reader.token;
    const item = (): Expression => this.expression();
    if (reader.accept('(')) {
      return this.tuple(
        start,
        reader.at(')') ? [] : this.separated(this.sequence(item()), ',', item),
      );
    }
    if (reader.accept('let')) {
      const declarations = this.declarations();
      reader.expect('in');
      const body = this.sequence(item());
      reader.expect('end');
      return { kind: 'let', declarations, body, ...reader.since(start) };
    }
    if (reader.at('#') && reader.peek().text !== '[') {
      reader.take();
      return { kind: 'selector', label: this.label(), ...reader.since(start) };
    }
    if (reader.at('_') && PRIMITIVES.has(reader.peek().text)) {
      while (!reader.at(':') && !reader.atEnd()) reader.take();
      reader.expect(':');
      const type = this.annotation();
      if (reader.accept('=')) reader.take();
      reader.accept(';');
      return { kind: 'primitive', type, ...reader.since(start) };
    }
    return this.commonAtom('an expression', item);
  }
}

/** Reads what `parseProgram` passed over. A mistake becomes an `unreadable` expression. */
export function parseValues({ source, dialect }: Program, values: UnreadValues): LetDec[] {
  return new ValueParser(new Reader(source, dialect, values)).whole(values);
}
