import fs from 'node:fs';
import { page, structure } from '../project/support';
import { Workspace } from '../support/workspace';
import { CACHE, expectAsClean, pagesRedone, replace } from './support';

const DEAD = '<VALREF STRID="B"/gone/';

function built(files: Record<string, string> = {}, ...args: string[]) {
  const project = new Workspace({
    'ML-Doc/index.mldoc': page(
      'Top',
      'Text.',
      '<INCLFILE FILE="a"><INCLFILE FILE="b"><INCLFILE FILE="c">',
    ),
    'ML-Doc/a.mldoc': structure('A', `is not ${DEAD}.`),
    'ML-Doc/b.mldoc': structure('B'),
    'ML-Doc/c.mldoc': page('C', 'First.'),
    ...files,
  });
  expect(project.mldoc('build', ...args).status).toBe(0);
  return project;
}

function library() {
  const module = (name: string) =>
    `(** The ${name}. *)\nstructure ${name} = struct\n  (** Is one. *)\n  val x = 1\nend\n`;
  const project = new Workspace({ 'a.sml': module('A'), 'b.sml': module('B') });
  expect(project.mldoc('build').status).toBe(0);
  return { project, module };
}

describe('what is done again', () => {
  test('nothing, if nothing has changed', () => {
    expect(pagesRedone(built())).toEqual([]);
    expect(pagesRedone(library().project)).toEqual([]);
  });

  test("one page, after an edit to a member's description", () => {
    const project = built();
    replace(project, 'ML-Doc/b.mldoc', 'does it', 'does more');
    expect(pagesRedone(project)).toEqual(['b']);
  });

  test('the pages that show a summary, after an edit to it', () => {
    const project = built();
    replace(project, 'ML-Doc/c.mldoc', 'First', 'Second');
    expect(pagesRedone(project)).toEqual(['c', 'index']);
    expect(project.read('HTML/index.html')).toContain('Second');
  });

  test("a module's page and its code, after an edit to a comment", () => {
    const { project } = library();
    replace(project, 'b.sml', 'Is one', 'Is a unit');
    expect(pagesRedone(project).filter((name) => name !== 'index')).toEqual([
      'b',
      expect.stringContaining('b.sml'),
    ]);
  });

  test("the pages that copy a signature's comment, and none for another's hidden code", () => {
    const sealed = (name: string) => `structure ${name} :> S = struct\n  val x = 1\nend\n`;
    const project = new Workspace({
      's.sig': 'signature S = sig\n  (** Is one. *)\n  val x : int\nend\n',
      'a.sml': sealed('A'),
      'b.sml': sealed('B'),
      'c.sml': 'structure C = struct end\n',
    });
    project.mldoc('build');
    const pages = () => pagesRedone(project).filter((name) => !/^(index|source)/.test(name));
    replace(project, 's.sig', 'Is one', 'Is a unit');
    expect(pages()).toEqual(['a', 'b', 's']);
    replace(project, 'a.sml', 'val x = 1', 'val x =\n    2 - 1');
    expect(pages()).toEqual(['a']);
  });
});

