/** How many items at the head of a sorted list pass `isBefore`, found by halving. */
export function countBefore<T>(sorted: readonly T[], isBefore: (item: T) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Which of the stretches that begin at `starts` holds `offset`; the first, if none does. */
export function stretchAt(starts: readonly number[], offset: number): number {
  const begun = countBefore(starts, (start) => start <= offset);
  return Math.max(begun - 1, 0);
}
