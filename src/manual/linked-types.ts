/** Types in the form that search matches, which needs no scope to be understood. */
import { TOP_LEVEL } from '../model/module';
import { type Budget, rootOf, unfold, withinBudget } from '../statics/abbreviations';
import { BASIS } from '../statics/primitives';
import { type Constructed, constructed, resolved, type Type } from '../statics/types';
import type { LinkedType } from './entry';

/** Abbreviations can double at each step. A type that needs more steps is matched as it is written. */
const MOST_STEPS = 2000;
/** Each costs a match something, so that a longer chain would never be followed to its end. */
const MOST_UNFOLDINGS = 6;

/** The name as its author spelt it, or else as it is called inside the structure at `path`. */
function spell({ name, written }: Constructed, path: readonly string[]): string {
  if (written) return written.text;
  let shared = 0;
  while (shared < name.path.length - 1 && name.path[shared] === path[shared]) shared++;
  return name.path.slice(shared || (name.path[0] === TOP_LEVEL ? 1 : 0)).join('.');
}

function meaningOf(type: Constructed, unfoldings: number): Type | undefined {
  // Nobody asks for the aliases by which the Basis Library's structures share their types.
  const isShortCut = type.name.binder === BASIS || unfoldings >= MOST_UNFOLDINGS / 2;
  const root = isShortCut ? rootOf(type.name) : type.name;
  const meaning = root === type.name ? unfold(type) : constructed(root, type.arguments);
  const isUnit =
    meaning?.kind === 'record' && meaning.fields.length === 0 && root.path.at(-1) === 'unit';
  return isUnit && root === type.name ? undefined : meaning;
}

/** A type, and those that have been made with it as their next part. */
interface Known {
  type?: LinkedType;
  next?: Map<LinkedType | string | undefined, Known>;
}

function after(known: Known, part: LinkedType | string | undefined): Known {
  known.next ??= new Map();
  let next = known.next.get(part);
  if (!next) known.next.set(part, (next = { type: undefined, next: undefined }));
  return next;
}

/** Gives equal types as one object. */
export class LinkedTypes {
  private readonly known: Readonly<Record<LinkedType['kind'], Known>> = {
    variable: {},
    constructor: {},
    tuple: {},
    record: {},
    function: {},
  };

  /** Nothing for a type that is not known. */
  of(type: Type, path: readonly string[]): LinkedType | undefined {
    if (type.kind === 'variable' && type.doubt) return undefined;
    return (
      withinBudget((budget) => this.link(type, path, budget, 0), MOST_STEPS) ??
      withinBudget((budget) => this.link(type, path, budget, MOST_UNFOLDINGS))
    );
  }

  private applied(name: string, given: readonly LinkedType[], meaning?: LinkedType): LinkedType {
    const known = given.reduce(after, after(after(this.known.constructor, name), meaning));
    return (known.type ??= { kind: 'constructor', name, arguments: given, meaning });
  }

  private link(
    part: Type,
    path: readonly string[],
    budget: Budget,
    unfoldings: number,
    depth = 0,
  ): LinkedType {
    budget.spend(depth);
    const { known } = this;
    const type = resolved(part);
    const inner = (each: Type): LinkedType => this.link(each, path, budget, unfoldings, depth + 1);
    switch (type.kind) {
      case 'variable': {
        const { name = '_' } = type;
        return (after(known.variable, name).type ??= { kind: 'variable', name });
      }
      case 'function': {
        const from = inner(type.from);
        const to = inner(type.to);
        return (after(after(known.function, from), to).type ??= { kind: 'function', from, to });
      }
      case 'record': {
        const items = type.fields.map((field) => inner(field.type));
        if (items.length === 0) return this.applied('unit', []);
        if (items.length > 1 && type.fields.every(({ label }, at) => label === String(at + 1)))
          return (items.reduce(after, known.tuple).type ??= { kind: 'tuple', items });
        const labels = type.fields.map(({ label }) => label);
        const fields = items.map((type, at) => ({ label: labels[at] ?? '', type }));
        return (items.reduce(after, after(known.record, labels.join())).type ??= {
          kind: 'record',
          fields,
        });
      }
      case 'constructed': {
        const given = type.arguments.map(inner);
        const next = unfoldings < MOST_UNFOLDINGS ? meaningOf(type, unfoldings) : undefined;
        const meaning = next && this.link(next, path, budget, unfoldings + 1, depth + 1);
        return this.applied(spell(type, path), given, meaning);
      }
    }
  }
}
