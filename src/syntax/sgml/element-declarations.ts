/** `<!ELEMENT ...>` and `<!ATTLIST ...>`. */
import { MAX_NESTING } from '../../diagnostics/limits';
import { compileModel, type Model, type Occurrence } from './content-model';
import { type AttributeDefinition, type ElementType, PCDATA, type State } from './dtd';
import type { Entities } from './entities';
import * as messages from './messages';
import type { Parameters } from './parameters';

const NOTHING: readonly State[] = [{ next: {}, final: true }];
const TEXT: readonly State[] = [{ next: { [PCDATA]: 0 }, final: true }];

function occurrenceOf(parameters: Parameters): Occurrence {
  // A `+` with space before it opens the inclusions.
  return parameters.next?.adjoins ? (parameters.take('?', '*', '+') ?? '') : '';
}

function readModel(parameters: Parameters, depth: number): Model {
  if (depth > MAX_NESTING) parameters.fail(`at most ${MAX_NESTING} levels of parentheses`);
  if (!parameters.take('(')) {
    const name = parameters.expect('word', 'an element or `(`').text.toUpperCase();
    return { name, occurrence: occurrenceOf(parameters) };
  }
  const members = [readModel(parameters, depth + 1)];
  const connector = parameters.take(',', '|', '&');
  if (connector) {
    do members.push(readModel(parameters, depth + 1));
    while (parameters.take(connector));
  }
  if (!parameters.take(')')) parameters.fail(`\`${connector ?? ','}\` or \`)\``);
  return { connector: connector ?? ',', members, occurrence: occurrenceOf(parameters) };
}

function readContent(parameters: Parameters): Pick<ElementType, 'content' | 'states'> {
  const content = parameters.take('EMPTY', 'CDATA', 'RCDATA', 'ANY');
  if (content) return { content, states: content === 'EMPTY' ? NOTHING : TEXT };
  if (parameters.next?.text !== '(') parameters.fail('`EMPTY` or a content model');
  const states = compileModel(readModel(parameters, 0));
  if (!states) parameters.fail('a smaller content model');
  return { content: states.some((state) => PCDATA in state.next) ? 'mixed' : 'elements', states };
}

export function declareElements(parameters: Parameters, entities: Entities): void {
  const span = parameters.next?.span;
  const names = parameters.nameOrGroup();
  const omitStart = parameters.take('-', 'O') === 'O';
  const omitEnd = parameters.take('-', 'O') === 'O';
  const content = readContent(parameters);
  const exclusions = parameters.take('-') && parameters.nameOrGroup();
  const inclusions = parameters.take('+') && parameters.nameOrGroup();
  const exceptions = { ...(exclusions && { exclusions }), ...(inclusions && { inclusions }) };
  const { declarations, problems } = entities;
  for (const name of names) {
    if (span && declarations.element(name)) problems.report(messages.elementRedeclared(span, name));
    else declarations.elements.set(name, { name, omitStart, omitEnd, ...content, ...exceptions });
  }
}

const ATTRIBUTE_TYPES =
  'CDATA ENTITY ENTITIES ID IDREF IDREFS NAME NAMES NMTOKEN NMTOKENS NUMBER NUMBERS NUTOKEN NUTOKENS';

function readAttribute(parameters: Parameters): AttributeDefinition {
  const name = parameters.expect('word', 'the name of an attribute').text.toUpperCase();
  parameters.take('NOTATION');
  const type = parameters.take('(')
    ? parameters.group()
    : (parameters.take(...ATTRIBUTE_TYPES.split(' ')) ?? parameters.fail('a type such as `CDATA`'));
  if (parameters.take('#REQUIRED')) return { name, type, presence: 'required' };
  if (parameters.take('#IMPLIED')) return { name, type, presence: 'implied' };
  const presence = parameters.take('#FIXED') ? 'fixed' : 'default';
  const expected = '`#IMPLIED`, `#REQUIRED` or a default value';
  const { next } = parameters;
  if (next?.kind === 'literal') {
    return { name, type, presence, value: parameters.expect('literal', expected).text };
  }
  if (next?.text.startsWith('#')) parameters.fail(expected);
  return { name, type, presence, value: parameters.expect('word', expected).text };
}

/** Adds attributes. Of one that a lower layer declares, only the default value can be changed. */
export function declareAttributes(parameters: Parameters, { declarations }: Entities): void {
  const names = parameters.nameOrGroup();
  const added: AttributeDefinition[] = [];
  do {
    if (added.length === MAX_NESTING) parameters.fail(`at most ${MAX_NESTING} attributes`);
    added.push(readAttribute(parameters));
  } while (parameters.next);
  for (const name of names) {
    const inherited = declarations.base?.attributesOf(name) ?? [];
    const list = [...declarations.attributesOf(name)];
    for (const definition of added) {
      const index = list.findIndex((other) => other.name === definition.name);
      const old = list[index];
      if (!old) list.push(definition);
      else if (definition.value !== undefined && inherited.includes(old)) {
        list[index] = { ...definition, type: old.type };
      }
    }
    if (list.length > MAX_NESTING) parameters.fail(`at most ${MAX_NESTING} attributes`);
    declarations.attributeLists.set(name, list);
  }
}
