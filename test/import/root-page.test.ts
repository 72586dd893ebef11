import { importedProject } from '../../src/build/new-project';
import { readSml } from '../../src/read/sml/read-sml';
import { Workspace } from '../support/workspace';
import { flat } from './support';

const SML = 'signature S = sig end structure Zed : S = X structure Ace : S = X';

function rootPage(files: Record<string, string>, source = 'ropes/src') {
  const workspace = new Workspace({ 'ropes/src/s.sml': SML, ...files });
  const sources = [workspace.path(source)];
  const imported = readSml(sources, () => {});
  return flat(new Map(importedProject(sources, imported).pages).get('index')!);
}

test('names the library, and lists the structures that have no page', () => {
  const page = rootPage({});
  expect(page).toMatch(/<TITLE>ropes<\/TITLE> <INCLFILE FILE="s">/);
  expect(page).toContain('<TR><TD><STRREF/Ace/<TD><SIGREF/S/<TR><TD><STRREF/Zed/<TD><SIGREF/S/');
});

test.each([
  [
    '# ropes [![CI](a.svg)](b)\nIt is for `Zed`.\n\nIt is small.\n## Use\nRun it.',
    '<PP>It is for <STRREF/Zed/.<PP>It is small.',
  ],
  [
    'Ropes\n=====\n\nCopyright 2020 A Lab\n\nIt is small.\n\nTo build it:\n\n    make',
    '<PP>It is small.',
  ],
  ['# ropes\n\n    make', undefined],
])('opens as the README %j does', (readme, overview) => {
  const page = rootPage({ 'ropes/README.md': readme });
  expect(/Overview<\/HEAD>(.*?)<\/SECTION>/.exec(page)?.[1]).toBe(overview);
});

test.each([
  ['ropes', 'ropes', true],
  ['ropes/r.mlb', 'ropes', true],
  ['knots', 'knots', false],
])('finds the smlpkg package of %s', (source, title, isOwn) => {
  const owner = 'clone/lib/example.org/lab';
  const files = {
    'clone/README.md': 'It is small.',
    'clone/sml.pkg': 'package example.org/lab/ropes\n',
    [`${owner}/ropes/r.mlb`]: 's.sml',
    [`${owner}/ropes/s.sml`]: SML,
    [`${owner}/knots/s.sml`]: SML,
  };
  const page = rootPage(files, `${owner}/${source}`);
  expect(page).toContain(`<TITLE>${title}</TITLE>`);
  expect(page.includes('It is small.')).toBe(isOwn);
});

test('takes no README for one SML file', () => {
  expect(rootPage({ 'ropes/src/README': 'It is small.' }, 'ropes/src/s.sml')).not.toContain(
    'small',
  );
});
