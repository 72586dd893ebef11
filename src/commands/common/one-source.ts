/** For the subcommands that take a single source, which need not be in any project. */
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import { locateProject, openProject } from '../../project/project';
import { readInput } from '../../files/read';
import { openReader } from '../../project/reader';
import type { Reader } from '../../syntax/sgml/reader';
import { type Arguments, CONFIG_OPTION } from './subcommand';

export const SOURCE_OPTIONS = { config: CONFIG_OPTION };

export function openSource(
  { operands: [file = '-'], config }: Arguments<typeof SOURCE_OPTIONS>,
  report: Report,
): { source: Source; reader: Reader } | undefined {
  const source = readInput(file, report);
  if (!source) return undefined;
  const { root } = locateProject({ config, source: file === '-' ? undefined : file });
  const project = openProject({ root, config, sourceFolder: path.dirname(file) }, report);
  const reader = project && openReader(project, report);
  return reader && { source, reader };
}
