/** What `mldoc build` and `mldoc check` share. */
import path from 'node:path';
import { count } from '../../base/english';
import { harmless } from '../../diagnostics/display';
import { didYouMean } from '../../diagnostics/nearest';
import type { Tally } from '../../diagnostics/tally';
import { statusOf } from '../../files/paths';
import { HOME_FILE } from '../../formats/html/files';
import type { Project } from '../../project/project';
import { FORMAT_NAMES, type FormatName } from '../../build/load-formats';
import { SITE_OPTIONS } from './project-options';
import { UsageError } from './run';
import type { Arguments } from './subcommand';

export const BUILD_OPTIONS = {
  ...SITE_OPTIONS,
  format: {
    kind: 'list',
    value: 'FORMATS',
    help: `Any of ${FORMAT_NAMES.join(',')} (default: html)`,
  },
} as const;

export function formatsOf({
  operands,
  format = ['html'],
}: Arguments<typeof BUILD_OPTIONS>): FormatName[] {
  const dir = FORMAT_NAMES.find((name) => operands.includes(name) && !statusOf(name));
  if (dir) {
    throw new UsageError(`there is no folder \`${dir}\``, `did you mean \`--format ${dir}\`?`);
  }
  const names = format.flatMap((list) => list.split(','));
  return names.map((name) => {
    const found = FORMAT_NAMES.find((known) => known === name.trim().toLowerCase());
    if (found) return found;
    const help = didYouMean(name, FORMAT_NAMES) ?? `the formats are ${FORMAT_NAMES.join(', ')}`;
    throw new UsageError(`unknown format \`${name}\``, help);
  });
}

export function whereToLook(project: Project): string {
  return `Open ${harmless(path.join(project.settings('HTML-Gen').outDir, HOME_FILE))}\n`;
}

/** The last line of a run: `Built 51 pages, 2 warnings, 0.21 s`. */
export function summary(
  verb: string,
  pages: number,
  { errors, warnings }: Pick<Tally, 'errors' | 'warnings'>,
  seconds = process.uptime(),
): string {
  const problems = [...(errors > 0 ? [count(errors, 'error')] : []), count(warnings, 'warning')];
  return `${verb} ${count(pages, 'page')}, ${problems.join(', ')}, ${seconds.toFixed(2)} s\n`;
}
