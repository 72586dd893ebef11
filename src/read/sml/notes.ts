/** What the comments of one body say of each of its members. */
import type { Source } from '../../diagnostics/source';
import type { Break, Description } from '../../model/module';
import type { Block, Reference } from '../../model/text';
import type { ConstructorSpec, SigBody, Spec, SpecOf } from '../../syntax/sml/syntax';
import { attach, type Habit } from './comments/attach';
import { type Body, gapsOf } from './comments/gaps';
import { groupsOf, partsRuns } from './comments/groups';
import { constructorRemarks, partRemarks } from './comments/parts';
import type { Remark, Remarks } from './comments/remarks';
import type { Entries, SigdocEntry } from './comments/sigdoc';
import { Describer } from './describe';
import type { Vocabulary } from './vocabulary';

/** Specifications that stand together share one. */
export interface MemberNote {
  readonly description: Description;
  readonly raisedBy: (value: string) => Reference[];
  /** The descriptions of a datatype's constructors. */
  readonly constructors?: ReadonlyMap<string, Description>;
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

interface Setting {
  readonly source: Source;
  readonly remarks: Remarks;
  readonly habit: Habit;
  readonly scope: Vocabulary;
  /** The body is a substructure's, where a page has no place for text between the members. */
  readonly isInner?: boolean;
  readonly entries?: Entries['byTarget'];
  /** What surrounds the members of a body inside this one. */
  readonly inner?: (body: SigBody) => Surrounding;
}

type Member = Spec | ConstructorSpec;

export class NoteReader {
  constructor(private readonly setting: Setting) {}

  read(body: Body): Notes {
    const { source, remarks, habit, entries, isInner, scope } = this.setting;
    const prose = (some: readonly Remark[]): Describer => new Describer(scope).addRemarks(some);
    const { slots, opening, closing } = attach(gapsOf(body, source, remarks), habit);
    const groups = groupsOf(slots, entries);
    const bySpec = new Map<Spec, MemberNote>();
    let titles: Break[] = [];
    groups.forEach((group, at) => {
      const specs = group.map(({ spec }) => spec);
      const describer = new Describer(scope, specs);
      const own = this.entriesOn(specs);
      const hidden = group[0]?.hidden ?? false;
      const headings: string[] = [];
      const introduction: Remark[] = [];
      for (const slot of group) {
        slot.titles.forEach((title) => headings.push(title));
        slot.introduction.forEach((remark) => introduction.push(remark));
      }
      for (const { title } of own) if (title !== undefined) headings.push(title);
      const isApart = !isInner && introduction.length > 0;
      const breaks = breaksOf(headings, isApart ? prose(introduction).passages : []);
      if (breaks.length > 0 && !hidden) titles = breaks;
      if (isInner) describer.addRemarks(introduction);
      for (const entry of own) describer.addEntry(entry);
      let constructors;
      for (const { spec, before, after } of group) {
        describer.addRemarks(before);
        if (spec.kind === 'datatype') constructors = this.datatype(spec, after, describer);
        else if ('signature' in spec) this.module(spec, after, describer);
        else this.member(spec, after, describer);
      }
      const { passages: description, raisedBy } = describer;
      const startsRun = !hidden && partsRuns(groups, at);
      const note = { description, raisedBy, constructors, titles, startsRun, hidden };
      for (const spec of specs) bySpec.set(spec, note);
    });
    return { bySpec, opening: prose(opening).blocks, closing: prose(closing).blocks };
  }

  private entriesOn(members: readonly Member[]): SigdocEntry[] {
    const { entries } = this.setting;
    return entries?.size ? [...new Set(members.flatMap((each) => entries.get(each) ?? []))] : [];
  }

  /** Adds the comments before a member's type, those `after` it, and then those on its parts. */
  private member(member: Member, after: readonly Remark[], to: Describer): void {
    const { remarks, habit } = this.setting;
    const type = 'type' in member ? member.type : undefined;
    // Past the head of a declaration, comments are about its implementation.
    if (!('head' in member))
      to.addRemarks(remarks.between(member.start, type?.start ?? member.end));
    const parts = type ? partRemarks(type, remarks, habit.side, after[0]) : [];
    to.addRemarks(after.filter((remark) => remark !== parts.at(-1)?.remark));
    to.addParts(parts);
  }

  private module(spec: SpecOf<'structure' | 'include'>, after: Remark[], to: Describer): void {
    const { remarks, inner } = this.setting;
    const { signature: written, start } = spec;
    const around = written.kind === 'body' ? inner?.(written) : undefined;
    to.addRemarks(remarks.between(start, written.kind === 'body' ? written.start : written.end));
    to.addBlocks(around?.opening ?? []);
    to.addRemarks(after).addBlocks(around?.closing ?? []);
  }

  /** Gives the descriptions of its constructors. */
  private datatype(
    spec: SpecOf<'datatype'>,
    after: Remark[],
    to: Describer,
  ): Map<string, Description> {
    const { source, remarks, habit, scope } = this.setting;
    const { byConstructor, own } = constructorRemarks(spec, after, source, remarks, habit.side);
    to.addRemarks(own);
    const described = new Map<string, Description>();
    spec.constructors.forEach((constructor, at) => {
      const { name, start, end } = constructor;
      const inner = new Describer(scope, [{ kind: 'exception', name, start, end }]);
      for (const entry of this.entriesOn([constructor])) inner.addEntry(entry);
      this.member(constructor, byConstructor[at] ?? [], inner);
      described.set(name.text, inner.passages);
    });
    return described;
  }
}
