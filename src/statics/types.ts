/** Types and type names: the semantic objects of the Definition's chapter 4. */
import type { Source } from '../diagnostics/source';
import type {
  ConstructorSpec,
  Dec,
  Identifier,
  ModuleDec,
  Spec,
  Where,
} from '../syntax/sml/syntax';
import type { Cause } from './cause';
import type { Lazy } from './lazy';

/** The text that is being elaborated. */
export interface Site {
  readonly source: Source;
  /** The outermost module, if there is one. */
  readonly module?: ModuleDec;
  readonly inArgument?: boolean;
}

/** Where a name is declared or specified. Inclusion, `open` and functor application all keep it. */
export interface Origin {
  readonly site: Site;
  /** In a signature, the substructures between the module and the name. */
  readonly within: readonly string[];
  readonly name: Identifier;
  readonly node: Spec | ConstructorSpec | Dec;
}

/** What binds a set of type names: a signature, a functor's body, the Basis or a whole program. */
export interface Binder {
  readonly kind: 'signature' | 'functor' | 'basis' | 'program';
}

/**
 * Unlike the Definition, we give an abbreviation a name too, so that types print as their authors
 * wrote them. A name with no `definition` is a type name in the Definition's sense.
 */
export interface TypeName {
  /** The structures in which it was made, from its binder down, and then its own name. */
  readonly path: readonly string[];
  /** None where it is unknown. */
  readonly parameters?: readonly string[];
  readonly binder?: Binder;
  readonly origin?: Origin;
  /** Nothing is known of it, so it may be any type. */
  readonly unknown?: Cause;
  /** `where` and `sharing` set this while its signature is being elaborated, and nothing does later. */
  definition?: Lazy<TypeFunction | undefined>;
  /** What gave the definition, if not the name's own declaration. */
  definedBy?: { readonly site: Site; readonly where: Where } | 'sharing' | 'ascription';
  /** A datatype admits equality if the arguments of its constructors, which it lists, all do. */
  equality: 'never' | 'always' | 'with-arguments' | Lazy<readonly Type[]>;
}

export interface TypeFunction {
  readonly parameters: readonly Variable[];
  readonly body: Type;
  /** It is that name, but for eta-conversion. */
  readonly alias?: TypeName;
}

export type Type = Variable | Constructed | Row | Arrow;

/** The level of a variable that a type scheme binds. */
export const GENERIC = Infinity;

export interface Variable {
  readonly kind: 'variable';
  /** What unification has made it. */
  link?: Type;
  /** How many declarations enclose the outermost binding whose type has it. */
  level: number;
  equality: boolean;
  /** That of an explicit one, which no other type can stand for while it is in scope. */
  readonly name?: string;
  /** The overloading classes, a bit each, of which it must be a member. */
  overloads?: number;
  /** It is a record with these fields, and perhaps more. */
  flexible?: {
    fields: Field[];
    /** The variables that must have the same labels. */ kin: Variable[];
  };
  /** Code that we cannot see may make it any type, so it is not to be shown. */
  doubt?: Cause;
  /** Its declaration is over, so what we cannot see is taken to leave it its default. */
  settled?: boolean;
}

export interface Constructed {
  readonly kind: 'constructed';
  readonly name: TypeName;
  readonly arguments: readonly Type[];
  /** How an author spelt the name, and in which text. */
  readonly written?: { readonly text: string; readonly source: Source };
}

interface Field {
  readonly label: string;
  readonly type: Type;
}

/** A record or a tuple, with its fields in the order in which they were written. */
export interface Row {
  readonly kind: 'record';
  readonly fields: readonly Field[];
}

export interface Arrow {
  readonly kind: 'function';
  readonly from: Type;
  readonly to: Type;
}

export function variable(level: number, name?: string): Variable {
  // Every field is there from the start, so that all variables have one shape for V8.
  return {
    kind: 'variable',
    link: undefined,
    level,
    equality: name?.startsWith("''") ?? false,
    name,
    overloads: undefined,
    flexible: undefined,
    doubt: undefined,
    settled: false,
  };
}

/** The type of a value of which nothing is known. */
export function unknownType(cause: Cause, level = GENERIC): Variable {
  const type = variable(level);
  type.doubt = cause;
  return type;
}

export function constructed(
  name: TypeName,
  types: readonly Type[] = [],
  written?: Constructed['written'],
): Constructed {
  return { kind: 'constructed', name, arguments: types, written };
}

export function arrow(from: Type, to: Type): Arrow {
  return { kind: 'function', from, to };
}

export function tuple(types: readonly Type[]): Row {
  return { kind: 'record', fields: types.map((type, at) => ({ label: String(at + 1), type })) };
}

/** The type past all that unification has linked. */
export function resolved(type: Type): Type {
  let end = type;
  while (end.kind === 'variable' && end.link) end = end.link;
  if (type.kind === 'variable' && type.link) type.link = end;
  return end;
}

const NO_PARTS: readonly Type[] = [];

export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'variable':
      return type.flexible?.fields.map((field) => field.type) ?? NO_PARTS;
    case 'constructed':
      return type.arguments;
    case 'record':
      return type.fields.map((field) => field.type);
    case 'function':
      return [type.from, type.to];
  }
}

/** A copy with other variables, other names, or both. What does not change is shared. */
export function mapType(
  whole: Type,
  onVariable: (variable: Variable) => Type,
  onName?: (name: TypeName) => TypeName,
): Type {
  const map = (part: Type): Type => {
    const type = resolved(part);
    switch (type.kind) {
      case 'variable':
        return onVariable(type);
      case 'constructed': {
        const name = onName?.(type.name) ?? type.name;
        if (name === type.name && type.arguments.length === 0) return type;
        const written = name === type.name ? type.written : undefined;
        return constructed(name, type.arguments.map(map), written);
      }
      case 'record':
        return {
          kind: 'record',
          fields: type.fields.map(({ label, type }) => ({ label, type: map(type) })),
        };
      case 'function':
        return arrow(map(type.from), map(type.to));
    }
  };
  return map(whole);
}

/** The types of the `other` record's fields in the order of `one`'s, if they have the same labels. */
export function fieldsLike(one: Row, other: Row): readonly Type[] | undefined {
  if (one.fields.length !== other.fields.length) return undefined;
  if (one.fields.every(({ label }, at) => label === other.fields[at]?.label)) return partsOf(other);
  const byLabel = new Map(other.fields.map(({ label, type }) => [label, type]));
  const types = one.fields.flatMap(({ label }) => byLabel.get(label) ?? []);
  return types.length === one.fields.length ? types : undefined;
}
