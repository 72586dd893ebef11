import path from 'node:path';
import { findLibrary, readPackage } from '../../src/read/sml/sources/find-library';
import { Workspace } from '../support/workspace';
import { printProblem, structures } from './support';

function find(files: Record<string, string>) {
  const { root } = new Workspace(files);
  const found = findLibrary(root, (problem) => {
    throw new Error(problem.message);
  });
  const name = (file: string) => path.relative(root, file) || '.';
  const others = found?.alternatives.map(({ file, reason }) => `, ${reason} ${name(file)}`);
  return found && `${found.reason}: ${found.sources.map(name).join(' ')}${others?.join('')}`;
}

const SML = structures('A B C D E');

test.each([
  [{}, 'sml-files: .'],
  [{ 'test/t.mlb': '../a.sml' }, 'sml-files: ., aside test/t.mlb'],
  [{ 'all.mlb': 'part.mlb b.sml', 'part.mlb': 'a.sml' }, 'build-files: all.mlb'],
  [{ 'x.mlb': 'a.sml', 'run-tests.mlb': 'x.mlb b.sml' }, 'build-files: x.mlb, aside run-tests.mlb'],
  [{ 'x.mlb': 'a.sml b.sml c.sml', 'y.mlb': 'a.sml b.sml d.sml' }, 'build-files: x.mlb y.mlb'],
  [
    { 'x.mlb': 'a.sml b.sml c.sml', 'sources.cm': 'Group is a.sml b.sml d.sml e.sml' },
    'build-files: x.mlb, twin sources.cm',
  ],
  [{ 'x.mlb': 'a.sml', 'x.cm': 'Group is a.sml b.sml c.sml' }, 'build-files: x.cm, twin x.mlb'],
  [
    { 'x.mlkit.mlb': 'a.sml b.sml', 'x.mlton.mlb': 'a.sml c.sml' },
    'build-files: x.mlton.mlb, twin x.mlkit.mlb',
  ],
  [
    { 'x.mlb': 'c/mlton.mlb', 'c/mlton.mlb': '../a.sml', 'c/mpl.mlb': '../b.sml' },
    'build-files: x.mlb, twin c/mpl.mlb',
  ],
  [{ 'x.mlb': 'y.mlb a.sml', 'y.mlb': 'x.mlb' }, 'build-files: x.mlb'],
  [
    { 'x.mlb': 'a.sml', 'y.mlb': 'b.sml', 'millet.toml': 'workspace.root = "y.*"' },
    'millet.toml: y.mlb',
  ],
  [{ 'x.mlb': 'a.sml', 'millet.toml': 'version = 1' }, 'build-files: x.mlb'],
])('%j', (files, expected) => {
  expect(find({ ...SML, ...files })).toBe(expected);
});

test('a folder with no SML has no library', () => {
  expect(find({ 'README.md': '' })).toBeUndefined();
});

test('a package is its own folder, without what it requires', () => {
  const files = {
    'lib/example.org/me/own/own.mlb': '../dep/dep.mlb a.sml',
    'lib/example.org/me/own/a.sml': '',
    'lib/example.org/me/dep/dep.mlb': 'b.sml',
    'lib/example.org/me/dep/b.sml': '',
  };
  expect(find({ ...files, 'sml.pkg': 'package example.org/me/own' })).toBe(
    'sml.pkg: lib/example.org/me/own/own.mlb',
  );
  expect(find({ ...files, ...SML, 'sml.pkg': 'require {}', 'app.mlb': 'a.sml' })).toBe(
    'build-files: app.mlb',
  );
});

test('sml.pkg gives a path and requirements', () => {
  const text =
    'package example.org/me/own\n-- why\nrequire {\n  example.org/a/b 1.2.3 #0f3a\n  example.org/c/d 0.1.0-rc1\n  stray\n}\n';
  const problems: string[] = [];
  expect(
    readPackage(new Workspace({ 'sml.pkg': text }).root, (each) =>
      problems.push(printProblem(each)),
    ),
  ).toEqual({
    path: 'example.org/me/own',
    requirements: [
      { path: 'example.org/a/b', version: '1.2.3' },
      { path: 'example.org/c/d', version: '0.1.0-rc1' },
    ],
  });
  expect(problems).toEqual([expect.stringContaining('sml.pkg:6:3 warning bad-build-line')]);
});
