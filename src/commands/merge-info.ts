import { printInfo } from '../formats/info/print';
import { printSharedView } from '../manual/unit';
import { from } from '../files/paths';
import { isSourceName, withoutCollisions } from '../project/sources';
import { FileWriter, markStale } from '../files/write';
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
    const read = call.operands.map((file) => readWholeInfo(file, report));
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
    if (!call.files.write(master, printInfo(units))) return;
    if (options.digest) new FileWriter(report).write(options.digest, printSharedView(units));
    if (call.tally.failed(call.strict)) markStale(master);
  });
}
