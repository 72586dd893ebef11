/** The classic commands' single-dash options: one table gives both the parser and the help. */
import parser from 'yargs-parser';
import { didYouMean } from '../../diagnostics/nearest';
import { numberOf } from '../../project/settings/parse';
import { UsageError } from './run';

/** `value` is what the help calls the option's argument. */
export type Option =
  | { readonly kind: 'switch'; readonly help: string }
  | { readonly kind: 'string'; readonly value: string; readonly help: string }
  | {
      readonly kind: 'number';
      readonly value: string;
      readonly range: readonly [least: number, most: number];
      readonly help: string;
    };

/** By name, without the dash. */
export type OptionTable = Readonly<Record<string, Option>>;

/** An option that was not given is absent. */
export type OptionValues<Table extends OptionTable> = {
  readonly [Name in keyof Table]?: {
    switch: true;
    string: string;
    number: number;
  }[Table[Name]['kind']];
};

export interface Usage<Table extends OptionTable = OptionTable> {
  readonly name: string;
  /** A sentence or two, with line ends where they belong. */
  readonly summary: string;
  /** As the help shows them, such as `SOURCE...`. A command without this takes none. */
  readonly operands?: string;
  readonly options: Table;
}

function valueOf(name: string, option: Option, given: unknown): true | string | number {
  if (option.kind === 'switch') {
    if (given !== true) throw new UsageError(`\`-${name}\` takes no value`);
    return true;
  }
  if (typeof given !== 'string' || given === '') {
    throw new UsageError(`\`-${name}\` needs a value, as in \`-${name} ${option.value}\``);
  }
  if (option.kind === 'string') return given;
  const number = numberOf(given);
  const [least, most] = option.range;
  if (number !== undefined && number >= least && number <= most) return number;
  throw new UsageError(`\`-${name}\` takes a number from ${least} to ${most}, not \`${given}\``);
}

/** Takes one dash or two, and `-name=value` too. The last of a repeated option counts. */
export function parseOptions<Table extends OptionTable>(
  usage: Usage<Table>,
  args: readonly string[],
): { options: OptionValues<Table>; operands: string[] } {
  const table = new Map(Object.entries(usage.options));
  const end = args.indexOf('--');
  for (const arg of end < 0 ? args : args.slice(0, end)) {
    const name = /^--?(?!\d)([^=]+)/.exec(arg)?.[1];
    if (name === undefined || table.has(name)) continue;
    const flags = [...table.keys()].map((known) => `-${known}`);
    const longer = flags.find((flag) => flag.length > 3 && `-${name}`.startsWith(flag));
    const help = didYouMean(`-${name}`, flags) ?? (longer && `did you mean \`${longer}\`?`);
    throw new UsageError(`unknown option \`${arg.split('=')[0]}\``, help);
  }

  const takesValue = [...table.keys()].filter((name) => table.get(name)?.kind !== 'switch');
  const switches = [...table.keys()].filter((name) => !takesValue.includes(name));
  const { _: operands, ...given } = parser([...args], {
    string: takesValue,
    boolean: switches,
    narg: Object.fromEntries(takesValue.map((name) => [name, 1])),
    configuration: {
      'short-option-groups': false,
      'camel-case-expansion': false,
      'dot-notation': false,
      'boolean-negation': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    },
  });
  const options: Record<string, unknown> = {};
  for (const [name, option] of table) {
    const value: unknown = given[name];
    if (Object.hasOwn(given, name)) options[name] = valueOf(name, option, [value].flat().at(-1));
  }
  if (usage.operands === undefined && operands.length > 0) {
    throw new UsageError(`unexpected argument \`${operands[0]}\``);
  }
  return { options: options as OptionValues<Table>, operands: operands.map(String) };
}

const HELP_WIDTH = 100;

export type HelpRow = readonly [term: string, meaning: string];

export function columns(rows: readonly HelpRow[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  const line = new RegExp(`(.{1,${HELP_WIDTH - width - 4}}|\\S+)(?: |$)`, 'g');
  const wrapped = (meaning: string): string =>
    Array.from(meaning.matchAll(line), ([, words]) => words).join(`\n${' '.repeat(width + 4)}`);
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${wrapped(meaning)}\n`).join('');
}

export function helpText({ name, summary, operands, options }: Usage): string {
  const rows = Object.entries(options).map(([flag, option]): HelpRow => [
    option.kind === 'switch' ? `-${flag}` : `-${flag} ${option.value}`,
    option.help,
  ]);
  const usage = `Usage: ${name} [options] ${operands ?? ''}`.trimEnd();
  return `${usage}\n\n${summary}\n\nOptions:\n${columns(rows)}`;
}
