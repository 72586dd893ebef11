/** What `man-gen` and `json-gen` share: their sources are the whole manual, so they need no info file. */
import type { Format } from '../../build/format';
import type { Tool } from '../../project/settings/schema';
import { OPTIONS, runTool } from './tool';
import { runWriter } from './write';

export function runOnWholeManual(
  about: { readonly name: string; readonly tool: Tool; readonly summary: string },
  format: Format,
  args: readonly string[],
): Promise<void> {
  const options = { dir: OPTIONS.dir, files: OPTIONS.files, clean: OPTIONS.clean };
  const usage = { ...about, cleans: [about.tool], operands: 'SOURCE...', options };
  return runTool(usage, args, async (call) => {
    for (const writer of format) await runWriter(call, writer, {}, 'sources');
  });
}
