import type { Element } from '../../src/syntax/sgml/tree';
import { inParagraph, outline, parse } from './support';

const FILES = {
  'Entities.sgml': '<!ENTITY own SDATA "mine"> <!ENTITY marked "<CD/x/">',
  'part.xml': '<?xml version="1.0" encoding="UTF-8"?><BF>part</BF>',
};

function xml(content: string, prolog = '') {
  const section = `<SECTION><HEAD>H</HEAD>\n  <PP>${content}</PP>\n</SECTION>`;
  return `<?xml version="1.0"?>\n${prolog}\n<ML-DOC><TITLE>T</TITLE>${section}</ML-DOC>\n`;
}

test.each([
  ['a &lt; b &amp;&#955;&#x1F600; &LT;&own;&marked;', 'a < b &#38;λ😀 &LT;&own;<CD/x/'],
  ['<CITE KEY="a&amp;&own;"/><cite key = \'"\'></cite>', `<CITE KEY="a&#38;&own;"><CITE KEY='"'>`],
  ['<CODE xml:space="preserve">\n a\n\n</CODE>', '<CODE>\n a\n\n</CODE>'],
  ['a<!-- <b> & --><?pi a > b?><![CDATA[<EM>&c;]]>', 'a<![CDATA[<EM>&c;]]>'],
  ['😀<EM>a/b</EM><INDEX KEY="k"/> c', '😀<EM>a/b</EM><INDEX KEY=k></INDEX> c'],
])('%j gives the tree of its SGML', (content, sgml) => {
  const { tree, problems } = parse(xml(content), FILES);
  expect(problems).toEqual([]);
  expect(outline(tree as Element)).toBe(outline(parse(inParagraph(sgml), FILES).tree as Element));
});

test('a subset declares entities whose markup is XML', () => {
  const prolog = `<!-- a ] > --><!DOCTYPE ML-DOC SYSTEM "ml-doc.dtd" [
    <!ENTITY own "<CITE KEY='k'/>&lt;&marked;"> <!ENTITY part SYSTEM "part.xml"> ]><!-- b -->`;
  const { tree, problems } = parse(xml('&own;&part;', prolog), FILES);
  expect(problems).toEqual([]);
  expect(outline(tree as Element)).toContain('PP(CITE{KEY=k}()<CD(x)BF(part))');
});

test("copies of entities yield to the project's", () => {
  const prolog = '<!DOCTYPE ML-DOC [<?mldoc copies?><!ENTITY own "stale"><!ENTITY gone "kept">]>';
  expect(outline(parse(xml('&own;&gone;', prolog), FILES).tree as Element)).toContain(
    'PP([mine]kept)',
  );
});

test.each([
  ['<PP>inner</PP>', 'not-allowed-here'],
  ['<URL>x</URL>', 'missing-attribute'],
  ['<CITE KEY="k">x</CITE>', 'not-allowed-here'],
  ['&nope;', 'unknown-entity'],
  ['<EMM>x</EMM>', 'unknown-element'],
  ['<EM>x</em>', 'unmatched-xml-tag'],
  ['<CD/x/', 'malformed-xml'],
  ['a & b', 'malformed-xml'],
  ['<EM>'.repeat(300), 'markup-too-deep'],
])('%j is refused', (content, code) => expect(parse(xml(content), FILES).codes).toEqual([code]));
