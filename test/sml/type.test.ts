import { parseType } from '../../src/syntax/sml/parse-type';
import { printType } from '../../src/syntax/sml/print-type';

function reprint(text, options?) {
  const result = parseType(text, options);
  if ('type' in result) return printType(result.type);
  return `${result.error.message} @${text.slice(result.error.start, result.error.end)}`;
}

test.each([
  [
    "(('a * 'a) -> 'a) -> ('a map * 'a map) -> 'a map",
    "('a * 'a -> 'a) -> 'a map * 'a map -> 'a map",
  ],
  ['(a * b) * c', '(a * b) * c'],
  ['a -> (b -> c)', 'a -> b -> c'],
  ["((int->int),''k)Map.t list", "(int -> int, ''k) Map.t list"],
  ['(a*b) list', '(a * b) list'],
  ['{1:Int{N}.int,b:{}} (* note *)', '{1 : Int{N}.int, b : {}}'],
  ['(a -> b ** ) list', '(a -> b ** ) list'],
])('%s prints as %s', (text, printed) => {
  expect(reprint(text)).toBe(printed);
});

test.each([
  ['', 'expected a type, found the end of the type @'],
  ['int ->', 'expected a type, found the end of the type @'],
  ['int)', 'expected the end of the type, found `)` @)'],
  ['{a : int, ...}', 'a record type lists every field: `...` is for patterns @...'],
  ['() -> int', '`()` is a value: its type is written `unit` @)'],
  ['_ list', 'expected a type, found `_` @_'],
  ['int (* x', 'this comment is never closed @(*'],
])('%j is refused', (text, message) => {
  expect(reprint(text)).toBe(message);
});

test('a wildcard is a variable on request', () => {
  expect(reprint('_ list -> _', { wildcards: true })).toBe('_ list -> _');
});

test('a constructor knows where its name is', () => {
  expect(parseType(' int  A.t')).toMatchObject({ type: { offset: 6, arguments: [{ offset: 1 }] } });
});

test.each([
  ['parentheses', (n) => `${'('.repeat(n)}a${')'.repeat(n)}`],
  ['arrows', (n) => `${'a -> '.repeat(n)}a`],
  ['applications', (n) => `a${' list'.repeat(n)}`],
  ['records', (n) => `${'{a:'.repeat(n)}a${'}'.repeat(n)}`],
])('%s nest 256 deep and no deeper', (_, make) => {
  expect(parseType(make(256))).toHaveProperty('type');
  expect(reprint(make(257))).toMatch(/nested more than 256/);
  expect(reprint(make(100_000))).toMatch(/nested more than 256/);
});
