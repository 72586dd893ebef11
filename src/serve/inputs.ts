/** Watches the files that the site is made from, and gathers the events of one save. */
import path from 'node:path';
import type { Listing } from '../build/listing';
import type { Report } from '../diagnostics/diagnostic';
import type { Access } from '../files/access';
import { statusOf } from '../files/paths';
import { LIBRARY_OUTPUTS } from '../project/library';
import { ALL_TOOLS } from '../project/settings/schema';
import { isGuideName, isSmlName, isSourceName } from '../project/sources';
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
  /** The folders that the build makes, whose coming is no news. */
  private outputs: readonly string[] = [];
  private readonly watcher: Watcher;
  private changes: Changes | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly onChanges: (changes: Changes) => void,
    report: Report,
  ) {
    this.watcher = new Watcher((file) => this.notice(file), report);
  }

  watch(file: string, access?: Access): void {
    if (access === 'listed') this.watcher.watchNames(file);
    else if (!this.used.has(file)) this.watcher.watchFile(file);
    this.used.add(file);
  }

  watchSources({ project, sources }: Listing): void {
    const files = sources.flatMap(({ file, named }) => (named ? [] : file));
    const folders = ALL_TOOLS.map((tool) => project.settings(tool).outDir);
    this.outputs = [project.outputRoot, ...folders].map((folder) => path.resolve(folder));
    this.watcher.watchTree(project.sourceFolder);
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
    const folder = path.dirname(file);
    const isShown =
      !name.startsWith('.') && name !== LIBRARY_OUTPUTS && !this.outputs.includes(file);
    const isFolder = status?.isDirectory() === true;
    const mayBeListed =
      this.watcher.isListed(file) ||
      (isShown &&
        (isSourceName(name) ||
          (isFolder && (this.watcher.isListed(folder) || this.used.has(file)))));
    const mayJoinLibrary =
      isShown &&
      this.watcher.hasNamesWatched(folder) &&
      !this.used.has(file) &&
      (isFolder || isSmlName(name) || isGuideName(name));
    const relist = this.sources.has(file) ? !status?.isFile() : mayBeListed;
    if (!this.used.has(file) && !relist && !mayJoinLibrary) return;

    const changes = (this.changes ??= { files: new Set(), listing: false });
    changes.files.add(file);
    if (mayJoinLibrary) changes.files.add(folder);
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
