/** Writes what a workspace says is stale. It goes a step at a time, so its caller may cut it short. */
import path from 'node:path';
import { errorsOnly, type Report, unlessErrors } from '../diagnostics/diagnostic';
import { pathBelow } from '../files/paths';
import type { Origin } from '../files/record';
import type { FileWriter, Reach } from '../files/write';
import { withoutCascade } from './cascade';
import type { Work } from './dependencies';
import type { Job, Output, Writer, Writing } from './format';
import type { KnownPage } from './listing';
import { belongsTo } from './manual';
import type { Memory } from './memory';
import { OutputNames, type PlacedOutput } from './outputs';
import type { Progress, Workspace } from './workspace';

interface PassOptions {
  /** With none, problems are found and nothing is written. */
  readonly files?: FileWriter;
  /** The work of a classic command: it sees only some sources, and make goes by its outputs' dates. */
  readonly isCommand?: boolean;
  readonly memory?: Memory;
}

/** The outputs of a piece of work, by writer, before they have their places. */
export interface Drawn {
  readonly outputs: readonly (readonly Output[])[];
  /** The file that they come from, unless they are site-wide. */
  readonly source?: string;
}

/** Gives nothing for a source that has an error. */
export type Drawing = (report: Report) => Drawn | undefined;

/** Another thread, which does the `pieces` of a pass like this one. */
export interface Helper {
  /** Gives false if it has taken all the pages that are left of `total`. */
  claim(total: number): boolean;
  /** Gives nothing if it has not done that work and never will. */
  take(work: Work): Promise<Drawing | undefined>;
}

/** A writer at work. */
interface Task {
  /** Its name in the record. */
  readonly name: string;
  readonly writer: Writer;
  readonly writing: Writing;
  readonly reach: Reach & { readonly folder: string };
  /** Every page of its edition goes through it in this pass, and none has had an error so far. */
  isComplete: boolean;
  /** How far its site-wide outputs have come. */
  stage?: 'shared' | 'finished';
}

export class Pass {
  /** The stale pages that it has yet to try. */
  readonly queue: Set<string>;
  readonly written = new Set<string>();
  readonly names: OutputNames;
  private readonly writers: Writer[] = [];
  private readonly tasks: Task[] = [];
  private readonly sharedSteps: (Task | (() => void))[] = [];
  private readonly quietened: (report: Report) => Report;

  constructor(
    private readonly workspace: Workspace,
    private readonly options: PassOptions,
  ) {
    this.queue = new Set([...workspace.pages.keys()].filter((page) => workspace.stale.has(page)));
    this.names = new OutputNames(workspace.project);
    const unknown = [...workspace.pages.values()].filter((page) => page.hasFailed && !page.unit);
    this.quietened = withoutCascade(unknown.map(({ source }) => source.file));
  }

  /** Sets a writer to work, and gives false if an error kept it from that. */
  async add(writer: Writer, job: Job, report: Report): Promise<boolean> {
    // Two writers may share a tool, as those of `latex` and `pdf` do, but not their outputs.
    const place = this.writers.filter(({ tool }) => tool === writer.tool).length + 1;
    const suffix = this.options.isCommand ? ' command' : place > 1 ? ` ${place}` : '';
    this.writers.push(writer);
    const { dependencies, pages, project } = this.workspace;
    const writing = await dependencies.throughout('start', () => writer.start(job, report));
    if (!writing) return false;
    const folder = job.settings.outDir;
    for (const name of writing.reserved ?? []) this.names.reserve(path.join(folder, name));
    const task: Task = {
      name: writer.tool + suffix,
      writer,
      writing,
      reach: { ...project.reachOf(writer.tool, folder), folder },
      isComplete: [...pages.values()].every(
        (page) => this.queue.has(page.path) || !belongsTo(page.source, writer.edition),
      ),
    };
    this.tasks.push(task);
    this.sharedSteps.push(task);
    return true;
  }

  /** Adds a step that writes site-wide files, to be taken after the pages. */
  addShared(step: () => void): void {
    this.sharedSteps.push(step);
  }

