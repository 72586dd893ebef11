/** ESIS, the line format in which `onsgmls` prints a parsed document. */
import type { AttributeDefinition } from './dtd';
import type { Event } from './events';
import type { Reading } from './reader';
import type { Attribute, Data } from './tree';

function escape(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\\\0-\x1f]/g, (character) => {
    if (character === '\\') return '\\\\';
    return character === '\n' ? '\\n' : `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  });
}

function printData({ kind, text }: Data): string {
  return kind === 'sdata' ? `\\|${escape(text)}\\|` : escape(text);
}

function printAttribute({ name, type }: AttributeDefinition, attribute?: Attribute): string {
  if (!attribute) return `A${name} IMPLIED`;
  const kind =
    type === 'CDATA' ? type : type === 'ENTITY' || type === 'ENTITIES' ? 'ENTITY' : 'TOKEN';
  return `A${name} ${kind} ${attribute.value.map(printData).join('')}`;
}

/** After an error it shows the tree as the reader mended it, and lacks the last line, `C`. */
export function printEsis(events: readonly Event[], { tree, declarations }: Reading): string {
  const lines: string[] = [];
  const defined = new Set<string>();
  let data = '';
  const print = (line: string): void => {
    if (data) lines.push(`-${data}`);
    data = '';
    lines.push(line);
  };
  const define = (name: string): void => {
    const entity = declarations.entity(name);
    if (!entity || defined.has(name)) return;
    defined.add(name);
    if (!entity.external) print(`I${name} ${entity.kind.toUpperCase()} ${escape(entity.text)}`);
  };

  for (const event of events) {
    if (event.kind === 'data') data += printData(event.data);
    else if (event.kind === 'instruction') print(`?${escape(event.text)}`);
    else if (event.kind === 'end') print(`)${event.element.name}`);
    else if (event.kind === 'start') {
      const { name, attributes } = event.element;
      for (const definition of declarations.attributesOf(name)) {
        const attribute = attributes.get(definition.name);
        if (attribute?.entityText !== undefined)
          attribute.value[0]?.text.split(' ').forEach(define);
        print(printAttribute(definition, attribute));
      }
      print(`(${name}`);
    }
  }
  if (tree) print('C');
  return lines.map((line) => `${line}\n`).join('');
}
