import { Workspace } from '../support/workspace';
import { causes, inferred, shown } from './support';

test.each([
  ['fun flip f x y = f y x', "val flip : ('a -> 'b -> 'c) -> 'b -> 'a -> 'c"],
  ['val pair = let fun id x = x in (id 1, id "a") end', 'val pair : int * string'],
  ['fun among (x, xs) = List.exists (fn y => x = y) xs', "val among : ''a * ''a list -> bool"],
  ['fun same (a, b) = ref a = ref b', "val same : 'a * 'a -> bool"],
  ['fun add (a, b) = a + b', 'val add : int * int -> int'],
  ['fun half x = x / 2.0', 'val half : real -> real'],
  ['fun low x = Word8.andb (x, 0w15) + 0w1', 'val low : Word8.word -> Word8.word'],
  ['fun big x = IntInf.pow (x, 2) + 1', 'val big : IntInf.int -> IntInf.int'],
  ['fun twice x = x + x val _ = twice 1.0', 'val twice : real -> real'],
  ['fun sorted (a, b) = a < b andalso b < "z"', 'val sorted : string * string -> bool'],
  ['val cell = ref [] val () = cell := [1]', 'val cell : int list ref'],
  ['val none = SOME []', "val none : 'a list option"],
  ['fun x r = #x r + 1 val _ = x {x = 1, y = "a"}', "val x : {x : int, y : 'a} -> int"],
  ['fun first r = #1 r val _ = (first (1, 2), first ("a", 3))', "val first : 'a * 'b -> 'a"],
  [
    'fun area ({w, h, ...} : {w : real, h : real, n : int}) = w * h',
    'val area : {w : real, h : real, n : int} -> real',
  ],
  ['infixr 3 <| fun f <| x = f x', "val <| : ('a -> 'b) * 'a -> 'b"],
  ['infix 3 >> fun (f >> g) x = g (f x)', "val >> : ('a -> 'b) * ('b -> 'c) -> 'a -> 'c"],
  ['infix 9 + val n = 1 :: 2 + 3 * 4 :: nil', 'val n : int list'],
  ['nonfix + val n = + (1, 2)', 'val n : int'],
  [
    'fun f (whole as _ :: rest) = (whole, rest) | f [] = ([], [])',
    "val f : 'a list -> 'a list * 'a list",
  ],
  ['fun | f 0 = #"a" | f _ = #"b"', 'val f : int -> char'],
  ['fun f (SOME x | SOME (x as 1)) = #[x]', 'val f : int option -> int vector'],
  ['fun even 0 = true | even n = odd (n - 1) and odd n = not (even n)', 'val odd : int -> bool'],
  ['val rec loop = fn 0 => () | n => loop (n - 1)', 'val loop : int -> unit'],
  ['fun attempt f = SOME (f ()) handle Fail _ => NONE', "val attempt : (unit -> 'a) -> 'a option"],
  ["fun escape (x : 'v) = let exception E of 'v in raise E x end", "val escape : 'v -> 'a"],
  ['fun spin c = while !c do c := false', 'val spin : bool ref -> unit'],
  ['exception Bad of int exception Worse = Bad', 'exception Worse of int'],
  ['abstype t = T of int with val zero = T 0 end', 'val zero : t'],
  [
    'abstype t = T with datatype u = U of t end fun same (a, b) = U a = U b',
    'val same : t * t -> bool',
  ],
  [
    'abstype t = T with local datatype u = U of t in val u = U T end end fun same () = u = u',
    'val same : unit -> bool',
  ],
  ['val sin = _import "sin" : real -> real;', 'val sin : real -> real'],
  [
    "datatype lazy 'a s = Nil | Cons of 'a * 'a s fun lazy rest (Cons (_, s)) = s",
    "val rest : 'a s -> 'a s",
  ],
  ['fun lazy f x = f x', "val lazy : ('a -> 'b) -> 'a -> 'b"],
  // Types print as their author would write them.
  [
    'type point = real * real fun swap ((x, y) : point) : point = (y, x)',
    'val swap : point -> point',
  ],
  ["fun keep (x : 'item) y = (y, x)", "val keep : 'item -> 'a -> 'a * 'item"],
  ['fun slurp s = TextIO.inputAll s', 'val slurp : TextIO.instream -> string'],
  ['type int = bool val n = size "a"', 'val n : Int.int'],
  ['local type name = string in fun greet (n : name) = n end', 'val greet : string -> string'],
  ['structure In = struct datatype t = T end val it = In.T', 'val it : In.t'],
])('%s', (declarations, last) => {
  expect(inferred(declarations).at(-1)).toBe(last);
  expect(causes(`structure It = struct ${declarations} end`)).toEqual([]);
});

