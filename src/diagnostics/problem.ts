/** A diagnostic as plain data, which the library and `--json` promise to their users. */

/** Lines and columns count from 1, in characters. A problem with a whole file has neither. */
export interface Location {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** Just past the last character. */
  readonly endLine?: number;
  readonly endColumn?: number;
}

/** Another place that explains a problem, such as the first of two duplicates. */
export interface Note extends Location {
  readonly message: string;
}

export interface Problem extends Location {
  /** A note only informs, and fails nothing. */
  readonly severity: 'error' | 'warning' | 'note';
  /** Stable from release to release: see docs/diagnostics.md. */
  readonly code: string;
  readonly message: string;
  /** The mend, where ML-Doc can tell it. */
  readonly help?: string;
  readonly notes: readonly Note[];
}
