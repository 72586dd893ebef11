import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import {
  expectSameAsBuild,
  MAKES,
  runMake,
  section,
  smallProject,
  structure,
  writeMakefile,
} from './support';

const ALL = ['fifo', 'heap', 'top'];
const WHOLE_BUILD = { 'extract-info': ALL, 'merge-info': [], 'html-gen': ALL, 'html-index': [] };

for (const program of MAKES) {
  describeWith([program], `${program} with the generated Makefile`, () => {
    let project: Workspace;
    const make = (...args: string[]) => runMake(project, program, ...args);
    const remake = (...args: string[]) => {
      const { status, stderr, ran } = make(...args);
      expect({ status, errors: stderr.match(/error.*/gi) }).toEqual({ status: 0, errors: null });
      return ran;
    };
    const start = (more = {}) => {
      project = smallProject(more);
      writeMakefile(project);
    };
    const edit = (name: string, old: string, now: string) =>
      project.write(name, project.read(name).replace(old, now));

    test.each([[[]], [['-j4']]])('builds what mldoc build does, then rests (%j)', (flags) => {
      start();
      expect(remake(...flags)).toEqual(WHOLE_BUILD);
      expectSameAsBuild(project);
      // BSD make's -q counts a rule with an empty recipe as work.
      if (program === 'make') expect(make('-q', 'HTML/top.html').status).toBe(0);
      expect(make(...flags, 'MLDOC_BIN=/nowhere')).toMatchObject({ status: 0, stderr: '' });
    });

    test('rebuilds one page for new text, and the others too for a new name', () => {
      start();
      remake();
      edit('ML-Doc/Util/fifo.mldoc', 'does it', 'does it well');
      expect(remake()).toEqual({ ...WHOLE_BUILD, 'extract-info': ['fifo'], 'html-gen': ['fifo'] });
      edit('ML-Doc/Util/fifo.mldoc', 'put', 'add');
      expect(remake()).toEqual({ ...WHOLE_BUILD, 'extract-info': ['fifo'] });
      expectSameAsBuild(project);
    });

    test('rebuilds what a template, an entity or a setting affects', () => {
      start();
      remake();
      edit('page.template', 'page', 'leaf');
      expect(remake()).toEqual({ 'html-gen': ALL });
      edit('toc.template', 'toc', 'contents');
      expect(remake()).toEqual({ 'html-index': [] });
      edit('more.sgml', 'Tiny', 'Huge');
      remake();
      expect(project.read('HTML/top.html')).toContain('Huge has');

      project.write('other.template', '<BODY>first &body;');
      edit('templates.cfg', 'page.template', 'other.template');
      remake();
      edit('other.template', 'first', 'second');
      expect(remake()).toEqual({ 'html-gen': ALL });
      expectSameAsBuild(project);
    });

    test("follows a source's own entity file, a figure, and settings that appear", () => {
      const svg = (size: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${size}"/>`;
      const subset = '[<!ENTITY part SYSTEM "part.txt"><!ENTITY FIG SDATA "fig.svg">]';
      const figure = '<FLOAT LABEL=f><CAPTION>F<FIGURE FILE=FIG></FLOAT>';
      project = new Workspace({
        'ML-Doc/a.mldoc': section('A', '&part;', figure).replace('SYSTEM', `SYSTEM ${subset}`),
        'ML-Doc/part.txt': 'one',
        'fig.svg': svg(1),
      });
      writeMakefile(project);
      remake();
      project.write('ML-Doc/part.txt', 'two');
      remake();
      project.write('fig.svg', svg(2));
      expect(remake()).toEqual({ 'html-gen': ['a'] });
      expectSameAsBuild(project);
      project.write('Config.cfg', 'HTML { BaseURL "https://example.org/a/" }');
      expect(remake()).toHaveProperty('html-gen');
      expectSameAsBuild(project);
    });

    test('makes a single file, and brings back any that is deleted', () => {
      start();
      expect(remake('Info/Util/fifo.info')).toEqual({ 'extract-info': ALL });
      remake('HTML/Util/fifo.html');
      const built = project.snapshot('HTML', 'Info');
      project.remove('HTML/Util/fifo.html');
      expect(remake('HTML/Util/fifo.html')).toEqual({ 'html-gen': ['fifo'] });
      for (const name of [
        'Info/top.info',
        'Info/HTML.info',
        'HTML/toc.html',
        'HTML/mldoc.css',
        'HTML',
      ]) {
        project.remove(name);
        remake();
        expect(project.snapshot('HTML', 'Info')).toEqual(built);
      }
    });

    test('builds the rest despite an error, shows it once, fails, and tries again', () => {
      start({ 'ML-Doc/Util/heap.mldoc': structure('Heap', 'least', '<NOPE>') });
      const first = make();
      expect(first.status).not.toBe(0);
      expect(first.stderr.match(/heap\.mldoc:\d+:\d+: error/g)).toHaveLength(1);
      expect(project.list('HTML')).toEqual(expect.arrayContaining(['Util/fifo.html', 'toc.html']));

      const second = make('-j4');
      expect(second.status).not.toBe(0);
      expect(second.ran['extract-info']).toEqual(['heap']);
      expect(second.ran).not.toHaveProperty('html-gen');

      edit('ML-Doc/Util/heap.mldoc', '<NOPE>', 'Mended.');
      remake();
      expectSameAsBuild(project);
    });

    test('keeps failing while a template is missing or a name is declared twice', () => {
      start();
      remake();
      const template = project.read('page.template');
      project.remove('page.template');
      expect([make().status, make().status]).not.toContain(0);
      project.write('page.template', template);
      remake();
      edit('ML-Doc/Util/heap.mldoc', 'STRID="Heap"', 'STRID="Fifo"');
      expect([make().status, make().status]).not.toContain(0);
    });

    test('retries a step whose command could not be run', () => {
      start();
      expect(make('HTML_GEN=/nowhere/html-gen').status).not.toBe(0);
      expect(remake()['html-gen']).toEqual(ALL);
    });

    test('is not misled by an mldoc build between two runs', () => {
      start();
      remake();
      edit('ML-Doc/Util/fifo.mldoc', 'put', 'add');
      project.mldoc('build');
      edit('ML-Doc/Util/fifo.mldoc', 'add', 'put');
      remake();
      expectSameAsBuild(project);
    });

    test('extracts the stale signatures, and those that are gone', () => {
      start();
      expect(remake('Sigs')).toEqual({ 'extract-sig': ALL });
      edit('ML-Doc/Util/fifo.mldoc', 'put', 'add');
      expect(remake('Sigs')).toEqual({ 'extract-sig': ['fifo'] });
      project.remove('Sigs/Util/heap.sml');
      remake('Sigs');
      expect(project.list('Sigs')).toEqual(['Util/fifo.sml', 'Util/heap.sml']);
      expect(remake('Sigs')).toEqual({});
    });

    test('cleans what was generated, and nothing else', () => {
      start({
        'HTML/notes.html': 'mine',
        'HTML/Util/logo.png': 'mine',
        'Info/other.info': 'mine',
        'Hardcopy/manual.tex': '\\documentclass{mldoc-book}',
        'Proof/notes.pdf': 'mine',
      });
      project.write('ML-Doc/old.mldoc', section('Old'));
      writeMakefile(project);
      remake('-j4', 'HTML', 'Hardcopy', 'Proof');
      project.remove('ML-Doc/old.mldoc');
      writeMakefile(project);

      remake('clean-proof');
      expect([project.list('Proof'), project.exists('Hardcopy/top.tex')]).toEqual([
        ['notes.pdf'],
        true,
      ]);
      remake('-j4', 'clean');
      expect(Object.keys(project.snapshot('HTML', 'Info', 'Hardcopy'))).toEqual([
        'HTML/Util/logo.png',
        'HTML/notes.html',
        'Info/other.info',
        'Hardcopy/manual.tex',
      ]);
      expect(remake()).toEqual(WHOLE_BUILD);
    });
  });
}
