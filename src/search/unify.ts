/**
 * Finds the cheapest way to make an entry's type answer a query, by branch and bound. Each step
 * takes the cost so far and what to do next; it returns when all that follows has been tried, and
 * leaves the variables as it found them.
 */
import { partsOf } from './terms';
import type { Calling, RecordTerm, Term, VariableTerm } from './terms';
import { COST } from './type-costs';
import type { EntryScope } from './type-names';

type Next = (cost: number) => void;

/** Orders of many arguments are too many to try. The likeliest come first, and then we stop. */
const MAX_STEPS = 600;

function resolved(term: Term): Term {
  while (term.kind === 'variable' && term.value) term = term.value;
  return term;
}

function sameAtom(a: Term, b: Term | undefined): boolean {
  if (a.kind !== 'applied' || b?.kind !== 'applied') return a === b;
  return a.name === b.name && a.qualifier === b.qualifier && a.items.length + b.items.length === 0;
}

export class TypeMatcher {
  private best = 0;
  private steps = 0;
  /** How many constructors, tuples and arrows the two types have been found to share. */
  private shared = 0;

  constructor(private readonly scope: EntryScope) {}

  /**
   * The least cost, starting from `cost`, or `limit` if there is none below it. The caller has
   * charged for a difference in the number of arguments. `vacuous` is the charge for sharing nothing.
   */
  match(asked: Calling, offered: Calling, cost: number, limit: number, vacuous: number): number {
    this.best = limit;
    this.steps = 0;
    const done: Next = (total) => {
      this.best = Math.min(this.best, total + (this.shared === 0 ? vacuous : 0));
    };
    const rest: Next = (soFar) => this.anyOrder(asked.items, offered.items, soFar, done);
    this.unify(asked.result, offered.result, cost, rest);
    const wanted = optionOf(asked.result);
    const given = optionOf(offered.result);
    if (!wanted !== !given && asked.result.kind !== 'wildcard') {
      this.unify(wanted ?? asked.result, given ?? offered.result, cost + COST.optional, rest);
    }
    return this.best;
  }

  private unify(asked: Term, offered: Term, cost: number, next: Next): void {
    if (cost >= this.best || ++this.steps > MAX_STEPS) return;
    const a = resolved(asked);
    const b = resolved(offered);
    if (a === b || a.kind === 'wildcard' || b.kind === 'wildcard') return next(cost);
    if (b.kind === 'variable' && !b.asked) return this.bind(b, a, cost, next);
    if (a.kind === 'variable') return this.bind(a, b, cost, next);
    if (b.kind === 'variable') return this.bind(b, a, cost, next);

    const meeting = a.asked === b.asked ? 0 : 1;
    this.shared += meeting;
    const isSame = this.unifyAlike(a, b, cost, next);
    this.shared -= meeting;
    if (isSame || b.kind !== 'applied') return;
    if (b.meaning) this.unify(a, b.meaning, cost + COST.abbreviation, next);
    else if (a.kind === 'applied' && a.items.length === 0 && this.scope.isParameter(b)) {
      next(cost + COST.parameter);
    }
  }

  /** Matches two terms part by part. Gives false if they are not of one sort. */
  private unifyAlike(a: Term, b: Term, cost: number, next: Next): boolean {
    if (a.kind === 'applied' && b.kind === 'applied') {
      const naming = this.scope.compare(a, b);
      if (naming === Infinity) return false;
      // Where arities differ the last arguments correspond: `('k, 'v) map` and `'v map`.
      const count = Math.min(a.items.length, b.items.length);
      const arity = a.items.length === b.items.length ? 0 : COST.arity;
      this.lastOf(a.items, b.items, count, cost + naming + arity, next);
    } else if (a.kind === 'arrow' && b.kind === 'arrow') {
      if (a.items.length === b.items.length) {
        const form = a.arrows === b.arrows ? 0 : COST.curried;
        this.unify(a.result, b.result, cost + form, (soFar) =>
          this.anyOrder(a.items, b.items, soFar, next),
        );
      } else this.lastOf(partsOf(a), partsOf(b), 2, cost, next);
    } else if (a.kind === 'record' && b.kind === 'record') {
      this.byLabel(a, b, cost, next);
    } else if (a.kind === 'tuple' && (b.kind === 'tuple' || b.kind === 'record')) {
      const form = b.kind === 'tuple' ? 0 : COST.spread;
      if (a.items.length === b.items.length) this.anyOrder(a.items, b.items, cost + form, next);
    } else return false;
    return true;
  }

