import { mathematics } from '../../src/formats/latex/math';
import { paperOf } from '../../src/project/settings/paper';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { faultsIn, page, pagesOf, section, strayWords, structure, TEX } from './support';

function typeset(files) {
  const project = new Workspace(files);
  const { status, stderr } = project.mldoc('build', '--format', 'pdf');
  if (status !== 0) throw new Error(stderr);
  return { project, stderr, pages: pagesOf(project) };
}

const holder = (owner, year) => `<COPYRIGHT OWNER="${owner}" YEAR=${year}>`;
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('\n');

test.each([
  ['A5', [421, 598]],
  ['a4paper', [598, 845]],
  ['6x9in', [434, 650]],
  ['6in × 9in', [434, 650]],
  ['17 x 24 cm', [484, 683]],
  ['6x9', undefined],
  ['6x9mm', undefined],
  ['6x9x2in', undefined],
  ['constructor', undefined],
])('the paper %s', (text, points) => {
  const paper = paperOf(text);
  expect(paper && [paper.width, paper.height].map(Math.round)).toEqual(points);
});

test('typed brackets grow with what they hold, and others do not', () => {
  const sign = (text) => ({ kind: 'operator', text });
  const sum = { kind: 'big-operator', operator: 'sum', lower: [], upper: [], operand: [] };
  const squared = { kind: 'scripts', base: [sign(')')], sup: [{ kind: 'number', text: '2' }] };
  const formula = [sign('['), sign('('), sign(')'), sign('('), sum, squared];
  expect(mathematics(formula as never, () => {})).toBe('[ ( ) \\left( \\sum \\right)^{2}');
});

