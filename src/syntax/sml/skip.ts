/** Passing over expressions by their brackets alone, which no mistake in them can upset. */
import type { Token } from './lexer';
import { unterminated } from './messages';
import { BINDING_KEYWORDS } from './parse-bindings';
import type { Reader } from './reader';

export const MODULE_KEYWORDS = new Set(['structure', 'signature', 'functor', 'funsig']);
const CLOSER_OF = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ...['let', 'local', 'abstype', 'struct', 'sig'].map((word) => [word, 'end'] as const),
]);
const CLOSERS = new Set(CLOSER_OF.values());
const ENDS = new Set([
  ...BINDING_KEYWORDS,
  ...MODULE_KEYWORDS,
  ...CLOSERS,
  ...['val', 'fun', 'abstype', 'local', 'in', 'with', 'and', ';', 'sig', 'struct', ''],
]);

/** Passes one token, or all that lies between a bracket or `let` and its partner. */
export function skipAtom(reader: Reader): void {
  const open: Token[] = [];
  do {
    const { token } = reader;
    const innermost = open.length > 0 && token.kind !== 'identifier' && open[open.length - 1];
    if (innermost) {
      const closer = CLOSER_OF.get(innermost.text) ?? '';
      const isLost = reader.atEnd() || (MODULE_KEYWORDS.has(token.text) && reader.atLineStart());
      if (isLost || (CLOSERS.has(token.text) && token.text !== closer)) {
        reader.reportUnclosed(innermost, closer);
        if (isLost) return;
        // A closer that is not this opener's may be the next one's, or the enclosing structure's.
        if (token.text === 'end' || closer !== 'end') open.pop();
        else reader.take();
        continue;
      }
      if (token.text === closer) open.pop();
    }
    if (token.problem) reader.report(token, (span) => unterminated(span, 'string'));
    if (token.kind !== 'identifier' && CLOSER_OF.has(token.text)) open.push(token);
    reader.take();
  } while (open.length > 0);
}

/** Passes everything up to the next declaration, or the end of what encloses this one. */
export function skipExpression(reader: Reader): void {
  while (!ENDS.has(reader.token.text) && !reader.atSoftKeyword()) skipAtom(reader);
}
