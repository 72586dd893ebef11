import { MAX_EXPANSION, MAX_NESTING } from '../../src/diagnostics/limits';
import type { Element, Node } from '../../src/syntax/sgml/tree';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { inParagraph, onsgmls, outline, parse, readerOf } from './support';

const descendants = (node: Node): Node[] =>
  node.kind === 'element' ? [node, ...node.children.flatMap(descendants)] : [node];
const find = (tree, name: string) =>
  descendants(tree).find((node) => node.kind === 'element' && node.name === name) as Element;
const sliceOf = ({ span }) => span.source.text.slice(span.start, span.end);

const SUBSET = `<!ENTITY text "a <EM/b/"> <!ENTITY data CDATA "<EM>"> <!ENTITY sdata SDATA "s">
<!ENTITY % draft "IGNORE"> <!ENTITY open STARTTAG "BF"> <!ENTITY pi PI "page">
<!ENTITY part SYSTEM "part.sgml"> <!ENTITY less "&#38;#60;">`;
const FILES = { 'Entities.sgml': '<!ENTITY own SDATA "mine">', 'part.sgml': '<!-- c -->\nx\n' };

/** The content of a paragraph, and what becomes of it. */
const PARAGRAPHS = [
  ['<CD/a <ARG/b/ c/ d/e', 'CD(a ARG(b) c) d/e'],
  ['<CD/>=/', 'CD(>=)'],
  ['<em>a</><Bf>b</bF >', 'EM(a)BF(b)'],
  ['<EM<BF>a</BF</EM>', 'EM(BF(a))'],
  ['a < b <= c & d &1 <1 </', 'a < b <= c & d &1 <1 </'],
  ['<VALREF nolink STRID=OS.IO/x/', 'VALREF{NOLINK=NOLINK}{STRID=OS.IO}(x)'],
  ['<URL HREF=\'AT&AMP;T "a"\n/b\'>x</URL>', 'URL{HREF=AT[@AMP]T "a" /b}(x)'],
  ['<URL HREF="a&#38;&#RE;b&#TAB;"//', 'URL{HREF=a& b }()'],
  ['<VALREF\nSTRID\n=\n"A"NOLINK\n>x</VALREF\n>', 'VALREF{NOLINK=NOLINK}{STRID=A}(x)'],
  ['<CD/</<CD/&&/<CD/]]/<CD/--/<CD/&#47;/', 'CD(<)CD(&&)CD(]])CD(--)CD(/)'],
  ['<EM/<URL HREF="a/b">c</URL><!-- / --><![CDATA[/]]>/', 'EM(URL{HREF=a/b}(c)/)'],
  ['<ENUM><ITEM/a/<![IGNORE[<ITEM>b]]><![[<ITEM>c]]></ENUM>', 'ENUM(ITEM(PP(a))ITEM(PP(c)))'],
  ['<RE><GRAM.GRP><GRAM.KW/a/</></>', 'RE(GRAM.GRP{COUNT=ONE}(GRAM.KW(a)))'],
  ['<ENUM><ITEM>a<PP>b<ITEM> <EM/c/</ENUM>', 'ENUM(ITEM(PP(a)PP(b))ITEM(PP(EM(c))))'],
  ['&#955;&#x8A9E;&#38;LT;&#SPACE;', 'λ語&LT; '],
  ['&LT;&GT &own;&sdata;&data;&text;&less;', '[@LT][@GT] [mine][s]<EM>a EM(b)<'],
  ['&open;a</BF>&pi;', 'BF(a)'],
  ['a<!-- b -- -- c --><!>d', 'ad'],
  ['<![ %draft; [a<![ INCLUDE [b]]>]]><![ TEMP [<EM/c/]]>', 'EM(c)'],
  ['<![CDATA[<EM>&LT;]]><![ RCDATA [<EM>&LT;&text;]]>', '<EM>&LT;<EM>[@LT]a <EM/b/'],
  ['\na\n', 'a'],
  ['\n\na\n\n', '\na\n'],
  ['a\n<!-- only a comment -->\nb', 'a\nb'],
  ['a\n <!-- and a space -->\nb', 'a\n \nb'],
  ['a\n<?pi>b', 'a\nb'],
  ['&LT\nb', '[@LT]b'],
  ['a\n<EM>\nb\n</EM>\nc', 'a\nEM(b)\nc'],
  ['a &part; b', 'a x\n b'],
];

