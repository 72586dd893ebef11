import { distance } from 'fastest-levenshtein';

/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  const sorted = (text: string): string => [...text].sort().join('');
  let best: string | undefined;
  let bestCost = Math.min(3, Math.floor((word.length + 1) / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestCost) continue;
    const other = candidate.toLowerCase();
    let cost = distance(lower, other);
    // Two swapped letters are one slip, though they are two edits.
    if (cost === 2 && sorted(lower) === sorted(other)) cost = 1;
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}

/** The `help` of a message about a misspelt word. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const found = nearest(word, candidates);
  return found === undefined ? undefined : `did you mean \`${found}\`?`;
}
