/** For the subcommands that take a single source, which need not be in any project. */
import path from 'node:path';
import type { Argv } from 'yargs';
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import { locateProject, openProject } from '../../project/project';
import { readInput } from '../../files/read';
import { openReader } from '../../project/reader';
import type { Reader } from '../../syntax/sgml/reader';
import { lastOf } from './yargs';

interface SourceArguments {
  readonly file: string;
  readonly config: string | undefined;
}

export function sourceOptions<T>(yargs: Argv<T>): Argv<T & SourceArguments> {
  return (
    yargs
      .positional('file', {
        type: 'string',
        demandOption: true,
        describe: 'The source (- is standard input)',
      })
      // Without this, yargs takes a lone `-` for an option with no name.
      .nargs('file', 1)
      .option('config', {
        type: 'string',
        nargs: 1,
        coerce: lastOf<string>,
        describe: 'Read the settings from this file, not Config.cfg',
      })
  );
}

export function openSource(
  { file, config }: SourceArguments,
  report: Report,
): { source: Source; reader: Reader } | undefined {
  const source = readInput(file, report);
  if (!source) return undefined;
  const { root } = locateProject({ config, source: file === '-' ? undefined : file });
  const project = openProject({ root, config, sourceFolder: path.dirname(file) }, report);
  const reader = project && openReader(project, report);
  return reader && { source, reader };
}
