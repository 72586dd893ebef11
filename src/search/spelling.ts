/**
 * The edit distance, or `Infinity` if it is over `most`, which must be small. A package would add
 * 2 KB to the script of every site, with its licence.
 */
function distance(a: string, b: string, most: number): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (Math.abs(a.length - b.length) > most) return Infinity;
  if (at === a.length || at === b.length) return Math.abs(a.length - b.length);
  if (most === 0) return Infinity;
  const after = (inA: number, inB: number): number =>
    distance(a.slice(at + inA), b.slice(at + inB), most - 1);
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1));
}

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
  const edits = distance(typed, meant, allowed);
  if (edits > 1 && allowed > 0 && differBySwap(typed, meant)) return 1;
  return edits;
}
