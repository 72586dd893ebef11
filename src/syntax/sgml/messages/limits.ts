/** Input past a limit. */
import { type Diagnostic, error, type Place } from '../../../diagnostics/diagnostic';
import { MAX_EXPANSION, MAX_NESTING } from '../../../diagnostics/limits';
import type { Span } from '../../../diagnostics/source';
import { quoted } from './wording';

/** Elements, and entities, may be nested 256 levels deep; most often end tags are missing. */
export function nestedTooDeeply(place: Span, what: string): Diagnostic {
  return error('markup-too-deep', place, `${what} are nested more than ${MAX_NESTING} levels deep`);
}

/** The entity references of one file may expand to 16 MB of text in all. */
export function expansionTooLarge(place: Span, name: string): Diagnostic {
  const limit = `${MAX_EXPANSION / 1024 / 1024} MB`;
  const message = `with ${quoted(name)}, the entities of this file expand to more than ${limit}`;
  return error('expansion-too-large', place, message);
}

/** The file has so many errors that the rest of it was not read. Mend the first ones. */
export function tooManyErrors(place: Place, count: number): Diagnostic {
  return error('too-many-errors', place, `the file is not read past here, after ${count} errors`);
}
