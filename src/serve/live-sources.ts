/** The sources of a manual that is being edited, each as it was last read. */
import type { Report } from '../diagnostics/diagnostic';
import { extractUnit } from '../manual/extract';
import { printSharedView } from '../manual/unit';
import type { Unit } from '../manual/unit';
import type { Document } from '../model/document';
import { isFile } from '../files/paths';
import type { Project } from '../project/project';
import type { SourceFile } from '../project/sources';
import { earlierUnit } from '../build/info-files';
import { belongsTo } from '../build/manual';
import { SourceReader } from '../build/read';
import type { Described } from '../build/shelf';
import type { Changes, Inputs } from './inputs';
import type { Problems } from './problems';

export interface Origin {
  /** Reads the settings and finds the sources. Gives nothing after an error that leaves no work. */
  readonly open: (report: Report) => { project: Project; sources: SourceFile[] } | undefined;
  /** A list names the sources. Otherwise they are whatever their folder holds. */
  readonly hasList: boolean;
}

export interface LiveSource {
  readonly source: SourceFile;
  /** Absent while it has an error. */
  readonly document?: Document;
  /** From when it last had no error. */
  readonly unit?: Unit;
  /** All that other pages can show of it. */
  readonly view: string;
}

export class LiveSources {
  /** Absent while the settings have an error, or there is no source. */
  project: Project | undefined;
  /** The paths of all sources, even those that the site leaves out. Absent if some may be missing. */
  listed: ReadonlySet<string> | undefined;
  private reader: SourceReader | undefined;
  private byPath = new Map<string, LiveSource>();
  private inSite: readonly SourceFile[] = [];

  constructor(
    private readonly origin: Origin,
    private readonly inputs: Inputs,
    private readonly problems: Problems,
  ) {}

  get(page: string): LiveSource | undefined {
    return this.byPath.get(page);
  }

  pages(): string[] {
    return [...this.byPath.keys()];
  }

  described(): Described[] {
    return [...this.byPath.values()].flatMap(({ source, unit }) => (unit ? { source, unit } : []));
  }

  /** Gives the paths of the sources that it read, and whether other pages may differ as a result. */
  update(changes: Changes): { read: string[]; affectsAll: boolean } {
    if (changes.stages.has('reading')) this.reader = undefined;
    if (changes.listing || !this.reader) this.list();
    const { project } = this;
    if (!project) return { read: [], affectsAll: false };

    const isAfresh = !this.reader;
    const reader = (this.reader ??= new SourceReader(project, this.problems.renew('entities')));
    const before = this.byPath;
    const read: string[] = [];
    let affectsAll = isAfresh || before.size !== this.inSite.length;
    this.byPath = new Map();
    for (const source of this.inSite) {
      const old = before.get(source.path);
      const isCurrent =
        !isAfresh && old?.source.file === source.file && !changes.sources.has(source.file);
      const now = isCurrent ? old : this.read(project, reader, source, old);
      this.byPath.set(source.path, now);
      if (!isCurrent) read.push(source.path);
      affectsAll ||= now.view !== old?.view;
    }
    for (const page of before.keys()) {
      if (this.byPath.has(page)) continue;
      this.problems.renew(`read ${page}`);
      this.problems.renew(`write ${page}`);
    }
    return { read, affectsAll };
  }

  private list(): void {
    const report = this.problems.renew('project');
    let isWhole = true;
    const opened = this.origin.open((diagnostic) => {
      isWhole &&= diagnostic.severity !== 'error';
      report(diagnostic);
    });
    this.project = opened?.project;
    if (!opened) return void (this.reader = undefined);
    const { project, sources } = opened;
    this.listed = isWhole ? new Set(sources.map((source) => source.path)) : undefined;
    this.inSite = sources.filter((source) => belongsTo(source, 'html'));
    this.inputs.watchSources(
      project.sourceFolder,
      sources.map((source) => source.file),
    );
  }

  private read(
    project: Project,
    reader: SourceReader,
    source: SourceFile,
    old: LiveSource | undefined,
  ): LiveSource {
    const report = this.problems.renew(`read ${source.path}`);
    const document = reader.read(source, (diagnostic) => {
      // A file may leave the folder after it was found. The watcher will tell of that next.
      const hasLeft = diagnostic.code === 'missing-file' && !isFile(source.file);
      if (this.origin.hasList || !hasLeft) report(diagnostic);
    });
    const infoFolder = project.settings('Extract-Info').outDir;
    const unit = document
      ? extractUnit(document)
      : (old?.unit ?? this.inputs.during(undefined, () => earlierUnit(infoFolder, source)));
    return { source, document, unit, view: printSharedView(unit ? [unit] : []) };
  }
}
