import { count } from '../../base/english';
import { shellWord } from '../../base/spelling';
import { harmless } from '../../diagnostics/display';
import { noModules } from '../../read/sml/messages';
import { importedProject, writeProject } from '../../build/new-project';
import { readSml } from '../../read/sml/read-sml';
import { build } from '../../build/build';
import { summary, whereToLook } from '../common/build-options';
import { openWithSources } from '../common/project-options';
import { type Run, UsageError } from '../common/run';
import { SML_OPTIONS, smlOptionsOf } from '../common/sml-options';
import { subcommand } from '../common/subcommand';
import { print, showProgress } from '../common/terminal';

async function buildSite(dir: string, { report, tally }: Run): Promise<void> {
  const opened = openWithSources({ operands: [dir] }, report);
  if (!opened) return;
  const pages = await build(opened, { formats: ['html'], onProgress: showProgress }, report);
  print(summary('Built', pages, tally));
  if (pages > 0) print(whereToLook(opened.project));
}

export const command = subcommand({
  options: {
    ...SML_OPTIONS,
    into: { kind: 'string', value: 'DIR', help: 'Write the project into this folder (required)' },
    force: { kind: 'switch', help: 'Replace the pages of an earlier import' },
    build: { kind: 'switch', help: 'Build the site too' },
  },
  async run(args, run) {
    const { operands: sources, into, force, build: builds } = args;
    const { report, tally } = run;
    if (!into)
      throw new UsageError(
        '`--into` is missing',
        'name a folder for the manual, as in `--into doc`',
      );
    const imported = readSml(sources, report, smlOptionsOf(args));
    const { documents } = imported;
    const [first = '.'] = sources;
    if (documents.length === 0) {
      if (tally.errors === 0) report(noModules(first));
      return;
    }
    const files = importedProject(sources, imported);
    const refusal = force ? undefined : 'choose another folder, or overwrite it with `--force`';
    if (!writeProject(into, files, { refusal, isWhole: tally.errors === 0 }, report)) return;
    print(`Imported ${count(documents.length, 'page')} into ${harmless(into)}\n`);
    if (builds) await buildSite(into, run);
    else print(`Next: mldoc build ${harmless(shellWord(into))}\n`);
  },
});
