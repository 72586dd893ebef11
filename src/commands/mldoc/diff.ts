/** `mldoc diff OLD NEW`. */
import { printRelease, printReleaseJson, printReleaseMarkdown } from '../../compare/print-release';
import { diffReleases } from '../../build/diff';
import { UsageError } from '../common/run';
import { SML_OPTIONS, smlOptionsOf } from '../common/sml-options';
import { subcommand } from '../common/subcommand';
import { print } from '../common/terminal';

export const command = subcommand({
  options: {
    'path-var': SML_OPTIONS['path-var'],
    private: SML_OPTIONS.private,
    json: { kind: 'switch', help: 'Print the changes as JSON' },
    markdown: { kind: 'switch', help: 'Print the changes as release notes' },
    'fail-on-breaking': {
      kind: 'switch',
      help: 'Exit with status 1 if a change can break a client',
    },
  },
  async run(args, { report, fail }) {
    if (args.json && args.markdown) throw new UsageError('give `--json` or `--markdown`, not both');
    const sml = { ...smlOptionsOf(args), private: args.private ?? false };
    const difference = await diffReleases(args.operands, sml, report);
    if (!difference) return;
    if (args['fail-on-breaking'] && difference.step === 'major') fail();
    const write = args.json
      ? printReleaseJson
      : args.markdown
        ? printReleaseMarkdown
        : printRelease;
    print(write(difference));
  },
});
