import { errorsOnly } from '../../diagnostics/diagnostic';
import { harmless } from '../../diagnostics/display';
import { searchEntriesOf } from '../../manual/search-entries';
import { isTerminal, STDOUT } from '../../files/streams';
import type { Hit } from '../../search/matches';
import { marksShown, qualifiedName, Searcher } from '../../search/search';
import { Workspace } from '../../build/workspace';
import { openWithSources, PROJECT_OPTIONS } from '../common/project-options';
import { UsageError } from '../common/run';
import { subcommand } from '../common/subcommand';
import { print, printError } from '../common/terminal';

function lineOf(hit: Hit): string {
  const marks = marksShown(hit.entry).join(', ');
  const line = `${qualifiedName(hit)} : ${hit.entry.type ?? hit.entry.kind}`;
  return `${harmless(marks ? `${line}  (* ${marks} *)` : line)}\n`;
}

export const command = subcommand({
  options: {
    ...PROJECT_OPTIONS,
    limit: {
      kind: 'string',
      value: 'NUM',
      help: 'Print at most this many hits, or all for 0 (default: 20)',
    },
  },
  run({ operands: [query = '', ...operands], limit = '20', ...options }, { report, strict }) {
    if (query.trim() === '') throw new UsageError('the query is empty');
    if (!/^\d+$/.test(limit)) {
      throw new UsageError(`\`--limit\` takes a whole number, not \`${limit}\``);
    }
    const reportFailures = strict ? report : errorsOnly(report);
    const opened = openWithSources({ ...options, operands }, reportFailures);
    if (!opened) return;
    const searcher = new Searcher(
      searchEntriesOf(Workspace.of(opened, reportFailures, 'html').manual()),
    );
    const { hits, total } = searcher.search(query, Number(limit) || Infinity);
    print(hits.map(lineOf).join(''));
    if (!isTerminal(STDOUT)) return;
    if (total === 0) printError('No results\n');
    else if (total > hits.length) printError(`${total - hits.length} more with \`--limit 0\`\n`);
  },
});
