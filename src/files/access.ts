/** Which files a run depends on, for make and for `mldoc serve`. */
import type { Stats } from 'node:fs';
import { statusOf } from './paths';

/**
 * `sought` is looked for in vain: if that file appears, the result may change. So it may if
 * a name comes to a folder that is `listed`.
 */
export type Access = 'read' | 'sought' | 'listed' | 'written';

type Observer = (access: Access, file: string) => void;

const observers = new Set<Observer>();

/** Tells `observer` of every file but the package's own, until the function returned is called. */
export function observeFiles(observer: Observer): () => void {
  observers.add(observer);
  return () => observers.delete(observer);
}

let isObserved = true;

/** For a look at an earlier output, which is no input of the run. */
export function unobserved<T>(work: () => T): T {
  const outer = isObserved;
  isObserved = false;
  try {
    return work();
  } finally {
    isObserved = outer;
  }
}

export function noteAccess(access: Access, file: string): void {
  if (isObserved) for (const observer of observers) observer(access, file);
}

/** The first of some places for an input that holds a file. */
export function firstFile(candidates: readonly string[]): string | undefined {
  return candidates.find((file) => {
    const status = statusOf(file);
    if (!status) noteAccess('sought', file);
    return status && !status.isDirectory();
  });
}

function identityOf({ dev, ino }: Stats): string {
  return `${dev} ${ino}`;
}

/** The files that a run must not write over, by whatever name or link it comes to them. */
export class InputFiles {
  /** Most runs replace only their own outputs, and never need to look at these. */
  private readonly unseen = new Set<string>();
  private readonly seen = new Map<string, string>();

  add(files: Iterable<string>): this {
    for (const file of files) this.unseen.add(file);
    return this;
  }

  /** The name of the input that has this status. */
  find(status: Stats): string | undefined {
    for (const file of this.unseen) {
      const own = statusOf(file);
      if (own) this.seen.set(identityOf(own), file);
    }
    this.unseen.clear();
    // The number of a file that has gone is given to a new one.
    const file = this.seen.get(identityOf(status));
    return file !== undefined && statusOf(file)?.ino === status.ino ? file : undefined;
  }
}