describeWith([...TEX, 'pdftohtml'], 'a book from settings alone', () => {
  const record = (at) => `{${many(7, (field) => `f${at}x${field} : string list,`)} end${at} : int}`;
  let book;
  const pageWith = (text) => book.pages.findLastIndex((each) => each.includes(text));

  beforeAll(() => {
    book = typeset({
      'Config.cfg': `Bibliography "works.bib" Paper A5 OpenRight TRUE NewPagePerModule TRUE
        Appendix "notes" Imprint ["Set & bound" "ISBN 1"] LaTeX-Gen { Depth 2 }`,
      'works.bib': `@book{z, author = {A. Zed}, title = {Last}, year = 2001}
        @book{a, author = {B. Abel}, title = {First}, year = 2002, url = {https://example.org/a}}
        @book{unused, author = {C. Moe}, title = {Unread}, year = 2003}`,
      'ML-Doc/index.mldoc': page(
        'Piles',
        `${holder('Ann & Co', 2001)}
        <SECTION NONUMBER><HEAD>Preface</HEAD><PP>By <CITE KEY=z>, in Chapter <SECREF LABEL=ref>,
          <SECREF LABEL=notes>, <FLOATREF LABEL=t> and <AREF TAG=spot>a spot</AREF>.
          ${section('Thanks', 'To all.')}</SECTION>
        <SECTION LABEL=ref><HEAD>Reference</HEAD><SECTION><HEAD>Stores</HEAD><PP>Two.
          <INCLFILE FILE=stack><INCLFILE FILE=queue></SECTION></SECTION>
        <SECTION NONUMBER><HEAD>Afterword</HEAD>${section('Changes', 'None.')}</SECTION>
        <SECTION LABEL=notes><HEAD>Notes</HEAD><PP><ADEF TAG=spot>Here</ADEF>, <CITE KEY=z>.
          <MATH>1,000.5</MATH> <RE><GRAM.LIT/*/<GRAM.LIT/ /</RE>
          <CODE>${'word '.repeat(20)}</CODE>
          <FLOAT LABEL=t><CAPTION>Sizes<TABLE><COL><TR><TD>x</TABLE></FLOAT>
          ${section('Detail', 'Small.')}</SECTION>`,
      ),
      'ML-Doc/stack.mldoc': page(
        'Stack',
        holder('Bob', 1999) +
          holder('Ann & Co', 1998) +
          structure(
            'Stack',
            many(12, (at) => `<SPEC><VAL>v${at}<TY>${record(at)} -> unit`),
          ),
      ),
      'ML-Doc/queue.mldoc': page(
        'Queue',
        holder('Bob', 1999) +
          structure(
            'Queue',
            '<SPEC><VAL>empty<TY>int<COMMENT><PROTOTY>empty<PP>is void <CITE KEY=a>.',
          ).replace(/<HEAD>.*<\/HEAD>/, '<HEAD>Lines</HEAD>'),
      ),
    });
  });

  test('has no fault', () => {
    expect(book.stderr).not.toMatch(/warning:|note:/);
    expect(faultsIn(book.project.read('Hardcopy/manual.log'))).toEqual([]);
  });

  test('names every holder once, with its years', () => {
    expect(book.pages[1]).toBe(
      'Copyright © 1998, 2001 Ann & Co Copyright © 1999 Bob Set & bound ISBN 1',
    );
  });

  test('lists its parts to the depth asked for', () => {
    expect(book.pages[2].replace(/ \d+\b(?= [A-Z\d]| iii)(?! Reference)/g, '')).toBe(
      'Contents List of Tables v Preface vii Thanks vii 1 Reference 1.1 Stores Afterword Changes ' +
        'A Notes A.1 Detail Bibliography SML Identifier Index iii',
    );
  });

  test('opens each chapter on the right', () => {
    const openings = /^(?:Contents|List of|Preface|Chapter|Afterword|Appendix|Bibliography)/;
    const pages = book.pages.flatMap((text, at) => (openings.test(text) ? at % 2 : []));
    expect(pages).toEqual(Array(7).fill(0));
  });

  test('gives the page of each cross-reference', () => {
    const notes = pageWith('Appendix A Notes') - pageWith('Chapter 1 Reference') + 1;
    expect(book.pages[6]).toContain(
      `in Chapter 1 on page 1, “Notes” (Appendix A, page ${notes}), Table 1 on page ${notes} and a spot (page ${notes}).`,
    );
  });

  test('has one bibliography, of the works cited', () => {
    expect(book.pages[pageWith('Zed. Last')]).toMatch(
      /^Bibliography \[Abel 2002\] B\. Abel\. First \(https:\/\/example.org\/a\)\. 2002\. \[Zed 2001\] A\. Zed\. Last\. 2001\. \d+$/,
    );
    expect(book.pages.join().match(/Zed\. Last/g)).toHaveLength(1);
  });

  test('names a module that is a subsection in the heads and the bookmarks', () => {
    const heads = book.pages.slice(pageWith('1.1.1 The Stack'), pageWith('1.1.2 Lines') + 1);
    expect(heads.map((text) => /^(?:\d+ )?(\w+)/.exec(text)[1]).join()).toMatch(
      /^(Stack,){3,}Queue$/,
    );
    const { stdout } = book.project.shell('pdftohtml -xml -stdout -i Hardcopy/manual.pdf');
    expect(stdout).toMatch(/<item[^>]*>[^<]*The Stack structure<[^]*<item[^>]*>Queue</);
  });

  test("links the index's page numbers to those pages", () => {
    const { stdout } = book.project.shell('pdftohtml -xml -stdout -i Hardcopy/manual.pdf');
    const index = stdout.slice(stdout.lastIndexOf('SML Identifier Index</text>'));
    const [, sheet, number] = /#(\d+)">(?:<\w>)*(\d+)/.exec(index);
    expect(sheet - number).toBe(pageWith('Chapter 1 Reference'));
  });

  test('splits no specification', () => {
    for (let at = 0; at < 12; at++)
      expect(book.pages.find((text) => text.includes(`val v${at} `))).toContain(`end${at} `);
  });

  test('does not repeat a name as its own prototype', () => {
    expect(book.pages[pageWith('is void')]).toContain('val empty : int is void');
  });

  test('keeps a number whole, and marks literals and wrapped code', () => {
    expect(book.pages[pageWith('1,000.5')]).toMatch(/1,000\.5 ‘\*’␣ (word ){5,}\S*→ ?word/);
  });
});

