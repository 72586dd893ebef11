import {
  anchorsIn,
  linksIn,
  listing,
  manualOf,
  anInterface,
  nodes,
  rubric,
  section,
  signature,
} from './support';
import { textOf, val } from './support';

const pageOf = (markup: string, options = {}) => manualOf({ page: markup }, options).pages.page;

describe('an interface', () => {
  test('has its parts in the order of the Basis manual', () => {
    const page = pageOf(`<INTERFACE><HEAD>H<SEEALSO><STRREF/List/</SEEALSO><PP>Before.
      <FUNCTOR FCTID="F"><SIGBODY>${val('a', 'int', 'A.')}</SIGBODY><SIGBODY>${val('b')}</SIGBODY></FUNCTOR>
      <PP>After.</INTERFACE>`);
    expect(nodes(page.blocks, 'section').map(({ heading }) => textOf(heading))).toEqual([
      'H',
      'Synopsis',
      'Functor argument interface',
      'Functor result interface',
      'Description',
      'Argument',
      'See Also',
      'Discussion',
    ]);
    expect(listing(page, 'Synopsis')).toBe('functor F (...) : sig ... end');
  });

  test('declares instances with their status and realisations', () => {
    const instance =
      "<SIGINSTANCE OPAQUE STATUS=OPTIONAL><ID>Int{N}<WHERETYPE><TYPARAM>'a<ID>t<TY>'a list";
    expect(listing(pageOf(signature('S', '', instance)), 'Synopsis')).toBe(
      "signature S\nstructure Int<N> :> S  (* OPTIONAL *)\n  where type 'a t = 'a list",
    );
  });

  test('ends a withtype at the first type with no definition', () => {
    const datatype = (name: string) => `<DATATYPE COMPACT><ID>${name}<CONS>Of${name}</DATATYPE>`;
    const listed = (types: string) =>
      listing(pageOf(signature('S', `<SPEC>${datatype('a')}${datatype('b')}${types}`)));
    expect(listed('<TYPE><ID>u<TY>a<TYPE><ID>v<TYPE><ID>w<TY>v')).toBe(
      'datatype a = Ofa\nand b = Ofb\nwithtype u = a\ntype v\ntype w = v',
    );
    expect(listed('<TYPE><ID>v')).toBe('datatype a = Ofa\ndatatype b = Ofb\ntype v');
  });

  test('lists every kind of specification', () => {
    const page = pageOf(
      signature(
        'S',
        `<SPEC><INCLUDE><ID>T<WHERETYPE><ID>t<TY>int
         <SPEC><SUBSTRUCT>A<SIGBODY><SPEC><EQTYPE><ID>e</SIGBODY></SUBSTRUCT>
         <SPEC><SHARING TYPE><ID>A.e<EQU><ID>t
         <SPECBREAK TITLE="Trees">
         <SPEC><DATATYPE><ID>tree<CONS>Node<TY>forest</DATATYPE>
           <DATATYPE COMPACT><ID>forest<CONS>Nil<CONS>Cons<TY>pair</DATATYPE><TYPE><ID>pair<TY>tree * forest
         <SPEC><DATATYPEDEF><ID>b<ID>Bool.bool
         <SPECBREAK NEWLINE><SPEC><EXN>E<TY>string
         <SPEC><VAL>get<TY>t<VAL>getAll<TY>(int -> string option) -> {first : t, rest : t list} -> t
         ${val('make', '{name : string, size : int, parent : tree option, weight : real} -> tree')}`,
      ),
    );
    expect(listing(page)).toBe(`include T
  where type t = int
structure A : sig
    eqtype e
  end
sharing type A.e = t

(* Trees *)
datatype tree = Node of forest
and forest = Nil | Cons of pair
withtype pair = tree * forest
datatype b = datatype Bool.bool

exception E of string
val get    : t
val getAll : (int -> string option)
               -> {first : t, rest : t list} -> t
val make : {
    name : string,
    size : int,
    parent : tree option,
    weight : real
  } -> tree`);
  });

  test('describes only what has something to say, and each exception once', () => {
    const raises = '<RAISES><EXNREF/Size/';
    const page = pageOf(
      signature(
        'S',
        `${val('plain')}<SPEC><VAL>f<TY>int${raises}<VAL>g<TY>int${raises}<EXNREF/Div/`,
      ),
    );
    const [{ entries }] = nodes(page.blocks, 'entries');
    expect(entries.map(({ names, raises }) => [names, raises.map(textOf)])).toEqual([
      [
        ['f', 'g'],
        ['Size', 'Div (from g)'],
      ],
    ]);
    expect(page.members.map(({ anchor }) => anchor)).toEqual([
      'SIG:S.plain:VAL',
      'SIG:S.f:VAL',
      'SIG:S.g:VAL',
    ]);
  });
});

