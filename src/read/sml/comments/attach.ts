/** Gives each comment of a signature to a specification, to a run of them, or to a heading. */
import type { Spec } from '../../../syntax/sml/syntax';
import { isTitle, isTopic } from '../prose/english';
import { firstWord, type Gap, nameOf, type Neighbour, type Side } from './gaps';
import type { Remark } from './remarks';
import { isOfSeveral, reach } from './sharing';

export interface Habit {
  readonly side: Side;
  /** The user named the side, so it holds even against the layout. */
  readonly forced: boolean;
  /** Without it, a comment's words have no say in what it is about. */
  readonly guesses: boolean;
}

export interface Slot {
  readonly spec: Spec;
  readonly before: Remark[];
  readonly after: Remark[];
  /** The headings over it. */
  readonly titles: string[];
  /** The comments on the run of members that it opens. */
  readonly introduction: Remark[];
  readonly followsBlankLine: boolean;
  /** A stop comment keeps it off the page. */
  readonly hidden: boolean;
  /** It has one description with the specification above. */
  shared: boolean;
}

interface Attached {
  readonly slots: readonly Slot[];
  /** Comments on the whole signature, above its first specification and below its last. */
  readonly opening: readonly Remark[];
  readonly closing: readonly Remark[];
}

function isBare({ before, after }: Slot): boolean {
  return before.length === 0 && after.length === 0;
}

function titleOf(
  layout: Neighbour,
  gap: Gap,
  next: Gap | undefined,
  habit: Habit,
): string | undefined {
  const { below } = gap;
  const { remark } = layout;
  const line = remark.lines[0] ?? '';
  if (!below || remark.lines.length > 1 || (remark.trailing && gap.above)) return undefined;
  if ((below.kind === 'datatype' && below.joined) || firstWord(remark) === nameOf(below))
    return undefined;
  const title = line.replace(/[:.]$/, '');
  if (remark.ruled && (!remark.marked || isTitle(line))) return title;
  if (!habit.guesses || !isTitle(line) || layout.side === 'after') return undefined;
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

/** Spreads the comment of `slots[at]` over the bare specifications that run on from it. */
function share(slots: readonly Slot[], at: number, side: Side, { guesses }: Habit): void {
  const owner = slots[at];
  const remark = owner?.[side][0];
  if (!owner || !remark || remark.trailing) return;
  const step = side === 'after' ? -1 : 1;
  let reaches: ReturnType<typeof reach> | undefined;
  for (let index = at + step; ; index += step) {
    const other = slots[index];
    const lower = slots[Math.max(index, index - step)];
    if (!other || !lower || !isBare(other) || other.hidden !== owner.hidden) return;
    if (lower.followsBlankLine || lower.titles.length > 0 || lower.shared) return;
    if (!(reaches ??= reach(remark, owner.spec, side, guesses))(other.spec)) return;
    lower.shared = true;
  }
}

function standsAlone({ touchesAbove, touchesBelow, side }: Neighbour): boolean {
  return !touchesAbove && !touchesBelow && !side;
}

/** Whether the author as a rule leaves a blank line between a description and its member. */
function isSpaced(gaps: readonly Gap[]): boolean {
  const descriptions = gaps
    .slice(1, -1)
    .flatMap(({ neighbours }) => neighbours.at(-1) ?? [])
    .filter(({ remark }) => !remark.trailing && !remark.ruled);
  return descriptions.filter(({ touchesBelow }) => !touchesBelow).length * 2 > descriptions.length;
}

function isOnWhole({ lines }: Remark): boolean {
  return /^(?:this|the) (?:signature|module|structure|interface|library)\b/i.test(lines[0] ?? '');
}

/** Whether a comment is about the run of members below it, and not the first of them. */
function introduces(neighbour: Neighbour, gap: Gap, { guesses }: Habit): boolean {
  if (!standsAlone(neighbour)) return false;
  return gap.neighbours.at(-1) !== neighbour || !guesses || isOfSeveral(neighbour.remark);
}

export function attach(gaps: readonly Gap[], habit: Habit): Attached {
  const slots: Slot[] = [];
  const opening: Remark[] = [];
  const closing: Remark[] = [];
  let hidden = false;
  gaps.forEach((gap, at) => {
    const above = slots.at(-1);
    if (gap.stops.length % 2 === 1) hidden = !hidden;
    const below: Slot | undefined = gap.below && {
      spec: gap.below,
      before: [],
      after: [],
      titles: [],
      introduction: [],
      followsBlankLine: gap.hasBlankLine,
      hidden,
      shared: false,
    };
    const last = gap.neighbours.at(-1);
    for (const neighbour of gap.neighbours) {
      const { remark, touchesAbove, touchesBelow } = neighbour;
      const title = titleOf(neighbour, gap, gaps[at + 1], habit);
      const isFree =
        habit.side === 'after' ? above?.after.length === 0 : below?.before.length === 0;
      const obeys = habit.forced && isFree && !remark.trailing;
      let side = obeys ? habit.side : neighbour.side;
      // A comment that stands alone goes on to what follows, unless the one above still lacks one.
      side ??= touchesAbove || (isFree && !below?.titles.length) ? habit.side : 'before';
      // Beside a marked comment, a plain one that stands apart is for the maintainers.
      const isPrivate = standsAlone(neighbour) && !remark.marked && last?.remark.marked;

      if (title !== undefined) below?.titles.push(title);
      else if (side === 'after' && above) above.after.push(remark);
      else if (!below) {
        if (!hidden) closing.push(remark);
      } else if (above && isPrivate) continue;
      else if (above || below.titles.length > 0)
        (introduces(neighbour, gap, habit) ? below.introduction : below.before).push(remark);
      else {
        const isOwn =
          touchesBelow ||
          neighbour.side === 'before' ||
          (habit.side === 'before' &&
            habit.guesses &&
            neighbour === last &&
            !isOnWhole(remark) &&
            (habit.forced || isSpaced(gaps)));
        const isDenied = remark.trailing || (habit.forced && habit.side === 'after');
        (isOwn && !isDenied ? below.before : opening).push(remark);
      }
    }
    if (below) slots.push(below);
  });
  for (const side of ['after', 'before'] as const)
    slots.forEach((_, at) => share(slots, at, side, habit));
  return { slots, opening, closing };
}
