import { plan } from './support';

/** The files are `a.sml`, `b.sml` and so on, and the result is their letters in order. */
function order(texts: string[], as: 'list' | 'folder') {
  const names = texts.map((_, at) => `${'abcdef'[at]}.sml`);
  const files = Object.fromEntries(names.map((name, at) => [name, texts[at]]));
  return plan(files, as === 'list' ? names.join(' ') : '.').text.replace(/\.sml ?/g, '');
}

const B = 'structure B = struct end';

test.each([
  ['structure A = B', B],
  ['structure A = struct fun f x = B.g x end', B],
  ['structure A = struct val x = let open C B in y end end', B],
  ['signature A = sig val x : {a : int * B.t list} -> int end', B],
  ['signature A = S where type t = B.t', B],
  ['structure A = C and B = C and D = B', B],
  ['local structure B = C in end structure A = B', B],
  ['structure A : S = C', 'signature S = sig end'],
  ['signature A = sig include S end', 'signature S = sig end'],
  ['signature A = sig functor F (X : S) : T end', 'signature S = sig end'],
  ['structure A = F (C)', 'local in functor F (X : S) = X end'],
  ['signature A = sig val x : port end', 'type port = int'],
  ['val y = twice 1', 'fun twice x = x + x'],
  ['val y = 1 ++ 2', 'fun a ++ b = a'],
  ['fun a ++ b = a', 'infix ++'],
  ['val y = right', 'val (left, SOME right) = pair'],
  ['fun f x = raise Stop', 'exception Stop'],
])('`%s` comes after `%s`', (user, definer) => {
  expect([order([user, definer], 'list'), order([user, definer], 'folder')]).toEqual(['ba', 'ba']);
});

test.each([
  'structure A = struct structure B = C val x = B.y end',
  'functor A (B : S) = struct val x = B.y end',
  'functor A (structure B : S) = B',
  'signature A = sig structure B : S val x : B.t end',
  'signature A = S where type B.t = int',
  'structure A = struct val x = "B.y" (* B.y *) end',
  'structure A : B = C.B',
])('`%s` does not use the structure B', (text) => {
  expect(order([text, B], 'folder')).toBe('ab');
});

test('a use means the latest earlier definition, and else the next', () => {
  expect(order([B, 'structure A = B', B], 'list')).toBe('abc');
  expect(order(['structure A = B', B, B], 'list')).toBe('bac');
  expect(order(['structure B = struct open B end', B], 'folder')).toBe('ba');
});

test('a file that moves forward does not change what other names mean', () => {
  const last = `${B} structure C = struct end`;
  expect(order(['structure A = C', B, 'structure D = B', last], 'list')).toBe('bcda');
});

test('in a list, a name of the Basis pulls no file forward', () => {
  const texts = ['val x = List.map', 'structure List = struct open List end'];
  expect([order(texts, 'list'), order(texts, 'folder')]).toEqual(['ab', 'ba']);
});

test('a false cycle is broken at the use that an `open` explains', () => {
  const user = 'structure A = struct open Lib val x = Key.compare end';
  const key = 'structure Key = struct open Lib val y = A.x end';
  const lib = 'structure Lib = struct structure Key = Int end';
  expect(order([key, user, lib], 'folder')).toBe('cba');
  expect(order([user, key, lib], 'folder')).toBe('cab');
});

test('a true cycle keeps its files, in the given order', () => {
  expect(order(['structure A = B', 'structure B = A'], 'list')).toBe('ab');
});

test('the library wins over its tests, which see it', () => {
  const { text, problems } = plan(
    {
      'examples/util.sml': 'structure Util = struct end structure Demo = Zed',
      'sample.sml': 'structure Sample = struct end',
      'util.sml': 'structure Util = struct end',
      'zed.sml': 'structure Zed = struct open Util Sample end',
    },
    '.',
  );
  expect(text).toBe(
    'basis Library = (util.sml sample.sml zed.sml) open Library examples/util.sml open Library',
  );
  expect(problems).toEqual([
    'examples/util.sml:1:11 note hidden-sml-module: the structure `Util` is hidden by the one in util.sml',
  ]);
});

test('retired code loses, though its name sorts later', () => {
  expect(plan({ 'b.sml': B, 'b_old.sml': B }, '.').text).toMatch(/b_old.sml open Library$/);
});

test('a file prefers the definition in its own folder', () => {
  const [main, util] = ['val x = Util.x', 'structure Util = struct end'];
  const files = { 'p/main.sml': main, 'p/util.sml': util, 'q/main.sml': main, 'q/util.sml': util };
  expect(plan(files, '.').text).toBe('p/util.sml p/main.sml q/util.sml q/main.sml');
});

test("a Moscow ML unit is named as a structure by other units' signatures", () => {
  expect(plan({ 'A.sig': 'val x : B.t', 'B.sig': 'type t' }, '.').text).toBe('B.sig A.sig');
});

test('build files come first, and a file named twice is there once', () => {
  const files = { 'a.sml': '', 'x/b.sml': '', 'c.sml': '', 'lib.mlb': 'c.sml' };
  expect(plan(files, 'a.sml x lib.mlb x/b.sml').text).toBe('[c.sml] a.sml x/b.sml');
});

test('a long chain of files, in the wrong order, takes no stack', () => {
  const count = 8000;
  const name = (at: number) => `${String(at).padStart(4, '0')}.sml`;
  const all = Array.from({ length: count }, (_, at) => at);
  const files = Object.fromEntries(all.map((at) => [name(at), `structure S${at} = S${at + 1}`]));
  expect(plan(files, '.').text).toBe(all.reverse().map(name).join(' '));
});
