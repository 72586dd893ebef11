import fs from 'node:fs';
import path from 'node:path';
import { SUBCOMMANDS } from '../../src/commands/common/subcommands';
import { readPage } from '../support/markdown';
import { describeWith, ROOT } from '../support/requirements';
import { BIN, Workspace } from '../support/workspace';

const shell = new Workspace();

test('the reference has every command, and gives options their values and defaults', () => {
  const page = readPage('docs/commands.md').replace(/ +/g, ' ');
  const subcommands = Object.keys(SUBCOMMANDS);
  expect(subcommands.filter((name) => !page.includes(`### mldoc ${name}\n`))).toEqual([]);
  expect(fs.readdirSync(BIN).filter((name) => !page.includes(`### ${name}`))).toEqual([]);
  expect(page).toMatch(/^\| `--format FORMATS` \| .* \(default: `html`\) \|$/m);
  expect(page).toMatch(/^\| `--to xml\\\|sgml` \| .* \(required\) \|$/m);
});

test.each(['mldoc', ...Object.keys(SUBCOMMANDS).map((name) => `mldoc ${name}`)])(
  'the help of `%s` fits in 100 columns, and its examples use options that it lists',
  (command) => {
    const { stdout } = shell.shell(`${command} -help`);
    expect(stdout).toMatch(`Usage: ${command} `);
    expect(stdout.split('\n').filter((line) => line.length > 100)).toEqual([]);
    const [help, examples = ''] = stdout.split('Examples:\n');
    for (const [option] of examples.matchAll(/--[a-z-]+/g)) expect(help).toContain(`  ${option} `);
  },
);

describeWith(['mandoc', 'man'], 'the man page of the commands', () => {
  test('passes lint, and man finds it', () => {
    const lint = shell.run('mandoc', ['-Tlint', '-Wwarning', path.join(ROOT, 'man/man1/mldoc.1')]);
    expect(lint).toEqual({ status: 0, stdout: '', stderr: '' });
    const env = { LC_ALL: 'C.UTF-8', MANWIDTH: '80' };
    const shown = shell.run('man', ['--warnings', '-M', path.join(ROOT, 'man'), 'mldoc'], { env });
    expect(shown.stderr).toBe('');
    expect(shown.stdout).toMatch(/^ {3}html-index\n[^]*^ {7}-cols N/m);
  });
});