  /** Writes what each writer makes of a page that is in the queue, or none of it if any reports an error. */
  writePage(name: string, drawing?: Drawing): void {
    const { workspace } = this;
    const page = workspace.pages.get(name);
    if (!page || !this.queue.delete(name)) return;
    const tasks = this.tasksOf(page);
    if (this.keep(page, tasks) ?? this.write(page, tasks, drawing ?? this.drawing(page))) {
      this.written.add(name);
      workspace.stale.delete(name);
    } else {
      for (const task of tasks) task.isComplete = false;
    }
  }

  /** Writes some of the site-wide files, and gives false if none were left. */
  writeNextShared(drawing?: Drawing): boolean {
    const step = this.sharedSteps.shift();
    if (typeof step === 'function') step();
    else if (step) this.writeShared(step, drawing ?? this.sharedDrawing(step));
    return step !== undefined;
  }

  writeAllShared(): void {
    while (this.sharedSteps.length > 0) this.writeNextShared();
  }

  /** What a `Helper` does, in order. */
  *pieces(claim: (total: number) => boolean): Generator<readonly [Work, Drawing]> {
    for (const task of this.tasks)
      if (task.writer.isSeparable) yield [`shared ${task.name}`, this.sharedDrawing(task)];
    for (const name of [...this.queue].reverse()) {
      const page = this.workspace.pages.get(name);
      if (!page || !claim(this.queue.size)) return;
      yield [`write ${name}`, this.drawing(page)];
    }
  }

  /** Takes every step that is left. */
  async run(progress: Progress = {}, helper?: Helper): Promise<void> {
    const total = this.queue.size;
    for (const page of this.queue) {
      progress.onProgress?.('Writing', total - this.queue.size, total);
      const isTaken = helper && !helper.claim(total);
      this.writePage(page, isTaken ? await helper.take(`write ${page}`) : undefined);
    }
    for (const step of [...this.sharedSteps]) {
      const isTaken = helper && typeof step === 'object' && step.writer.isSeparable;
      this.writeNextShared(isTaken ? await helper.take(`shared ${step.name}`) : undefined);
    }
    const { files } = this.options;
    if (!files) return;
    const whole = this.tasks.filter((task) => task.stage === 'shared' && task.isComplete);
    for (const [index, task] of whole.entries()) {
      progress.onProgress?.('Finishing', index, whole.length);
      await this.finish(task);
    }
    const listed = new Set(this.workspace.listing?.sources.map((source) => source.path));
    // A command removes only what has moved, and a run that made no new file has moved none.
    if (this.options.isCommand ? files.hasCreated : this.workspace.knowsAllPages()) {
      files.remove((origin, file) => this.reachOfStale(origin, file, listed));
    }
    files.close();
  }

  /** Ends it with steps left. Nothing is removed. */
  abandon(): void {
    this.options.files?.close();
  }

  /** Stands by a page's earlier outputs. Gives nothing if they will not do, and false if a name is now taken. */
  private keep(page: KnownPage, tasks: readonly Task[]): boolean | undefined {
    const { files, memory } = this.options;
    return memory
      ?.kept(page)
      ?.map(([[writer, file, asset], digest]) => {
        const task = tasks.find(({ name }) => name === writer);
        if (!task) return true;
        const { folder, settings } = task.reach;
        const output = { path: path.relative(folder, file), content: digest, asset };
        const report = this.workspace.reportOf(`write ${page.path}`);
        const source = page.unit?.source?.name;
        if (this.names.place(folder, [output], source, report).length === 0) return false;
        files?.keep(file, digest, { writer, source: asset ? '' : page.path, settings });
        return true;
      })
      .every(Boolean);
  }

  private write(page: KnownPage, tasks: readonly Task[], drawing: Drawing): boolean {
    const { files, memory } = this.options;
    const rendered = files?.full ? undefined : this.render(page, tasks, drawing);
    if (!rendered) return false;
    memory?.made(
      page,
      rendered.flatMap(({ task, outputs }) =>
        outputs.map(({ file, asset }) => [task.name, file, asset] as const),
      ),
    );
    return rendered.map(({ task, outputs }) => this.save(task, outputs, page.path)).every(Boolean);
  }

