/** The comments in and around one member of a signature. */
import type { Source } from '../../diagnostics/source';
import type { Description } from '../../model/module';
import type { ConstructorSpec, Spec } from '../../syntax/sml/syntax';
import type { Habit } from './comments/attach';
import { constructorRemarks, partRemarks } from './comments/parts';
import type { Remark, Remarks } from './comments/remarks';
import type { Entries, SigdocEntry } from './comments/sigdoc';
import type { Target } from './comments/sigdoc-heads';
import { Describer } from './describe';
import type { Vocabulary } from './vocabulary';

export interface Setting {
  readonly source: Source;
  readonly remarks: Remarks;
  readonly habit: Habit;
  /** The body is a substructure's, where a page has no place for text between the members. */
  readonly isInner?: boolean;
  readonly entries?: Entries['byTarget'];
}

export class Members {
  constructor(
    private readonly setting: Setting,
    private readonly scope: Vocabulary,
  ) {}

  entriesOn(targets: readonly Target[]): SigdocEntry[] {
    const { entries } = this.setting;
    return entries?.size ? [...new Set(targets.flatMap((each) => entries.get(each) ?? []))] : [];
  }

  addEntries(describer: Describer, targets: readonly Target[]): void {
    for (const entry of this.entriesOn(targets)) describer.addEntry(entry);
  }

  /** Adds the comments before a member's type, those `after` it, and then those on its parts. */
  describe(member: Spec | ConstructorSpec, after: readonly Remark[], describer: Describer): void {
    const { remarks, habit } = this.setting;
    const type = 'type' in member ? member.type : undefined;
    // Past the head of a declaration, comments are about its implementation.
    if (!('head' in member))
      describer.addRemarks(remarks.between(member.start, type?.start ?? member.end));
    const parts = type ? partRemarks(type, remarks, habit.side, after[0]) : [];
    describer.addRemarks(after.filter((remark) => remark !== parts.at(-1)?.remark));
    describer.addParts(parts);
  }

  /** Gives the descriptions of its constructors. */
  datatype(
    spec: Extract<Spec, { kind: 'datatype' }>,
    after: readonly Remark[],
    describer: Describer,
  ): [string, Description][] {
    const { source, remarks, habit } = this.setting;
    const { byConstructor, own } = constructorRemarks(spec, after, source, remarks, habit.side);
    describer.addRemarks(own);
    return spec.constructors.map((constructor, at) => {
      const { name, start, end } = constructor;
      const inner = new Describer(this.scope, [{ kind: 'exception', name, start, end }]);
      this.addEntries(inner, [constructor]);
      this.describe(constructor, byConstructor[at] ?? [], inner);
      return [name.text, inner.passages];
    });
  }
}
