import vm from 'node:vm';
import fc from 'fast-check';
import type { Entry } from '../../src/manual/entry';
import { printSearchIndex, unpackSearchIndex } from '../../src/search/index-file';
import { Searcher } from '../../src/search/search';
import { LIBRARY } from './entries';

const runs = (count: number) => ({
  numRuns: count * Number(process.env.FUZZ_SCALE ?? 1),
  seed: Number(process.env.FUZZ_SEED ?? 1),
});

const text = fc.oneof(
  fc.constantFrom('x', 'SIG:A.x:VAL', '</script><!--', '\u2028', '"];throw 1;//', '\ud800', '0'),
  fc.string({ unit: 'binary', minLength: 1 }),
);
const optional = fc.option(text, { nil: undefined });
const entry: fc.Arbitrary<Entry> = fc.record({
  kind: fc.constantFrom(
    ...(['value', 'type', 'constructor', 'exception', 'section'] as const),
    ...(['structure', 'signature', 'functor'] as const),
  ),
  name: text,
  owners: fc.array(text, { maxLength: 2 }),
  page: text,
  anchor: fc.oneof(text, fc.constant('')),
  type: optional,
  summary: optional,
  text: optional,
});

test('the index is inert ASCII that gives the entries back, whatever their text', () => {
  fc.assert(
    fc.property(fc.array(entry), (entries) => {
      const script = printSearchIndex(entries);
      expect(script).toMatch(/^[ -;=-~]*\n$/);
      const sandbox = { mldocSearchIndex: [] };
      vm.runInNewContext(script, sandbox);
      expect(unpackSearchIndex(sandbox.mldocSearchIndex)).toEqual(entries);
    }),
    runs(60),
  );
});

test('any query gets an answer with no entry twice, and the same answer when asked again', () => {
  const searcher = new Searcher(LIBRARY);
  const piece = fc.constantFrom(
    ...`'a 'b ' _ -> - * ( ) { } , : :: . ... int list fifo t map Key.ord_key fold op (* \\ [ é`.split(
      ' ',
    ),
    ' ',
    ' ',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
      const query = pieces.join('');
      const { hits, total } = searcher.search(query);
      expect(new Set(hits.map((hit) => hit.entry)).size).toBe(total);
      expect(new Searcher(LIBRARY).search(query).hits).toEqual(hits);
    }),
    runs(300),
  );
});

test('a value is found by its own type, with its variables renamed', () => {
  const searcher = new Searcher(LIBRARY);
  for (const value of LIBRARY.filter(({ kind }) => kind === 'value')) {
    const query = `: ${value.type!.replaceAll("'", "'z")}`;
    expect([query, searcher.search(query).hits[0].entry.type]).toEqual([query, value.type]);
  }
});
