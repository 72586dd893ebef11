/**
 * What is known of a project: its sources, their pages, what each was made from and what is stale.
 * Every way in to ML-Doc drives one of these, and a `Pass` writes what it says is stale.
 */
import type { Report } from '../diagnostics/diagnostic';
import { foldName } from '../files/paths';
import type { Externals, Manual } from '../manual/manual';
import { printSharedView } from '../manual/unit';
import type { Document } from '../model/document';
import type { Project } from '../project/project';
import type { Edition } from '../project/sources';
import { Dependencies, type OnUse, type Work } from './dependencies';
import { Documents, type DocumentsOptions } from './documents';
import type { KnownPage, ListedSource, Listing } from './listing';
import { belongsTo, Editions, externalsOf, withSites } from './manual';
import { pageCollision } from './messages';

export interface Progress {
  readonly onProgress?: (activity: string, done: number, total: number) => void;
  /** Sees each page that has been read without an error, once. */
  readonly onDocument?: (document: Document) => void;
  /** Sees the workspace once every source has been read. */
  readonly onRead?: (workspace: Workspace) => void;
}

export interface WorkspaceOptions extends DocumentsOptions {
  /** Reads the settings and finds the sources. Gives nothing after an error that leaves no work. */
  readonly open: (report: Report) => Listing | undefined;
  /** Only the sources of this edition are read. */
  readonly edition?: Edition;
  readonly onUse?: OnUse;
}

function viewOf(pages: readonly KnownPage[]): string {
  return printSharedView(pages.flatMap(({ unit }) => unit ?? []));
}

/** A page of a dependency that has a site of its own. */
function isElsewhere({ unit }: KnownPage): boolean {
  return unit?.package?.site !== undefined;
}

/** The listing has no two sources of one name, but a source that gives many pages names its own. */
function withoutRivals(pages: readonly KnownPage[], report: Report): readonly KnownPage[] {
  const made = new Map(
    pages.flatMap((page) => (page.source.named ? [[foldName(page.path), page] as const] : [])),
  );
  return pages.filter((page) => {
    const rival = made.size > 0 && !page.source.named && made.get(foldName(page.path));
    if (rival)
      report(
        pageCollision(page.source.file, page.path, rival.unit?.source?.name ?? rival.source.file),
      );
    return !rival;
  });
}

export class Workspace {
  /** Absent while the settings have an error, or there is no source. */
  listing: Listing | undefined;
  /** By path, in the order of their sources. */
  pages: ReadonlyMap<string, KnownPage> = new Map();
  /** The paths of the pages whose outputs are out of date. One stays until it has been written. */
  readonly stale = new Set<string>();
  readonly dependencies: Dependencies;
  readonly documents: Documents;
  readonly reportOf: WorkspaceOptions['reportOf'];
  /** What must be done again. `listing` looks for sources that have come or gone; `read` is of them all. */
  private readonly due = new Set<Work | 'listing' | 'read'>(['project']);
  /** The pages of each source that has been read, by its path. */
  private readings = new Map<string, readonly KnownPage[]>();
  private others?: Externals;

  constructor(private readonly options: WorkspaceOptions) {
    this.dependencies = new Dependencies(options.onUse);
    this.reportOf = options.reportOf;
    this.documents = new Documents(options, this.dependencies, () => this.project);
  }

  /** For one run over sources that have been found already. Each is read when it is needed. */
  static of(listing: Listing, report: Report, edition?: Edition): Workspace {
    return Workspace.listed({ open: () => listing, reportOf: () => report, edition });
  }

  /** One whose sources have been found, and none read. */
  static listed(options: WorkspaceOptions): Workspace {
    const workspace = new Workspace(options);
    workspace.list();
    return workspace;
  }

  /** Only for a caller that knows there is a listing. */
  get project(): Project {
    if (!this.listing) throw new Error('the workspace has no project');
    return this.listing.project;
  }

  /** Takes note that a file has changed, come or gone. `refresh` acts on it. */
  invalidate(file: string): void {
    for (const work of this.dependencies.usersOf(file)) this.due.add(work);
  }

