/** What each piece of a build's work was told, and what problems it met. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Work } from '../dependencies';
import { UNREPEATABLE } from './answers';
import { fingerprint } from './fingerprint';
import type { Facts, State } from './state';

function isStep(work: Work): boolean {
  return work.startsWith('read ') || work.startsWith('write ');
}

/** An answer, with the work that it is a fact of. */
export type Told = readonly [work: Work, question: string, answer: string];

export class Journal {
  readonly facts: State['facts'] = {};
  readonly problems: (readonly [Work, Diagnostic])[] = [];
  /** Nothing has happened that a later build could not tell or repeat. */
  isSound = true;
  /** If it is there, it gains each new fact. */
  news?: Told[];
  private readonly loaders = new Set<Work>();
  private readonly borrowers = new Set<Work>();
  private readonly seen = new Set<string>();

  /** `underWay` gives the work in hand, the outermost first. */
  constructor(private readonly underWay: () => readonly Work[]) {}

  /** See `State`. The reader tells an entity file's problems to the source that first names it. */
  get firsts(): Work[] {
    const readers = this.problems.flatMap(([work]) => (this.loaders.has(work) ? work : []));
    return [...new Set([...this.borrowers, ...readers])];
  }

  /** Notes an answer for the work in hand. Two answers to one question mean a change in mid-build. */
  told(question: string, answer: (known?: string) => string, work = this.underWay().at(-1)): void {
    if (work === undefined) return;
    const facts = (this.facts[isStep(work) ? work : 'start'] ??= {});
    const known = facts[question];
    const now = (facts[question] = answer(known));
    if (now === UNREPEATABLE || (known ?? now) !== now) this.isSound = false;
    if (now !== known) this.news?.push([work, question, now]);
  }

  /** Notes that the reading of a source has loaded a file for all of them. */
  loaded(work: Work): void {
    this.loaders.add(work);
  }

  met(work: Work, problem: Diagnostic): void {
    if (problem.severity === 'error') this.isSound = false;
    if (!this.isSound) return;
    const step = isStep(work) ? work : this.underWay().find(isStep);
    if (step && step !== work) this.borrowers.add(step);
    const key = `${step} ${fingerprint(problem)}`;
    if (!this.seen.has(key)) this.problems.push([step ?? work, problem]);
    this.seen.add(key);
  }

  /** Takes over what an earlier build knew of some work that is not done again. */
  inherit(work: Work, facts: Facts | undefined, wasFirst: boolean): void {
    if (facts) this.facts[work] = { ...facts, ...this.facts[work] };
    if (wasFirst) this.borrowers.add(work);
  }
}
