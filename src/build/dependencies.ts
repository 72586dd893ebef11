/** Which files each piece of a build's work used. It is observed, never declared or guessed. */
import path from 'node:path';
import { type Access, InputFiles, observeFiles } from '../files/access';

/**
 * A piece of work, which is done again as a whole. `project` is the settings and the list of sources,
 * `pages` their pages' names, `start` what all pages share, such as a template, and `externals` the info files of other manuals.
 * The rest name a source, a page or a writer.
 */
export type Work =
  | 'project'
  | 'entities'
  | 'pages'
  | 'start'
  | 'externals'
  | `${'read' | 'write' | 'shared' | 'finish'} ${string}`;

/** Hears of each file or folder that some work depends on, by its absolute path. */
export type OnUse = (file: string, access: Access) => void;

export class Dependencies {
  /** All that has been read, which no output may replace. */
  readonly inputs = new InputFiles();
  /** By absolute path. A file that was sought in vain counts, since it may appear. */
  private readonly users = new Map<string, Set<Work>>();
  /** The work in hand, the outermost first. */
  readonly underWay: Work[] = [];

  /** `onUse` hears of each file when it is first used. */
  constructor(private readonly onUse?: OnUse) {}

  usersOf(file: string): Iterable<Work> {
    return this.users.get(path.resolve(file)) ?? [];
  }

  /** Puts the files that `run` uses down to `work`, unless an inner call claims them. */
  during<T>(work: Work, run: () => T): T {
    const leave = this.enter(work);
    try {
      return run();
    } finally {
      leave();
    }
  }

  /** `during` for work that waits. No other work may begin meanwhile. */
  async throughout<T>(work: Work, run: () => T | Promise<T>): Promise<T> {
    const leave = this.enter(work);
    try {
      return await run();
    } finally {
      leave();
    }
  }

  private enter(work: Work): () => void {
    this.underWay.push(work);
    const stop = observeFiles((access, file) => {
      if (access === 'written' || this.underWay.at(-1) !== work) return;
      if (access === 'read') this.inputs.add([file]);
      const absolute = path.resolve(file);
      const isKnown = this.users.get(absolute)?.add(work);
      if (!isKnown) this.users.set(absolute, new Set([work]));
      // A folder may have been sought before it was there to be listed.
      if (!isKnown || access === 'listed') this.onUse?.(absolute, access);
    });
    return () => {
      stop();
      this.underWay.pop();
    };
  }
}
