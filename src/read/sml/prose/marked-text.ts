/** What a marked comment adds to Markdown's running text: `[code]`, `{!name}` and odoc's styles. */
import type { Inline } from '../../../model/text';
import { isList, withoutLabels } from './inlines';
import { bracketEnd } from './lines';
import { codeSpan, type Context, explicitReference, reference, text } from './names';

/** Opens the code span that stands for a reference. It is a noncharacter, which no text has. */
const REFERENCE = '\ufdd1';

/** How far markup may reach, which keeps the search for its end linear. */
const REACH = 500;

function quoted(code: string): string {
  const bar = '`'.repeat(
    (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1,
  );
  return bar.length > 1 ? `${bar} ${code} ${bar}` : bar + code + bar;
}

const SPELLINGS: readonly (readonly [RegExp, (...parts: string[]) => string])[] = [
  // An escape and a code span stay as they are.
  [/^\\[^]/, (whole) => whole],
  [/^(`+)(?!`)[^]*?(?<!`)\1(?!`)|^`+/, (whole) => whole],
  [/^\{!([^{}]+)\}/, (_, name) => quoted(REFERENCE + name)],
  [
    /^\{@(?:link|code)\s([^}]+)\}|^\{\[ ?([^]+?) ?\]\}|^\{v ([^]+?) v\}/,
    (_, ...codes) => quoted(codes.find(Boolean) ?? ''),
  ],
  [/^\{\{:([^\s}]+)\} ?([^}]+)\}/, (_, url, label) => `[${label}](<${url}>)`],
  [/^\{b ([^{}=:,]+)\}/, (_, words) => `**${asMarkdown(words)}**`],
  [/^\{[ie] ([^{}=:,]+)\}/, (_, words) => `*${asMarkdown(words)}*`],
];

/** What follows the label of a link or of its definition. `[f](x)` is no link. */
const AFTER_A_LABEL = /^(?:\((?:<|#|[a-z]+:|[\w./-]+\.\w+[)# ])|\[[\w -]*\]|: +<?https?:)/;

function respelled(rest: string, before: string): [markdown: string, length: number] | undefined {
  for (const [mark, spell] of SPELLINGS) {
    const found = mark.exec(rest);
    if (found) return [spell(...found), found[0].length];
  }
  const length = rest.startsWith('[') ? bracketEnd(rest, 0) : undefined;
  if (!length) return undefined;
  const whole = rest.slice(0, length);
  const inner = whole.slice(1, -1);
  // An index, a link, a citation, a footnote, an alert or a box to tick.
  if (
    /[\w\]]$/.test(before) ||
    AFTER_A_LABEL.test(rest.slice(length)) ||
    /^(?:\d+| |\^\w+|![A-Z]{3,})$/.test(inner)
  )
    return [whole, length];
  return [/^`[^`]+`$/.test(inner) ? inner : quoted(isList(inner) ? whole : inner), length];
}

/** A paragraph with Markdown's spelling for each mark of ours. It keeps its lines. */
export function asMarkdown(written: string): string {
  const paragraph = withoutLabels(written).replace(/^\{(\d) (.+)\}$/gm, '# $2');
  let markdown = '';
  let done = 0;
  for (const { index } of paragraph.matchAll(/[\\`[{]/g)) {
    const found =
      index < done
        ? undefined
        : respelled(paragraph.slice(index, index + REACH), paragraph.charAt(index - 1));
    if (!found) continue;
    markdown += paragraph.slice(done, index) + found[0];
    done = index + found[1];
  }
  return markdown + paragraph.slice(done);
}

export function readCodeSpan(code: string, context: Context): Inline {
  return code.startsWith(REFERENCE)
    ? explicitReference(code.slice(1), context)
    : codeSpan(code, context);
}

/** Only a qualified name, and an exception that is said to be raised, link with no mark. */
export function readWords(words: string, context: Context, inLink = false): Inline[] {
  const inlines: Inline[] = [];
  let done = 0;
  for (const { index, 0: name } of inLink
    ? []
    : words.matchAll(/(?<![\w'.@/])[A-Z]\w*(?:\.[A-Za-z]\w*)*/g)) {
    const kind = context.raised.has(name)
      ? 'exception'
      : name.includes('.') && context.scope.anyKindOf(name);
    if (!kind) continue;
    inlines.push(text(words.slice(done, index)), reference(kind, name, context));
    done = index + name.length;
  }
  return [...inlines, text(words.slice(done))];
}
