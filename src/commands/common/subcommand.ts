import type { ArgumentsCamelCase, Argv } from 'yargs';
import type { Run } from './run';

/** What each file in `commands/mldoc/` exports as `command`. */
export interface Subcommand<Options> {
  /** Declares its options and positional arguments. `--strict` and `--message-format` are there already. */
  readonly options: (yargs: Argv) => Argv<Options>;
  readonly run: (args: ArgumentsCamelCase<Options>, run: Run) => void | Promise<void>;
}

/** Lets the type of `run`'s arguments follow from `options`. */
export function subcommand<Options>(command: Subcommand<Options>): Subcommand<Options> {
  return command;
}
