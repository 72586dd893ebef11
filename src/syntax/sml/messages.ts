import { error, warning, type Diagnostic } from '../../diagnostics/diagnostic';
import { MAX_NESTING } from '../../diagnostics/limits';
import type { Span } from '../../diagnostics/source';

/** A declaration or specification in an SML file does not parse. It is left out; the rest is read. */
export function syntaxError(span: Span, message: string, help?: string): Diagnostic {
  return error('sml-syntax', span, message, { help });
}

/** A `sig`, `struct`, `let`, `local` or bracket in an SML file is not closed where it has to be. */
export function unclosed(span: Span, opener: Span, closer: string): Diagnostic {
  const opening = opener.source.text.slice(opener.start, opener.end);
  return error('sml-unclosed', span, `expected \`${closer}\` to close \`${opening}\``, {
    notes: [{ message: `the \`${opening}\` is here`, place: opener }],
  });
}

/**
 * A comment or string in an SML file never ends; comments nest, so each `(*` needs its own `*)`.
 */
export function unterminated(span: Span, what: 'comment' | 'string'): Diagnostic {
  return error('sml-unterminated', span, `this ${what} is never closed`);
}

/** Types, signatures, structures or comments in an SML file are nested more than 256 deep. */
export function tooDeep(span: Span, message?: string): Diagnostic {
  const text = message ?? `this comment is nested more than ${MAX_NESTING} levels deep`;
  return error('sml-too-deep', span, text);
}

/** A file has so many syntax errors that it is probably not SML. The rest of it is not read. */
export function tooManyErrors(span: Span, count: number): Diagnostic {
  return error('sml-too-many-errors', span, `giving up on this file after ${count} errors`);
}

/**
 * A signature uses `open` or `local`, which SML '97 removed from signatures; qualify the names that
 * it brings into scope.
 */
export function obsoleteSpecification(span: Span, keyword: string): Diagnostic {
  return warning('sml-obsolete', span, `\`${keyword}\` in a signature is not SML '97`);
}
