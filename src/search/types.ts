/** Matching by type. */
import type { LinkedType, SearchEntry } from '../manual/entry';
import type { Type } from '../syntax/sml/type';
import { arrow, callOf, spread, termOf, unspread, walk, WILDCARD } from './terms';
import type { Calling, Term } from './terms';
import { COST, TOO_COSTLY } from './type-costs';
import { EntryScope, TypeNames } from './type-names';
import { TypeMatcher } from './unify';

/** One way to see a type as a call, and the cost of seeing it so. */
interface CallReading {
  readonly call: Calling;
  readonly cost: number;
}

interface AskedReading extends CallReading {
  /** The cost of each argument that the entry takes beyond those of the call. */
  readonly extraArgument: number;
  /** Only the result is asked for. */
  readonly isResult?: boolean;
}

/** Shared by the entries whose types are written alike. */
interface SharedType {
  readonly id: number;
  readonly readings: readonly CallReading[];
}

/** An entry's type, as its signature has it or as one `owner` does. */
interface Offer {
  readonly owner?: string;
  readonly owners: readonly string[];
  readonly shape: SharedType;
  /** Of two types that match alike, the shorter has less that was not asked for. */
  readonly bulk: number;
}

function readingsOf(term: Term): CallReading[] {
  const call = callOf(term);
  const wide = spread(call);
  return [{ call, cost: 0 }, ...(wide ? [{ call: wide, cost: COST.spread }] : [])];
}

/** A function such as `fail : string -> 'a` has every result, and is the answer to few queries. */
function neverReturns({ items, result }: Calling): boolean {
  let isFree = result.kind === 'variable';
  if (isFree) for (const item of items) walk(item, (part) => (isFree &&= part !== result));
  return isFree;
}

function askedReadings(term: Term, isNamed: boolean): AskedReading[] {
  const { items, result, arrows } = callOf(term);
  const isResult = arrows === 1 && items.length === 1 && items[0] === WILDCARD;
  if (isResult && result !== WILDCARD && !isNamed)
    return [{ call: { items: [], result, arrows }, cost: 0, extraArgument: COST.moved, isResult }];
  const isSketch = isNamed || result === WILDCARD || items.includes(WILDCARD);
  const extraArgument = isSketch ? COST.sketchedArgument : arrows > 0 ? COST.extraArgument : 1;
  const readings = readingsOf(term).map((reading) => ({ ...reading, extraArgument }));
  const add = (call: Calling, cost: number, extra = extraArgument): void =>
    void readings.push({ call, cost, extraArgument: extra });
  const whole = unspread(term);
  if (whole) add(whole, COST.spread);
  // A last `'a` may be the start of `'a list`.
  if (arrows > 0 && result.kind === 'variable' && !isNamed)
    add({ items, result: WILDCARD, arrows }, COST.unfinished);
  // With no arrow yet, the type may be that of the arguments.
  if (arrows === 0 && term !== WILDCARD)
    add(arrow(term, WILDCARD, true), term.kind === 'tuple' ? 0.5 : 2, COST.sketchedArgument);
  return readings;
}

/** The cost of the differences that show before any two types are compared. */
function shapeCost(
  { call: asked, extraArgument, isResult }: AskedReading,
  offered: Calling,
): number {
  const extra = offered.items.length - asked.items.length;
  // What can give any type, as `hd` can, is no way to get this one.
  const givesAny = offered.result.kind === 'variable' && asked.result.kind !== 'variable';
  if (isResult) return givesAny ? Infinity : (extra + offered.arrows) * extraArgument;
  if (extra < 0) return extra < -1 || offered.items.length === 0 ? Infinity : COST.unusedArgument;
  if (extra > 0) return extra * extraArgument;
  if (asked.arrows === offered.arrows) return 0;
  return asked.items.length === 0 ? COST.thunk : COST.curried;
}

export class TypeIndex {
  private readonly names = new TypeNames();
  private readonly shapes = new Map<LinkedType, SharedType>();
  private readonly byEntry: (readonly Offer[] | undefined)[] = [];

