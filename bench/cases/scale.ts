/** Whether time and output grow in line with the input. */
import fs from 'node:fs';
import { type Case, tenfold, withinMemory } from '../case';
import { bytesWritten, projectOf } from '../folders';
import { GeneratedManual, printModule } from '../manual';
import { type Command, fromClean } from '../measure';

const MEGABYTE = 1024 * 1024;

function cleanBuild(files: Iterable<[string, string]>): Command {
  return fromClean(projectOf(files), 'mldoc', 'build');
}

function written({ folder }: Command): string {
  return `writes ${(bytesWritten(folder) / MEGABYTE).toFixed(1)} MB`;
}

/** The cores that this process may use, which in a container need not start from 0. */
function allowedCores(): number[] {
  const list = /Cpus_allowed_list:\s*(.*)/.exec(fs.readFileSync('/proc/self/status', 'utf8'));
  return (list?.[1] ?? '').split(',').flatMap((range) => {
    const [from = 0, to = from] = range.split('-').map(Number);
    return Array.from({ length: to - from + 1 }, (_, at) => from + at);
  });
}

export const pages: Case = {
  summary: '`mldoc build` on 50, 500 and 5,000 generated pages',
  run(stopwatch) {
    const ofSize = (count: number): Command => cleanBuild(new GeneratedManual(count).files());
    const [fifty, small, large] = [ofSize(50), ofSize(500), ofSize(5000)];
    const [first, second, third] = stopwatch.time([fifty, small, large], 3);
    const bytes = tenfold(bytesWritten(large.folder), bytesWritten(small.folder));
    return [
      { label: '`mldoc build`, 50 generated pages', timing: first, note: written(fifty) },
      { label: '`mldoc build`, 500 generated pages', timing: second, note: written(small) },
      { label: '`mldoc build`, 5,000 generated pages', timing: third, note: written(large) },
      { label: '5,000 pages against 500: time', goal: tenfold(third.ms, second.ms) },
      { label: '5,000 pages against 500: bytes written', goal: bytes },
      withinMemory('5,000 pages: memory', third, 1024),
    ];
  },
};

export const cores: Case = {
  summary: '`mldoc build` on 5,000 pages, with one core and with two',
  needs: ['taskset'],
  run(stopwatch) {
    const [first, second] = allowedCores();
    if (second === undefined) return [{ label: 'cores', note: 'skipped: needs two cores' }];
    const build = cleanBuild(new GeneratedManual(5000).files());
    const on = (list: string): Command => ({
      ...build,
      words: ['taskset', '-c', list, ...build.words],
    });
    const [one, two] = stopwatch.time([on(`${first}`), on(`${first},${second}`)], 3);
    return [
      { label: '5,000 pages on one core', timing: one },
      {
        label: '5,000 pages on two cores',
        timing: two,
        goal: { value: one.ms / two.ms, least: 1.5, unit: '× as fast' },
      },
    ];
  },
};

/** A small manual in which one structure has been given members until its source is this large. */
function withSourceOf(bytes: number): Command {
  const manual = new GeneratedManual(10);
  const module = manual.addModule();
  for (let size = printModule(module).length; size < bytes; size = printModule(module).length) {
    // A member takes less than 500 bytes on average, so this nears the size from below.
    for (let count = Math.ceil((bytes - size) / 500); count > 0; count--) {
      module.members.push(manual.member(`${manual.memberName()}${module.members.length}`));
    }
  }
  return cleanBuild(manual.files());
}

export const source: Case = {
  summary: '`mldoc build` on one source of 1 MB and one of 10 MB',
  run(stopwatch) {
    const [small, large] = stopwatch.time([withSourceOf(MEGABYTE), withSourceOf(10 * MEGABYTE)], 3);
    return [
      { label: '`mldoc build`, one source of 1 MB', timing: small },
      { label: '`mldoc build`, one source of 10 MB', timing: large },
      { label: '10 MB against 1 MB: time', goal: tenfold(large.ms, small.ms) },
      withinMemory('10 MB: memory', large, 512),
    ];
  },
};
