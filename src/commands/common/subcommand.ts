import type { OptionTable, OptionValues } from './options';
import type { Run } from './run';

export const CONFIG_OPTION = {
  kind: 'string',
  value: 'FILE',
  help: 'Read the settings from this file, not Config.cfg',
} as const;

/** The operands are as many as the command's description asks for. */
export type Arguments<Table extends OptionTable> = OptionValues<Table> & {
  readonly operands: readonly string[];
};

/** What each file in `commands/mldoc/` exports as `command`. */
export interface Subcommand<Table extends OptionTable = OptionTable> {
  /** Besides those that every subcommand has. */
  readonly options: Table;
  readonly run: (args: Arguments<Table>, run: Run) => void | Promise<void>;
}

/** Lets the type of `run`'s arguments follow from `options`. */
export function subcommand<const Table extends OptionTable>(
  command: Subcommand<Table>,
): Subcommand<Table> {
  return command;
}