/** Documents of other types, for the parts of SGML that our DTD does not use. */
const OTHER_TYPES = [
  [
    '<!ELEMENT D O O (A & B? & C)> <!ELEMENT (A|B|C) - O (#PCDATA)>',
    '<C>1<A>2<B>3',
    'D(C(1)A(2)B(3))',
  ],
  [
    '<!ELEMENT D O O (P+) +(N)> <!ELEMENT P O O (#PCDATA)> <!ELEMENT N - - (#PCDATA) -(N)>',
    'a\n<N>n</N>\nb<P>c',
    'D(P(aN(n)\nb)P(c))',
  ],
  [
    `<!ELEMENT D - - ANY> <!ELEMENT C - - CDATA> <!ELEMENT R - - RCDATA> <!ENTITY e "E">`,
    '<D><C><R>&e;</C>x<R><C>&e;</R></D>',
    'D(C(<R>&e;)xR(<C>E))',
  ],
  [
    `<!ELEMENT D O O (E+)> <!ELEMENT E - O EMPTY>
     <!ATTLIST E I ID #IMPLIED R IDREFS #IMPLIED F CDATA #FIXED "f">`,
    '<E R="b  a" I=a><E I=b>',
    'D(E{F=f}{I=A}{R=B A}()E{F=f}{I=B}())',
  ],
];
const ofType = (declarations, content) => `<!DOCTYPE D [${declarations}]>\n${content}`;

test.each(PARAGRAPHS)('reads %j', (content, expected) => {
  const { tree, problems } = parse(inParagraph(content, SUBSET), FILES);
  expect(problems).toEqual([]);
  expect(outline(find(tree, 'PP'))).toBe(`PP(${expected})`);
});

test.each(OTHER_TYPES)('is driven by %j', (declarations, content, expected) => {
  const { tree, problems } = parse(ofType(declarations, content));
  expect(problems).toEqual([]);
  expect(outline(tree as Element)).toBe(expected);
});

const PROLOGS = [
  '<!doctype ml-doc system>',
  '<!><!----><!-- a --\n><!DOCTYPE\nML-DOC\nSYSTEM\n[\n]\n>\n<?pi>\n',
  '<!DOCTYPE ML-DOC SYSTEM -- a -- [ <!-- ] > --> ] -- b -- >',
  '<!DOCTYPE ML-DOC PUBLIC "-//A//DTD B//EN" [<!ENTITY % n "a"><!ENTITY %n; "v">]>',
];

test.each(PROLOGS)('reads the prolog %j', (prolog) => {
  const { tree, problems } = parse(`${prolog}<TITLE/T/`);
  expect(problems).toEqual([]);
  expect(outline(tree as Element)).toBe('ML-DOC(TITLE(T))');
});

describeWith(['onsgmls'], 'OpenSP', () => {
  const { root } = new Workspace(FILES);
  test.each([
    ...PARAGRAPHS.map(([content]) => inParagraph(content, SUBSET)),
    ...PROLOGS.map((prolog) => `${prolog}<TITLE/T/`),
    ...OTHER_TYPES.map(([declarations, content]) => ofType(declarations, content)),
  ])('agrees on case %#', (text) =>
    expect(parse(text, FILES).esis).toBe(onsgmls(text, root).stdout),
  );
});

