/**
 * What is known of a project: its sources, their pages, what each was made from and what is stale.
 * Every way in to ML-Doc drives one of these, and a `Pass` writes what it says is stale.
 */
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { foldName, isFile } from '../files/paths';
import { readText } from '../files/read';
import { extractUnit } from '../manual/extract';
import type { Externals, Manual } from '../manual/manual';
import { printSharedView, type Unit } from '../manual/unit';
import type { Document } from '../model/document';
import type { Project } from '../project/project';
import type { Edition } from '../project/sources';
import type { Card } from '../read/sml/card';
import { Dependencies, type OnUse, type Work } from './dependencies';
import { earlierUnit } from './info-files';
import type { KnownPage, ListedSource, Listing, LonePage, Reading } from './listing';
import { belongsTo, Editions, externalsOf, withSites } from './manual';
import type { Memory } from './memory';
import { pageCollision } from './messages';
import { SourceReader } from './read';

export interface Progress {
  readonly onProgress?: (activity: string, done: number, total: number) => void;
  /** Sees each page that has been read without an error, once. */
  readonly onDocument?: (document: Document) => void;
  /** Sees the workspace once every source has been read. */
  readonly onRead?: (workspace: Workspace) => void;
}

export interface WorkspaceOptions {
  /** Reads the settings and finds the sources. Gives nothing after an error that leaves no work. */
  readonly open: (report: Report) => Listing | undefined;
  /** Takes the problems of a piece of work, in place of its earlier ones but for any that `last`. */
  readonly reportOf: (work: Work, last?: (problem: Diagnostic) => boolean) => Report;
  /** Only the sources of this edition are read. */
  readonly edition?: Edition;
  /** The characters of source whose documents are kept for writing. With no limit, they stay after it. */
  readonly room?: number;
  /** A source that has gone since it was found is no error, as word of its going will follow. */
  readonly mayVanish?: boolean;
  readonly onUse?: OnUse;
  readonly memory?: Memory;
}

/** A document is many times the size of its text, so those past this are read a second time instead. */
const ROOM = 16 * 1024 * 1024;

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

/** Made here, so that the closure keeps no document alive. */
function remaking(page: LonePage): () => Document {
  return () => ({ ...page.make().document, code: page.code });
}

export class Workspace {
  /** Absent while the settings have an error, or there is no source. */
  listing: Listing | undefined;
  /** By path, in the order of their sources. */
  pages: ReadonlyMap<string, KnownPage> = new Map();
  /** The paths of the pages whose outputs are out of date. One stays until it has been written. */
  readonly stale = new Set<string>();
  readonly dependencies: Dependencies;
  readonly reportOf: WorkspaceOptions['reportOf'];
  /** What must be done again. `listing` looks for sources that have come or gone; `read` is of them all. */
  private readonly due = new Set<Work | 'listing' | 'read'>(['project']);
  /** The pages of each source that has been read, by its path. */
  private readings = new Map<string, readonly KnownPage[]>();
  private readonly documents = new Map<string, Document>();
  private room: number;
  private opened: { reader?: SourceReader; externals?: Externals } = {};

