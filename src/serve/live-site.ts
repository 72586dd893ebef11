/** A site that follows its sources. It works in short steps, so a request or a save never waits long. */
import path from 'node:path';
import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises';
import type { Report } from '../diagnostics/diagnostic';
import { HOME_FILE, pageFile } from '../formats/html/files';
import type { Externals } from '../manual/manual';
import { isFile, pathBelow } from '../files/paths';
import { SEARCH_INDEX_FILE } from '../search/index-file';
import type { Job } from '../build/format';
import { loadWriters } from '../build/load-formats';
import { Editions, externalsOf } from '../build/manual';
import { Changes, Inputs } from './inputs';
import { LiveSources, type Origin } from './live-sources';
import { Pass } from '../build/pass';
import { Problems } from './problems';
import { Round } from './round';
import type { Site } from './server';
import { FAVICON_FILE, isPage } from './site-files';
import type { Tabs } from './tabs';

interface Outcome {
  /** How many pages were written again. */
  readonly pages: number;
  /** How many problems the whole manual now has. */
  readonly errors: number;
  readonly warnings: number;
  readonly seconds: number;
}

interface LiveOptions extends Origin {
  readonly theme?: Job['theme'];
  /** Show warnings in the browser too. */
  readonly strict: boolean;
  /** Is given each problem when it arises. */
  readonly show: Report;
  /** Is called whenever no work is left. */
  readonly onSettled: (outcome: Outcome) => void;
}

/** The site-wide files take long steps, so they wait until a browser has had time to reload. */
const RELOAD_MS = 150;

export class LiveSite implements Site {
  private readonly problems: Problems;
  private readonly inputs: Inputs;
  private readonly sources: LiveSources;
  private folder: string | undefined;
  private rootPage: string | undefined;
  private externals: Externals | undefined;
  /** The paths of the sources whose outputs are out of date. One stays until it has been written. */
  private readonly stale = new Set<string>();
  /** Those of them that the current round has yet to try. */
  private queue = new Set<string>();
  private round: Round | undefined;
  /** Starting and ending a round take turns on this. */
  private turns: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly options: LiveOptions,
    private readonly tabs: Tabs,
  ) {
    this.problems = new Problems(options.show);
    this.inputs = new Inputs((changes) => void this.rebuild(changes), options.show);
    this.sources = new LiveSources(options, this.inputs, this.problems);
  }

  /** Ends when the site is up to date, or a later change has taken over. */
  async rebuild(changes = new Changes()): Promise<void> {
    const began = performance.now();
    const round = await this.inTurn(() => this.startRound(changes));
    if (!round) return this.settle(0, began);
    const goesOn = async (): Promise<boolean> => {
      this.announce();
      await breathe();
      return this.round === round;
    };
    for (const page of this.queue) {
      this.writePage(page);
      if (!(await goesOn())) return;
    }
    if (this.tabs.pages().size > 0) await sleep(RELOAD_MS);
    while ((await goesOn()) && round.writeNextShared());
    await this.inTurn(async () => {
      if (this.round !== round) return;
      this.round = undefined;
      await round.end(this.sources.pages(), this.sources.listed);
      this.settle(round.written.size, began);
    });
  }

  async prepare(name: string): Promise<string | undefined> {
    await this.turns;
    const page = this.sourceOf(name);
    const isMissing = !isFile(path.join(this.folder ?? '', name));
    const wasBuilt = page === undefined ? name === HOME_FILE && !this.round : !this.stale.has(page);
    if (isMissing && wasBuilt && this.sources.project) {
      // Something such as `make clean` has been at the site.
      const changes = new Changes();
      changes.stages.add('writing');
      void this.rebuild(changes);
      await this.turns;
    }
    if (page !== undefined) this.writePage(page);
    else if (isPage(name) || name === SEARCH_INDEX_FILE || (isMissing && name !== FAVICON_FILE)) {
      while (this.round?.writeNextShared());
    }
    return this.folder;
  }

  async close(): Promise<void> {
    this.inputs.close();
    await this.inTurn(() => this.abandonRound());
  }

  private inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.turns.then(work);
    this.turns = result;
    return result;
  }

  private abandonRound(): void {
    this.round?.abandon();
    this.round = undefined;
  }

  /** Reads what has changed, and sets the writers to work. Gives nothing if there is no project. */
  private async startRound(changes: Changes): Promise<Round | undefined> {
    const { sources, problems, stale } = this;
    this.abandonRound();
    const { read, affectsAll } = this.inputs.during('reading', () => sources.update(changes));
    const { project } = sources;
    if (!project) return undefined;

    const isAllStale = affectsAll || changes.stages.size > 0;
    for (const page of isAllStale ? sources.pages() : read) stale.add(page);
    for (const page of stale) if (!sources.get(page)) stale.delete(page);

    if (!this.externals || changes.stages.size > 0) {
      this.externals = externalsOf(project, problems.renew('externals'));
    }
    const folder = (this.folder = project.settings('HTML-Gen').outDir);
    const onChange = (file: string): void => {
      const name = pathBelow(folder, file);
      if (name !== undefined) this.tabs.changed(name);
    };
    // A bibliography is parsed only for a page that cites, and this round may write none.
    const report = problems.renew('start', ({ code }) => !isAllStale && code.startsWith('bibtex-'));
    const pass = new Pass(project, { theme: this.options.theme, onChange }, report);
    const editions = new Editions(project, sources.described(), report, this.externals);
    await pass.start(await loadWriters(['html']), editions);

    this.rootPage = editions.manual('html').outline.root?.path;
    const inView = [...this.tabs.pages()].flatMap((name) => this.sourceOf(name) ?? []);
    this.queue = new Set([...inView, ...read, ...stale].filter((page) => stale.has(page)));
    return (this.round = new Round(pass, problems));
  }

  /** The path of the source that a file of the site is the page of. */
  private sourceOf(name: string): string | undefined {
    const page = name.replace(/\.html$/, '');
    if (name === pageFile(page) && this.sources.get(page)) return page;
    return name === HOME_FILE ? this.rootPage : undefined;
  }

  private writePage(page: string): void {
    const source = this.sources.get(page);
    if (!this.round || !source || !this.queue.delete(page)) return;
    this.round.writeSource(source);
    if (this.round.written.has(page)) this.stale.delete(page);
  }

  private announce(): void {
    const warnings = this.options.strict ? this.problems.list('warning') : [];
    this.tabs.announce([...this.problems.list('error'), ...warnings]);
  }

  private settle(pages: number, began: number): void {
    const { problems } = this;
    problems.settle();
    this.announce();
    this.options.onSettled({
      pages,
      errors: problems.list('error').length,
      warnings: problems.list('warning').length,
      seconds: (performance.now() - began) / 1000,
    });
  }
}
