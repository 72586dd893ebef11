/** Runs writers over documents. The classic commands and `mldoc build` both come through here. */
import path from 'node:path';
import { type Report, unlessErrors } from '../diagnostics/diagnostic';
import type { Document } from '../model/document';
import type { SourceFile } from '../project/sources';
import type { Job, Output, Writer, Writing } from './format';
import type { OutputNames, PlacedOutput } from './outputs';

/** Puts an output on disk, or pretends to. `source` is absent for a site-wide one. */
export type Save = (output: PlacedOutput, source?: SourceFile) => boolean;

/** A writer at work on one edition. */
export class Task {
  /** Until an error keeps a source's outputs from being written. */
  complete = true;

  private constructor(
    private readonly writing: Writing,
    private readonly folder: string,
    private readonly names: OutputNames,
    private readonly save: Save,
  ) {}

  /** Gives nothing after an error. */
  static async start(
    writer: Writer,
    job: Job,
    { names, save }: { readonly names: OutputNames; readonly save: Save },
    report: Report,
  ): Promise<Task | undefined> {
    const writing = await writer.start(job, report);
    const { outDir } = job.settings;
    for (const name of writing?.reserved ?? []) names.reserve(path.join(outDir, name));
    return writing && new Task(writing, outDir, names, save);
  }

  get takesSources(): boolean {
    return this.writing.document !== undefined;
  }

  /** The outputs of one source, not yet written. */
  render(document: Document, report: Report): PlacedOutput[] {
    const outputs = this.writing.document?.(document, report) ?? [];
    return this.names.place(this.folder, outputs, document.source.name, report);
  }

  /** Gives whether all were written. */
  saveAll(outputs: readonly PlacedOutput[], source?: SourceFile): boolean {
    return outputs.map((output) => this.save(output, source)).every(Boolean);
  }

  /** Writes the site-wide outputs, and gives whether it did. */
  writeShared(report: Report): boolean {
    const outputs = unlessErrors(
      report,
      (report) => this.writing.shared?.(report, this.complete) ?? [],
    );
    return outputs !== undefined && this.saveShared(outputs, report);
  }

  /** Runs the writer's last step, and gives whether its outputs are all there. */
  async finish(report: Report): Promise<boolean> {
    if (!this.writing.finish) return true;
    if (!this.complete) return false;
    let failed = false;
    const outputs = await this.writing.finish((diagnostic) => {
      failed ||= diagnostic.severity === 'error';
      report(diagnostic);
    });
    return this.saveShared(outputs, report) && !failed;
  }

  private saveShared(outputs: readonly Output[], report: Report): boolean {
    const placed = this.names.place(this.folder, outputs, undefined, report);
    return this.saveAll(placed) && placed.length === outputs.length;
  }
}

/** Writes what each task makes of a source, or none of it if any reports an error. */
export function writeSource(
  tasks: readonly Task[],
  source: SourceFile,
  document: Document | undefined,
  report: Report,
): boolean {
  const rendered =
    document &&
    unlessErrors(report, (report) =>
      tasks.map((task) => ({ task, outputs: task.render(document, report) })),
    );
  const written =
    rendered?.map(({ task, outputs }) => task.saveAll(outputs, source)).every(Boolean) ?? false;
  if (!written) for (const task of tasks) task.complete = false;
  return written;
}
