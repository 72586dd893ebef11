/** Which files the site is made from, and how much a change to each undoes. */
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { observeFiles } from '../files/access';
import { statusOf } from '../files/paths';
import { isSourceName } from '../project/sources';
import { Watcher } from './watcher';

/** The stage of the build that uses a file other than a source. */
type Stage = 'reading' | 'writing';

export class Changes {
  /** The stages that must be done again for every source. */
  readonly stages = new Set<Stage>();
  /** The files of the sources that have been saved. */
  readonly sources = new Set<string>();
  /** Sources may have come or gone. */
  listing = false;
}

/** One save is several events. */
const SETTLE_MS = 3;
/** Some editors empty a file, or move it away, before they write it. */
const HALF_SAVED_MS = 100;

export class Inputs {
  /** The stage on whose behalf files are being read. */
  private stage: Stage | undefined = 'writing';
  /** From the absolute path of each source to the name that the project knows it by. */
  private sources = new Map<string, string>();
  private readonly watcher: Watcher;
  private readonly uses = new Map<string, Set<Stage>>();
  private readonly stopObserving: () => void;
  private changes: Changes | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly onChanges: (changes: Changes) => void,
    report: Report,
  ) {
    this.watcher = new Watcher((file) => this.notice(file), report);
    this.stopObserving = observeFiles((access, file) => {
      const absolute = path.resolve(file);
      if (!this.stage || access === 'written' || this.sources.has(absolute)) return;
      if (this.uses.get(absolute)?.add(this.stage)) return;
      this.uses.set(absolute, new Set([this.stage]));
      this.watcher.watchFile(absolute);
    });
  }

  watchSources(folder: string, files: readonly string[]): void {
    this.watcher.watchTree(folder);
    const before = this.sources;
    this.sources = new Map(files.map((file) => [path.resolve(file), file]));
    for (const file of this.sources.keys()) if (!before.has(file)) this.watcher.watchFile(file);
  }

  /** Puts the files that `work` reads down to a stage other than writing or, with none, ignores them. */
  during<T>(stage: 'reading' | undefined, work: () => T): T {
    const outer = this.stage;
    this.stage = stage;
    try {
      return work();
    } finally {
      this.stage = outer;
    }
  }

  close(): void {
    clearTimeout(this.timer);
    this.stopObserving();
    this.watcher.close();
  }

  private notice(file: string): void {
    const [stages, source] = [this.uses.get(file), this.sources.get(file)];
    const name = path.basename(file);
    const status = statusOf(file);
    const mayBeListed =
      this.watcher.isListed(file) ||
      (!name.startsWith('.') && (isSourceName(name) || status?.isDirectory() === true));
    const relist = source === undefined ? mayBeListed : !status?.isFile();
    if (!stages && source === undefined && !relist) return;

    const changes = (this.changes ??= new Changes());
    for (const stage of stages ?? []) changes.stages.add(stage);
    if (source !== undefined) changes.sources.add(source);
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
