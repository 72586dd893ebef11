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

export class LinkedTypes {
  private readonly known = new Map<string, LinkedType>();
  private readonly numbers = new Map<LinkedType | undefined, number>();

  /** Nothing for a type that is not known. */
  of(type: Type, path: readonly string[]): LinkedType | undefined {
    if (type.kind === 'variable' && type.doubt) return undefined;
    return (
      withinBudget((budget) => this.link(type, path, budget, 0), MOST_STEPS) ??
      withinBudget((budget) => this.link(type, path, budget, MOST_UNFOLDINGS))
    );
  }

  private shared(
    type: LinkedType,
    label: string,
    parts: readonly (LinkedType | undefined)[],
  ): LinkedType {
    const key = `${type.kind} ${label} ${parts.map((part) => this.numbers.get(part)).join()}`;
    const known = this.known.get(key);
    if (known) return known;
    this.known.set(key, type);
    this.numbers.set(type, this.numbers.size);
    return type;
  }

  private link(whole: Type, path: readonly string[], budget: Budget, start: number): LinkedType {
    const link = (part: Type, unfoldings: number, depth: number): LinkedType => {
      budget.spend(depth);
      const type = resolved(part);
      const inner = (each: Type): LinkedType => link(each, unfoldings, depth + 1);
      switch (type.kind) {
        case 'variable': {
          const { name = '_' } = type;
          return this.shared({ kind: 'variable', name }, name, []);
        }
        case 'function': {
          const [from, to] = [inner(type.from), inner(type.to)];
          return this.shared({ kind: 'function', from, to }, '', [from, to]);
        }
        case 'record': {
          const fields = type.fields.map(({ label, type }) => ({ label, type: inner(type) }));
          const items = fields.map(({ type }) => type);
          if (items.length === 0)
            return this.shared({ kind: 'constructor', name: 'unit', arguments: [] }, 'unit', [
              undefined,
            ]);
          if (items.length > 1 && fields.every(({ label }, at) => label === String(at + 1)))
            return this.shared({ kind: 'tuple', items }, '', items);
          return this.shared(
            { kind: 'record', fields },
            fields.map(({ label }) => label).join(),
            items,
          );
        }
        case 'constructed': {
          const [name, given] = [spell(type, path), type.arguments.map(inner)];
          const next = unfoldings < MOST_UNFOLDINGS ? meaningOf(type, unfoldings) : undefined;
          const meaning = next && link(next, unfoldings + 1, depth + 1);
          return this.shared({ kind: 'constructor', name, arguments: given, meaning }, name, [
            ...given,
            meaning,
          ]);
        }
      }
    };
    return link(whole, start, 0);
  }
}