  /** Has `refresh` look for sources again, or take every output for stale. */
  redo(work: 'listing' | 'start'): void {
    this.due.add(work);
  }

  /** Reads the sources that are new or have changed, and works out what is stale as a result. */
  refresh(progress: Progress = {}): void {
    const { due, stale } = this;
    if (due.has('project') || due.has('entities') || due.has('listing')) this.list();
    if (!this.listing) return void due.add('project');

    const [before, sources] = [this.readings, this.sources()];
    const isAfresh = due.has('read');
    let affectsAll = isAfresh || due.has('start') || due.has('externals');
    if (affectsAll) this.others = undefined;
    this.readings = new Map();
    sources.forEach((source, index) => {
      progress.onProgress?.('Reading', index, sources.length);
      const old = before.get(source.path);
      const isCurrent =
        !isAfresh && old?.[0]?.source.file === source.file && !due.has(`read ${source.path}`);
      const pages = isCurrent
        ? old.map((page) => ({ ...page, source }))
        : this.documents.describe(source, old, progress.onDocument);
      this.readings.set(source.path, pages);
      before.delete(source.path);
      for (const page of pages)
        if (!isCurrent || due.has(`write ${page.path}`)) stale.add(page.path);
      affectsAll ||= !old || (!isCurrent && viewOf(pages) !== viewOf(old));
    });
    // What is left has gone, and its problems go with it.
    for (const path of before.keys()) this.reportOf(`read ${path}`);
    const here = [...this.readings.values()].flat().filter((page) => !isElsewhere(page));
    const pages = withoutRivals(here, this.reportOf('pages'));
    this.setPages(pages, affectsAll || before.size > 0);
    due.clear();
    progress.onRead?.(this);
  }

  /** False if a page may be missing: from the list, or from a source that gives many and has an error. */
  knowsAllPages(): boolean {
    const isHiding = ({ source, hasFailed }: KnownPage): boolean =>
      Boolean(hasFailed && source.read);
    return this.listing?.isPartial === false && ![...this.pages.values()].some(isHiding);
  }

  /** The manual of all its sources, for a caller that writes nothing. */
  manual(): Manual {
    this.refresh();
    return this.editions(this.reportOf('start')).manual('all');
  }

  editions(report: Report): Editions {
    const elsewhere = [...this.readings.values()].flat().filter(isElsewhere);
    const externals = withSites(
      this.externals(),
      elsewhere.flatMap(({ unit }) => unit ?? []),
    );
    return new Editions(this.project, [...this.pages.values()], externals, report);
  }

  /** The other manuals, each read when it is first needed. */
  externals(): Externals {
    if (this.others) return this.others;
    const externals = externalsOf(this.project, this.reportOf('externals'));
    const load: Externals['load'] = (name) =>
      this.dependencies.during('externals', () => externals.load(name));
    return (this.others = { ...externals, load });
  }

  private sources(): ListedSource[] {
    const { edition = 'all' } = this.options;
    return this.listing?.sources.filter((source) => belongsTo(source, edition)) ?? [];
  }

  private list(): void {
    const { due } = this;
    if (due.has('project') || due.has('entities')) {
      this.others = undefined;
      this.documents.forgetEntities();
      due.add('read');
    }
    for (const done of ['project', 'entities', 'listing'] as const) due.delete(done);
    this.listing = this.dependencies.during('project', () =>
      this.options.open(this.reportOf('project')),
    );
    if (this.readings.size > 0) return;
    this.setPages(
      this.sources().map((source) => ({ path: source.path, source })),
      true,
    );
  }

  private setPages(pages: readonly KnownPage[], areStale: boolean): void {
    const old = this.pages;
    this.pages = new Map(pages.map((page) => [page.path, page]));
    for (const path of old.keys()) {
      if (this.pages.has(path)) continue;
      this.stale.delete(path);
      this.documents.forget(path);
      this.reportOf(`write ${path}`);
    }
    if (areStale) for (const { path } of pages) this.stale.add(path);
  }
}
