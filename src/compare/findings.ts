/** From verdicts on the members of a module to the changes that are reported. */
import type { Place } from '../diagnostics/diagnostic';
import type { Paired } from './agenda';
import type { Change, Variant } from './change';
import { type Both, type Compared, OTHER, type Region, type Side, SIDES } from './comparand';
import { stronger, type Verdict, weaker } from './judge';

type ChangedMember = NonNullable<Change['member']>;

/** A member as one side has it. */
export interface OneSided extends Pick<ChangedMember, 'kind' | 'name' | 'datatype'> {
  readonly specification: string;
  /** The node that gives its place. */
  readonly node?: object;
}

/** A signature that both sides name at one place. */
export interface Mention extends Pick<ChangedMember, 'within' | 'inArgument'> {
  readonly signature: string;
}

export interface Findings {
  readonly changes: Change[];
  /** The values whose type one side does not know. */
  readonly untyped: Pick<Change, 'module' | 'member'>[];
  readonly uses: Mention[];
  /** The members that were compared here, and so are not as a signature in `uses` has them. */
  readonly compared: Pick<ChangedMember, 'kind' | 'name' | 'within' | 'inArgument'>[];
}

export function prefixOf({ within }: Paired): string {
  return within.map((name) => `${name}.`).join('');
}

/** The other side uses an unknown signature here, which may have the member. */
function mayBeUnknown({ parts }: Paired, side: Side): boolean {
  const hasGap = (part?: Region): boolean => !!part && (!!part.env.gap || hasGap(part.outer));
  return hasGap(parts[OTHER[side]]) && !hasGap(parts[side]);
}

export class Recorder {
  readonly found: Findings = { changes: [], untyped: [], uses: [], compared: [] };

  constructor(private readonly modules: Both<Compared>) {}

  about(
    pair: Paired,
    { kind, name, datatype }: Omit<OneSided, 'specification'>,
  ): Pick<Change, 'module' | 'member'> {
    const { definition } = this.modules.new;
    return {
      module: { kind: definition.kind, name: definition.name },
      member: { kind, name, within: prefixOf(pair), datatype, inArgument: pair.inArgument },
    };
  }

  private version(pair: Paired, side: Side, { kind, specification, node }: OneSided): Variant {
    const place = node && this.modules[side].comparand.placeOf(node);
    const isFromBasis = node && !place && kind !== 'include';
    return { specification, place: place ?? pair.parts[side].place, isFromBasis };
  }

  /** Clients use what a module has, but supply what a functor's argument has. */
  private add(
    pair: Paired,
    shown: OneSided,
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

  inBoth(pair: Paired, shown: (side: Side) => OneSided | undefined, verdict?: Verdict): void {
    const [old, now] = verdict ? SIDES.map(shown) : [];
    if (!verdict || !old || !now) return;
    const versions = { old: this.version(pair, 'old', old), new: this.version(pair, 'new', now) };
    this.add(pair, now, verdict, { change: 'changed', ...versions });
  }

  inOne(
    pair: Paired,
    show: (side: Side) => OneSided | undefined,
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
