import { signatureWriter } from '../build/formats/sigs';
import { OPTIONS, runTool } from './common/tool';
import { runWriter } from './common/write';

const USAGE = {
  name: 'extract-sig',
  tool: 'Extract-Sig',
  summary: 'Writes each signature that names a FILE as Standard ML.',
  operands: 'SOURCE...',
  options: {
    dir: OPTIONS.dir,
    comments: { kind: 'switch', help: 'carry each description into the signature, as a comment' },
    files: OPTIONS.files,
  },
} as const;

export function main(args: readonly string[]): Promise<void> {
  return runTool(USAGE, args, (call) =>
    runWriter(call, signatureWriter(call.options.comments === true)),
  );
}
