import { type Diagnostic, error, type Place, warning } from '../diagnostics/diagnostic';

/**
 * An example uses a name that neither it, the library nor the Basis
 * Library declares. If it is not meant to compile, open it with `sml ignore`.
 */
export function unboundInExample(place: Place, message: string, help?: string): Diagnostic {
  return error('example-unbound', place, message, { help });
}

/** An example does not type-check. */
export function illTypedExample(place: Place, message: string): Diagnostic {
  return error('example-ill-typed', place, message);
}

/**
 * A specification names a type that is not in this manual, the external
 * documents or the Basis Library. A `TYREF` with `NOLINK` says that it is documented elsewhere.
 */
export function unknownType(place: Place, name: string, help?: string): Diagnostic {
  return warning('unknown-type', place, `no type is called \`${name}\``, { help });
}

/** A prototype does not use the member that it describes. */
export function prototypeOfAnother(
  place: Place,
  used: string,
  names: readonly string[],
): Diagnostic {
  const described = names.map((name) => `\`${name}\``).join(', ');
  return warning(
    'prototype-name',
    place,
    `this prototype is of \`${used}\`, but it describes ${described}`,
  );
}

/** A prototype applies a value to arguments that its type does not take. */
export function prototypeArguments(
  place: Place,
  name: string,
  mismatch: string,
  type: string,
): Diagnostic {
  return warning('prototype-arguments', place, `this prototype gives \`${name}\` ${mismatch}`, {
    help: `its type is \`${type}\``,
  });
}

/**
 * The text under a prototype has an `ARG` that no prototype of that
 * description has, and that the text does not introduce, as in "each element x" or `SOME x`.
 */
export function unknownArgument(place: Place, name: string, known: readonly string[]): Diagnostic {
  const help =
    known.length > 0
      ? `the prototype has ${known.map((each) => `\`${each}\``).join(', ')}`
      : undefined;
  return warning('unknown-argument', place, `no prototype has the argument \`${name}\``, { help });
}

/** An `INDEX` has `START` and no later one has `STOP`, or the reverse. */
export function openIndexRange(place: Place, key: string, lacks: 'START' | 'STOP'): Diagnostic {
  return warning('index-range', place, `the index range of \`${key}\` has no \`${lacks}\``);
}

/** The `SEE` of an `INDEX` is not the key of any entry. */
export function unknownIndexEntry(place: Place, key: string, help?: string): Diagnostic {
  return warning('index-see', place, `the index has no entry \`${key}\` to see`, { help });
}

/** A section has `NOTOC` without `NONUMBER`, so the contents skip a number. */
export function numberedOutOfContents(place: Place): Diagnostic {
  return warning('notoc-numbered', place, 'this section has `NOTOC` without `NONUMBER`', {
    help: 'add `NONUMBER`, or the contents will skip its number',
  });
}

/** A `QUESTION` is a note between authors, which readers should not meet. */
export function openQuestion(place: Place): Diagnostic {
  return warning('open-question', place, 'a `QUESTION` has been left in');
}
