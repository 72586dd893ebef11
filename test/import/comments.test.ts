import { importTexts, owners, pages, specs } from './support';

describe('a comment finds its specification', () => {
  test.each([
    [
      'after a run',
      'val a : t\nval b : t\n  (* One. *)\n\nval c : t\n  (* Two. *)',
      ['a b: One.', 'c: Two.'],
    ],
    ['after, past a blank line', 'val a : t\n\nval b : t\n  (* One. *)', ['a', 'b: One.']],
    [
      'after, with no blank lines',
      'val a : t\n(* One. *)\nval b : t\n(* Two. *)',
      ['a: One.', 'b: Two.'],
    ],
    ['after a run of another kind', 'type t\nval a : t\n  (* One. *)', ['t', 'a: One.']],
    [
      'after a type that follows a withtype',
      'datatype t = A withtype u = t\ntype v = u\n  (* One. *)',
      ['t | A u', 'v: One.'],
    ],
    [
      'before a withtype, which the next type does not join',
      'datatype t = A\n(* These types are short. *)\nwithtype u = t\ntype v = u',
      ['t | A u: These types are short.', 'v'],
    ],
    ['on its line', 'val a : t\nval b : t (* One. *)\nval c : t', ['a', 'b: One.', 'c']],
    [
      'continued in a column',
      'val a : t (* One, *)\n          (* two. *)\nval b : t',
      ['a: One, two.', 'b'],
    ],
    [
      'before, with no blank lines',
      '(* One. *)\nval a : t\n(* Two. *)\nval b : t\nval c : t',
      ['a: One.', 'b: Two.', 'c'],
    ],
    [
      'before, in the middle of a list',
      'val a : t\n(* One. *)\nval b : t\nval c : t',
      ['a', 'b: One.', 'c'],
    ],
    [
      'before, set off by blank lines',
      '(* the first *)\n\ntype a\n\n(* the second *)\n\ntype b',
      ['a: the first', 'b: the second'],
    ],
    [
      'before its kin',
      '(* Folds. *)\nval foldl : t\nval foldr : t\nval size : t',
      ['foldl foldr: Folds.', 'size'],
    ],
    ['before several', '(* These are ends. *)\nval a : t\nval b : t', ['a b: These are ends.']],
    ['marked', '(** One. *)\nval a : t\n(*! Two. *)\nval b : t', ['a: One.', 'b: Two.']],
    [
      'against the habit of its file',
      '(* One. *)\nval a : t\n\n(* Two. *)\nval b : t\n\nval c : t\n  (* Three. *)',
      ['a: One.', 'b: Two.', 'c: Three.'],
    ],
    ['by its use', 'val f : t -> t\nval g : t -> t\n  (* g x is one. *)', ['f', 'g: g x is one.']],
    [
      'of a constructor',
      'datatype t\n  = A (* One. *)\n  | B (* Two. *)',
      ['t | A: One. | B: Two.'],
    ],
    [
      'before a constructor',
      'datatype t =\n  (* One. *)\n  A\n  (* Two. *)\n| B',
      ['t | A: One. | B: Two.'],
    ],
    ['after a bar', 'datatype t =\n  (* One. *) A\n| (* Two. *) B', ['t | A: One. | B: Two.']],
    [
      'before its like for other data',
      '(* To text. *)\nval intToText : t\nval realToText : t',
      ['intToText realToText: To text.'],
    ],
    [
      'but not if it names its own',
      '(* Shows an int. *)\nval intToText : t\nval realToText : t',
      ['intToText: Shows an int.', 'realToText'],
    ],
    [
      'and not an argument',
      '(** [make w] is one. *)\nval make : t -> t\nval w : t -> t',
      ['make: make w is one.', 'w'],
    ],
    [
      'and not a noun',
      '(* Doubles the size. *)\nval grow : t\nval size : t',
      ['grow: Doubles the size.', 'size'],
    ],
    ['on a line of several', '(** One. *) val a : t (** Two. *) val b : t', ['a: One.', 'b: Two.']],
    [
      'or its group',
      'val a : t\n\n(** The functions below are slow. *)\n\nval b : t\n\nval c : t',
      ['a', '#: The functions below are slow.', 'b', 'c'],
    ],
    [
      'or its group, over another comment',
      '(* One. *)\nval a : t\n\n(* Now for some more. *)\n\n(* Two. *)\nval b : t',
      ['a: One.', '#: Now for some more.', 'b: Two.'],
    ],
    [
      'unless it is a plain note among marked ones',
      '(** One. *)\nval a : t\n\n(*!!! mend it *)\n\n(** Two. *)\nval b : t',
      ['a: One.', 'b: Two.'],
    ],
    [
      'between stops',
      'val a : t\n(**/**)\n(** Two. *)\nval b : t\n(**/**)\nval c : t',
      ['a', '(hidden) b: Two.', 'c'],
    ],
    ['of a datatype on one line', 'datatype t = A | B (* One. *)', ['t | A | B: One.']],
  ])('%s', (_, lines, expected) => {
    expect(owners(lines)).toEqual(expected);
  });

  test('on the side that the user names', () => {
    const lines = 'val a : t\n(* One. *)\nval b : t';
    expect(owners(lines, 'after')).toEqual(['a: One.', 'b']);
    expect(owners(lines, 'before')).toEqual(['a', 'b: One.']);
  });

  test('or the field that it is on', () => {
    const fields = '<DTAG><CD/x/<ITEM><PP>One.<DTAG><CD/y/<ITEM><PP>Two.';
    expect(specs('type t = {\n  x : int, (* One. *)\n  y : int  (* Two. *)\n}')).toContain(fields);
    expect(specs('type t =\n  { x : int (* One. *)\n  , y : int (* Two. *)\n  }')).toContain(
      fields,
    );
    expect(
      specs('type t =\n  { (* One. *)\n    x : int\n  , (* Two. *)\n    y : int\n  }'),
    ).toContain(fields);
    expect(specs('val f : x (* One. *)\n  -> y (* Two. *)')).toContain(fields);
  });

  test('even one that does not parse', () => {
    const { s } = pages('signature S = sig\nval a : {x}\n  (* One. *)\nval b : t\nend');
    expect(s).toContain('<DTAG><CD/val a : {x}/<ITEM><PP>One.');
    expect(s).toContain('<VAL>b<TY>t</SIGBODY>');
  });
});

