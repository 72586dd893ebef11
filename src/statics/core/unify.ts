/**
 * Unification. It also spreads doubt: a variable that has met code which we cannot see may be any
 * type, whereas what known code has fixed holds whatever the rest turns out to be.
 */
import { admitsEquality, type Budget, expandHead, unfold } from '../abbreviations';
import type { Cause } from '../cause';
import { CLASSES, classOf, mayCoincide } from '../primitives';
import {
  fieldsLike,
  partsOf,
  resolved,
  type Row,
  type Type,
  variable,
  type Variable,
} from '../types';

/** Calls `visit` on each variable of a type that is still open. */
export function eachVariable(
  whole: Type,
  budget: Budget,
  visit: (variable: Variable) => void,
  depth = 0,
): void {
  budget.spend(depth);
  const type = resolved(whole);
  if (type.kind === 'variable') visit(type);
  for (const part of partsOf(type)) eachVariable(part, budget, visit, depth + 1);
}

function isRigid(type: Variable): boolean {
  return type.name !== undefined;
}

function unknownIn(type: Type): Cause | undefined {
  return type.kind === 'constructed' ? type.name.unknown : undefined;
}

export class Unifier {
  constructor(readonly budget: Budget) {}

  doubt(type: Type, cause: Cause): true {
    eachVariable(type, this.budget, (each) => {
      if (!isRigid(each) && !each.settled) each.doubt ??= cause;
    });
    return true;
  }

  /** Gives whether the two could be made equal. */
  unify(one: Type, other: Type, depth = 0): boolean {
    this.budget.spend(depth);
    const a = resolved(one);
    const b = resolved(other);
    if (a === b) return true;
    if (a.kind === 'variable' && !isRigid(a)) return this.bind(a, b, depth);
    if (b.kind === 'variable' && !isRigid(b)) return this.bind(b, a, depth);

    if (a.kind === 'constructed' && b.kind === 'constructed' && a.name === b.name) {
      // An abbreviation may ignore its arguments.
      if (a.arguments.length === 0) return true;
      if (!a.name.definition?.value)
        return this.unifyAll(a.arguments, b.arguments, depth) || !!a.name.unknown;
    }
    if ((a.kind === 'constructed' && unfold(a)) || (b.kind === 'constructed' && unfold(b)))
      return this.unify(expandHead(a, this.budget), expandHead(b, this.budget), depth + 1);
    const cause = unknownIn(a) ?? unknownIn(b);
    if (cause) return this.doubt(a, cause) && this.doubt(b, cause);

    if (a.kind === 'function' && b.kind === 'function')
      return this.unify(a.from, b.from, depth + 1) && this.unify(a.to, b.to, depth + 1);
    if (a.kind === 'record' && b.kind === 'record') {
      const others = fieldsLike(a, b);
      return others !== undefined && this.unifyAll(partsOf(a), others, depth);
    }
    return a.kind === 'constructed' && b.kind === 'constructed' && mayCoincide(a.name, b.name);
  }

  private unifyAll(some: readonly Type[], others: readonly Type[], depth: number): boolean {
    return some.every((each, at) => this.unify(each, others[at] ?? each, depth + 1));
  }

  private bind(open: Variable, type: Type, depth: number): boolean {
    if (type.kind === 'variable' && !isRigid(type)) return this.merge(open, type, depth);
    const occurs = this.enter(open, type);
    if (occurs || open.overloads || open.flexible) {
      const head = expandHead(type, this.budget);
      if (head.kind === 'variable' && !isRigid(head)) return this.unify(open, head, depth + 1);
      if (occurs || !this.fits(open, head, depth)) return false;
    }
    if (open.equality && !this.makeEquality(type)) return false;
    // A flexible record's kin may have settled it.
    if (!open.link) open.link = type;
    return true;
  }

  /** Passes the level and the doubt of `open` on to a type. Gives whether `open` occurs in it. */
  private enter(open: Variable, type: Type): boolean {
    let occurs = false;
    eachVariable(type, this.budget, (each) => {
      occurs ||= each === open;
      each.level = Math.min(each.level, open.level);
      if (open.doubt && !isRigid(each) && !each.settled) each.doubt ??= open.doubt;
    });
    return occurs;
  }

  /** Whether an overloaded variable or a flexible record can be a type that is no abbreviation. */
  private fits(open: Variable, head: Type, depth: number): boolean {
    const cause = unknownIn(head);
    if (cause) return this.doubt(open, cause);
    if (!open.flexible)
      return head.kind === 'constructed' && (classOf(head.name) & (open.overloads ?? 0)) !== 0;
    if (head.kind !== 'record') return false;
    const types = new Map(head.fields.map(({ label, type }) => [label, type]));
    const agrees = open.flexible.fields.every(({ label, type }) => {
      const other = types.get(label);
      return other !== undefined && this.unify(type, other, depth + 1);
    });
    if (agrees) for (const each of open.flexible.kin) if (each !== open) this.complete(each, head);
    return agrees;
  }

  /** One use of a function on a flexible record tells the labels for all its uses. */
  private complete(open: Variable, like: Row): void {
    if (open.link || !open.flexible) return;
    const known = new Map(open.flexible.fields.map(({ label, type }) => [label, type]));
    const fresh = (): Variable => ({
      ...variable(open.level),
      equality: open.equality,
      doubt: open.doubt,
    });
    open.link = {
      kind: 'record',
      fields: like.fields.map(({ label }) => ({ label, type: known.get(label) ?? fresh() })),
    };
  }

  private merge(lost: Variable, kept: Variable, depth: number): boolean {
    const equality = lost.equality || kept.equality;
    let overloads =
      lost.overloads && kept.overloads
        ? lost.overloads & kept.overloads
        : (lost.overloads ?? kept.overloads);
    if (equality && overloads) overloads &= ~CLASSES.real;
    if (overloads === 0 || (overloads && (lost.flexible ?? kept.flexible))) return false;
    if (partsOf(lost).some((part) => this.enter(kept, part))) return false;
    if (partsOf(kept).some((part) => this.enter(lost, part))) return false;

    lost.link = kept;
    kept.level = Math.min(kept.level, lost.level);
    kept.equality = equality;
    kept.overloads = overloads;
    kept.settled ||= lost.settled;
    kept.doubt = kept.settled ? undefined : (kept.doubt ?? lost.doubt);
    const [gained, own] = [lost.flexible, kept.flexible];
    if (!gained || !own) kept.flexible ??= gained;
    if (gained && !own) gained.kin.push(kept);
    if (gained && own) {
      if (gained.kin !== own.kin)
        for (const each of gained.kin) {
          this.budget.spend();
          own.kin.push(each);
          if (each.flexible) each.flexible.kin = own.kin;
        }
      for (const field of gained.fields) {
        const same = own.fields.find(({ label }) => label === field.label);
        if (!same) own.fields.push(field);
        else if (!this.unify(same.type, field.type, depth + 1)) return false;
      }
    }
    return !equality || partsOf(kept).every((part) => this.makeEquality(part));
  }

  private makeEquality(type: Type): boolean {
    return admitsEquality(type, this.budget, {
      unknown: (each) => !each.name.unknown || this.doubt(each, each.name.unknown),
      variable(each) {
        if (isRigid(each) || each.overloads === CLASSES.real) return each.equality;
        if (each.overloads) each.overloads &= ~CLASSES.real;
        return (each.equality = true);
      },
    });
  }
}
