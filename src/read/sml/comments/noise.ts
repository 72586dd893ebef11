/** Comments that say nothing to the reader of a manual. */
import { tokenize } from '../../../syntax/sml/lexer';
import { isProse } from '../prose/english';

const NAME = String.raw`(?:op ?)?(?:[A-Za-z][\w']*|[!%&$#+\-/<=>?@\\~^|*:]+)`;
const TYPE_HEAD = String.raw`(?:'[\w']+ |\([^)]*\) ?)?[A-Za-z][\w']*`;
const CODE_START = new RegExp(
  `^(?:${[
    `(?:val|and)(?: rec)? (?:${NAME}|_|\\([^)]*\\)) ?[:=]`,
    'fun \\S.*=',
    // `type conversions` is a heading.
    `(?:eq|data|with|abs)?type ${TYPE_HEAD}(?: ?=|(?<!\\w{4}(?:s|ion|ing));?$)`,
    "exception [A-Z][\\w']*(?: of | ?=|;?$)",
    "(?:structure|signature) [A-Z][\\w']* ?[:=]",
    "functor [A-Z][\\w']* ?\\(",
    "(?:include|open)(?: [A-Z][\\w'.]*)+(?:;?$| where )",
    'sharing (?:type )?\\S+ ?=',
    'infixr? \\d',
    "\\| ?[A-Za-z][\\w']*(?: of |$)",
    'local(?:$| open | val | fun | structure )',
    'use ?"',
  ].join('|')})`,
);

/** A quicker test, which all that `CODE_START` takes must pass. */
const CODE_WORD = /^\s*(?:val|and|fun|\w*type|exception|s[thi]|in[cf]|open|local|use|\|)/;

const LONGEST_LINE = 300;

/** Whether a comment holds declarations that were switched off, with any comments of their own. */
export function isDisabledCode(lines: readonly string[]): boolean {
  const text = lines.join('\n');
  const code = text.includes('(*')
    ? tokenize(text)
        .map(({ kind, start, end }, at, all) =>
          text.slice(all[at - 1]?.end ?? 0, kind === 'comment' ? start : end),
        )
        .join('')
    : text;
  if (!CODE_WORD.test(code)) return false;
  const shown = code
    .split('\n')
    .map((line) => line.trim().slice(0, LONGEST_LINE).replace(/\s+/g, ' '))
    .filter(Boolean);
  const [first = '', second = ''] = shown;
  const starts = CODE_START.test(first) || CODE_START.test(`${first} ${second}`);
  return starts && !shown.some((line) => !line.includes('"') && isProse(line));
}

/** A line for an editor, a compiler, version control or sigdoc. */
export function isDirective(text: string): boolean {
  if (/^sigdoc$/i.test(text)) return true;
  return /^(?:#line\b|-\*-|vim?:|Local Variables:|\$(?:Log|Id|Header|Revision)\b)/.test(text);
}

/** What follows `end` to say what it closes. */
export function isEndLabel(text: string): boolean {
  return /^(?:end (?:of )?)?(?:(?:sig|signature|struct|structure|functor|local) ?)?[\w'.]*$/i.test(
    text,
  );
}
