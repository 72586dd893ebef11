import { diffArrays } from 'diff';
import type { Place } from '../diagnostics/diagnostic';
import type { Definition } from '../model/definition';
import { TOP_LEVEL } from '../model/module';

/** A module or a member, as one side has it. */
export interface Variant {
  readonly specification: string;
  readonly place: Place;
  /** The Basis Library specifies it, so the place is that of the module which takes it in. */
  readonly isFromBasis?: boolean;
}

/** One difference between two sides. */
export interface Change {
  readonly change: 'added' | 'removed' | 'changed';
  readonly module: Pick<Definition, 'kind' | 'name'>;
  /** Absent where the change is to the module as a whole. */
  readonly member?: {
    readonly kind:
      | 'type'
      | 'value'
      | 'constructor'
      | 'exception'
      | 'structure'
      | 'fixity'
      | 'sharing'
      | 'include';
    readonly name: string;
    /** Its substructures, in the module or in a functor's argument, each with a dot after it. */
    readonly within: string;
    /** A constructor's. */
    readonly datatype?: string;
    readonly inArgument: boolean;
  };
  readonly breaking: boolean;
  readonly reason?: string;
  readonly old?: Variant;
  readonly new?: Variant;
  /** For a member that one side lacks, the module on that side. */
  readonly lackedBy?: Place;
  /** The side that lacks the member uses a signature there that is not known, and may have it. */
  readonly uncertain?: boolean;
}

/** A member's long name. */
export function nameOf({ module, member }: Pick<Change, 'module' | 'member'>): string {
  if (!member) return module.name;
  return `${module.name === TOP_LEVEL ? '' : `${module.name}.`}${member.within}${member.name}`;
}

/** The most characters that are shown of each of two versions. */
const SHOWN = 200;
const LEAD = 40;

/** Two versions, cut to where they first differ if long, and carets for what is new in the second. */
export function difference(before: string, after: string): [string, string, string] {
  let common = 0;
  while (common < before.length && before[common] === after[common]) common++;
  const from = Math.max(before.length, after.length) > SHOWN ? Math.max(0, common - LEAD) : 0;
  const cut = (text: string): string =>
    `${from > 0 ? '…' : ''}${text.slice(from, from + SHOWN)}${text.length > from + SHOWN ? '…' : ''}`;
  const words = (text: string): string[] => cut(text).match(/[\w'.]+|->|[^]/g) ?? [];
  let marks = '';
  for (const { added, removed, value } of diffArrays(words(before), words(after))) {
    if (!removed) marks += value.join('').replace(/[^ ]/g, added ? '^' : ' ');
  }
  return [cut(before), cut(after), marks.trimEnd()];
}
