/** The frame of a classic command. */
import { version } from '../../../package.json';
import { InputFiles, observeFiles } from '../../files/access';
import { columns, optionRows, type OptionTable, parseOptions, takeAtMost } from './options';
import type { OptionValues, Usage } from './options';
import { type Run, runCommand } from './run';
import { print } from './terminal';

const EVERY_COMMAND = {
  strict: { kind: 'switch', help: 'fail on warnings too' },
  debug: { kind: 'switch', help: 'accepted, and has no effect' },
  version: { kind: 'switch', help: 'print the version' },
  help: { kind: 'switch', help: 'print this help' },
} as const satisfies OptionTable;

export interface Call<Table extends OptionTable> extends Run {
  readonly options: OptionValues<Table>;
  readonly operands: readonly string[];
  /** All that the command has read so far. */
  readonly inputs: InputFiles;
}

function helpText({ name, summary, operands = '' }: Usage, options: OptionTable): string {
  const usage = `Usage: ${name} [options] ${operands}`.trimEnd();
  return `${usage}\n\n${summary}\n\nOptions:\n${columns(optionRows(options, '-'))}`;
}

/** Parses the arguments, answers `-help` and `-version`, and otherwise runs `work`. */
export function runClassic<const Table extends OptionTable>(
  usage: Usage<Table>,
  args: readonly string[],
  work: (call: Call<Table>) => void | Promise<void>,
): Promise<void> {
  return runCommand(usage.name, `${usage.name} -help`, async (run) => {
    const table: OptionTable = { ...usage.options, ...EVERY_COMMAND };
    if (args.some((arg) => /^(?:--?help|-h|-\?)$/.test(arg))) return print(helpText(usage, table));
    const { options, operands } = parseOptions(table, args, '-');
    if (usage.operands === undefined) takeAtMost(0, operands);
    if (options.version) return print(`${version}\n`);
    run.strict = options.strict === true;
    const inputs = new InputFiles();
    const stop = observeFiles((access, file) => void (access === 'read' && inputs.add([file])));
    try {
      await work({ ...run, options: options as OptionValues<Table>, operands, inputs });
    } finally {
      stop();
    }
  });
}
