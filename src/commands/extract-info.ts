import { infoWriter } from '../build/info-files';
import { OPTIONS, runTool } from './common/tool';
import { runWriter } from './common/write';

const USAGE = {
  name: 'extract-info',
  tool: 'Extract-Info',
  cleans: ['Extract-Info', 'Merge-Info'],
  summary: 'Writes an info file for each source: its sections, labels, modules and members.',
  operands: 'SOURCE...',
  options: { dir: OPTIONS.dir, clean: OPTIONS.clean, files: OPTIONS.files },
} as const;

export function main(args: readonly string[]): Promise<void> {
  return runTool(USAGE, args, (call) => runWriter(call, infoWriter()));
}
