/**
 * Ways into the tree. A child or an attribute that the DTD requires may still be missing, where the
 * SGML reader recovered from an error; that error was reported, so these give something empty.
 */
import type { Span } from '../../diagnostics/source';
import type { Data, Element, Node } from '../../syntax/sgml/tree';
import { sdataCharacters } from '../../model/entities';
import { type Name, plainName, spellSdata, spellText } from '../../model/name';

export function childElements(parent: Element, name?: string): Element[] {
  return parent.children.filter(
    (node): node is Element => node.kind === 'element' && (!name || node.name === name),
  );
}

export function child(parent: Element, name: string): Element | undefined {
  return parent.children.find(
    (node): node is Element => node.kind === 'element' && node.name === name,
  );
}

export function characters(data: Data): string {
  return data.kind === 'sdata' ? sdataCharacters(data.text) : data.text;
}

/** A no-break space is no white space here: it was written on purpose. */
export function collapse(text: string): string {
  return text.replace(/[ \t\n\r]{2,}|[\t\n\r]/g, ' ');
}

function squeeze(text: string): string {
  return /[ \t\n\r]/.test(text) ? collapse(text).replace(/^ | $/g, '') : text;
}

export function gatherData(nodes: readonly Node[], into: Data[]): Data[] {
  for (const node of nodes) {
    if (node.kind !== 'element') into.push(node);
    else if (node.name !== 'INDEX') gatherData(node.children, into);
  }
  return into;
}

/** The characters at any depth, with their white space as written. */
export function rawText(nodes: readonly Node[]): string {
  return gatherData(nodes, []).map(characters).join('');
}

function nameFrom(nodes: readonly Node[], span: Span): Name {
  let text = '';
  let spelling = '';
  for (const data of gatherData(nodes, [])) {
    text += characters(data);
    spelling += data.kind === 'sdata' ? spellSdata(data.text) : spellText(data.text);
  }
  return { text: squeeze(text), spelling: squeeze(spelling), span };
}

/** Where an element's text is, without the white space around it. */
export function textSpan(element: Element): Span {
  const first = element.children[0]?.span;
  const last = element.children.at(-1)?.span;
  if (!first || !last || first.source !== last.source) return element.span;
  const { text } = first.source;
  let { start } = first;
  let { end } = last;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (start < end && text.charCodeAt(end - 1) <= 32) end--;
  return start < end ? { source: first.source, start, end } : element.span;
}

/** An element's text as a name; an empty one at `parent` if there is no element. */
export function nameIn(element: Element | undefined, parent: Element): Name {
  return element ? nameFrom(element.children, textSpan(element)) : plainName('', parent.span);
}

export function attributeName(element: Element, name: string): Name | undefined {
  const found = element.attributes.get(name);
  return found && nameFrom(found.value, found.span);
}

export function requiredName(element: Element, name: string): Name {
  return attributeName(element, name) ?? plainName('', element.span);
}

export function attribute(element: Element, name: string): string | undefined {
  const found = element.attributes.get(name);
  return found && squeeze(rawText(found.value));
}

export function flag(element: Element, name: string): boolean {
  return element.attributes.has(name);
}

/** The text of the entity that an attribute names. */
export function entityAttribute(element: Element, name: string): Name | undefined {
  const found = element.attributes.get(name);
  if (found?.entityText === undefined) return undefined;
  return plainName(squeeze(found.entityText), found.span);
}

export function attributeSpan(element: Element, name: string): Span {
  return element.attributes.get(name)?.span ?? element.span;
}

/** SGML puts a list of names in upper case, but readers should see `Windows` as it was written. */
export function namesAsWritten(element: Element, name: string): string[] {
  return element.attributes.get(name)?.written?.split(' ') ?? [];
}
