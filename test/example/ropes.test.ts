import path from 'node:path';
import { describeWith, ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';

function ropes() {
  const library = Workspace.copyOf(path.join(ROOT, 'examples/ropes'));
  library.remove('_mldoc');
  return library;
}

test('the example library is described in full, and its examples are well typed', () => {
  const { status, stdout, stderr } = ropes().mldoc(
    'check',
    'ropes.mlb',
    '--strict',
    '--examples',
    '--coverage',
  );
  expect(stdout + stderr).toContain('100');
  expect(status).toBe(0);
});

test('it builds in every format that needs no other program', () => {
  const library = ropes();
  const formats = 'html,latex,man,json,sigs,markdown';
  expect(library.mldoc('build', 'ropes.mlb', '--strict', '--format', formats)).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(library.read('_mldoc/HTML/docs/editing.html')).toMatch(
    /href="\.\.\/edit\.html#[^"]*inverse/,
  );
});

describeWith(['poly'], 'with a compiler', () => {
  test("the guide's examples do what it says", () => {
    const library = ropes();
    const files = library.read('ropes.mlb').match(/src\/\S+/g) ?? [];
    const prose = library.read('README.md') + library.read('docs/editing.md');
    const examples = [...prose.matchAll(/```sml\n([^]*?)```/g)].map(([, code]) => `${code};`);
    const show = 'print (Cord.toChunk (Cord.balance again) ^ "\\n");';
    library.write(
      'run.sml',
      [...files.map((file) => `use "${file}";`), ...examples, show].join('\n'),
    );
    expect(library.run('poly', ['--script', 'run.sml']).stdout).toMatch(/^a rope of hemp$/m);
  });
});
