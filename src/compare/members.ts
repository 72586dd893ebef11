/** The differences between the members of two versions of one module. */
import type { Place } from '../diagnostics/diagnostic';
import { basisPageOf } from '../statics/basis/basis';
import { Correspondence } from '../statics/correspondence';
import { Env } from '../statics/env';
import type { Clause } from '../statics/outline';
import { agendaOf, noneRealised, type Pair, type Wanted } from './agenda';
import type { Change, Version } from './change';
import { both, type Both, type Module, OTHER, type Part, type Side, SIDES } from './edition';
import {
  isUntyped,
  judgeArity,
  judgeFixity,
  judgeType,
  judgeValue,
  stronger,
  unrelated,
  type Verdict,
  weaker,
} from './judge';
import { followsFromTypes, sharingsOf, statedBy } from './sharing';
import { showFixity, showStructure, showType, showValue } from './specification';

type Member = NonNullable<Change['member']>;

/** A member as one side has it. */
interface Shown extends Pick<Member, 'kind' | 'name' | 'datatype'> {
  readonly specification: string;
  /** The node that gives its place. */
  readonly node?: object;
}

/** A signature that both sides name at one place. */
export interface Use extends Pick<Member, 'within' | 'inArgument'> {
  readonly signature: string;
}

export interface Findings {
  readonly changes: Change[];
  /** The values whose type one side does not know. */
  readonly untyped: Pick<Change, 'module' | 'member'>[];
  readonly uses: Use[];
  /** The members that were compared here, and so are not as a signature in `uses` has them. */
  readonly compared: Pick<Member, 'kind' | 'name' | 'within' | 'inArgument'>[];
}

/** Signatures may double at each level, and further copies of a change would say nothing new. */
const MOST_VISITS = 8;

function prefixOf({ within }: Pair): string {
  return within.map((name) => `${name}.`).join('');
}

/** The other side uses an unknown signature here, which may have the member. */
function mayBeUnknown({ parts }: Pair, side: Side): boolean {
  const hasGap = (part?: Part): boolean => !!part && (!!part.env.gap || hasGap(part.outer));
  return hasGap(parts[OTHER[side]]) && !hasGap(parts[side]);
}

class Comparison {
  readonly found: Findings = { changes: [], untyped: [], uses: [], compared: [] };
  private readonly across: Both<Correspondence>;
  /** How often each pair of signatures with different names has been gone through. */
  private readonly visits = new Map<string, number>();

  constructor(private readonly modules: Both<Module>) {
    this.across = both((side) => new Correspondence(modules[side], modules[OTHER[side]]));
  }

  parts(pair: Pair): void {
    const { wanted, clauses, common } = agendaOf(pair);
    const at = { within: prefixOf(pair), inArgument: pair.inArgument };
    for (const signature of common) this.found.uses.push({ signature, ...at });
    for (const each of wanted) {
      this.found.compared.push({ kind: each.namespace, name: each.name, ...at });
      this[each.namespace](each, pair);
    }
    this.unnamed(clauses, pair);
  }

  private type({ name, onlyRealised }: Wanted, pair: Pair): void {
    const { parts, inArgument } = pair;
    const types = both((side) => {
      const { env } = parts[side];
      const inGap = onlyRealised ? env.typeName([name]) : undefined;
      const type = env.get('type', name) ?? (inGap && { name: inGap });
      const showsEquality = pair.realised.types.get(name)?.includes(side) ?? false;
      return type && { ...type, showsEquality };
    });
    const shown = (side: Side): Shown | undefined => {
      const type = types[side]?.name;
      const where = typeof type?.definedBy === 'object' ? type.definedBy.where : undefined;
      const isFromBasis = !types[OTHER[side]] && type?.origin && basisPageOf(type.origin.site);
      const node = where && !isFromBasis ? where : type?.origin?.node;
      return (
        type && {
          kind: 'type',
          name,
          specification: showType(type, types[side]?.showsEquality),
          node,
        }
      );
    };
    // Without the code, a transparent signature does not tell what its types are.
    const mayGoUnsaid = (side: Side, what: 'definition' | 'equality'): boolean => {
      const [own, other, type] = [this.modules[side], this.modules[OTHER[side]], types[side]];
      if (!type || other.edition.fromCode || inArgument || own.definition.kind === 'signature')
        return false;
      if (what === 'equality') return type.showsEquality;
      const isDenied = other.definition.opaque && !own.definition.opaque;
      return !isDenied && own.edition.isInferred(type.name, own.definition);
    };
    const { old, new: now } = types;
    if (old && now)
      this.inBoth(pair, shown, judgeType({ old, new: now }, this.across, mayGoUnsaid));
    else if (!onlyRealised) this.inOne(pair, shown);
  }

