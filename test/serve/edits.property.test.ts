import { EDIT_KINDS, EditedManual } from '../support/random-edits';
import { eventually, serve } from './support';

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const EDITS = Math.ceil(EDIT_KINDS.length * Number(process.env.FUZZ_SCALE ?? 1));

test.each([
  ['one at a time', 1],
  ['in bursts', 4],
])(
  `after random edits %s, the served site is that of a clean build (seed ${SEED})`,
  async (_, burst) => {
    const manual = new EditedManual(SEED + burst);
    const server = await serve(manual.workspace);
    for (let round = 0; round < EDITS; round++) {
      for (let step = 0; step < burst; step++) {
        manual.edit();
        // A request lets the server start on an edit, so that the next one cuts it short.
        await server.get('/toc.html');
      }
      const clean = manual.cleanBuild('HTML', 'Info');
      await eventually(() => expect(manual.workspace.snapshot('HTML', 'Info')).toEqual(clean));
    }
    expect(server.output.stderr).not.toContain('error');
  },
  EDITS * 20_000,
);
