/** Reads what a user has typed, which is often not yet all that they mean to type. */
import type { EntryKind } from '../manual/entry';
import { parseType } from '../syntax/sml/parse-type';
import type { Type } from '../syntax/sml/type';
import { readHaskellType } from './haskell';

export type Query =
  /** A name, or words. `type` is the same text as a type, for when neither finds anything. */
  | { readonly kind: 'text'; readonly text: string; readonly type?: Type }
  /** `text` is the whole query, for when it was prose with a colon in it. */
  | { readonly kind: 'type'; readonly text: string; readonly name?: string; readonly type: Type };

/** Longer than any real type. What follows is ignored, which bounds the work. */
const MAX_QUERY_LENGTH = 1000;

const SYMBOL = '[-!%&$#+/:<=>?@\\\\~`^|*]';
const PATH = "(?:[\\w'{}]+\\.)*";
const SYMBOLIC_NAME = new RegExp(`^${PATH}${SYMBOL}+$`);
/** `name :`, `name ::` as in Haskell, or the colon alone. The name takes all the symbols it can. */
const ASCRIPTION = new RegExp(
  `^(?:(${PATH}(?:[A-Za-z][\\w'{}]*|${SYMBOL}*)) ?)??::?(?!${SYMBOL}| ::? ) ?(.*)$`,
);
const KEYWORD = /^(?:val|fun|op|type|eqtype|datatype|exception|structure|signature|functor) /;

/** Undoes what keyboards and word processors make of quotes and arrows. */
function plain(text: string): string {
  return text
    .slice(0, MAX_QUERY_LENGTH)
    .replace(/[‘’]/g, "'")
    .replace(/→|[–—]>/g, '->')
    .replace(/×/g, '*')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Ends an unfinished type with a wildcard and the brackets that it lacks. */
function finished(text: string): string {
  const closers: string[] = [];
  let isInFirst = true;
  for (const character of text) {
    if (character === '(') closers.push(')');
    else if (character === '{') closers.push('}');
    else if (character === closers.at(-1)) closers.pop();
    isInFirst &&= closers.length > 0;
  }
  const whole = text
    .replace(/-$/, '->')
    .replace(/'+$/, '')
    .replace(/(->|[*(,:]) ?$/, '$1 _');
  // A bracket that is open from the start holds the first argument.
  return whole + closers.reverse().join('') + (isInFirst ? ' -> _' : '');
}

/** The type that the longest start of `text` is, or could become. */
function readType(text: string): Type | undefined {
  const haskell = readHaskellType(text);
  if (haskell) return haskell;
  let rest = text
    .replace(/\( ?\)/g, 'unit')
    .replace(/, ?\.\.\./g, '')
    .replace(/=>/g, '->');
  for (let tries = 0; rest && tries < 8; tries++) {
    // A last try with a constructor reads `('a, 'b)`, whose own is yet to come.
    for (const attempt of [finished(rest), finished(rest.replace(/\([^()]*,[^()]*\)?$/, '_'))]) {
      const result = parseType(attempt, { wildcards: true });
      if ('type' in result) return result.type;
    }
    rest = rest.replace(/ ?(?:[\w']+|.)$/, '');
  }
  return undefined;
}

/** `op @`, `(op +)` and `val map` ask for the name alone. */
export function bareName(text: string): string {
  return text
    .replace(KEYWORD, '')
    .replace(/^\( ?((?:op ?)?[^\s()]+) ?\)$/, '$1')
    .replace(/^op(?: |(?![\w'.]|$))/, '');
}

const FILTERS = new Map<string, readonly EntryKind[]>([
  ['val', ['value', 'constructor', 'exception']],
  ['type', ['type']],
  ['exception', ['exception']],
  ['structure', ['structure']],
  ['signature', ['signature']],
  ['functor', ['functor']],
]);

/** Takes a filter such as `type:` off the start. Each is a keyword, so no name is taken for one. */
export function readFilter(typed: string): { kinds?: readonly EntryKind[]; rest: string } {
  const [filter = '', keyword = ''] = /^\s*([a-z]+):/.exec(typed) ?? [];
  const kinds = FILTERS.get(keyword);
  return { kinds, rest: kinds ? typed.slice(filter.length) : typed };
}

/** The type that asks for whatever gives `result`. */
export function giving(result: Type): Type {
  return { kind: 'function', from: { kind: 'variable', name: '_' }, to: result };
}

export function readQuery(typed: string): Query {
  const text = plain(typed);
  if (SYMBOLIC_NAME.test(bareName(text)) && !/^[\w'.{}]*[\w'}]:$/.test(text)) {
    return { kind: 'text', text };
  }

  const [ascribed, name, written = ''] =
    ASCRIPTION.exec(text.replace(/^(?:val )?(?:op )?/, '')) ?? [];
  if (ascribed !== undefined) {
    const type = readType(written);
    if (type) return { kind: 'type', text, name: name || undefined, type };
    return { kind: 'text', text: name || written };
  }

  if (/->|\*|^[({]*'|^\{| -$/.test(text)) {
    const type = readType(text.replace(/^(?=->|\*)/, '_ '));
    if (type) return { kind: 'type', text, type };
  }
  const whole = parseType(text, { wildcards: true });
  const isApplied = 'type' in whole && text.includes(' ');
  return { kind: 'text', text, type: isApplied ? whole.type : undefined };
}