  private value({ name, datatype }: Wanted, pair: Pair): void {
    const { parts } = pair;
    const values = both((side) => parts[side].env.get('value', name));
    const shown = (side: Side): Shown | undefined => {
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
        this.found.untyped.push(this.about(pair, { kind: 'value', name }));
      this.inBoth(pair, shown, judgeValue({ old, new: now }, this.across));
    } else if ((old ?? now)?.kind !== 'constructor') this.inOne(pair, shown);
    // So has a datatype that comes or goes.
    else if (owners.old?.constructors && owners.new?.constructors) {
      const lacking = old ? 'new' : 'old';
      const verdict = unrelated(now && `matches on \`${owner}\` do not cover it`);
      const home = this.modules[lacking].edition.placeOf(owners[lacking]?.origin.node ?? {});
      this.inOne(pair, shown, verdict, home);
    }
  }

  private fixity({ name }: Wanted, pair: Pair): void {
    const fixities = both((side) => pair.parts[side].env.get('fixity', name));
    const shown = (side: Side): Shown | undefined => {
      const fixity = fixities[side];
      return (
        fixity && {
          kind: 'fixity',
          name,
          specification: showFixity(fixity),
          node: fixity.origin.node,
        }
      );
    };
    const { old, new: now } = fixities;
    if (old && now) return this.inBoth(pair, shown, judgeFixity({ old, new: now }));
    const isInUse = now && this.modules.old.edition.hasValue(name);
    this.inOne(pair, shown, isInUse ? unrelated('what uses it is parsed another way') : undefined);
  }

  private structure({ name, onlyRealised }: Wanted, pair: Pair): void {
    const bindings = both((side) => pair.parts[side].env.get('structure', name));
    const parts = both((side): Part => {
      const [outer, binding] = [pair.parts[side], bindings[side]];
      const part = binding
        ? this.modules[side].edition.substructure(outer, binding)
        : { ...outer, outer, env: outer.env.descend([name]) ?? Env.EMPTY };
      return onlyRealised ? { ...part, written: undefined } : part;
    });
    if (!onlyRealised && !(bindings.old && bindings.new))
      return this.inOne(pair, (side) => {
        const [node, specification] = [
          bindings[side]?.origin.node,
          showStructure(name, parts[side].written),
        ];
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
    this.parts({
      ...pair,
      parts,
      within: [...pair.within, name],
      realised: realised ?? noneRealised(),
    });
  }

  /** Sharings, and the signatures that are not known, whose names are all there is to compare. */
  private unnamed(clauses: Both<readonly Clause[]>, pair: Pair): void {
    const sharings = both((side) => sharingsOf(clauses[side], pair.parts[side]));
    for (const side of SIDES) {
      const only = (shown: Shown): void =>
        this.inOne(pair, (each) => (each === side ? shown : undefined));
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

  private about(
    pair: Pair,
    { kind, name, datatype }: Omit<Shown, 'specification'>,
  ): Pick<Change, 'module' | 'member'> {
    const { definition } = this.modules.new;
    return {
      module: { kind: definition.kind, name: definition.name },
      member: { kind, name, within: prefixOf(pair), datatype, inArgument: pair.inArgument },
    };
  }

  private version(pair: Pair, side: Side, { kind, specification, node }: Shown): Version {
    const place = node && this.modules[side].edition.placeOf(node);
    const isFromBasis = node && !place && kind !== 'include';
    return { specification, place: place ?? pair.parts[side].place, isFromBasis };
  }

  /** Clients use what a module has, but supply what a functor's argument has. */
  private add(
    pair: Pair,
    shown: Shown,
    verdict: Verdict,
    rest: Pick<Change, 'change'> & Partial<Change>,
  ): void {
    const breaking = pair.inArgument ? verdict.stronger : verdict.weaker;
    this.found.changes.push({
      ...this.about(pair, shown),
      breaking,
      reason: verdict.reason,
      ...rest,
    });
  }

  private inBoth(pair: Pair, shown: (side: Side) => Shown | undefined, verdict?: Verdict): void {
    const [old, now] = verdict ? SIDES.map(shown) : [];
    if (!verdict || !old || !now) return;
    const versions = { old: this.version(pair, 'old', old), new: this.version(pair, 'new', now) };
    this.add(pair, now, verdict, { change: 'changed', ...versions });
  }

  private inOne(
    pair: Pair,
    show: (side: Side) => Shown | undefined,
    verdict?: Verdict,
    home?: Place,
  ): void {
    for (const side of SIDES) {
      const [shown, other] = [show(side), pair.parts[OTHER[side]]];
      if (!shown || (other.partial && shown.kind !== 'constructor')) continue;
      this.add(pair, shown, verdict ?? (side === 'old' ? weaker() : stronger()), {
        change: side === 'old' ? 'removed' : 'added',
        [side]: this.version(pair, side, shown),
        lackedBy: home ?? other.place,
        uncertain: shown.kind !== 'include' && mayBeUnknown(pair, side),
      });
    }
  }
}

/** What is added comes last. Throws `TooComplex`. */
export function compareMembers(modules: Both<Module>): Findings {
  const comparison = new Comparison(modules);
  for (const part of ['argument', 'result'] as const) {
    const [old, now] = [modules.old[part], modules.new[part]];
    const inArgument = part === 'argument';
    if (old && now)
      comparison.parts({
        parts: { old, new: now },
        within: [],
        inArgument,
        realised: noneRealised(),
      });
  }
  const { found } = comparison;
  found.changes.sort((one, other) => Number(!one.old) - Number(!other.old));
  return found;
}