describe('anchors', () => {
  test('cover both names of a structure with a named signature, and the short ones where free', () => {
    const inner = `<SPEC><SUBSTRUCT>In<SIGBODY>${val('x')}${val('y')}</SIGBODY></SUBSTRUCT>`;
    const page = pageOf(
      anInterface(
        `<STRUCTURE STRID="Tab"><SIGBODY SIGID="TAB">${inner}${val('x')}</SIGBODY></STRUCTURE>`,
      ),
    );
    const anchors = anchorsIn(page);
    expect(anchors).toEqual([...new Set(anchors)]);
    expect(anchors).toEqual(
      expect.arrayContaining([
        'section:0',
        'Tab:STR:SPEC',
        'TAB:SIG:SPEC',
        'STR:Tab.x:VAL',
        'SIG:TAB.x:VAL:SPEC',
        'SIG:TAB.In.x:VAL:SPEC',
        'STR:Tab.In:STR',
        'SIG:TAB.In.In:STR:SPEC',
        'SIG:TAB.y:VAL:SPEC',
      ]),
    );
    const short = nodes(page.blocks, 'anchor').find((each) =>
      each.anchors.includes('SIG:TAB.x:VAL:SPEC'),
    );
    expect(short.anchors).not.toContain('SIG:TAB.In.x:VAL:SPEC');
  });

  test.each([
    ['<STRUCTURE STRID="Only"><ID>S</STRUCTURE>', 'STR:Only.x:VAL:SPEC'],
    ['<FUNCTOR FCTID="Only"><ID>A<ID>T</ID><ID>S</FUNCTOR>', 'FCT:Only.x:VAL'],
    [
      '<SIGNATURE SIGID="T"><SIGBODY><SPEC><SUBSTRUCT>A<ID>S</SUBSTRUCT></SIGNATURE>',
      'SIG:T.A.x:VAL',
    ],
  ])('are also named after a signature’s only use, as in %s', (use, anchor) => {
    const { pages } = manualOf({ page: signature('S', val('x')), use: anInterface(use) });
    expect(anchorsIn(pages.page)).toContain(anchor);
  });

  test('number sections from 0, whether or not they have labels', () => {
    const page = pageOf('<SECTION LABEL="a"><HEAD>A<SECTION><HEAD>B</SECTION></SECTION>');
    expect(anchorsIn(page)).toEqual(['section:a', 'section:0', 'section:1']);
  });
});

describe('inclusions', () => {
  const included = (page) =>
    nodes(page.blocks, 'inclusions').flatMap(({ pages }) => pages.map(({ path }) => path));

  test('are relative, fall back on the base name, and go on past a missing one', () => {
    const { pages, codes } = manualOf({
      'a/root': '<INCLFILE FILE="near"><INCLFILE FILE="far"><INCLFILE FILE="none">',
      'a/near': section('x'),
      'b/far': section('x'),
    });
    expect(included(pages['a/root'])).toEqual(['a/near', 'b/far']);
    expect(codes).toEqual(['moved-inclusion', 'missing-inclusion']);
  });

  test('that form a cycle are named once', () => {
    const { problems } = manualOf({ a: '<INCLFILE FILE="b">', b: '<INCLFILE FILE="a">' });
    expect(problems.map(({ message }) => message)).toEqual([
      'a source includes itself: a -> b -> a',
    ]);
  });
});