test.each([
  ['(* Iterators *)\nval a : t\nval b : t', ['# Iterators', 'a', 'b']],
  ['(* Setup *)\n\nval a : t\n  (* One. *)', ['# Setup', 'a: One.']],
  ['(***** The rest *****)\nval a : t', ['# The rest', 'a']],
  ['(*******)\n(* Top *)\n(*******)\nval a : t', ['# Top', 'a']],
  ['(* -- Top -- *)\n(* One. *)\nval a : t', ['# Top', 'a: One.']],
  ['(** {1 Top} *)\n(** One. *)\nval a : t', ['# Top', 'a: One.']],
  ['(* the empty map *)\nval a : t\nval b : t', ['a: the empty map', 'b']],
  ['(* type conversions *)\nval a : t\nval b : t', ['# type conversions', 'a', 'b']],
  ['(* II. New things *)\n\nval a : t\nval b : t', ['# II. New things', 'a', 'b']],
  ['(* 3. Printing *)\nval a : t\nval b : t', ['# 3. Printing', 'a', 'b']],
  ['(* OLD FUNCTIONS *)\nval a : t', ['# OLD FUNCTIONS', 'a']],
])('tells a heading from a description in %j', (lines, expected) => {
  expect(owners(lines)).toEqual(expected);
});

test('a comment that names its type is not shared with the type above', () => {
  expect(owners('type key\ntype map\n  (* a map of keys *)')).toEqual([
    'key',
    'map: a map of keys',
  ]);
});

