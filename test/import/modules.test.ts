import { importTexts, pages, specs } from './support';

test('a structure is an instance of its signature, wherever that is', () => {
  const found = pages([
    'signature S = sig type t end',
    '(* Lists. *)\nstructure A :> S where type t = int = struct end\nstructure B = A',
    'functor F (X : T) : S = struct end\n(* Made. *)\nstructure C = F (A)',
  ]);
  expect(Object.keys(found)).toEqual(['s', 'f']);
  expect(found.s).toContain(
    '<SIGINSTANCE OPAQUE><ID>A<WHERETYPE><ID>t<TY>int<COMMENT><PP>Lists.' +
      '<SIGINSTANCE OPAQUE><ID>B<WHERETYPE><ID>t<TY>int<COMMENT><PP GENERATED>Defined as <STRREF/A/.' +
      '<SIGINSTANCE><ID>C<COMMENT><PP>Made.<PP GENERATED>Defined as <CD><FCTREF/F/ (A)</CD>.',
  );
  expect(found.f).toContain('<FUNCTOR FCTID="F"><ID>X</ID><ID>T</ID><ID>S</ID></FUNCTOR>');
});

test('any other structure has its own page', () => {
  const { a, b } = pages(
    'structure A : ARRAY = Array\nstructure B :> sig val x : t end = struct end',
  );
  expect(a).toContain(
    `<STRUCTURE STRID="A"><ID>ARRAY</ID><WHERETYPE><TYPARAM>'a<ID>array<TY>'a array</STRUCTURE>`,
  );
  expect(b).toContain('<OPAQUE><SIGBODY><SPEC><VAL>x<TY>t</SIGBODY>');
});

test('a structure with no signature shows what its declarations say', () => {
  const text = `structure A = struct
  datatype t = T
  val n : int = 1
  val n : real = 1.0
  (* Twice. *)
  fun twice (x : int) : int = (* private *) 2 * x
  (* Same. *)
  fun id x = x
  local val hidden : int = 1 in end
end`;
  const { a } = pages(text);
  expect(a).toContain(
    '<SPEC><VAL>n<TY>real<SPEC><VAL>twice<TY>int -> int<COMMENT><PP>Twice.<SPEC>',
  );
  expect(a).toContain("<VAL>id<TY>'a -> 'a<COMMENT><PP>Same.");
  expect(a).not.toMatch(/hidden|private/);
  expect(importTexts([text]).inferred.size).toBe(0);
});

test("a signature's `where` clauses move to what they are about", () => {
  const { s, t } = pages(`signature S = sig type 'a t structure K : KEY include U end
    where type 'b t = 'b list where type K.t = int where type u = int
    signature T = S where type v = int`);
  expect(s).toContain("<TYPARAM>'b<ID>t<TY>'b list");
  expect(s).toContain('<ID>KEY</ID><WHERETYPE><ID>t<TY>int</SUBSTRUCT>');
  expect(s).toContain('<INCLUDE><ID>U<WHERETYPE><ID>u<TY>int');
  expect(t).toContain('<INCLUDE><ID>S<WHERETYPE><ID>v<TY>int');
});

test('an included body is spliced in', () => {
  expect(specs('include sig type t end where type t = int')).toBe('<SPEC><TYPE><ID>t<TY>int');
});

test('a name that is bound again has its last meaning, and earns no warning', () => {
  const texts = [
    'signature S = sig val a : int end structure A : S = X',
    'signature S = sig val b : int end structure B : S = X',
  ];
  expect(importTexts(texts).problems).toEqual([]);
  const found = pages(texts);
  expect(Object.keys(found)).toEqual(['a', 's']);
  expect(found.a).toContain('<STRUCTURE STRID="A"><SIGBODY><SPEC><VAL>a<TY>int');
  expect(found.s).toContain('<VAL>b<TY>int</SIGBODY><SIGINSTANCE><ID>B');
});

test('within a file, the last module of a name counts', () => {
  const text = 'signature S = sig end\n(* One. *)\nstructure A = struct end\nstructure A :> S = A';
  expect(importTexts([text]).problems).toEqual([]);
  expect(pages(text)).toEqual({ s: expect.stringContaining('<ID>A<COMMENT><PP>One.') });
});

test('a signature that is defined again keeps what it takes from its earlier self', () => {
  const { s } = pages(`signature S = sig type t (* One. *) val a : t end
    (** [a] Two. *)
    signature S = sig include S val b : t end
    signature S = S where type t = int`);
  expect(s).toContain(
    '<SPEC><TYPE><ID>t<TY>int<COMMENT><PP>One.<SPEC><VAL>a<TY>t<COMMENT><PP>Two.<SPEC><VAL>b<TY>t</SIGBODY>',
  );
});

test("page names differ by more than case, and avoid the site's own", () => {
  const names = [
    'ORD_MAP',
    'OrdMap',
    'Ord_Map',
    "OrdMap'",
    'INDEX',
    'Toc',
    'HTML',
    'CON',
    'BAR',
    'HTMLParser',
  ];
  const found = pages(names.map((name) => `signature ${name} = sig end`));
  expect(Object.keys(found).join(' ')).toBe(
    'ord-map ord-map-sig ord-map-2 ord-map-prime sig-index sig-toc sig-html sig-con bar html-parser',
  );
});
