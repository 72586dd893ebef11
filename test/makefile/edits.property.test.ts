import { EDIT_KINDS, EditedManual } from '../support/random-edits';
import { describeWith } from '../support/requirements';
import { MAKES, runMake, writeMakefile } from './support';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);

for (const [offset, program] of MAKES.entries()) {
  describeWith([program], `${program} after random edits`, () => {
    const seeds = Array.from({ length: Math.ceil(SCALE) }, (_, run) => SEED + 2 * run + offset);

    test.each(seeds)('leaves every current file as a clean build has it (seed %i)', (seed) => {
      const manual = new EditedManual(seed);
      const { workspace } = manual;
      writeMakefile(workspace);
      expect(runMake(workspace, program).status).toBe(0);
      for (let count = 0; count < EDIT_KINDS.length; count++) {
        const { kind } = manual.edit();
        if (['add', 'move', 'delete'].includes(kind)) writeMakefile(workspace);
        const { status } = runMake(workspace, program, '-j2');
        expect({ kind, status, ...workspace.snapshot('HTML', 'Info') }).toMatchObject({
          kind,
          status: 0,
          ...manual.cleanBuild('HTML', 'Info'),
        });
      }
    });
  });
}
