/** What a marked comment adds to Markdown's running text: `[code]`, `{!name}` and odoc's styles. */
import type { Inline } from '../../../model/text';
import { text } from '../../markdown/inlines';
import { isList, withoutLabels } from './inlines';
import { bracketEnd, matchesOf } from './lines';
import { codeSpan, type Context, explicitReference, reference } from './names';

/** Opens the code span that stands for a reference. It is a noncharacter, which no text has. */
const REFERENCE = '\ufdd1';

/** How far markup may reach, which keeps the search for its end linear. */
const REACH = 500;

function quoted(code: string): string {
  if (!code.includes('`')) return `\`${code}\``;
  const bar = '`'.repeat(
    (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1,
  );
  return `${bar} ${code} ${bar}`;
}

/** An escape and a code span stay as they are. */
const KEPT = /^(?:\\[^]|(`+)(?!`)[^]*?(?<!`)\1(?!`)|`+)/;

const IN_BRACES: readonly { mark: RegExp; spell: (parts: RegExpExecArray) => string }[] = [
  { mark: /^\{!([^{}]+)\}/, spell: (parts) => quoted(REFERENCE + parts[1]) },
  {
    mark: /^\{@(?:link|code)\s([^}]+)\}|^\{\[ ?([^]+?) ?\]\}|^\{v ([^]+?) v\}/,
    spell: (parts) => quoted(parts.slice(1).find(Boolean) ?? ''),
  },
  { mark: /^\{\{:([^\s}]+)\} ?([^}]+)\}/, spell: ([, url, label]) => `[${label}](<${url}>)` },
  { mark: /^\{b ([^{}=:,]+)\}/, spell: ([, words = '']) => `**${asMarkdown(words)}**` },
  { mark: /^\{[ie] ([^{}=:,]+)\}/, spell: ([, words = '']) => `*${asMarkdown(words)}*` },
];

/** What follows the label of a link or of its definition. `[f](x)` is no link. */
const AFTER_A_LABEL = /^(?:\((?:<|#|[a-z]+:|[\w./-]+\.\w+[)# ])|\[[\w -]*\]|: +<?https?:)/;

function respelled(rest: string, before: string): { markdown: string; length: number } | undefined {
  if (rest[0] === '{') {
    for (const { mark, spell } of IN_BRACES) {
      const found = mark.exec(rest);
      if (found) return { markdown: spell(found), length: found[0].length };
    }
    return undefined;
  }
  const kept = rest[0] === '[' ? undefined : KEPT.exec(rest)?.[0];
  if (kept) return { markdown: kept, length: kept.length };
  const length = bracketEnd(rest, 0);
  if (!length) return undefined;
  const whole = rest.slice(0, length);
  const inner = whole.slice(1, -1);
  // An index, a link, a citation, a footnote, an alert or a box to tick.
  if (
    /[\w\]]$/.test(before) ||
    AFTER_A_LABEL.test(rest.slice(length)) ||
    /^(?:\d+| |\^\w+|![A-Z]{3,})$/.test(inner)
  )
    return { markdown: whole, length };
  return {
    markdown: /^`[^`]+`$/.test(inner) ? inner : quoted(isList(inner) ? whole : inner),
    length,
  };
}

const MARK = /[\\`[{]/g;
const NAME = /(?<![\w'.@/])[A-Z]\w*(?:\.[A-Za-z]\w*)*/g;

/** A paragraph with Markdown's spelling for each mark of ours. It keeps its lines. */
export function asMarkdown(written: string): string {
  const paragraph = withoutLabels(written).replace(/^\{(\d) (.+)\}$/gm, '# $2');
  let markdown = '';
  let done = 0;
  for (const { index } of matchesOf(MARK, paragraph)) {
    const found =
      index < done
        ? undefined
        : respelled(paragraph.slice(index, index + REACH), paragraph.charAt(index - 1));
    if (!found) continue;
    markdown += paragraph.slice(done, index) + found.markdown;
    done = index + found.length;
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
  for (const { index, 0: name } of inLink ? [] : matchesOf(NAME, words)) {
    const kind = context.raised.has(name)
      ? 'exception'
      : name.includes('.') && context.scope.anyKindOf(name);
    if (!kind) continue;
    inlines.push(text(words.slice(done, index)), reference(kind, name, context));
    done = index + name.length;
  }
  inlines.push(text(words.slice(done)));
  return inlines;
}
