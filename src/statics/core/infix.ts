/** Infixed operators (the Definition, 2.6). */
import type { Expression, Pattern } from '../../syntax/sml/core';
import type { Fixity } from '../env';
import type { Scope } from '../scope';

export type NameNode = Extract<Pattern, { kind: 'name' }>;

/** The fixity of an atom that is an infixed name. */
export function fixityOf(atom: Pattern | Expression | undefined, scope: Scope): Fixity | undefined {
  if (atom?.kind !== 'name' || atom.nonfix) return undefined;
  const fixity = scope.get('fixity', atom.name.text);
  return fixity?.keyword === 'nonfix' ? undefined : fixity;
}

/**
 * Combines a run of atoms by the precedence of its operators, with no recursion. An operator that
 * lacks an operand is taken as if it had `op` before it.
 */
export function foldInfix<T extends Pattern | Expression, R>(
  atoms: readonly T[],
  scope: Scope,
  application: (atoms: readonly T[]) => R,
  infixed: (operator: NameNode, left: R, right: R) => R,
): R {
  const waiting: { left: R; operator: NameNode; fixity: Fixity }[] = [];
  const reduce = (operand: R, next?: Fixity): R => {
    let right = operand;
    for (let top; (top = waiting.at(-1)); waiting.pop()) {
      const lead = next ? next.precedence - top.fixity.precedence : -1;
      if (lead > 0 || (lead === 0 && next?.keyword === 'infixr')) break;
      right = infixed(top.operator, top.left, right);
    }
    return right;
  };
  let start = 0;
  atoms.forEach((atom, at) => {
    const fixity = at > start && at < atoms.length - 1 && fixityOf(atom, scope);
    if (!fixity) return;
    const left = reduce(application(atoms.slice(start, at)), fixity);
    waiting.push({ left, operator: atom as NameNode, fixity });
    start = at + 1;
  });
  return reduce(application(atoms.slice(start)));
}