describe('a build is as a clean one after a change to', () => {
  test.each([
    ['a setting', 'Config.cfg', /PreWid +72/, 'PreWid 30'],
    ['an entity', 'Entities.sgml', 'Figures/queue.svg', 'Figures/none.svg'],
    ['a figure', 'Figures/queue.svg', '</svg>', '<g/></svg>'],
    ["another manual's info file", 'External/check.info', /^[^]*$/, ''],
    ['the bibliography', 'references.bib', /Okasaki/g, 'Other'],
  ])('%s', (_, file, old, text) => {
    const project = Workspace.example();
    const before = expectAsClean(project);
    // What a page that stays has looked at must outlast a build that skips it.
    replace(project, 'ML-Doc/collections/top-level.mldoc', /$/, '\n');
    project.mldoc('build');
    replace(project, file, old, text);
    expect(expectAsClean(project)).not.toEqual(before);
  });

  test('a template, or the date that it shows', () => {
    const project = built({
      'Config.cfg': 'HTML { Template "page.html" }',
      'page.html':
        '<html><head><title>&title;</title></head><body>&today.year; &body;</body></html>',
    });
    replace(project, 'page.html', '<body>', '<body>Year');
    expect(expectAsClean(project).files['HTML/b.html']).toContain('Year');
    const later = expectAsClean(project, [], { SOURCE_DATE_EPOCH: '4102444800' });
    expect(later.files['HTML/b.html']).toContain('2100');
  });

  test('a source, which keeps its size and its time', () => {
    const project = built();
    const file = project.path('ML-Doc/b.mldoc');
    fs.utimesSync(file, 1e9, 1e9);
    project.mldoc('build');
    replace(project, 'ML-Doc/b.mldoc', 'does it', 'does so');
    fs.utimesSync(file, 1e9, 1e9);
    expect(expectAsClean(project).files['HTML/b.html']).toContain('does so');
  });

  test('the flags', () => {
    const project = built();
    expect(expectAsClean(project, ['--version-label', '9.9']).files['HTML/b.html']).toContain(
      '9.9',
    );
    expect(expectAsClean(project, ['--strict']).status).toBe(1);
    expect(expectAsClean(project, ['--strict']).status).toBe(1);
  });

  test('the page that brings a file with no page of its own', () => {
    const user = (name: string) => `structure ${name} : S = struct open Util val y = 1 end\n`;
    const project = new Workspace({
      'lib.mlb': 's.sig local util.sml in a.sml b.sml end',
      's.sig': 'signature S = sig val x : int end\n',
      'util.sml': 'structure Util = struct val x = 1 end\n',
      'a.sml': user('A'),
      'b.sml': user('B'),
    });
    project.mldoc('build');
    replace(project, 'a.sml', 'val y', 'val x');
    expect(Object.keys(expectAsClean(project).files)).toContain('_mldoc/HTML/source/util.sml.html');
  });

  test("a library's folder", () => {
    const { project, module } = library();
    project.write('more/c.sml', module('C'));
    expect(Object.keys(expectAsClean(project).files)).toContain('_mldoc/HTML/c.html');
    project.write('README.md', '# Letters\n\nAll about them.\n');
    expect(expectAsClean(project).files['_mldoc/HTML/index.html']).toContain('All about them');
  });

  test.each([
    'HTML/b.html',
    'HTML/toc.html',
    'HTML/mldoc.css',
    'Info/b.info',
    '.mldoc-state/build-record',
  ])('an output: %s is deleted', (file) => {
    const project = built();
    project.remove(file);
    expectAsClean(project);
    expect(project.exists(file)).toBe(true);
  });

  test('the page that first needed the bibliography', () => {
    const citing = (title: string) => page(title, 'See <CITE KEY="k">.');
    const project = built({
      'Config.cfg': 'Bibliography "r.bib"',
      'r.bib': '@book{k, title = {T}}\n@book{k, title = {U}}\n',
      'ML-Doc/b.mldoc': citing('B'),
      'ML-Doc/c.mldoc': citing('C'),
    });
    project.write('ML-Doc/b.mldoc', page('B'));
    expect(expectAsClean(project).stderr).toContain('r.bib');
  });
});

test('an edited output is saved and made again, which is said once', () => {
  const project = built();
  const made = project.read('HTML/b.html');
  project.write('HTML/b.html', made.replace('does it', 'does so'));
  expect(project.mldoc('build').stderr).toContain('HTML/b.html');
  expect(project.read('HTML/b.html')).toBe(made);
  expect(project.mldoc('build').stderr).not.toContain('HTML/b.html');
});

test('the warnings of pages that are skipped are printed all the same', () => {
  const project = built();
  expect(expectAsClean(project).stderr).toContain(DEAD);
  replace(project, 'ML-Doc/b.mldoc', 'does it', `is not ${DEAD}`);
  expect(expectAsClean(project).stderr).toMatch(/a\.mldoc[^]*b\.mldoc/);
});

test('a format that gathers from every page misses none', () => {
  const args = ['--format', 'html,json,man'];
  const project = built({}, ...args);
  replace(project, 'ML-Doc/b.mldoc', 'does it', 'does more');
  expect(expectAsClean(project, args).files['JSON/manual.json']).toContain('does more');
});

test.each([
  ['empty', () => ''],
  ['cut short', (text: string) => text.slice(0, -100)],
  ['altered', (text: string) => text.replace('"built":4', '"built":5')],
  ['from another ML-Doc', (text: string) => `x${text}`],
])('a cache that is %s means a full build', (_, damage) => {
  const project = built();
  project.write(CACHE, damage(project.read(CACHE)));
  expect(pagesRedone(project)).toEqual(['a', 'b', 'c', 'index']);
  expectAsClean(project);
});

test('`mldoc clean` takes the cache too', () => {
  const project = built();
  project.mldoc('clean');
  expect(project.exists('.mldoc-state')).toBe(false);
});
