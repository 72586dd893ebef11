import type { Type } from './type';

/** `->` binds less tightly than `*`, and that than a constructor. */
function operand(type: Type, mayBeTuple = false): string {
  const isLoose = type.kind === 'function' || (type.kind === 'tuple' && !mayBeTuple);
  return isLoose ? `(${spaced(printType(type))})` : printType(type);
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
    case 'constructor':
      if (type.arguments.length === 0) return type.name;
      if (type.arguments.length === 1) return `${operand(type.arguments[0] as Type)} ${type.name}`;
      return `(${spaced(type.arguments.map(printType).join(', '))}) ${type.name}`;
    case 'tuple':
      return type.items.map((item) => operand(item)).join(' * ');
    case 'record':
      return `{${type.fields.map((field) => `${field.label} : ${printType(field.type)}`).join(', ')}}`;
    case 'function':
      return `${operand(type.from, true)} -> ${printType(type.to)}`;
  }
}
