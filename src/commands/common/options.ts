/** A command's options: one table gives the parser, the help and the shell's completion. */
import { didYouMean } from '../../diagnostics/nearest';
import { numberOf } from '../../project/settings/parse';
import { UsageError } from './run';

/** `value` is what the help calls the option's argument. */
export type Option = { readonly help: string } & (
  | { readonly kind: 'switch' }
  | { readonly kind: 'choice'; readonly choices: readonly string[] }
  | { readonly kind: 'number'; readonly value: string; readonly range: readonly [number, number] }
  /** A `list` may be repeated. If its `value` ends in `...`, it takes all the words that follow. */
  | { readonly kind: 'string' | 'list'; readonly value: string }
);

/** By name, without the dash. */
export type OptionTable = Readonly<Record<string, Option>>;

/** An option that was not given is absent. */
export type OptionValues<Table extends OptionTable> = {
  readonly [Name in keyof Table]?: Table[Name] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : {
        switch: boolean;
        choice: string;
        number: number;
        string: string;
        list: string[];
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

/** How help and messages spell an option: the classic commands have one dash, and `mldoc` two. */
type Dash = '-' | '--';

/** A lone `-`, a negative number and a query such as `-> int` are no options. */
const FLAG = /^(--?([a-z][^=]*))(?:=(.*))?/is;
const TRUTH = /^(?:true|false)$/;

function withValue(flag: string, option: Option): string {
  if (option.kind === 'switch') return flag;
  return `${flag} ${option.kind === 'choice' ? option.choices.join('|') : option.value}`;
}

function valueOf(flag: string, option: Option, given: readonly string[]): unknown {
  const last = given.at(-1);
  if (option.kind === 'switch') {
    if (last === undefined || TRUTH.test(last)) return last !== 'false';
    throw new UsageError(`\`${flag}\` takes no value`);
  }
  if (!last)
    throw new UsageError(`\`${flag}\` needs a value, as in \`${withValue(flag, option)}\``);
  const refuse = (wanted: string): never => {
    throw new UsageError(`\`${flag}\` takes ${wanted}, not \`${last}\``);
  };
  if (option.kind === 'choice' && !option.choices.includes(last))
    refuse(`\`${option.choices.join('`, `')}\``);
  if (option.kind !== 'number') return option.kind === 'list' ? given : last;
  const number = numberOf(last) ?? NaN;
  const [least, most] = option.range;
  return number >= least && number <= most ? number : refuse(`a number from ${least} to ${most}`);
}

/** What comes before any `--`, and so may be an option. */
export function beforeOperands(args: readonly string[]): readonly string[] {
  return args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
}

function unknownOption(written: string, name: string, known: readonly string[]): UsageError {
  const longer = known.find((flag) => flag.length > 3 && name.startsWith(flag));
  const help = didYouMean(name, known) ?? (longer && `did you mean \`${longer}\`?`);
  return new UsageError(`unknown option \`${written}\``, help);
}

/** Whether an option takes the next word, given how many values it has just taken. */
function takes(option: Option, word: string | undefined, taken: number): boolean {
  if (word === undefined || FLAG.test(word)) return false;
  if (option.kind === 'list' && option.value.endsWith('...')) return true;
  return taken === 0 && (option.kind !== 'switch' || TRUTH.test(word));
}

/**
 * Takes one dash or two, `-name=value`, and `-longName` for `-long-name`. The last of a repeated
 * option counts. Node's parser would read `-config` as six options.
 */
export function parseOptions<Table extends OptionTable>(
  table: Table,
  args: readonly string[],
  dash: Dash,
): { options: OptionValues<Table>; operands: string[] } {
  const words = beforeOperands(args);
  const options: Record<string, unknown> = {};
  const operands: string[] = [];
  for (let at = 0, word; (word = words[at++]) !== undefined;) {
    const [, flag, written = '', joined] = FLAG.exec(word) ?? [];
    if (flag === undefined) {
      operands.push(word);
      continue;
    }
    const name = written.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const option = Object.hasOwn(table, name) ? table[name] : undefined;
    if (!option)
      throw unknownOption(
        flag,
        dash + written,
        Object.keys(table).map((each) => dash + each),
      );
    const given = joined === undefined ? [] : [joined];
    while (takes(option, words[at], given.length)) given.push(words[at++] ?? '');
    const value = valueOf(dash + name, option, given);
    options[name] = option.kind === 'list' ? [options[name] ?? [], value].flat() : value;
  }
  return {
    options: options as OptionValues<Table>,
    operands: operands.concat(args.slice(words.length + 1)),
  };
}

/** Refuses the operands after the first `most`. */
export function takeAtMost(most: number, operands: readonly string[], help?: string): void {
  if (operands.length > most)
    throw new UsageError(`unexpected argument \`${operands[most]}\``, help);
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

export function optionRows(options: OptionTable, dash: Dash): HelpRow[] {
  return Object.entries(options).map(([name, each]) => [withValue(dash + name, each), each.help]);
}
