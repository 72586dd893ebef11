/** The markup that may stand both among declarations and in content. */
import type { Span } from '../../diagnostics/source';
import { type Entities, readReference, seesReference } from './entities';
import { type Input, PERCENT } from './input';
import * as messages from './messages';
import type { Problems } from './problems';

export function seesComment(input: Input): boolean {
  return input.sees('<!--') || input.sees('<!>');
}

/** Reads a comment declaration, and gives what stands between its first and its last `--`. */
export function readComment(input: Input, problems: Problems): string {
  const start = input.at;
  const opening = input.ahead(4);
  input.at += 2;
  let dashes = input.at;
  while (input.take('--') && input.skipPast('--')) {
    dashes = input.at - 2;
    input.skipSpace();
  }
  if (input.take('>')) return input.text.slice(start + 4, Math.max(dashes, start + 4));

  const end = input.text.indexOf('-->', start + 4);
  const next = input.text.indexOf('<!--', start + 4);
  if (dashes > start + 2 && input.sees('<') && (end < 0 || (next >= 0 && next < end))) {
    problems.report(messages.notClosed(input.span(dashes, dashes + 2), 'comment', '-->'));
    return '';
  }
  if (end < 0) problems.abandon(messages.notClosed(opening, 'comment', '-->'));
  const inner = input.text.indexOf('--', start + 4);
  if (next >= 0 && next + 2 === inner && next < end) {
    problems.report(messages.commentInComment(input.span(next, next + 4), opening));
    input.at = endOfNested(input.text, start) ?? end + 3;
  } else {
    problems.report(messages.dashesInComment(input.span(inner, inner + 2)));
    input.at = end + 3;
  }
  return '';
}

/** Where a comment would end if comments nested. */
function endOfNested(text: string, start: number): number | undefined {
  const delimiters = /<!--|-->/g;
  delimiters.lastIndex = start;
  for (let depth = 0, found; (found = delimiters.exec(text));) {
    depth += found[0] === '-->' ? -1 : 1;
    if (depth === 0) return delimiters.lastIndex;
  }
  return undefined;
}

/** Reads `<?text>`. */
export function readInstruction(input: Input, problems: Problems): string {
  const start = input.at;
  if (!input.skipPast('>')) {
    problems.abandon(messages.notClosed(input.span(start, start + 2), 'instruction', '>'));
  }
  return input.text.slice(start + 2, input.at - 1);
}

/** From the weakest to the strongest, which wins where a section has several. */
const STATUSES = ['TEMP', 'INCLUDE', 'RCDATA', 'CDATA', 'IGNORE'] as const;

interface MarkedSection {
  readonly status: (typeof STATUSES)[number];
  readonly opening: Span;
}

/** Reads `<![ keywords [`. */
export function readSectionStart(input: Input, entities: Entities): MarkedSection {
  const opening = input.ahead(3);
  let strength = 1;
  const readKeywords = (from: Input): void => {
    for (from.skipSpace(); !from.done; from.skipSpace()) {
      if (from.take('--')) from.skipPast('--');
      else if (from.peek() === PERCENT && seesReference(from)) {
        const reference = readReference(from);
        const entity = entities.find(reference);
        if (entity) entities.expand(entity, reference.span, readKeywords);
        else strength = STATUSES.length - 1;
      } else {
        const start = from.at;
        const word = from.name();
        if (!word) return;
        const index = STATUSES.findIndex((status) => status === word.toUpperCase());
        if (index < 0) {
          entities.problems.report(messages.unknownSectionStatus(from.span(start), word, STATUSES));
        }
        strength = Math.max(strength, index < 0 ? STATUSES.length - 1 : index);
      }
    }
  };
  input.at += 3;
  readKeywords(input);
  if (!input.take('[')) {
    entities.problems.abandon(messages.badDeclaration(input.ahead(), '`[`', 'marked section'));
  }
  return { status: STATUSES[strength] ?? 'INCLUDE', opening };
}

/** Moves past the `]]>` of a section whose markup is not read, and gives the offset of it. */
export function skipSection(input: Input, section: MarkedSection, problems: Problems): number {
  const delimiters = section.status === 'IGNORE' ? /<!\[|\]\]>/g : /\]\]>/g;
  delimiters.lastIndex = input.at;
  for (let depth = 1; depth > 0;) {
    const found = delimiters.exec(input.text);
    if (!found) problems.abandon(messages.notClosed(section.opening, 'marked section', ']]>'));
    depth += found[0] === '<![' ? 1 : -1;
  }
  input.at = delimiters.lastIndex;
  return input.at - 3;
}