  add({ kind, name, owners, type = '', linked, variants = [] }: SearchEntry, id: number): void {
    this.byEntry[id] = undefined;
    if (kind === 'type') this.names.mention(name);
    if (kind === 'type' || !linked) return;
    for (const owner of owners) this.names.noteOwner(owner);
    const bulk = Math.min(type.length / 100, 0.9) * COST.moved;
    const offer = (type: LinkedType, owner?: string): Offer => ({
      owner,
      owners: owner === undefined ? owners : [owner],
      shape: this.shapeOf(type),
      bulk,
    });
    this.byEntry[id] = [offer(linked), ...variants.map(([owner, type]) => offer(type, owner))];
  }

  private shapeOf(type: LinkedType): SharedType {
    let shape = this.shapes.get(type);
    if (!shape)
      this.shapes.set(type, (shape = { id: this.shapes.size, readings: this.read(type) }));
    return shape;
  }

  private read(type: LinkedType): CallReading[] {
    const term = termOf(type, false);
    const mention = (part: Term): void => {
      if (part.kind !== 'applied') return;
      this.names.mention(part.name);
      if (part.meaning) walk(part.meaning, mention);
    };
    walk(term, mention);
    const readings = readingsOf(term);
    const call = callOf(term);
    // The result may be a function under another name, as a reader or a parser is.
    let result = call.result;
    while (result.kind === 'applied' && result.meaning) result = result.meaning;
    if (result.kind === 'arrow') {
      const whole = {
        items: [...call.items, ...result.items],
        result: result.result,
        arrows: call.arrows + result.arrows,
      };
      readings.push({ call: whole, cost: COST.abbreviation });
    }
    if (!neverReturns(call)) return readings;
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

  /** Whether the manual has each constructor of `type`, or else one that it may be a slip for. */
  knows(type: Type, allowsSlips: boolean): boolean {
    const { names } = this;
    let isKnown = true;
    walk(this.askedTerm(type), (part) => {
      if (part.kind !== 'applied' || names.isKnown(part.name)) return;
      isKnown &&= allowsSlips && names.respellings(part.name).size > 0;
    });
    return isKnown;
  }

  /** Prices entries as answers to `type`: `Infinity` for one that is none. `onOwner` hears whose equations gave the price. */
  pricer(
    type: Type,
    isNamed: boolean,
    onOwner?: (id: number, owner: string) => void,
  ): (id: number) => number {
    const term = this.askedTerm(type);
    const scope = new EntryScope(this.names);
    let vacuous = 0;
    walk(term, (part) => {
      if (part.kind !== 'applied') return;
      scope.allowRespelling(part.name);
      vacuous = COST.vacuous;
    });
    const matcher = new TypeMatcher(scope);
    const askedAs = askedReadings(term, isNamed);
    const prices = new Float64Array(this.shapes.size).fill(-1);

    const priceOf = ({ owners, shape }: Offer): number => {
      const known = prices[shape.id] ?? -1;
      if (known >= 0) return known;
      scope.enter(owners);
      let best = TOO_COSTLY;
      for (const asked of askedAs) {
        for (const { call, cost } of shape.readings) {
          // What never returns is still the best answer to a query for just that.
          const refund = cost >= COST.vacuous && neverReturns(asked.call) ? COST.vacuous : 0;
          const start = asked.cost + cost - refund + shapeCost(asked, call);
          if (start < best) best = matcher.match(asked.call, call, start, best, vacuous);
        }
      }
      const price = best < TOO_COSTLY ? best : Infinity;
      if (!scope.isParticular) prices[shape.id] = price;
      return price;
    };
    return (id) => {
      let least = Infinity;
      for (const offer of this.byEntry[id] ?? []) {
        const price = priceOf(offer) + offer.bulk;
        if (price >= least) continue;
        least = price;
        if (offer.owner !== undefined) onOwner?.(id, offer.owner);
      }
      return least;
    };
  }
}
