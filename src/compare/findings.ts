/** From verdicts on the members of a module to the changes that are reported. */
import type { Place } from '../diagnostics/diagnostic';
import type { Pair } from './agenda';
import type { Change, Version } from './change';
import { type Both, type Module, OTHER, type Part, type Side, SIDES } from './edition';
import { stronger, type Verdict, weaker } from './judge';

type Member = NonNullable<Change['member']>;

/** A member as one side has it. */
export interface Shown extends Pick<Member, 'kind' | 'name' | 'datatype'> {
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

export function prefixOf({ within }: Pair): string {
  return within.map((name) => `${name}.`).join('');
}

/** The other side uses an unknown signature here, which may have the member. */
function mayBeUnknown({ parts }: Pair, side: Side): boolean {
  const hasGap = (part?: Part): boolean => !!part && (!!part.env.gap || hasGap(part.outer));
  return hasGap(parts[OTHER[side]]) && !hasGap(parts[side]);
}

export class Recorder {
  readonly found: Findings = { changes: [], untyped: [], uses: [], compared: [] };

  constructor(private readonly modules: Both<Module>) {}

  about(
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

  inBoth(pair: Pair, shown: (side: Side) => Shown | undefined, verdict?: Verdict): void {
    const [old, now] = verdict ? SIDES.map(shown) : [];
    if (!verdict || !old || !now) return;
    const versions = { old: this.version(pair, 'old', old), new: this.version(pair, 'new', now) };
    this.add(pair, now, verdict, { change: 'changed', ...versions });
  }

  inOne(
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
