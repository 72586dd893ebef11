import fs from 'node:fs';
import path from 'node:path';
import { SETTING_NAMES, TOOLS } from '../../src/project/settings/schema';
import { ROOT } from '../support/requirements';
import { codes, open } from './support';

function read(config: string, files = {}) {
  const { project, messages, workspace } = open({ 'Config.cfg': config, ...files });
  expect(messages).toEqual([]);
  return { project, at: (name) => workspace.path(name) };
}

test('with no settings, each tool has its defaults', () => {
  const { project, workspace } = open({});
  expect(project.settings('HTML-Gen')).toMatchObject({
    outDir: workspace.path('HTML'),
    masterInfoFile: workspace.path('Info/HTML.info'),
    ...{ preWid: 60, numColumns: 3, depth: 3, relativeLinks: false, template: undefined },
  });
  expect(project.settings('Proof-LaTeX')).toMatchObject({
    outDir: workspace.path('Proof'),
    masterInfoFile: workspace.path('Info/LaTeX.info'),
  });
});

test("a tool's group beats HTML, which beats the top level for the HTML tools alone", () => {
  const { project } = read('HTML-Gen { PreWid 1 } HTML { PreWid 2 } PreWid 3');
  const tools = ['HTML-Gen', 'HTML-TOC', 'LaTeX-Gen'];
  expect(tools.map((tool) => project.settings(tool).preWid)).toEqual([1, 2, 3]);
});

test('MasterInfoFile, OutDir and OutFile count only in a group', () => {
  const { project, at } = read('MasterInfoFile "M" OutDir "D" OutFile "F" HTML { OutDir "site" }');
  expect(project.settings('LaTeX-Gen')).toMatchObject({
    masterInfoFile: at('Info/LaTeX.info'),
    outDir: at('Hardcopy'),
    outFile: undefined,
  });
  expect(project.settings('HTML-TOC').outDir).toBe(at('site'));
});

test('the contents and the indexes go where the pages do, unless they have a folder of their own', () => {
  const { project } = read('HTML-Gen { OutDir "site" } HTML-TOC { OutDir "toc" }');
  expect(project.settings('HTML-Index').outDir).toBe(`${project.root}/site`);
  expect(project.settings('HTML-TOC').outDir).toBe(`${project.root}/toc`);
});

test('every form of value', () => {
  const { project, at } = read(String.raw`
    PreWid 0x46 Depth "2" Standalone TRUE TopLevelSection Part # a comment with "a quote
    Title "a\tb\"\\\065\u03bb\^A#\
       \z"
    Bibliography ["a.bib", "b.bib"] Tools { SGMLS "/bin/false" }`);
  expect(project.settings('LaTeX-Gen')).toMatchObject({
    ...{ preWid: 70, depth: 2, standalone: true, topLevelSection: 'part' },
    title: 'a\tb"\\Aλ\x01#z',
    bibliographies: [{ file: at('a.bib') }, { file: at('b.bib') }],
  });
});

test('included settings are overridden by later ones, and name files beside themselves', () => {
  const { project, at } = read('include "common/a.cfg" HTML { Depth 5 include "common/b.cfg" }', {
    'common/a.cfg': 'HTML { Depth 1 Template "t.html" } include "b.cfg"',
    'common/b.cfg': 'PreWid 44',
    'common/t.html': '',
  });
  expect(project.settings('HTML-Gen')).toMatchObject({
    ...{ depth: 5, preWid: 44 },
    template: { file: at('common/t.html') },
  });
});

test("a catalog on another machine falls back on the project's", () => {
  const { project, at } = read('Catalog "/Users/nobody/CATALOG"', { CATALOG: '' });
  expect(project.catalog).toBe(at('CATALOG'));
});

test.each([
  ['example.org/Basis', 'http://example.org/Basis/'],
  ['example.org:8080/Basis/', 'http://example.org:8080/Basis/'],
  ['https://example.org', 'https://example.org/'],
  ['../basis', '../basis/'],
  ['/basis', '/basis/'],
])('the external BaseURL %s is %s', (written, baseUrl) => {
  const { project } = read(`Other { InfoFile "x" BaseURL "${written}" } HTML { BaseURL "own" }`);
  expect(project.externals()).toMatchObject([{ name: 'Other', baseUrl }]);
});

test('groups nest 256 deep and no deeper', () => {
  const nested = (depth) =>
    open({ 'Config.cfg': 'A {'.repeat(depth) + '}'.repeat(depth) }).messages;
  expect(codes(nested(256))).not.toContain('settings-too-deep');
  expect(codes(nested(257))).toEqual(['settings-too-deep']);
  expect(codes(open({ 'Config.cfg': `A ${'['.repeat(100_000)}` }).messages)).toEqual([
    'settings-too-deep',
  ]);
});

test('inclusions that double at each step are refused', () => {
  const step = (n) => [`${n}.cfg`, n < 40 ? `include "${n + 1}.cfg"\n`.repeat(2) : ''];
  const files = Object.fromEntries(Array.from({ length: 41 }, (_, n) => step(n)));
  const { messages } = open({ ...files, 'Config.cfg': 'include "0.cfg"' });
  expect(codes(messages)).toEqual(['settings-too-large']);
});

test('docs/settings.md names every setting and group, and its example is valid', () => {
  const text = fs.readFileSync(path.join(ROOT, 'docs/settings.md'), 'utf8');
  const names = [...SETTING_NAMES, ...Object.keys(TOOLS)];
  expect(names.filter((name) => !new RegExp(`[\` ]${name}[\` ]`).test(text))).toEqual([]);
  expect(read(text.split('```')[1]).project.settings('HTML-Gen').preWid).toBe(70);
});