  private tasksOf({ source }: KnownPage): Task[] {
    return this.tasks.filter(({ writer }) => belongsTo(source, writer.edition));
  }

  private drawing(page: KnownPage): Drawing {
    const { workspace } = this;
    return (report) => {
      const document = workspace.documents.of(page);
      if (!document) return undefined;
      const outputsOf = ({ writer, writing }: Task): readonly Output[] => {
        const isWanted = !(document.package?.isDependency && writer.ownOnly);
        return (isWanted && writing.document?.(document, report)) || [];
      };
      const draw = (): Drawn['outputs'] => this.tasksOf(page).map(outputsOf);
      const outputs = workspace.dependencies.during(`write ${page.path}`, draw);
      return { outputs, source: document.source.name };
    };
  }

  private render(
    page: KnownPage,
    tasks: readonly Task[],
    drawing: Drawing,
  ): { task: Task; outputs: PlacedOutput[] }[] | undefined {
    const { workspace, names } = this;
    const work = `write ${page.path}` as const;
    const pageReport = this.quietened(workspace.reportOf(work));
    // The author cannot mend another's package.
    const isDependency = page.unit?.package?.isDependency;
    return unlessErrors(isDependency ? errorsOnly(pageReport) : pageReport, (report) => {
      const drawn = drawing(report);
      return workspace.dependencies.during(
        work,
        () =>
          drawn &&
          tasks.map((task, at) => ({
            task,
            outputs: names.place(task.reach.folder, drawn.outputs[at] ?? [], drawn.source, report),
          })),
      );
    });
  }

  private sharedDrawing(task: Task): Drawing {
    return (report) =>
      this.workspace.dependencies.during(`shared ${task.name}`, () => ({
        outputs: [task.writing.shared?.(report, task.isComplete) ?? []],
      }));
  }

  private writeShared(task: Task, drawing: Drawing): void {
    if (this.options.files?.full) return;
    const report = this.workspace.reportOf(`shared ${task.name}`);
    const outputs = unlessErrors(report, drawing)?.outputs[0];
    if (outputs && this.saveShared(task, outputs, report)) task.stage = 'shared';
  }

  private async finish(task: Task): Promise<void> {
    const report = this.workspace.reportOf(`finish ${task.name}`);
    let failed = false;
    const outputs = await task.writing.finish?.((problem) => {
      failed ||= problem.severity === 'error';
      report(problem);
    });
    if (this.saveShared(task, outputs ?? [], report) && !failed) task.stage = 'finished';
  }

  private saveShared(task: Task, outputs: readonly Output[], report: Report): boolean {
    const placed = this.names.place(task.reach.folder, outputs, undefined, report);
    return this.save(task, placed, '') && placed.length === outputs.length;
  }

  /** Gives whether all were written. */
  private save({ name, reach }: Task, outputs: readonly PlacedOutput[], page: string): boolean {
    const { files, isCommand = false } = this.options;
    const results = outputs.map(({ file, content, asset }) => {
      const origin = { writer: name, source: asset ? '' : page, settings: reach.settings };
      return files?.write(file, content, origin, isCommand && !asset) ?? true;
    });
    return results.every(Boolean);
  }

  /** Where an earlier output that this pass has not written may be removed, if it is stale. */
  private reachOfStale(
    { writer, source }: Origin,
    file: string,
    listed: ReadonlySet<string>,
  ): Reach | undefined {
    const { workspace, written } = this;
    const task = this.tasks.find(({ name }) => name === writer);
    if (!task) return undefined;
    const isRedone = source === '' ? task.stage === 'finished' : written.has(source);
    if (this.options.isCommand) {
      // Other runs have written in its folder too, so only a change of `OutDir` tells anything.
      const hasMoved = isRedone && pathBelow(task.reach.folder, file) === undefined;
      return hasMoved ? { settings: task.reach.settings } : undefined;
    }
    // A workspace of one edition does not read the other's sources, whose info files must stay.
    const isUnread = task.writer.edition === 'all' && listed.has(source);
    const hasGone = source !== '' && !workspace.pages.has(source) && !isUnread;
    return isRedone || hasGone ? task.reach : undefined;
  }
}
