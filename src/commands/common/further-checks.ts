/** What `mldoc check` does beyond a build. It is loaded only when an option asks for that. */
import { readCode } from '../../build/releases';
import type { Workspace } from '../../build/workspace';
import { checkExamples, describeTally } from '../../checks/examples/examples';
import { lint } from '../../checks/lint/lint';
import type { Subject } from '../../checks/subject';
import { describeCoverage, isUnder, measureCoverage } from '../../compare/coverage';
import { reportDrift } from '../../compare/drift';
import { describePlace, harmless } from '../../diagnostics/display';
import { modulesOf } from '../../manual/definitions';
import type { Definition } from '../../model/definition';
import type { Document } from '../../model/document';
import { surveyOf } from '../../model/survey';
import type { SmlOptions } from '../../project/library';
import { programOf } from '../../read/sml/documents';
import type { Run } from './run';
import { print, printError } from './terminal';

interface Asked {
  readonly examples?: boolean;
  readonly lint?: boolean;
  readonly against?: readonly string[];
  readonly coverage?: boolean;
  readonly failUnder?: number;
  readonly json?: boolean;
  readonly sml: SmlOptions;
}

function subjectOf(workspace: Workspace, documents: readonly Document[]): Subject {
  const manual = workspace.editions(() => {}).manual('all');
  const { externals } = manual;
  const isWhole =
    documents.length === workspace.pages.size &&
    workspace.knowsAllPages() &&
    externals.names.every((name) => !externals.load(name)?.missing);
  return { documents, manual, programOf, isWhole };
}

/** The list may be long, so it has a line for each member and no excerpts. */
function coverageOf(modules: readonly Definition[], { json, failUnder }: Asked, run: Run): string {
  // A threshold alone decides, even under `--strict`.
  const severity = failUnder === undefined ? 'warning' : 'note';
  const lines: string[] = [];
  const coverage = measureCoverage(modules, (problem) => {
    if (json) run.report({ ...problem, severity });
    else lines.push(`${harmless(`${describePlace(problem.place)}: ${problem.message}`)}\n`);
  });
  if (isUnder(coverage, failUnder ?? (run.strict ? 100 : 0))) run.fail();
  return lines.join('') + describeCoverage(coverage, failUnder);
}

/** `workspace` has been built, and `documents` are the sources that it read without an error. */
export function checkFurther(
  workspace: Workspace,
  documents: readonly Document[],
  asked: Asked,
  run: Run,
): void {
  const { against, sml } = asked;
  const { report } = run;
  const say = asked.json ? printError : print;
  const subject = (asked.lint || asked.examples) && subjectOf(workspace, documents);
  if (subject && asked.lint) lint(subject, report);
  if (subject && asked.examples) say(describeTally(checkExamples(subject, report)));
  const modules = documents.flatMap((document) => modulesOf(document));
  if (against) {
    const tags = new Set(documents.flatMap((each) => surveyOf(each).tags).map(({ text }) => text));
    reportDrift(
      { modules, whole: documents.length === workspace.pages.size, tags },
      readCode(against, report, sml),
      () => readCode(against, () => {}, { ...sml, private: true }),
      report,
    );
  }
  if (asked.coverage || asked.failUnder !== undefined) say(coverageOf(modules, asked, run));
}
