import { DEFAULTS, RANGES } from '../project/settings/schema';
import { pagesWriter } from '../build/html/pages';
import { OPTIONS, runTool } from './common/tool';
import { runWriter } from './common/write';

const USAGE = {
  name: 'html-gen',
  tool: 'HTML-Gen',
  cleans: ['HTML-Gen', 'HTML-Index', 'HTML-TOC'],
  summary: 'Writes the HTML page of each source, with its figures and style sheets.',
  operands: 'SOURCE...',
  options: {
    ...OPTIONS,
    wid: {
      kind: 'number',
      value: 'NUM',
      range: RANGES.PreWid,
      help: `wrap specifications at this many characters (PreWid; default: ${DEFAULTS.PreWid})`,
    },
  },
} as const;

export function main(args: readonly string[]): Promise<void> {
  return runTool(USAGE, args, (call) => runWriter(call, pagesWriter, { preWid: call.options.wid }));
}
