/** Matching by type. */
import type { Entry } from '../manual/entry';
import { parseType } from '../syntax/sml/parse-type';
import type { Type } from '../syntax/sml/type';
import { arrow, callOf, spread, termOf, unspread, walk, WILDCARD } from './terms';
import type { Call, Term } from './terms';
import { COST, TOO_COSTLY } from './type-costs';
import { EntryScope, TypeNames } from './type-names';
import { Unifier } from './unify';

/** One way to see a type as a call, and the cost of seeing it so. */
interface Reading {
  readonly call: Call;
  readonly cost: number;
}

interface AskedReading extends Reading {
  /** The cost of each argument that the entry takes beyond those of the call. */
  readonly extraArgument: number;
}

/** Shared by the entries whose types are written alike. */
interface Shape {
  readonly id: number;
  readonly readings: readonly Reading[];
  /** Of two types that match alike, the shorter has less that was not asked for. */
  readonly bulk: number;
}

function readingsOf(term: Term): Reading[] {
  const call = callOf(term);
  const wide = spread(call);
  return wide
    ? [
        { call, cost: 0 },
        { call: wide, cost: COST.spread },
      ]
    : [{ call, cost: 0 }];
}

/** A function such as `fail : string -> 'a` has every result, and is the answer to few queries. */
function neverReturns({ items, result }: Call): boolean {
  let isFree = result.kind === 'variable';
  if (isFree) for (const item of items) walk(item, (part) => (isFree &&= part !== result));
  return isFree;
}

function askedReadings(term: Term, isNamed: boolean): AskedReading[] {
  const { items, result, arrows } = callOf(term);
  const isSketch = isNamed || result === WILDCARD || items.includes(WILDCARD);
  const extraArgument = isSketch ? COST.sketchedArgument : arrows > 0 ? COST.extraArgument : 1;
  const readings = readingsOf(term).map((reading) => ({ ...reading, extraArgument }));
  const whole = unspread(term);
  if (whole) readings.push({ call: whole, cost: COST.spread, extraArgument });
  // A last `'a` may be the start of `'a list`.
  if (arrows > 0 && result.kind === 'variable' && !isNamed) {
    readings.push({
      call: { items, result: WILDCARD, arrows },
      cost: COST.unfinished,
      extraArgument,
    });
  }
  // With no arrow yet, the type may be that of the arguments.
  if (arrows === 0 && term !== WILDCARD) {
    const cost = term.kind === 'tuple' ? 0.5 : 2;
    readings.push({
      call: arrow(term, WILDCARD, true),
      cost,
      extraArgument: COST.sketchedArgument,
    });
  }
  return readings;
}

/** The cost of the differences that show before any two types are compared. */
function shapeCost({ call: asked, extraArgument }: AskedReading, offered: Call): number {
  const extra = offered.items.length - asked.items.length;
  if (extra < 0) return extra < -1 || offered.items.length === 0 ? Infinity : COST.unusedArgument;
  if (extra > 0) return extra * extraArgument;
  if (asked.arrows === offered.arrows) return 0;
  return asked.items.length === 0 ? COST.thunk : COST.curried;
}

export class TypeIndex {
  private readonly names = new TypeNames();
  private readonly byText = new Map<string, Shape>();
  private readonly byEntry: ({ entry: Entry; shape: Shape } | undefined)[] = [];

  add(entry: Entry, id: number): void {
    const { kind, type } = entry;
    this.byEntry[id] = undefined;
    if (kind === 'type') this.names.declare(entry);
    if (
      type === undefined ||
      !(kind === 'value' || kind === 'constructor' || kind === 'exception')
    ) {
      return;
    }
    for (const owner of entry.owners) this.names.noteOwner(owner);
    let shape = this.byText.get(type);
    if (!shape) {
      const bulk = Math.min(type.length / 100, 0.9) * COST.moved;
      this.byText.set(type, (shape = { id: this.byText.size, readings: this.read(type), bulk }));
    }
    this.byEntry[id] = { entry, shape };
  }

  private read(text: string): Reading[] {
    const parsed = parseType(text);
    if (!('type' in parsed)) return [];
    const term = termOf(parsed.type, false);
    walk(term, (part) => part.kind === 'applied' && this.names.mention(part.name));
    const readings = readingsOf(term);
    if (!neverReturns(callOf(term))) return readings;
    return readings.map(({ call, cost }) => ({ call, cost: cost + COST.vacuous }));
  }

  /** As in Haskell, a lone letter that names no type is a variable. */
  private askedTerm(type: Type): Term {
    const letters = new Map<string, Term>();
    for (const letter of 'abcdefghijklmnopqrstuvwxyz') {
      const variable = termOf({ kind: 'variable', name: letter }, true);
      if (!this.names.isKnown(letter)) letters.set(letter, variable);
    }
    return termOf(type, true, letters);
  }

  /** Whether the manual has each constructor of `type`, or one that it may be a slip for. */
  knows(type: Type): boolean {
    const { names } = this;
    let isKnown = true;
    walk(this.askedTerm(type), (part) => {
      if (part.kind !== 'applied' || names.isKnown(part.name)) return;
      isKnown &&= names.respellings(part.name).size > 0;
    });
    return isKnown;
  }

  /** Prices entries as answers to `type`: `Infinity` for one that is none. */
  pricer(type: Type, isNamed: boolean): (id: number) => number {
    const term = this.askedTerm(type);
    const scope = new EntryScope(this.names);
    let vacuous = 0;
    walk(term, (part) => {
      if (part.kind !== 'applied') return;
      scope.allowRespelling(part.name);
      vacuous = COST.vacuous;
    });
    const unifier = new Unifier(scope);
    const askedAs = askedReadings(term, isNamed);
    const prices = new Float64Array(this.byText.size).fill(-1);

    return (id) => {
      const typed = this.byEntry[id];
      if (!typed) return Infinity;
      const { entry, shape } = typed;
      const known = prices[shape.id] ?? -1;
      if (known >= 0) return known;
      scope.enter(entry);
      let best = TOO_COSTLY;
      for (const asked of askedAs) {
        for (const { call, cost } of shape.readings) {
          // What never returns is still the best answer to a query for just that.
          const refund = cost >= COST.vacuous && neverReturns(asked.call) ? COST.vacuous : 0;
          const start = asked.cost + cost - refund + shapeCost(asked, call);
          if (start < best) best = unifier.match(asked.call, call, start, best, vacuous);
        }
      }
      const price = best < TOO_COSTLY ? best + shape.bulk : Infinity;
      if (!scope.isParticular) prices[shape.id] = price;
      return price;
    };
  }
}
