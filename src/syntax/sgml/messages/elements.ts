/** Elements that are unknown, misplaced, incomplete or wrongly ended. */
import { type Diagnostic, error } from '../../../diagnostics/diagnostic';
import type { Span } from '../../../diagnostics/source';
import { type ElementType, PCDATA } from '../dtd';
import type { OpenElement } from '../open-elements';
import { began, either, ended, MAX_CHOICES, quoted, tag, tags } from './wording';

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
  const hasHome = homes.length <= 4 && homes.length > 0 && !homes.includes(inside);
  const advice = hasHome ? [`${tag(name)} belongs in ${tags(homes)}`] : [];
  if (choices.length > 0 && !(hasHome && choices.length > MAX_CHOICES)) {
    advice.push(`what may stand here is ${either(choices)}`);
  }
  const context = inside ? `here in ${tag(inside)}` : 'outside the document element';
  const opening = inside && parent.start !== 'implied' ? [began(parent)] : [];
  const move =
    endedEarly && `move it inside the ${tag(endedEarly.type.name)} before it, or remove it`;
  return error('not-allowed-here', place, `${tag(name)} is not allowed ${context}`, {
    help: commentAdvice(place) ?? move ?? (advice.join('; ') || undefined),
    notes: endedEarly ? ended(endedEarly) : opening,
  });
}

/** For stray text that starts as a comment does in SML, TeX or the shell. */
function commentAdvice({ source, start }: Span): string | undefined {
  const isComment = /^(?:\(\*|[%#]\s)/.test(source.text.slice(start, start + 2));
  return isComment ? 'a comment is written `<!-- ... -->`' : undefined;
}

/** An element has here the name that HTML gives to another: `UL` is an upper limit, not a list. */
export function mistakenElement(
  place: Span,
  name: string,
  meant: string,
  parent: OpenElement,
): Diagnostic {
  return error(
    'mistaken-element',
    place,
    `${tag(name)} is not allowed here in ${tag(parent.type.name)}`,
    {
      help: `did you mean ${tag(meant)}?`,
    },
  );
}

interface Holders {
  readonly holders: readonly string[];
  /** One of them that is open, but can take no more. */
  readonly full: OpenElement | undefined;
  readonly lacksEnd: boolean;
}

/** An element or a text must be inside another element, whose start tag cannot be omitted here. */
export function missingStartTag(
  place: Span,
  name: string,
  { holders, full, lacksEnd }: Holders,
): Diagnostic {
  const what = name === PCDATA ? 'this text' : `this ${tag(name)}`;
  const holder = full ? tag(full.type.name) : tags(holders);
  const last = full?.element.children.at(-1);
  const fault = last
    ? `cannot follow ${tag(last.kind === 'element' ? last.name : PCDATA)} in one ${holder}`
    : `must be inside ${holder}`;
  const end = lacksEnd ? ', and the end tag after' : '';
  const help = `put ${holder} before it${last ? ' to begin another, or move it up' : end}`;
  return error('missing-start-tag', place, `${what} ${fault}`, {
    help: commentAdvice(place) ?? help,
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
export function startTagForEndTag(place: Span, open: OpenElement): Diagnostic {
  const { name } = open.type;
  return error(
    'start-tag-for-end-tag',
    place,
    `this ${tag(name)} begins another inside the first`,
    {
      help: `did you mean ${tag(`/${name}`)}?`,
      notes: [began(open)],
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
