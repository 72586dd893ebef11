import fs from 'node:fs';
import path from 'node:path';
import { licenceComment } from '../../scripts/build/licences';
import { ROOT } from '../support/requirements';

const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');

test('every bundled package is listed with a copyright holder and the terms of its licence', () => {
  const [, ...entries] = read('dist/THIRD-PARTY-LICENSES.txt').split(/^(?=\S+ \d.*\n=+\n)/m);
  const names = entries.map((entry) => entry.split(' ')[0]);
  expect(names).toEqual(expect.arrayContaining(['saxes', 'mustache', 'fastest-levenshtein']));
  const isWhole = (entry) =>
    /copyright/i.test(entry) &&
    /Permission (is hereby granted|to use)|Redistribution and use|Apache License/.test(entry) &&
    /AS\s+IS/.test(entry);
  expect(entries.filter((entry) => !isWhole(entry))).toEqual([]);
});

test('a script for sites carries the licence of each package in it, and of no other', () => {
  const folder = path.join(ROOT, 'node_modules/fastest-levenshtein');
  const comment = licenceComment(['src/browser/main.ts', `${folder}/mod.js`]);
  expect(comment).toMatch(/^\/\*![^]*\*\/\n$/);
  expect(comment).toContain(read('node_modules/fastest-levenshtein/LICENSE.md').trim());
  expect(licenceComment(['src/browser/main.ts'])).toBe('');
});
