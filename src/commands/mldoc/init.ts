import path from 'node:path';
import { version } from '../../../package.json';
import { shellWord } from '../../base/spelling';
import type { Diagnostic, Report } from '../../diagnostics/diagnostic';
import { harmless } from '../../diagnostics/display';
import { skeleton, sourceName, writeProject } from '../../build/new-project';
import { packageFile, repositoryOf, writeWorkflow } from '../../build/workflow';
import { packagePath } from '../../files/package';
import { isFolder } from '../../files/paths';
import { titleOf } from '../../read/sml/home';
import { openWithSources } from '../common/project-options';
import { subcommand } from '../common/subcommand';
import { print } from '../common/terminal';

function startManual(dir: string, report: Report): boolean {
  const refusal = 'start the manual in a new folder, as in `mldoc init doc`';
  if (!writeProject(dir, skeleton(titleOf(dir)), { refusal }, report)) return false;
  const where = dir === '.' ? '' : ` ${harmless(shellWord(dir))}`;
  print(`Started a manual. Its first module is in ${harmless(path.join(dir, sourceName('greeting')))}.

Next:
  mldoc serve${where}   previews it as you edit
  mldoc build${where}   writes the site
`);
  return true;
}

/** A folder with nothing to document gets a manual first. */
function startWorkflow(dir: string, report: Report): void {
  const problems: Diagnostic[] = [];
  const opened =
    isFolder(dir) && openWithSources({ operands: [dir] }, (problem) => problems.push(problem));
  const isEmpty = !opened && problems.every(({ code }) => code === 'no-sources');
  if (!isEmpty) problems.forEach(report);
  if (!opened && !(isEmpty && startManual(dir, report))) return;
  const sources = opened ? opened.sources.flatMap(({ named = [] }) => named) : [];
  const file = writeWorkflow(dir, sources, version, report);
  if (file === undefined) return;
  const folder = path.dirname(path.join(repositoryOf(dir), packageFile(version)));
  print(`Wrote ${harmless(file)}.

Next:
  1. Put ML-Doc where the workflow installs it from:
       npm pack --ignore-scripts --pack-destination ${harmless(`${shellWord(folder)} ${shellWord(packagePath())}`)}
  2. Commit .github, and push a tag such as v1.0.0.
  3. In the repository's settings, have Pages deploy from the branch gh-pages.
`);
}

export const command = subcommand({
  options: {
    ci: {
      kind: 'choice',
      choices: ['github'],
      help: 'Write a workflow that checks the library or manual, and publishes each release',
    },
  },
  run({ operands: [dir = '.'], ci }, { report }) {
    if (ci) startWorkflow(dir, report);
    else startManual(dir, report);
  },
});