  constructor(private readonly options: WorkspaceOptions) {
    this.dependencies = new Dependencies(options.onUse);
    this.reportOf = options.reportOf;
    this.room = options.room ?? ROOM;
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
    if (affectsAll) this.opened.externals = undefined;
    this.readings = new Map();
    sources.forEach((source, index) => {
      progress.onProgress?.('Reading', index, sources.length);
      const old = before.get(source.path);
      const isCurrent =
        !isAfresh && old?.[0]?.source.file === source.file && !due.has(`read ${source.path}`);
      const pages = isCurrent
        ? old.map((page) => ({ ...page, source }))
        : this.describe(source, old, progress);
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

  /** False after an error in the catalog or the entities, which would spoil every `.mldoc` source. */
  canRead(): boolean {
    return this.reader().canRead;
  }

  /** The other manuals, each read when it is first needed. */
  externals(): Externals {
    if (this.opened.externals) return this.opened.externals;
    const externals = externalsOf(this.project, this.reportOf('externals'));
    const load: Externals['load'] = (name) =>
      this.dependencies.during('externals', () => externals.load(name));
    return (this.opened.externals = { ...externals, load });
  }

  /** A page's document, read now if it is not at hand. A source with an error has none. */
  document({ path, source, hasFailed, make }: KnownPage): Document | undefined {
    if (hasFailed) return undefined;
    const document = this.documents.get(path) ?? make?.() ?? this.read(source);
    if (document && this.room === Infinity) this.documents.set(path, document);
    else this.documents.delete(path);
    return document;
  }

  private sources(): ListedSource[] {
    const { edition = 'all' } = this.options;
    return this.listing?.sources.filter((source) => belongsTo(source, edition)) ?? [];
  }

  private list(): void {
    const { due } = this;
    if (due.has('project') || due.has('entities')) {
      this.opened = {};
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
      this.documents.delete(path);
      this.reportOf(`write ${path}`);
    }
    if (areStale) for (const { path } of pages) this.stale.add(path);
  }

  private reader(): SourceReader {
    return (this.opened.reader ??= this.dependencies.during(
      'entities',
      () => new SourceReader(this.project, this.reportOf('entities')),
    ));
  }

  /** Of a `.mldoc` source. */
  private read(source: ListedSource): Document | undefined {
    const { dependencies, options } = this;
    const work: Work = `read ${source.path}`;
    const report = this.reportOf(work);
    const reader = this.reader();
    if (!reader.canRead) return undefined;
    const hasVanished = (): boolean => options.mayVanish === true && !isFile(source.file);
    const text = dependencies.during(work, () =>
      readText(source.file, (problem) => void (hasVanished() || report(problem))),
    );
    // The reader keeps each entity file that it meets, so any source may depend on one.
    return text && dependencies.during('entities', () => reader.parse(text, source.path, report));
  }

  private describe(
    source: ListedSource,
    old: readonly KnownPage[] | undefined,
    { onDocument }: Progress,
  ): KnownPage[] {
    for (const { path } of old ?? []) this.documents.delete(path);
    const { memory } = this.options;
    const recalled = memory?.recall(source);
    if (recalled) return [{ path: source.path, source, unit: recalled }];
    const pages = source.read
      ? this.readMany(source, source.read, onDocument)
      : this.readOne(source, onDocument);
    if (pages) return pages;
    // Links to its pages live on.
    const earlier = old?.some(({ unit }) => unit)
      ? old
      : [{ path: source.path, unit: earlierUnit(this.project, source) }];
    return earlier.map((page) => ({ ...page, source, hasFailed: true }));
  }

  private readOne(
    source: ListedSource,
    onDocument: Progress['onDocument'],
  ): KnownPage[] | undefined {
    const document = this.read(source);
    if (!document) return undefined;
    if (this.room > 0) this.documents.set(document.path, document);
    this.room -= document.source.text.length;
    return [this.pageOf(source, document, onDocument)];
  }

  private pageOf(
    source: ListedSource,
    document: Document,
    onDocument: Progress['onDocument'],
  ): KnownPage {
    if (!document.package?.isDependency) onDocument?.(document);
    const unit = extractUnit(document);
    return {
      path: document.path,
      source,
      unit: this.options.memory?.learn(source, document, unit) ?? unit,
    };
  }

  private readMany(
    source: ListedSource,
    open: (report: Report) => Reading,
    onDocument: Progress['onDocument'],
  ): KnownPage[] | undefined {
    const { dependencies } = this;
    const work: Work = `read ${source.path}`;
    const reading = dependencies.during(work, () => open(this.reportOf(work)));
    const known = new Map(reading.pages.map((page) => [page.path, this.readAlone(page)]));
    const cards = new Map([...known].map(([path, { card }]) => [path, card]));
    return dependencies
      .during(work, () => reading.finish(cards))
      ?.map((page): KnownPage => {
        if ('parts' in page) return { ...this.pageOf(source, page, onDocument), make: () => page };
        const { path, code } = page;
        const { unit, document } = known.get(path) ?? {};
        this.options.memory?.placed(page);
        if (document) this.documents.set(path, Object.assign(document, { code }));
        if (document) onDocument?.(document);
        return { path, source, unit, make: remaking(page) };
      });
  }

  private readAlone(page: LonePage): { unit: Unit; card: Card; document?: Document } {
    const { memory } = this.options;
    const recalled = memory?.recallPage(page);
    if (recalled) return recalled;
    const { document, card } = page.make();
    const unit = extractUnit(document);
    return { document, card, unit: memory?.learnPage(page, card, unit) ?? unit };
  }
}
