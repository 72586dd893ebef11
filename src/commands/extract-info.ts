import { extractUnit } from '../manual/extract';
import { printInfo } from '../formats/info/print';
import { infoFileOf } from '../build/info-files';
import { OutputNames } from '../build/outputs';
import { SourceReader } from '../build/read';
import { OPTIONS, runTool } from './common/tool';
import { operandSources } from './common/write';

const USAGE = {
  name: 'extract-info',
  tool: 'Extract-Info',
  cleans: ['Extract-Info', 'Merge-Info'],
  summary: 'Writes an info file for each source: its sections, labels, modules and members.',
  operands: 'SOURCE...',
  options: { dir: OPTIONS.dir, clean: OPTIONS.clean, files: OPTIONS.files },
} as const;

export function main(args: readonly string[]): Promise<void> {
  return runTool(USAGE, args, (call) => {
    const { project, report } = call;
    const { outDir } = call.settings(USAGE.tool);
    const reader = new SourceReader(project, report);
    const names = new OutputNames(project);
    for (const tool of ['HTML-Gen', 'LaTeX-Gen'] as const) {
      names.reserve(project.settings(tool).masterInfoFile);
    }
    for (const source of operandSources(call)) {
      const document = reader.read(source, report);
      if (!document) continue;
      const info = { path: infoFileOf('', source), content: printInfo([extractUnit(document)]) };
      const [placed] = names.place(outDir, [info], source.file, report);
      if (placed)
        call.files.write(
          placed.file,
          placed.content,
          {
            writer: 'Extract-Info command',
            source: source.path,
            settings: project.reachOf(USAGE.tool, outDir).settings,
          },
          true,
        );
    }
  });
}
