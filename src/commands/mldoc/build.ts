import { build } from '../../build/build';
import { buildOptions, formatsOf, summary } from '../common/build-options';
import { withThriftyHeap } from '../common/heap';
import { openWithSources } from '../common/project-options';
import { subcommand } from '../common/subcommand';
import { print, showProgress } from '../common/terminal';

export const command = subcommand({
  options: (yargs) => buildOptions(yargs),
  async run(args, { report, tally }) {
    const formats = formatsOf(args);
    const opened = openWithSources(args, report);
    const options = { formats, theme: args.theme, onProgress: showProgress };
    const pages =
      opened &&
      (await withThriftyHeap(opened.sources.length, () => build(opened, options, report)));
    print(summary('Built', pages ?? 0, tally));
  },
});
