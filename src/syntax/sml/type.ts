/** A Standard ML type. Parentheses leave no trace. */
export type Type = TypeVariable | TypeConstructor | TupleType | RecordType | FunctionType;

interface TypeVariable {
  readonly kind: 'variable';
  /** With its quotes: `'a`, `''key`. */
  readonly name: string;
}

export interface TypeConstructor {
  readonly kind: 'constructor';
  /** As written, perhaps qualified: `int`, `Key.ord_key`, `Int{N}.int`. */
  readonly name: string;
  readonly arguments: readonly Type[];
  /** Where the name starts in the text that was parsed. No part of the type's meaning. */
  readonly offset?: number;
}

interface TupleType {
  readonly kind: 'tuple';
  /** Two or more. */
  readonly items: readonly Type[];
}

export interface RecordType {
  readonly kind: 'record';
  readonly fields: readonly { readonly label: string; readonly type: Type }[];
}

interface FunctionType {
  readonly kind: 'function';
  readonly from: Type;
  readonly to: Type;
}

/** The names of a type's variables, as often as they occur. */
export function variablesOf(type: Type): string[] {
  switch (type.kind) {
    case 'variable':
      return [type.name];
    case 'constructor':
      return type.arguments.flatMap(variablesOf);
    case 'tuple':
      return type.items.flatMap(variablesOf);
    case 'record':
      return type.fields.flatMap((field) => variablesOf(field.type));
    case 'function':
      return [...variablesOf(type.from), ...variablesOf(type.to)];
  }
}

/** In the order of the text. */
export function constructorsIn(type: Type, into: TypeConstructor[] = []): TypeConstructor[] {
  switch (type.kind) {
    case 'variable':
      break;
    case 'constructor':
      for (const argument of type.arguments) constructorsIn(argument, into);
      into.push(type);
      break;
    case 'tuple':
      for (const item of type.items) constructorsIn(item, into);
      break;
    case 'record':
      for (const field of type.fields) constructorsIn(field.type, into);
      break;
    case 'function':
      constructorsIn(type.from, into);
      constructorsIn(type.to, into);
  }
  return into;
}
