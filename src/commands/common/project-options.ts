/** The options of every subcommand that works on a whole project. */
import type { Argv } from 'yargs';
import type { Report } from '../../diagnostics/diagnostic';
import { sourcesOf } from '../../project/lists';
import { from, statusOf } from '../../project/paths';
import { openProject, type Project } from '../../project/project';
import type { SourceFile } from '../../project/sources';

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

/** Opens the project and finds its sources. Gives nothing after an error that leaves no work. */
export function openWithSources(
  { dir, config, files }: ProjectArguments,
  report: Report,
): { project: Project; sources: SourceFile[] } | undefined {
  // A file is sought where the user stands, then in the project.
  const find = (file: string): string =>
    file !== '-' && !statusOf(file) && statusOf(from(dir, file)) ? from(dir, file) : file;
  const project = openProject({ root: dir, config: config && find(config) }, report);
  if (!project) return undefined;
  const sources = sourcesOf(project, files && find(files), report);
  return sources.length > 0 ? { project, sources } : undefined;
}
