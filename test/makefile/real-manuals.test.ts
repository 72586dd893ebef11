import path from 'node:path';
import { describeWith, SHARED } from '../support/requirements';
import { BIN, Workspace } from '../support/workspace';
import { MAKES } from './support';

const EXPECTED = path.join(SHARED, 'expected/smlnj-lib');

describeWith(['shared', 'python3', ...MAKES], 'the SML/NJ Library manual', () => {
  let built: Record<string, string>;
  beforeAll(() => {
    const manual = Workspace.sharedManual('smlnj-lib');
    expect(manual.mldoc('build').status).toBe(0);
    built = manual.snapshot('HTML', 'Info');
  });

  test.each(MAKES)('builds unedited under %s, with no fault, as mldoc build does', (program) => {
    const manual = Workspace.sharedManual('smlnj-lib');
    const { status } = manual.shell(
      `find ML-Doc -name '*.mldoc' | mk-mldoc-makefile && ${program}`,
    );
    expect(status).toBe(0);
    expect(manual.snapshot('HTML', 'Info')).toEqual(built);
    const args = ['HTML', '--basis', '--against', path.join(EXPECTED, 'HTML')];
    expect(manual.run(path.join(SHARED, 'tools/check-site'), args)).toMatchObject({ status: 0 });
    expect(
      manual.read('HTML/Util/bit-vector.html') + manual.read('HTML/Util/bit-array.html'),
    ).toMatch(/href="[^"]*mono-array\.html#SIG:MONO_ARRAY\.length:VAL[^"]*"/);
  });

  test("builds the same under the original's Makefile, which then rests", () => {
    const manual = Workspace.sharedManual('smlnj-lib');
    const make = ['-f', path.join(EXPECTED, 'Makefile'), `MLDOC_BIN=${BIN}`];
    expect(manual.run('make', [...make, '-j4']).status).toBe(0);
    expect(manual.snapshot('HTML', 'Info')).toEqual(built);
    expect(manual.run('make', [...make, '-q']).status).toBe(0);
  });
});
