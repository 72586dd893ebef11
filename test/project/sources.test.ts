import fs from 'node:fs';
import path from 'node:path';
import { listedSources } from '../../src/project/lists';
import { findSources, sourceFile } from '../../src/project/sources';
import { Workspace } from '../support/workspace';
import { codes, open } from './support';

function projectOf(names: string[], links: Record<string, string> = {}) {
  const workspace = new Workspace(Object.fromEntries(names.map((name) => [name, ''])));
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, workspace.path(name));
  const opened = open(workspace);
  const { project, report } = opened;
  return {
    ...opened,
    found: () => findSources(project, report).map((source) => source.path),
    listed: (text) => listedSources(project, { name: 'list', text }, report),
  };
}

test('sources are found at any depth, in any case, sorted by code and without hidden files', () => {
  const names = ['b.mldoc', 'a/é z.MLDOC', 'Z.mldoc', '.#b.mldoc', '.git/c.mldoc', 'b.mldoc~'];
  expect(projectOf(names.map((name) => `ML-Doc/${name}`)).found()).toEqual(['Z', 'a/é z', 'b']);
});

test('symbolic links are followed, and loops are not', () => {
  const { found, messages } = projectOf(['ML-Doc/z/a.mldoc', 'more/b.mldoc', 'c.txt', 'd.mldoc'], {
    'ML-Doc/more': '../more',
    'ML-Doc/c.mldoc': '../c.txt',
    'ML-Doc/alias': 'z',
    'ML-Doc/z/up': '..',
    'ML-Doc/top': '..',
    'more/self': '.',
    'ML-Doc/loop.mldoc': 'loop.mldoc',
  });
  expect(found()).toEqual(['c', 'more/b', 'z/a']);
  expect(codes(messages)).toEqual(['broken-symbolic-link']);
});

test('a file with several names is one source, under the shallowest and then the real one', () => {
  const { found } = projectOf(['ML-Doc/lib/a.mldoc', 'ML-Doc/z.mldoc'], {
    'ML-Doc/a.mldoc': 'lib/a.mldoc',
    'ML-Doc/y.mldoc': 'z.mldoc',
  });
  expect(found()).toEqual(['a', 'z']);
});

test('a list has comments, marks, spaces, `./` and repeats', () => {
  const { listed, messages } = projectOf(['ML-Doc/a b.mldoc', 'ML-Doc/c.mldoc', 'ML-Doc/!d.mldoc']);
  const text =
    '# no\n\n ./ML-Doc/c.mldoc\t!tex \nML-Doc\\a b.mldoc !html\nML-Doc/!d.mldoc\nML-Doc//c.mldoc !tex';
  expect(listed(text).map(({ path, editions }) => [path, ...editions])).toEqual([
    ['!d', 'html', 'latex'],
    ['a b', 'latex'],
    ['c', 'html'],
  ]);
  expect(messages).toEqual([]);
});

test('a listed path that names nothing stands for the one source of its base name', () => {
  const { listed, messages } = projectOf(['x/a', 'x/b', 'y/b'].map((n) => `ML-Doc/${n}.mldoc`));
  expect(listed('ML-Doc/a.mldoc\nML-Doc/b.mldoc').map((source) => source.path)).toEqual(['x/a']);
  expect(codes(messages)).toEqual(['moved-source', 'missing-file']);
});

test('a page has the same path however its source is named', () => {
  const { project, workspace } = projectOf(['ML-Doc/Util/a.mldoc'], { link: 'ML-Doc' });
  const file = workspace.path('ML-Doc/Util/a.mldoc');
  const names = [file, path.relative('.', file), workspace.path('link/Util/a.mldoc')];
  for (const name of [...names, '/elsewhere/ML-Doc/Util/a.mldoc']) {
    expect(sourceFile(project, name).path).toBe('Util/a');
  }
  expect(sourceFile(project, '/elsewhere/Util/a.mldoc').path).toBe('a');
});
