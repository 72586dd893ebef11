import { causes, shown } from './support';

const SIGS = `signature KEY = sig type t val zero : t end
signature BAG = sig type item type bag val one : item -> bag end
functor BagFn (K : KEY) :> BAG where type item = K.t =
  struct type item = K.t type bag = item list fun one x = [x] end
structure Ints = struct type t = int val zero = 0 end`;

test.each([
  ['structure It : KEY = Ints', 'KEY where type t = Ints.t'],
  ['structure It :> KEY = Ints', 'KEY'],
  ['structure It : KEY = struct datatype t = Zero val zero = Zero end', 'KEY'],
  ['structure It = BagFn (type t = string val zero = "")', 'BAG where type item = string'],
  [
    'structure A = BagFn (Ints) structure It = A',
    'BAG where type item = A.item where type bag = A.bag',
  ],
  ['structure It = Word8', 'WORD where type word = Word8.word'],
  [
    'structure It = struct open Ints val zero = "" end',
    'sig type t = Ints.t val zero : string end',
  ],
  ['structure It : sig type t end = Ints', 'sig type t end where type t = Ints.t'],
  [
    'structure A = struct datatype d = D end structure It = struct open A end',
    'sig datatype d = datatype A.d end',
  ],
  [
    'structure It = struct datatype a = A of b | N and b = B of a end',
    'sig datatype a = A of b | N and b = B of a end',
  ],
  [
    'structure It = struct datatype a = X | Y datatype b = Y end',
    'sig eqtype a val X : a datatype b = Y end',
  ],
  [
    'structure It = struct structure K :> KEY = Ints val z = K.zero end',
    'sig structure K : KEY val z : K.t end',
  ],
  [
    'functor It (K : KEY) = struct val z = K.zero datatype d = D of K.t end',
    'KEY => sig val z : K.t datatype d = D of K.t end',
  ],
  ['functor It (type t) = struct type t = t list end', 'sig type t end => sig type t = t list end'],
  [
    'functor F (X : KEY) = struct datatype d = D of X.t val z = D X.zero end structure It = F (type t = bool val zero = true)',
    'sig datatype d = D of bool val z : d end',
  ],
  // What is hidden is written out, or has its home where it is first revealed.
  [
    'local signature H = sig type t val x : t end in structure It :> H = Other end',
    'sig type t val x : t end',
  ],
  [
    'local signature H = sig type t end in signature It = sig include H structure A : H sharing type t = A.t end end',
    'sig type t structure A : sig type t = t end sharing type t = A.t end',
  ],
  [
    'local structure H = struct datatype t = T end in structure A = struct type u = H.t end structure It = struct val x = H.T end end',
    'sig val x : A.u end',
  ],
  ['structure It = struct type t = int end structure Int = struct end', 'sig type t = int end'],
  [
    'structure Old = Time structure Time = struct end structure It = struct val t = Old.zeroTime end',
    'sig val t : Old.time end',
  ],
  ['local open Ints in signature It = sig val x : t end end', 'sig val x : Ints.t end'],
  [
    'signature It = sig val x : Ints.t end structure Ints = struct type t = bool end',
    'sig val x : int end',
  ],
  ['structure It :> OTHER where type t = int = Other', 'OTHER where type t = int'],
])('%s', (text, expected) => {
  expect(shown(SIGS, text).modules.It).toBe(expected);
});

test('the top level is part of a library', () => {
  const { members } = shown(
    'infixr 5 +++ type port = int exception Gone fun a +++ b = a ^ b local val x = 1 in end',
  );
  expect(members('top-level')).toEqual([
    'infixr 5 +++',
    'type port = int',
    'exception Gone',
    'val +++ : string * string -> string',
  ]);
});

test('a structure from an unknown functor says that it may have more', () => {
  expect(shown('structure A = Other (Int)').notes).toEqual([
    '0.sml:1:15: the functor `Other` is not known, so `A` may have more members than are shown',
  ]);
});

test.each([
  [
    'functor F () = struct datatype t = T end structure A = F () structure B = F ()',
    'A.t',
    'B.t',
    false,
  ],
  ['functor F (X : sig type t end) = X structure A = F (type t = int)', 'A.t', 'int', true],
  [
    'signature S = sig type t type u sharing type t = u end structure A :> S = X',
    'A.t',
    'A.u',
    true,
  ],
  [
    'signature S = sig type t end structure A :> sig structure P : S structure Q : S end = X',
    'A.P.t',
    'A.Q.t',
    false,
  ],
  [
    'signature S = sig type t end structure A :> sig structure P : S structure Q : S sharing P = Q end = X',
    'A.P.t',
    'A.Q.t',
    true,
  ],
  [
    `signature S = sig type t type u sharing type t = u end
     structure A :> sig structure P : S structure Q : S where type t = P.t where type u = P.u end = X`,
    'A.P.t',
    'A.Q.u',
    true,
  ],
  ['', 'TextIO.vector', 'string', true],
  ['', 'substring', 'CharVectorSlice.slice', true],
  ['', 'Word8VectorSlice.elem', 'Word8.word', true],
  ['', 'TextIO.StreamIO.reader', 'TextPrimIO.reader', true],
  ['', 'Text.Char.char', 'char', true],
  ['', 'LargeInt.int', 'IntInf.int', true],
  ['', 'Int32Array.elem', 'Int32.int', true],
  ['', 'Int32.int', 'Int64.int', false],
  ['', 'int', 'IntInf.int', false],
])('after `%s`, %s = %s is %s', (text, one, other, isSame) => {
  const found = causes(`${text} fun same (x : ${one}) : ${other} = x`).filter(
    (cause) => !cause.includes('`X`'),
  );
  expect(found).toEqual(isSame ? [] : [expect.stringContaining('ill-typed')]);
});

describe('what a text shares is worked out once', () => {
  const levels = (count, line) => Array.from({ length: count }, (_, at) => line(at + 1)).join('\n');

  test('in a chain of includes', () => {
    const chain = levels(5000, (n) => `signature S${n} = sig include S${n - 1} val x${n} : t end`);
    const text = `signature S0 = sig type t val x0 : t end ${chain} structure A :> S5000 where type t = int = X`;
    expect(causes(`${text} val n = A.x0 ^ ""`)).toContain(
      'ill-typed: expected the type `string * string`, found `A.t * string`',
    );
  });

  test('in a signature that is used twice at each of 40 levels', () => {
    const tower = levels(
      40,
      (n) => `signature S${n} = sig structure L : S${n - 1} structure R : S${n - 1} end`,
    );
    const [left, right] = [`A.${'L.'.repeat(40)}x`, `A.${'L.'.repeat(39)}R.x`];
    const text = `signature S0 = sig type t val x : t end ${tower} structure A :> S40 = X`;
    expect(causes(`${text} val l = [${left}, ${left}]`)).toHaveLength(1);
    expect(causes(`${text} val l = [${left}, ${right}]`)).toHaveLength(2);
    expect(shown(text).modules.A).toBe('S40');
  });
});
