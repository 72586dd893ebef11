/** The type names that the rules of the core language mention. The Basis Library binds them. */
import { type Binder, constructed, type Type, type TypeName } from './types';

export const BASIS: Binder = { kind: 'basis' };

function primitive(
  structure: string,
  name: string,
  equality: TypeName['equality'],
  parameters: string[] = [],
): TypeName {
  return { path: structure ? [structure, name] : [name], parameters, binder: BASIS, equality };
}

export const PRIMITIVES = {
  int: primitive('Int', 'int', 'with-arguments'),
  word: primitive('Word', 'word', 'with-arguments'),
  real: primitive('Real', 'real', 'never'),
  char: primitive('Char', 'char', 'with-arguments'),
  string: primitive('String', 'string', 'with-arguments'),
  bool: primitive('Bool', 'bool', 'with-arguments'),
  exn: primitive('General', 'exn', 'never'),
  list: primitive('List', 'list', 'with-arguments', ["'a"]),
  vector: primitive('Vector', 'vector', 'with-arguments', ["'a"]),
  ref: primitive('', 'ref', 'always', ["'a"]),
  // Any array admits equality, which no signature can say.
  array: primitive('Array', 'array', 'always', ["'a"]),
  array2: primitive('Array2', 'array', 'always', ["'a"]),
};

export const EXN = constructed(PRIMITIVES.exn);
export const BOOL = constructed(PRIMITIVES.bool);

/** The overloading classes of the Definition's appendix E, in the order in which they are defaults. */
export const CLASSES = { int: 1, real: 2, word: 4, string: 8, char: 16 } as const;

/** The positions in streams, which every compiler makes integers. */
function isPosition({ binder, path }: Pick<TypeName, 'binder' | 'path'>): boolean {
  return binder === BASIS && path.at(-1) === 'pos';
}

/** The class of a type name that has no definition, or 0. */
export function classOf({ binder, path }: TypeName): number {
  const [structure = '', name = ''] = path;
  if (isPosition({ binder, path })) return CLASSES.int;
  if (binder !== BASIS || path.length !== 2 || !(name in CLASSES)) return 0;
  return /Int|Position|Word|Real|Char|String/.test(structure)
    ? CLASSES[name as keyof typeof CLASSES]
    : 0;
}

/** The structures whose types each compiler makes one of those of a given size. */
const UNSIZED =
  /^(?:Int|FixedInt|Position|Word|LargeWord|SysWord|Real|LargeReal)(?=$|Vector|Array)/;

/**
 * Whether two names of the Basis are one type under some compiler, as `real` and `Real64.real` are.
 * Code may rely on that, and is not wrong for it.
 */
export function mayCoincide(one: TypeName, other: TypeName): boolean {
  if (isPosition(one) || isPosition(other)) return classOf(one) === classOf(other);
  if (one.binder !== BASIS || other.binder !== BASIS || one.path[1] !== other.path[1]) return false;
  const [a = '', b = ''] = [one.path[0], other.path[0]];
  const kind = (structure: string): string =>
    structure.replace(/Fixed|Large|Sys|\d+/, '').replace('Position', 'Int');
  if (a === 'IntInf' || b === 'IntInf') return a === 'Position' || b === 'Position';
  return kind(a) === kind(b) && (UNSIZED.test(a) || UNSIZED.test(b));
}

/** The default type of the first of some overloading classes. */
export function defaultOf(classes: number): Type {
  const names = Object.keys(CLASSES) as (keyof typeof CLASSES)[];
  return constructed(PRIMITIVES[names.find((name) => CLASSES[name] & classes) ?? 'int']);
}
