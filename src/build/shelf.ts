/** Holds a manual's sources between reading them all and writing each. */
import type { Report } from '../diagnostics/diagnostic';
import { extractUnit } from '../manual/extract';
import type { Unit } from '../manual/unit';
import type { Document } from '../model/document';
import type { Project } from '../project/project';
import type { SourceFile } from '../project/sources';
import { earlierUnit } from './info-files';
import { SourceReader } from './read';

export interface Watcher {
  readonly onProgress?: (activity: string, done: number, total: number) => void;
  /** Sees each source that has been read without an error. */
  readonly onDocument?: (document: Document) => void;
}

/** A source with what the info files say of it. */
export interface Described {
  readonly source: SourceFile;
  readonly unit: Unit;
}

/**
 * The characters of source whose documents are kept. A document is many times the size of its
 * text, so the rest are read a second time instead.
 */
const KEPT_TEXT = 16 * 1024 * 1024;

export class Shelf {
  /** The sources with an error for which no earlier info stands in. */
  readonly unknown: SourceFile[] = [];
  private readonly reader: SourceReader;
  private readonly units = new Map<SourceFile, Unit>();
  /** For each source with no error, its document if there was room. */
  private readonly documents = new Map<SourceFile, Document | undefined>();
  private room = KEPT_TEXT;

  constructor(
    private readonly project: Project,
    private readonly report: Report,
  ) {
    this.reader = new SourceReader(project, report);
  }

  get canRead(): boolean {
    return this.reader.canRead;
  }

  /** Reads the sources. For one with an error, its earlier info stands in. */
  fill(sources: readonly SourceFile[], watcher: Watcher = {}): void {
    const infoFolder = this.project.settings('Extract-Info').outDir;
    sources.forEach((source, index) => {
      watcher.onProgress?.('Reading', index, sources.length);
      const document = this.reader.read(source, this.report);
      const unit = document ? extractUnit(document) : earlierUnit(infoFolder, source);
      if (unit) this.units.set(source, unit);
      else this.unknown.push(source);
      if (!document) return;
      watcher.onDocument?.(document);
      this.documents.set(source, this.room > 0 ? document : undefined);
      this.room -= document.source.text.length;
    });
  }

  unitsOf(sources: readonly SourceFile[]): Described[] {
    return sources.flatMap((source) => {
      const unit = this.units.get(source);
      return unit ? { source, unit } : [];
    });
  }

  /** Hands over a source's document, once. A source with an error has none. */
  take(source: SourceFile): { document: Document; unit: Unit } | undefined {
    const unit = this.units.get(source);
    if (!unit || !this.documents.has(source)) return undefined;
    const document = this.documents.get(source) ?? this.reader.read(source, this.report);
    this.documents.delete(source);
    return document && { document, unit };
  }
}
