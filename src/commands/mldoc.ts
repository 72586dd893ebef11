/** `mldoc`: finds the subcommand, and loads only that one. */
import type { Argv } from 'yargs';
import { version } from '../../package.json';
import { didYouMean } from '../diagnostics/nearest';
import { COMPLETING, COMPLETION_HELP, completions } from './common/completion';
import { type Run, runCommand, UsageError } from './common/run';
import type { Subcommand } from './common/subcommand';
import { SUBCOMMANDS } from './common/subcommands';
import { print, printAsAnnotations } from './common/terminal';
import { lastOf, optionNames, shield, unshield, usageError, withoutTypes } from './common/yargs';

const isHelp = (arg: string): boolean => /^(?:--?help|-h)$/.test(arg);
const NAMES = [...Object.keys(SUBCOMMANDS), 'completion', 'help'];

async function load(name: string): Promise<Subcommand<object>> {
  const loaded = (await import(`./mldoc/${name}.ts`)) as { command: Subcommand<object> };
  return loaded.command;
}

async function optionsOf(name: string): Promise<(parser: Argv) => Argv> {
  const { options } = await load(name);
  return (parser) =>
    options(parser)
      .option('message-format', {
        choices: ['text', 'github'],
        nargs: 1,
        coerce: lastOf<string>,
        describe: 'Print problems for people, or as annotations for GitHub',
      })
      .option('strict', { type: 'boolean', describe: 'Fail on warnings too' });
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
  const parser = withoutTypes(yargs())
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
    .version('version', 'Print the version', version)
    .help('help', 'Print this help')
    .alias('help', 'h')
    .epilogue('`mldoc <command> --help` has the options of a command, and examples.')
    .demandCommand(1, 'name a command, such as `build`')
    .strict()
    .wrap(100);
  for (const [name, { operands, summary }] of Object.entries(SUBCOMMANDS)) {
    parser.command(
      `${name} ${operands}`,
      summary,
      async (options) => {
        (await optionsOf(name))(options);
        known = optionNames(options);
      },
      (values) => {
        for (const [key, value] of Object.entries(values)) values[key] = unshield(value);
        run.strict = values.strict === true;
        if (values.messageFormat === 'github') printAsAnnotations();
        work = async () => (await load(name)).run(values, run);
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
  if (shield(args).some(isHelp)) {
    if (name === 'completion') return print(COMPLETION_HELP);
    const description = SUBCOMMANDS[name];
    if (description) {
      const { subcommandHelp } = await import('./common/subcommand-help');
      return print(subcommandHelp(name, description, await optionsOf(name)));
    }
  }
  // yargs takes longer to start than Node does, and the commonest calls give it nothing to parse.
  if (['build', 'check'].includes(name) && args.length <= 2 && !dir.startsWith('-')) {
    return (await load(name)).run({ _: [name], $0: 'mldoc', source: [dir] }, run);
  }
  return runWithYargs(args, run);
}

export function main(given: readonly string[]): Promise<void> {
  const args = given[0] === 'help' ? [...given.slice(1), '--help'] : given;
  const name = NAMES.includes(args[0] ?? '') ? `mldoc ${args[0]}` : 'mldoc';
  return runCommand(name, `${name} --help`, (run) => dispatch(args, run));
}
