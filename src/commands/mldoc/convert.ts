/** `mldoc convert --to xml|sgml FILE`. */
import { convert } from '../../formats/mldoc/convert/convert';
import { openSource, sourceOptions } from '../common/one-source';
import { lastOf } from '../common/yargs';
import { subcommand } from '../common/subcommand';
import { print } from '../common/terminal';

export const command = subcommand({
  options: (yargs) =>
    sourceOptions(yargs).option('to', {
      choices: ['xml', 'sgml'] as const,
      demandOption: true,
      nargs: 1,
      coerce: lastOf<'xml' | 'sgml'>,
      describe: 'Print fully tagged XML, or tidy SGML',
    }),
  run(args, { report }) {
    const opened = openSource(args, report);
    const text = opened && convert(opened.source, args.to, opened.reader, report);
    if (text !== undefined) print(text);
  },
});
