/** The syntax of tags, comments and text. */
import { type Diagnostic, error, warning } from '../../../diagnostics/diagnostic';
import type { Span } from '../../../diagnostics/source';
import type { OpenElement, Slip } from '../open-elements';
import { quoted, tag } from './wording';

/** A `<` followed by a letter or by `>` begins a tag. Write `&LT;` for the character itself. */
export function bareLessThan(place: Span, rest: string): Diagnostic {
  return error('bare-less-than', place, `${quoted(`<${rest}`)} is read as a tag`, {
    help: `write ${quoted(rest === '>' ? '&NEQ;' : `&LT;${rest}`)} to have it as text`,
  });
}

/** `<>` is SGML's way to repeat the last start tag. Write `&NEQ;` for SML's operator. */
export function emptyStartTag(place: Span, name: string): Diagnostic {
  return warning('empty-start-tag', place, `\`<>\` begins another ${tag(name)}`, {
    help: `write \`&NEQ;\` to have it as text, or else ${tag(name)}`,
  });
}

/** A start tag holds something that is not an attribute. Most often its `>` is missing. */
export function malformedTag(
  place: Span,
  name: string,
  found: string | undefined,
  closed: boolean,
): Diagnostic {
  const what = found === undefined ? 'the file ends' : `${quoted(found)} cannot stand`;
  return error('malformed-tag', place, `${what} in the tag ${quoted(`<${name}`)}`, {
    help: closed ? 'write each attribute as `NAME="value"`' : 'is the `>` of the tag missing?',
  });
}

/** A comment, a quoted text, a marked section, a declaration or a tag lacks its closing delimiter. */
export function notClosed(place: Span, what: string, closer: string): Diagnostic {
  return error('not-closed', place, `this ${what} is not closed`, {
    help: `end it with \`${closer}\``,
  });
}

/** In `<CD/a/b/` the first `/` after `a` ends the element. Use full tags around text with a `/`. */
export function slashEndedElement(place: Span, element: OpenElement): Diagnostic {
  const { name } = element.type;
  return warning('slash-ended-element', place, `this \`/\` ends ${tag(name)}`, {
    help: `to have a \`/\` inside it, write ${quoted(`<${name}>...</${name}>`)}`,
  });
}

/** Something that looks like a tag or a comment is mistyped, and so is read as text. */
export function mistypedTag(
  { span, written, meant }: Slip,
  severity: Diagnostic['severity'],
): Diagnostic {
  const message = `${quoted(written)} is text, not ${meant === '<!--' ? 'a comment' : 'a tag'}`;
  return (severity === 'error' ? error : warning)('mistyped-tag', span, message, {
    help: `did you mean ${quoted(meant)}?`,
  });
}

/** An element begins in one form and ends in the other. Write `<CD/x/` or `<CD>x</CD>`. */
export function mixedTagForms(place: Span, element: OpenElement): Diagnostic {
  const { name } = element.type;
  const [found, opening, closer] =
    element.start === 'null' ? ['>', `<${name}/`, '/'] : ['/', `<${name}>`, `</${name}>`];
  return error('mixed-tag-forms', place, `${quoted(found)} does not end ${quoted(opening)}`, {
    help: `did you mean ${quoted(closer)}?`,
  });
}

/** In SGML a tag that ends in `/>` ends at the `/`, and the `>` is printed. Remove the `/`. */
export function strayGreaterThan(place: Span, name: string): Diagnostic {
  return warning('stray-greater-than', place, 'the `>` of this `/>` is text', {
    help: `remove the \`/\`: ${tag(name)} needs no end`,
  });
}

/** `/>` ends an empty element only in XML. Remove the `/`, or start the file with `<?xml ...?>`. */
export function xmlEmptyTag(place: Span, name: string): Diagnostic {
  return error('xml-empty-tag', place, '`/>` is XML, and this file is SGML', {
    help: `remove the \`/\`: ${tag(name)} needs no end`,
  });
}

/** A control character cannot be shown in any output, and is left out. Delete it. */
export function controlCharacter(place: Span, code: number): Diagnostic {
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  return warning('control-character', place, `the control character ${name} is left out`);
}

/** In SGML each `--` ends or begins a comment, so it cannot stand inside one. */
export function dashesInComment(place: Span): Diagnostic {
  return error('dashes-in-comment', place, 'this `--` ends the comment too early', {
    help: 'write `-` or `- -` inside a comment',
  });
}

/** Comments do not nest. Close the first, or set text aside with `<![ IGNORE [ ... ]]>`. */
export function commentInComment(place: Span, outer: Span): Diagnostic {
  return error('comment-in-comment', place, 'a comment cannot begin inside another', {
    help: 'end the first with `-->`, or put `<![ IGNORE [` and `]]>` around text that holds comments',
    notes: [{ message: 'the first began here', place: outer }],
  });
}

/** A source that starts with `<?xml` must be well-formed XML, with every tag written in full. */
export function malformedXml(place: Span, reason: string, help?: string): Diagnostic {
  return error('malformed-xml', place, `this is not well-formed XML: ${reason}`, { help });
}

/** In XML every element needs its end tag, in the same letter case, or else ends in `/>`. */
export function unmatchedXmlTag(place: Span, name: string, opening: Span): Diagnostic {
  return error('unmatched-xml-tag', place, `${tag(name)} is still open here`, {
    help: `XML omits no tags: end it with ${tag(`/${name}`)}, or write ${tag(`${name}/`)} if it is empty`,
    notes: [{ message: `${tag(name)} began here`, place: opening }],
  });
}
