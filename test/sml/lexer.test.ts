import { tokenize } from '../../src/syntax/sml/lexer';

const texts = (text, dialect?) => tokenize(text, dialect).map((token) => token.text);

test.each([
  ["Int{N}.int Word.<< x' ''a", ['Int{N}.int', 'Word.<<', "x'", "''a"]],
  ['(* a (* b *) "*) c', ['(* a (* b *) "*)', 'c']],
  ['"(*" #"\\"" "a\\\n  \\b" "\\^\\" x', ['"(*"', '#"\\""', '"a\\\n  \\b"', '"\\^\\"', 'x']],
  ['~1.5e~3 0wxFF 0x1f x-1', ['~1.5e~3', '0wxFF', '0x1f', 'x', '-', '1']],
  ['#[1] {a, ...}', ['#', '[', '1', ']', '{', 'a', ',', '...', '}']],
  ['(op *)', ['(', 'op', '*', ')']],
  ['(*) a *) b', ['(*) a *)', 'b']],
  ['x.', ['x', '.']],
])('%j', (text, expected) => {
  expect(texts(text)).toEqual(expected);
});

test('tokens have kinds', () => {
  expect(tokenize('val x :> :: é').map((token) => token.kind)).toEqual([
    'keyword',
    'identifier',
    'punctuation',
    'identifier',
    'invalid',
  ]);
});

test('dialects add line comments and quotations', () => {
  expect(texts('(*) a\nb', { lineComments: true })).toEqual(['(*) a', 'b']);
  expect(texts('f`end "` x', { quotations: true })).toEqual(['f', '`end "`', 'x']);
});

test('what is malformed is marked', () => {
  expect(tokenize('"a\nb')).toMatchObject([{ text: '"a', problem: 'unclosed' }, { text: 'b' }]);
  expect(tokenize('(* a')).toMatchObject([{ problem: 'unclosed' }]);
  expect(tokenize('(* '.repeat(257) + '*) '.repeat(257))).toMatchObject([{ problem: 'too-deep' }]);
});
