import { harmless } from '../../diagnostics/display';
import { searchEntriesOf } from '../../manual/search-entries';
import { isTerminal, STDOUT } from '../../files/streams';
import type { Hit } from '../../search/matches';
import { marksShown, qualifiedName, Searcher } from '../../search/search';
import { Workspace } from '../../build/workspace';
import { openWithSources, projectOptions } from '../common/project-options';
import { UsageError } from '../common/run';
import { subcommand } from '../common/subcommand';
import { print, printError } from '../common/terminal';
import { lastOf } from '../common/yargs';

function lineOf(hit: Hit): string {
  const marks = marksShown(hit.entry).join(', ');
  const line = `${qualifiedName(hit)} : ${hit.entry.type ?? hit.entry.kind}`;
  return `${harmless(marks ? `${line}  (* ${marks} *)` : line)}\n`;
}

export const command = subcommand({
  options: (yargs) =>
    projectOptions(yargs)
      .positional('query', {
        type: 'string',
        demandOption: true,
        describe: 'A name, a type, `name : type`, or words',
      })
      .option('limit', {
        type: 'string',
        nargs: 1,
        default: '20',
        coerce: lastOf<string>,
        describe: 'Print at most this many hits, or all for 0',
      }),
  run(args, { report, strict }) {
    if (args.query.trim() === '') throw new UsageError('the query is empty');
    if (!/^\d+$/.test(args.limit)) {
      throw new UsageError(`\`--limit\` takes a whole number, not \`${args.limit}\``);
    }
    const reportFailures: typeof report = (diagnostic) => {
      if (strict || diagnostic.severity === 'error') report(diagnostic);
    };
    const opened = openWithSources(args, reportFailures);
    if (!opened) return;
    const searcher = new Searcher(
      searchEntriesOf(Workspace.of(opened, reportFailures, 'html').manual()),
    );
    const { hits, total } = searcher.search(args.query, Number(args.limit) || Infinity);
    print(hits.map(lineOf).join(''));
    if (!isTerminal(STDOUT)) return;
    if (total === 0) printError('No results\n');
    else if (total > hits.length) printError(`${total - hits.length} more with \`--limit 0\`\n`);
  },
});
