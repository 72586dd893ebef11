import type { Type } from './type';

/** How tightly each form binds. */
const BINDING = { function: 0, tuple: 1, constructor: 2, record: 2, variable: 2 } as const;

function operand(type: Type, least: number): string {
  return BINDING[type.kind] < least ? `(${spaced(printType(type))})` : printType(type);
}

/** Keeps a name such as `**` from making a comment's mark with the parenthesis beside it. */
function spaced(text: string): string {
  return `${text.startsWith('*') ? ' ' : ''}${text}${text.endsWith('*') ? ' ' : ''}`;
}

/** The type on one line, with only the parentheses that it needs. */
export function printType(type: Type): string {
  switch (type.kind) {
    case 'variable':
      return type.name;
    case 'constructor': {
      const [first, second] = type.arguments;
      if (!first) return type.name;
      if (!second) return `${operand(first, BINDING.constructor)} ${type.name}`;
      return `(${spaced(type.arguments.map(printType).join(', '))}) ${type.name}`;
    }
    case 'tuple':
      return type.items.map((item) => operand(item, BINDING.constructor)).join(' * ');
    case 'record':
      return `{${type.fields.map((field) => `${field.label} : ${printType(field.type)}`).join(', ')}}`;
    case 'function':
      return `${operand(type.from, BINDING.tuple)} -> ${printType(type.to)}`;
  }
}
