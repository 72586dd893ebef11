import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/nearest';
import type { Span } from '../../diagnostics/source';
import type { Name } from '../../model/name';

/** The text of a `TY` is not a Standard ML type. The caret shows where reading it failed. */
export function badType(span: Span, reason: string): Diagnostic {
  return error('bad-type', span, `this is not an SML type: ${reason}`);
}

/** A `TYPARAM` holds something other than type variables. Write `'a` or `('a, 'b)`. */
export function badTypeParameters({ text, span }: Name): Diagnostic {
  return error('bad-type-parameters', span, `\`${text}\` is not a list of type variables`, {
    help: "write `'a` or `('a, 'b)`, and the name of the type after `<ID>`",
  });
}

/** A module or a member has no name. */
export function emptyName(span: Span, what: string): Diagnostic {
  return error('empty-name', span, `this ${what} has no name`);
}

/** A module or a member has a name that SML does not allow, so its signature would not compile. */
export function badName({ text, span }: Name): Diagnostic {
  let help: string | undefined;
  if (/^\(?'/.test(text)) help = 'type variables go in a `<TYPARAM>`, before the `<ID>`';
  else if (/\s(:|of)\s/.test(text)) help = 'the type goes after `<TY>`';
  return warning('bad-name', span, `\`${text}\` is not an SML identifier`, { help });
}

/** One signature specifies a name twice. Both are shown, and links lead to the first. */
export function repeatedMember(again: Name, first: Span, what: string): Diagnostic {
  return warning(
    'repeated-member',
    again.span,
    `the ${what} \`${again.text}\` is specified twice`,
    {
      notes: [{ message: 'it was first specified here', place: first }],
    },
  );
}

/** A table row takes more columns than the table has `COL` elements. Each extra cell gets a column. */
export function rowTooWide(cell: Span, table: Span, used: number, columns: number): Diagnostic {
  const message = `this row takes ${used} columns, but the table has ${columns}`;
  return warning('row-too-wide', cell, message, {
    help: 'add a `<COL>`, or start a new row with `<TR>`',
    notes: [{ message: 'the table begins here', place: table }],
  });
}

/** A `PARBOX` is not a width such as `12em`, `2in` or `0.4\textwidth`. It is ignored. */
export function badWidth({ text, span }: Name): Diagnostic {
  return warning('bad-width', span, `\`${text}\` is not a width`, {
    help: 'write a number and a unit, as in `12em`, `2in` or `40%`',
  });
}

/** A month is not from 1 to 12, or a day not from 1 to 31. It is left out of the date. */
export function badDate(span: Span, what: string, value: number, most: number): Diagnostic {
  return warning('bad-date', span, `there is no ${what} ${value}`, {
    help: `a ${what} is a number from 1 to ${most}`,
  });
}

/** A `FRAC` needs exactly one `OVER`, between its numerator and its denominator. */
export function badFraction(span: Span, overs: number): Diagnostic {
  return error('bad-fraction', span, `this fraction has ${overs || 'no'} \`<OVER>\``, {
    help: 'write `<FRAC>numerator<OVER>denominator</FRAC>`',
  });
}

/** A `URL` would run a script in the reader's browser: `javascript:`, `vbscript:` or `data:`. */
export function unsafeUrl(span: Span, scheme: string): Diagnostic {
  return error('unsafe-url', span, `a \`${scheme}:\` URL is refused, as it could run a script`);
}

/** The `WHICH` of an `INDEX` is not `topic`, `id` or `raises`. The entry goes under topics. */
export function unknownIndex({ text, span }: Name, known: readonly string[]): Diagnostic {
  return warning('unknown-index', span, `there is no index called \`${text}\``, {
    help: didYouMean(text, known) ?? 'the indexes are `topic`, `id` and `raises`',
  });
}

/** A reference has more than one of `TOPID`, `SIGID`, `STRID` and `FCTID`. One is used. */
export function severalContexts(span: Span, given: readonly string[]): Diagnostic {
  const message = `a reference takes one context, but this has ${given.join(' and ')}`;
  return warning('several-contexts', span, message, { help: `${given[0]} is used` });
}

/** A file has no `TITLE`. Its page takes the file's name. */
export function missingTitle(span: Span): Diagnostic {
  return warning('missing-title', span, 'this file has no `<TITLE>`', {
    help: 'add `<TITLE>…</TITLE>` before its first section',
  });
}
