/** `mldoc`: finds the subcommand, and loads only that one. */
import { version } from '../../package.json';
import { didYouMean } from '../diagnostics/nearest';
import { COMPLETING, COMPLETION_HELP, completions, completionScript } from './common/completion';
import { beforeOperands, columns, optionRows, parseOptions, takeAtMost } from './common/options';
import type { HelpRow, OptionTable } from './common/options';
import { type Run, runCommand, UsageError } from './common/run';
import type { Subcommand } from './common/subcommand';
import { type SubcommandHelp, SUBCOMMANDS } from './common/subcommands';
import { print, printAsAnnotations } from './common/terminal';

const OWN_OPTIONS = {
  version: { kind: 'switch', help: 'Print the version' },
  help: { kind: 'switch', help: 'Print this help' },
} as const;

const EVERY_SUBCOMMAND = {
  'message-format': {
    kind: 'choice',
    choices: ['text', 'github'],
    help: 'Print problems for people, or as annotations for GitHub',
  },
  strict: { kind: 'switch', help: 'Fail on warnings too' },
  ...OWN_OPTIONS,
} as const;

/** The first release took a project's folder as an option too. */
const UNLISTED = { dir: { kind: 'string', value: 'DIR', help: '' } } as const;

const COMMANDS: readonly HelpRow[] = [
  ...Object.entries(SUBCOMMANDS).map(([name, { summary }]) => [name, summary] as const),
  ['completion', 'Print a completion script for your shell'],
];
const NAMES = [...COMMANDS.map(([name]) => name), 'help'];

const isHelp = (arg: string): boolean => /^(?:--?help|--?h)$/.test(arg);

async function load(name: string): Promise<Subcommand> {
  const { command } = (await import(`./mldoc/${name}.ts`)) as { command: Subcommand };
  return { ...command, options: { ...command.options, ...EVERY_SUBCOMMAND } };
}

function synopsis(name: string): string {
  return ['mldoc', name, ...Object.keys(SUBCOMMANDS[name]?.operands ?? {})].join(' ');
}

function optionsHelp(options: OptionTable): string {
  const rows = optionRows(options, '--');
  return `Options:\n${columns(rows.map(([term, help]) => [term.replace('--help', '-h, $&'), help]))}`;
}

function ownHelp(): string {
  return [
    'Usage: mldoc COMMAND [options]\n',
    'Reference manuals for Standard ML libraries.\n',
    `Commands:\n${columns(COMMANDS.map(([name, summary]) => [synopsis(name), summary]))}`,
    optionsHelp(OWN_OPTIONS),
    '`mldoc COMMAND --help` has the options of a command, and examples.\n',
  ].join('\n');
}

function subcommandHelp(name: string, description: SubcommandHelp, options: OptionTable): string {
  const { operands, summary, details, examples } = description;
  return [
    `Usage: ${synopsis(name)} [options]\n`,
    `${summary}.\n`,
    `${details}\n`,
    `Arguments:\n${columns(Object.entries(operands).map(([term, help]) => [term.replace(/\W/g, ''), help]))}`,
    optionsHelp(options),
    `Examples:\n${examples.map((example) => `  ${example}\n`).join('')}`,
  ].join('\n');
}

async function complete(words: readonly string[]): Promise<string> {
  const name = words.slice(0, -1).find((word) => Object.hasOwn(SUBCOMMANDS, word));
  if (name === undefined) return completions(words, OWN_OPTIONS, COMMANDS);
  return completions(words, (await load(name)).options, []);
}

function notACommand([first, ...rest]: readonly string[]): UsageError {
  if (first === undefined) return new UsageError('name a command, such as `build`');
  const help = didYouMean(first, [...NAMES, '--help', '--version']);
  if (!first.startsWith('-')) return new UsageError(`unknown command \`${first}\``, help);
  const command = rest.find((arg) => NAMES.includes(arg));
  if (command === undefined) return new UsageError(`unknown option \`${first}\``, help);
  return new UsageError(`\`${first}\` comes before the command`, `start with \`mldoc ${command}\``);
}

async function dispatch(args: readonly string[], run: Run): Promise<void> {
  const [name = '', ...rest] = args;
  const wantsHelp = beforeOperands(rest).some(isHelp);
  if (name === COMPLETING) return print(await complete(rest));
  if (name === 'completion') {
    if (!wantsHelp) takeAtMost(0, rest);
    return print(wantsHelp ? COMPLETION_HELP : completionScript());
  }
  if (name === 'help' || isHelp(name)) return print(ownHelp());
  if (/^--?version$/.test(name)) return print(`${version}\n`);
  const description = NAMES.includes(name) ? SUBCOMMANDS[name] : undefined;
  if (!description) throw notACommand(args);

  const command = await load(name);
  if (wantsHelp) return print(subcommandHelp(name, description, command.options));
  const terms = Object.keys(description.operands);
  const table: OptionTable = { ...command.options, ...(terms.at(-1)?.startsWith('[') && UNLISTED) };
  const { options, operands } = parseOptions(table, rest, '--');
  if (options.version) return print(`${version}\n`);
  if (options.dir) operands.push(options.dir as string);
  if (operands.length < terms.filter((term) => !term.startsWith('[')).length)
    throw new UsageError('an argument is missing');
  if (!terms.at(-1)?.includes('...')) takeAtMost(terms.length, operands);
  run.strict = options.strict === true;
  if (options['message-format'] === 'github') printAsAnnotations();
  return command.run(Object.assign(options, { operands }), run);
}

/** Where a build's second thread enters this bundle. */
export async function inSecondThread(): Promise<void> {
  await (await import('./common/threads')).inSecondThread();
}

export function main(given: readonly string[]): Promise<void> {
  const [first = '', ...rest] = given;
  const args = first === 'help' || isHelp(first) ? [...rest, '--help'] : given;
  const name = NAMES.includes(args[0] ?? '') ? `mldoc ${args[0]}` : 'mldoc';
  return runCommand(name, `${name} --help`, (run) => dispatch(args, run));
}
