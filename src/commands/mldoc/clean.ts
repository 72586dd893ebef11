import { ALL_TOOLS, clean } from '../../build/clean';
import { FileWriter } from '../../files/write';
import { count } from '../common/build-options';
import { folderOptions, openFolder, outOption } from '../common/project-options';
import { subcommand } from '../common/subcommand';
import { print } from '../common/terminal';

export const command = subcommand({
  options: (yargs) => outOption(folderOptions(yargs)),
  run(args, { report }) {
    const project = openFolder(args, report);
    if (!project) return;
    const files = new FileWriter({ root: project.outputRoot }, report);
    const removed = clean(project, files, ALL_TOOLS);
    files.close();
    print(`Removed ${count(removed, 'file')}\n`);
  },
});
