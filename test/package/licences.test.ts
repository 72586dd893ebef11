import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';

const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');

test('every bundled package is listed with a copyright holder and the terms of its licence', () => {
  const [, ...entries] = read('dist/THIRD-PARTY-LICENSES.txt').split(/^(?=\S+ \d.*\n=+\n)/m);
  const names = entries.map((entry) => entry.split(' ')[0]);
  expect(names).toEqual(expect.arrayContaining(['saxes', 'yargs', 'fastest-levenshtein']));
  const isWhole = (entry) =>
    /copyright/i.test(entry) &&
    /Permission (is hereby granted|to use)|Redistribution and use|Apache License/.test(entry) &&
    /AS\s+IS/.test(entry);
  expect(entries.filter((entry) => !isWhole(entry))).toEqual([]);
});

test("a site's script carries the licence of the package in it", () => {
  const project = new Workspace({
    'ML-Doc/a.mldoc': '<TITLE>A</TITLE><SECTION><HEAD>A</HEAD><PP>Text.</SECTION>',
  });
  project.mldoc('build');
  const licence = read('node_modules/fastest-levenshtein/LICENSE.md').trim();
  expect(/\/\*![^]*?\*\//.exec(project.read('HTML/mldoc.js'))?.[0]).toContain(licence);
});
