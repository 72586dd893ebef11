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

/** `('a, 'b) name`, as a specification starts. */
export function applied(name: string, parameters: readonly string[] = []): Type {
  const variables = parameters.map((each): Type => ({ kind: 'variable', name: each }));
  return { kind: 'constructor', name, arguments: variables };
}

/** The types that one is directly made of. */
export function partsOf(type: Type): readonly Type[] {
  if (type.kind === 'variable') return [];
  if (type.kind === 'function') return [type.from, type.to];
  if (type.kind === 'record') return type.fields.map((field) => field.type);
  return type.kind === 'tuple' ? type.items : type.arguments;
}

/** The names of a type's variables, as often as they occur. */
export function variablesOf(type: Type): string[] {
  return type.kind === 'variable' ? [type.name] : partsOf(type).flatMap(variablesOf);
}

/** In the order of the text. */
export function constructorsIn(type: Type, into: TypeConstructor[] = []): TypeConstructor[] {
  for (const part of partsOf(type)) constructorsIn(part, into);
  if (type.kind === 'constructor') into.push(type);
  return into;
}
