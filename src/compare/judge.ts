/** Whether two specifications of one name differ, and whether either can stand for the other. */
import { count } from '../base/english';
import { isEqualityName } from '../statics/abbreviations';
import type { Correspondence } from '../statics/correspondence';
import type { Fixity, Value } from '../statics/env';
import { generalises, isSameScheme } from '../statics/matching';
import type { TypeName } from '../statics/types';
import { both, type Both, OTHER, type Side } from './comparand';

export interface Verdict {
  /** How the new one differs from the old. */
  readonly reason?: string;
  /** The new one promises less: what used the old may not compile. */
  readonly weaker: boolean;
  /** The new one promises more: what satisfied the old may not satisfy it. */
  readonly stronger: boolean;
}

/** From the types of each side to those of the other. */
type Across = Both<Correspondence>;

export const weaker = (reason?: string): Verdict => ({ reason, weaker: true, stronger: false });
export const stronger = (reason?: string): Verdict => ({ reason, weaker: false, stronger: true });
export const unrelated = (reason?: string): Verdict => ({ reason, weaker: true, stronger: true });

export const REPARSED = unrelated('what uses it is parsed another way');

function combined(verdicts: readonly (Verdict | undefined)[]): Verdict | undefined {
  const found = verdicts.filter((verdict) => verdict !== undefined);
  if (found.length === 0) return undefined;
  return {
    reason: found.map(({ reason }) => reason).join(', and '),
    weaker: found.some((verdict) => verdict.weaker),
    stronger: found.some((verdict) => verdict.stronger),
  };
}

export function isUntyped({ kind, origin: { node } }: Value): boolean {
  return kind === 'value' && !('type' in node && node.type);
}

function judgeTypeOfValue(values: Both<Value>, across: Across): Verdict | undefined {
  if (isUntyped(values.old) || isUntyped(values.new)) return undefined;
  const { old, new: now } = both((side) => values[side].type.value);
  // If only a type that it mentions has changed, that type has a report of its own.
  const hasSameWords = isSameScheme(across.old.rename(old), now);
  if (hasSameWords) return undefined;
  const [oldAmongNew, newAmongOld] = [across.old.realise(old), across.new.realise(now)];
  const hasSameMeaning = isSameScheme(oldAmongNew, now) || isSameScheme(newAmongOld, old);
  if (hasSameMeaning) return undefined;
  if (values.new.kind === 'value' && generalises(now, oldAmongNew))
    return stronger('its type is more general');
  if (values.old.kind === 'value' && generalises(old, newAmongOld))
    return weaker('its type is less general');
  return unrelated('its type is different');
}

const NOUNS = { value: 'a plain value', exception: 'an exception', constructor: 'a constructor' };

export function judgeValue(values: Both<Value>, across: Across): Verdict | undefined {
  const { old, new: now } = values;
  const type = judgeTypeOfValue(values, across);
  if (old.kind === now.kind) return type;
  const reason = `it is ${NOUNS[now.kind]}, not ${NOUNS[old.kind]}`;
  const kind = old.kind === 'value' ? stronger : now.kind === 'value' ? weaker : unrelated;
  return combined([kind(reason), type]);
}

/** A type of an unknown signature has no binding, but a `where` may define it. */
interface TypeStructure {
  readonly name: TypeName;
  readonly constructors?: readonly Value[];
  /** It admits equality, though its signature does not say so. */
  readonly showsEquality: boolean;
}

/** Whether the other side is free to leave out something that this side knows of a type. */
type MayGoUnsaid = (side: Side, what: 'definition' | 'equality') => boolean;

export function formOf({ origin }: TypeName): 'type' | 'eqtype' | 'datatype' {
  const node = origin && 'kind' in origin.node ? origin.node : undefined;
  if (node?.kind === 'datatype' || node?.kind === 'replication') return 'datatype';
  return node?.kind === 'type' && node.keyword === 'eqtype' ? 'eqtype' : 'type';
}

/** A `sharing` is compared as a member of its own. */
function isDefined({ definition, definedBy }: TypeName): boolean {
  return definition !== undefined && definedBy !== 'sharing';
}

function judgeDefinition(
  names: Both<TypeName>,
  across: Across,
  mayGoUnsaid: MayGoUnsaid,
): Verdict | undefined {
  const holds = (side: Side): boolean => {
    const [name, counterpart] = [names[side], names[OTHER[side]]];
    const isUnsaid = !isDefined(counterpart) && mayGoUnsaid(side, 'definition');
    return !isDefined(name) || isUnsaid || across[side].keepsDefinition(name, counterpart);
  };
  if (holds('old')) return holds('new') ? undefined : stronger('its definition is revealed');
  return isDefined(names.new)
    ? unrelated('its definition is different')
    : weaker('its definition is hidden');
}

function judgeForm(types: Both<TypeStructure>, mayGoUnsaid: MayGoUnsaid): Verdict | undefined {
  const { old, new: now } = types;
  const forms = both((side) => formOf(types[side].name));
  // Otherwise its equality follows from its definition or its constructors, which are compared too.
  const statesEquality = (side: Side): boolean =>
    forms[side] === 'eqtype' || (types[side].showsEquality && !mayGoUnsaid(side, 'equality'));
  const hasEquality = (side: Side): boolean =>
    forms[side] === 'eqtype' || types[side].showsEquality || isEqualityName(types[side].name);
  // A datatype gets no equality from a `where` or a functor's argument, as it would from a definition,
  // so it can lose that and keep its constructors.
  const homes = both((side) => types[side].name.origin?.site.module);
  const mayLoseAlone =
    homes.new?.kind === 'functor' || homes.old?.name.text !== homes.new?.name.text;

  if (forms.old === 'datatype' && forms.new !== 'datatype')
    return weaker('it is no longer a datatype');
  if (old.constructors && !now.constructors) return unrelated('its constructors are not known');
  const losesEquality =
    statesEquality('old') || (mayLoseAlone && !!old.constructors && hasEquality('old'));
  if (losesEquality && !hasEquality('new')) return weaker('it no longer admits equality');
  if (forms.old !== 'datatype' && forms.new === 'datatype') return stronger('it is a datatype');
  return statesEquality('new') && !hasEquality('old') ? stronger('it admits equality') : undefined;
}

export function judgeArity(names: Both<TypeName>): Verdict | undefined {
  const { old, new: now } = both((side) => names[side].parameters?.length);
  if (old === undefined || now === undefined || old === now) return undefined;
  return unrelated(`it takes ${count(now, 'type argument')}, not ${old}`);
}

export function judgeType(
  types: Both<TypeStructure>,
  across: Across,
  mayGoUnsaid: MayGoUnsaid,
): Verdict | undefined {
  const names = both((side) => types[side].name);
  return (
    judgeArity(names) ??
    combined([judgeForm(types, mayGoUnsaid), judgeDefinition(names, across, mayGoUnsaid)])
  );
}

export function judgeFixity({ old, new: now }: Both<Fixity>): Verdict | undefined {
  const isSame =
    old.keyword === now.keyword && (old.keyword === 'nonfix' || old.precedence === now.precedence);
  return isSame ? undefined : REPARSED;
}
