/**
 * When types are the same, and when one type scheme generalises another (the Definition, 4.5).
 * Types that expand beyond all reason are taken to differ.
 */
import { admitsEquality, type Budget, unfold, withinBudget } from './abbreviations';
import { fieldsLike, partsOf, resolved, type Type, type Variable } from './types';

/** What stands for each bound variable of the general type. With none, all variables are rigid. */
type Chosen = Map<Variable, Type>;

const IN_SCHEME = { variable: ({ equality }: Variable) => equality, unknown: () => false };

class Matcher {
  constructor(private readonly budget: Budget) {}

  match(general: Type, special: Type, choices: Chosen | undefined, depth = 0): boolean {
    const parts = (some: readonly Type[], others?: readonly Type[], chosen = choices): boolean =>
      some.length === others?.length &&
      some.every((each, at) => this.match(each, others[at] ?? each, chosen, depth + 1));
    for (let [one, other] = [resolved(general), resolved(special)]; ;) {
      this.budget.spend(depth);
      if (one.kind === 'variable' && choices) return this.choose(one, other, choices, depth);
      // One name needs no expanding, unless it is an abbreviation that ignores an argument.
      if (one.kind === 'constructed' && other.kind === 'constructed' && one.name === other.name) {
        const trial = one.name.definition ? choices && new Map(choices) : choices;
        if (parts(one.arguments, other.arguments, trial)) {
          if (trial !== choices) trial?.forEach((type, variable) => choices?.set(variable, type));
          return true;
        }
      }
      const next = one.kind === 'constructed' && unfold(one);
      const otherNext = other.kind === 'constructed' && unfold(other);
      if (next || otherNext) [one, other] = [resolved(next || one), resolved(otherNext || other)];
      else if (one.kind === 'function' && other.kind === 'function')
        return parts(partsOf(one), partsOf(other));
      else if (one.kind === 'record' && other.kind === 'record')
        return parts(partsOf(one), fieldsLike(one, other));
      else return one.kind === 'variable' && one === other;
    }
  }

  private choose(bound: Variable, type: Type, choices: Chosen, depth: number): boolean {
    const earlier = choices.get(bound);
    if (earlier) return this.match(earlier, type, undefined, depth + 1);
    choices.set(bound, type);
    return !bound.equality || admitsEquality(type, this.budget, IN_SCHEME);
  }
}

export function isSameType(one: Type, other: Type): boolean {
  return withinBudget((budget) => new Matcher(budget).match(one, other, undefined)) ?? false;
}

/** Whether a value of the `general` scheme can be used wherever one of the `special` can. */
export function generalises(general: Type, special: Type): boolean {
  return withinBudget((budget) => new Matcher(budget).match(general, special, new Map())) ?? false;
}

export function isSameScheme(one: Type, other: Type): boolean {
  return generalises(one, other) && generalises(other, one);
}
