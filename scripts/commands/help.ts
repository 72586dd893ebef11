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
}

/** yargs has no name for the value of an option. */
const VALUE_NAMES: Readonly<Record<string, string>> = {
  '--against': 'SOURCE...',
  '--config': 'FILE',
  '--files': 'LIST',
  '--format': 'FORMATS',
  '--into': 'DIR',
};

const YARGS_NOTE =
  /\s*\[(boolean|string|number|array|required|choices|default)(?:: (.*?))?\](?=\s|$)/g;

function helpOf(program: string, ...args: string[]): string[] {
  const text = execFileSync(process.execPath, [`bin/${program}`, ...args], { encoding: 'utf8' });
  return text.trimEnd().split(/\n\n+/);
}

/** Puts yargs's bracketed notes into words, and gives an option its value. */
function withNotes([term, meaning]: Row): Row {
  const notes = new Map([...meaning.matchAll(YARGS_NOTE)].map(([, name, text]) => [name, text]));
  const plain = (note: string): string | undefined => notes.get(note)?.replaceAll('"', '');
  const value =
    plain('choices')?.replaceAll(', ', '|') ??
    VALUE_NAMES[term] ??
    (notes.has('number') ? 'N' : term.slice(2).toUpperCase());
  const takesValue = term.startsWith('-') && notes.size > 0 && !notes.has('boolean');
  const remarks = [
    notes.has('required') && term.startsWith('-') ? ' (required)' : '',
    plain('default') && !notes.has('boolean') ? ` (default: \`${plain('default')}\`)` : '',
  ];
  const text = meaning.replace(YARGS_NOTE, '') + remarks.join('');
  return [
    takesValue ? `${term} ${value}` : term,
    text.replace(/^./, (first) => first.toUpperCase()),
  ];
}

/** The rows under a heading such as `Options:`. A deeply indented line continues the one above. */
function rowsOf(list: string): Row[] {
  const lines = list.replace(/\n {8,}/g, ' ').split('\n');
  return lines.slice(1).map((line) => {
    const [term = '', ...meaning] = line.trim().split(/ {2,}/);
    return withNotes([term, meaning.join(' ')]);
  });
}

function commandOf(name: string, [usage = '', ...paragraphs]: readonly string[]): Command {
  const isList = (paragraph: string): boolean => /^(?:Positionals|Options):\n/.test(paragraph);
  return {
    name,
    usage: usage.replace(/^Usage: /, '').replace(/\s+/g, ' '),
    text: paragraphs.filter((each) => !isList(each) && !each.startsWith('`mldoc <command>')),
    rows: paragraphs.filter(isList).flatMap(rowsOf),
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
