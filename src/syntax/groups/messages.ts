import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';

/** A `.cm` or `.mlb` file does not follow its format. As much of it is used as can be read. */
export function badDescription(span: Span, message: string): Diagnostic {
  return error('bad-description', span, message);
}

/** A path in an `.mlb` file has a variable, which only the compiler's settings define. */
export function unknownPathVariable(span: Span, variable: string): Diagnostic {
  const message = `the value of \`$(${variable})\` is not known, so this file is left out`;
  return warning('unknown-path-variable', span, message, {
    help: `give it one with \`--path-var ${variable}=VALUE\`, or in the \`PathVariables\` setting`,
  });
}

/** A `.cm` file reaches an `#error` line when it is read as SML/NJ on 64-bit Unix would read it. */
export function descriptionError(span: Span, text: string): Diagnostic {
  return error('description-error', span, text === '' ? 'this `#error` is reached' : text);
}

/** A line of an `mlb-path-map` or of `sml.pkg` does not follow its format, and is passed over. */
export function badLine(span: Span, expected: string): Diagnostic {
  return warning('bad-build-line', span, `expected ${expected}`);
}
