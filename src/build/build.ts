/** A whole manual's build: the steps of the classic commands, with the info in memory. */
import path from 'node:path';
import type { Worker } from 'node:worker_threads';
import type { Report } from '../diagnostics/diagnostic';
import { countingSpoilt } from '../diagnostics/shared-causes';
import { FileWriter } from '../files/write';
import { printInfo } from '../formats/info/print';
import { Manual } from '../manual/manual';
import { LIBRARY_OUTPUTS } from '../project/library';
import { BuildCache } from './cache/cache';
import type { Job, Writer } from './format';
import { infoWriter } from './info-files';
import type { Listing } from './listing';
import { type FormatName, loadWriters } from './load-formats';
import { belongsTo, type Editions } from './manual';
import type { Memory } from './memory';
import { emptyEdition } from './messages';
import { type Helper, Pass } from './pass';
import { type Line, nextLines, SecondThread, takePart, type Terms } from './second-thread';
import { type Progress, Workspace } from './workspace';

interface PassOptions {
  readonly theme?: Job['theme'];
  /** Find the problems, but write nothing. */
  readonly dryRun?: boolean;
  /** Hears of each output that now has other bytes than it had. */
  readonly onChange?: (file: string) => void;
  readonly memory?: Memory;
}

export interface BuildOptions extends PassOptions, Progress {
  readonly formats: readonly FormatName[];
  /** Starts a thread that calls `assist`. It is called only where that can help. */
  readonly startThread?: (terms: Terms) => Worker;
}

/** Sets some writers to work on a workspace that has been refreshed, and those of the info files with them. */
export async function startPass(
  workspace: Workspace,
  writers: readonly Writer[],
  { theme, dryRun, onChange, memory }: PassOptions,
): Promise<{ pass: Pass; editions: Editions; failed: Writer[] }> {
  const { project } = workspace;
  // A bibliography is parsed only for a page that cites, and this pass may write none.
  const isPartial = workspace.stale.size < workspace.pages.size;
  const report = workspace.reportOf('start', ({ code }) => isPartial && code.startsWith('bibtex-'));
  const inputs = workspace.dependencies.inputs.add(project.ownFiles());
  const files = dryRun
    ? undefined
    : new FileWriter(
        { root: project.outputRoot, inputs, onChange, onWrite: memory?.onWrite },
        memory?.reportOnce ?? report,
      );
  if (path.basename(project.outputRoot) === LIBRARY_OUTPUTS) {
    const origin = { writer: 'git', source: '' };
    files?.write(path.join(project.outputRoot, '.gitignore'), '*\n', origin);
  }
  const pass = new Pass(workspace, { files, memory });
  const editions = workspace.editions(report);
  const jobOf = ({ tool }: Writer, manual: Manual): Job => {
    const settings = workspace.dependencies.during('start', () => project.settings(tool));
    return { project, settings, manual, theme, rewording: () => memory?.rewording() };
  };

  const info = infoWriter((document) => workspace.pages.get(document.path)?.unit);
  const masters = new Map<string, Manual>();
  const failed: Writer[] = [];
  for (const writer of writers) {
    const job = jobOf(writer, editions.manual(writer.edition));
    const master = job.settings.masterInfoFile;
    if (writer.edition !== 'all' && !masters.has(master)) masters.set(master, job.manual);
    if (!(await pass.add(writer, job, report))) failed.push(writer);
  }
  await pass.add(info, jobOf(info, new Manual([])), report);
  const origin = {
    writer: 'Merge-Info',
    source: '',
    settings: project.reachOf('Merge-Info').settings,
  };
  for (const [file, { units }] of masters) {
    pass.names.reserve(file);
    pass.addShared(() => files?.write(file, printInfo(units), origin));
  }
  return { pass, editions, failed };
}

/** Gives the number of pages that were built. One with an error keeps its earlier outputs. */
export function build(listing: Listing, options: BuildOptions, report: Report): Promise<number> {
  return countingSpoilt(report, (report) => {
    // A caller may want to see every source, and TeX reads files that we do not see.
    if (options.dryRun || options.onDocument || options.onRead || options.formats.includes('pdf'))
      return buildIn(Workspace.of(listing, report), listing, options);
    const cache = new BuildCache(listing, options, report);
    return cache.run(() => {
      const { startThread } = options;
      const second =
        startThread && cache.isShareable
          ? new SecondThread(startThread, cache.key, (told) => cache.accepts(told))
          : undefined;
      cache.passOn = second?.passOn;
      const onRead = (): void => {
        cache.compareViews();
        // After an error it would wait for a unit in vain.
        if (!cache.isShareable) second?.stop();
      };
      const all = { ...options, memory: cache, onRead };
      return buildIn(cache.workspace, listing, all, second).finally(() => second?.stop());
    });
  });
}

/** The second thread's share of `build`. */
export async function assist(listing: Listing, options: BuildOptions, line: Line): Promise<void> {
  const cache = new BuildCache(
    listing,
    options,
    () => {},
    () => nextLines(line),
  );
  const { workspace } = cache;
  if (cache.key !== line.key) return;
  await cache.observing(async () => {
    const writers = await readFor(workspace, listing, options);
    if (!writers) return;
    const { pass } = await startPass(workspace, writers, { ...options, dryRun: true });
    if (cache.isShareable) takePart(pass, line, cache.follow());
  });
}

/** Reads the sources, and gives the writers that have any. */
async function readFor(
  workspace: Workspace,
  { project, sources }: Listing,
  options: BuildOptions,
): Promise<Writer[] | undefined> {
  const report = workspace.reportOf('project');
  const writers = (await loadWriters(options.formats)).filter(({ edition }) => {
    if (sources.some((source) => belongsTo(source, edition))) return true;
    report(emptyEdition(project.sourceFolder, edition === 'html' ? 'site' : 'book'));
    return false;
  });
  if (!workspace.documents.canRead()) return undefined;
  workspace.refresh(options);
  return writers;
}

async function buildIn(
  workspace: Workspace,
  listing: Listing,
  options: BuildOptions,
  helper?: Helper,
): Promise<number> {
  const writers = await readFor(workspace, listing, options);
  if (!writers) return 0;
  const { pass, failed } = await startPass(workspace, writers, options);
  await pass.run(options, helper);
  return [...workspace.pages.values()].filter(({ path, source }) => {
    const takesIt = ({ edition }: Writer): boolean => belongsTo(source, edition);
    return pass.written.has(path) && writers.some(takesIt) && !failed.some(takesIt);
  }).length;
}
