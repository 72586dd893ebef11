/** A site that follows its sources. It works in short steps, so a request or a save never waits long. */
import path from 'node:path';
import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises';
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { HOME_FILE, pageFile } from '../formats/html/files';
import { isFile, pathBelow } from '../files/paths';
import { SEARCH_INDEX_FILE } from '../search/index-file';
import type { Job } from '../build/format';
import { loadWriters } from '../build/load-formats';
import { startPass } from '../build/build';
import type { Pass } from '../build/pass';
import { Workspace, type WorkspaceOptions } from '../build/workspace';
import { type Changes, Inputs } from './inputs';
import { LiveProblems } from './problems';
import type { ServedSite } from './server';
import { FAVICON_FILE, isPage } from './site-files';
import type { Tabs } from './tabs';

interface Rebuild {
  /** How many pages were written again. */
  readonly pages: number;
  /** How many problems the whole manual now has. */
  readonly errors: number;
  readonly warnings: number;
  readonly seconds: number;
}

interface LiveOptions extends Pick<WorkspaceOptions, 'open'> {
  /** A list names the sources. Otherwise they are whatever their folder holds. */
  readonly hasList: boolean;
  readonly theme?: Job['theme'];
  /** Show warnings in the browser too. */
  readonly strict: boolean;
  /** Is given each problem when it arises. */
  readonly show: Report;
  /** Is called whenever no work is left. */
  readonly onSettled: (outcome: Rebuild) => void;
}

/** The site-wide files take long steps, so they wait until a browser has had time to reload. */
const RELOAD_MS = 150;

export class LiveSite implements ServedSite {
  private readonly problems: LiveProblems;
  private readonly inputs: Inputs;
  private readonly workspace: Workspace;
  private folder: string | undefined;
  private rootPage: string | undefined;
  /** The writing that follows the last change, which the next change may cut short. */
  private pass: Pass | undefined;
  /** Starting and ending a pass take turns on this. */
  private turns: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly options: LiveOptions,
    private readonly tabs: Tabs,
  ) {
    this.problems = new LiveProblems(options.show);
    this.inputs = new Inputs((changes) => void this.rebuild(changes), options.show);
    this.workspace = new Workspace({
      open: (report) => {
        const listing = options.open(report);
        if (listing) this.inputs.watchSources(listing);
        return listing;
      },
      reportOf: (work, last) => {
        const report = this.problems.renew(work, last);
        return (problem) => void (this.isHalfSaved(problem) || report(problem));
      },
      edition: 'html',
      room: Infinity,
      mayVanish: !options.hasList,
      onUse: (file, access) => this.inputs.watch(file, access),
    });
  }

  /** Ends when the site is up to date, or a later change has taken over. */
  async rebuild(changes?: Changes): Promise<void> {
    const began = performance.now();
    const pass = await this.inTurn(() => this.start(changes));
    if (!pass) return this.settle(0, began);
    const goesOn = async (): Promise<boolean> => {
      this.announce();
      await breathe();
      return this.pass === pass;
    };
    const inView = [...this.tabs.pages()].flatMap((name) => this.pageOf(name) ?? []);
    const saved = [...pass.queue].filter((page) => {
      const file = this.workspace.pages.get(page)?.source.file ?? '';
      return changes?.files.has(path.resolve(file));
    });
    for (const page of new Set([...inView, ...saved, ...pass.queue])) {
      pass.writePage(page);
      if (!(await goesOn())) return;
    }
    if (this.tabs.pages().size > 0) await sleep(RELOAD_MS);
    while (await goesOn()) {
      if (!pass.writeNextShared()) break;
    }
    await this.inTurn(async () => {
      if (this.pass !== pass) return;
      this.pass = undefined;
      await pass.run();
      this.settle(pass.written.size, began);
    });
  }

  async prepare(name: string): Promise<string | undefined> {
    const { workspace } = this;
    await this.turns;
    const page = this.pageOf(name);
    const isMissing = !isFile(path.join(this.folder ?? '', name));
    const wasBuilt =
      page === undefined ? name === HOME_FILE && !this.pass : !workspace.stale.has(page);
    if (isMissing && wasBuilt && workspace.listing) {
      // Something such as `make clean` has been at the site.
      workspace.redo('start');
      void this.rebuild();
      await this.turns;
    }
    if (page !== undefined) this.pass?.writePage(page);
    else if (isPage(name) || name === SEARCH_INDEX_FILE || (isMissing && name !== FAVICON_FILE)) {
      this.pass?.writeAllShared();
    }
    return this.folder;
  }

  async close(): Promise<void> {
    this.inputs.close();
    await this.inTurn(() => this.abandon());
  }

  /** A save empties the file first, and may do so just as the save before it is being read. */
  private isHalfSaved({ code, place }: Diagnostic): boolean {
    if (code !== 'empty-document' || !('source' in place)) return false;
    return this.inputs.looksAgain(path.resolve(place.source.name));
  }

  private inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.turns.then(work);
    this.turns = result;
    return result;
  }

  private abandon(): void {
    this.pass?.abandon();
    this.pass = undefined;
  }

  /** Reads what has changed, and sets the writers to work. Gives nothing if there is no project. */
  private async start(changes: Changes | undefined): Promise<Pass | undefined> {
    const { workspace } = this;
    this.abandon();
    for (const file of changes?.files ?? []) workspace.invalidate(file);
    if (changes?.listing) workspace.redo('listing');
    workspace.refresh();
    if (!workspace.listing) return undefined;
    this.tabs.moves.note(
      new Map([...workspace.pages].map(([name, { unit }]) => [name, unit?.title])),
    );

    const folder = (this.folder = workspace.project.settings('HTML-Gen').outDir);
    const onChange = (file: string): void => {
      const name = pathBelow(folder, file);
      if (name !== undefined) this.tabs.changed(name);
    };
    const options = { theme: this.options.theme, onChange };
    const { pass, editions } = await startPass(workspace, await loadWriters(['html']), options);
    this.rootPage = editions.manual('html').outline.root?.path;
    return (this.pass = pass);
  }

  /** The path of the page that a file of the site shows. */
  private pageOf(name: string): string | undefined {
    const page = name.replace(/\.html$/, '');
    if (name === pageFile(page) && this.workspace.pages.has(page)) return page;
    return name === HOME_FILE ? this.rootPage : undefined;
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
