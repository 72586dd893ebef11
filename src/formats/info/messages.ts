import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';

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
