import { type Diagnostic, error, type Place, warning } from '../diagnostics/diagnostic';
import type { Span } from '../diagnostics/source';

const REBUILD = { help: 'delete it and build again; if it is another manual’s, get a new copy' };

/** A file that should be an info file holds something else. Delete it and build again. */
export function notInfo(span: Span): Diagnostic {
  return error('not-info', span, 'this is not an info file', REBUILD);
}

/** An info file ends too soon, perhaps because a copy of it was cut off. Delete it and build again. */
export function truncatedInfo(span: Span): Diagnostic {
  return error('truncated-info', span, 'this info file is cut short', REBUILD);
}

/** An info file does not follow the format. Delete it and build again. */
export function damagedInfo(span: Span, expected: string): Diagnostic {
  return error('damaged-info', span, `this info file is damaged: expected ${expected}`, REBUILD);
}

/** A later release wrote this info file. Its names are used, but not its types and summaries. */
export function newerInfo(span: Span, version: number): Diagnostic {
  const message = `this info file has format version ${version}, so only its names can be read`;
  return warning('newer-info', span, message, { help: 'rebuild it, or upgrade ML-Doc' });
}

/** Two signatures, structures or functors of one manual have the same name. Links lead to the first. */
export function repeatedModule(
  again: Place,
  first: Place,
  firstFile: string,
  what: readonly string[],
): Diagnostic {
  const subject = `${what.join(' and ')} ${what.length > 1 ? 'are' : 'is'}`;
  return error('repeated-module', again, `${subject} already declared in ${firstFile}`, {
    help: 'rename one of them, or leave one of the files out',
    notes: [{ message: 'first declared here', place: first }],
  });
}

/** A `LABEL`, or the `TAG` of an `ADEF`, is defined twice. A reference leads to the one on its own page, or else to the first. */
export function repeatedLabel(again: Place, first: Place, what: string): Diagnostic {
  return warning('repeated-label', again, `${what} is defined twice`, {
    notes: [{ message: 'first defined here', place: first }],
  });
}

/** Two of the info files being merged describe the same source differently. The first is used. */
export function repeatedSource(file: string): Diagnostic {
  return error('repeated-source', { file }, 'two info files describe this source differently', {
    help: 'give `merge-info` the info file of each source once, and no older master',
  });
}
