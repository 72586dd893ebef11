import { type Problem, toProblem } from '../../diagnostics/display';
import { build } from '../../steps/build';
import { buildOptions, formatsOf, summary } from '../common/build-options';
import { openWithSources } from '../common/project-options';
import { subcommand } from '../common/subcommand';
import { print, showProgress } from '../common/terminal';

export const command = subcommand({
  options: (yargs) =>
    buildOptions(yargs).option('json', {
      type: 'boolean',
      describe: 'Print the problems on standard output, as a JSON array',
    }),
  async run(args, { report, tally, divert }) {
    const formats = formatsOf(args);
    const problems: Problem[] = [];
    if (args.json) divert((diagnostic) => problems.push(toProblem(diagnostic)));
    const opened = openWithSources(args, report);
    if (opened) {
      const options = { formats, theme: args.theme, dryRun: true, onProgress: showProgress };
      await build(opened.project, opened.sources, options, report);
    }
    if (args.json) print(`${JSON.stringify(problems, undefined, 2)}\n`);
    else print(summary('Checked', opened?.sources.length ?? 0, tally));
  },
});