describe('what is not prose is left out', () => {
  test.each([
    '(* val b : int *)',
    '(*\nval b : int\n  (* this is the old one *)\nfun f x = x\n*)',
    "(* datatype 'a t = A | B *)",
    '(* structure A : S *)',
    '(*#line 3 *)',
    '(********)',
    '(**)',
  ])('%j', (comment) => {
    expect(owners(`val a : t\n${comment}`)).toEqual(['a']);
  });

  test('but not prose that starts like code', () => {
    expect(owners('val a : t\n  (* open the file, if it exists *)')).toEqual([
      'a: open the file, if it exists',
    ]);
  });

  test.each([' * two\n *', ' ** two\n **', '\t* two\n\t*'])('stars in %j', (rest) => {
    expect(owners(`val a : t\n(* One\n${rest} three. *)`)).toEqual(['a: One two three.']);
  });

  test('a banner, whose facts go to the head of the page', () => {
    const { s } = pages(`(* s.sml
 *
 * COPYRIGHT (c) 1993-1996 by Q&A Labs.  See COPYRIGHT file for details.
 * All rights reserved.
 * COPYRIGHT 1996 Q&A Labs
 * Modified by the Lab, 1997
 *
 * Permission is hereby granted, free of charge,
 * to anyone.
 *
 * Title: S: stacks.
 *
 * AUTHOR: The Lab
 *         lab@example.org
 *)

signature S = sig end (* signature S *)`);
    expect(s).toContain(
      'SYSTEM> <COPYRIGHT OWNER="Q&AMP;A Labs" YEAR=1996><AUTHOR NAME="The Lab" EMAIL="lab@example.org">',
    );
    expect(s).toMatch(/<\/HEAD><PP>stacks\. ?<SIGNATURE.*<\/SIGNATURE><\/INTERFACE>/);
  });
});

test.each([
  ['Copyright (c) A Lab 2015\nFast sums.', 'A Lab', 'Fast sums.'],
  ['Copyright (c) 2015\nA Lab\nFast sums.', 'A Lab', 'Fast sums.'],
  ['Copyright 2015 A Lab, B\n   Lab, and C Lab.\nSums.', 'A Lab, B Lab, and C Lab', 'Sums.'],
  ['Sums.\nCopyright 2015 A Lab. MIT License.', 'A Lab', 'Sums.'],
  ['Date sums since 1970.\n(c) 2015 A Lab', 'A Lab', 'Date sums since 1970.'],
  [
    'Points distributed under a curve.\n(c) 2015 A Lab',
    'A Lab',
    'Points distributed under a curve.',
  ],
  ['Sums.\n(c) 2015 A Lab\nDistributed under the MIT licence.', 'A Lab', 'Sums.'],
])('parts the notice in %j from the prose', (banner, owner, prose) => {
  const { s } = pages(`(*\n${banner}\n*)\nsignature S = sig end`);
  expect(/OWNER="(.*?)".*<PP>(.*?) ?<SIGNATURE/.exec(s)?.slice(1)).toEqual([owner, prose]);
});

test('a comment under a function is not about the constants above it', () => {
  expect(owners('val least : t\nval next : t -> t\n  (* Gives more than least. *)')).toEqual([
    'least',
    'next: Gives more than least.',
  ]);
});

