import path from 'node:path';
import { ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';

const LINT = `
const { Linter } = require(process.argv[1] + '/node_modules/eslint');
import(process.argv[1] + '/scripts/lint/cycles.mjs').then(({ cycles }) => {
  const plugins = { local: { rules: { cycles } } };
  const config = { files: ['**/*.ts'], plugins, rules: { 'local/cycles': 2 } };
  for (const file of process.argv.slice(2)) {
    const [found] = new Linter().verify(fs.readFileSync(file, 'utf8'), config, path.resolve(file));
    console.log(found ? found.line + ': ' + found.message : 'fine');
  }
});`;

test('the lint rule refuses a cycle of any kind of import, and allows a diamond', () => {
  const workspace = new Workspace({
    'a.ts': "import './leaf';\nimport './b';",
    'b.ts': "import type { C } from './c';",
    'c/index.ts': "export * from '../d';",
    'd.ts': "type A = typeof import('./a');",
    'self.ts': "await import('./self');",
    'top.ts': "import './a'; import './leaf'; import 'top'; import './data.json';",
    'data.json': '{}',
    'leaf.ts': "// import './top';",
  });
  const files = ['a.ts', 'self.ts', 'top.ts', 'leaf.ts'];
  const { stdout } = workspace.spawn(process.execPath, ['-e', LINT, ROOT, ...files]);
  expect(stdout.trim().split('\n')).toEqual([
    `2: import cycle: a.ts -> b.ts -> ${path.join('c', 'index.ts')} -> d.ts -> a.ts`,
    '1: import cycle: self.ts -> self.ts',
    'fine',
    'fine',
  ]);
});
