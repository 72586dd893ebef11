/**
 * Tells which files have changed. It watches folders, not files, since most editors save by putting
 * a new file in the old one's place. It holds no event back, and drops none: the watching libraries
 * do both, for longer than a page takes to build.
 */
import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { errorCode, isFolder, realPath } from '../files/paths';
import { cannotWatch } from './messages';

export class Watcher {
  private readonly watchers = new Map<string, fs.FSWatcher>();
  /** From each watched file, and each folder on the way to it, to the names it was given by. */
  private readonly interests = new Map<string, Set<string>>();
  /** The folders in which any new name is of interest. */
  private readonly listed = new Set<string>();
  /** Likewise, each on its own and for good. */
  private readonly singles = new Set<string>();
  private hasComplained = false;

  /** `onChange` is given the absolute path of a watched file, or of any name in a listed folder. */
  constructor(
    private readonly onChange: (file: string) => void,
    private readonly report: Report,
  ) {}

  /** Watches a file, which need not exist, nor need its folder. */
  watchFile(file: string): void {
    const absolute = path.resolve(file);
    for (const way of new Set([absolute, realPath(absolute)])) {
      for (let at = way; at !== path.dirname(at); at = path.dirname(at)) {
        this.interests.set(at, (this.interests.get(at) ?? new Set<string>()).add(absolute));
        this.watchFolder(path.dirname(at));
      }
    }
  }

  /** Watches for names to come and go in a folder and in those below it, hidden ones aside. */
  watchTree(top: string): void {
    this.watchFile(top);
    this.listed.clear();
    const entered = new Set<string>();
    const folders = [path.resolve(top)];
    for (let folder; (folder = folders.pop()) !== undefined;) {
      const real = realPath(folder);
      const isAround = folder !== path.resolve(top) && realPath(top).startsWith(real + path.sep);
      if (entered.has(real) || isAround || !this.watchFolder(folder)) continue;
      entered.add(real);
      this.listed.add(folder);
      for (const name of subfolders(folder)) folders.push(path.join(folder, name));
    }
  }

  /** Watches for names to come and go in one folder, given by its absolute path. */
  watchNames(folder: string): void {
    this.singles.add(folder);
    this.watchFile(folder);
    this.watchFolder(folder);
  }

  hasNamesWatched(folder: string): boolean {
    return this.singles.has(folder);
  }

  isListed(folder: string): boolean {
    return this.listed.has(folder);
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }

  private watchFolder(folder: string): boolean {
    if (this.watchers.has(folder)) return true;
    try {
      const watcher = fs.watch(folder, (_event, name) => this.notice(folder, name));
      watcher.on('error', () => this.notice(path.dirname(folder), path.basename(folder)));
      this.watchers.set(folder, watcher);
      return true;
    } catch (thrown) {
      // A folder that is missing is noticed from its parent when it comes.
      const code = errorCode(thrown);
      if ((code === 'ENOSPC' || code === 'EMFILE') && !this.hasComplained) {
        this.hasComplained = true;
        this.report(cannotWatch(folder));
      }
      return false;
    }
  }

  private notice(folder: string, name: string | null): void {
    const file = path.join(folder, name ?? '');
    const interested = [...(this.interests.get(file) ?? [])];
    // A folder of this name may be another one now, and the old watchers would stay with the old.
    if (this.watchers.has(file)) {
      for (const [watched, watcher] of this.watchers) {
        if (watched !== file && !watched.startsWith(file + path.sep)) continue;
        watcher.close();
        this.watchers.delete(watched);
      }
    }
    for (const absolute of interested) {
      this.watchFile(absolute);
      this.onChange(absolute);
    }
    const isNews = this.listed.has(folder) || this.singles.has(folder);
    if (isNews && !interested.includes(file)) this.onChange(file);
  }
}

function subfolders(folder: string): string[] {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => !entry.name.startsWith('.') && !entry.isFile())
      .map((entry) => entry.name)
      .filter((name) => isFolder(path.join(folder, name)));
  } catch {
    return [];
  }
}
