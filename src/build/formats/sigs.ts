import { posix } from 'node:path';
import { signatureFiles } from '../../formats/sigs/file';
import type { Format, Writer } from '../format';

export function signatureWriter(comments: boolean): Writer {
  return {
    tool: 'Extract-Sig',
    edition: 'all',
    ownOnly: true,
    async start(job, report) {
      const describerOf = comments
        ? (await import('../describer')).describers(job, report)
        : undefined;
      return {
        document: (document) =>
          signatureFiles(document, describerOf?.(document)).map(({ file, text }) => ({
            // An absolute path must stay one, to be refused.
            path: posix.isAbsolute(file.text)
              ? file.text
              : posix.join(posix.dirname(document.path), file.text),
            content: text,
            namedAt: file.span,
          })),
      };
    },
  };
}

export const format: Format = [signatureWriter(false)];
