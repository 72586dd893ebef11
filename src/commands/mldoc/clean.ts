import { count } from '../../base/english';
import { clean } from '../../build/clean';
import { projectFolder } from '../../build/open';
import { removeEmptyFolders } from '../../files/atomic';
import { isFolder } from '../../files/paths';
import { FileWriter } from '../../files/write';
import { LIBRARY_OUTPUTS } from '../../project/library';
import { openProject } from '../../project/project';
import { ALL_TOOLS } from '../../project/settings/schema';
import { isSmlName } from '../../project/sources';
import { checkNames, FOLDER_OPTIONS, locate } from '../common/project-options';
import { subcommand } from '../common/subcommand';
import { print } from '../common/terminal';

export const command = subcommand({
  options: FOLDER_OPTIONS,
  run({ operands: [dir = '.'], config, out }, { report }) {
    checkNames([dir]);
    const isSml = isSmlName(dir) && !isFolder(dir);
    const root = projectFolder(isSml ? '.' : dir);
    const project = openProject({ root, config: config && locate(root, config), out }, report);
    if (!project) return;
    const isLibrary = isSml || project.library().sources || !isFolder(project.sourceFolder);
    const library = isLibrary || dir === '.' ? [project.with({ outputRoot: LIBRARY_OUTPUTS })] : [];
    let removed = 0;
    for (const each of [...(isSml ? [] : [project]), ...library]) {
      const files = new FileWriter({ root: each.outputRoot }, report);
      // Whatever settings put them there, all the outputs in such a folder are the build's.
      removed +=
        each === project && !each.isConfined
          ? clean(each, files, ALL_TOOLS)
          : files.remove(({ writer }) =>
              writer === 'import' ? undefined : { folder: each.outputRoot },
            );
      files.close();
      removeEmptyFolders(each.outputRoot, (folder) => folder === LIBRARY_OUTPUTS);
    }
    print(`Removed ${count(removed, 'file')}\n`);
  },
});
