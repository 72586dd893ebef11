/**
 * Each file of transcripts/ holds cases: `=== title`, the files (`--- name`), a command (`$ `), what
 * it prints on standard error, and its `[status]`. UPDATE_TRANSCRIPTS=1 writes the results back.
 */
import fs from 'node:fs';
import path from 'node:path';
import { Workspace } from '../support/workspace';
import { page, structure } from './support';

const FOLDER = path.join(__dirname, 'transcripts');

/** Every case starts with these. */
const PROJECT = {
  'ML-Doc/intro.mldoc': page('Introduction'),
  'ML-Doc/Util/fifo.mldoc': structure('Fifo'),
};

describe.each(fs.readdirSync(FOLDER))('%s', (name) => {
  const file = path.join(FOLDER, name);
  const cases = fs.readFileSync(file, 'utf8').split(/^(?==== )/m);
  if (process.env.UPDATE_TRANSCRIPTS) afterAll(() => fs.writeFileSync(file, cases.join('')));

  test.each(cases.map((text, index) => [text.slice(4, text.indexOf('\n')), index]))(
    '%s',
    (_, index) => {
      const [, setup, command, expected] = /^([^]*?)^\$ (.*)\n([^]*)/m.exec(cases[index]);
      const workspace = new Workspace(PROJECT);
      for (const part of setup.split(/^--- /m).slice(1)) {
        const end = part.indexOf('\n');
        workspace.write(part.slice(0, end), part.slice(end + 1));
      }
      const { stderr, status } = workspace.shell(command);
      const actual = `${stderr}[${status}]`;
      if (process.env.UPDATE_TRANSCRIPTS) cases[index] = `${setup}$ ${command}\n${actual}\n\n`;
      else expect(actual).toBe(expected.trimEnd());
    },
  );
});
