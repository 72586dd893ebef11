import { type Position, positionOf, type Span } from './source';

/** Where a problem is: a span where the text is at hand, else a position, else a whole file. */
export type Place = Span | Position | { readonly file: string };

export function fileOf(place: Place): string {
  return 'source' in place ? place.source.name : place.file;
}

/** Where it starts, as plain data. */
export function startOf(place: Place): Position | { readonly file: string } {
  return 'source' in place ? positionOf(place) : place;
}

export interface Note {
  readonly message: string;
  readonly place: Place;
}

interface Advice {
  /** The mend, where we can tell it. */
  readonly help?: string;
  /** Other places that explain this one, such as the first of two duplicates. */
  readonly notes?: readonly Note[];
  /** The names that were looked for in vain. A source that could not be read may define them. */
  readonly sought?: readonly string[];
  /** Marks a cause that many references share, and lists those just met: see `countingSpoilt`. */
  readonly spoils?: readonly Span[];
}

export interface Diagnostic extends Advice {
  /** A note only informs: it fails nothing, not even under `--strict`. */
  readonly severity: 'error' | 'warning' | 'note';
  /** Stable from release to release, and listed in docs/diagnostics.md. */
  readonly code: string;
  readonly message: string;
  readonly place: Place;
}

/** Problems gather through one of these; they are not thrown. */
export type Report = (diagnostic: Diagnostic) => void;

export function error(code: string, place: Place, message: string, advice?: Advice): Diagnostic {
  return { severity: 'error', code, message, place, ...advice };
}

export function warning(code: string, place: Place, message: string, advice?: Advice): Diagnostic {
  return { severity: 'warning', code, message, place, ...advice };
}

export function note(code: string, place: Place, message: string, advice?: Advice): Diagnostic {
  return { severity: 'note', code, message, place, ...advice };
}

export function errorsOnly(report: Report): Report {
  return (diagnostic) => void (diagnostic.severity === 'error' && report(diagnostic));
}

/** Runs `work`, passing its problems on, and gives its result only if none was an error. */
export function unlessErrors<T>(report: Report, work: (report: Report) => T): T | undefined {
  let failed = false;
  const result = work((diagnostic) => {
    failed ||= diagnostic.severity === 'error';
    report(diagnostic);
  });
  return failed ? undefined : result;
}
