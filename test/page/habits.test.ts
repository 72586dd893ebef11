/** The habits of manuals that were written for the original tools. */
import { Workspace } from '../support/workspace';
import { anInterface, linksIn, manualOf, nodes, section, signature, textOf, val } from './support';

const shown = (page) => nodes(page.blocks, 'paragraph').map(({ content }) => textOf(content));

describe('a "Raises" line', () => {
  const entryOf = (comment: string) => {
    const raises = '<RAISES><EXNREF/General.Size/<EXNREF/Div/';
    const { pages } = manualOf({
      a: signature('S', `<SPEC><VAL>f<TY>int${raises}<COMMENT><PP>${comment}`),
    });
    return nodes(pages.a.blocks, 'entries')[0].entries[0];
  };

  test.each([
    ['It raises <EXNREF/Size/ or <CD/Div/.', 0],
    ['<EXNREF/Size/ is raised if it is big.<PP>Raises Div at zero.', 0],
    ['It raises Size if it is not small. If there is no divisor, it raises Div.', 0],
    ['It raises <EXNREF/Size/.', 2],
    ['It raises Size. It does not raise Div when it is empty.', 2],
    ['It raises Size, but never Div.', 2],
    ['It raises Size. It returns NONE instead of raising Div.', 2],
    ['It handles <EXNREF/Size/ and <EXNREF/Div/.', 2],
    ['<QUESTION><PP>Should it raise Size and Div?</QUESTION>', 2],
  ])('after "%s" names %i exceptions, and both are indexed', (comment, count) => {
    const entry = entryOf(comment);
    expect(entry.raises).toHaveLength(count);
    expect(nodes(entry, 'index').filter(({ index }) => index === 'raises')).toHaveLength(2);
  });
});

test('a reference does not double the noun before it', () => {
  const { pages } = manualOf({
    a: `<SECTION LABEL=s><HEAD>Head
      <PP>See Figure <FLOATREF LABEL=f>, or the stable <FLOATREF LABEL=f>.
      <PP>Chapter <SECREF LABEL=s> is <SECREF LABEL=s>.
      <FLOAT LABEL=f><CODE/x/</FLOAT></SECTION>`,
  });
  expect(shown(pages.a)).toEqual([
    'See Listing 1, or the stable Listing 1.',
    'Chapter Head is Head.',
  ]);
  const toSections = nodes(pages.a, 'cross-reference').filter(({ to }) => to === 'section');
  expect(toSections.map(({ afterNoun }) => afterNoun)).toEqual([true, undefined]);
});

test.each([
  ['<GRAM.LIT/d/<GRAM.LIT/o/', 'do'],
  ['<GRAM.GRP ONE-OR-MORE><GRAM.LIT/x/<GRAM.LIT/y/</GRAM.GRP>', '(xy)+'],
  ['<GRAM.GRP ZERO-OR-ONE><GRAM.LIT/0x/</GRAM.GRP><GRAM.LIT/1/', '(0x)?1'],
  ['<GRAM.GRP ZERO-OR-MORE><GRAM.LIT/\\n/</GRAM.GRP>', '\\n*'],
  ['<GRAM.LIT/./<GRAM.GRP ONE-OR-MORE><GRAM.NONTERM/digit/</GRAM.GRP>', '. digit+'],
])('the regular expression %s is %s', (markup, expected) => {
  expect(shown(manualOf({ a: section(`<RE>${markup}</RE>`) }).pages.a)).toEqual([expected]);
});

test('the overloaded operators are at the top level', () => {
  const { pages, codes } = manualOf({ a: section('<VALREF TOPID/+/ <VALREF TOPID/&LTE;/') });
  const chapter = 'Basis/top-level-chapter.html';
  expect([linksIn(pages.a), codes]).toEqual([{ '+': chapter, '<=': chapter }, []]);
});

test('advice does not deny a context that exists', () => {
  const { problems } = manualOf({
    a: signature('S', val('x', 'int', '<VALREF SIGID=S/List.map/ <VALREF SIGID=S/No.such/')),
  });
  expect(problems.map(({ help }) => help)).toEqual([
    '`List.map` is found without `S`: leave that out',
    undefined,
  ]);
});

test('code may stand in a formula, and FCTARGREF may name its functor', () => {
  const { pages, codes } = manualOf({
    a: section(`<MATH>i &LT; <CD/size s/ + <VALREF/maxLen/</MATH>
      <FCTARGREF FCTID=F/n/`),
    f: anInterface(`<FUNCTOR FCTID=F><SIGBODY>${val('n')}</SIGBODY><ID>R</FUNCTOR>`),
  });
  expect(codes).toEqual([]);
  const inFormula = nodes(nodes(pages.a, 'math'), 'text').filter(({ code }) => code);
  expect(inFormula.map(({ text }) => text)).toEqual(['size s', 'maxLen']);
  expect(linksIn(pages.a)).toEqual({ n: 'f#ARG:F.n:VAL' });
});

test('the site passes over an inclusion marked !html, and indexes a family as it shows it', () => {
  const project = new Workspace({
    'ML-Doc/a.mldoc': `<TITLE/A/${signature('S', val('x'), '<SIGINSTANCE>Int{N}')}<INCLFILE FILE=b>`,
    'ML-Doc/b.mldoc': `<TITLE/B/${section('In print.')}`,
    LIST: 'ML-Doc/a.mldoc\nML-Doc/b.mldoc !html\n',
  });
  expect(project.mldoc('build', '--files', 'LIST', '--strict').status).toBe(0);
  expect(project.read('HTML/index-struct.html')).toContain('<code>Int<i>&lt;N&gt;</i></code>');
});

test('a catalog may name its entities by their path on another machine', () => {
  const project = new Workspace({
    CATALOG: 'ENTITY %document-entities "/no/such/folder/Names.sgml"',
    'Names.sgml': '<!ENTITY LIB SDATA "The Library">',
    'ML-Doc/a.mldoc': `<TITLE/A/${section('&LIB; is here.')}`,
  });
  expect(project.mldoc('build', '--strict').status).toBe(0);
  expect(project.read('HTML/a.html')).toContain('The Library is here.');
});
