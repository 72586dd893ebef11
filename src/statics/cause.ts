import type { Span } from '../diagnostics/source';

/** Why something is not known. We document and the compiler judges, so it is no error of itself. */
export interface Cause {
  /**
   * `unbound` and `ill-typed` are mistakes, if the code is all there is. The rest are limits of
   * ours, or of what can be said.
   */
  readonly kind: 'unbound' | 'ill-typed' | 'syntax' | 'unseen' | 'too-complex' | 'undetermined';
  readonly span: Span;
  readonly message: string;
  /** Only of one that stands for every use of a name. Its `span` is whichever was met first. */
  readonly key?: string;
  /** Worked out on demand: seeking the nearest name takes a pass over all in scope. */
  readonly help?: () => string | undefined;
}
