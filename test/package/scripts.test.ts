import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';

test("npm's scripts need nothing of sh, which Windows lacks", () => {
  const { scripts } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  const needsSh = (script) => /\b(ba)?sh\b|[$`';]|^\w+=/.test(script.replace(/"[^"$`]*"/g, ''));
  expect(Object.values(scripts).filter(needsSh)).toEqual([]);
});

test.each([
  ['installs a fresh clone', {}, 'ci --include=dev'],
  ['builds an installed one', { 'node_modules/jest/package.json': '{}' }, 'run --silent build'],
])('the step before a script %s, and fails if npm does', (_, files, call) => {
  const clone = new Workspace({ ...files, 'tools/npm': '#!/bin/sh\necho "$@"; exit 7' });
  fs.chmodSync(clone.path('tools/npm'), 0o755);
  const env = { PATH: clone.path('tools') };
  const result = clone.spawn(process.execPath, [path.join(ROOT, 'scripts/ready.mjs')], { env });
  expect(result).toEqual({ status: 7, stdout: `${call}\n`, stderr: '' });
});
