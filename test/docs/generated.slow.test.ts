import fs from 'node:fs';
import { ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';

test('the generated pages are current', () => {
  const check = 'cd "$0" && node_modules/.bin/tsx scripts/docs.ts --check';
  const result = new Workspace().spawn('sh', ['-c', check, ROOT]);
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('a wrapped line of help is no row of its own in the reference', () => {
  expect(fs.readFileSync(`${ROOT}/docs/commands.md`, 'utf8')).not.toMatch(/\| +\|$/m);
});
