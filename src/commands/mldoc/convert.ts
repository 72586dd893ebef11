/** `mldoc convert --to xml|sgml FILE`. */
import { convert } from '../../formats/mldoc/convert/convert';
import { openSource, SOURCE_OPTIONS } from '../common/one-source';
import { UsageError } from '../common/run';
import { subcommand } from '../common/subcommand';
import { print } from '../common/terminal';

export const command = subcommand({
  options: {
    ...SOURCE_OPTIONS,
    to: {
      kind: 'choice',
      choices: ['xml', 'sgml'],
      help: 'Print fully tagged XML, or tidy SGML (required)',
    },
  },
  run(args, { report }) {
    if (!args.to) throw new UsageError('`--to` is missing', 'add `--to xml` or `--to sgml`');
    const opened = openSource(args, report);
    const text = opened && convert(opened.source, args.to, opened.reader, report);
    if (text !== undefined) print(text);
  },
});
