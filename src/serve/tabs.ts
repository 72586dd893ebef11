/**
 * The browser tabs that show the site. Each is told how things stand, not what has happened, so a
 * tab that was loading, hidden or disconnected during a change still catches up.
 */
import type { ServerResponse } from 'node:http';
import { pageFile } from '../formats/html/files';
import { SEARCH_INDEX_FILE } from '../search/index-file';
import { Moves } from './moves';
import { isPage } from './site-files';

/** What a tab is sent, as JSON. */
export interface TabStatus {
  /** Whether its page, or something that pages load, has changed since it was served. */
  readonly stale: boolean;
  /** The version in which the search index last changed. A tab loads that at a time of its own. */
  readonly indexVersion: number;
  /** The name in the site of the page that has taken the place of its own. */
  readonly movedTo?: string;
  /** Each as the terminal shows it. */
  readonly errors: readonly string[];
}

interface Tab {
  readonly page: string;
  /** The version of the site when its page was served. */
  readonly version: number;
  readonly stream: ServerResponse;
  sent?: string;
}

/** An overlay with more is no more use. */
const MAX_ERRORS = 50;

export class Tabs {
  /** Starting from the time makes the pages of an earlier run older than any of this one. */
  private readonly firstVersion = Date.now();
  private latest = this.firstVersion;
  private readonly changedAt = new Map<string, number>();
  private assetsChangedAt = this.firstVersion;
  private errors: readonly string[] = [];
  readonly moves = new Moves();
  private readonly tabs = new Set<Tab>();

  get version(): number {
    return this.latest;
  }

  /** The pages that are being looked at, by their names in the site. */
  pages(): Set<string> {
    return new Set([...this.tabs].map((tab) => tab.page));
  }

  add(page: string, version: number, stream: ServerResponse): void {
    const tab = { page, version, stream };
    this.tabs.add(tab);
    stream.on('close', () => this.tabs.delete(tab));
    stream.write('retry: 500\n\n');
    this.tell(tab);
  }

  /** Notes that a file of the site was written or removed. `announce` passes it on. */
  changed(name: string): void {
    this.changedAt.set(name, ++this.latest);
    if (!isPage(name) && name !== SEARCH_INDEX_FILE) this.assetsChangedAt = this.latest;
  }

  announce(errors: readonly string[]): void {
    this.errors = errors.slice(0, MAX_ERRORS);
    for (const tab of this.tabs) this.tell(tab);
  }

  private tell(tab: Tab): void {
    const heir = this.moves.heirOf(tab.page.replace(/\.html$/, ''));
    const status: TabStatus = {
      stale: Math.max(this.changedAt.get(tab.page) ?? 0, this.assetsChangedAt) > tab.version,
      indexVersion: this.changedAt.get(SEARCH_INDEX_FILE) ?? 0,
      movedTo: heir && pageFile(heir),
      errors: this.errors,
    };
    const message = `data: ${JSON.stringify(status)}\n\n`;
    if (message !== tab.sent) tab.stream.write((tab.sent = message));
  }
}
