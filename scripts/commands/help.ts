/** Reads what the built commands print as their help, which is what their parsers accept. */
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

/** A term, and what it means. */
export type Row = readonly [string, string];

export interface Command {
  readonly name: string;
  readonly usage: string;
  /** Paragraphs. An indented one is code. */
  readonly text: readonly string[];
  /** Its arguments, and then its options. */
  readonly rows: readonly Row[];
  readonly examples: string | undefined;
}

const EXAMPLES = 'Examples:\n';

function helpOf(program: string, ...args: string[]): string[] {
  const text = execFileSync(process.execPath, [`bin/${program}`, ...args], { encoding: 'utf8' });
  return text.trimEnd().split(/\n\n+/);
}

/** The rows under a heading such as `Options:`. */
function rowsOf(list: string): Row[] {
  return list
    .replace(/\n {3,}/g, ' ')
    .split('\n')
    .slice(1)
    .map((line) => {
      const [term = '', ...words] = line.trim().split(/ {2,}/);
      const meaning = words.join(' ').replace(/(?<=default: )\S+(?=\)$)/, '`$&`');
      return [term, meaning.replace(/^./, (first) => first.toUpperCase())];
    });
}

function commandOf(name: string, [usage = '', ...paragraphs]: readonly string[]): Command {
  const isList = (paragraph: string): boolean => /^(?:Arguments|Options):\n/.test(paragraph);
  const examples = paragraphs.find((each) => each.startsWith(EXAMPLES));
  return {
    name,
    usage: usage.replace(/^Usage: /, ''),
    text: paragraphs.filter((each) => !isList(each) && each !== examples),
    rows: paragraphs.filter(isList).flatMap(rowsOf),
    examples: examples?.slice(EXAMPLES.length),
  };
}

export function subcommands(): Command[] {
  const list = helpOf('mldoc', '--help').find((each) => each.startsWith('Commands:')) ?? '';
  const names = rowsOf(list).map(([synopsis]) => synopsis.split(' ')[1] ?? '');
  return names.map((name) => commandOf(`mldoc ${name}`, helpOf('mldoc', name, '--help')));
}

export function classicCommands(): Command[] {
  const names = readdirSync('bin').filter((name) => name !== 'mldoc');
  return names.sort().map((name) => commandOf(name, helpOf(name, '-help')));
}
