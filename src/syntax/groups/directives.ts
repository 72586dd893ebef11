/** The lines of a CM description that start with `#`. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import { nextToken } from '../sml/lexer';
import { unterminated } from '../sml/messages';
import { evaluate } from './evaluate';
import { badDescription, descriptionError } from './messages';
import type { WordCursor } from './word-cursor';
import { type Word, wordsOf } from './words';

interface Branch<T> {
  /** The whole line. `#else` has none. */
  readonly condition?: Word;
  readonly items: readonly Guarded<T>[];
}

/** A member or an export, or the directives that stand in the place of one. */
export type Guarded<T> =
  | { readonly kind: 'item'; readonly item: T }
  | { readonly kind: 'if'; readonly branches: readonly Branch<T>[] }
  | { readonly kind: 'error'; readonly line: Word };

const WORD = /#[ \t]*[a-z]*|[^\s():"]+/y;
const KEYWORD = /^#[ \t]*([a-z]*)/;

/** A directive runs to the end of its line. Comments in it, and `\` at that end, are spaces. */
function wholeLine(first: Word, report: Report): Word {
  const { source } = first;
  const stop = first.text.endsWith('error') ? /\n|$/g : /\(\*|\\\n|\n|$/g;
  for (let at = first.end, text = first.text; ; text += ' ') {
    stop.lastIndex = at;
    const { 0: found, index: end } = stop.exec(source.text) ?? { 0: '', index: at };
    text += source.text.slice(at, end);
    if (found === '\n' || found === '') return { ...first, end, text };
    const comment =
      found === '(*' ? nextToken(source.text, end, { lineComments: true }) : undefined;
    if (comment?.problem) report(unterminated({ source, start: end, end: end + 1 }, 'comment'));
    at = comment?.end ?? end + found.length;
  }
}

/** Each directive is one word. */
export function cmWords(source: Source, report: Report): Word[] {
  return wordsOf(source, WORD, report, (word) =>
    !word.quoted && word.text.startsWith('#') ? wholeLine(word, report) : word,
  );
}

function directive(words: WordCursor): string | undefined {
  return KEYWORD.exec(words.text)?.[1];
}

/** Items among directives, until `isOver`. `parse` takes at least one word. */
export function guarded<T>(
  words: WordCursor,
  parse: () => T | undefined,
  isOver = (): boolean => false,
  isBranch = false,
): Guarded<T>[] {
  const items: Guarded<T>[] = [];
  for (let word; (word = words.peek()) && !isOver();) {
    const keyword = directive(words);
    if (keyword === undefined) {
      const item = parse();
      if (item !== undefined) items.push({ kind: 'item', item });
      continue;
    }
    const endsBranch = ['elif', 'else', 'endif'].includes(keyword);
    if (endsBranch && isBranch) break;
    words.take();
    if (keyword === 'if')
      items.push({ kind: 'if', branches: branches(words, word, parse, isOver) });
    else if (keyword === 'error') items.push({ kind: 'error', line: word });
    else if (endsBranch) words.fail(`this \`#${keyword}\` has no \`#if\``, word);
    else if (keyword !== 'line') words.fail(`\`#${keyword}\` is not a directive of CM`, word);
  }
  return items;
}

function branches<T>(
  words: WordCursor,
  first: Word,
  parse: () => T | undefined,
  isOver: () => boolean,
): Branch<T>[] {
  const all: Branch<T>[] = [];
  for (let condition: Word | undefined = first; ;) {
    const items = words.nested('conditions', () => guarded(words, parse, isOver, true));
    all.push({ condition, items });
    const keyword = directive(words);
    if (keyword !== 'elif' && keyword !== 'else' && keyword !== 'endif') {
      words.fail('this `#if` has no `#endif`', first);
      return all;
    }
    if (!condition && keyword !== 'endif') words.fail(`this \`#${keyword}\` follows an \`#else\``);
    const line = words.take();
    if (keyword === 'endif') return all;
    condition = keyword === 'elif' ? line : undefined;
  }
}

/** The items that count. A condition is decided only when those before it have been taken. */
export function* chosen<T>(
  items: readonly Guarded<T>[],
  isDefined: (namespace: string, name: string) => boolean,
  report: Report,
): Generator<T> {
  const holds = ({ condition }: Branch<T>): boolean => {
    if (!condition) return true;
    const value = evaluate(condition.text.replace(KEYWORD, ''), isDefined);
    if (Number.isNaN(value)) report(badDescription(condition, 'cannot read this condition'));
    return Boolean(value);
  };
  for (const each of items) {
    if (each.kind === 'item') yield each.item;
    else if (each.kind === 'if')
      yield* chosen(each.branches.find(holds)?.items ?? [], isDefined, report);
    else report(descriptionError(each.line, each.line.text.replace(KEYWORD, '').trim()));
  }
}
