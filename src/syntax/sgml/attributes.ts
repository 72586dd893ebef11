/** Checks the attributes of a tag against their definitions, and supplies the defaults. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import { nearest } from '../../diagnostics/nearest';
import type { AttributeDefinition } from './dtd';
import { type Entities, readCharacterReference, readReference, seesReference } from './entities';
import { AMPERSAND, Input } from './input';
import * as messages from './messages';
import type { StartTag, WrittenAttribute } from './start-tag';
import type { Attribute, Data } from './tree';

type Attributes = ReadonlyMap<string, Attribute>;

export const NO_ATTRIBUTES: Attributes = new Map();

const NAME = /^[A-Za-z][A-Za-z0-9.-]*$/;
const TOKEN_FORMS = new Map([
  ['NUMBER', { form: /^[0-9]+$/, what: 'a whole number' }],
  ['NUTOKEN', { form: /^[0-9][A-Za-z0-9.-]*$/, what: 'a word that starts with a digit' }],
  ['NMTOKEN', { form: /^[A-Za-z0-9.-]+$/, what: 'a word of letters, digits, `.` and `-`' }],
]);
const NAME_FORM = { form: NAME, what: 'a name of letters, digits, `.` and `-`' };

/** The entities that every XML document has. */
export const XML_CHARACTERS = new Map(
  Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }),
);

function textOf(value: readonly Data[]): string {
  return value.map((part) => part.text).join('');
}

function valuesOf(definition: AttributeDefinition): readonly string[] {
  return typeof definition.type === 'string' ? [] : definition.type;
}

export class AttributeChecker {
  private readonly ids = new Map<string, Span>();
  private readonly idReferences: { readonly id: string; readonly span: Span }[] = [];

  constructor(private readonly entities: Entities) {}

  /** The attributes of an element whose start tag is implied or empty. */
  defaults(element: string, span: Span): Attributes {
    return this.check(element, { attributes: [], closer: '>', span });
  }

  check(element: string, tag: Omit<StartTag, 'name'>, xml = false): Attributes {
    const definitions = this.entities.declarations.attributesOf(element);
    if (definitions.length === 0 && tag.attributes.length === 0) return NO_ATTRIBUTES;
    const { report } = this.entities.problems;
    const attributes = new Map<string, Attribute>();
    for (const written of tag.attributes) {
      const definition = this.definitionOf(written, definitions);
      if (!definition) {
        // What is missing was most likely meant by this one, and the rest may be stray text.
        report(
          this.unquotedWords(tag, written, definitions) ??
            this.unknown(element, written, definitions, tag.closer === '<'),
        );
        return attributes;
      }
      const first = attributes.get(definition.name);
      if (first) report(messages.duplicateAttribute(written.span, definition.name, first.span));
      else attributes.set(definition.name, this.valueOf(definition, written, xml));
    }
    for (const definition of definitions) {
      const { name, presence, value } = definition;
      if (presence === 'implied' || attributes.has(name)) continue;
      const { span } = tag;
      if (value === undefined) report(messages.missingAttribute(span, element, name));
      else attributes.set(name, this.valueOf(definition, { value, span, valueSpan: span }, false));
    }
    return attributes.size > 0 ? attributes : NO_ATTRIBUTES;
  }

  /** Reports the references to identifiers that the whole document never defined. */
  finish(): void {
    for (const { id, span } of this.idReferences) {
      if (!this.ids.has(id)) this.entities.problems.report(messages.unknownId(span, id));
    }
  }

  private definitionOf(
    written: WrittenAttribute,
    definitions: readonly AttributeDefinition[],
  ): AttributeDefinition | undefined {
    const word = (written.name ?? written.value).toUpperCase();
    return definitions.find((definition) =>
      written.name === undefined ? valuesOf(definition).includes(word) : definition.name === word,
    );
  }

  /** In `OWNER=The SML Project`, the words after the first read as attributes. */
  private unquotedWords(
    { attributes, closer }: Omit<StartTag, 'name'>,
    stray: WrittenAttribute,
    definitions: readonly AttributeDefinition[],
  ): Diagnostic | undefined {
    const at = attributes.indexOf(stray);
    const first = attributes[at - 1];
    if (!first?.name || first.span.end > first.valueSpan.end || closer === '<') return undefined;
    if (this.definitionOf(first, definitions)?.type !== 'CDATA') return undefined;
    const choices = definitions.flatMap(valuesOf);
    const rest = attributes.slice(at);
    const end = rest.findIndex(
      ({ name, value }) => name ?? nearest(value, choices) ?? choices.includes(value),
    );
    const words = [first, ...(end < 0 ? rest : rest.slice(0, end))];
    if (words.length === 1) return undefined;
    const span = { ...first.valueSpan, end: (words.at(-1) ?? first).span.end };
    return messages.valueNeedsQuotes(span, first.name, words.map(({ value }) => value).join(' '));
  }

