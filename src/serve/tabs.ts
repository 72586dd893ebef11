/**
 * The browser tabs that show the site. Each is told how things stand, not what has happened, so a
 * tab that was loading, hidden or disconnected during a change still catches up.
 */
import type { ServerResponse } from 'node:http';
import { SEARCH_INDEX_FILE } from '../search/index-file';
import { isPage } from './site-files';

/** What a tab is sent, as JSON. */
export interface Status {
  /** Whether its page, or something that pages load, has changed since it was served. */
  readonly stale: boolean;
  /** The same for the search index, which matters only to a tab that has loaded it. */
  readonly staleIndex: boolean;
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
    const hasChanged = (name: string): boolean => (this.changedAt.get(name) ?? 0) > tab.version;
    const status: Status = {
      stale: hasChanged(tab.page) || this.assetsChangedAt > tab.version,
      staleIndex: hasChanged(SEARCH_INDEX_FILE),
      errors: this.errors,
    };
    const message = `data: ${JSON.stringify(status)}\n\n`;
    if (message !== tab.sent) tab.stream.write((tab.sent = message));
  }
}
