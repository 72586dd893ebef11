/** Declarations and marked sections. */
import { type Diagnostic, error } from '../../../diagnostics/diagnostic';
import { didYouMean } from '../../../diagnostics/nearest';
import type { Span } from '../../../diagnostics/source';
import { either, quoted, tag } from './wording';

/** A declaration or a marked section does not follow SGML's syntax. The message says what is due. */
export function badDeclaration(place: Span, expected: string, what: string): Diagnostic {
  return error('bad-declaration', place, `expected ${expected} in this ${what}`);
}

/** The declarations that can be read are `ENTITY`, `ELEMENT`, `ATTLIST` and `NOTATION`. */
export function unknownDeclaration(
  place: Span,
  keyword: string,
  known: readonly string[],
): Diagnostic {
  return error('unknown-declaration', place, `${quoted(`<!${keyword}`)} cannot be declared here`, {
    help: didYouMean(keyword, known),
  });
}

/** Only declarations and comments may stand in a file of entities or in an internal subset. */
export function notADeclaration(place: Span, inSubset: boolean): Diagnostic {
  return error('not-a-declaration', place, 'expected a declaration such as `<!ENTITY ...>`', {
    help: inSubset ? 'end the declarations with `]>`' : 'a comment is written `<!-- ... -->`',
  });
}

/** A declaration stands in the text. The `DOCTYPE` comes first, and holds any others in brackets. */
export function misplacedDeclaration(place: Span, written: string): Diagnostic {
  const isDoctype = written.toUpperCase() === '<!DOCTYPE';
  return error('misplaced-declaration', place, `${quoted(written)} cannot stand in the text`, {
    help: isDoctype
      ? 'a file has one `DOCTYPE`, before all but comments'
      : "declare it among the project's entities, or in brackets in the `DOCTYPE`; a comment is written `<!-- ... -->`",
  });
}

/** An element can be declared only once, so those of the DTD cannot be changed. */
export function elementRedeclared(place: Span, name: string): Diagnostic {
  return error('element-redeclared', place, `the element ${tag(name)} is declared already`);
}

/** A marked section is `INCLUDE`, `IGNORE`, `CDATA`, `RCDATA` or `TEMP`. */
export function unknownSectionStatus(
  place: Span,
  word: string,
  known: readonly string[],
): Diagnostic {
  return error('unknown-section-status', place, `${quoted(word)} is no kind of marked section`, {
    help: didYouMean(word, known) ?? `write ${either(known.map(quoted))}`,
  });
}

/** The `DOCTYPE` names another kind of document. Correct it, or leave it out. */
export function wrongDocumentType(place: Span, name: string, root: string): Diagnostic {
  return error(
    'wrong-document-type',
    place,
    `the document type is ${quoted(name)}, not \`${root}\``,
    {
      help: `write \`<!DOCTYPE ${root} SYSTEM>\``,
    },
  );
}