  private unknown(
    element: string,
    written: WrittenAttribute,
    definitions: readonly AttributeDefinition[],
    unclosed: boolean,
  ): Diagnostic {
    const word = (written.name ?? written.value).toUpperCase();
    const names = definitions.map((definition) => definition.name);
    const { span } = written;
    if (written.name !== undefined) {
      const nameSpan = { ...span, end: Math.min(span.end, span.start + word.length) };
      return messages.unknownAttribute(
        nameSpan,
        element,
        written.name,
        nearest(word, names),
        names,
      );
    }
    if (names.includes(word)) return messages.valueNeedsQuotes(span, word, '');
    const meant = nearest(word, [...definitions.flatMap(valuesOf), ...names]);
    if (unclosed && !meant) return messages.malformedTag(span, element, written.value, false);
    return messages.unknownAttribute(span, element, written.value, meant, names);
  }

  private valueOf(
    definition: AttributeDefinition,
    written: WrittenAttribute,
    xml: boolean,
  ): Attribute {
    const { span, valueSpan } = written;
    const value = this.expand(written, xml);
    const attribute =
      definition.type === 'CDATA' ? { value, span } : this.tokens(definition, value, written);
    if (definition.presence === 'fixed') {
      const fixed = definition.value ?? '';
      const text = textOf(attribute.value);
      if (text !== fixed && (definition.type === 'CDATA' || text !== fixed.toUpperCase())) {
        const { report } = this.entities.problems;
        report(messages.badAttributeValue(valueSpan, definition.name, text, [fixed]));
      }
    }
    return attribute;
  }

  private tokens(
    { name, type }: AttributeDefinition,
    value: readonly Data[],
    { span, valueSpan }: WrittenAttribute,
  ): Attribute {
    const { report } = this.entities.problems;
    const isEntity = type === 'ENTITY' || type === 'ENTITIES';
    const written = textOf(value).trim().replace(/ +/g, ' ');
    const text = isEntity ? written : written.toUpperCase();
    const attribute: Attribute = { value: [{ kind: 'text', text, span: valueSpan }], span };
    if (typeof type !== 'string') {
      if (!type.includes(text)) report(messages.badAttributeValue(valueSpan, name, written, type));
      return attribute;
    }
    const words = type.endsWith('S') ? text.split(' ') : [text];
    if (isEntity) {
      const texts = words.map((word) => this.entities.valueOf(word, valueSpan));
      return { ...attribute, entityText: texts.join(' ') };
    }
    const { form, what } = TOKEN_FORMS.get(type.replace(/S$/, '')) ?? NAME_FORM;
    if (!words.every((word) => form.test(word))) {
      report(messages.badAttributeValue(valueSpan, name, written, what));
    } else if (type === 'ID') {
      const first = this.ids.get(text);
      if (first) report(messages.duplicateId(valueSpan, written, first));
      else this.ids.set(text, valueSpan);
    } else if (type.startsWith('IDREF')) {
      for (const id of words) this.idReferences.push({ id, span: valueSpan });
    }
    return { ...attribute, written };
  }

  /** Replaces references, and makes each line end and tab a space. */
  private expand({ value, valueSpan: span }: WrittenAttribute, xml: boolean): Data[] {
    if (/^[^&\n\t]+$/.test(value)) return [{ kind: 'text', text: value, span }];
    const { entities } = this;
    const parts: Data[] = [];
    let text = '';
    const flush = (): void => {
      if (text) parts.push({ kind: 'text', text, span });
      text = '';
    };
    const scan = (input: Input): void => {
      while (!input.done) {
        const special = input.peek() === AMPERSAND;
        const character = special && readCharacterReference(input, entities.problems);
        // A named character acts as the character itself does, where a numbered one stays as it is.
        if (character) text += /^(?:RE|TAB)$/i.test(character.name) ? ' ' : character.text;
        else if (special && seesReference(input)) replace(input);
        else {
          const end = input.text.indexOf('&', input.at + 1);
          const run = input.text.slice(input.at, end < 0 ? undefined : end);
          text += run.replace(/[\n\t]/g, ' ');
          input.at += run.length;
        }
      }
    };
    const replace = (input: Input): void => {
      const reference = readReference(input);
      const character = xml ? XML_CHARACTERS.get(reference.name) : undefined;
      const entity = character === undefined ? entities.find(reference) : undefined;
      if (!entity) text += character ?? '';
      else if (entity.kind === 'sdata') {
        flush();
        parts.push({ kind: 'sdata', text: entities.textOf(entity, span), span });
      } else if (entity.kind === 'cdata') text += entities.textOf(entity, span);
      else if (entity.kind === 'text' || entity.kind === 'xml') entities.expand(entity, span, scan);
      else entities.problems.report(messages.entityIsNotText(span, entity.name));
    };
    scan(Input.ofEntity(value, span));
    flush();
    return parts;
  }
}
