/** Attributes and their values. */
import { type Diagnostic, error } from '../../../diagnostics/diagnostic';
import { didYouMean } from '../../../diagnostics/nearest';
import type { Span } from '../../../diagnostics/source';
import { either, quoted, tag } from './wording';

/** The element has no attribute of this name, and none that takes this word as its value. */
export function unknownAttribute(
  place: Span,
  element: string,
  name: string,
  meant: string | undefined,
  names: readonly string[],
): Diagnostic {
  const known = names.length > 0 ? `it takes ${either(names.map(quoted))}` : 'it takes none';
  return error('unknown-attribute', place, `${tag(element)} has no attribute ${quoted(name)}`, {
    help: meant ? `did you mean ${quoted(meant)}?` : known,
  });
}

/** The element must be given this attribute. */
export function missingAttribute(place: Span, element: string, name: string): Diagnostic {
  return error('missing-attribute', place, `${tag(element)} needs the attribute \`${name}\``, {
    help: `add \`${name}="..."\` to the tag`,
  });
}

/** A tag gives one attribute twice. Remove one. */
export function duplicateAttribute(place: Span, name: string, first: Span): Diagnostic {
  return error('duplicate-attribute', place, `the attribute \`${name}\` is given twice`, {
    notes: [{ message: 'it is first given here', place: first }],
  });
}

/** The value is not of the kind that the attribute takes, or not one of its choices. */
export function badAttributeValue(
  place: Span,
  name: string,
  value: string,
  allowed: string | readonly string[],
): Diagnostic {
  const isList = typeof allowed !== 'string';
  const what = isList ? either(allowed.map(quoted)) : allowed;
  const found = value ? quoted(value) : 'nothing';
  return error('bad-attribute-value', place, `\`${name}\` must be ${what}, not ${found}`, {
    help: isList ? didYouMean(value, allowed) : undefined,
  });
}

/** A value is missing, or needs quotes because it holds more than letters, digits, `.` and `-`. */
export function valueNeedsQuotes(place: Span, name: string, value: string): Diagnostic {
  const message = value
    ? `the value of ${quoted(name)} needs quotes`
    : `${quoted(name)} needs a value`;
  const text = value.replace(/^["“”‘’]|["“”‘’]$/g, '') || '...';
  return error('value-needs-quotes', place, message, {
    help: `write ${quoted(`${name}="${text}"`)}`,
  });
}

/** Two elements of one file have the same `ID`. Rename one. */
export function duplicateId(place: Span, id: string, first: Span): Diagnostic {
  return error('duplicate-id', place, `the ID ${quoted(id)} is used twice`, {
    notes: [{ message: 'it is first used here', place: first }],
  });
}

/** An attribute refers to an `ID` that no element of the file has. */
export function unknownId(place: Span, id: string): Diagnostic {
  return error('unknown-id', place, `no element has the ID ${quoted(id)}`);
}
