/** The frame of a classic command that works in a project. */
import { clean } from '../../build/clean';
import { printDependencies } from '../../formats/makefile/dependencies';
import { type Access, observeFiles, unobserved } from '../../files/access';
import { parseList } from '../../project/lists';
import { statusOf } from '../../files/paths';
import { locateProject, openProject, type Project } from '../../project/project';
import { readInput, readText } from '../../files/read';
import { defaultMaster, type Tool, TOOLS } from '../../project/settings/schema';
import type { Settings } from '../../project/settings/settings';
import { isSourceName } from '../../project/sources';
import { FileWriter } from '../../files/write';
import { type Call, runClassic } from './classic';
import type { OptionTable, OptionValues, Usage } from './options';
import { type Run, UsageError } from './run';

/** Options that several tools take. `-dir` and `-info` go into the settings of any that has them. */
export const OPTIONS = {
  dir: { kind: 'string', value: 'DIR', help: 'write into this folder' },
  info: { kind: 'string', value: 'FILE', help: 'read this master info file' },
  clean: {
    kind: 'switch',
    help: 'remove what ML-Doc wrote in the output folder, unless it was changed',
  },
  files: {
    kind: 'string',
    value: 'LIST',
    help: 'take more files from this list, one a line (- is standard input)',
  },
} as const satisfies OptionTable;

const EVERY_TOOL = {
  config: { kind: 'string', value: 'FILE', help: 'read the settings from here, not Config.cfg' },
  mldoc: {
    kind: 'string',
    value: 'DIR',
    help: 'the folder of the sources (MLDocDir; default: ML-Doc)',
  },
  depend: { kind: 'string', value: 'FILE', help: 'record the files read and written, for make' },
} as const satisfies OptionTable;

export interface ToolRun extends Run {
  readonly project: Project;
  /** The operands, then the files of `-files`. */
  readonly operands: readonly string[];
  /** A tool's settings, with `-dir` and `-info` applied. */
  readonly settings: (tool: Tool) => Settings;
  readonly files: FileWriter;
  /** The file of `-depend`. */
  readonly depend?: string;
  /** Keeps a file that the Makefile names itself out of what `-depend` records. */
  readonly untrack: (file: string) => void;
}

type ToolOptions = OptionValues<typeof OPTIONS & typeof EVERY_TOOL>;

function operandsOf(usage: Usage, call: Call<OptionTable>): string[] | undefined {
  const { files }: ToolOptions = call.options;
  if (files === undefined) {
    if ('files' in usage.options && call.operands.length === 0 && !call.options.clean)
      throw new UsageError('no file is named');
    return [...call.operands];
  }
  const list = readInput(files, call.report);
  return list && [...call.operands, ...parseList(list, call.report).map(({ name }) => name)];
}

/** Runs `work`, and then brings up to date the makefile fragment that lists the files it used. */
async function recording(
  record: string,
  { report, inputs: read }: Call<OptionTable>,
  untracked: ReadonlySet<string>,
  work: () => Promise<void>,
): Promise<void> {
  const used: Record<Access, Set<string>> = {
    read: new Set(),
    sought: new Set(),
    listed: new Set(),
    written: new Set(),
  };
  const stop = observeFiles((access, file) => used[access].add(file));
  await work().finally(stop);
  const inputs = (files: Set<string>): string[] =>
    [...files].filter((file) => !untracked.has(file));
  const files = {
    read: inputs(used.read),
    sought: inputs(used.sought),
    written: [...used.written],
  };
  const exists = (file: string): boolean => statusOf(file) !== undefined;
  const old = unobserved(() => readText(record, () => {}))?.text ?? '';
  const writer = new FileWriter({ root: '.', inputs: read }, report);
  writer.write(record, printDependencies(record, old, files, exists), {
    writer: '-depend',
    source: '',
  });
  writer.close();
}

/** The help of `-dir` and `-info` ends in their settings, whose defaults depend on the tool. */
function withDefaults(options: OptionTable, tool: Tool): OptionTable {
  const notes: Readonly<Record<string, string>> = {
    dir: ` (OutDir; default: ${TOOLS[tool]})`,
    info: ` (MasterInfoFile; default: ${defaultMaster(tool)})`,
  };
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => [
      name,
      { ...option, help: option.help + (notes[name] ?? '') },
    ]),
  );
}

/**
 * `runClassic` with `-config`, `-mldoc` and `-depend`, and the project opened for `tool`. If it
 * `cleans` the outputs of some tools, `-clean` does that in place of `work`.
 */
export function runTool<const Table extends OptionTable>(
  usage: Usage<Table> & { readonly tool: Tool; readonly cleans?: readonly Tool[] },
  args: readonly string[],
  work: (call: ToolRun & Call<Table>) => void | Promise<void>,
): Promise<void> {
  const full: Usage = {
    ...usage,
    options: { ...withDefaults(usage.options, usage.tool), ...EVERY_TOOL },
  };
  return runClassic(full, args, async (call) => {
    const { config, mldoc, depend, dir, info }: ToolOptions = call.options;
    const operands = operandsOf(usage, call);
    if (!operands) return;
    const untracked = new Set(operands);

    const inProject = async (): Promise<void> => {
      const where = locateProject({ config, source: operands.slice(0, 1).find(isSourceName) });
      const options = { ...where, config, sourceFolder: mldoc, tool: usage.tool };
      const project = openProject(options, call.report);
      if (!project) return;
      const inputs = call.inputs.add(project.ownFiles());
      const files = new FileWriter({ root: project.outputRoot, inputs }, call.report);
      if (usage.cleans && call.options.clean) clean(project, files, usage.cleans, dir);
      else
        await work({
          ...(call as Call<Table>),
          project,
          operands,
          settings(tool) {
            const { outDir, masterInfoFile, ...rest } = project.settings(tool);
            return { ...rest, outDir: dir ?? outDir, masterInfoFile: info ?? masterInfoFile };
          },
          files,
          depend,
          untrack: (file) => untracked.add(file),
        });
      files.close();
    };
    await (depend === undefined ? inProject() : recording(depend, call, untracked, inProject));
  });
}
