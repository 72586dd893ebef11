/** The writing half of a build, a step at a time, for a caller that chooses which sources to write. */
import type { Report } from '../diagnostics/diagnostic';
import { printInfo } from '../formats/info/print';
import type { Unit } from '../manual/unit';
import type { Document } from '../model/document';
import type { Project } from '../project/project';
import { InputFiles } from '../files/access';
import type { SourceFile } from '../project/sources';
import { FileWriter } from '../files/write';
import type { Job, Writer } from './format';
import { infoFileOf } from './info-files';
import { belongsTo, type Editions } from './manual';
import { OutputNames, type PlacedOutput } from './outputs';
import { type Save, Task, writeSource } from './write';

export interface PassOptions {
  readonly theme?: Job['theme'];
  /** Find the problems, but write nothing. */
  readonly dryRun?: boolean;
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

export class Pass {
  /** The writers that have started without an error. */
  readonly running: Running[] = [];
  private readonly names: OutputNames;
  private readonly files: FileWriter;
  private readonly described = new Set<string>();
  private readonly settingsFile: string | undefined;
  private readonly infoFolder: string;
  private readonly masters = new Map<string, readonly Unit[]>();
  /** The writers whose site-wide outputs are up to date. */
  private readonly finished = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly options: PassOptions,
    private readonly report: Report,
  ) {
    this.names = new OutputNames(project);
    const inputs = new InputFiles().add(project.ownFiles());
    this.files = new FileWriter(
      { root: project.outputRoot, inputs, onChange: options.onChange },
      report,
    );
    this.settingsFile = project.reachOf(INFO_WRITER).settings;
    this.infoFolder = project.settings(INFO_WRITER).outDir;
  }

  /** Sets each writer to work. */
  async start(writers: readonly Writer[], editions: Editions): Promise<void> {
    const { project, names, masters, report } = this;
    for (const writer of writers) {
      const settings = project.settings(writer.tool);
      const manual = editions.manual(writer.edition);
      if (writer.edition !== 'all' && !masters.has(settings.masterInfoFile)) {
        masters.set(settings.masterInfoFile, manual.units);
        names.reserve(settings.masterInfoFile);
      }
      const name = recordName(writer, writers);
      const save: Save = (output, source) => this.save(name, output, source);
      const job = { project, settings, manual, theme: this.options.theme };
      const task = await Task.start(writer, job, { names, save }, report);
      if (task) this.running.push({ name, writer, folder: settings.outDir, task });
    }
  }

  writeMasters(): void {
    if (this.options.dryRun) return;
    const origin = { writer: 'Merge-Info', source: '', settings: this.settingsFile };
    for (const [file, units] of this.masters) this.files.write(file, printInfo(units), origin);
  }

  /** Gives whether all its outputs were written. `read` is absent for a source with an error. */
  writeSource(
    source: SourceFile,
    read: { readonly document: Document; readonly unit: Unit } | undefined,
    report: Report,
  ): boolean {
    if (this.files.full) return false;
    const info = read && { path: infoFileOf('', source), content: printInfo([read.unit]) };
    const [placed] = info ? this.names.place(this.infoFolder, [info], source.file, report) : [];
    const tasks = this.running.flatMap(({ writer, task }) =>
      belongsTo(source, writer.edition) ? task : [],
    );
    const written = writeSource(tasks, source, placed && read?.document, report);
    if (written) this.described.add(source.path);
    return written && placed !== undefined && this.save(INFO_WRITER, placed, source);
  }

  /** Writes one writer's site-wide outputs, and gives whether it did. */
  writeShared({ task }: Running, report: Report): boolean {
    return !this.files.full && task.writeShared(report);
  }

  /** Runs a writer's last step. Call it only once every source has been given to `writeSource`. */
  async finish({ name, task }: Running, report: Report): Promise<void> {
    if ((await task.finish(report)) && task.complete) this.finished.add(name);
  }

  /**
   * Saves the record, and removes what is no longer an output. `listed` holds the path of every
   * source; with none, nothing is removed. `isUnwritten` tells those that keep their earlier outputs.
   */
  close(listed: ReadonlySet<string> | undefined, isUnwritten: (path: string) => boolean): void {
    if (this.options.dryRun) return;
    const settings = this.settingsFile;
    this.files.remove(({ writer, source }) => {
      if (!listed) return undefined;
      if (writer === INFO_WRITER)
        return listed.has(source) && !this.described.has(source)
          ? undefined
          : { folder: this.infoFolder, settings };
      if (source === '' ? !this.finished.has(writer) : isUnwritten(source)) return undefined;
      const folder = this.running.find(({ name }) => name === writer)?.folder;
      return folder === undefined ? undefined : { folder, settings };
    });
    this.files.close();
  }

  private save(
    writer: string,
    { file, content, asset }: PlacedOutput,
    source?: SourceFile,
  ): boolean {
    const origin = {
      writer,
      source: asset || !source ? '' : source.path,
      settings: this.settingsFile,
    };
    return this.options.dryRun === true || this.files.write(file, content, origin);
  }
}
