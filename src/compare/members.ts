/** The differences between the members of two versions of one module. */
import { basisPageOf } from '../statics/basis/basis';
import { Correspondence } from '../statics/correspondence';
import { Env } from '../statics/env';
import type { Clause } from '../statics/outline';
import { agendaOf, noneRealised, type Paired, type Wanted } from './agenda';
import { both, type Both, type Compared, OTHER, type Region, type Side, SIDES } from './comparand';
import { type Findings, prefixOf, Recorder, type OneSided } from './findings';
import {
  isUntyped,
  judgeArity,
  judgeFixity,
  judgeType,
  judgeValue,
  REPARSED,
  unrelated,
} from './judge';
import { followsFromTypes, sharingsOf, statedBy } from './sharing';
import { showFixity, showStructure, showType, showValue } from './specification';

/** Signatures may double at each level, and further copies of a change would say nothing new. */
const MOST_VISITS = 8;

class Comparison {
  readonly record: Recorder;
  private readonly across: Both<Correspondence>;
  /** How often each pair of signatures with different names has been gone through. */
  private readonly visits = new Map<string, number>();

  constructor(private readonly modules: Both<Compared>) {
    this.record = new Recorder(modules);
    this.across = both((side) => new Correspondence(modules[side], modules[OTHER[side]]));
  }

  parts(pair: Paired): void {
    const { wanted, clauses, common } = agendaOf(pair);
    const at = { within: prefixOf(pair), inArgument: pair.inArgument };
    for (const signature of common) this.record.found.uses.push({ signature, ...at });
    for (const each of wanted) {
      this.record.found.compared.push({ kind: each.namespace, name: each.name, ...at });
      this[each.namespace](each, pair);
    }
    this.unnamed(clauses, pair);
  }

  private type({ name, onlyRealised }: Wanted, pair: Paired): void {
    const { parts, inArgument } = pair;
    const types = both((side) => {
      const { env } = parts[side];
      const inGap = onlyRealised ? env.typeName([name]) : undefined;
      const type = env.get('type', name) ?? (inGap && { name: inGap });
      const showsEquality = pair.realised.types.get(name)?.includes(side) ?? false;
      return type && { ...type, showsEquality };
    });
    const shown = (side: Side): OneSided | undefined => {
      const type = types[side]?.name;
      const where = typeof type?.definedBy === 'object' ? type.definedBy.where : undefined;
      const isFromBasis = !types[OTHER[side]] && type?.origin && basisPageOf(type.origin.site);
      const node = where && !isFromBasis ? where : type?.origin?.node;
      const specification = type && showType(type, types[side]?.showsEquality);
      return specification === undefined ? undefined : { kind: 'type', name, specification, node };
    };
    // Without the code, a transparent signature does not tell what its types are.
    const mayGoUnsaid = (side: Side, what: 'definition' | 'equality'): boolean => {
      const [own, other, type] = [this.modules[side], this.modules[OTHER[side]], types[side]];
      if (!type || other.comparand.fromCode || inArgument || own.definition.kind === 'signature')
        return false;
      if (what === 'equality') return type.showsEquality;
      const isDenied = other.definition.opaque && !own.definition.opaque;
      return !isDenied && own.comparand.isInferred(type.name, own.definition);
    };
    const { old, new: now } = types;
    if (old && now)
      this.record.inBoth(pair, shown, judgeType({ old, new: now }, this.across, mayGoUnsaid));
    else if (!onlyRealised) this.record.inOne(pair, shown);
  }

  private value({ name, datatype }: Wanted, pair: Paired): void {
    const { parts } = pair;
    const values = both((side) => parts[side].env.get('value', name));
    const shown = (side: Side): OneSided | undefined => {
      const value = values[side];
      if (!value) return undefined;
      const { kind, origin } = value;
      const owner =
        kind === 'constructor' ? (datatype[side] ?? value.datatype?.name.text) : undefined;
      return { kind, name, datatype: owner, specification: showValue(value), node: origin.node };
    };
    const owner = datatype.old ?? datatype.new;
    const owners = both((side) => (owner ? parts[side].env.get('type', owner) : undefined));
    const { old, new: now } = values;
    if (old && now) {
      // A datatype with other parameters has a report of its own, which covers its constructors.
      if (owners.old && owners.new && judgeArity({ old: owners.old.name, new: owners.new.name }))
        return;
      if (isUntyped(old) || isUntyped(now))
        this.record.found.untyped.push(this.record.about(pair, { kind: 'value', name }));
      this.record.inBoth(pair, shown, judgeValue({ old, new: now }, this.across));
    } else if ((old ?? now)?.kind !== 'constructor') this.record.inOne(pair, shown);
    // So has a datatype that comes or goes.
    else if (owners.old?.constructors && owners.new?.constructors) {
      const lacking = old ? 'new' : 'old';
      const verdict = unrelated(now && `matches on \`${owner}\` do not cover it`);
      const home = this.modules[lacking].comparand.placeOf(owners[lacking]?.origin.node ?? {});
      this.record.inOne(pair, shown, verdict, home);
    }
  }

