/** Reads a workspace's sources into pages, and keeps their documents while it has room. */
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import type { Source } from '../diagnostics/source';
import { isFile } from '../files/paths';
import { readText } from '../files/read';
import { extractUnit } from '../manual/extract';
import type { Unit } from '../manual/unit';
import type { Document } from '../model/document';
import type { Project } from '../project/project';
import type { Card } from '../read/sml/card';
import type { Dependencies, Work } from './dependencies';
import { earlierUnit } from './info-files';
import type { KnownPage, ListedSource, LonePage, Reading } from './listing';
import type { Memory } from './memory';
import { SourceReader } from './read';

/** Stands in for the reader's `parse`. */
export type Parse = (
  text: Source,
  page: string,
  report: Report,
  reader: SourceReader,
) => Document | undefined;

type OnDocument = ((document: Document) => void) | undefined;

export interface DocumentsOptions {
  /** Takes the problems of a piece of work, in place of its earlier ones but for any that `last`. */
  readonly reportOf: (work: Work, last?: (problem: Diagnostic) => boolean) => Report;
  /** The characters of source whose documents are kept for writing. With no limit, they stay after it. */
  readonly room?: number;
  /** A source that has gone since it was found is no error, as word of its going will follow. */
  readonly mayVanish?: boolean;
  readonly memory?: Memory;
  readonly parse?: Parse;
}

/** A document is many times the size of its text, so those past this are read a second time instead. */
const ROOM = 16 * 1024 * 1024;

/** Made here, so that the closure keeps no document alive. */
function remaking(page: LonePage): () => Document {
  return () => ({ ...page.make().document, code: page.code });
}

export class Documents {
  private readonly kept = new Map<string, Document>();
  private room: number;
  private opened?: SourceReader;

  constructor(
    private readonly options: DocumentsOptions,
    private readonly dependencies: Dependencies,
    private readonly project: () => Project,
  ) {
    this.room = options.room ?? ROOM;
  }

  forget(page: string): void {
    this.kept.delete(page);
  }

  forgetEntities(): void {
    this.opened = undefined;
  }

  /** False after an error in the catalog or the entities, which would spoil every `.mldoc` source. */
  canRead(): boolean {
    return this.reader().canRead;
  }

  /** A page's document, read now if it is not at hand. A source with an error has none. */
  of({ path, source, hasFailed, make }: KnownPage): Document | undefined {
    if (hasFailed) return undefined;
    const document = this.kept.get(path) ?? make?.() ?? this.read(source);
    if (document && this.room === Infinity) this.kept.set(path, document);
    else this.kept.delete(path);
    return document;
  }

  private reader(): SourceReader {
    return (this.opened ??= this.dependencies.during(
      'entities',
      () => new SourceReader(this.project(), this.options.reportOf('entities')),
    ));
  }

  /** Of a `.mldoc` source. */
  private read(source: ListedSource): Document | undefined {
    const { dependencies, options } = this;
    const work: Work = `read ${source.path}`;
    const report = this.options.reportOf(work);
    const reader = this.reader();
    if (!reader.canRead) return undefined;
    const hasVanished = (): boolean => options.mayVanish === true && !isFile(source.file);
    const text = dependencies.during(work, () =>
      readText(source.file, (problem) => void (hasVanished() || report(problem))),
    );
    // The reader keeps each entity file that it meets, so any source may depend on one.
    return (
      text &&
      dependencies.during('entities', () =>
        options.parse
          ? options.parse(text, source.path, report, reader)
          : reader.parse(text, source.path, report),
      )
    );
  }

  /** Reads a source, and gives its pages. `old` are those that it had. */
  describe(
    source: ListedSource,
    old: readonly KnownPage[] | undefined,
    onDocument: OnDocument,
  ): KnownPage[] {
    for (const { path } of old ?? []) this.kept.delete(path);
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
      : [{ path: source.path, unit: earlierUnit(this.project(), source) }];
    return earlier.map((page) => ({ ...page, source, hasFailed: true }));
  }

  private readOne(source: ListedSource, onDocument: OnDocument): KnownPage[] | undefined {
    const document = this.read(source);
    if (!document) return undefined;
    if (this.room > 0) this.kept.set(document.path, document);
    this.room -= document.source.text.length;
    return [this.pageOf(source, document, onDocument)];
  }

  private pageOf(source: ListedSource, document: Document, onDocument: OnDocument): KnownPage {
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
    onDocument: OnDocument,
  ): KnownPage[] | undefined {
    const { dependencies } = this;
    const work: Work = `read ${source.path}`;
    const reading = dependencies.during(work, () => open(this.options.reportOf(work)));
    const known = new Map(reading.pages.map((page) => [page.path, this.readAlone(page)]));
    const cards = new Map([...known].map(([path, { card }]) => [path, card]));
    return dependencies
      .during(work, () => reading.finish(cards))
      ?.map((page): KnownPage => {
        if ('parts' in page) return { ...this.pageOf(source, page, onDocument), make: () => page };
        const { path, code } = page;
        const { unit, document } = known.get(path) ?? {};
        this.options.memory?.placed(page);
        if (document) this.kept.set(path, Object.assign(document, { code }));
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