describeWith(TEX, 'the paper', () => {
  const SOURCE = {
    'ML-Doc/a.mldoc': page(
      'T',
      section('One', 'Words that fill a page. '.repeat(300)) + section('Two', 'x'),
    ),
  };
  const root = (options, body = '\\input{a}') =>
    `\\documentclass[${options}]{mldoc-book}\\begin{document}${body}\\end{document}`;

  test.each([
    { 'Hardcopy/manual.tex': root('a5paper') },
    { 'Hardcopy/mldoc.cfg': '\\geometry{a5paper}' },
    { 'Hardcopy/manual.tex': root(''), 'Config.cfg': 'Paper A5' },
  ])('is A5, and loses nothing, with %j', (files) => {
    const { project, pages } = typeset({ ...SOURCE, ...files });
    expect(strayWords(project, { inner: 44, outer: 44 })).toEqual({ size: [420, 595], strays: [] });
    expect(pages.join(' ').match(/Words/g)).toHaveLength(300);
  });

  test('is left blank before a chapter by `openright`', () => {
    const body = '\\chapter{One}\\chapter{Two}';
    const { pages } = typeset({ ...SOURCE, 'Hardcopy/manual.tex': root('openright', body) });
    expect(pages).toEqual(['Chapter 1 One 1', '', 'Chapter 2 Two 3']);
  });

  test.each([
    [
      root(
        '',
        'a\\newpage\\noindent\\hbox{[7] \\hskip8in far}\\newpage\\noindent\\hbox{\\hskip5.9in x}',
      ),
      ['warning: text runs off the right edge of page 2', 'note: text is 23 pt too wide on page 3'],
    ],
    [
      root('', 'a\\par\\vbox to12in{a\\vfil b}'),
      ['warning: text runs off the bottom edge of page 2'],
    ],
    [
      root('', 'a').replace('\\begin', '\\textwidth9in\\begin'),
      ['warning: text runs off the right edge of every page'],
    ],
  ])('is too small for %j', (tex, messages) => {
    const { stderr } = new Workspace({ 'x.tex': tex }).run('run-latex', ['x.tex']);
    expect(stderr.match(/(?<=^x\.tex: ).*(?= \[)/gm)).toEqual(messages);
  });

  test("is as the first release's root file and mldoc.cfg had it", () => {
    const { project, stderr, pages } = typeset({
      'Config.cfg': 'Bibliography "works.bib"',
      'works.bib': '@book{k, author = {A. Zed}, title = {Last}, year = 2001}',
      'ML-Doc/a.mldoc': page('T', holder('Other', 1999) + section('One', '<CITE KEY=k>')),
      'Hardcopy/mldoc.cfg': String.raw`\geometry{a4paper}\definecolor{mldAccent}{RGB}{0,90,60}`,
      'Hardcopy/manual.tex': String.raw`\documentclass{mldoc-book}
        \mldMakeTopicIndex\mldMakeIdIndex\mldMakeRaisesIndex
        \title{T}\author{A \and B}\date{}\mldVersion{1}\mldCopyright{2026 Owner}
        \begin{document}\frontmatter\maketitle\tableofcontents\mainmatter\input{a}\backmatter
        \mldPrintTopicIndex\mldPrintIdIndex\mldPrintRaisesIndex\end{document}`,
    });
    expect(stderr).not.toContain('warning:');
    expect(strayWords(project, { inner: 94, outer: 94 })).toEqual({ size: [595, 842], strays: [] });
    expect([pages[1], pages.at(-1)]).toEqual([
      'Copyright © 2026 Owner',
      'Bibliography [Zed 2001] A. Zed. Last. 2001. 2',
    ]);
  });

  test('is numbered in Arabic if no chapter has a number', () => {
    const source = page('T', '<SECTION NONUMBER><HEAD>Only</HEAD><PP>Text.</SECTION>');
    expect(typeset({ 'ML-Doc/a.mldoc': source }).pages.at(-1)).toBe('Only Text. 1');
  });
});

test.each(['nowhere', 'inner'])('`Appendix "%s"` earns a warning', (name) => {
  const { stderr } = new Workspace({
    'Config.cfg': `Appendix "${name}"`,
    'ML-Doc/a.mldoc': page('T', '<SECTION><HEAD>A<SECTION LABEL=inner><HEAD>B</SECTION></SECTION>'),
  }).mldoc('build', '--format', 'latex');
  expect(stderr).toMatch(/^Config\.cfg:1:10: warning: .* is not a chapter of the book/);
});

test.each([
  [20, '', 'chapter'],
  [21, '', 'section'],
  [21, 'TopLevelSection Chapter', 'chapter'],
])('each of %d loose modules, with the settings %j, is a %s', (count, config, command) => {
  const modules = many(count, (at) => structure(`S${at}`, '<SPEC><VAL>x<TY>int'));
  const project = new Workspace({ 'Config.cfg': config, 'ML-Doc/a.mldoc': page('T', modules) });
  project.mldoc('build', '--format', 'latex');
  expect(/^\\(chapter|section)/m.exec(project.read('Hardcopy/a.tex'))[1]).toBe(command);
});
