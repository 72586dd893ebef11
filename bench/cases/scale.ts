/** Whether time and output grow in line with the input. */
import { type Case, type Row, tenfold } from '../case';
import { bytesWritten, projectOf, removeOutput } from '../folders';
import { GeneratedManual, printModule } from '../manual';
import type { Command } from '../measure';

const MEGABYTE = 1024 * 1024;

function cleanBuild(files: Iterable<[string, string]>): Command {
  const folder = projectOf(files);
  return { words: ['mldoc', 'build'], folder, before: () => removeOutput(folder) };
}

function written({ folder }: Command): string {
  return `writes ${(bytesWritten(folder) / MEGABYTE).toFixed(1)} MB`;
}

export const pages: Case = {
  summary: '`mldoc build` on 50, 500 and 5,000 generated pages',
  run(stopwatch) {
    const ofSize = (count: number): Command => cleanBuild(new GeneratedManual(count).files());
    const [fifty, small, large] = [ofSize(50), ofSize(500), ofSize(5000)];
    const [first, second, third] = stopwatch.time([fifty, small, large], 3);
    const bytes = tenfold(bytesWritten(large.folder), bytesWritten(small.folder));
    const rows: Row[] = [
      { label: '`mldoc build`, 50 generated pages', timing: first, note: written(fifty) },
      { label: '`mldoc build`, 500 generated pages', timing: second, note: written(small) },
      { label: '`mldoc build`, 5,000 generated pages', timing: third, note: written(large) },
      { label: '5,000 pages against 500: time', goal: tenfold(third.ms, second.ms) },
      { label: '5,000 pages against 500: bytes written', goal: bytes },
    ];
    if (third.peak !== undefined) {
      rows.push({
        label: '5,000 pages: memory',
        goal: { value: third.peak, most: 1024, unit: 'MB' },
      });
    }
    return rows;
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
    ];
  },
};
