import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describeWith, SHARED } from '../support/requirements';
import { BIN, Workspace } from '../support/workspace';
import { faultsIn, page, section, structure, TEX, textOf } from './support';

const SOURCES = {
  'ML-Doc/intro.mldoc': page(
    'Stacks',
    `<AUTHOR NAME="The ML-Doc project"><VERSION VERID="2.1" YEAR=2020 MONTH=3 DAY=4>
<SECTION LABEL="start"><HEAD>Getting started</HEAD>
<PP><INDEX KEY="piles">Use <VALREF STRID="Stack"/pop/.
<INCLFILE FILE="lib/stack"></SECTION>`,
  ),
  'ML-Doc/lib/stack.mldoc': page(
    'Stack',
    structure(
      'Stack',
      '<SPEC><EXN>Empty<SPEC><VAL>pop<TY>int list -> int<RAISES><EXNREF/Empty/<COMMENT>takes the top.',
    ),
  ),
};

const INDEXES = /General Index.*piles.*SML Identifier Index.*pop.*Raised Exception Index.*Empty/;

function rootFile(body, preamble = '') {
  return `\\documentclass{mldoc-book}${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;
}

function expectQuiet({ status, stderr }) {
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
}

describeWith([...TEX, 'make'], 'the Makefile with -root', () => {
  const project = new Workspace(SOURCES);
  let firstPdf;

  test('`make Hardcopy` ends in a book with a title page and the three indexes', () => {
    expectQuiet(
      project.shell(
        'find ML-Doc -name "*.mldoc" | mk-mldoc-makefile -root manual && make Hardcopy',
      ),
    );
    const text = textOf(project, 'Hardcopy/manual.pdf');
    expect(text).toMatch(/^Stacks The ML-Doc project Version 2\.1 March 4, 2020 Contents/);
    expect(text).toMatch(INDEXES);
    expect(faultsIn(project.read('Hardcopy/manual.log'))).toEqual([]);
    expect(project.run('make', ['Hardcopy']).stdout).not.toContain('run-latex');
    firstPdf = project.snapshot('Hardcopy');
  });

  test('`mldoc build` writes the same bytes elsewhere, at another time and in another locale', () => {
    const other = new Workspace(SOURCES);
    const env = { TZ: 'Asia/Tokyo', LC_ALL: 'C', SOURCE_DATE_EPOCH: '1700000999' };
    expect(other.run('mldoc', ['build', '--format', 'pdf'], { env }).status).toBe(0);
    expect(other.snapshot('Hardcopy')).toEqual(firstPdf);
  });

  test('a new mldoc.cfg is noticed, and `make clean` leaves only that', () => {
    project.write('Hardcopy/mldoc.cfg', '\\renewcommand\\mldIdIndexName{Index of Names}');
    expectQuiet(project.run('make', ['Hardcopy']));
    expect(textOf(project, 'Hardcopy/manual.pdf')).toContain('Index of Names');
    expectQuiet(project.run('make', ['clean']));
    expect(project.list('Hardcopy')).toEqual(['mldoc.cfg']);
  });
});

describeWith(TEX, 'a hand-written root file', () => {
  const ROOT = [
    '\\documentclass{mldoc-book}',
    '\\mldMakeTopicIndex\\mldMakeIdIndex\\mldMakeRaisesIndex',
    '\\newcommand{\\kw}[1]{\\textbf{#1}}',
    '\\begin{document}',
    '\\input{intro}',
    'Mine: \\ref{start} and \\ref{sec:Stack:str}.',
    '\\mldPrintTopicIndex\\mldPrintIdIndex\\mldPrintRaisesIndex',
    '\\end{document}',
  ].join('\n');

  test('is found under any name, typeset and left as it is', () => {
    const project = new Workspace({ ...SOURCES, 'Hardcopy/my 100% book.tex': ROOT });
    expect(project.mldoc('build', '--format', 'pdf').status).toBe(0);
    expect(textOf(project, 'Hardcopy/manual.pdf')).toContain('Mine: 1 and 1.1.');
    expect(project.read('Hardcopy/my 100% book.tex')).toBe(ROOT);
    expect(project.exists('Hardcopy/manual.tex')).toBe(false);
  });

  test('resolves citations with no warning, and numbers a section after its noun', () => {
    const project = new Workspace({
      'ML-Doc/a.mldoc': page(
        'A',
        '<SECTION LABEL=s><HEAD>Start<PP>Chapter <SECREF LABEL=s> follows <CITE KEY=k>.</SECTION>',
      ),
      'Hardcopy/manual.tex': rootFile(
        '\\input{a}\n\\begin{thebibliography}{9}\\bibitem{k} A work.\\end{thebibliography}',
      ),
    });
    const { status, stderr } = project.mldoc('build', '--format', 'pdf', '--strict');
    expect([status, stderr.includes('no-bibliography')]).toEqual([0, false]);
    expect(textOf(project, 'Hardcopy/manual.pdf')).toContain('Chapter 1 follows [1].');
  });

  test('compiles with plain latex and makeindex, run by hand', () => {
    const project = new Workspace({ ...SOURCES, 'Hardcopy/manual.tex': ROOT });
    project.mldoc('build', '--format', 'latex');
    const { status } = project.shell(`set -e; cd Hardcopy; latex manual
      makeindex -o manual.ind manual.idx; makeindex -o manual.nnd manual.ndx
      makeindex -o manual.rnd manual.rdx; latex manual`);
    expect(status).toBe(0);
    const log = project.read('Hardcopy/manual.log');
    expect(log).toMatch(
      /manual\.ind[^]*manual\.nnd[^]*manual\.rnd[^]*Output written on manual\.dvi/,
    );
    expect(log).not.toContain('undefined');
  });

  test("is kept where a source's file would go", () => {
    const project = new Workspace({ ...SOURCES, 'Hardcopy/intro.tex': ROOT });
    expect(project.mldoc('build', '--format', 'latex').stderr).toContain('[hand-written-tex]');
    expect(project.read('Hardcopy/intro.tex')).toBe(ROOT);
  });

  test('has its own bibliography made, runs no shell command, and hears of a dead \\ref', () => {
    const project = new Workspace({
      'refs.bib': '@misc{k, author = {The ML-Doc project}, title = {Notes}}',
      'Config.cfg': '',
      Makefile: 'book.ps: book.dvi\n',
      'Hardcopy/book.tex': rootFile(
        'Escape \\the\\pdfshellescape, \\cite{k}, \\ref{gone}\\bibliographystyle{plain}\\bibliography{../refs}',
      ),
    });
    const { status, stderr } = project.shell('cd Hardcopy && shell_escape=t run-latex book');
    expect(status).toBe(0);
    expect(stderr).toBe(
      'book.tex: warning: LaTeX finds no target for the reference `gone` [tex-undefined-reference]\n',
    );
    expect(textOf(project, 'Hardcopy/book.pdf')).toMatch(/Escape 0, \[1\].*project\. Notes/);
    expect(project.list('Hardcopy')).toEqual(['book.dvi', 'book.log', 'book.pdf', 'book.tex']);
  });

  test('with a mistake shows that line alone, and leaves the earlier PDF file', () => {
    const project = new Workspace({
      'Hardcopy/manual.tex': rootFile('Some \\emhp{words}.'),
      'Hardcopy/manual.pdf': 'earlier',
    });
    expect(project.run('run-latex', ['manual'])).toMatchObject({
      status: 1,
      stderr: [
        'Hardcopy/manual.tex:3:6: error: LaTeX failed: Undefined control sequence [tex-failed]',
        '    3 | Some \\emhp{words}.',
        '      |      ^^^^^',
        '  help: the whole log is in `Hardcopy/manual.log`\n',
      ].join('\n'),
    });
    expect(project.read('Hardcopy/manual.pdf')).toBe('earlier');
    expect(project.read('Hardcopy/manual.log')).toContain('Undefined control sequence');
  });

  test.each([
    [rootFile('\\input{gone}'), "3:1: error: LaTeX failed: File `gone.tex' not found"],
    [rootFile('x', '\\usepackage{nosuch}'), "LaTeX failed: File `nosuch.sty' not found"],
    ['\\documentclass{article}\\begin{document}x', 'the file has no \\end{document}'],
    ['\\documentclass{article}\\begin{document}\\end{document}', 'the book has no pages'],
  ])('%j is explained', (text, message) => {
    const { status, stderr } = new Workspace({ 'x.tex': text }).run('run-latex', ['x.tex']);
    expect(status).toBe(1);
    expect(stderr).toContain(message);
  });
});

