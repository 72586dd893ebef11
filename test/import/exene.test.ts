/** MLDOC_EXENE names a folder in which Debian's libexene-smlnj was unpacked with `dpkg -x`. */
import fs from 'node:fs';
import path from 'node:path';
import { describeWith, SHARED } from '../support/requirements';
import { Workspace } from '../support/workspace';

const unpacked = process.env.MLDOC_EXENE;

/** Two record types there have a field with no type. */
const NOT_SML = { explode: ['explode.sml:18:46', 'explode.sml:23:49'] };

describeWith(unpacked ? ['shared', 'python3'] : ['MLDOC_EXENE'], 'the eXene examples', () => {
  const examples = path.join(unpacked!, 'usr/share/doc/libexene-smlnj/examples');
  const folders = fs.readdirSync(examples).filter((name) => name !== 'README');
  const errorsIn = (stderr: string) => stderr.match(/[^/\s]+(?=: error)/g) ?? [];

  test.each([...folders, 'bounce/sources.cm', 'widgets/sources.cm'])('%s', (name) => {
    const workspace = new Workspace();
    const source = path.join(examples, name);
    const refused = NOT_SML[name] ?? [];
    const imported = workspace.mldoc('import', source, '--into', '.');
    expect(errorsIn(imported.stderr)).toEqual(refused);
    expect(workspace.mldoc('build', '--strict')).toMatchObject({ status: 0, stderr: '' });
    expect(workspace.run(path.join(SHARED, 'tools/check-site'), ['HTML']).stdout).toContain(
      'no faults',
    );
    const checked = workspace.mldoc('check', '--against', source);
    expect(errorsIn(checked.stderr)).toEqual(refused);
    expect(checked.status).toBe(refused.length > 0 ? 1 : 0);
  });
});
