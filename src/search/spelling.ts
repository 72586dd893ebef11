import { distance } from 'fastest-levenshtein';

function differBySwap(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/**
 * How many slips of the fingers turn `meant` into `typed`, or `Infinity` if more than are likely
 * in a word of that length. Two swapped letters are one slip.
 */
export function slips(typed: string, meant: string): number {
  const allowed = typed.length < 3 ? 0 : typed.length < 7 ? 1 : 2;
  if (Math.abs(typed.length - meant.length) > allowed) return Infinity;
  const edits = distance(typed, meant);
  const count = edits === 2 && differBySwap(typed, meant) ? 1 : edits;
  return count <= allowed ? count : Infinity;
}
