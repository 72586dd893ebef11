import type { Diagnostic, Report } from '../../diagnostics/diagnostic';
import { tooManyErrors } from './messages';

/** Past this many, a file is hardly SGML. The bound also keeps recovery linear in time. */
const MAX_MESSAGES = 100;
const MAX_CONSEQUENCES = 10_000;

class Abandoned extends Error {}

/** The problems of one reading, which gives up at a limit or after too many errors. */
export class Problems {
  /** How many have been reported. */
  errors = 0;
  private warnings = 0;
  private consequences = 0;

  constructor(private readonly output: Report) {}

  get failed(): boolean {
    return this.errors > 0;
  }

  readonly report: Report = (diagnostic) => {
    if (diagnostic.severity === 'warning') {
      if (++this.warnings <= MAX_MESSAGES) this.output(diagnostic);
    } else if (++this.errors <= MAX_MESSAGES) this.output(diagnostic);
    else this.abandon(tooManyErrors(diagnostic.place, MAX_MESSAGES));
  };

  /** Counts a fault that follows from one already reported, and so gets no message. */
  consequence(): void {
    if (++this.consequences > MAX_CONSEQUENCES) throw new Abandoned();
  }

  /** Reports an error after which nothing more can be read, and leaves `attempt`. */
  abandon(diagnostic: Diagnostic): never {
    this.errors++;
    this.output(diagnostic);
    throw new Abandoned();
  }

  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (thrown) {
      if (thrown instanceof Abandoned) return undefined;
      throw thrown;
    }
  }
}