  private fixity({ name }: Wanted, pair: Paired): void {
    const fixities = both((side) => pair.parts[side].env.get('fixity', name));
    const shown = (side: Side): OneSided | undefined => {
      const fixity = fixities[side];
      const node = fixity?.origin.node;
      return fixity && { kind: 'fixity', name, specification: showFixity(fixity), node };
    };
    const { old, new: now } = fixities;
    if (old && now) return this.record.inBoth(pair, shown, judgeFixity({ old, new: now }));
    const isInUse = now && this.modules.old.comparand.hasValue(name);
    this.record.inOne(pair, shown, isInUse ? REPARSED : undefined);
  }

  private structure({ name, onlyRealised }: Wanted, pair: Paired): void {
    const bindings = both((side) => pair.parts[side].env.get('structure', name));
    const parts = both((side): Region => {
      const [outer, binding] = [pair.parts[side], bindings[side]];
      const part = binding
        ? this.modules[side].comparand.substructure(outer, binding)
        : { ...outer, outer, env: outer.env.descend([name]) ?? Env.EMPTY };
      return onlyRealised ? { ...part, written: undefined } : part;
    });
    if (!onlyRealised && !(bindings.old && bindings.new))
      return this.record.inOne(pair, (side) => {
        const node = bindings[side]?.origin.node;
        const specification = showStructure(name, parts[side].written);
        return node && { kind: 'structure', name, specification, node };
      });
    const realised = pair.realised.structures.get(name);
    const [old, now] = [parts.old.written, parts.new.written].map(
      (written) => written?.kind === 'named' && written.wheres.length === 0 && written.name.text,
    );
    const names = !realised && old && now && old !== now && `${pair.inArgument} ${old} ${now}`;
    const visits = names ? (this.visits.get(names) ?? 0) : 0;
    if (visits === MOST_VISITS) return;
    if (names) this.visits.set(names, visits + 1);
    const within = [...pair.within, name];
    this.parts({ ...pair, parts, within, realised: realised ?? noneRealised() });
  }

  /** Sharings, and the signatures that are not known, whose names are all there is to compare. */
  private unnamed(clauses: Both<readonly Clause[]>, pair: Paired): void {
    const sharings = both((side) => sharingsOf(clauses[side], pair.parts[side]));
    for (const side of SIDES) {
      const only = (shown: OneSided): void =>
        this.record.inOne(pair, (each) => (each === side ? shown : undefined));
      for (const clause of clauses[side]) {
        if (clause.kind !== 'unknown') continue;
        const { name, node } = clause;
        only({ kind: 'include', name, specification: `include ${name}`, node });
      }
      const isStated = statedBy(sharings[OTHER[side]]);
      for (const sharing of sharings[side]) {
        if (isStated(sharing) || followsFromTypes(sharing, pair.parts[side], this.across[side]))
          continue;
        const name = sharing.names.toSorted().join(' = ');
        const specification = `sharing ${sharing.of === 'types' ? 'type ' : ''}${name}`;
        only({ kind: 'sharing', name, specification, node: sharing.node });
      }
    }
  }
}

/** What is added comes last. Throws `TooComplex`. */
export function compareMembers(modules: Both<Compared>): Findings {
  const comparison = new Comparison(modules);
  for (const part of ['argument', 'result'] as const) {
    const [old, now] = [modules.old[part], modules.new[part]];
    const top = { within: [], inArgument: part === 'argument', realised: noneRealised() };
    if (old && now) comparison.parts({ ...top, parts: { old, new: now } });
  }
  const { found } = comparison.record;
  found.changes.sort((one, other) => Number(!one.old) - Number(!other.old));
  return found;
}
