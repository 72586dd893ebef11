/** `mldoc diff OLD NEW`. */
import { printRelease, printReleaseJson } from '../../compare/print-release';
import { compareReleases } from '../../compare/release';
import { unlessErrors } from '../../diagnostics/diagnostic';
import { readRelease } from '../../build/releases';
import { subcommand } from '../common/subcommand';
import { print } from '../common/terminal';

export const command = subcommand({
  options: (yargs) =>
    yargs
      .positional('old', {
        type: 'string',
        demandOption: true,
        describe:
          'A project, a .mldoc page, a manual.json, or SML: a file, a folder, a .cm or an .mlb',
      })
      .positional('new', {
        type: 'string',
        demandOption: true,
        describe: 'The later release, in any of those forms',
      })
      .option('json', { type: 'boolean', describe: 'Print the changes as JSON' })
      .option('fail-on-breaking', {
        type: 'boolean',
        describe: 'Exit with status 1 if a change can break a client',
      }),
  run(args, { report, fail }) {
    const [old, now] = [readRelease(args.old, report), readRelease(args.new, report)];
    const difference =
      old && now && unlessErrors(report, (report) => compareReleases(old, now, report));
    if (!difference) return;
    if (args.failOnBreaking && difference.step === 'major') fail();
    print(args.json ? printReleaseJson(difference) : printRelease(difference));
  },
});
