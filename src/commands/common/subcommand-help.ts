/** The help of a subcommand. yargs's own names no option's value, and shows how it is parsed. */
import type { Argv, Options } from 'yargs';
import { columns, type HelpRow } from './options';
import type { Description } from './subcommands';

const VALUE_NAMES: Readonly<Record<string, string>> = {
  against: 'SOURCE...',
  config: 'FILE',
  'fail-under': 'PERCENT',
  files: 'LIST',
  format: 'FORMATS',
  into: 'DIR',
  limit: 'NUM',
  out: 'DIR',
  'path-var': 'NAME=VALUE',
};

type Declare = (yargs: Argv) => unknown;

/** What `declare` passes to one of yargs's methods. yargs has no public way to read it back. */
function declared(declare: Declare, method: 'option' | 'positional'): [string, Options][] {
  const calls: [string, Options][] = [];
  const recorder: Argv = new Proxy({} as Argv, {
    get: (_, called) => (name: string, options: Options) => {
      if (called === method) calls.push([name, options]);
      return recorder;
    },
  });
  declare(recorder);
  return calls;
}

function meaningOf({ describe = '', ...options }: Options): string {
  const usual = options.defaultDescription ?? (options.default as string | undefined);
  return usual === undefined ? describe : `${describe} (default: ${usual})`;
}

function optionRow([name, options]: [string, Options]): HelpRow {
  const value = options.choices?.join('|') ?? VALUE_NAMES[name] ?? name.toUpperCase();
  return [
    options.type === 'boolean' ? `--${name}` : `--${name} ${value}`,
    meaningOf(options) + (options.demandOption ? ' (required)' : ''),
  ];
}

export function subcommandHelp(name: string, description: Description, declare: Declare): string {
  const { operands, summary, details, examples } = description;
  const positionals = declared(declare, 'positional')
    .sort(([one], [other]) => operands.indexOf(one) - operands.indexOf(other))
    .map(([operand, options]): HelpRow => [operand, meaningOf(options)]);
  const options: HelpRow[] = [
    ...declared(declare, 'option').map(optionRow),
    ['--version', 'Print the version'],
    ['-h, --help', 'Print this help'],
  ];
  return [
    `Usage: mldoc ${name} ${operands} [options]\n`,
    `${summary}.\n`,
    `${details}\n`,
    `Arguments:\n${columns(positionals)}`,
    `Options:\n${columns(options)}`,
    `Examples:\n${examples.map((example) => `  ${example}\n`).join('')}`,
  ].join('\n');
}
