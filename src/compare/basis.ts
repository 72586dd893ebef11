/** What the Basis Library fixes about its types, for comparisons that do not have its manual. */

const TOP_LEVEL: Readonly<Record<string, readonly string[]>> = {
  array: ['Array'],
  bool: ['Bool'],
  char: ['Char', 'String', 'Substring'],
  exn: ['General'],
  int: ['Int'],
  list: ['List'],
  option: ['Option'],
  order: ['General'],
  real: ['Real', 'Math'],
  string: ['String', 'Char', 'Substring'],
  substring: ['Substring'],
  unit: ['General'],
  vector: ['Vector', 'Array'],
  word: ['Word'],
};

/** Other names of types, each with the usual one. */
export const BASIS_SYNONYMS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(TOP_LEVEL).flatMap(([type, structures]) =>
    structures.map((structure) => [`${structure}.${type}`, type] as const),
  ),
  ['CharVector.vector', 'string'],
  ['CharVector.elem', 'char'],
  ['CharArray.vector', 'string'],
  ['CharArray.elem', 'char'],
  ['Word8Vector.elem', 'Word8.word'],
  ['Word8Array.elem', 'Word8.word'],
  ['Word8Array.vector', 'Word8Vector.vector'],
]);

/** Whether a type admits equality `always`, or just where its `arguments` do. */
export function basisEquality(name: string): 'always' | 'arguments' | undefined {
  if (/^(?:ref|array|\w*Array2?\.array)$/.test(name)) return 'always';
  const plain = /^(?:bool|char|int|list|option|order|string|vector|word)$/;
  const qualified =
    /^(?:(?:\w*Int\w*|Position)\.int|\w*Word\d*\.word|Word8Vector\.vector|Time\.time)$/;
  return plain.test(name) || qualified.test(name) ? 'arguments' : undefined;
}
