/** What the comments of one body say of each of its members. */
import type { Break, Description } from '../../model/module';
import type { Block, Reference } from '../../model/text';
import type { SigBody, Spec } from '../../syntax/sml/syntax';
import { attach, type Slot } from './comments/attach';
import { gapsOf } from './comments/gaps';
import { groupsOf, partsRuns } from './comments/groups';
import type { Remark } from './comments/remarks';
import { Describer } from './describe';
import { Members, type Setting } from './members';
import type { Vocabulary } from './vocabulary';

/** Specifications that stand together share one. */
export interface MemberNote {
  readonly description: Description;
  readonly raisedBy: (value: string) => Reference[];
  /** The descriptions of a datatype's constructors. */
  readonly constructors: ReadonlyMap<string, Description> | undefined;
  /** The last headings above it, and the text that introduces its group. */
  readonly titles: readonly Break[];
  /** A blank line parts it from the run of members above. */
  readonly startsRun: boolean;
  /** A stop comment keeps it off the page. */
  readonly hidden: boolean;
}

/** The text that belongs above a body and below it, which is about no one member. */
export interface Surrounding {
  readonly opening: readonly Block[];
  readonly closing: readonly Block[];
}

export interface Notes extends Surrounding {
  readonly bySpec: ReadonlyMap<Spec, MemberNote>;
}

/** The `description` goes under the last of the titles. */
function breaksOf(titles: readonly string[], description: Description): Break[] {
  const breaks = titles.map((title): Break => ({ kind: 'break', blankLine: true, title }));
  if (description.length === 0) return breaks;
  return [
    ...breaks.slice(0, -1),
    { kind: 'break', blankLine: true, title: titles.at(-1), description },
  ];
}

/** `inner` gives what surrounds the members of a body inside this one. */
export function notesOf(
  body: SigBody,
  setting: Setting,
  scope: Vocabulary,
  inner: (body: SigBody) => Surrounding,
): Notes {
  const { source, remarks, habit, entries, isInner } = setting;
  const members = new Members(setting, scope);
  const describe = (
    { spec, before, after }: Slot,
    describer: Describer,
  ): MemberNote['constructors'] => {
    describer.addRemarks(before);
    if (spec.kind === 'datatype') return new Map(members.datatype(spec, after, describer));
    if (spec.kind !== 'structure' && spec.kind !== 'include')
      members.describe(spec, after, describer);
    else {
      const written = spec.signature;
      const { opening = [], closing = [] } = written.kind === 'body' ? inner(written) : {};
      describer.addRemarks(
        remarks.between(spec.start, written.kind === 'body' ? written.start : written.end),
      );
      describer.addBlocks(opening);
      describer.addRemarks(after).addBlocks(closing);
    }
    return undefined;
  };

  const { slots, opening, closing } = attach(gapsOf(body, source, remarks), habit);
  const groups = groupsOf(slots, entries);
  const bySpec = new Map<Spec, MemberNote>();
  let titles: Break[] = [];
  groups.forEach((group, at) => {
    const specs = group.map(({ spec }) => spec);
    const hidden = group[0]?.hidden ?? false;
    const own: string[] = [];
    const introduction: Remark[] = [];
    for (const slot of group) {
      slot.titles.forEach((title) => own.push(title));
      slot.introduction.forEach((remark) => introduction.push(remark));
    }
    for (const { title } of members.entriesOn(specs)) if (title !== undefined) own.push(title);
    const isApart = !isInner && introduction.length > 0;
    const breaks = breaksOf(
      own,
      isApart ? new Describer(scope).addRemarks(introduction).passages : [],
    );
    if (breaks.length > 0 && !hidden) titles = breaks;
    const describer = new Describer(scope, specs).addRemarks(isInner ? introduction : []);
    members.addEntries(describer, specs);
    let constructors: MemberNote['constructors'];
    for (const slot of group) constructors = describe(slot, describer) ?? constructors;
    const note: MemberNote = {
      constructors,
      description: describer.passages,
      raisedBy: describer.raisedBy,
      titles,
      startsRun: !hidden && partsRuns(groups, at),
      hidden,
    };
    for (const spec of specs) bySpec.set(spec, note);
  });
  const prose = (some: readonly Remark[]): Block[] => new Describer(scope).addRemarks(some).blocks;
  return { bySpec, opening: prose(opening), closing: prose(closing) };
}
