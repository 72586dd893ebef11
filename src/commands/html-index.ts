import { INDEX_KINDS } from '../formats/html/files';
import { DEFAULTS, RANGES } from '../project/settings/schema';
import { contentsWriter } from '../build/html/contents';
import { indexWriter } from '../build/html/indexes';
import { OUTPUT_OPTION, outputSettings } from './common/html-output';
import { UsageError } from './common/run';
import { OPTIONS, runTool } from './common/tool';
import { runWriter } from './common/write';

const USAGE = {
  name: 'html-index',
  tool: 'HTML-Index',
  summary: 'Writes the indexes of the site, from the master info file.',
  options: {
    all: {
      kind: 'switch',
      help: 'write every index, and what search needs (the default)',
    },
    sig: { kind: 'switch', help: 'write the index of signatures' },
    struct: { kind: 'switch', help: 'write the index of structures and functors' },
    type: { kind: 'switch', help: 'write the index of types' },
    exn: { kind: 'switch', help: 'write the index of exceptions' },
    val: { kind: 'switch', help: 'write the index of values and constructors' },
    topic: { kind: 'switch', help: 'write the index of topics' },
    toc: { kind: 'switch', help: 'do the work of html-toc too' },
    dir: OPTIONS.dir,
    o: OUTPUT_OPTION,
    info: OPTIONS.info,
    cols: {
      kind: 'number',
      value: 'NUM',
      range: RANGES.NumColumns,
      help: `set an index in at most this many columns (NumColumns; default: ${DEFAULTS.NumColumns})`,
    },
  },
} as const;

export function main(args: readonly string[]): Promise<void> {
  return runTool(USAGE, args, async (call) => {
    const { options } = call;
    const asked = INDEX_KINDS.filter((kind) => options[kind]);
    if (options.o !== undefined && asked.length > 1) {
      throw new UsageError(
        `\`-o\` names one index, but \`-${asked.join('` and `-')}\` ask for more`,
      );
    }
    const overrides = { ...outputSettings(options.o), numColumns: options.cols };
    for (const kind of asked.length > 0 ? asked : (['all'] as const)) {
      await runWriter(call, indexWriter(kind), overrides);
    }
    if (options.toc) await runWriter(call, contentsWriter);
  });
}