describe('prose', () => {
  const [a, b] = ['<GRAM.LIT/a/', '<GRAM.LIT/b/'];
  test.each([
    [`<GRAM.ALT><GRAM.GRP>${a}${b}</GRAM.GRP>${b}</GRAM.ALT>`, 'ab | b'],
    [`${a}<GRAM.ALT>${a}${b}</GRAM.ALT>`, 'a(a | b)'],
    [`<GRAM.GRP COUNT=ZERO-OR-MORE>${a}</GRAM.GRP>`, 'a*'],
    [`<GRAM.GRP COUNT=ZERO-OR-ONE>${a}${b}</GRAM.GRP>`, '(ab)?'],
    [`<GRAM.GRP COUNT=ONE-OR-MORE>${a}<GRAM.SEP>${b}</GRAM.GRP>`, 'a(ba)*'],
    [`<GRAM.GRP COUNT=ZERO-OR-MORE>${a}<GRAM.SEP>${b}</GRAM.GRP>`, '(a(ba)*)?'],
    [`<GRAM.CSET><GRAM.RANGE>${a}${b}</GRAM.RANGE>${a}</GRAM.CSET>`, '[a-ba]'],
  ])('shows %s as %s', (markup, shown) => {
    expect(textOf(nodes(pageOf(section(`<RE>${markup}</RE>`)).blocks, 'pattern'))).toBe(shown);
  });

  test('grows in line with separated repetitions, however they nest', () => {
    const markup =
      '<GRAM.GRP COUNT=ONE-OR-MORE>'.repeat(60) + a + `<GRAM.SEP>${b}</GRAM.GRP>`.repeat(60);
    expect(
      textOf(nodes(pageOf(section(`<RE>${markup}</RE>`)).blocks, 'pattern')).length,
    ).toBeLessThan(3000);
  });

  test('highlights SML across markup, and no other language', () => {
    const tokens = (markup: string) =>
      nodes(pageOf(section(markup)).blocks, 'token').map(({ role, text }) => `${role} ${text}`);
    expect(tokens('<CODE>val s = "if <ARG/x/" (* 1 *)</CODE>')).toEqual([
      'keyword val',
      'string "if ',
      'string "',
      'comment (* 1 *)',
    ]);
    expect(tokens('<CODE LANG="C">if (1)</CODE>')).toEqual([]);
  });

  test('leaves questions out where it is asked to', () => {
    const markup = section('<QUESTION><PP>Why?</QUESTION>');
    expect(nodes(pageOf(markup).blocks, 'note')).toHaveLength(1);
    expect(nodes(pageOf(markup, { questions: false }).blocks, 'note')).toHaveLength(0);
  });

  test('curls a pair of TeX quotes, but no prime and nothing in code', () => {
    const [{ content }] = nodes(
      pageOf(section("``a <EM/b/'' and f'' and <CD/``c''/ ``")).blocks,
      'paragraph',
    );
    expect(textOf(content)).toBe("“a b” and f'' and ``c'' ``");
  });

  test('lists the works that it cites', () => {
    const work = { label: 'Doe 2001', authors: 'J. Doe', title: 'Why?', details: '2001' };
    const { pages, problems } = manualOf(
      { page: section('<CITE KEY="doe01, deo01">') },
      { bibliography: new Map([['doe01', work]]) },
    );
    expect(linksIn(pages.page.blocks)).toEqual({ 'Doe 2001': 'page#cite:doe01' });
    expect(textOf(nodes(rubric(pages.page, 'References'), 'paragraph'))).toBe('J. Doe. Why? 2001.');
    expect(problems).toMatchObject([{ code: 'unknown-citation', help: 'did you mean `doe01`?' }]);
  });
});
