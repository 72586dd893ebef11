/** The options of every subcommand that works on a whole project. */
import path from 'node:path';
import type { Argv } from 'yargs';
import type { Report } from '../../diagnostics/diagnostic';
import { sourcesOf } from '../../project/lists';
import { from, isFile, pathBelow, statusOf } from '../../files/paths';
import { openProject, type Project, projectAbove, SOURCE_FOLDER } from '../../project/project';
import { isSmlName, type SourceFile } from '../../project/sources';
import { UsageError } from './run';

export interface ProjectArguments {
  readonly dir: string;
  readonly config: string | undefined;
  readonly files: string | undefined;
}

/** For `coerce`: yargs makes a list of an option that is given twice. */
export function lastOf<T extends string>(given: T | T[]): T {
  return Array.isArray(given) ? (given.at(-1) as T) : given;
}

export function projectOptions<T>(yargs: Argv<T>): Argv<T & ProjectArguments> {
  const file = { type: 'string', nargs: 1, coerce: lastOf<string> } as const;
  return yargs
    .positional('dir', { type: 'string', default: '.', describe: "The project's folder" })
    .option('config', { ...file, describe: 'Read the settings from this file, not Config.cfg' })
    .option('files', {
      ...file,
      describe: 'Take the sources from this list (- is standard input)',
    });
}

function insteadOfFile(file: string): string {
  if (isSmlName(file)) return `to make a manual from it, run \`mldoc import ${file} --into doc\``;
  const above = projectAbove(path.dirname(file));
  return `name the project's folder${above === undefined ? '' : `, \`${above}\``}`;
}

/** A folder among a project's sources stands for the project. */
function projectFolder(dir: string): string {
  if (isFile(dir)) throw new UsageError(`\`${dir}\` is a file, not a project`, insteadOfFile(dir));
  const above = statusOf(dir) && projectAbove(dir);
  return above && pathBelow(path.join(above, SOURCE_FOLDER), dir) !== undefined ? above : dir;
}

/** Opens the project and finds its sources. Gives nothing after an error that leaves no work. */
export function openWithSources(
  { dir, config, files }: ProjectArguments,
  report: Report,
): { project: Project; sources: SourceFile[] } | undefined {
  // An unset shell variable must not stand for the default.
  if (dir === '') throw new UsageError("the project's folder has an empty name");
  for (const [name, value] of Object.entries({ config, files })) {
    if (value === '') throw new UsageError(`\`--${name}\` needs a value`);
  }
  const root = projectFolder(dir);
  // A file is sought where the user stands, then in the project.
  const find = (file: string): string =>
    file !== '-' && !statusOf(file) && statusOf(from(root, file)) ? from(root, file) : file;
  const project = openProject({ root, config: config && find(config) }, report);
  if (!project) return undefined;
  const sources = sourcesOf(project, files && find(files), report);
  return sources.length > 0 ? { project, sources } : undefined;
}
