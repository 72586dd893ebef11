/** `--examples` and `--lint`, which `mldoc check` loads only when one of them is given. */
import type { Workspace } from '../../build/workspace';
import { checkExamples, describeTally } from '../../checks/examples/examples';
import { lint } from '../../checks/lint/lint';
import type { Subject } from '../../checks/subject';
import type { Report } from '../../diagnostics/diagnostic';
import { programOf } from '../../read/sml/documents';
import { print, printError } from '../common/terminal';

interface Options {
  readonly examples?: boolean;
  readonly lint?: boolean;
  readonly json?: boolean;
}

/** `workspace` has been built, so its own problems have been told. */
export function checkItself(
  workspace: Workspace,
  documents: Subject['documents'],
  options: Options,
  report: Report,
): void {
  const manual = workspace.editions(() => {}).manual('all');
  const { externals } = manual;
  const isWhole =
    documents.length === workspace.pages.size &&
    workspace.knowsAllPages() &&
    externals.names.every((name) => !externals.load(name)?.missing);
  const subject = { documents, manual, programOf, isWhole };
  if (options.lint) lint(subject, report);
  if (options.examples)
    (options.json ? printError : print)(describeTally(checkExamples(subject, report)));
}