describe("sigdoc's entries", () => {
  const members = `type 'a t
datatype d = C of int
exception E
val f : a -> b -> c
val g : a -> b -> c
val @ : t * t -> t
val o : t * t -> t
val x : t
val plus : t * t -> t
structure A : sig val h : t -> t end`;
  const described = (entries) =>
    owners(members, undefined, `(**\n${entries}\n*)`).filter((each) => each.includes(':'));

  test.each([
    ['[f x y] One.', ['f: f x y One.']],
    ['[x @ y] One.', ['@: x @ y One.']],
    ['[(f o g) x] One.', ['o: (f o g) x One.']],
    ['[val f : a -> b -> c] One.', ['f: One.']],
    ["[type 'a t]\nOne.", ["'a t: One."]],
    ["['a t] is one.", ["'a t: is one."]],
    ['[exception E] One.', ['E: One.']],
    ['[C n] One.', ['d | C: C n One.']],
    ['[h y] One.', ['h: h y One.']],
    ['[f [a, b]\n  y] One.', ['f: f [a, b] y One.']],
    ['[f a b]\n[g a b] One.', ['f g: f a b g a b One.']],
    ['[f a b], [x] One.', ['f: f a b x One.', 'x: f a b x One.']],
    ['[f a b] One.\n[g a b] Two.', ['f: f a b One.', 'g: g a b Two.']],
    ['[f, g] One.', ['f g: f g One.']],
    ['[@, o] One.', ['@ o: @ o One.']],
    ['[f a b, g (a, b)] One.', ['f g: f a b g (a, b) One.']],
    ['[f a] / [g a] One.', ['f g: f a g a One.']],
    ['[f a]. One.\n\n[g a] -- two.', ['f: f a One.', 'g: g a two.']],
    ['[f a] [1, 2] is one.', ['f: f a [1, 2] is one.']],
    ['[t plus u] One.', ['plus: t plus u One.']],
    ['[x plus y] One.', ['plus: x plus y One.']],
    ['[f plus y] One.', ['f: f plus y One.']],
    ['[f a] one\n[g a] two\n[x] three', ['f: f a one', 'g: g a two', 'x: three']],
    ['[f a] is like\n[g a] here', ['f: f a is like  g a  here']],
    ['[f a] One.\n\n [g a] is two.', ['f: f a One.', 'g: g a is two.']],
    ['[f a] reads\n\n[+~]?[0-9]+\n\n[a-z] too.', ['f: f a reads [+~]?[0-9]+ [a-z] too.']],
    ['[pl*] One.', ['plus: One.']],
    [
      "[type 'a t] One.\n\nf a b gives two.\n\nx is three.",
      ["'a t: One.", 'f: f a b gives two.', 'x: is three.'],
    ],
    [
      "type 'a t is one.\n\nt @ u joins them.\n\nexception E: three.",
      ["'a t: is one.", 'E: three.', '@: t @ u joins them.'],
    ],
    ['[f a b] One.\n\nf a b is two.', ['f: f a b One. f a b is two.']],
    ['[f a b] gives\n[x] or\n\n[1, 2] too.', ['f: f a b gives x or [1, 2] too.']],
  ])('%j', (entries, expected) => {
    expect(described(entries)).toEqual(expected);
  });

  test('may stand before the end of the signature', () => {
    expect(owners('val f : t -> t\nval g : t -> t\n\n(*\n[f a] One.\n\n[g a] Two.\n*)')).toEqual([
      'f: f a One.',
      'g: g a Two.',
    ]);
  });

  test("may describe a functor's argument", () => {
    const { f } = pages('functor F (val n : t) : sig end = X\n(**\n[n] One.\n*)');
    expect(f).toContain('<VAL>n<TY>t<COMMENT><PP>One.');
  });

  test.each(['sig include S end', 'S'])('may add to a member that %s takes in', (body) => {
    const sml = `signature S = sig val f : t -> t end\nsignature T = ${body}\n(**\n[f a] One.\n\n[Discussion] Two.\n*)`;
    expect(importTexts([sml]).problems).toEqual([]);
    expect(pages(sml).t).toContain('<DTAG><CD/f a/<ITEM><PP>One.</DESCRIP><PP>Two.');
  });

  test('point to the first member, past 32 that share one', () => {
    const names = Array.from({ length: 33 }, (_, at) => `f${at}`);
    const values = names.map((name) => `val ${name} : t -> t`).join('\n');
    const heads = names.map((name) => `[${name} x]`).join('\n');
    expect(owners(values, undefined, `(**\n${heads} One.\n*)`)).toEqual([
      expect.stringMatching(/^f0 .* f31 x One\.$/),
      'f32: f32 x See f0.',
    ]);
    expect(specs(values, undefined, `(**\n${heads} One.\n*)`)).toContain('<PP GENERATED>See');
  });

  const text = `(** Header. *)
signature S = sig val size : t end
(**
[sise x] is lost.

[Discussion] More.

    val y = size
*)
(** Second. *)
signature T = sig val a : t end
(** [a] One. *)
(** SigDoc *)
structure B :> T = struct end`;

  test('keep what matches nothing, with a warning at its head', () => {
    const [problem, ...others] = importTexts([text]).problems;
    expect(others).toEqual([]);
    expect(problem).toMatchObject({ code: 'unmatched-entry', help: 'did you mean `size`?' });
    const { start, end } = problem.place as { start: number; end: number };
    expect(text.slice(start, end)).toBe('[sise x]');
    expect(pages(text).s).toContain(
      '<DTAG><CD/sise x/<ITEM><PP>is lost.</DESCRIP><PP>More.<CODE>\nval y = size\n</CODE>',
    );
  });

  test('may be followed by more signatures', () => {
    const { t } = pages(text);
    expect(t).toMatch(
      /<PP>Second\..*<VAL>a<TY>t<COMMENT><PP>One\.<\/SIGBODY><SIGINSTANCE OPAQUE><ID>B<\/SIG/,
    );
  });
});

