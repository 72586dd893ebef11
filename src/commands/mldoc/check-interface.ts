/** `--against` and `--coverage`, which `mldoc check` loads only when one of them is given. */
import type { Definition } from '../../model/definition';
import { describeCoverage, isUnder, measureCoverage } from '../../compare/coverage';
import { reportDrift } from '../../compare/drift';
import { modulesOf } from '../../manual/definitions';
import { describePlace, harmless } from '../../diagnostics/display';
import type { Document } from '../../model/document';
import { surveyOf } from '../../model/survey';
import { readCode } from '../../build/releases';
import type { SmlOptions } from '../../project/library';
import type { Run } from '../common/run';
import { print, printError } from '../common/terminal';

interface Options {
  readonly against?: readonly string[];
  readonly coverage?: boolean;
  readonly failUnder?: number;
  readonly json?: boolean;
}

export class InterfaceCheck {
  private readonly modules: Definition[] = [];
  private readonly tags = new Set<string>();
  private documents = 0;

  constructor(
    private readonly options: Options,
    private readonly run: Run,
  ) {}

  /** Takes each source that was read without an error. */
  readonly add = (document: Document): void => {
    this.documents++;
    for (const { text } of surveyOf(document).tags) this.tags.add(text);
    for (const module of modulesOf(document)) this.modules.push(module);
  };

  finish(sources: number, sml: SmlOptions): void {
    const { modules, run } = this;
    const { against, coverage, failUnder } = this.options;
    if (against) {
      reportDrift(
        { modules, whole: this.documents === sources, tags: this.tags },
        readCode(against, run.report, sml),
        () => readCode(against, () => {}, { ...sml, private: true }),
        run.report,
      );
    }
    if (coverage || failUnder !== undefined) this.printCoverage();
  }

  /** The list may be long, so it has a line for each member and no excerpts. */
  private printCoverage(): void {
    const { modules, run } = this;
    const { json, failUnder } = this.options;
    // A threshold alone decides, even under `--strict`.
    const severity = failUnder === undefined ? 'warning' : 'note';
    const lines: string[] = [];
    const coverage = measureCoverage(modules, (problem) => {
      if (json) run.report({ ...problem, severity });
      else lines.push(`${harmless(`${describePlace(problem.place)}: ${problem.message}`)}\n`);
    });
    if (isUnder(coverage, failUnder ?? (run.strict ? 100 : 0))) run.fail();
    (json ? printError : print)(lines.join('') + describeCoverage(coverage, failUnder));
  }
}
