/** One mistake gives one message, even when it hides a whole source from the others. */
import type { Report } from '../diagnostics/diagnostic';
import { readText } from '../files/read';

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}_']+/gu) ?? [];
}

/**
 * Gives a filter that holds back the warnings about names that may be defined in the `unread` files,
 * of which the manual knows nothing. Any that are true show once those files are mended.
 */
export function withoutCascade(unread: readonly string[]): (report: Report) => Report {
  if (unread.length === 0) return (report) => report;
  const words = new Set(
    unread.flatMap((file) => wordsOf(`${file} ${readText(file, () => {})?.text ?? ''}`)),
  );
  return (report) => (diagnostic) => {
    if (!diagnostic.sought?.flatMap(wordsOf).every((word) => words.has(word))) report(diagnostic);
  };
}