describe('what cannot be known', () => {
  test.each([
    ['fun f x = Other.g x', 'the structure `Other` is not known'],
    ['fun f x = (Other.g x; 1)', 'the structure `Other` is not known'],
    ['fun f x = Other.g x + 1', 'the structure `Other` is not known'],
    ['fun f x = x >>= 1', 'the value `>>=` is not known'],
    ['fun f (Other.C x) = x', 'the structure `Other` is not known'],
    ['local open Other in fun f x = length x end', 'the structure `Other` is not known'],
    ['fun f x = x + "one" + 1', 'expected the type'],
    ['fun f x = x x', 'expected the type'],
    ['fun f (x : real) = x = x', 'expected the type'],
    ["fun f (x : 'a) = x + 1", 'expected the type'],
    ['fun f x = case x of', 'expected a pattern'],
    ['val f = ref []', 'nothing that can be seen determines this type'],
    ['fun f r = #x r', 'nothing that can be seen determines this type'],
  ])('%s has no type', (declaration, cause) => {
    const { members, notes } = shown(
      `structure It = struct ${declaration} val g = f val fine = "a" end`,
    );
    expect(members('It')).toEqual(['val f', 'val g', 'val fine : string']);
    expect(notes[0]).toContain(cause);
  });

  test.each([
    ['fun f x = Other.g (x ^ "a") ^ "b"', 'val f : string -> string'],
    ['fun f x = (Other.log "called"; x)', "val f : 'a -> 'a"],
    ['fun f (x : Other.t) : Other.t = Other.g x', 'val f : Other.t -> Other.t'],
    ['fun f (x : int) : int = case x of', 'val f : int -> int'],
    ['val f = 10 fun g () = Other.h f', 'val f : int'],
  ])('known code settles %s', (declaration, expected) => {
    expect(inferred(declaration)[0]).toBe(expected);
  });

  test('a library that cannot be read leaves a name with a capital a variable', () => {
    const project = new Workspace({
      'a.mlb': '$(SML_LIB)/basis/mlton.mlb a.sml',
      'a.sml': 'structure A = struct val MAX = 10 fun degree G = length G + MAX end',
    });
    expect(project.mldoc('search', 'A.degree', 'a.mlb').stdout).toContain("'a list -> int");
    expect(inferred('open Other val MAX = 10')).toEqual(['val MAX : int']);
  });

  test('a cause is told once, at its place', () => {
    const { notes } = shown(
      'structure A = struct\nfun f x = B.f x\nfun g x = B.g x\nval h = f end',
    );
    expect(notes).toEqual([
      '0.sml:2:11: the structure `B` is not known, so `A.f` and 2 more are shown with no type',
    ]);
  });

  test('a body that a signature hides is not looked at', () => {
    const { modules, notes } = shown(
      'structure A : sig val x : int end = struct val x = Other.y + "" end',
    );
    expect({ modules, notes }).toEqual({ modules: { A: 'sig val x : int end' }, notes: [] });
  });

  test.each([
    ['val x0 = 1', (n) => `val x${n} = (x${n - 1}, x${n - 1})`],
    ['fun x0 y = (y, y)', (n) => `fun x${n} y = x${n - 1} (x${n - 1} y)`],
  ])('types that double from `%s` get one note', (first, next) => {
    const chain = Array.from({ length: 30 }, (_, at) => next(at + 1)).join('\n');
    const { members, notes } = shown(`structure A = struct ${first}\n${chain}\nval fine = 1 end`);
    expect(members('A').slice(-2)).toEqual(['val x30', 'val fine : int']);
    expect(notes).toEqual([expect.stringContaining('too large')]);
  });

  test('long runs take no stack', () => {
    const items = Array.from({ length: 20_000 }, (_, at) => at);
    const tests = items.slice(0, 2000).map((at) => `if n = ${at} then "a" else`);
    expect(
      inferred(`val l = ${items.join(' :: ')} :: nil fun f n = ${tests.join(' ')} "b"`),
    ).toEqual(['val l : int list', 'val f : int -> string']);
  });
});
