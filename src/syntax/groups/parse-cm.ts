/** The descriptions that SML/NJ's Compilation Manager reads. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Source, Span } from '../../diagnostics/source';
import { cmWords, type Guarded, guarded } from './directives';
import { CM_NAMESPACES } from './evaluate';
import { WordCursor } from './word-cursor';
import type { Word } from './words';

/** `path : tool (options)`. An option has the same form: `local`, or `bind:(anchor:a value:b)`. */
export interface CmMember {
  readonly path: Word;
  readonly tool?: Word;
  readonly options: readonly CmMember[];
}

export type SymbolSet =
  | {
      readonly kind: 'symbol';
      readonly namespace: (typeof CM_NAMESPACES)[number];
      readonly name: string;
      readonly span: Span;
    }
  /** With no member, as in `source(-)`, all of that kind. */
  | { readonly kind: 'source' | 'group' | 'library'; readonly member?: CmMember }
  | { readonly kind: 'union'; readonly items: readonly Guarded<SymbolSet>[] }
  /** The first set, less or met with each of the others. */
  | { readonly kind: 'difference' | 'intersection'; readonly sets: readonly SymbolSet[] };

export interface CmDescription {
  readonly kind: 'library' | 'group';
  /** Absent if the list is empty. */
  readonly exports?: SymbolSet;
  readonly members: readonly Guarded<CmMember>[];
}

function keyword(words: WordCursor): string {
  return words.text.toLowerCase();
}

function pathName(words: WordCursor, what: string): Word | undefined {
  if (words.peek() && !/^(?:[():]$|#)/.test(words.text)) return words.take();
  words.expected(what);
  return undefined;
}

function options(words: WordCursor): CmMember[] {
  if (!words.accept('(')) return [];
  const all = words.nested('options', () => {
    const found: CmMember[] = [];
    while (words.peek() && words.text !== ')') {
      const option = member(words, true);
      if (option) found.push(option);
    }
    return found;
  });
  words.expect(')');
  return all;
}

function member(words: WordCursor, isOption = false): CmMember | undefined {
  const path = pathName(words, isOption ? 'an option' : 'a file');
  if (!path) {
    words.take();
    return undefined;
  }
  const hasTool = words.accept(':') && !(isOption && words.text === '(');
  const tool = hasTool ? pathName(words, isOption ? 'a value' : 'a class') : undefined;
  return { path, tool, options: options(words) };
}

function union(words: WordCursor, isBracketed: boolean): Guarded<SymbolSet>[] {
  const isOver = (): boolean => keyword(words) === 'is' || (isBracketed && words.text === ')');
  return guarded(words, () => difference(words), isOver);
}

function operand(words: WordCursor): SymbolSet | undefined {
  const first = words.peek();
  const kind = keyword(words);
  if (words.accept('(')) {
    const items = words.nested('exports', () => union(words, true));
    words.expect(')');
    return { kind: 'union', items };
  }
  const namespace = CM_NAMESPACES.find((each) => each === kind);
  if (first && namespace) {
    words.take();
    const name = words.text === 'is' ? undefined : pathName(words, 'a name');
    if (!name) words.expected('a name');
    return (
      name && { kind: 'symbol', namespace, name: name.text, span: { ...first, end: name.end } }
    );
  }
  if (kind === 'source' || kind === 'group' || kind === 'library') {
    words.take();
    if (!words.expect('(')) return undefined;
    const named = words.accept('-') ? undefined : member(words);
    words.expect(')');
    return { kind, member: named };
  }
  words.expected('an export or `is`');
  if (kind !== 'is') words.take();
  return undefined;
}

function chain(
  words: WordCursor,
  kind: 'difference' | 'intersection',
  parse: (words: WordCursor) => SymbolSet | undefined,
): SymbolSet | undefined {
  const sets: SymbolSet[] = [];
  do {
    const set = parse(words);
    if (set) sets.push(set);
  } while (words.accept(kind === 'difference' ? '-' : '*'));
  return sets.length > 1 ? { kind, sets } : sets[0];
}

function difference(words: WordCursor): SymbolSet | undefined {
  return chain(words, 'difference', () => chain(words, 'intersection', operand));
}

function members(words: WordCursor): Guarded<CmMember>[] {
  return guarded(words, () => member(words));
}

export function parseCm(source: Source, report: Report): CmDescription {
  const words = new WordCursor(source, cmWords(source, report), report);
  const first = words.peek();
  if (keyword(words) === 'alias') {
    words.take();
    const items = (['group', 'library'] as const).map((kind): Guarded<SymbolSet> => ({
      kind: 'item',
      item: { kind },
    }));
    return { kind: 'library', exports: { kind: 'union', items }, members: members(words) };
  }
  // Privileges may come first.
  while (words.peek() && !['library', 'group'].includes(keyword(words))) words.take();
  const kind = keyword(words) === 'group' ? 'group' : 'library';
  if (!words.take()) words.fail('expected `Library` or `Group`, any exports, and then `is`', first);
  // A group's owner, or a library's version.
  if (words.text === '(' && words.peek(2)?.text === ')') options(words);
  const items = union(words, false);
  if (!words.peek()) words.expected('`is`');
  words.take();
  const exports: SymbolSet | undefined = items.length > 0 ? { kind: 'union', items } : undefined;
  return { kind, exports, members: members(words) };
}
