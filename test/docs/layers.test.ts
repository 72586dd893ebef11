import { spawnSync } from 'node:child_process';
import { ROOT } from '../support/requirements';

const LINT = `
import { Linter } from 'eslint';
import { layers } from './scripts/lint/layers.mjs';
const config = { plugins: { local: { rules: { layers } } }, rules: { 'local/layers': 2 } };
for (const [file, code] of JSON.parse(process.argv[1])) {
  console.log(new Linter().verify(code, config, process.cwd() + '/' + file)[0]?.message ?? 'fine');
}`;

test('the lint rule refuses the imports that the architecture does not allow', () => {
  const cases = [
    ['src/formats/html/a.js', "import '../../page/page';"],
    ['src/formats/html/a.js', "import '../latex/escape';"],
    ['src/search/deep/a.js', "await import('node:fs');"],
    ['src/novel/a.js', ''],
  ];
  const args = ['--input-type=module', '-e', LINT, JSON.stringify(cases)];
  const { stdout } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  expect(stdout.trim().split('\n')).toEqual([
    'fine',
    'by docs/architecture.md, formats/html/ may not import formats/latex',
    'by docs/architecture.md, search/ may not import Node',
    'docs/architecture.md lacks novel/',
  ]);
});
