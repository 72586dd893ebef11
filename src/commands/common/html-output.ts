/** The `-o` of `html-index` and `html-toc`. */
import path from 'node:path';
import type { Settings } from '../../project/settings/settings';
import type { Option } from './options';

export const OUTPUT_OPTION = {
  kind: 'string',
  value: 'FILE',
  help: 'the name of the page, within the output folder (OutFile)',
} as const satisfies Option;

/** An absolute path gives the folder too. */
export function outputSettings(file: string | undefined): Partial<Settings> {
  if (file === undefined || !path.isAbsolute(file)) return { outFile: file };
  return { outDir: path.dirname(file), outFile: path.basename(file) };
}
