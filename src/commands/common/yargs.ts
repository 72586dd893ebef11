/** Where yargs does not do what `mldoc` needs. */
import type { Argv } from 'yargs';
import { didYouMean } from '../../diagnostics/nearest';
import { UsageError } from './run';

/** No real argument can hold this. */
const SHIELD = '\0';

/** Marks the operands that yargs would lose: `-`, `-> int`, `help`, and all after `--`. */
export function shield(args: readonly string[]): string[] {
  const end = args.indexOf('--');
  return args.flatMap((arg, index) => {
    if (index === end) return [];
    const isOperand = (end >= 0 && index > end) || /^(?:help$|-(?!-?[a-z\d]))/i.test(arg);
    return isOperand ? SHIELD + arg : arg;
  });
}

/** Takes the marks of `shield` out of a string, or out of the strings in a list. */
export function unshield<T>(value: T): T {
  if (Array.isArray(value)) return value.map(unshield) as T;
  return typeof value === 'string' ? (value.replaceAll(SHIELD, '') as T) : value;
}

/** yargs knows its options by this method, which its published types leave out. */
export function optionNames(parser: Argv): string[] {
  const { key } = (parser as Argv & { getOptions(): { key: object } }).getOptions();
  return Object.keys(key);
}

/** Keeps notes such as `[boolean]` out of the help, by another method that the types leave out. */
export function withoutTypes(parser: Argv): Argv {
  type Configurable = Argv & { usageConfiguration(settings: object): Argv };
  return (parser as Configurable).usageConfiguration({ 'hide-types': true });
}

/** Puts one of yargs's complaints in our words, with the nearest option to an unknown one. */
export function usageError(message: string, args: readonly string[], known: string[]): UsageError {
  const unknown = /^Unknown arguments?: ([^,]*)/.exec(message)?.[1];
  if (unknown === undefined) {
    const missing = /^Not enough arguments following: (.*)/.exec(message)?.[1];
    if (missing) return new UsageError(`\`--${missing}\` needs a value`);
    if (message.startsWith('Not enough non-option'))
      return new UsageError('an argument is missing');
    const invalid = /Argument: (.*), Given: "(.*)", Choices: (.*)/.exec(message);
    if (!invalid) return new UsageError(message.replace(/^./, (first) => first.toLowerCase()));
    const [, option, given, choices = ''] = invalid;
    return new UsageError(
      `\`--${option}\` takes ${choices.replaceAll('"', '`')}, not \`${given}\``,
    );
  }
  const flag = args.find((arg) => /^--?([^=]+)/.exec(arg)?.[1] === unknown)?.split('=')[0];
  if (flag === undefined) return new UsageError(`unexpected argument \`${unknown}\``);
  const flags = known.map((name) => `--${name}`);
  return new UsageError(`unknown option \`${flag}\``, didYouMean(`--${unknown}`, flags));
}

/** For `coerce`: yargs makes a list of an option that is given twice. */
export function lastOf<T extends string>(given: T | T[]): T {
  return Array.isArray(given) ? (given.at(-1) as T) : given;
}
