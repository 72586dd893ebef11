/** From what the steps give to what the library promises. */
import { toProblem } from '../diagnostics/display';
import type { Problem } from '../diagnostics/problem';
import { Tally } from '../diagnostics/tally';
import type { Hit } from '../search/matches';
import { entryUrl, qualifiedName } from '../search/search';
import type { Entry, Outcome } from './types';

/** Gathers the problems of one call, after any that came `before` it. */
export class ProblemList {
  private readonly problems: Problem[];
  readonly report = new Tally((diagnostic) => this.problems.push(toProblem(diagnostic))).report;

  constructor(before: readonly Problem[] = []) {
    this.problems = [...before];
  }

  get outcome(): Outcome {
    const problems = [...this.problems];
    return { ok: problems.every(({ severity }) => severity !== 'error'), problems };
  }
}

export function toEntry(hit: Hit): Entry {
  const { kind, name, type, summary } = hit.entry;
  return { kind, name, qualifiedName: qualifiedName(hit), type, summary, url: entryUrl(hit.entry) };
}
