/** What `latex-gen` and `proof-latex` share. */
import type { Printing } from '../../formats/latex/design';
import { PRINT_TOOLS } from '../../build/print/files';
import { pageWriter } from '../../build/print/pages';
import { OPTIONS, runTool } from './tool';
import { runWriter } from './write';

const LATEX_OPTIONS = {
  ...OPTIONS,
  doc: { kind: 'switch', help: 'write documents that compile alone (Standalone)' },
  index: { kind: 'switch', help: 'give those documents the three indexes' },
} as const;

export function runLatexWriter(
  { name, summary, edition }: { name: string; summary: string; edition: Printing },
  args: readonly string[],
): Promise<void> {
  const tool = PRINT_TOOLS[edition];
  const usage = {
    name,
    summary,
    tool,
    cleans: [tool],
    operands: 'SOURCE...',
    options: LATEX_OPTIONS,
  };
  return runTool(usage, args, (call) =>
    runWriter(call, pageWriter(edition, call.options.index), { standalone: call.options.doc }),
  );
}
