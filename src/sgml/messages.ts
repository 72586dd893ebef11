import { type Diagnostic, error, type Place, warning } from '../diagnostics/diagnostic';
import { MAX_EXPANSION, MAX_NESTING } from '../diagnostics/limits';
import { didYouMean, nearest } from '../diagnostics/nearest';
import type { Span } from '../diagnostics/source';
import { type ElementType, type Entity, PCDATA } from './dtd';
import type { Reference } from './entities';
import type { OpenElement } from './open-elements';
import { began, either, ended, quoted, tag, tags } from './wording';

// Elements

/** A tag names no element of the DTD. Correct its name, or write `&LT;` if the `<` is text. */
export function unknownElement(
  place: Span,
  name: string,
  meant: string | undefined,
  expected: readonly string[],
): Diagnostic {
  const here = expected.length > 0 ? `what may stand here is ${tags(expected)}` : 'remove it';
  const asText = expected.includes(PCDATA) ? '; write `&LT;` to have `<` as text' : '';
  return error('unknown-element', place, `there is no element ${tag(name)}`, {
    help: meant ? `did you mean ${tag(meant)}?` : here + asText,
  });
}

interface Surroundings {
  readonly parent: OpenElement;
  readonly expected: readonly string[];
  /** The elements that can hold what was found. */
  readonly homes: readonly string[];
  /** The element before, if it could have held what was found. */
  readonly endedEarly: OpenElement | undefined;
  /** The element whose end tag could stand here. */
  readonly closable: OpenElement | undefined;
}

/** An element or a text stands where the DTD does not allow it. The message lists what may. */
export function notAllowed(place: Span, name: string, where: Surroundings): Diagnostic {
  const { parent, expected, homes, endedEarly, closable } = where;
  const inside = parent.type.name;
  const end = closable && (closable.start === 'null' ? '`/`' : tag(`/${closable.type.name}`));
  const choices = [...expected.map(tag), ...(end ? [end] : [])];
  const advice = choices.length > 0 ? [`what may stand here is ${either(choices)}`] : [];
  if (homes.length <= 4 && homes.length > 0 && !homes.includes(inside)) {
    advice.unshift(`${tag(name)} belongs in ${tags(homes)}`);
  }
  const context = inside ? `here in ${tag(inside)}` : 'outside the document element';
  const opening = inside && parent.start !== 'implied' ? [began(parent)] : [];
  return error('not-allowed-here', place, `${tag(name)} is not allowed ${context}`, {
    help: endedEarly
      ? `move it inside the ${tag(endedEarly.type.name)} before it`
      : advice.join('; ') || undefined,
    notes: endedEarly ? ended(endedEarly) : opening,
  });
}

/** An element or a text must be inside another element, whose start tag cannot be omitted here. */
export function missingStartTag(
  place: Span,
  name: string,
  holders: readonly string[],
  full: OpenElement | undefined,
): Diagnostic {
  const what = name === PCDATA ? 'this text' : `this ${tag(name)}`;
  const holder = full ? tag(full.type.name) : tags(holders);
  const fault = full ? `cannot come this late in the open ${holder}` : `must be inside ${holder}`;
  return error('missing-start-tag', place, `${what} ${fault}`, {
    help: `put ${holder} before it${full ? ' to begin another, or move it' : ''}`,
    notes: full ? [began(full)] : [],
  });
}

/** An element lacks a part that must come before this one, such as the heading of a section. */
export function missingElement(
  place: Span,
  name: string,
  missing: readonly string[],
  parent: OpenElement,
): Diagnostic {
  const message = `${tag(parent.type.name)} needs ${tags(missing)} before ${tag(name)}`;
  return error('missing-element', place, message, {
    notes: parent.start === 'implied' ? [] : [began(parent)],
  });
}

/** An element ends before it has all the parts that it needs. Add the part that is named. */
export function incompleteElement(
  place: Span,
  element: OpenElement,
  needed: readonly string[],
): Diagnostic {
  const message = `${tag(element.type.name)} ends here, but still needs ${tags(needed)}`;
  return error('incomplete-element', place, message, { notes: [began(element)] });
}

/** An element whose end tag cannot be omitted is still open. The note shows where it began. */
export function unclosedElement(place: Span, element: OpenElement, by: 'tag' | 'file'): Diagnostic {
  const { name } = element.type;
  const where = by === 'file' ? 'at the end of the file' : 'here';
  return error('unclosed-element', place, `${tag(name)} is still open ${where}`, {
    help: `end it with ${element.start === 'null' ? 'a second `/`' : tag(`/${name}`)}`,
    notes: [began(element)],
  });
}

/** A start tag stands where an end tag was meant, so neither element is closed. Add the `/`. */
export function startTagForEndTag(inner: OpenElement, outer: OpenElement): Diagnostic {
  const { name } = inner.type;
  return error(
    'start-tag-for-end-tag',
    inner.tag,
    `this ${tag(name)} begins another inside the first`,
    {
      help: `did you mean ${tag(`/${name}`)}?`,
      notes: [began(outer)],
    },
  );
}

/** An end tag does not match the element that is open. Correct its name. */
export function mismatchedEndTag(place: Span, name: string, open: OpenElement): Diagnostic {
  const message = `${tag(`/${name}`)} does not match ${tag(open.type.name)}`;
  return error('mismatched-end-tag', place, message, {
    help: `did you mean ${open.start === 'null' ? '`/`' : tag(`/${open.type.name}`)}?`,
    notes: [began(open)],
  });
}

