/** The names that a `val` or a `fun` binds, as far as one file can tell without its scope. */
import type { LetDec, Pattern } from '../../../syntax/sml/core';
import { isSymbolic } from '../../../syntax/sml/lexer';
import type { Identifier } from '../../../syntax/sml/syntax';

/** Within a larger pattern, a capital or a symbol is taken for a constructor's. */
function variables(pattern: Pattern, isWhole: boolean): Identifier[] {
  if (pattern.kind === 'name')
    return isWhole || /^[a-z][\w']*$/.test(pattern.name.text) ? [pattern.name] : [];
  if (pattern.kind === 'typed') return variables(pattern.inner, isWhole);
  if (pattern.kind === 'record')
    return pattern.fields.flatMap(({ value }) => variables(value, false));
  if (!('items' in pattern)) return [];
  const isAlone = isWhole && pattern.kind === 'atoms' && pattern.items.length === 1;
  return pattern.items.flatMap((item) => variables(item, isAlone));
}

/** Of `f x y`, `x ++ y` or `(x ++ y) z`. */
function functionName(atoms: readonly Pattern[], isInfix: (name: string) => boolean): Identifier[] {
  const [first, second] = atoms;
  if (second?.kind === 'name' && !second.nonfix && atoms.length === 3) {
    const { text } = second.name;
    if (isSymbolic(text) || isInfix(text) || first?.kind !== 'name') return [second.name];
  }
  if (first?.kind === 'atoms') return functionName(first.items, () => true);
  return first?.kind === 'name' ? [first.name] : [];
}

export function valueNames(dec: LetDec, isInfix: (name: string) => boolean): Identifier[] {
  if (dec.kind === 'val') return dec.bindings.flatMap(({ pattern }) => variables(pattern, true));
  if (dec.kind !== 'fun') return [];
  return dec.functions.flatMap(([clause]) => functionName(clause?.atoms ?? [], isInfix));
}
