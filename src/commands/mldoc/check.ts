import { type Problem, toProblem } from '../../diagnostics/display';
import { build } from '../../build/build';
import type { Workspace } from '../../build/workspace';
import type { Document } from '../../model/document';
import { buildOptions, formatsOf, summary } from '../common/build-options';
import { tunedFor } from '../common/tuning';
import { explainFailure, openWithSources } from '../common/project-options';
import { UsageError } from '../common/run';
import { smlOptionsOf } from '../common/sml-options';
import { subcommand } from '../common/subcommand';
import { print, showProgress } from '../common/terminal';

function percentageOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+(?:\.\d+)?%?$/.test(text) && parseFloat(text) <= 100) return parseFloat(text);
  throw new UsageError('`--fail-under` needs a percentage, from 0 to 100');
}

export const command = subcommand({
  options: (yargs) =>
    buildOptions(yargs)
      .option('json', {
        type: 'boolean',
        describe: 'Print the problems on standard output, as a JSON array',
      })
      .option('against', {
        type: 'string',
        array: true,
        describe: 'Compare the manual with this SML: files, folders, .cm or .mlb files',
      })
      .option('examples', {
        type: 'boolean',
        describe: 'Type-check the examples in comments, guides and EXAMPLE elements',
      })
      .option('lint', {
        type: 'boolean',
        describe: 'Check the manual against itself: types, prototypes, arguments and the index',
      })
      .option('coverage', {
        type: 'boolean',
        describe: 'List undescribed members, and the percentage described',
      })
      .option('fail-under', {
        type: 'string',
        describe: 'As --coverage, and exit with status 1 if the percentage is under this',
      }),
  async run(args, run) {
    const { report, tally, divert } = run;
    if (args.against?.length === 0) throw new UsageError('`--against` needs a source');
    const failUnder = percentageOf(args.failUnder);
    const formats = formatsOf(args);
    const problems: Problem[] = [];
    if (args.json) divert((diagnostic) => problems.push(toProblem(diagnostic)));
    const opened = openWithSources(args, report);
    let pages = opened?.sources.length ?? 0;
    if (opened) {
      const options = { formats, theme: args.theme, dryRun: true, onProgress: showProgress };
      const check =
        args.against || args.coverage || failUnder !== undefined
          ? new (await import('./check-interface')).InterfaceCheck({ ...args, failUnder }, run)
          : undefined;
      const checksItself = args.examples === true || args.lint === true;
      const documents: Document[] = [];
      let workspace: Workspace | undefined;
      const onDocument = (document: Document): void => {
        check?.add(document);
        if (checksItself) documents.push(document);
      };
      const onRead = (read: Workspace): void => void (pages = (workspace = read).pages.size);
      await tunedFor(opened.sources, () =>
        build(opened, { ...options, onDocument, onRead }, report),
      );
      if (tally.errors > 0) await explainFailure(args, opened, report);
      if (checksItself && workspace)
        (await import('./check-itself')).checkItself(workspace, documents, args, report);
      check?.finish(pages, opened.project.library(smlOptionsOf(args)).options);
    }
    if (args.json) print(`${JSON.stringify(problems, undefined, 2)}\n`);
    else print(summary('Checked', pages, tally));
  },
});
