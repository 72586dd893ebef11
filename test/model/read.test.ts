import { interfacesOf } from '../../src/model/document';
import { formulaText, summarise } from '../../src/model/plain-text';
import { documentOf, nodes, section, signature, val } from '../page/support';

function read(markup: string, head = '<TITLE/T/') {
  const problems = [];
  return { document: documentOf('page', head + markup, problems), problems };
}

test.each([
  ['bad-type', signature('S', val('x', 'int * -> bool')), '->'],
  ['bad-type-parameters', signature('S', '<SPEC><TYPE><TYPARAM>a<ID>t'), 'a'],
  ['bad-name', signature('S', "<SPEC><TYPE><ID>'a t"), "'a t"],
  ['repeated-member', signature('S', val('twice') + val('twice')), 'twice'],
  ['row-too-wide', section('<TABLE><COL><TR><TD>a<TD>b</TABLE>'), '<TD>b'],
  ['bad-width', section('<TABLE><COL PARBOX="wide"><TR><TD>a</TABLE>'), 'wide'],
  ['bad-fraction', section('<MATH><FRAC>1</FRAC></MATH>'), '<FRAC>1</FRAC>'],
  ['unsafe-url', section('<URL HREF=" Java&#9;Script:x">y</URL>'), 'Script:x'],
  ['unknown-index', section('<INDEX KEY="k" WHICH="topics">'), 'topics'],
  ['several-contexts', section('<VALREF TOPID STRID="S"/x/'), '<VALREF TOPID STRID="S"/x/'],
  ['bad-date', `<VERSION YEAR=2020 MONTH=13>${section('x')}`, '13'],
])('%s points at its cause', (code, markup, cause) => {
  const { problems } = read(markup);
  expect(problems.map((problem) => problem.code)).toEqual([code]);
  const { source, start, end } = problems[0].place;
  expect(source.text.slice(start, end)).toContain(cause);
  expect(end - start).toBeLessThan(cause.length + 20);
});

test('a file with no title takes its name', () => {
  const { document, problems } = read(section('x'), '<VERSION YEAR=2020>');
  expect([document.title.text, problems[0].code]).toEqual(['page', 'missing-title']);
});

test('a name keeps its entities in its spelling, and loses its `op`', () => {
  const [{ module }] = interfacesOf(read(signature('S', val('op &LT;\\'))).document);
  expect(module.body.items[0].declarations[0].name).toMatchObject({
    text: '<\\',
    spelling: '\\|@LT\\|\\\\',
  });
});

test.each([
  ['<DATATYPE>a<CONS>A<TY>b</DATATYPE><DATATYPE>b<CONS>B</DATATYPE>', [false, true]],
  ['<DATATYPE>a<CONS>A</DATATYPE><DATATYPE>b<CONS>B<TY>a</DATATYPE>', [false, false]],
  ['<DATATYPE>a<CONS>A</DATATYPE><SPEC><DATATYPE REC>b<CONS>B</DATATYPE>', [false, true]],
  ['<DATATYPE REC>a<CONS>A</DATATYPE>', [false]],
])('%s is joined as %j', (datatypes, joined) => {
  const { document } = read(
    signature('S', `<SPEC>${datatypes.replace(/(<DATATYPE[^>]*>)/g, '$1<ID>')}`),
  );
  expect(nodes(document.parts, 'datatype').map((datatype) => datatype.joined)).toEqual(joined);
});

test('displayed code keeps its lines and loses its margin', () => {
  const { document } = read(section('<CODE>\n\n    let\n\t  x\n    end\n  </CODE>'));
  expect(nodes(document.parts, 'code-block')[0].content).toEqual([
    { kind: 'text', text: 'let\n      x\nend' },
  ]);
});

test('a system note names its systems as they were written', () => {
  const { document } = read(section('<SYSNOTE OPSYS="Windows macOS" ARCH=x86><PP>x</SYSNOTE>'));
  expect(nodes(document.parts, 'note')[0].systems).toEqual(['Windows', 'macOS', 'x86']);
});

