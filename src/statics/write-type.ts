/** From a type back to the way one is written. */
import { MAX_NESTING } from '../diagnostics/limits';
import { printType } from '../syntax/sml/print-type';
import type { Type as Written } from '../syntax/sml/type';
import { Budget, rootOf, TooComplex, unfold, withinBudget } from './abbreviations';
import type { Cause } from './cause';
import { defaultOf } from './primitives';
import type { Scope } from './scope';
import {
  type Constructed,
  GENERIC,
  partsOf,
  resolved,
  type Row,
  type Type,
  type Variable,
} from './types';

/** How to spell a type's name at some place. With no answer, an abbreviation is expanded. */
export type Speller = (type: Constructed) => string | undefined;

/** Why a type cannot be written: a cause, or the part of it that is at fault. */
export type Obstacle = Cause | 'undetermined' | 'unnameable' | 'too-complex';

class Blocked extends Error {
  constructor(readonly obstacle: Obstacle) {
    super();
  }
}

/** The fields of a tuple, in order. */
function itemsOf({ fields }: Row): Row['fields'] | undefined {
  if (fields.length < 2) return undefined;
  if (fields.every(({ label }, at) => Number(label) === at + 1)) return fields;
  const isTuple = fields.every(({ label }) => Number(label) >= 1 && Number(label) <= fields.length);
  return isTuple ? fields.toSorted((a, b) => Number(a.label) - Number(b.label)) : undefined;
}

class TypeWriter {
  private readonly names = new Map<Variable, string>();
  /** The author's names so far. */
  private readonly taken = new Set<string>();
  private count = 0;

  constructor(
    private readonly spell: Speller,
    private readonly budget: Budget,
    /** What to write for a variable that no type scheme binds, or that is in doubt. */
    private readonly open?: (variable: Variable, writer: TypeWriter) => Written | undefined,
  ) {}

  all(types: readonly Type[]): Written[] {
    types.forEach((type) => this.reserve(type));
    return types.map((type) => this.write(type));
  }

  /** The author's variables keep their names, and the others take the free letters in order. */
  private reserve(whole: Type, depth = 0): void {
    this.budget.spend(depth);
    const type = resolved(whole);
    if (type.kind === 'variable' && type.name && !this.taken.has(type.name)) {
      this.taken.add(type.name);
      if (/[^']/.test(type.name)) this.names.set(type, type.name);
    }
    const parts = partsOf(type);
    for (let at = 0; at < parts.length; at++) this.reserve(parts[at] as Type, depth + 1);
  }

  private variable(type: Variable): Written {
    const special = this.open?.(type, this);
    if (special) return special;
    if (!this.open && (type.doubt || type.level !== GENERIC || type.flexible || type.overloads))
      throw new Blocked(type.doubt ?? 'undetermined');
    while (!this.names.has(type)) {
      const at = this.count++;
      const letter = String.fromCharCode(97 + (at % 26)) + (at < 26 ? '' : Math.floor(at / 26));
      if (!this.taken.has(`'${letter}`) && !this.taken.has(`''${letter}`))
        this.names.set(type, (type.equality ? "''" : "'") + letter);
    }
    return { kind: 'variable', name: this.names.get(type) ?? '' };
  }

  write(whole: Type, depth = 0): Written {
    this.budget.spend();
    if (depth >= MAX_NESTING) throw new TooComplex();
    const type = resolved(whole);
    const part = (each: Type): Written => this.write(each, depth + 1);
    switch (type.kind) {
      case 'variable':
        return this.variable(type);
      case 'function':
        return { kind: 'function', from: part(type.from), to: part(type.to) };
      case 'record': {
        if (type.fields.length === 0) return { kind: 'constructor', name: 'unit', arguments: [] };
        const items = itemsOf(type)?.map(({ type }) => part(type));
        if (items) return { kind: 'tuple', items };
        const fields = type.fields.map(({ label, type }) => ({ label, type: part(type) }));
        return { kind: 'record', fields };
      }
      case 'constructed':
        for (let head: Type | undefined = type; head; head = unfold(head)) {
          this.budget.spend();
          if (head.kind !== 'constructed') return part(head);
          const name = this.spell(head);
          if (name !== undefined)
            return { kind: 'constructor', name, arguments: head.arguments.map(part) };
        }
        throw new Blocked('unnameable');
    }
  }
}

/** Types that share their variables. A variable that is still open is an obstacle. */
export function writeTypes(types: readonly Type[], spell: Speller): Written[] | Obstacle {
  try {
    return new TypeWriter(spell, new Budget(50_000)).all(types);
  } catch (thrown) {
    if (thrown instanceof TooComplex) return 'too-complex';
    if (thrown instanceof Blocked) return thrown.obstacle;
    throw thrown;
  }
}

export function suffixesOf(path: readonly string[]): (readonly string[])[] {
  return path.map((_, at) => path.slice(path.length - 1 - at));
}

/** For a message, which shows whatever is known so far. */
export function describeTypes(types: readonly Type[], scope: Scope): string[] {
  const spell: Speller = ({ name }) => {
    const isRight = (path: readonly string[]): boolean => {
      const found = scope.find('type', path);
      return found !== undefined && rootOf(found.name) === rootOf(name);
    };
    return (suffixesOf(name.path).find(isRight) ?? name.path).join('.');
  };
  const open = ({ overloads, flexible }: Variable, writer: TypeWriter): Written | undefined => {
    if (overloads) return writer.write(defaultOf(overloads));
    const fields = flexible?.fields.map(
      ({ label, type }) => `${label} : ${printType(writer.write(type))}`,
    );
    return fields && { kind: 'variable', name: `{${[...fields, '...'].join(', ')}}` };
  };
  const described = withinBudget(
    (budget) => new TypeWriter(spell, budget, open).all(types).map((type) => printType(type)),
    2000,
  );
  return described ?? types.map(() => '…');
}
