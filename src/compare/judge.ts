/** Whether two specifications of one name differ, and whether either can stand for the other. */
import type { Flat } from './flatten';
import { applied, type SharingItem, type TypeItem, type ValueItem, type Written } from './item';
import { itemsUnder, sharedNames, sharedTypes, type Side } from './side';
import { admitsEquality, alike, equal, expand, generalises, provided, typeOfValue } from './terms';

export interface Verdict {
  /** How the new one differs from the old. */
  readonly reason: string;
  /** The new one promises less: what used the old may not compile. */
  readonly weaker: boolean;
  /** The new one promises more: what satisfied the old may not satisfy it. */
  readonly stronger: boolean;
}

export interface Sides {
  readonly old: Side;
  readonly new: Side;
}

const weaker = (reason: string): Verdict => ({ reason, weaker: true, stronger: false });
const stronger = (reason: string): Verdict => ({ reason, weaker: false, stronger: true });
export const unrelated = (reason: string): Verdict => ({ reason, weaker: true, stronger: true });

function combined(verdicts: readonly (Verdict | undefined)[]): Verdict | undefined {
  const found = verdicts.filter((verdict) => verdict !== undefined);
  if (found.length === 0) return undefined;
  return {
    reason: found.map(({ reason }) => reason).join(', and '),
    weaker: found.some((verdict) => verdict.weaker),
    stronger: found.some((verdict) => verdict.stronger),
  };
}

function judgeTypeOfValue(old: ValueItem, now: ValueItem, sides: Sides): Verdict | undefined {
  // If only a type that it mentions has changed, that type has a report of its own.
  const same = (oldView: Side[], newView: Side[]): boolean =>
    provided(() => alike(typeOfValue(old, oldView), typeOfValue(now, newView)));
  const { old: before, new: after } = sides;
  if (same([], []) || same([before, after], [after]) || same([before], [after, before]))
    return undefined;
  const covers = (one: ValueItem, side: Side, other: ValueItem, otherSide: Side): boolean =>
    provided(() =>
      generalises(typeOfValue(one, [side]), typeOfValue(other, [otherSide, side]), side),
    );
  if (now.kind === 'value' && covers(now, after, old, before))
    return stronger('its type is more general');
  if (old.kind === 'value' && covers(old, before, now, after))
    return weaker('its type is less general');
  return unrelated('its type is different');
}

const NOUNS = { value: 'a plain value', exception: 'an exception', constructor: 'a constructor' };

export function judgeValue(old: ValueItem, now: ValueItem, sides: Sides): Verdict | undefined {
  const type = judgeTypeOfValue(old, now, sides);
  if (old.kind === now.kind) return type;
  const reason = `it is ${NOUNS[now.kind]}, not ${NOUNS[old.kind]}`;
  const kind = old.kind === 'value' ? stronger : now.kind === 'value' ? weaker : unrelated;
  return combined([kind(reason), type]);
}

const asIs = (name: string): string => name;

/** The type itself, as its own module names it. */
function itself({ prefix, name }: TypeItem, parameters: readonly string[] = []): Written {
  return { type: applied(prefix + name, parameters), resolve: asIs };
}

/** Whether the definition that one side gives a type is true on the `other` side too. */
function definitionHolds(item: TypeItem, side: Side, counterpart: TypeItem, other: Side): boolean {
  const { definition } = item;
  if (!definition) return true;
  const parameters = item.parameters ?? counterpart.parameters ?? [];
  const meaning = expand.bind(undefined, itself(item, parameters));
  // Taken as it is written, the definition may name a type that only its own side has.
  const written = item.parameters ? definition : undefined;
  return (
    (!!written &&
      provided(() => equal(expand(written, [other], parameters), meaning([other], parameters)))) ||
    provided(() => equal(meaning([side, other], parameters), meaning([other], parameters)))
  );
}

function judgeDefinition(old: TypeItem, now: TypeItem, sides: Sides): Verdict | undefined {
  if (old.definition && now.definition) {
    const [before, after] = [old.definition, now.definition];
    const same = (): boolean =>
      equal(expand(before, [], old.parameters), expand(after, [], now.parameters));
    if (provided(same)) return undefined;
  }
  const kept = definitionHolds(old, sides.old, now, sides.new);
  const known = definitionHolds(now, sides.new, old, sides.old);
  if (kept) return known ? undefined : stronger('its definition is revealed');
  return now.definition
    ? unrelated('its definition is different')
    : weaker('its definition is hidden');
}

function hasEquality(item: TypeItem, side: Side): boolean {
  if (item.form === 'eqtype') return true;
  return provided(() => admitsEquality(expand(itself(item, item.parameters), [side]), side, true));
}

function judgeForm(old: TypeItem, now: TypeItem, sides: Sides): Verdict | undefined {
  if (old.form === 'datatype' && now.form === 'datatype') {
    const lost = old.constructors && !now.constructors;
    return lost ? unrelated('its constructors are not known') : undefined;
  }
  if (old.form === 'datatype') return weaker('it is no longer a datatype');
  if (old.form === 'eqtype' && !hasEquality(now, sides.new))
    return weaker('it no longer admits equality');
  if (now.form === 'datatype') return stronger('it is a datatype');
  return now.form === 'eqtype' && !hasEquality(old, sides.old)
    ? stronger('it admits equality')
    : undefined;
}

export function judgeType(old: TypeItem, now: TypeItem, sides: Sides): Verdict | undefined {
  const [before, after] = [old.parameters?.length, now.parameters?.length];
  if (before !== undefined && after !== undefined && before !== after) {
    return unrelated(`it takes ${after} type argument${after === 1 ? '' : 's'}, not ${before}`);
  }
  return combined([judgeForm(old, now, sides), judgeDefinition(old, now, sides)]);
}

/** Whether the other side makes equal all that a sharing does, in whatever words. */
export function sharingHolds(sharing: SharingItem, flat: Flat, other: Side): boolean {
  const names = sharedNames(sharing);
  if (new Set(names.map((name) => other.representative(name))).size === 1) return true;
  const isKnown = (prefix: string): boolean => {
    const items = itemsUnder(flat, prefix);
    return items.length > 0 && items.every(({ kind }) => kind !== 'include');
  };
  if (sharing.of === 'structures' && !names.every(isKnown)) return false;
  return sharedTypes(sharing, flat).every(([one, another]) => {
    const parameters = other.type(one)?.parameters ?? [];
    const meaning = (name: string): ReturnType<typeof expand> =>
      expand({ type: applied(name, parameters), resolve: asIs }, [other]);
    return provided(() => equal(meaning(one), meaning(another)));
  });
}
