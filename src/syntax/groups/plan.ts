/**
 * How the files of a library make one program, in the terms of ML Basis files. A CM description,
 * a folder or a list of files is put in the same terms.
 */
import type { Span } from '../../diagnostics/source';
import type { Program } from '../sml/syntax';

export type Step =
  | { readonly kind: 'file'; readonly program: Program }
  | { readonly kind: 'group'; readonly group: Group }
  | { readonly kind: 'local'; readonly hidden: readonly Step[]; readonly shown: readonly Step[] }
  /** `basis A = ... and B = ...`. A body's `let` is a `local`, and a name there is an `open`. */
  | {
      readonly kind: 'basis';
      readonly bindings: readonly { readonly name: string; readonly steps: readonly Step[] }[];
    }
  | { readonly kind: 'open'; readonly name: string; readonly span: Span }
  /** `structure A = B and C`. No binding sees the others. */
  | { readonly kind: 'export'; readonly bindings: readonly Export[] }
  /** The Basis Library. It is in scope without this too, below all else. */
  | { readonly kind: 'standard' }
  /** A library or a file that cannot be read, and so may bind anything. */
  | { readonly kind: 'unknown'; readonly span: Span };

export interface Export {
  readonly namespace: 'signature' | 'structure' | 'functor';
  readonly name: string;
  readonly original: string;
  readonly span: Span;
}

/** A build file. It starts from an empty scope, and is elaborated once however often it is named. */
export interface Group {
  readonly file: string;
  readonly steps: readonly Step[];
}

/** The files and groups that a group names itself. */
export function leaves(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => {
    if (step.kind === 'local') return leaves([...step.hidden, ...step.shown]);
    return step.kind === 'basis' ? step.bindings.flatMap((each) => leaves(each.steps)) : step;
  });
}
