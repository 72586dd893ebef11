/** What the making of one page comes across. It is the same whichever pages were made before. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Source, Span } from '../../diagnostics/source';
import type { Cause } from '../../statics/cause';

export type Problem = Diagnostic & { readonly place: Span };

/** A value that is shown with no type, or a structure that may have more members than are shown. */
export interface Unknown {
  readonly kind: 'value' | 'structure';
  readonly name: string;
  readonly cause: Cause;
}

export class Trace {
  /** Those whose comments, layout or positions were used. */
  readonly files = new Set<Source>();
  readonly problems = new Set<Problem>();
  readonly unknowns: Unknown[] = [];
}

export class Trail {
  now = new Trace();

  drawOn(source: Source): void {
    this.now.files.add(source);
  }

  follow<T>(work: () => T): { value: T; trace: Trace } {
    const outer = this.now;
    const trace = (this.now = new Trace());
    const value = work();
    this.now = outer;
    return { value, trace };
  }
}

/** Work that pages share. It is done once, but is on the trail of each that asks for it. */
export class Shared<K, T> {
  private readonly done = new Map<K, { value: T; trace: Trace; lastUser?: Trace }>();

  constructor(private readonly trail: Trail) {}

  get(key: K, work: () => T): T {
    let known = this.done.get(key);
    if (!known) this.done.set(key, (known = this.trail.follow(work)));
    const { now } = this.trail;
    if (known.lastUser !== now) {
      known.lastUser = now;
      for (const file of known.trace.files) now.files.add(file);
      for (const problem of known.trace.problems) now.problems.add(problem);
    }
    return known.value;
  }
}
