import { describeWith } from '../support/requirements';
import { runMake, section, smallProject, writeMakefile } from './support';

const LIST = 'ML-Doc/top.mldoc\nML-Doc/Util/fifo.mldoc\nML-Doc/Util/heap.mldoc\n';

describe('mk-mldoc-makefile', () => {
  test('takes the same sources from standard input, a list or its arguments, in any order', () => {
    const project = smallProject({
      list: '# All of it\r\n\r\n./ML-Doc/Util/heap.mldoc\r\nML-Doc/top.mldoc\r\nML-Doc/Util/fifo.mldoc',
    });
    project.run('mk-mldoc-makefile', [], { input: LIST });
    project.run('mk-mldoc-makefile', ['-o', 'from-list', 'list']);
    project.run('mk-mldoc-makefile', ['-o', 'from-arguments', ...LIST.trim().split('\n')]);
    expect(project.read('Makefile')).toContain('ML-Doc/Util/fifo.mldoc');
    expect(project.read('from-list')).toBe(project.read('Makefile'));
    expect(project.read('from-arguments')).toBe(project.read('Makefile'));
  });

  test.each([
    ['a missing source', [], `${LIST}ML-Doc/tpo.mldoc`, /^<stdin>:4:1: error: .*tpo/],
    ['an empty list', [], '', /error: .*\[no-sources\]/],
    ['a line end in a name', ['ML-Doc/a\nb.mldoc'], '', /a control character/],
    ['a backslash in a folder', ['-html', 'a\\b'], LIST, /a backslash/],
  ])('refuses %s, and keeps the earlier Makefile', (_, args, input, message) => {
    const project = smallProject({ Makefile: 'earlier', 'ML-Doc/a\nb.mldoc': section('Odd') });
    const { status, stderr } = project.run('mk-mldoc-makefile', args, { input });
    expect(stderr).toMatch(message);
    expect([status, project.read('Makefile')]).toEqual([1, 'earlier']);
  });
});

describeWith(['make'], 'the options of mk-mldoc-makefile', () => {
  test('folders come from the flags, then the settings, and make can override them', () => {
    const project = smallProject({
      'other.cfg': 'HTML { OutDir "site/en" } LaTeX-Gen { OutDir "ignored" }',
    });
    const flags = '-config other.cfg -info out/i -latex out/l -proof out/p -sigs out/s';
    writeMakefile(project, ...flags.split(' '));
    expect(project.run('make', ['HTML', 'Hardcopy', 'Proof', 'Sigs']).status).toBe(0);
    expect(project.list()).toEqual(
      expect.arrayContaining(
        ['site/en/toc.html', 'site/en/Util/fifo.html', 'out/i/HTML.info', 'out/i/top.info'].concat([
          'out/l/top.tex',
          'out/p/top.tex',
          'out/s/Util/fifo.sml',
        ]),
      ),
    );
    expect(['HTML', 'Info', 'ignored'].filter((name) => project.exists(name))).toEqual([]);
    expect(project.run('make', ['HTML_DIR=mirror']).status).toBe(0);
    expect(project.list('mirror')).toEqual(project.list('site/en'));
  });

  test('!html and !tex leave a source out of that edition, as mldoc build does', () => {
    const list = LIST.replace('fifo.mldoc', '$& !html').replace('heap.mldoc', '$&\t!tex');
    const [project, twin] = [smallProject({ list }), smallProject({ list })];
    project.run('mk-mldoc-makefile', ['list']);
    expect(project.run('make').status).toBe(0);
    twin.mldoc('build', '--files', 'list');
    expect(project.snapshot('HTML', 'Info')).toEqual(twin.snapshot('HTML', 'Info'));
    expect(project.list('HTML/Util')).toEqual(['heap.html']);
    expect(project.run('make', ['Hardcopy']).status).toBe(0);
    expect(project.list('Hardcopy/Util')).toEqual(['fifo.tex']);
  });

  test('-template names one more input of the pages', () => {
    const project = smallProject({ extra: '1' });
    writeMakefile(project, '-template', 'extra');
    runMake(project, 'make');
    project.write('extra', '2');
    expect(Object.keys(runMake(project, 'make').ran)).toEqual(['html-gen']);
  });
});

describeWith(['make', 'pdflatex', 'pdftotext'], '-root', () => {
  const root = (words: string) => `\\documentclass{mldoc-book}
\\mldMakeTopicIndex\\mldMakeIdIndex\\mldMakeRaisesIndex
\\begin{document}\n${words}\n\\input{top}
\\mldPrintTopicIndex\\mldPrintIdIndex\\mldPrintRaisesIndex\n\\end{document}\n`;

  test('typesets a hand-written root file with its indexes, follows it, and never cleans it', () => {
    const project = smallProject({ 'Hardcopy/book.tex': root('Foreword') });
    const text = () => project.run('pdftotext', ['Hardcopy/book.pdf', '-']).stdout;
    writeMakefile(project, '-root', 'book');
    expect(runMake(project, 'make', 'Hardcopy').status).toBe(0);
    expect(text()).toMatch(/Foreword[^]*index[^]*least/i);
    expect(runMake(project, 'make', 'Hardcopy').ran).toEqual({});

    project.write('Hardcopy/book.tex', root('Preamble'));
    expect(runMake(project, 'make', 'Hardcopy/book.pdf').ran).toEqual({ 'run-latex': [] });
    expect(text()).toContain('Preamble');
    expect(project.run('make', ['clean']).status).toBe(0);
    expect(project.list('Hardcopy')).toEqual(['book.tex']);
  });

  test('generates a root file where there is none', () => {
    const project = smallProject();
    writeMakefile(project, '-root', 'book');
    expect(runMake(project, 'make', 'Proof').status).toBe(0);
    expect(project.run('pdftotext', ['Proof/book.pdf', '-']).stdout).toContain('least');
    expect(runMake(project, 'make', 'Proof').ran).toEqual({});
    expect(project.run('make', ['clean']).status).toBe(0);
    expect(project.exists('Proof')).toBe(false);
  });
});