test.each([
  ['<!ELEMENT D O O (A & B)> <!ELEMENT (A|B) - O EMPTY>', '<A><A><B>', 'not-allowed-here'],
  ['<!ELEMENT D O O (#PCDATA|N)* -(N)> <!ELEMENT N - O EMPTY>', 'a<N>', 'not-allowed-here'],
  ['<!ELEMENT D - O EMPTY> <!ATTLIST D R IDREF #IMPLIED>', '<D R=x>', 'unknown-id'],
  ['<!ELEMENT D - O EMPTY> <!ATTLIST D F CDATA #FIXED "f">', '<D F=g>', 'bad-attribute-value'],
  ['<!ELEMENT D O O (D)>', 'text', 'not-allowed-here'],
])('validates by %j', (declarations, content, code) => {
  expect(parse(ofType(declarations, content)).codes).toEqual([code]);
});

test('every node has the span of its text', () => {
  const { tree } = parse(
    `<TITLE/T/<INTERFACE><HEAD>H<SIGNATURE SIGID="S"><SIGBODY><SPEC>
     <VAL> id<TY>'a ->\n'a</TY><COMMENT>a &LT; <CD/b/</SIGNATURE></INTERFACE>`,
  );
  expect(sliceOf(find(tree, 'VAL'))).toBe("<VAL> id<TY>'a ->\n'a</TY>");
  expect(sliceOf(find(tree, 'ID'))).toBe('id');
  expect(find(tree, 'TY').children.map(sliceOf)).toEqual(["'a ->\n'a"]);
  expect(find(tree, 'PP').children.map(sliceOf)).toEqual(['a ', '&LT;', ' ', '<CD/b/']);
  expect(sliceOf(find(tree, 'SIGNATURE').attributes.get('SIGID'))).toBe('SIGID="S"');
});

describe('entities', () => {
  const textOf = (reading) => outline(find(reading.tree, 'PP'));

  test("a subset overrides the project's, for its own document alone", () => {
    const reader = readerOf(FILES);
    const read = (subset?: string) =>
      reader.read({ name: 'a', text: inParagraph('&own;<CD/x/', subset) }, () => {});
    const subset = '<!ENTITY own "other"> <!ENTITY more "m"> <!ATTLIST CD LANG CDATA "c">';
    expect(textOf(read(subset))).toBe('PP(otherCD{LANG=c}(x))');
    expect(textOf(read())).toBe('PP([mine]CD(x))');
    expect(read().declarations.entity('more')).toBeUndefined();
  });

  test("a subset switches the project's marked sections", () => {
    const entities =
      '<!ENTITY % draft "IGNORE"><![%draft;[<!ENTITY v "draft">]]><!ENTITY v "final">';
    const read = (subset?) => parse(inParagraph('&v;', subset), { 'Entities.sgml': entities });
    expect(textOf(read())).toBe('PP(final)');
    expect(textOf(read('<!ENTITY % draft "INCLUDE">'))).toBe('PP(draft)');
    expect(read('<!ENTITY % draft "INCLUDE">').codes).toEqual([]);
  });

  test('a catalog finds them, past stray words and the catalog of another machine', () => {
    const files = {
      CATALOG: `-- The project's\n-- catalog\nCATALOG "/Users/x/ml-doc/lib/catalog"\nCATALOG sub/cat`,
      'sub/cat': `entity %document-entities 'names.ent' PUBLIC "-//A  B//EN" part.sgml CATALOG ../CATALOG`,
      'sub/names.ent': '<!ENTITY % more SYSTEM "more.ent"> %more;',
      'sub/more.ent': '<!ENTITY a PUBLIC "-//A B//EN">',
      'sub/part.sgml': 'found',
    };
    const reading = parse(inParagraph('&a;'), files);
    expect(textOf(reading)).toBe('PP(found)');
    expect(reading.files.map(({ name }) => name)).toEqual(['sub/part.sgml']);
    expect(readerOf(files).files.map(({ name }) => name)).toEqual(Object.keys(files).slice(0, 4));
  });

  test('an attribute that names one has its text', () => {
    const { tree } = parse(inParagraph('<DOCREF DOCUMENT=own/x/'), FILES);
    expect(find(tree, 'DOCREF').attributes.get('DOCUMENT')?.entityText).toBe('mine');
  });
});

