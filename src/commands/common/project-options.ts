/** The options of every subcommand that works on a whole project. */
import path from 'node:path';
import type { Listing } from '../../build/listing';
import { openListing } from '../../build/open';
import type { Report } from '../../diagnostics/diagnostic';
import { from, isFile, statusOf } from '../../files/paths';
import { projectAbove } from '../../project/project';
import { isGuideName, isSmlName, isSourceName } from '../../project/sources';
import { UsageError } from './run';
import { SML_OPTIONS, smlOptionsOf } from './sml-options';
import { type Arguments, CONFIG_OPTION } from './subcommand';

export const FOLDER_OPTIONS = {
  config: CONFIG_OPTION,
  out: {
    kind: 'string',
    value: 'DIR',
    help: "The folder of all outputs (default: the project's, or _mldoc for SML)",
  },
} as const;

export const PROJECT_OPTIONS = {
  config: CONFIG_OPTION,
  files: {
    kind: 'string',
    value: 'LIST',
    help: 'Take the sources from this list (- is standard input)',
  },
  ...SML_OPTIONS,
} as const;

export const SITE_OPTIONS = {
  ...PROJECT_OPTIONS,
  out: FOLDER_OPTIONS.out,
  theme: {
    kind: 'choice',
    choices: ['default'],
    help: "Use the built-in theme in place of the project's templates",
  },
  'version-label': {
    kind: 'string',
    value: 'LABEL',
    help: 'Show this as the version of the manual',
  },
} as const;

export type ProjectArguments = Arguments<typeof SITE_OPTIONS>;

export function checkNames(given: readonly string[]): void {
  // An unset shell variable must not stand for the default.
  if (given.includes('')) throw new UsageError("the project's folder has an empty name");
  const isSource = (file: string): boolean =>
    isSmlName(file) || (given.length > 1 && (isSourceName(file) || isGuideName(file)));
  const file = given.find((each) => !isSource(each) && isFile(each));
  if (file === undefined) return;
  const above = projectAbove(path.dirname(file));
  const help = `name the project's folder${above === undefined ? '' : `, \`${above}\``}`;
  throw new UsageError(`\`${file}\` is a file, not a project`, help);
}

/** A file is sought where the user stands, then in the project. */
export function locate(root: string, file: string): string {
  return file !== '-' && !statusOf(file) && statusOf(from(root, file)) ? from(root, file) : file;
}

/** Opens the project and finds its sources. Gives nothing after an error that leaves no work. */
export function openWithSources(args: ProjectArguments, report: Report): Listing | undefined {
  const { operands, config, files, out, 'version-label': version } = args;
  const given = operands.length > 0 ? operands : ['.'];
  checkNames(given);
  const sml = smlOptionsOf(args);
  const listing = openListing({ given, locate, config, files, out, here: '.', sml }, report);
  if (!listing?.sources.length) return undefined;
  return version ? { ...listing, project: listing.project.with({ version }) } : listing;
}

/** To be called after a build that failed. */
export async function explainFailure(
  args: ProjectArguments,
  listing: Listing | undefined,
  report: Report,
): Promise<void> {
  if (!listing || args.files !== undefined) return;
  (await import('../../project/unused-lists')).suggestLists(listing, report);
}
