import { toProblem } from '../../diagnostics/display';
import { build } from '../../build/build';
import type { Workspace } from '../../build/workspace';
import type { Problem } from '../../diagnostics/problem';
import type { Document } from '../../model/document';
import { BUILD_OPTIONS, formatsOf, summary } from '../common/build-options';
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
  options: {
    ...BUILD_OPTIONS,
    json: { kind: 'switch', help: 'Print the problems on standard output, as a JSON array' },
    against: {
      kind: 'list',
      value: 'SOURCE...',
      help: 'Compare the manual with this SML: files, folders, .cm or .mlb files',
    },
    examples: {
      kind: 'switch',
      help: 'Type-check the examples in comments, guides and EXAMPLE elements',
    },
    lint: {
      kind: 'switch',
      help: 'Check the manual against itself: types, prototypes, arguments and the index',
    },
    coverage: { kind: 'switch', help: 'List undescribed members, and the percentage described' },
    'fail-under': {
      kind: 'string',
      value: 'PERCENT',
      help: 'As --coverage, and exit with status 1 if the percentage is under this',
    },
  },
  async run(args, run) {
    const { report, tally, divert } = run;
    const failUnder = percentageOf(args['fail-under']);
    const formats = formatsOf(args);
    const problems: Problem[] = [];
    if (args.json) divert((diagnostic) => problems.push(toProblem(diagnostic)));
    const opened = openWithSources(args, report);
    let pages = opened?.sources.length ?? 0;
    if (opened) {
      const options = { formats, theme: args.theme, dryRun: true, onProgress: showProgress };
      const goesFurther =
        args.against || args.examples || args.lint || args.coverage || failUnder !== undefined;
      const documents: Document[] = [];
      let workspace: Workspace | undefined;
      const onDocument = (document: Document): void =>
        void (goesFurther && documents.push(document));
      const onRead = (read: Workspace): void => void (pages = (workspace = read).pages.size);
      await tunedFor(opened.sources, () =>
        build(opened, { ...options, onDocument, onRead }, report),
      );
      if (tally.errors > 0) await explainFailure(args, opened, report);
      if (goesFurther && workspace) {
        const sml = opened.project.library(smlOptionsOf(args)).options;
        const { checkFurther } = await import('../common/further-checks');
        checkFurther(workspace, documents, { ...args, failUnder, sml }, run);
      }
    }
    if (args.json) print(`${JSON.stringify(problems, undefined, 2)}\n`);
    else print(summary('Checked', pages, tally));
  },
});