describeWith(['shared', ...TEX], "the original manual page's root file", () => {
  test('compiles as written, with the three indexes', () => {
    const manualPage = fs.readFileSync(`${SHARED}/reference/ml-doc.1.txt`, 'utf8');
    const [root] = /\\documentclass\{mldoc-book\}.*?\\end\{document\}/s.exec(manualPage);
    const project = new Workspace({ ...SOURCES, 'Hardcopy/manual.tex': root });
    expect(project.mldoc('build', '--format', 'pdf').status).toBe(0);
    expect(faultsIn(project.read('Hardcopy/manual.log'))).toEqual([]);
    expect(textOf(project, 'Hardcopy/manual.pdf')).toMatch(INDEXES);
  });
});

describeWith(TEX, 'generated documents', () => {
  test('`-doc -index` compiles alone in its subfolder, with its indexes', () => {
    const project = new Workspace(SOURCES);
    project.mldoc('build', '--format', 'latex');
    expectQuiet(
      project.run('proof-latex', ['-doc', '-index', '-dir', 'Alone', 'ML-Doc/lib/stack.mldoc']),
    );
    expect(project.shell('cd Alone/lib && pdflatex -interaction=batchmode stack').status).toBe(0);
    project.remove('Alone/lib/stack.pdf', 'Alone/lib/stack.log');
    expectQuiet(project.run('run-latex', ['Alone/lib/stack']));
    expect(textOf(project, 'Alone/lib/stack.pdf')).toMatch(/takes the top.*SML Identifier Index/);
  });

  test('a source named `manual` and pages that compile alone still make one book', () => {
    const project = new Workspace({
      'ML-Doc/manual.mldoc': SOURCES['ML-Doc/intro.mldoc'],
      'ML-Doc/lib/stack.mldoc': SOURCES['ML-Doc/lib/stack.mldoc'],
      'Config.cfg': 'Standalone TRUE Title "Piles"',
    });
    expect(project.mldoc('build', '--format', 'pdf').status).toBe(0);
    expect(project.read('Hardcopy/manual-root.tex')).toContain('\\input{manual}');
    expect(textOf(project, 'Hardcopy/manual.pdf')).toMatch(/^Piles.*takes the top.*General Index/);
  });
});

