/** `--against` and `--coverage`, which `mldoc check` loads only when one of them is given. */
import type { ApiModule } from '../../model/definition';
import { describeCoverage, measureCoverage } from '../../compare/coverage';
import { reportDrift } from '../../compare/drift';
import { modulesOf } from '../../manual/definitions';
import { describePlace, harmless } from '../../diagnostics/display';
import type { Document } from '../../model/document';
import { readCode } from '../../build/releases';
import type { Run } from '../common/run';
import { print, printError } from '../common/terminal';

interface Options {
  readonly against?: readonly string[];
  readonly coverage?: boolean;
  readonly json?: boolean;
}

export class InterfaceCheck {
  private readonly modules: ApiModule[] = [];
  private documents = 0;

  constructor(
    private readonly options: Options,
    private readonly run: Run,
  ) {}

  /** Takes each source that was read without an error. */
  readonly add = (document: Document): void => {
    this.documents++;
    for (const module of modulesOf(document)) this.modules.push(module);
  };

  finish(sources: number): void {
    const { modules, run } = this;
    const { against, coverage } = this.options;
    if (against) {
      reportDrift(
        { modules, whole: this.documents === sources },
        readCode(against, run.report),
        run.report,
      );
    }
    if (coverage) this.printCoverage();
  }

  /** The list may be long, so it has a line for each member and no excerpts. */
  private printCoverage(): void {
    const { modules, run } = this;
    if (this.options.json)
      return printError(describeCoverage(measureCoverage(modules, run.report)));
    const lines: string[] = [];
    const coverage = measureCoverage(modules, ({ place, message }) => {
      lines.push(`${harmless(`${describePlace(place)}: ${message}`)}\n`);
    });
    if (run.strict && lines.length > 0) run.fail();
    print(lines.join('') + describeCoverage(coverage));
  }
}