  private bind(variable: VariableTerm, term: Term, cost: number, next: Next): void {
    let price: number;
    if (term.kind === 'variable') {
      price = variable.asked && term.asked ? COST.specific : term.claims > 0 ? COST.merged : 0;
    } else {
      const size = this.sizeWithout(variable, term);
      if (size === Infinity) return;
      const isChosen = term.kind === 'applied' && variable.asked && this.scope.isParameter(term);
      price = variable.asked && !isChosen ? COST.specific : COST.general;
      price += Math.min(size, 2) * COST.swallowed - (size > 1 ? 0.5 : 0);
    }
    variable.value = term;
    if (term.kind === 'variable') term.claims++;
    if (cost + price < this.best) next(cost + price);
    if (term.kind === 'variable') term.claims--;
    variable.value = undefined;
  }

  /** How many parts of `term` have parts of their own, or `Infinity` if `variable` is among them. */
  private sizeWithout(variable: VariableTerm, term: Term): number {
    const actual = resolved(term);
    if (actual === variable) return Infinity;
    const parts = partsOf(actual);
    if (parts.length === 0) return 0;
    if (++this.steps > MAX_STEPS) return Infinity;
    return parts.reduce((size, part) => size + this.sizeWithout(variable, part), 1);
  }

  /** Matches the last `count` of each list, in order. */
  private lastOf(
    asked: readonly Term[],
    offered: readonly Term[],
    count: number,
    cost: number,
    next: Next,
  ): void {
    const a = asked.at(-count);
    const b = offered.at(-count);
    if (count === 0 || !a || !b) return next(cost);
    this.unify(a, b, cost, (soFar) => this.lastOf(asked, offered, count - 1, soFar, next));
  }

  /** The query may leave fields out. */
  private byLabel(asked: RecordTerm, offered: RecordTerm, cost: number, next: Next): void {
    const fields = asked.labels.flatMap(
      (label) => offered.items[offered.labels.indexOf(label)] ?? [],
    );
    if (fields.length < asked.items.length) return;
    const extra = Math.min(Math.abs(offered.items.length - fields.length), 4) * COST.extraField;
    this.lastOf(asked.items, fields, fields.length, cost + extra, next);
  }

  /** Gives each item of the shorter list a partner in the longer. */
  private anyOrder(
    asked: readonly Term[],
    offered: readonly Term[],
    cost: number,
    next: Next,
  ): void {
    const taken = offered.map(() => false);
    const place = (at: number, spare: number, soFar: number): void => {
      const item = asked[at];
      if (!item) return next(soFar);
      let tried: Term | undefined;
      for (let shift = 0; shift < offered.length && this.steps <= MAX_STEPS; shift++) {
        const index = (at + shift) % offered.length;
        const partner = offered[index];
        if (!partner || taken[index] || sameAtom(partner, tried)) continue;
        tried = partner;
        taken[index] = true;
        const moved = index === at ? 0 : COST.moved;
        this.unify(item, partner, soFar + moved, (total) => place(at + 1, spare, total));
        taken[index] = false;
      }
      if (spare > 0) place(at + 1, spare - 1, soFar);
    };
    place(0, asked.length - offered.length, cost);
  }
}

function optionOf(term: Term): Term | undefined {
  return term.kind === 'applied' && term.name === 'option' ? term.items[0] : undefined;
}
