/** `npm run bench -- [--runs N] [--cpu] [CASE...]`: prints the figures as a Markdown table. */
import os from 'node:os';
import yargs from 'yargs';
import type { Case, Goal, Row } from './case';
import { limits } from './cases/limits';
import { library } from './cases/library';
import { editedModules, editedPages } from './cases/rebuild';
import { cores, pages, source } from './cases/scale';
import { serve } from './cases/serve';
import { search, theme } from './cases/site';
import { manual } from './cases/small';
import { statics } from './cases/statics';
import { locate, Stopwatch } from './measure';

const CASES: Readonly<Record<string, Case>> = {
  manual,
  library,
  'edit-pages': editedPages,
  'edit-sml': editedModules,
  serve,
  pages,
  cores,
  source,
  statics,
  search,
  theme,
  limits,
};

const HEADINGS = ['case', 'time', 'peak memory', 'result', 'goal', 'note'];

function figure(value: number, unit: string): string {
  return `${value.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`.trimEnd();
}

function verdict(goal: Goal): [result: string, goal: string] {
  const [sign, bound, holds] =
    'most' in goal
      ? ['≤', goal.most, goal.value <= goal.most]
      : ['≥', goal.least, goal.value >= goal.least];
  const result = figure(goal.value, goal.unit);
  return [holds ? result : `${result} **missed**`, `${sign} ${bound.toLocaleString('en')}`];
}

function cells({ label, timing, goal, note }: Row): (string | undefined)[] {
  return [
    label,
    timing && figure(timing.ms, 'ms'),
    timing?.peak === undefined ? undefined : figure(timing.peak, 'MB'),
    ...(goal ? verdict(goal) : ['', '']),
    note,
  ];
}

function printLine(texts: readonly (string | undefined)[]): void {
  console.log(`| ${texts.map((text) => text ?? '').join(' | ')} |`);
}

async function main(): Promise<void> {
  const list = Object.entries(CASES).map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}`);
  const options = yargs(process.argv.slice(2))
    .usage(
      `Usage: npm run bench -- [options] [CASE...]\n\nCases (all, by default):\n${list.join('\n')}`,
    )
    .option('runs', { type: 'number', describe: 'Time each command this many times' })
    .option('cpu', { type: 'boolean', describe: 'Count processor time, for a busy machine' })
    .check(({ _: names }) => names.every((name) => Object.hasOwn(CASES, name)) || 'Unknown case')
    .strictOptions()
    .version(false)
    .wrap(100)
    .parseSync();
  const stopwatch = new Stopwatch(options);
  const chosen = Object.entries(CASES).filter(
    ([name]) => options._.length === 0 || options._.includes(name),
  );

  const clock = options.cpu ? 'processor' : 'wall-clock';
  console.log(
    `Node ${process.version} on ${os.type()}, ${os.availableParallelism()} × ${os.cpus()[0]?.model}.`,
  );
  console.log(`Times are ${clock} medians.\n`);
  printLine(HEADINGS);
  printLine(HEADINGS.map(() => '---'));
  for (const [name, { needs = [], run }] of chosen) {
    const missing = needs.filter((program) => !locate(program)).join(' and ');
    try {
      const rows = missing
        ? [{ label: name, note: `skipped: needs ${missing}` }]
        : await run(stopwatch);
      for (const row of rows) printLine(cells(row));
    } catch (thrown) {
      console.error(
        `The case ${name} failed: ${thrown instanceof Error ? thrown.message : String(thrown)}`,
      );
      process.exitCode = 1;
    }
  }
}

// Ending by `exit` removes the scratch folders.
process.on('SIGINT', () => process.exit(130));
void main();
