/** Which of a formula's brackets must grow. */
import type { Formula } from '../model/math';

/** Whether fences around it must stretch. */
export function isTall(formula: Formula): boolean {
  return formula.some((node) =>
    'content' in node
      ? isTall(node.content)
      : node.kind === 'scripts'
        ? isTall(node.base)
        : node.kind === 'fraction' || node.kind === 'big-operator',
  );
}

/** Each pair is a level of grouping to TeX, which has only so many. */
const DEEPEST = 8;

/** By their places, the typed brackets whose pair holds something tall. */
export function growingBrackets(formula: Formula): Map<number, 'left' | 'right'> {
  const sides = new Map<number, 'left' | 'right'>();
  const open: number[] = [];
  let lastTall = -1;
  for (const [at, item] of formula.entries()) {
    const [sign] = item.kind === 'scripts' && item.base.length === 1 ? item.base : [item];
    const text = sign?.kind === 'operator' ? sign.text : '';
    if (isTall([item])) lastTall = at;
    if (sign === item && (text === '(' || text === '[')) open.push(at);
    const start = text === ')' || text === ']' ? open.pop() : undefined;
    if (start !== undefined && start < lastTall && open.length < DEEPEST)
      sides.set(start, 'left').set(at, 'right');
  }
  return sides;
}
