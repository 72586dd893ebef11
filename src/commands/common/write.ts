/** The body of each classic command that writes a format. */
import path from 'node:path';
import { countingSpoilt } from '../../diagnostics/shared-causes';
import { Manual } from '../../manual/manual';
import type { Unit } from '../../manual/unit';
import { unobserved } from '../../files/access';
import { statusOf } from '../../files/paths';
import type { Settings } from '../../project/settings/settings';
import { sourceFile, type SourceFile, withoutCollisions } from '../../project/sources';
import { STATE_FOLDER } from '../../formats/makefile/spelling';
import type { Parse } from '../../build/documents';
import type { Listing } from '../../build/listing';
import type { Writer } from '../../build/format';
import { readInfo } from '../../build/info-files';
import { missingMasterInfo } from '../../build/messages';
import { Pass } from '../../build/pass';
import { Workspace } from '../../build/workspace';
import type { ToolRun } from './tool';
import { weigh } from './tuning';

/** The sources that the operands name, each once. */
function operandSources({ project, operands, report }: ToolRun): SourceFile[] {
  const sources = operands.map((file) => sourceFile(project, file));
  const byFile = new Map(sources.map((source) => [path.resolve(source.file), source]));
  return withoutCollisions([...byFile.values()], report);
}

/** By file: `html-index` runs several writers, which may share one. */
const masters = new Map<string, Unit[] | undefined>();

export function readMaster(call: ToolRun, file: string): Unit[] | undefined {
  call.untrack(file);
  if (!statusOf(file)) call.report(missingMasterInfo(file));
  else if (!masters.has(file)) masters.set(file, readInfo(file, call.report));
  return masters.get(file);
}

/** Only the steps of our own Makefile have a folder in common. */
async function handover(
  { project, depend = '', operands }: ToolRun,
  { tool, edition }: Writer,
  workspace: () => Workspace,
): Promise<{ parse?: Parse; close?: () => void }> {
  const isFirst = tool === 'Extract-Info';
  // One source is parsed sooner than the code for this is loaded.
  if (
    path.dirname(depend) !== STATE_FOLDER ||
    operands.length < 2 ||
    (edition === 'all' && !isFirst)
  )
    return {};
  const { handingOn, takingOver } = await import('../../build/cache/handover');
  const file = `${STATE_FOLDER}/info.documents`;
  return isFirst ? handingOn(file, project, workspace) : { parse: takingOver(file, project) };
}

type Names = 'master' | 'sources';

/**
 * Reads the master info and writes the writer's outputs: those of each source among the operands,
 * then the site-wide ones. `overrides` are from the command line; an undefined one has no effect.
 * With `names` from the `sources`, those stand in for the master info.
 */
export function runWriter(
  call: ToolRun,
  writer: Writer,
  overrides: Partial<Settings> = {},
  names: Names = 'master',
): Promise<void> {
  return countingSpoilt(call.report, (report) =>
    write({ ...call, report }, writer, overrides, names),
  );
}

async function write(
  call: ToolRun,
  writer: Writer,
  overrides: Partial<Settings>,
  names: Names,
): Promise<void> {
  const { project, report } = call;
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  const settings: Settings = { ...call.settings(writer.tool), ...Object.fromEntries(given) };
  const units =
    writer.edition === 'all' || names === 'sources'
      ? []
      : readMaster(call, settings.masterInfoFile);
  if (!units) return;

  const sources = operandSources(call);
  weigh(sources);
  const { parse, close } = await handover(call, writer, () => workspace);
  const open = (): Listing => ({ project, sources, isPartial: true });
  const workspace: Workspace = Workspace.listed({ open, reportOf: () => report, parse });
  const manual =
    names === 'sources' ? workspace.manual() : new Manual(units, workspace.externals());
  const pass = new Pass(workspace, { files: call.files, isCommand: true });
  for (const tool of ['HTML-Gen', 'LaTeX-Gen'] as const) {
    pass.names.reserve(unobserved(() => project.settings(tool)).masterInfoFile);
  }
  if (await pass.add(writer, { project, settings, manual }, report)) await pass.run();
  close?.();
}