/** An end tag has no element to end: it never began, has ended already, or takes no end tag. */
export function strayEndTag(
  place: Span,
  name: string,
  type: ElementType | undefined,
  closed: OpenElement | undefined,
): Diagnostic {
  const empty = type?.content === 'EMPTY';
  const why = empty
    ? `${tag(name)} takes no end tag`
    : `no ${name ? tag(name) : 'element'} is open`;
  const remedy =
    closed || empty || !type ? 'remove it' : `remove it, or add ${tag(name)} before it`;
  return error('stray-end-tag', place, `${tag(`/${name}`)} ends nothing: ${why}`, {
    help:
      closed?.start === 'null' ? `${quoted(`<${name}/`)} is ended by the next \`/\` alone` : remedy,
    notes: closed && !empty ? ended(closed) : [],
  });
}

/** The file holds no element at all. */
export function emptyDocument(place: Span): Diagnostic {
  return error('empty-document', place, 'the document is empty');
}

// Tags and text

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

/** Something that looks like a tag is mistyped, and so is printed as text. */
export function mistypedTag(place: Span, written: string, meant: string): Diagnostic {
  return warning('mistyped-tag', place, `${quoted(written)} is text, not a tag`, {
    help: `did you mean ${quoted(meant)}?`,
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

// Attributes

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

// Entities

/** No entity of this name is declared. Correct the name, declare it, or write `&AMP;` for a `&`. */
export function unknownEntity(reference: Reference, declared: readonly string[]): Diagnostic {
  const { name, span, closer } = reference;
  const isParameter = name.startsWith('%');
  const spell = (entity: string): string => quoted(isParameter ? `${entity};` : `&${entity};`);
  const names = declared.filter((other) => other.startsWith('%') === isParameter);
  const meant = closer === ';' || name.length > 3 ? nearest(name, names) : undefined;
  const prefix = names.find(
    (other) => name.startsWith(other) && /[.-]/.test(name.charAt(other.length)),
  );
  let help = meant && `did you mean ${spell(meant)}?`;
  if (prefix && closer !== ';') help = `end the reference with \`;\`, as in ${spell(prefix)}`;
  if (isParameter) help ??= 'declare it first, or write `&#37;` for a `%`';
  else if (closer !== ';') help ??= 'write `&AMP;` to have `&` as text';
  help ??= `declare it in the project's entities: ${quoted(`<!ENTITY ${name} SDATA "...">`)}`;
  const written = closer === ';' ? spell(name) : quoted(isParameter ? name : `&${name}`);
  return error('unknown-entity', span, `there is no entity ${written}`, { help });
}

/** This attribute takes the name of an entity, whose text is the value. Declare the entity. */
export function notAnEntityName(
  place: Span,
  name: string,
  declared: readonly string[],
): Diagnostic {
  const isFile = /\/|\.[A-Za-z]+$/.test(name);
  const example = isFile ? `<!ENTITY NAME SDATA "${name}">` : `<!ENTITY ${name} SDATA "...">`;
  const advice = `declare ${quoted(example)} in the project's entities`;
  return error('not-an-entity-name', place, `${quoted(name)} is not the name of an entity`, {
    help: isFile ? `${advice}, and give its name here` : (didYouMean(name, declared) ?? advice),
  });
}

/** An `NDATA` entity stands for a file, and can only be named by an attribute. */
export function entityIsNotText(place: Span, name: string): Diagnostic {
  return error('entity-is-not-text', place, `the entity ${quoted(name)} cannot stand in text`);
}

/** An external entity gives no file name, and the catalog has no entry for it. Add either. */
export function entityNotInCatalog(place: Span, name: string): Diagnostic {
  return error('entity-not-in-catalog', place, `no file is named for the entity ${quoted(name)}`, {
    help: `write \`SYSTEM "file"\`, or add ${quoted(`ENTITY ${name} "file"`)} to the catalog`,
  });
}

/** An entity is declared twice with different texts. The first declaration is the one that counts. */
export function entityRedeclared(place: Span, name: string, first: Span | undefined): Diagnostic {
  const what = first ? 'is declared already' : 'is a standard one';
  const message = `the entity ${quoted(name)} ${what}, so this declaration has no effect`;
  return warning('entity-redeclared', place, message, {
    notes: first ? [{ message: 'it is first declared here', place: first }] : [],
  });
}

/** A name holds only letters, digits, `.` and `-`. Rename the entity. */
export function badEntityName(place: Span, character: string): Diagnostic {
  return error('bad-entity-name', place, `the name of an entity cannot hold ${quoted(character)}`, {
    help: 'use letters, digits, `.` and `-`',
  });
}

/** A character reference must give the Unicode number of a character that can be printed. */
export function badCharacterReference(place: Span, written: string): Diagnostic {
  return error(
    'bad-character-reference',
    place,
    `${quoted(`${written};`)} is not a printable character`,
    {
      help: 'give its number in Unicode, as in `&#955;` or `&#x3BB;`',
    },
  );
}

/** An entity's text refers to the entity itself, directly or through others. Break the cycle. */
export function entityCycle(place: Span, cycle: readonly Entity[]): Diagnostic {
  const path = cycle.map((entity) => entity.name).join(' -> ');
  const [first] = cycle;
  return error('entity-cycle', place, `an entity refers to itself: ${path}`, {
    notes: first?.span
      ? [{ message: `${quoted(first.name)} is declared here`, place: first.span }]
      : [],
  });
}

// Declarations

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

// Limits

/** Elements, and entities, may be nested 256 levels deep. Most often end tags are missing. */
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
