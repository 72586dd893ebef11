import fs from 'node:fs';
import path from 'node:path';
import { readPage } from '../support/markdown';
import { describeWith, ROOT } from '../support/requirements';
import { BIN, Workspace } from '../support/workspace';

const shell = new Workspace();

test('the generated pages are current', () => {
  const check = 'cd "$0" && node_modules/.bin/tsx scripts/docs.ts --check';
  expect(shell.run('sh', ['-c', check, ROOT])).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('the reference has every command, and gives options their values and defaults', () => {
  const page = readPage('docs/commands.md').replace(/ +/g, ' ');
  const subcommands = fs.readdirSync(path.join(ROOT, 'src/commands/mldoc'));
  expect(
    subcommands.filter((file) => !page.includes(`### mldoc ${path.parse(file).name}\n`)),
  ).toEqual([]);
  expect(fs.readdirSync(BIN).filter((name) => !page.includes(`### ${name}`))).toEqual([]);
  expect(page).toMatch(/^\| `--format FORMATS` \| .* \(default: `html`\) \|$/m);
  expect(page).toMatch(/^\| `--to xml\\\|sgml` \| .* \(required\) \|$/m);
});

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
