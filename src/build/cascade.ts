/** One mistake gives one message, even when it hides a whole source from the others. */
import type { Report } from '../diagnostics/diagnostic';
import { readText } from '../files/read';
import type { SourceFile } from '../project/sources';

const NOT_FOUND = ['unresolved-reference', 'unknown-tag', 'unknown-label', 'missing-inclusion'];

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}_']+/gu) ?? [];
}

/**
 * Holds back the warnings about names that may be defined in the `unread` sources, of which the
 * manual knows nothing. Any that are true show once those sources are mended.
 */
export function withoutCascade(unread: readonly SourceFile[], report: Report): Report {
  if (unread.length === 0) return report;
  const textOf = ({ file }: SourceFile): string =>
    `${file} ${readText(file, () => {})?.text ?? ''}`;
  const words = new Set(unread.flatMap((source) => wordsOf(textOf(source))));
  return (diagnostic) => {
    const names = NOT_FOUND.includes(diagnostic.code) && diagnostic.message.match(/`[^`]*`/g);
    if (!names || !names.flatMap(wordsOf).every((word) => words.has(word))) report(diagnostic);
  };
}
