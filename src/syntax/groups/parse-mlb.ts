/** ML Basis files, as MLton and MLKit read them. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import type { Export, Step } from './plan';
import { WordCursor } from './word-cursor';
import { type Word, wordsOf } from './words';

/** A `Step` whose paths are still to be followed. Annotations change no meaning, and are gone. */
export type BasDec =
  | { readonly kind: 'path'; readonly path: Word }
  | {
      readonly kind: 'local';
      readonly hidden: readonly BasDec[];
      readonly shown: readonly BasDec[];
    }
  | {
      readonly kind: 'basis';
      readonly bindings: readonly { readonly name: string; readonly body: readonly BasDec[] }[];
    }
  | Extract<Step, { kind: 'open' | 'export' | 'unknown' }>;

const WORD = /(?:\$\([\w-]+\)|[^\s()";=])+/y;
const KEYWORD =
  /^(?:and|ann|bas|basis|end|functor|in|let|local|open|scriptpath|signature|structure)$/;

function isName(text: string): boolean {
  return /^[A-Za-z][\w']*$/.test(text) && !KEYWORD.test(text);
}

function name(words: WordCursor): Word | undefined {
  if (isName(words.text)) return words.take();
  words.expected('a name');
  return undefined;
}

function open(word: Word | undefined): BasDec[] {
  return word ? [{ kind: 'open', name: word.text, span: word }] : [];
}

function joinedByAnd<T>(words: WordCursor, parse: (bound: Word) => T): T[] {
  const bindings: T[] = [];
  do {
    const bound = name(words);
    if (bound) bindings.push(parse(bound));
  } while (words.accept('and'));
  return bindings;
}

/** What follows `local` or `let`. With no `in`, nothing is hidden, so that nothing is lost. */
function local(words: WordCursor, body: (words: WordCursor) => BasDec[]): BasDec[] {
  const hidden = declarations(words);
  const result: BasDec[] = words.expect('in')
    ? [{ kind: 'local', hidden, shown: words.nested('declarations', () => body(words)) }]
    : hidden;
  words.expect('end');
  return result;
}

function untilEnd(words: WordCursor): BasDec[] {
  const body = declarations(words);
  words.expect('end');
  return body;
}

function expression(words: WordCursor): BasDec[] {
  if (words.accept('bas')) return untilEnd(words);
  if (words.accept('let')) return local(words, expression);
  if (isName(words.text)) return open(words.take());
  words.expected('`bas`, `let` or the name of a basis');
  return [];
}

function exported(words: WordCursor, namespace: Export['namespace']): BasDec {
  const bindings = joinedByAnd(words, (bound): Export => {
    const original = (words.accept('=') ? name(words) : undefined) ?? bound;
    return { namespace, name: bound.text, original: original.text, span: original };
  });
  return { kind: 'export', bindings };
}

/** MLKit writes an annotation as a bare name. */
function annotated(words: WordCursor): BasDec[] {
  const isAnnotation = (): boolean => words.peek()?.quoted === true || isName(words.text);
  if (!isAnnotation()) words.expected('an annotation');
  while (isAnnotation()) words.take();
  words.expect('in');
  return untilEnd(words);
}

/** Takes at least the word that comes next. */
function declaration(words: WordCursor, word: Word): BasDec[] {
  const { text } = words;
  if (word.quoted || /[./$]/.test(text)) {
    words.take();
    return [{ kind: 'path', path: word }];
  }
  if (words.accept(';')) return [];
  // MLton's primitive types, which only its own Basis may ask for.
  if (words.accept('_prim')) return [{ kind: 'unknown', span: word }];
  if (words.accept('local')) return local(words, sequence);
  if (words.accept('ann')) return annotated(words);
  if (words.accept('scriptpath')) {
    words.take();
    words.expect('in');
    return untilEnd(words);
  }
  if (words.accept('open')) {
    const opened = open(name(words));
    while (isName(words.text)) opened.push(...open(words.take()));
    return opened;
  }
  if (words.accept('basis')) {
    const bindings = joinedByAnd(words, (bound) => {
      words.expect('=');
      return { name: bound.text, body: expression(words) };
    });
    return [{ kind: 'basis', bindings }];
  }
  if (text === 'structure' || text === 'signature' || text === 'functor') {
    words.take();
    return [exported(words, text)];
  }
  words.expected('a file or a declaration');
  words.take();
  return [];
}

function sequence(words: WordCursor, isWholeFile = false): BasDec[] {
  const parts: BasDec[][] = [];
  for (let word; (word = words.peek());) {
    if (!isWholeFile && (words.text === 'in' || words.text === 'end')) break;
    parts.push(declaration(words, word));
  }
  return parts.flat();
}

function declarations(words: WordCursor): BasDec[] {
  return words.nested('declarations', () => sequence(words));
}

export function parseMlb(source: Source, report: Report): BasDec[] {
  return sequence(new WordCursor(source, wordsOf(source, WORD, report), report), true);
}
