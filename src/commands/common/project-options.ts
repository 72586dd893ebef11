/** The options of every subcommand that works on a whole project. */
import path from 'node:path';
import type { Argv } from 'yargs';
import type { Listing } from '../../build/listing';
import { openListing, projectFolder } from '../../build/open';
import type { Report } from '../../diagnostics/diagnostic';
import { from, isFile, statusOf } from '../../files/paths';
import { openProject, type Project, projectAbove } from '../../project/project';
import { isGuideName, isSmlName, isSourceName } from '../../project/sources';
import { UsageError } from './run';
import { typed } from './shell';
import { commentsOption, type SmlArguments, smlOptions, smlOptionsOf } from './sml-options';
import { lastOf } from './yargs';

interface FolderArguments {
  readonly dir: string;
  readonly config: string | undefined;
  readonly out?: string;
}

export interface ProjectArguments extends Omit<FolderArguments, 'dir'>, SmlArguments {
  readonly source: readonly string[] | undefined;
  readonly files: string | undefined;
  readonly versionLabel?: string;
}

const FILE = { type: 'string', nargs: 1, coerce: lastOf<string> } as const;
const CONFIG = { ...FILE, describe: 'Read the settings from this file, not Config.cfg' };

export function folderOptions<T>(yargs: Argv<T>): Argv<T & FolderArguments> {
  return yargs
    .positional('dir', { type: 'string', default: '.', describe: "The project's folder" })
    .option('config', CONFIG);
}

export function outOption<T>(yargs: Argv<T>): Argv<T & { out: string | undefined }> {
  return yargs.option('out', {
    ...FILE,
    describe: "The folder of all outputs (default: the project's, or _mldoc for SML)",
  });
}

export function projectOptions<T>(yargs: Argv<T>): Argv<T & ProjectArguments> {
  const project = yargs
    .positional('source', {
      type: 'string',
      array: true,
      alias: 'dir',
      defaultDescription: '.',
      describe: 'The folder of a manual or a library, or .mlb, .cm and SML files',
    })
    .option('config', CONFIG)
    .option('files', {
      ...FILE,
      describe: 'Take the sources from this list (- is standard input)',
    });
  return commentsOption(smlOptions(project));
}

function checkNames(given: readonly string[], options: Record<string, string | undefined>): void {
  // An unset shell variable must not stand for the default.
  if (given.includes('')) throw new UsageError("the project's folder has an empty name");
  for (const [name, value] of Object.entries(options))
    if (value === '') throw new UsageError(`\`--${name}\` needs a value`);
  const isSource = (file: string): boolean =>
    isSmlName(file) || (given.length > 1 && (isSourceName(file) || isGuideName(file)));
  const file = given.find((each) => !isSource(each) && isFile(each));
  if (file === undefined) return;
  const above = projectAbove(path.dirname(file));
  const help = `name the project's folder${above === undefined ? '' : `, \`${above}\``}`;
  throw new UsageError(`\`${file}\` is a file, not a project`, help);
}

/** A file is sought where the user stands, then in the project. */
function locate(root: string, file: string): string {
  return file !== '-' && !statusOf(file) && statusOf(from(root, file)) ? from(root, file) : file;
}

/** Gives nothing after an error. */
export function openFolder(args: FolderArguments, report: Report): Project | undefined {
  const { dir, config, out } = args;
  checkNames([dir], { config, out });
  const root = projectFolder(dir);
  return openProject({ root, config: config && locate(root, config), out }, report);
}

/** Opens the project and finds its sources. Gives nothing after an error that leaves no work. */
export function openWithSources(args: ProjectArguments, report: Report): Listing | undefined {
  const { source, config, files, out, versionLabel: version } = args;
  const given = source?.length ? source : ['.'];
  checkNames(given, { config, files, out, 'version-label': version });
  const sml = smlOptionsOf(args);
  const listing = openListing({ given, locate, config, files, out, here: '.', sml }, report);
  if (!listing?.sources.length) return undefined;
  return version ? { ...listing, project: listing.project.labelled({ version }) } : listing;
}

/** To be called after a build that failed. */
export async function explainFailure(
  args: ProjectArguments,
  listing: Listing | undefined,
  report: Report,
): Promise<void> {
  if (!listing || args.files !== undefined) return;
  (await import('../../project/unused-lists')).suggestLists(listing, typed, report);
}