test("a heading among sigdoc's entries heads the next member", () => {
  expect(
    owners('val a : t\nval b : t', undefined, '(*\n[a] One.\n\nTHE REST:\n\n[b] Two.\n*)'),
  ).toEqual(['a: One.', '# THE REST', 'b: Two.']);
});

test('a bare exception beside a value is raised, and is no description', () => {
  expect(specs('exception E\nval a : t (* E, Size *)')).toMatch(
    /<RAISES><EXNREF\/E\/<EXNREF\/Size\/$/,
  );
});

test("stars that stand under the text are the author's", () => {
  expect(specs('  (* It is\n        w\n      * h\n      * d\n   *)\nval a : t')).toContain(
    '<ITEM><PP>h<ITEM><PP>d',
  );
});

test.each([
  [
    'sig\n(** About it. *)\n\ntype t\n\n(** Own. *)\nval a : t end',
    /About it\. ?<SIGNATURE.*<ID>t<SPEC/,
  ],
  ['sig (** About it. *) type t end', /<ID>t<COMMENT><PP>About it/],
])('tells what the first comment of %j is about', (body, markup) => {
  expect(pages(`signature S = ${body}`).s).toMatch(markup);
});

describe('in a structure', () => {
  const signature =
    'signature S = sig\ntype t\n(** Own. *)\nval a : t\nval b : t -> t\nval ++ : t * t -> t\nend\n';
  const body = `:> S = struct
(** a pair of ints *)
type t = int * int
(* Inner. *)
val a = (1, 2)
(** [b x] is two. Raises Size. *)
fun b x = x
infix ++
(* Three. *)
fun x ++ y = x
end\n`;

  test('a comment stands in where the signature has none', () => {
    const { s } = pages(`${signature}structure A ${body}`);
    expect(s).toMatch(/Own\..*<EXNREF\/Size\/<COMMENT><PROTOTY>b <ARG\/x\/<PP>is two.*<PP>Three/);
    expect(s).not.toMatch(/Inner|pair/);
  });

  test('but not for a signature that others implement too', () => {
    expect(pages(`${signature}structure A ${body}structure B ${body}`).s).not.toMatch(
      /<SPEC>.*Three.*<\/SIGBODY>/,
    );
  });

  test.each(['(* A bit of a hack. *)', '(* Now the sums. *)\n', '(* int b(int x) { *)'])(
    '%j does not stand in',
    (comment) => {
      expect(
        pages(
          `signature S = sig val b : int end\nstructure A : S = struct\n${comment}\nval b = 1 end`,
        ).s,
      ).not.toContain('<COMMENT>');
    },
  );

  test('a note to self describes nothing', () => {
    expect(pages('structure U = struct\n(** TODO: make faster *)\nval a = 1 end').u).not.toContain(
      'faster',
    );
  });

  test('notes, credits and what is left after its end do not describe an implementation', () => {
    const { s } = pages([
      'signature S = sig end',
      '(* TODO\n  - more\n\nFast sets.\n\nThis code is based on a book.\n\nNodes are red. *)\nstructure A : S = struct end\n\n(* a trial of it *)',
    ]);
    expect(s).toContain('<ID>A<COMMENT><PP>Fast sets.</SIGNATURE>');
  });
});
