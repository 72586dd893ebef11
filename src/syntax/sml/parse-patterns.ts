/** Patterns, and the forms that expressions share with them. */
import type { Common, ConstantKind, Expression, Field, Pattern } from './core';
import type { Token } from './lexer';
import type { Reader } from './reader';
import type { WrittenType } from './syntax';
import { variablesOf } from './type';

function constantKind({ kind, text }: Token): ConstantKind {
  if (kind === 'string') return text.startsWith('#') ? 'char' : 'string';
  if (text.startsWith('0w')) return 'word';
  return !text.includes('x') && /[.eE]/.test(text) ? 'real' : 'int';
}

const ATOM_KINDS = new Set(['identifier', 'number', 'string']);
const ATOM_OPENERS = new Set(['op', '(', '[', '{', '_', '#']);

export class PatternParser {
  /** The type variables met so far in the innermost value declaration. */
  protected unguarded = new Set<string>();

  constructor(protected readonly reader: Reader) {}

  protected nested<T>(parse: () => T): T {
    return this.reader.nested('this expression', parse);
  }

  protected annotation(): WrittenType {
    const written = this.reader.type();
    for (const name of variablesOf(written.type)) this.unguarded.add(name);
    return written;
  }

  protected atAtom(): boolean {
    const { kind, text } = this.reader.token;
    return ATOM_KINDS.has(kind) || ATOM_OPENERS.has(text);
  }

  protected label(): string {
    const { reader } = this;
    const isLabel = reader.token.kind === 'identifier' || /^[1-9]\d*$/.test(reader.token.text);
    return isLabel ? reader.take().text : reader.expected("a field's label");
  }

  /** Those after `first`, each after a `separator`. */
  protected separated<T>(first: T, separator: string, item: () => T): T[] {
    const items = [first];
    while (this.reader.accept(separator)) items.push(item());
    return items;
  }

  /** Takes the closing parenthesis too. */
  protected tuple<T>(start: number, items: readonly T[]): Common<T> {
    this.reader.expect(')');
    const extent = this.reader.since(start);
    if (items.length === 1) return { kind: 'atoms', items, ...extent };
    const fields = items.map((value, at) => ({ label: String(at + 1), value }));
    return { kind: 'record', fields, flexible: false, ...extent };
  }

  /** A name that stands alone is no operator, whatever its fixity. */
  protected run<T extends Pattern | Expression>(start: number, items: T[]): T | Common<T> {
    const [only] = items;
    if (!only || items.length > 1) return { kind: 'atoms', items, ...this.reader.since(start) };
    return only.kind === 'name' ? { ...only, nonfix: true } : only;
  }

  /** A constant, a name, a record, a list or a vector. `item` reads one of its parts. */
  protected commonAtom<T>(what: string, item: () => T): Common<T> {
    const { reader } = this;
    const { token } = reader;
    const { start } = token;
    if (token.kind === 'number' || (token.kind === 'string' && !token.text.startsWith('`'))) {
      return { kind: 'constant', of: constantKind(reader.take()), start, end: token.end };
    }
    const nonfix = reader.accept('op');
    if (reader.token.kind === 'identifier' || reader.at('=')) {
      const name = reader.take();
      return { kind: 'name', name, nonfix, start, end: name.end };
    }
    if (reader.accept('{')) return this.record(start, item);
    const kind = reader.accept('#') ? 'vector' : 'list';
    if (!reader.accept('[')) reader.expected(what);
    const items = reader.at(']') ? [] : this.separated(item(), ',', item);
    reader.expect(']');
    return { kind, items, ...reader.since(start) };
  }

  private record<T>(start: number, item: () => T): Common<T> {
    const { reader } = this;
    const fields: Field<T>[] = [];
    let flexible = false;
    for (let more = !reader.at('}'); more; more = reader.accept(',')) {
      if (reader.accept('...')) flexible = true;
      else if (reader.peek().text !== '=') fields.push({ label: reader.token.text, value: item() });
      else {
        const label = this.label();
        reader.take();
        fields.push({ label, value: item() });
      }
    }
    reader.expect('}');
    return { kind: 'record', fields, flexible, ...reader.since(start) };
  }

  protected patternAtoms(): Pattern[] {
    const atoms = [this.atomicPattern()];
    while (this.atAtom()) atoms.push(this.atomicPattern());
    return atoms;
  }

  protected pattern(): Pattern {
    return this.nested(() => {
      const { reader } = this;
      const { start } = reader.token;
      let inner = this.run(start, this.patternAtoms());
      while (reader.accept(':'))
        inner = { kind: 'typed', inner, type: this.annotation(), ...reader.since(start) };
      if (!reader.accept('as')) return inner;
      return { kind: 'layered', items: [inner, this.pattern()], ...reader.since(start) };
    });
  }

  private alternatives(): Pattern {
    const first = this.pattern();
    if (!this.reader.at('|')) return first;
    const items = this.separated(first, '|', () => this.pattern());
    return { kind: 'or', items, ...this.reader.since(first.start) };
  }

  private atomicPattern(): Pattern {
    const { reader } = this;
    const { start, end } = reader.token;
    const item = (): Pattern => this.alternatives();
    if (reader.accept('_')) return { kind: 'wildcard', start, end };
    if (reader.at('=')) reader.expected('a pattern');
    if (!reader.accept('(')) return this.commonAtom('a pattern', item);
    return this.tuple(start, reader.at(')') ? [] : this.separated(item(), ',', item));
  }
}
