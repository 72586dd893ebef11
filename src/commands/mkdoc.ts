import path from 'node:path';
import { harmless } from '../diagnostics/display';
import { draft, type Match, type Wrapping } from '../read/sml/draft';
import { entityDeclarations, printDocument } from '../formats/mldoc/document';
import { isFile } from '../files/paths';
import { projectAbove } from '../project/project';
import { readInput } from '../files/read';
import { today } from '../project/today';
import { FileWriter } from '../files/write';
import { type Call, runClassic } from './common/classic';
import { takeAtMost } from './common/options';
import { UsageError } from './common/run';
import { print, printError } from './common/terminal';

const usage = {
  name: 'mkdoc',
  operands: '[FILE]',
  summary: `Drafts ML-Doc from the SML signature in FILE, or on standard input. With neither -a nor -b,
it detects where the comments stand. +s, +f and +i are -s, -f and -i with an opaque match.`,
  options: {
    a: { kind: 'switch', help: 'take the comment after each specification' },
    b: { kind: 'switch', help: 'take the comment before each specification' },
    o: { kind: 'string', value: 'FILE', help: 'write this file, not standard output' },
    c: { kind: 'string', value: 'OWNER', help: 'name the owner of the copyright' },
    s: { kind: 'string', value: 'STR', help: 'document the structure STR, with this signature' },
    f: {
      kind: 'string',
      value: 'FCT PARAM SIG',
      help: 'document the functor FCT (PARAM : SIG), with this result',
    },
    i: {
      kind: 'string',
      value: 'STR',
      help: 'list the structure STR as an instance; may be repeated',
    },
  },
} as const;

const MODULE_NAME = /^[A-Za-z][\w'{}]*(?:\.[A-Za-z][\w'{}]*)*$/;

/** Takes out the options that the common parser has no form for: signed, repeated, or of three values. */
function takeMatches(args: readonly string[]): { rest: string[]; given: string[][] } {
  const rest: string[] = [];
  const given: string[][] = [];
  for (let at = 0; at < args.length; at++) {
    const arg = args[at] ?? '';
    if (arg === '--') return { rest: [...rest, ...args.slice(at)], given };
    const [, flag, value] = /^((?:--?|\+)[sfi])(?:=(.*))?$/.exec(arg) ?? [];
    if (flag === undefined) {
      rest.push(arg);
      continue;
    }
    const values = value === undefined ? [] : [value];
    while (values.length < (flag.endsWith('f') ? 3 : 1)) values.push(args[++at] ?? '');
    given.push([flag, ...values]);
  }
  return { rest, given };
}

function wrappingOf(given: readonly string[][]): Wrapping {
  const wrappers: Match[] = [];
  const instances = new Map<string, Match>();
  for (const [flag = '', ...values] of given) {
    const [name = '', parameter, signature] = values;
    const wrong = values.find((value) => !MODULE_NAME.test(value));
    if (wrong !== undefined) {
      const form = `${flag} ${flag.endsWith('f') ? usage.options.f.value : 'STR'}`;
      const fault = wrong === '' ? 'a name is missing' : `\`${wrong}\` is not the name of a module`;
      throw new UsageError(`${fault} in \`${form}\``);
    }
    const match = {
      name,
      opaque: flag.startsWith('+'),
      parameter: parameter && signature ? { name: parameter, signature } : undefined,
    };
    if (flag.endsWith('i')) instances.set(name, match);
    else wrappers.push(match);
  }
  if (wrappers.length > 1)
    throw new UsageError('give only one of `-s` and `-f`', 'list further structures with `-i`');
  return { wrapper: wrappers[0], instances: [...instances.values()] };
}

/** A draft that lacks whatever did not parse takes the place of no file. */
function writeDraft(
  file: string,
  text: string,
  { inputs, tally, report }: Call<typeof usage.options>,
): boolean {
  if (tally.errors > 0 && isFile(file)) {
    printError(`mkdoc: note: \`${harmless(file)}\` is left as it was\n`);
    return false;
  }
  const root = projectAbove(path.dirname(file));
  const files = new FileWriter(
    { root: root ?? path.dirname(file), unrecorded: root === undefined, inputs },
    report,
  );
  const written = files.write(file, text, { writer: usage.name, source: '' });
  files.close();
  return written;
}

export function main(args: readonly string[]): Promise<void> {
  const { rest, given } = takeMatches(args);
  return runClassic(usage, rest, (call) => {
    const { options, report } = call;
    const [file = '-'] = call.operands;
    takeAtMost(1, call.operands, '`mldoc import` takes many files');
    if (options.a && options.b) throw new UsageError('give only one of `-a` and `-b`');
    const wrapping = wrappingOf(given);
    const source = readInput(file, report);
    const document =
      source &&
      draft(source, options.a ? 'after' : options.b ? 'before' : undefined, wrapping, report);
    if (!document) return;
    const date = today(report);
    const copyrights = options.c ? [{ owner: options.c, year: date.year }] : document.copyrights;
    const text = printDocument({ ...document, copyrights, version: { date } });
    if (options.o === undefined || options.o === '-') print(text);
    else if (!writeDraft(options.o, text, call)) return;
    for (const entity of entityDeclarations(document)) {
      printError(`mkdoc: note: the project's Entities.sgml needs ${entity}\n`);
    }
  });
}
