/** Watches the files that the site is made from, and gathers the events of one save. */
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { statusOf } from '../files/paths';
import { isSourceName } from '../project/sources';
import { Watcher } from './watcher';

export interface Changes {
  readonly files: Set<string>;
  /** Sources may have come or gone. */
  listing: boolean;
}

/** One save is several events. */
const SETTLE_MS = 3;
/** Some editors empty a file, or move it away, before they write it. */
const HALF_SAVED_MS = 100;
/** A file that has not changed for so long is no longer being saved, even on a busy machine. */
const AT_REST_MS = 500;

export class Inputs {
  /** Both hold absolute paths. */
  private readonly used = new Set<string>();
  private sources = new Set<string>();
  private readonly watcher: Watcher;
  private changes: Changes | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly onChanges: (changes: Changes) => void,
    report: Report,
  ) {
    this.watcher = new Watcher((file) => this.notice(file), report);
  }

  watch(file: string): void {
    if (!this.used.has(file)) this.watcher.watchFile(file);
    this.used.add(file);
  }

  watchSources(folder: string, files: readonly string[]): void {
    this.watcher.watchTree(folder);
    this.sources = new Set(files.map((file) => path.resolve(file)));
    for (const file of this.sources) this.watch(file);
  }

  /** Whether a file has only just changed. If so, it will be told of again. */
  looksAgain(file: string): boolean {
    const isFresh = Math.abs(Date.now() - (statusOf(file)?.mtimeMs ?? 0)) < AT_REST_MS;
    if (isFresh) this.notice(file);
    return isFresh;
  }

  close(): void {
    clearTimeout(this.timer);
    this.watcher.close();
  }

  private notice(file: string): void {
    const name = path.basename(file);
    const status = statusOf(file);
    const mayBeListed =
      this.watcher.isListed(file) ||
      (!name.startsWith('.') && (isSourceName(name) || status?.isDirectory() === true));
    const relist = this.sources.has(file) ? !status?.isFile() : mayBeListed;
    if (!this.used.has(file) && !relist) return;

    const changes = (this.changes ??= { files: new Set(), listing: false });
    changes.files.add(file);
    changes.listing ||= relist;

    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => {
        this.changes = undefined;
        this.onChanges(changes);
      },
      status?.size ? SETTLE_MS : HALF_SAVED_MS,
    );
  }
}