describe('limits', () => {
  const nested = (depth: number) => '<EM>'.repeat(depth - 3) + '</EM>'.repeat(depth - 3);
  const chain = (length: number, text: (next: string) => string, prefix = '') =>
    Array.from({ length }, (_, n) => `<!ENTITY ${prefix}e${n + 1} "${text(`e${n}`)}">`).join('');

  test('elements nest 256 deep and no deeper', () => {
    expect(parse(inParagraph(nested(MAX_NESTING))).codes).toEqual([]);
    expect(parse(inParagraph(nested(MAX_NESTING + 1))).codes).toEqual(['markup-too-deep']);
  });

  test('entities nest 256 deep and no deeper', () => {
    const subset = `<!ENTITY e0 "x">${chain(5000, (next) => `&${next};`)}`;
    expect(parse(inParagraph('&e255;', subset)).codes).toEqual([]);
    expect(parse(inParagraph('&e256;', subset)).codes).toEqual(['markup-too-deep']);
    expect(parse(inParagraph('&e5000;', subset)).codes).toEqual(['markup-too-deep']);
  });

  const laughs = `<!ENTITY e0 "">${chain(12, (next) => `&${next};`.repeat(10))}`;
  const large = `<!ENTITY big SDATA "${'x'.repeat(MAX_EXPANSION / 16)}">`;
  test.each([
    ['text', '&e12;', laughs],
    ['an attribute', '<URL HREF="&e12;"/x/', laughs],
    ['declarations', '', `<!ENTITY % e0 "ha">${chain(12, (next) => `%${next};`.repeat(10), '% ')}`],
    ['many references', '&big;'.repeat(17), large],
    ['attributes that name it', '<DOCREF DOCUMENT=big/x/'.repeat(17), large],
  ])('expansion is bounded in %s', (_, content, subset) => {
    expect(parse(inParagraph(content, subset)).codes).toEqual(['expansion-too-large']);
  });

  test('many small references are refused before their tree is built', () => {
    const markup = '<CD/x/'.repeat(200);
    for (const subset of [`<!ENTITY e "${markup}">`, '<!ENTITY e SYSTEM "e">']) {
      const { codes, events } = parse(inParagraph('&e;'.repeat(20_000), subset), { e: markup });
      expect(codes).toEqual(['expansion-too-large']);
      expect(events.length).toBeLessThan(MAX_EXPANSION / 64);
    }
  });

  test('references that are set aside do not count', () => {
    const many = '&e;'.repeat(20);
    const content = `&e;&e;<!-- ${many} --><![IGNORE[<![[]]>${many}]]><![CDATA[${many}]]><?${many}>`;
    expect(parse(inParagraph(content, large.replace('big SDATA', 'e'))).codes).toEqual([]);
  });

  test('a cycle through files is named', () => {
    const subset = '<!ENTITY a SYSTEM "a"><!ENTITY b SYSTEM "b">';
    const { problems } = parse(inParagraph('&a;', subset), { a: '&b;', b: '&a;' });
    expect(problems.map(({ message }) => message)).toEqual([
      'an entity refers to itself: a -> b -> a',
    ]);
  });

  test('a file of errors is given up', () => {
    const { codes } = parse(inParagraph('</EM>'.repeat(5000)));
    expect(codes).toEqual([...Array(100).fill('stray-end-tag'), 'too-many-errors']);
  });
});

test('a character reference may give any Unicode character', () => {
  expect(outline(find(parse(inParagraph('&#x1F600;&#128512;')).tree, 'PP'))).toBe('PP(😀😀)');
});
