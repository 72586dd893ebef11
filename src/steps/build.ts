/** `mldoc build` and `mldoc check`: the steps of the classic commands, with the info in memory. */
import type { Report } from '../diagnostics/diagnostic';
import { printInfo } from '../info/print';
import type { Document } from '../model/document';
import type { Project } from '../project/project';
import { BuildRecord, type Origin } from '../project/record';
import type { SourceFile } from '../project/sources';
import { FileWriter } from '../project/write';
import type { Job, Writer } from './format';
import { infoFileOf } from './info-files';
import { type FormatName, loadWriters } from './load-formats';
import { belongsTo, Editions } from './manual';
import { OutputNames, type PlacedOutput } from './outputs';
import { type Progress, Shelf } from './shelf';
import { type Save, Task, writeSource } from './write';

export interface BuildOptions {
  readonly formats: readonly FormatName[];
  readonly theme?: Job['theme'];
  /** Find the problems, but write nothing. */
  readonly dryRun?: boolean;
  /** Remove nothing: an error may have kept some sources out of the list. */
  readonly keepStale?: boolean;
  readonly onProgress?: Progress;
  /** Sees each source that has been read without an error. */
  readonly onDocument?: (document: Document) => void;
  readonly onChange?: (file: string) => void;
}

interface Running {
  /** Its name in the record. */
  readonly name: string;
  readonly writer: Writer;
  readonly folder: string;
  readonly task: Task;
}

const INFO_WRITER = 'Extract-Info';

/** Two writers may share a tool, as those of `latex` and `pdf` do, but not their outputs. */
function recordName(writer: Writer, writers: readonly Writer[]): string {
  const place = writers.filter(({ tool }) => tool === writer.tool).indexOf(writer);
  return place === 0 ? writer.tool : `${writer.tool} ${place + 1}`;
}

class Build {
  private readonly names = new OutputNames();
  private readonly files: FileWriter;
  private readonly record: BuildRecord | undefined;
  private readonly infoFolder: string;
  private readonly shelf: Shelf;
  private readonly running: Running[] = [];
  /** The paths of the sources whose outputs are not up to date. */
  private readonly failed = new Set<string>();
  /** The writers all of whose outputs are up to date. */
  private readonly finished = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly options: BuildOptions,
    private readonly report: Report,
  ) {
    this.files = new FileWriter(report, { onChange: options.onChange });
    this.record = options.dryRun ? undefined : new BuildRecord(project.outputRoot, this.files);
    this.infoFolder = project.settings(INFO_WRITER).outDir;
    this.shelf = new Shelf(project, report);
  }

  async run(all: readonly SourceFile[]): Promise<number> {
    const { options, report } = this;
    const writers = await loadWriters(options.formats);
    const sources = all.filter((source) =>
      writers.some(({ edition }) => belongsTo(source, edition)),
    );
    this.shelf.fill(sources, options);
    await this.start(writers, sources);
    sources.forEach((source, index) => {
      options.onProgress?.('Writing', index, sources.length);
      if (this.files.full || !this.writeSource(source)) this.failed.add(source.path);
    });
    const whole = this.running.filter(({ task }) => !this.files.full && task.writeShared(report));
    for (const { name, task } of options.dryRun ? [] : whole) {
      if ((await task.finish(report)) && task.complete) this.finished.add(name);
    }
    const listed = new Set(all.map((source) => source.path));
    this.record?.close((origin) => this.folderToClean(origin, listed));
    return this.running.length === 0 ? 0 : sources.length - this.failed.size;
  }

  /** Writes the master info files, and sets each writer to work. */
  private async start(writers: readonly Writer[], sources: readonly SourceFile[]): Promise<void> {
    const { project, names, report } = this;
    const editions = new Editions(project, this.shelf.unitsOf(sources), report);
    const masters = new Set<string>();
    for (const writer of writers) {
      const settings = project.settings(writer.tool);
      const manual = editions.manual(writer.edition);
      if (writer.edition !== 'all' && !masters.has(settings.masterInfoFile)) {
        masters.add(settings.masterInfoFile);
        names.reserve(settings.masterInfoFile);
        if (this.record) this.files.write(settings.masterInfoFile, printInfo(manual.units));
      }
      const name = recordName(writer, writers);
      const save: Save = (output, source) => this.save(name, output, source);
      const job = { project, settings, manual, theme: this.options.theme };
      const task = await Task.start(writer, job, { names, save }, report);
      if (task) this.running.push({ name, writer, folder: settings.outDir, task });
    }
  }

  private writeSource(source: SourceFile): boolean {
    const { report } = this;
    const read = this.shelf.take(source);
    const info = read && { path: infoFileOf('', source), content: printInfo([read.unit]) };
    const [placed] = info ? this.names.place(this.infoFolder, [info], source.file, report) : [];
    const tasks = this.running.flatMap(({ writer, task }) =>
      belongsTo(source, writer.edition) ? task : [],
    );
    const written = writeSource(tasks, source, placed && read?.document, report);
    return written && placed !== undefined && this.save(INFO_WRITER, placed, source);
  }

  private save(
    writer: string,
    { file, content, asset }: PlacedOutput,
    source?: SourceFile,
  ): boolean {
    const origin = { writer, source: asset || !source ? '' : source.path };
    return this.record?.write(file, content, origin) ?? true;
  }

  private folderToClean(
    { writer, source }: Origin,
    listed: ReadonlySet<string>,
  ): string | undefined {
    if (this.options.keepStale || this.files.full) return undefined;
    if (writer === INFO_WRITER) return listed.has(source) ? undefined : this.infoFolder;
    if (source === '' ? !this.finished.has(writer) : this.failed.has(source)) return undefined;
    return this.running.find(({ name }) => name === writer)?.folder;
  }
}

/** Gives the number of sources that were built. One with an error keeps its earlier outputs. */
export function build(
  project: Project,
  sources: readonly SourceFile[],
  options: BuildOptions,
  report: Report,
): Promise<number> {
  return new Build(project, options, report).run(sources);
}
