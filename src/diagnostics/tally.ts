import type { Report } from './diagnostic';
import { describePlace } from './display';

/** Counts problems and passes each on once, however many steps or formats meet it. */
export class Tally {
  errors = 0;
  warnings = 0;
  private readonly seen = new Set<string>();

  constructor(private readonly show: Report) {}

  readonly report: Report = (diagnostic) => {
    const key = `${describePlace(diagnostic.place)} ${diagnostic.code} ${diagnostic.message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (diagnostic.severity === 'error') this.errors++;
    else if (diagnostic.severity === 'warning') this.warnings++;
    this.show(diagnostic);
  };

  failed(strict: boolean): boolean {
    return this.errors > 0 || (strict && this.warnings > 0);
  }
}
