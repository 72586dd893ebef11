/** `mldoc`: finds the subcommand, and loads only that one. */
import { version } from '../../package.json';
import { didYouMean } from '../diagnostics/nearest';
import { COMPLETING, COMPLETION_HELP, completions } from './common/completion';
import { type Run, runCommand, UsageError } from './common/run';
import type { Subcommand } from './common/subcommand';
import { print } from './common/terminal';
import { optionNames, shield, unshield, usageError } from './common/yargs';

/** Each has a file of its name in `mldoc/`. */
const SUBCOMMANDS = {
  'build [dir]': 'Build a manual',
  'check [dir]': 'Report the problems of a manual, and write nothing',
  'serve [dir]': 'Preview a manual, rebuilding it as you edit',
  'search <query> [dir]': 'Search a manual by name, by type or by words',
  'init [dir]': 'Start a new manual',
  'import <source..>': 'Make a manual from SML sources',
  'diff <old> <new>': 'Compare two releases of an interface',
  'convert <file>': 'Print a source as XML or as tidy SGML',
  'parse <file>': "Print a source's tree as ESIS",
};

const nameOf = (synopsis: string): string => synopsis.replace(/ .*/, '');
const isHelp = (arg: string): boolean => /^(?:--?help|-h)$/.test(arg);
const NAMES = [...Object.keys(SUBCOMMANDS).map(nameOf), 'completion', 'help'];

async function load(name: string): Promise<Subcommand<object>> {
  const loaded = (await import(`./mldoc/${name}.ts`)) as { command: Subcommand<object> };
  return loaded.command;
}

/** Refuses a first argument that is neither a command nor one of `mldoc`'s own options. */
function checkCommand([first, ...rest]: readonly string[]): void {
  if (first === undefined || first === COMPLETING || NAMES.includes(first)) return;
  if (isHelp(first) || /^--?version$/.test(first)) return;
  const help = didYouMean(first, [...NAMES, '--help', '--version']);
  if (!first.startsWith('-')) throw new UsageError(`unknown command \`${first}\``, help);
  const command = rest.find((arg) => NAMES.includes(arg));
  if (command === undefined) throw new UsageError(`unknown option \`${first}\``, help);
  throw new UsageError(`\`${first}\` comes before the command`, `start with \`mldoc ${command}\``);
}

async function runWithYargs(args: readonly string[], run: Run): Promise<void> {
  const { default: yargs } = await import('yargs');
  let work: (() => void | Promise<void>) | undefined;
  let known = ['help', 'version'];
  const parser = yargs()
    .scriptName('mldoc')
    .usage('Usage: mldoc <command> [options]\n\nReference manuals for Standard ML libraries.')
    .locale('en')
    .parserConfiguration({
      'short-option-groups': false,
      'dot-notation': false,
      'boolean-negation': false,
      'greedy-arrays': true,
      'parse-positional-numbers': false,
    })
    .version(version)
    .alias('help', 'h')
    .epilogue('`mldoc <command> --help` lists the options of a command.')
    .demandCommand(1, 'name a command, such as `build`')
    .strict()
    .wrap(100);
  for (const [synopsis, summary] of Object.entries(SUBCOMMANDS)) {
    parser.command(
      synopsis,
      summary,
      async (options) => {
        const { options: declare } = await load(nameOf(synopsis));
        options.usage(`Usage: mldoc ${synopsis} [options]\n\n${summary}.`);
        declare(options).option('strict', { type: 'boolean', describe: 'Fail on warnings too' });
        known = optionNames(options);
      },
      (values) => {
        for (const [name, value] of Object.entries(values)) values[name] = unshield(value);
        run.strict = values.strict === true;
        work = async () => (await load(nameOf(synopsis))).run(values, run);
      },
    );
  }
  parser.completion('completion', 'Print a completion script for your shell');
  let complaint: string | undefined;
  let output = '';
  parser.fail((message: string | null, thrown) => {
    if (message === null) throw thrown;
    complaint ??= message;
  });
  try {
    // With a callback, yargs neither prints nor exits.
    await parser.parseAsync(
      args[0] === COMPLETING ? args : shield(args),
      {},
      (_error, _values, text) => void (output = text),
    );
  } catch (thrown) {
    // It throws a few of its complaints instead.
    if (!(thrown instanceof Error) || thrown.name !== 'YError') throw thrown;
    complaint ??= thrown.message;
  }
  if (complaint !== undefined) throw usageError(unshield(complaint), args, known);
  if (args[0] === COMPLETING) output = completions(args.slice(2), output.split('\n')).join('\n');
  if (output) print(`${output}\n`);
  await work?.();
}

async function dispatch(args: readonly string[], run: Run): Promise<void> {
  checkCommand(args);
  const [name = '', dir = '.'] = args;
  if (name === 'completion' && args.some(isHelp)) return print(COMPLETION_HELP);
  // yargs takes longer to start than Node does, and the commonest calls give it nothing to parse.
  if (['build', 'check'].includes(name) && args.length <= 2 && !dir.startsWith('-')) {
    return (await load(name)).run({ _: [name], $0: 'mldoc', dir }, run);
  }
  return runWithYargs(args, run);
}

export function main(given: readonly string[]): Promise<void> {
  const args = given[0] === 'help' ? [...given.slice(1), '--help'] : given;
  const name = NAMES.includes(args[0] ?? '') ? `mldoc ${args[0]}` : 'mldoc';
  return runCommand(name, `${name} --help`, (run) => dispatch(args, run));
}
