/** `mldoc build` and `mldoc check`: the steps of the classic commands, with the info in memory. */
import type { Report } from '../diagnostics/diagnostic';
import { countingSpoilt } from '../diagnostics/shared-causes';
import type { Project } from '../project/project';
import type { SourceFile } from '../project/sources';
import { withoutCascade } from './cascade';
import type { Writer } from './format';
import { type FormatName, loadWriters } from './load-formats';
import { belongsTo, Editions } from './manual';
import { emptyEdition } from './messages';
import { Pass, type PassOptions } from './pass';
import { Shelf, type Watcher } from './shelf';

export interface BuildOptions extends PassOptions, Watcher {
  readonly formats: readonly FormatName[];
  /** Remove nothing: an error may have kept some sources out of the list. */
  readonly keepStale?: boolean;
}

/** Gives the number of sources that were built. One with an error keeps its earlier outputs. */
export function build(
  project: Project,
  sources: readonly SourceFile[],
  options: BuildOptions,
  report: Report,
): Promise<number> {
  return countingSpoilt(report, (counted) => buildSources(project, sources, options, counted));
}

async function buildSources(
  project: Project,
  sources: readonly SourceFile[],
  options: BuildOptions,
  report: Report,
): Promise<number> {
  const hasSources = ({ edition }: Writer): boolean => {
    if (sources.some((source) => belongsTo(source, edition))) return true;
    report(emptyEdition(project.sourceFolder, edition === 'html' ? 'site' : 'book'));
    return false;
  };
  const writers = (await loadWriters(options.formats)).filter(hasSources);
  const shelf = new Shelf(project, report);
  if (!shelf.canRead) return 0;
  shelf.fill(sources, options);

  const pass = new Pass(project, options, report);
  await pass.start(writers, new Editions(project, shelf.unitsOf(sources), report));
  pass.writeMasters();
  const reportInPage = withoutCascade(shelf.unknown, report);
  const failed = new Set<string>();
  const started = new Set(pass.running.map(({ writer }) => writer));
  const isWritten = (source: SourceFile): boolean => {
    const own = writers.filter(({ edition }) => belongsTo(source, edition));
    return own.length > 0 && own.every((writer) => started.has(writer));
  };
  let built = 0;
  sources.forEach((source, index) => {
    options.onProgress?.('Writing', index, sources.length);
    if (!pass.writeSource(source, shelf.take(source), reportInPage)) failed.add(source.path);
    else if (isWritten(source)) built++;
  });

  const whole = pass.running.filter((running) => pass.writeShared(running, report));
  for (const [index, running] of options.dryRun ? [] : whole.entries()) {
    options.onProgress?.('Finishing', index, whole.length);
    await pass.finish(running, report);
  }
  const listed = options.keepStale ? undefined : new Set(sources.map((source) => source.path));
  pass.close(listed, (page) => failed.has(page));
  return built;
}
