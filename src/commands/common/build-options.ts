/** What `mldoc build` and `mldoc check` share. */
import path from 'node:path';
import type { Argv } from 'yargs';
import { harmless } from '../../diagnostics/display';
import { didYouMean } from '../../diagnostics/nearest';
import type { Tally } from '../../diagnostics/tally';
import { statusOf } from '../../files/paths';
import { HOME_FILE } from '../../formats/html/files';
import type { Project } from '../../project/project';
import { FORMAT_NAMES, type FormatName } from '../../build/load-formats';
import { outOption, type ProjectArguments, projectOptions } from './project-options';
import { UsageError } from './run';
import { lastOf } from './yargs';

interface BuildArguments extends ProjectArguments {
  readonly format: string | string[] | undefined;
  readonly theme: 'default' | undefined;
}

export function themeOption<T>(yargs: Argv<T>): Argv<T & Pick<BuildArguments, 'theme'>> {
  return yargs.option('theme', {
    choices: ['default'] as const,
    nargs: 1,
    coerce: lastOf<'default'>,
    describe: "Use the built-in theme in place of the project's templates",
  });
}

export function versionOption<T>(
  yargs: Argv<T>,
): Argv<T & { 'version-label': string | undefined }> {
  return yargs.option('version-label', {
    type: 'string',
    nargs: 1,
    coerce: lastOf<string>,
    describe: 'Show this as the version of the manual',
  });
}

export function buildOptions<T>(yargs: Argv<T>): Argv<T & BuildArguments> {
  return versionOption(themeOption(outOption(projectOptions(yargs)))).option('format', {
    type: 'string',
    nargs: 1,
    defaultDescription: 'html',
    describe: `Any of ${FORMAT_NAMES.join(',')}`,
  });
}

export function formatsOf({ source, format = 'html' }: BuildArguments): FormatName[] {
  const dir = FORMAT_NAMES.find((name) => source?.includes(name) && !statusOf(name));
  if (dir) {
    throw new UsageError(`there is no folder \`${dir}\``, `did you mean \`--format ${dir}\`?`);
  }
  const names = [format].flat().flatMap((list) => list.split(','));
  return names.map((name) => {
    const found = FORMAT_NAMES.find((known) => known === name.trim().toLowerCase());
    if (found) return found;
    const help = didYouMean(name, FORMAT_NAMES) ?? `the formats are ${FORMAT_NAMES.join(', ')}`;
    throw new UsageError(`unknown format \`${name}\``, help);
  });
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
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
