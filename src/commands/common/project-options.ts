/** The options of every subcommand that works on a whole project. */
import path from 'node:path';
import type { Argv } from 'yargs';
import type { Listing } from '../../build/listing';
import type { Report } from '../../diagnostics/diagnostic';
import { listingOf } from '../../project/lists';
import { from, isFile, pathBelow, statusOf } from '../../files/paths';
import { openProject, type Project, projectAbove, SOURCE_FOLDER } from '../../project/project';
import { isSmlName } from '../../project/sources';
import { UsageError } from './run';

interface FolderArguments {
  readonly dir: string;
  readonly config: string | undefined;
}

export interface ProjectArguments extends FolderArguments {
  readonly files: string | undefined;
}

/** For `coerce`: yargs makes a list of an option that is given twice. */
export function lastOf<T extends string>(given: T | T[]): T {
  return Array.isArray(given) ? (given.at(-1) as T) : given;
}

const FILE = { type: 'string', nargs: 1, coerce: lastOf<string> } as const;

export function folderOptions<T>(yargs: Argv<T>): Argv<T & FolderArguments> {
  return yargs
    .positional('dir', { type: 'string', default: '.', describe: "The project's folder" })
    .option('config', { ...FILE, describe: 'Read the settings from this file, not Config.cfg' });
}

export function projectOptions<T>(yargs: Argv<T>): Argv<T & ProjectArguments> {
  return folderOptions(yargs).option('files', {
    ...FILE,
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

/** A file is sought where the user stands, then in the project. */
function find(root: string, file: string): string {
  return file !== '-' && !statusOf(file) && statusOf(from(root, file)) ? from(root, file) : file;
}

/** Gives nothing after an error. */
export function openFolder({ dir, config }: FolderArguments, report: Report): Project | undefined {
  // An unset shell variable must not stand for the default.
  if (dir === '') throw new UsageError("the project's folder has an empty name");
  if (config === '') throw new UsageError('`--config` needs a value');
  const root = projectFolder(dir);
  return openProject({ root, config: config && find(root, config) }, report);
}

/** Opens the project and finds its sources. Gives nothing after an error that leaves no work. */
export function openWithSources(args: ProjectArguments, report: Report): Listing | undefined {
  if (args.files === '') throw new UsageError('`--files` needs a value');
  const project = openFolder(args, report);
  if (!project) return undefined;
  const listing = listingOf(project, args.files && find(project.root, args.files), report);
  return listing.sources.length > 0 ? listing : undefined;
}
