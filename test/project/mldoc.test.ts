import { version } from '../../package.json';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { page } from './support';

const workspace = new Workspace({
  'help/ML-Doc/a.mldoc': page('A'),
  '-x/ML-Doc/a.mldoc': page('A'),
});

test('the help of mldoc, and of a command, can be asked for in either way', () => {
  expect(workspace.mldoc('help').stdout).toMatch(/^Usage: mldoc COMMAND[^]*mldoc completion/);
  const { stdout, status } = workspace.mldoc('build', '--help');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Usage: mldoc build[^]*--format/);
  expect(workspace.mldoc('help', 'build').stdout).toBe(stdout);
  expect(workspace.mldoc('completion', '--help').stdout).toMatch(/^Usage: mldoc completion/);
});

test('the help names what each option takes', () => {
  const { stdout } = workspace.mldoc('build', '--help');
  expect(stdout).toMatch(/^Usage: mldoc build \[SOURCE\.\.\.\] /);
  expect(stdout).toMatch(/--version-label LABEL [^]*--release LABEL /);
});

test.each(['mldoc --version', 'extract-info -version'])('%s', (command) => {
  expect(workspace.shell(command).stdout).toBe(`${version}\n`);
});

test.each([
  'mldoc check help --strict',
  'mldoc check -- -x',
  'mldoc check --dir help',
  'mldoc check -strict=true help --failUnder 0 --json=false',
])('`%s` names a folder', (command) => {
  expect(workspace.shell(command).stdout).toMatch(/^Checked 1 page,/m);
});

describeWith(['bash'], 'completion', () => {
  test.each([
    ['mldoc bu', 'build'],
    ['mldoc build --f', '--files --format'],
    ['mldoc build --format html,p', 'html,proof html,pdf'],
    ['mldoc check --theme ""', 'default'],
    ['mldoc build ""', ''],
  ])('%s', (line, expected) => {
    const script = `eval "$(mldoc completion)"; COMP_WORDS=(${line}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
      $(complete -p mldoc | sed 's/.*-F //'); echo "\${COMPREPLY[@]}"`;
    const { stdout } = workspace.run('bash', ['-c', script], { env: { SHELL: '/bin/bash' } });
    expect(stdout.trim()).toBe(expected);
  });
});
