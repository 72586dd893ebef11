/** Types with their names resolved and their abbreviations expanded, and when one can stand for another. */
import { MAX_NESTING } from '../diagnostics/limits';
import type { Type } from '../syntax/sml/type';
import { BASIS_SYNONYMS, basisEquality } from './basis';
import type { ValueItem, Written } from './item';
import type { Side } from './side';

/** A variable's head is its name. A record's lists its labels, and a tuple is a record. */
export interface Term {
  readonly head: string;
  readonly parts: readonly Term[];
}

const ARROW = '(->)';
const UNIT: Term = { head: '{}', parts: [] };

/** Abbreviations can double a type at each step, or go round in a circle. */
const MAX_EXPANDED = 50_000;
const MAX_DEPTH = 4 * MAX_NESTING;
class TooComplex extends Error {}

/** The answer to a question about types, or `false` where they expand beyond all reason. */
export function provided(question: () => boolean): boolean {
  try {
    return question();
  } catch (thrown) {
    if (thrown instanceof TooComplex) return false;
    throw thrown;
  }
}

/** An argument is expanded anew at each use, so that the limit counts every part of the result. */
type Argument = () => Term;

interface Context {
  readonly resolve: Written['resolve'];
  readonly sides: readonly Side[];
  readonly bound?: ReadonlyMap<string, Argument | undefined>;
}

class Expansion {
  private left = MAX_EXPANDED;
  private depth = 0;

  of(type: Type, context: Context): Term {
    const part = (inner: Type): Term => this.deeper(() => this.of(inner, context));
    if (context.bound && --this.left < 0) throw new TooComplex();
    switch (type.kind) {
      case 'variable':
        return context.bound?.get(type.name)?.() ?? { head: type.name, parts: [] };
      case 'function':
        return { head: ARROW, parts: [part(type.from), part(type.to)] };
      case 'tuple':
        return record(type.items.map((item, at) => [String(at + 1), part(item)]));
      case 'record':
        return record(type.fields.map((field) => [field.label, part(field.type)]));
      case 'constructor': {
        const parts = type.arguments.map((argument) => () => part(argument));
        return this.apply(context.resolve(type.name), parts, context.sides);
      }
    }
  }

  private deeper(work: () => Term): Term {
    if (++this.depth > MAX_DEPTH) throw new TooComplex();
    const term = work();
    this.depth--;
    return term;
  }

  /** What one side leaves abstract, the next may define. */
  private apply(name: string, parts: readonly Argument[], sides: readonly Side[]): Term {
    const [side, ...later] = sides;
    if (!side) {
      const head = BASIS_SYNONYMS.get(name) ?? name;
      return head === 'unit' ? UNIT : { head, parts: parts.map((part) => part()) };
    }
    const { definition, parameters } = side.type(name) ?? {};
    if (!definition || BASIS_SYNONYMS.has(name)) {
      const shared = side.representative(name);
      return shared === name ? this.apply(name, parts, later) : this.apply(shared, parts, sides);
    }
    const { type, resolve } = definition;
    if (!parameters && type.kind === 'constructor') {
      return this.deeper(() => this.apply(resolve(type.name), parts, sides));
    }
    const bound = new Map(parameters?.map((parameter, at) => [parameter, parts[at]]));
    return this.deeper(() => this.of(type, { resolve, sides, bound }));
  }
}

function record(fields: [string, Term][]): Term {
  fields.sort(([one], [other]) => (one < other ? -1 : 1));
  return {
    head: `{${fields.map(([label]) => label).join()}}`,
    parts: fields.map(([, term]) => term),
  };
}

/** Expands by the definitions of each side in turn. `parameters` are renamed by their places. */
export function expand(
  { type, resolve }: Written,
  sides: readonly Side[],
  parameters?: readonly string[],
): Term {
  const bound = parameters && new Map(parameters.map((name, at) => [name, () => placeholder(at)]));
  return new Expansion().of(type, { resolve, sides, bound });
}

function placeholder(at: number): Term {
  return { head: `'${at}`, parts: [] };
}

/** The type that a value, a constructor or an exception has in an expression. */
export function typeOfValue(item: ValueItem, sides: readonly Side[]): Term {
  if (item.kind === 'value') return expand(item.written, sides);
  const result =
    item.kind === 'exception' ? { head: 'exn', parts: [] } : expand(item.result, sides);
  return item.argument ? { head: ARROW, parts: [expand(item.argument, sides), result] } : result;
}

function everyPair(one: Term, other: Term, test: (one: Term, other: Term) => boolean): boolean {
  return (
    one.head === other.head &&
    one.parts.length === other.parts.length &&
    one.parts.every((part, at) => test(part, other.parts[at] ?? part))
  );
}

export function equal(one: Term, other: Term): boolean {
  return everyPair(one, other, equal);
}

/** Whether a value of type `general` can be used wherever one of type `special` can. */
export function generalises(general: Term, special: Term, side: Side): boolean {
  const chosen = new Map<string, Term>();
  const match = (pattern: Term, term: Term): boolean => {
    if (!pattern.head.startsWith("'")) return everyPair(pattern, term, match);
    const earlier = chosen.get(pattern.head);
    if (earlier) return equal(earlier, term);
    chosen.set(pattern.head, term);
    return !pattern.head.startsWith("''") || admitsEquality(term, side, false);
  };
  return match(general, special);
}

/** Whether they differ at most in the names of their variables. */
export function alike(one: Term, other: Term): boolean {
  const [forth, back] = [new Map<string, string>(), new Map<string, string>()];
  const match = (left: Term, right: Term): boolean => {
    if (!left.head.startsWith("'") || !right.head.startsWith("'"))
      return everyPair(left, right, match);
    if (!forth.has(left.head) && !back.has(right.head)) {
      forth.set(left.head, right.head);
      back.set(right.head, left.head);
    }
    const sameKind = left.head.startsWith("''") === right.head.startsWith("''");
    return sameKind && forth.get(left.head) === right.head;
  };
  return match(one, other);
}

/** A type of which nothing is known is taken not to. With `anyVariable`, `'a` does as `''a` does. */
export function admitsEquality(term: Term, side: Side, anyVariable: boolean): boolean {
  const datatypes = new Set<string>();
  const pending = [{ term, anyVariable }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { head, parts } = next.term;
    if (head.startsWith("'") && (next.anyVariable || head.startsWith("''"))) continue;
    if (basisEquality(head) === 'always') continue;
    const { form, constructors } = side.type(head) ?? {};
    if (!head.startsWith('{') && !basisEquality(head) && form !== 'eqtype' && !constructors)
      return false;
    for (const part of parts) pending.push({ term: part, anyVariable: next.anyVariable });
    for (const constructor of datatypes.has(head) ? [] : (constructors ?? [])) {
      if (constructor.kind !== 'constructor' || !constructor.argument) continue;
      pending.push({ term: expand(constructor.argument, [side]), anyVariable: true });
    }
    datatypes.add(head);
  }
  return true;
}
