import { compare } from '../../src/compare/compare';
import { codeIn } from './support';

/** Each change on a line, with `!` before it if it is breaking. */
function changes(old: string, now: string) {
  const problems: string[] = [];
  const found = compare({ old: codeIn(old), new: codeIn(now) }, ({ code }) => problems.push(code), {
    breakingUses: true,
  }).changes;
  const lines = found.map(({ change, breaking, module, member }) => {
    const name = member ? `${member.inArgument ? '(arg)' : ''}.${member.within}${member.name}` : '';
    return `${breaking ? '!' : ''}${change} ${module.name}${name}`;
  });
  return [...lines, ...problems].join(', ');
}

const sig = (body: string) => `signature S = sig ${body} end`;
const KEY = 'signature KEY = sig type key val cmp : key * key -> order end ';
const T = 'signature T = sig type t end ';

describe('no difference, either way', () => {
  test.each([
    ["val f : ('a * 'b) -> (('a) list)", "val f : 'x*'y\n->'x list"],
    ['val f : int -> (int -> int)', 'val f : int -> int -> int'],
    ['type t val a : t val b : int', 'val b : int val a : t type t'],
    ['val a : int and b : int', 'val a : int val b : int'],
    ['val r : {a : int, b : real}', 'val r : {b : real, a : int}'],
    ['val r : {2 : real, 1 : int} * {}', 'val r : (int * real) * unit'],
    ["datatype ('a, 'b) t = A of 'a | B of 'b", "datatype ('b, 'a) t = B of 'a | A of 'b"],
    ["type ('a, 'b) t = 'a -> 'b", "type ('b, 'a) t = 'b -> 'a"],
    ["type 'a p = 'a * 'a val f : int p", "type 'a p = 'a * 'a val f : int * int"],
    ['type a = int type b = a', 'type a = int type b = int'],
    ['val f : Int.int List.list -> General.order', 'val f : int list -> order'],
    ['datatype t = A of u withtype u = t list', 'datatype t = A of t list type u = t list'],
    [
      'type a type b type c sharing type a = b = c',
      'type a type b type c sharing type c = b sharing type a = c',
    ],
    ['type a type b sharing type a = b', 'type a type b = a'],
    ['type a type b sharing type a = b val x : a', 'type a type b sharing type a = b val x : b'],
    ['include KEY', 'type key val cmp : key * key -> order'],
    ['structure K : KEY', 'structure K : sig type key val cmp : key * key -> order end'],
    ['include KEY where type key = int', 'type key = int val cmp : int * int -> order'],
    [
      'type t structure A : T where type t = t',
      'type t structure A : sig type t end where type t = t',
    ],
    [
      'structure A : T structure B : T sharing A = B',
      'structure A : T structure B : T sharing type B.t = A.t',
    ],
    [
      'structure A : T structure B : T where type t = A.t',
      'structure A : T structure B : T sharing A = B',
    ],
    [
      'structure M : sig structure A : T end where A = X',
      'structure M : sig structure A : T end where type A.t = X.t',
    ],
    [
      'include OUTSIDE where type e = int val x : e',
      'val x : e include OUTSIDE where type e = Int.int',
    ],
    [
      'structure A : OUT structure B : OUT sharing A = B',
      'structure A : OUT structure B : OUT sharing B = A',
    ],
    ['datatype b = datatype bool', 'datatype b = datatype Bool.bool'],
    ['type int = int val x : int', 'type int = Int.int val x : Int.int'],
  ])('%s  and  %s', (one, other) => {
    expect(changes(KEY + T + sig(one), KEY + T + sig(other))).toBe('');
    expect(changes(KEY + T + sig(other), KEY + T + sig(one))).toBe('');
  });
});

