/** Which specifications stand together. */
import type { Slot } from './attach';
import { canShare } from './sharing';
import type { Entries } from './sigdoc';

/** The runs of specifications that stand in one `SPEC`. */
export function groupsOf(slots: readonly Slot[], entries?: Entries['byTarget']): Slot[][] {
  const groups: Slot[][] = [];
  slots.forEach((slot, at) => {
    const { spec } = slot;
    const above = at > 0 ? slots[at - 1]?.spec : undefined;
    const own = entries?.get(spec);
    const others = above && entries?.get(above);
    const hasSameEntry = own?.length === 1 && others?.length === 1 && own[0] === others[0];
    const isWithtype = spec.kind === 'type' && spec.keyword === 'withtype';
    const group = groups.at(-1);
    const joins = isWithtype
      ? group?.[0]?.spec.kind === 'datatype'
      : hasSameEntry
        ? above && canShare(above, spec) && slot.titles.length === 0
        : slot.shared && !own && !others;
    if (joins && (isWithtype || slot.hidden === group?.[0]?.hidden)) group?.push(slot);
    else groups.push([slot]);
  });
  return groups;
}

/** Whether a blank line above a group parts runs of them, rather than standing above each. */
export function partsRuns(groups: readonly Slot[][], at: number): boolean {
  const above = groups[at - 1]?.[0];
  const slot = groups[at]?.[0];
  if (!above || !slot?.followsBlankLine || (slot.spec.kind === 'datatype' && slot.spec.joined))
    return false;
  const isInRun =
    (at > 1 && !above.followsBlankLine) || groups[at + 1]?.[0]?.followsBlankLine === false;
  return isInRun || (above.spec.kind === 'value') !== (slot.spec.kind === 'value');
}
