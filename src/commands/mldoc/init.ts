import path from 'node:path';
import { harmless } from '../../diagnostics/display';
import { skeleton, sourceName, writeProject } from '../../build/new-project';
import { titleOf } from '../../read/sml/home';
import { typed } from '../common/shell';
import { subcommand } from '../common/subcommand';
import { print } from '../common/terminal';

export const command = subcommand({
  options: (yargs) =>
    yargs.positional('dir', { type: 'string', default: '.', describe: "The new project's folder" }),
  run({ dir }, { report }) {
    const refusal = 'start the manual in a new folder, as in `mldoc init doc`';
    if (!writeProject(dir, skeleton(titleOf(dir)), { refusal }, report)) return;
    const where = dir === '.' ? '' : ` ${harmless(typed(dir))}`;
    print(`Started a manual. Its first module is in ${harmless(path.join(dir, sourceName('greeting')))}.

Next:
  mldoc serve${where}   previews it as you edit
  mldoc build${where}   writes the site
`);
  },
});