describe('a change, and its reverse', () => {
  test.each([
    ['', 'val x : int', 'added S.x', '!removed S.x'],
    ['val f : int -> int', "val f : 'a -> 'a", 'changed S.f', '!changed S.f'],
    ["val f : 'a * 'a -> int", "val f : 'a * 'b -> int", 'changed S.f', '!changed S.f'],
    ["val f : ''a -> bool", "val f : 'a -> bool", 'changed S.f', '!changed S.f'],
    ['val f : int list -> bool', "val f : ''a -> bool", 'changed S.f', '!changed S.f'],
    ['val f : real ref -> bool', "val f : ''a -> bool", 'changed S.f', '!changed S.f'],
    ['val f : real -> bool', "val f : ''a -> bool", '!changed S.f', '!changed S.f'],
    ["val f : 'a list -> bool", "val f : ''a -> bool", '!changed S.f', '!changed S.f'],
    ['val f : int * real -> int', "val f : 'a * 'a -> int", '!changed S.f', '!changed S.f'],
    ['val f : int * int -> int', 'val f : int -> int -> int', '!changed S.f', '!changed S.f'],
    ['val f : (int * int) * int', 'val f : int * int * int', '!changed S.f', '!changed S.f'],
    ['val f : int * int option', 'val f : (int * int) option', '!changed S.f', '!changed S.f'],
    ['val r : {a : int}', 'val r : {a : int, b : int}', '!changed S.r', '!changed S.r'],
    ['type t', 'eqtype t', 'changed S.t', '!changed S.t'],
    ['type t val x : t', 'type t = int val x : int', 'changed S.t', '!changed S.t'],
    ['eqtype t', 'type t = int list', 'changed S.t', '!changed S.t'],
    ['eqtype t', 'type t = real', '!changed S.t', '!changed S.t'],
    ['eqtype t', 'datatype t = A | B of t', 'changed S.t', '!changed S.t'],
    ['eqtype t', 'datatype t = F of int -> int', '!changed S.t', '!changed S.t'],
    ['type t = int val x : t', 'type t = word val x : t', '!changed S.t', '!changed S.t'],
    ['type a = int type b = a', 'type a = word type b = a', '!changed S.a', '!changed S.a'],
    ['type t', "type 'a t", '!changed S.t', '!changed S.t'],
    ['datatype t = A | B', "datatype 'a t = A | B", '!changed S.t', '!changed S.t'],
    ["type ('a, 'b) t = 'a -> 'b", "type ('a, 'b) t = 'b -> 'a", '!changed S.t', '!changed S.t'],
    ['datatype t = A', 'datatype t = A | B', '!added S.B', '!removed S.B'],
    ['datatype t = A of int', 'datatype t = A of word', '!changed S.A', '!changed S.A'],
    [
      "datatype ('a, 'b) t = A of 'a",
      "datatype ('a, 'b) t = A of 'b",
      '!changed S.A',
      '!changed S.A',
    ],
    ['', 'datatype t = A | B', 'added S.t', '!removed S.t'],
    [
      'type t val A : t',
      'datatype t = A',
      'changed S.t, changed S.A',
      '!changed S.t, !changed S.A',
    ],
    ['val E : exn', 'exception E', 'changed S.E', '!changed S.E'],
    ['exception E', 'exception E of int', '!changed S.E', '!changed S.E'],
    ['', 'structure K : KEY', 'added S.K', '!removed S.K'],
    ['structure K : sig type key end', 'structure K : KEY', 'added S.K.cmp', '!removed S.K.cmp'],
    [
      'structure K : KEY',
      'structure K : KEY where type key = int',
      'changed S.K.key',
      '!changed S.K.key',
    ],
    ['type a type b', 'type a type b sharing type a = b', 'added S.a = b', '!removed S.a = b'],
    ['', 'include OUTSIDE', 'added S.OUTSIDE', '!removed S.OUTSIDE'],
    [
      'type t structure A : sig type t val x : t end',
      'type t structure A : sig val x : t end',
      '!removed S.A.t, !changed S.A.x',
      '!changed S.A.x, added S.A.t',
    ],
    ['datatype a = A', 'datatype a = datatype X.a', '!changed S.a', '!changed S.a'],
  ])('%s  to  %s', (old, now, forth, back) => {
    expect(changes(KEY + sig(old), KEY + sig(now))).toBe(forth);
    expect(changes(KEY + sig(now), KEY + sig(old))).toBe(back);
  });
});

