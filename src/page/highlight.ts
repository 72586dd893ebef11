/** Marks the tokens of SML that an author wrote. */
import { plainText } from '../model/plain-text';
import type { Inline as Written } from '../model/text';
import { type Token, tokenize } from '../syntax/sml/lexer';
import { compact } from '../model/gather';
import { text, token } from './build';
import type { Inline, TokenRole } from './page';

/** Colours in the midst of a sentence distract, so running text sets apart only keywords. */
function roleOf({ kind, problem }: Token, displayed: boolean): TokenRole | undefined {
  if (kind === 'keyword') return kind;
  if (!displayed || problem) return undefined;
  return kind === 'identifier' || kind === 'punctuation' || kind === 'invalid' ? undefined : kind;
}

/** A string or a comment may run across markup, so the text is lexed as a whole. */
export function highlight(
  content: readonly Written[],
  displayed: boolean,
  layOutMarkup: (inline: Written) => readonly Inline[],
): Inline[] {
  const parts = content.map((inline) =>
    inline.kind === 'text' ? inline.text : plainText([inline]).replace(/\W/g, 'x'),
  );
  const whole = parts.join('');
  const tokens = tokenize(whole);
  const result: Inline[] = [];
  let next = 0;
  let start = 0;
  content.forEach((inline, index) => {
    const end = start + (parts[index]?.length ?? 0);
    let at = start;
    start = end;
    if (inline.kind !== 'text') return layOutMarkup(inline).forEach((each) => result.push(each));
    for (let each = tokens[next]; each && each.start < end; each = tokens[++next]) {
      const role = each.end > at ? roleOf(each, displayed) : undefined;
      if (role) {
        if (each.start > at) result.push(text(whole.slice(at, each.start)));
        result.push(token(role, whole.slice(Math.max(at, each.start), Math.min(end, each.end))));
        at = Math.min(end, each.end);
      }
      if (each.end > end) break;
    }
    if (at < end) result.push(text(whole.slice(at, end)));
  });
  return compact(result);
}
