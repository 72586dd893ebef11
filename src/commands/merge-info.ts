import path from 'node:path';
import { printInfo } from '../formats/info/print';
import { printSharedView } from '../manual/unit';
import { from, pathBelow } from '../files/paths';
import { isSourceName, withoutCollisions } from '../project/sources';
import { unobserved } from '../files/access';
import { markStale } from '../files/atomic';
import { ALL_TOOLS } from '../project/settings/schema';
import { readWholeInfo } from '../build/info-files';
import { merge, sourceNameOf } from '../build/manual';
import { UsageError } from './common/run';
import { OPTIONS, runTool } from './common/tool';

const USAGE = {
  name: 'merge-info',
  tool: 'Merge-Info',
  summary: 'Merges info files into one master info file, and reports what is defined twice.',
  operands: 'INFO-FILE...',
  options: {
    o: { kind: 'string', value: 'FILE', help: 'write this file, not Info/Master.info (OutFile)' },
    dir: OPTIONS.dir,
    files: OPTIONS.files,
    digest: {
      kind: 'string',
      value: 'FILE',
      help: 'also keep a file that changes only when pages must be redone, for make',
    },
  },
} as const;

export function main(args: readonly string[]): Promise<void> {
  return runTool(USAGE, args, (call) => {
    const { project, options, report } = call;
    const source = call.operands.find(isSourceName);
    if (source !== undefined) {
      const help = 'run `extract-info` on it, and merge the info file that it writes';
      throw new UsageError(`\`${source}\` is a source, not an info file`, help);
    }
    const { outDir, outFile } = call.settings(USAGE.tool);
    const master =
      options.o ?? (outFile ? from(project.outputRoot, outFile) : from(outDir, 'Master.info'));
    if (isSourceName(master)) {
      throw new UsageError(`\`${master}\` is a source, which the master info would replace`);
    }
    const read = call.operands.map((file) => {
      const units = unobserved(() => readWholeInfo(file, report));
      // `Info/*.info` takes in the last run's master. Any other operand must not be written over.
      const isOfSource =
        units?.length === 1 && path.basename(file) === path.basename(`${units[0]?.path}.info`);
      if (isOfSource) call.inputs.add([file]);
      return units;
    });
    // A master without one of its parts would make dead text of every link to that part.
    if (read.includes(undefined)) return;

    const all = read.flatMap((units) => units ?? []);
    const merged = merge(project, all, report);
    const pages = merged.map((unit) => ({
      unit,
      path: unit.path,
      file: sourceNameOf(project, unit.path),
    }));
    const units = withoutCollisions(pages, report).map(({ unit }) => unit);
    const isOfSettings = unobserved(() =>
      ALL_TOOLS.some((tool) => pathBelow(project.settings(tool).masterInfoFile, master) === ''),
    );
    const origin = { writer: 'Merge-Info command', source: '' };
    const settings = isOfSettings ? project.reachOf(USAGE.tool).settings : undefined;
    if (!call.files.write(master, printInfo(units), { ...origin, settings }, true)) return;
    if (options.digest) call.files.write(options.digest, printSharedView(units), origin);
    if (call.tally.failed(call.strict)) markStale(master);
  });
}