describe('across modules', () => {
  const WIDER = KEY.replace('end', 'val hash : key -> word end');

  test('a change to a signature is told once, however often it is used', () => {
    const users = `${sig('include KEY structure K : KEY')} structure A : KEY = X`;
    expect(changes(WIDER + users, KEY + users)).toBe('!removed KEY.hash');
    const other = KEY.replace('order', 'int');
    expect(changes(KEY + users, other + users)).toBe('!changed KEY.cmp');
  });

  test('a member that moves into an included signature is new only there', () => {
    expect(
      changes(KEY + sig('include KEY val hash : key -> word'), WIDER + sig('include KEY')),
    ).toBe('added KEY.hash');
  });

  test("asking more of a functor's argument is breaking, and asking less is not", () => {
    const functor = 'functor F (K : KEY) : sig end = struct end';
    expect(changes(KEY + functor, WIDER + functor)).toBe('added KEY.hash, !added F(arg).hash');
    const taking = (specs: string) => `functor F (${specs}) : sig end = struct end`;
    expect(changes(taking('eqtype t val x : t'), taking('type t'))).toBe(
      'changed F(arg).t, removed F(arg).x',
    );
    expect(changes(taking('val f : int -> int'), taking("val f : 'a -> 'a"))).toBe(
      '!changed F(arg).f',
    );
  });

  test("the name of a functor's argument is no difference, but its shape is", () => {
    const functor = (parameter: string, key: string) =>
      `${KEY}${T} functor F (${parameter}) : T where type t = ${key} = struct end`;
    const named = functor('K : KEY', 'K.key');
    expect(changes(named, functor('Key : KEY', 'Key.key'))).toBe('');
    expect(changes(named, functor('include KEY', 'key'))).toBe('');
    expect(changes(named, functor('structure K : KEY', 'K.key'))).toContain('!added F(arg).K');
  });

  test('a structure is compared by its members, whatever its signature is called', () => {
    const inline = 'structure A :> sig type key val cmp : key * key -> order end = X';
    expect(changes(KEY + inline, `${KEY} structure A :> KEY = X`)).toBe('');
    expect(changes(`${KEY}${T} structure A : KEY = X`, `${KEY}${T} structure A : T = X`)).toBe(
      '!removed A.key, !removed A.cmp, added A.t',
    );
  });

  test('an opaque ascription is breaking where it hides a type', () => {
    expect(changes(`${T} structure A : T = X`, `${T} structure A :> T = X`)).toBe('!changed A.t');
    expect(changes(`${T} structure A :> T = X`, `${T} structure A : T = X`)).toBe('changed A.t');
    expect(
      changes('structure A : sig val x : int end = X', 'structure A :> sig val x : int end = X'),
    ).toBe('');
  });

  test("another structure's abbreviations and datatypes are followed", () => {
    const base = 'structure B : sig type n = int datatype d = D of n end = X ';
    expect(changes(base + sig('val x : B.n'), base + sig('val x : int'))).toBe('');
    expect(
      changes(base + sig('datatype d = D of int'), base + sig('datatype d = datatype B.d')),
    ).toBe('changed S.d');
  });

  test('a signature that only one side has is taken to be the same on the other', () => {
    expect(changes(KEY + sig('structure K : KEY'), sig('structure K : KEY'))).toBe('!removed KEY');
  });

  test('nothing is gone from a structure that opens one which we cannot see', () => {
    const old = 'structure A = struct type t = int datatype d = D val x : int = 1 end';
    expect(changes(old, 'structure A = struct open X datatype d = D | E end')).toBe('!added A.E');
  });
});

describe('input that never ends', () => {
  const series = (count: number, line: (at: number) => string) =>
    Array.from({ length: count }, (_, at) => line(at)).join('\n');

  test('signatures that include one another', () => {
    const ring = (type: string) =>
      `signature A = sig include B val x : ${type} end signature B = sig include A end`;
    expect(changes(ring('int'), ring('word'))).toBe('!changed A.x');
  });

  test('abbreviations in a circle, or that double at each step', () => {
    const circle = 'type a = b type b = a ';
    expect(changes(sig(`${circle} val x : a`), sig(`${circle} val x : int`))).toBe('!changed S.x');
    const doubling = `type 'a t0 = 'a * 'a ${series(40, (at) => `type 'a t${at + 1} = 'a t${at} t${at}`)}`;
    expect(changes(sig(`${doubling} val x : int t40`), sig(`${doubling} val x : int t39`))).toBe(
      '!changed S.x',
    );
  });

  const doubling = (bottom: string, name = 'S') =>
    `signature ${name}0 = sig ${bottom} end
     ${series(40, (at) => `signature ${name}${at + 1} = sig structure A : ${name}${at} and B : ${name}${at} end`)}
     functor F (X : ${name}40) :> ${name}40 = X`;

  test('signatures that double at each step', () => {
    expect(changes(doubling('type t'), doubling('type t'))).toBe('');
    expect(changes(doubling('type t'), doubling('eqtype t'))).toBe(
      `changed S0.t, !changed F(arg).${'A.'.repeat(40)}t`,
    );
  });

  test('the same under other names', () => {
    const renamed = (bottom: string) => changes(doubling('type t'), doubling(bottom, 'T'));
    expect(renamed('type t')).not.toContain('F');
    expect(renamed('eqtype t')).toContain(`!changed F(arg).${'A.'.repeat(40)}t`);
  });

  test('a long chain of includes', () => {
    const chain = (bottom: string) =>
      `signature S0 = sig type t0 val x : ${bottom} end
       ${series(300, (at) => `signature S${at + 1} = sig include S${at} type t${at + 1} = t${at} val x${at} : t0 end`)}
       structure A :> S300 = X`;
    expect(changes(chain('int'), chain('word'))).toBe('!changed S0.x');
  });
});
