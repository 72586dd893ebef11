/** `mldoc diff OLD NEW`. */
import { printRelease, printReleaseJson, printReleaseMarkdown } from '../../compare/print-release';
import { diffReleases } from '../../build/diff';
import { UsageError } from '../common/run';
import { smlOptions, smlOptionsOf } from '../common/sml-options';
import { subcommand } from '../common/subcommand';
import { print } from '../common/terminal';

export const command = subcommand({
  options: (yargs) =>
    smlOptions(yargs)
      .positional('old', {
        type: 'string',
        demandOption: true,
        describe:
          'A project, a .mldoc page, a manual.json, or SML: a file, a folder, a .cm or an .mlb. REVISION:PATH reads it from git',
      })
      .positional('new', {
        type: 'string',
        demandOption: true,
        describe: 'The later release, in any of those forms',
      })
      .option('json', { type: 'boolean', describe: 'Print the changes as JSON' })
      .option('markdown', { type: 'boolean', describe: 'Print the changes as release notes' })
      .option('fail-on-breaking', {
        type: 'boolean',
        describe: 'Exit with status 1 if a change can break a client',
      }),
  run(args, { report, fail }) {
    if (args.json && args.markdown) throw new UsageError('give `--json` or `--markdown`, not both');
    const difference = diffReleases(
      [args.old, args.new],
      { ...smlOptionsOf(args), private: args.private ?? false },
      report,
    );
    if (!difference) return;
    if (args.failOnBreaking && difference.step === 'major') fail();
    const write = args.json
      ? printReleaseJson
      : args.markdown
        ? printReleaseMarkdown
        : printRelease;
    print(write(difference));
  },
});
