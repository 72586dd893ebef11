import { DEFAULTS, RANGES } from '../project/settings/schema';
import { contentsWriter } from '../build/html/contents';
import { OUTPUT_OPTION, outputSettings } from './common/html-output';
import { OPTIONS, runTool } from './common/tool';
import { runWriter } from './common/write';

const USAGE = {
  name: 'html-toc',
  tool: 'HTML-TOC',
  summary: 'Writes the table of contents of the site, from the master info file.',
  options: {
    dir: OPTIONS.dir,
    o: OUTPUT_OPTION,
    info: OPTIONS.info,
    depth: {
      kind: 'number',
      value: 'NUM',
      range: RANGES.Depth,
      help: `list this many levels of sections (Depth; default: ${DEFAULTS.Depth})`,
    },
  },
} as const;

export function main(args: readonly string[]): Promise<void> {
  return runTool(USAGE, args, (call) => {
    const { o, depth } = call.options;
    return runWriter(call, contentsWriter, { ...outputSettings(o), depth });
  });
}