describeWith(TEX, 'a signal during typesetting', () => {
  test.each(['SIGTERM', 'SIGINT'] as const)('%s leaves no TeX and no folder', async (signal) => {
    const project = new Workspace({
      'x.tex': '\\documentclass{article}\\begin{document}\\def\\spin{\\spin}\\spin',
      'tmp/.keep': '',
      'bin/pdflatex':
        '#!/bin/sh\necho $$ >pid.new; mv pid.new pid; PATH=${PATH#*:} exec pdflatex "$@"',
    });
    fs.chmodSync(project.path('bin/pdflatex'), 0o755);
    const PATH = `${project.path('bin')}:${process.env.PATH}`;
    const child = spawn(`${BIN}/run-latex`, ['x.tex'], {
      cwd: project.root,
      env: { ...process.env, PATH, TMPDIR: project.path('tmp') },
    });
    while (!project.exists('pid') && child.exitCode === null) await setTimeout(20);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(() => process.kill(Number(project.read('pid')), 0)).toThrow('ESRCH');
    expect(fs.readdirSync(project.path('tmp'))).toEqual(['.keep']);
  });
});

describe('with no TeX installed', () => {
  const build = (files, ...args) => {
    const project = new Workspace(files);
    fs.mkdirSync(project.path('bin'));
    fs.symlinkSync(process.execPath, project.path('bin/node'));
    const script = `mldoc=$(command -v mldoc); PATH=$PWD/bin; "$mldoc" build --format pdf "$@"`;
    return { project, ...project.run('sh', ['-c', script, 'sh', ...args]) };
  };

  test('the message says what to install, and the LaTeX is there', () => {
    const { project, status, stderr } = build(SOURCES);
    expect(status).toBe(1);
    expect(stderr).toContain('`pdflatex` is not installed [missing-tex]');
    expect(stderr).toContain('apt install texlive-latex-recommended');
    expect(project.read('Hardcopy/manual.tex')).toContain('\\input{intro}');
  });

  test('a front page marked !tex still gives the root file its title and its order', () => {
    const { project } = build(
      {
        'ML-Doc/front.mldoc': page('Greek', '<INCLFILE FILE="zeta"><INCLFILE FILE="eta">'),
        'ML-Doc/zeta.mldoc': page('Zeta', section('Zeta', 'Sixth.')),
        'ML-Doc/eta.mldoc': page('Eta', section('Eta', 'Seventh.')),
        list: 'ML-Doc/front.mldoc !tex\nML-Doc/eta.mldoc\nML-Doc/zeta.mldoc\n',
      },
      ...['--files', 'list'],
    );
    expect(project.read('Hardcopy/manual.tex')).toMatch(
      /\\title\{Greek\}[^]*\\mldPrefaces\n\\input\{zeta\}\n\\input\{eta\}\n/,
    );
  });
});

test.each([
  ['Part', 'part', 'chapter'],
  ['Chapter', 'chapter', 'section'],
  ['Section', 'section', 'subsection'],
])('TopLevelSection %s carries on into an included page', (level, outer, inner) => {
  const project = new Workspace({
    ...SOURCES,
    'Config.cfg': `Proof-LaTeX { TopLevelSection "${level}" }`,
  });
  project.mldoc('build', '--format', 'latex,proof');
  expect(project.read('Proof/intro.tex')).toContain(`\n\\${outer}{Getting started}`);
  expect(project.read('Proof/lib/stack.tex')).toMatch(new RegExp(`^\\\\${inner}[[{]`, 'm'));
  expect(project.read('Hardcopy/intro.tex')).toContain('\n\\chapter{Getting started}');
});
