import type { Manual } from '../manual/manual';
import type { Document } from '../model/document';
import type { Elaborated } from '../statics/program';

/** What is checked. */
export interface Subject {
  readonly documents: readonly Document[];
  readonly manual: Manual;
  /** The program that a page documents, if it comes from SML. */
  readonly programOf: (document: Document) => Elaborated | undefined;
  /** False where a source or an external document could not be read, and may declare any name. */
  readonly isWhole: boolean;
}

/** What compilers add to the Basis Library. We know nothing of their members. */
export const COMPILERS_OWN = new Set(
  `MLton MLtonThread MPL SMLofNJ Unsafe Control CM Compiler Backend Lazy PolyML Thread Foreign
   Universal Weak Signal RunCall Meta Mosml Dynlib Polyhash use MLTON SML_OF_NJ UNSAFE`.split(
    /\s+/,
  ),
);
