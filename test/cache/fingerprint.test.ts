import { fingerprint } from '../../src/build/cache/fingerprint';

const source = (text: string) => ({ name: 'a.sml', text });

test('values that differ anywhere have different fingerprints', () => {
  const values = [
    ...[0, 1, -1, 0.5, 2 ** 32, '0', '', 'a', 'a\0', 'ab', 'ba', null, true, 'true'],
    ...[[], [[]], [[], []], ['a', 'b'], ['ab'], [['a'], 'b'], {}, { a: 'b' }, { ab: '' }],
    ...[new Map([['a', 1]]), new Map([['a', 2]]), { source: source('x') }, { source: source('y') }],
    ...Array.from({ length: 20_000 }, (_, at) => ({ start: at % 200, end: Math.floor(at / 200) })),
  ];
  expect(new Set(values.map(fingerprint)).size).toBe(values.length);
});

test('a table of files does not change with their texts', () => {
  const table = (text: string) => new Map([[source(text), 'a']]);
  expect(fingerprint(table('x'))).toBe(fingerprint(table('y')));
});
