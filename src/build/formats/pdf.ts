import type { Format, Writer } from '../format';
import { generatedRoot, handWrittenRoot } from '../print/root-file';
import { typeset } from '../print/typeset';
import { format as latex } from './latex';

const NAME = 'manual';

const book: Writer = {
  tool: 'LaTeX-Gen',
  edition: 'latex',
  start(job) {
    const folder = job.settings.outDir;
    let root = handWrittenRoot(folder, NAME);
    return {
      shared(report) {
        if (root !== undefined) return [];
        const output = generatedRoot(job, NAME, 'hardcopy', report);
        root = output.path;
        return [output];
      },
      finish: (report) => (root === undefined ? [] : typeset({ folder, root, name: NAME }, report)),
    };
  },
};

export const format: Format = [...latex, book];
