import fc from 'fast-check';
import { distance } from 'fastest-levenshtein';
import { slips } from '../../src/search/spelling';

const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 9 });
const swaps = (text: string) =>
  [...text.slice(1)].map((next, at) => text.slice(0, at) + next + text[at] + text.slice(at + 2));

test('slips are the edit distance, with a swap as one, up to what the length allows', () => {
  fc.assert(
    fc.property(word, word, (typed, meant) => {
      const edits = Math.min(distance(typed, meant), swaps(typed).includes(meant) ? 1 : Infinity);
      const allowed = typed.length < 3 ? 0 : typed.length < 7 ? 1 : 2;
      return slips(typed, meant) === (edits <= allowed ? edits : Infinity);
    }),
    {
      numRuns: 50_000 * Number(process.env.FUZZ_SCALE ?? 1),
      seed: Number(process.env.FUZZ_SEED ?? 1),
    },
  );
});