test.each([
  ['One, e.g. Two. Three.', 'One, e.g. Two.'],
  ['As <STRREF/Int{N}/ is, for {N}.', 'As Int<N> is, for {N}.'],
  ['By J. Doe. Next.', 'By J. Doe.'],
  ['Calls <CD/List.map/ twice. Then stops.', 'Calls List.map twice.'],
])('the summary of "%s" is "%s"', (text, summary) => {
  expect(summarise(read(section(text)).document.parts[0].body).summary).toBe(summary);
});

describe('what was written for the original tools', () => {
  const paragraphOf = (markup: string) =>
    nodes(read(section(markup)).document.parts, 'paragraph')[0];

  test('a row with too many cells keeps them all, and its page', () => {
    const { document, problems } = read(
      section('<TABLE><COL><COL><TR><TH COLSPAN=99999>a<TR><TD>b<TD>c<TD>d</TABLE>'),
    );
    const [{ columns, rows }] = nodes(document.parts, 'table');
    expect(problems.map(({ severity }) => severity)).toEqual(['warning', 'warning']);
    expect(columns).toHaveLength(3);
    expect(rows.map((row) => row.map((cell) => cell.columns))).toEqual([[2], [1, 1, 1]]);
  });

  test.each(['<URL HREF="x"></URL>', '<AREF TAG="x"></AREF>', '<DOCREF DOCUMENT=OTHER></DOCREF>'])(
    'the space after %s stays',
    (link) => expect(paragraphOf(`See ${link} now`).content[2].text).toBe(' now'),
  );

  test.each([
    ["a `safe' one---see 3--5", 'a ‘safe’ one—see 3–5'],
    ["--help, a --> b, ---> c, -----, x -- y, `a` and 'a", undefined],
  ])('the punctuation of %s', (written, shown) => {
    expect(paragraphOf(written).content[0].text).toBe(shown ?? written);
  });

  test.each([
    ['.5\\hsize', 0.5, 'fraction'],
    ['2.5truein', 2.5, 'in'],
    ['90bp', 90, 'pt'],
  ])('the width %s', (written, amount, unit) => {
    const { document } = read(section(`<TABLE><COL PARBOX="${written}"><TR><TD>a</TABLE>`));
    expect(nodes(document.parts, 'table')[0].columns[0].width).toEqual({ amount, unit });
  });

  test('dashes in code stay', () => {
    expect(nodes(paragraphOf('<CD/a---b/'), 'text')[0].text).toBe('a---b');
  });

  test.each([
    ['|<ARG/s/| - 1', ['s']],
    ['2|a| + |f(b)|<SUP/2/', ['a', 'f(b)']],
    ['x | |x| > 2', ['x']],
    ['a | b | c', []],
    ['a || b || c', []],
  ])('the norms of %s', (formula, norms) => {
    const found = nodes(paragraphOf(`<MATH>${formula}</MATH>`), 'fenced');
    expect(found.map(({ content }) => formulaText(content))).toEqual(norms);
  });
});

test('a blank EVALTO is no result', () => {
  const spec = '<SPEC><VAL>f<TY>int<COMMENT><PROTOTY>f x<EVALTO> </EVALTO></PROTOTY>Text.';
  const { document } = read(signature('S', spec));
  const [{ prototypes }] = document.parts[0].module.body.items[0].description;
  expect(prototypes).toMatchObject([{ code: [{ text: 'f x' }], result: undefined }]);
});

test.each(['', '\n\n'])('two EVALTOs are parted by a blank, with %j written', (gap) => {
  const spec = `<SPEC><VAL>f<TY>int<COMMENT><PROTOTY>f x<EVALTO>SOME${gap}<EVALTO>y</PROTOTY>Text.`;
  const { document } = read(signature('S', spec));
  const [{ prototypes }] = document.parts[0].module.body.items[0].description;
  expect(prototypes).toMatchObject([{ result: [{ text: 'SOME y' }] }]);
});

test('blanks that meet in MTEXT are one', () => {
  const { document } = read(section('<MATH><MTEXT>if <EM> and</EM> only</MTEXT></MATH>'));
  expect(formulaText(nodes(document.parts, 'math')[0].formula)).toBe('if and only');
});
