/** `npm run bench -- [--runs N] [--cpu] [CASE...]`: prints the figures as a Markdown table. */
import os from 'node:os';
import yargs from 'yargs';
import type { Case, Row } from './case';
import { limits } from './cases/limits';
import { pages, source } from './cases/scale';
import { serve } from './cases/serve';
import { search, theme } from './cases/site';
import { build, make, page } from './cases/small';
import { statics } from './cases/statics';
import { locate, Stopwatch } from './measure';

const CASES: Readonly<Record<string, Case>> = {
  build,
  make,
  page,
  serve,
  pages,
  source,
  statics,
  search,
  theme,
  limits,
};

const HEADINGS = ['case', 'time', '× `node -e 0`', 'peak memory', 'result', 'at most', 'note'];

function figure(value: number, unit: string): string {
  return `${value.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`.trimEnd();
}

function cells({ label, timing, goal, note }: Row): (string | undefined)[] {
  return [
    label,
    timing && figure(timing.ms, 'ms'),
    timing && figure(timing.ms / timing.startUp, ''),
    timing?.peak === undefined ? undefined : figure(timing.peak, 'MB'),
    goal && `${figure(goal.value, goal.unit)}${goal.value > goal.most ? ' **missed**' : ''}`,
    goal && `${goal.most.toLocaleString('en')} ${goal.unit}`,
    note,
  ];
}

function printLine(texts: readonly (string | undefined)[]): void {
  console.log(`| ${texts.map((text) => text ?? '').join(' | ')} |`);
}

async function main(): Promise<void> {
  const list = Object.entries(CASES).map(([name, { summary }]) => `  ${name.padEnd(8)}${summary}`);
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

  const cores = os.cpus();
  const clock = options.cpu ? 'processor' : 'wall-clock';
  console.log(
    `Node ${process.version} on ${os.type()}, ${os.availableParallelism()} × ${cores[0]?.model}.`,
  );
  console.log(`Times are ${clock} medians of runs interleaved with \`node -e 0\`.\n`);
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
