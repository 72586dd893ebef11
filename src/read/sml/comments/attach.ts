/** Gives each comment of a signature to a specification, to a run of them, or to a heading. */
import type { Spec } from '../../../syntax/sml/syntax';
import { isTitle, isTopic } from '../prose/english';
import { leadingUse } from '../prose/uses';
import { firstWord, type Gap, nameOf, type Neighbour, type Side } from './gaps';
import type { Remark } from './remarks';

export interface Habit {
  readonly side: Side;
  /** The user named the side, so it holds even against the layout. */
  readonly forced: boolean;
}

export interface Slot {
  readonly spec: Spec;
  readonly before: Remark[];
  readonly after: Remark[];
  /** The headings over it. */
  readonly titles: string[];
  readonly followsBlankLine: boolean;
  /** It has one description with the specification above. */
  shared: boolean;
}

interface Attached {
  readonly slots: readonly Slot[];
  /** Comments on the whole signature, above its first specification and below its last. */
  readonly opening: readonly Remark[];
  readonly closing: readonly Remark[];
}

/** Whether ML-Doc lets two specifications stand in one `SPEC`. */
export function canShare(one: Spec, other: Spec): boolean {
  if (one.kind === 'type' && other.kind === 'type')
    return one.keyword !== 'withtype' && other.keyword !== 'withtype';
  return (
    one.kind === other.kind && ['value', 'exception', 'sharing', 'replication'].includes(one.kind)
  );
}

function isBare({ before, after }: Slot): boolean {
  return before.length === 0 && after.length === 0;
}

function titleOf(
  { remark, ...layout }: Neighbour,
  gap: Gap,
  next: Gap | undefined,
  habit: Habit,
): string | undefined {
  const { below } = gap;
  const [line = '', second] = remark.lines;
  if (!below || second !== undefined || (remark.trailing && gap.above)) return undefined;
  if ((below.kind === 'datatype' && below.joined) || firstWord(remark) === nameOf(below))
    return undefined;
  const title = line.replace(/[:.]$/, '');
  if (remark.ruled && (!remark.marked || isTitle(line))) return title;
  if (!isTitle(line) || layout.side === 'after') return undefined;
  if (layout.touchesAbove && layout.side !== 'before') return undefined;

  if (/^[A-Z]+ [A-Z ]+$/.test(title) && isTopic(title)) return title;

  // It is no description if what follows has another.
  const isSpare =
    gap.neighbours.at(-1)?.remark !== remark ||
    next?.neighbours.some(({ side }) => side === 'after');
  const headsRun = next?.below && !next.hasBlankLine && next.neighbours.length === 0;
  const isLikely = habit.side === 'after' || isTopic(title);
  if (!layout.touchesBelow) return isLikely || isSpare || headsRun ? title : undefined;
  return isLikely && (isSpare || (headsRun && !remark.marked)) ? title : undefined;
}

/** `app` and `appi`, or `foldl` and `foldr`. */
function areKin(a = '', b = ''): boolean {
  const stem = Math.max(3, a.length - 1, b.length - 1);
  return a.slice(0, stem) === b.slice(0, stem);
}

function isFunction(spec: Spec): boolean {
  return spec.kind === 'value' && spec.type?.type.kind === 'function';
}

const OF_SEVERAL =
  /^(?:these|both|the following)\b|^(?:\S+ ){0,3}(?:functions|operations|operators)\b/i;

/** Spreads the comment of `slots[at]` over the bare specifications that run on from it. */
function share(slots: readonly Slot[], at: number, side: Side): void {
  const owner = slots[at];
  const remark = owner?.[side][0];
  if (!owner || !remark || remark.trailing) return;
  const step = side === 'after' ? -1 : 1;
  const text = remark.lines.join('\n');
  const words = new Set(text.split(/[^\w']+/));
  // A comment under a run is about all of it, but one over a run is about its first as a rule.
  const isNamed =
    owner.spec.kind === 'value'
      ? leadingUse(text, [owner.spec])
      : words.has(nameOf(owner.spec) ?? '');
  const isParticular = side === 'after' ? isNamed : !OF_SEVERAL.test(text);
  for (let index = at + step; ; index += step) {
    const other = slots[index];
    const lower = slots[Math.max(index, index - step)];
    if (!other || !lower || !isBare(other) || !canShare(other.spec, owner.spec)) return;
    if (lower.followsBlankLine || lower.titles.length > 0 || lower.shared) return;

    const name = nameOf(other.spec);
    // What is said of a function is seldom true of a constant beside it, even one that it names.
    if (isFunction(other.spec) !== isFunction(owner.spec) && !OF_SEVERAL.test(text)) return;
    if (isParticular && !words.has(name ?? '') && !areKin(name, nameOf(owner.spec))) return;
    lower.shared = true;
  }
}

function isOnWhole({ lines }: Remark): boolean {
  return /^(?:this|the) (?:signature|module|structure|interface|library)\b/i.test(lines[0] ?? '');
}

export function attach(gaps: readonly Gap[], habit: Habit): Attached {
  const slots: Slot[] = [];
  const opening: Remark[] = [];
  const closing: Remark[] = [];
  gaps.forEach((gap, at) => {
    const above = slots.at(-1);
    const followsBlankLine = gap.hasBlankLine;
    const below: Slot | undefined = gap.below && {
      spec: gap.below,
      before: [],
      after: [],
      titles: [],
      followsBlankLine,
      shared: false,
    };
    for (const neighbour of gap.neighbours) {
      const { remark, touchesAbove, touchesBelow } = neighbour;
      const title = titleOf(neighbour, gap, gaps[at + 1], habit);
      const isFree =
        habit.side === 'after' ? above?.after.length === 0 : below?.before.length === 0;
      const obeys = habit.forced && isFree && !remark.trailing;
      let side = obeys ? habit.side : neighbour.side;
      // A comment that stands alone goes on to what follows, unless the one above still lacks one.
      side ??= touchesAbove || (isFree && !below?.titles.length) ? habit.side : 'before';

      if (title !== undefined) below?.titles.push(title);
      else if (side === 'after' && above) above.after.push(remark);
      else if (!below) closing.push(remark);
      else if (above) below.before.push(remark);
      else {
        const isLast = gap.neighbours.at(-1) === neighbour;
        const isOwn =
          touchesBelow ||
          neighbour.side ||
          (habit.side === 'before' && isLast && !isOnWhole(remark));
        const isDenied = remark.trailing || (habit.forced && habit.side === 'after');
        (isOwn && !isDenied ? below.before : opening).push(remark);
      }
    }
    if (below) slots.push(below);
  });
  for (const side of ['after', 'before'] as const) slots.forEach((_, at) => share(slots, at, side));
  return { slots, opening, closing };
}
