/** Sample uses, such as `map f l` and `l1 @ l2`, which become prototypes. */
import { isSymbolic, type Token, tokenize } from '../../sml/lexer';
import type { Spec } from '../../sml/syntax';
import type { Type } from '../../sml/type';
import { isFunctionWord, isProse, opensWithVerb, wordSet } from './english';
import { bracketEnd, oneLine } from './lines';

export interface Head {
  readonly code: string;
  /** The member that it is a use of. */
  readonly name: string;
  /** It repeats a specification, as `type t` does, and so has no arguments. */
  readonly declares: boolean;
  readonly result?: string;
}

const KIND_OF_KEYWORD = new Map([
  ['val', 'value'],
  ['fun', 'value'],
  ['type', 'type'],
  ['eqtype', 'type'],
  ['datatype', 'type'],
  ['exception', 'exception'],
  ['structure', 'structure'],
  ['include', 'include'],
  ['functor', 'verbatim'],
]);
const KINDS = ['value', 'constructor', 'exception', 'type', 'structure', 'include'];
const INFIX_WORDS = wordSet('o div mod before quot rem');

function isName({ kind, text }: Token): boolean {
  return kind === 'identifier' || text === '=';
}

/** The tokens that stand outside all brackets, with each opening bracket for its contents. */
function outermost(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter(({ text }) => {
    if (')]}'.includes(text)) depth--;
    const isOutside = depth === 0 && !')]}'.includes(text);
    if ('([{'.includes(text)) depth++;
    return isOutside;
  });
}

/** Finds the member that a head is about. `lookUp` takes a kind and a name, as in `value map`. */
export function readHead<Target>(
  code: string,
  lookUp: (key: string) => Target | undefined,
): { head: Head; target: Target } | undefined {
  const tokens = tokenize(code).filter(({ text }) => text !== 'op');
  const [first] = tokens;
  if (!first) return undefined;
  const attempt = (
    token: Token | undefined,
    kinds: readonly string[],
    declares = false,
  ): ReturnType<typeof readHead<Target>> => {
    if (!token || !isName(token)) return undefined;
    const names = [token.text, token.text.replace(/^(?:\w+\.)+/, '')];
    const target = names.flatMap((name) =>
      kinds.flatMap((kind) => lookUp(`${kind} ${name}`) ?? []),
    )[0];
    return target && { head: { code, name: token.text, declares }, target };
  };
  const declared = KIND_OF_KEYWORD.get(first.text);
  if (declared) {
    const name = tokens.slice(1).find(isName);
    const isUse = declared === 'value' && tokens.length > 2 && tokens[2]?.text !== ':';
    const found = attempt(name, [declared], !isUse);
    if (!found || !isUse) return found;
    return { ...found, head: { ...found.head, code: code.slice(first.end).trim() } };
  }
  const [, second, third] = outermost(tokens);
  const operator = third && second;
  const isInfix = operator && (isSymbolic(operator.text) || INFIX_WORDS.has(operator.text));
  const isTypeHead = tokens.some(({ kind }) => kind === 'type-variable') && !code.includes(':');
  return (
    (isTypeHead ? attempt(tokens.find(isName), ['type'], true) : undefined) ??
    (isInfix && operator.text !== '=' ? attempt(operator, ['value', 'constructor']) : undefined) ??
    attempt(first, KINDS, second?.text === ':' || second?.text === 'of') ??
    attempt(operator, ['value']) ??
    // `(f o g) x`, and `(op +) (a, b)`.
    (first.text === '('
      ? (attempt(tokens[2], ['value']) ?? attempt(tokens[1], ['value']))
      : undefined)
  );
}

const CONSTANTS = wordSet('true false nil ref');

/** The names that a use gives to its arguments. */
export function argumentsOf({ code, name, declares }: Head): string[] {
  if (declares) return [];
  const tokens = tokenize(code);
  let depth = 0;
  let inType = false;
  return tokens.flatMap(({ text }, at) => {
    if (text === '{' || text === '}') depth += text === '{' ? 1 : -1;
    if (text === ':' || ',)}'.includes(text)) inType = text === ':';
    const isLabel = depth > 0 && tokens[at + 1]?.text === '=';
    const isVariable =
      /^(?:[a-z][\w']*|[A-Z]\d*'*)$/.test(text) && tokens[at]?.kind === 'identifier';
    return isVariable && !inType && !isLabel && text !== name && !CONSTANTS.has(text) ? text : [];
  });
}

function arityOf(type: Type): number {
  return type.kind === 'function' ? 1 + arityOf(type.to) : 0;
}

const VARIABLE = /[\w']+/y;
const SHORT_VARIABLE = /^(?:[a-z]{1,2}\d?'*|\d+|_)$/;
const VERB = /^(?:[a-z]+[^s\W]s|will|can|must|should|=+>?|-+>?|:)(?=\s|$)/;

/** Where the arguments end that follow a function's name at `start`, if they read as arguments. */
function argumentsEnd(text: string, start: number, arity: number): number | undefined {
  const bare: string[] = [];
  let end = start;
  let count = 0;
  for (; count < arity; count++) {
    const at = end + (/^ */.exec(text.slice(end, end + 8))?.[0].length ?? 0);
    VARIABLE.lastIndex = at;
    const word = at > end ? VARIABLE.exec(text)?.[0] : undefined;
    if (word && word !== 'a' && isFunctionWord(word)) break;
    if (word && count > 0 && word.length > 4 && VERB.test(word) && !text.includes(word, at + 1))
      break;
    const next = word ? at + word.length : bracketEnd(text, at);
    if (
      !next ||
      (!word && !text.slice(at, next).includes(',') && isProse(text.slice(at + 1, next - 1)))
    )
      break;
    if (word) bare.push(word);
    end = next;
  }
  const rest = text.slice(end);
  if (count === 0 || !/^(?:\s|:|$)/.test(rest)) return undefined;
  if (bare.length === 0) return end;
  const words = new Set(rest.split(/[^\w']+/));
  const areNames = bare.every((word) => SHORT_VARIABLE.test(word) || words.has(word));
  const endsLine = /^ *(?:\n|$)/.test(rest);
  const goesOn = VERB.test(rest.trimStart());
  if (count < arity) return areNames && goesOn && !bare.includes('a') ? end : undefined;
  if (areNames)
    return goesOn || endsLine || !bare.some((word) => word === 'a' || word.length > 2)
      ? end
      : undefined;
  // Only a sure verb tells "size list returns..." from "remove duplicate entries".
  const isSubject = opensWithVerb(rest) && !bare.includes('a');
  return isSubject || /^ *\n\s*[A-Z\n]/.test(rest) ? end : undefined;
}

/** Enough to hold a use and to show whether its arguments are mentioned again. */
const REACH = 1000;

function plainUse(
  text: string,
  valueType: (name: string) => Type | undefined,
): [name: string, end: number] | undefined {
  const infix = /^[a-z][\w']{0,3} ([^\s\w]+|[a-z]+) [a-z][\w']{0,3}(?=\s|$)/.exec(text);
  const operator = infix?.[1] ?? '';
  if (infix && (isSymbolic(operator) || INFIX_WORDS.has(operator)) && valueType(operator)) {
    return [operator, infix[0].length];
  }
  const name = /^(?:[\w']+|[^\s\w([{]+)/.exec(text)?.[0] ?? '';
  const type = valueType(name);
  if (!type) return undefined;
  if (/^(?::| +--?)\s/.test(text.slice(name.length))) return [name, name.length];
  const end = argumentsEnd(text, name.length, arityOf(type));
  return end === undefined ? undefined : [name, end];
}

const EQUATION = /^\s{0,40}(?:==?>?|-->) +(.+?)(?: +(?=where )|(?=\n(?! )|$))/;

const byName = new WeakMap<readonly Spec[], Map<string, Spec>>();

function namedIn(specs: readonly Spec[]): Map<string, Spec> {
  let named = byName.get(specs);
  if (!named) {
    named = new Map(
      specs.flatMap((spec) => ('name' in spec && spec.name ? [[spec.name.text, spec]] : [])),
    );
    byName.set(specs, named);
  }
  return named;
}

/** The use of one of `specs` with which a text opens, and the length of it. */
export function leadingUse(
  whole: string,
  specs: readonly Spec[],
): { head: Head; length: number } | undefined {
  const text = whole.slice(0, REACH);
  const named = namedIn(specs);
  let head: Head | undefined;
  let length = text.startsWith('`')
    ? text.indexOf('`', 1) + 1
    : text.startsWith('[')
      ? bracketEnd(text, 0)
      : 0;
  if (length) {
    const code = oneLine(text.slice(1, length - 1));
    head = readHead(code, (key) => named.get(key.replace(/^\w+ /, '')))?.head;
    // In "`a` and `b` are...", the name is part of the sentence.
    if (/^(?:[,.'(]|\s+(?:and|or)\b)/.test(text.slice(length))) return undefined;
  } else {
    const found = plainUse(text, (name) => {
      const spec = named.get(name);
      return spec?.kind === 'value' ? spec.type.type : undefined;
    });
    length = found?.[1];
    if (found) head = { code: oneLine(text.slice(0, length)), name: found[0], declares: false };
  }
  if (!head || !length) return undefined;
  const rest = text.slice(length);
  // An equation of several cases is best shown as its author laid it out.
  if (/^ *=.*\n +[=|]/.test(rest)) return undefined;
  const [equation, result = ''] = EQUATION.exec(rest) ?? [];
  if (equation && !/\b(?:the|is|that|when)\b/.test(result) && !isProse(result)) {
    return { head: { ...head, result }, length: length + equation.length };
  }
  return {
    head,
    length: length + (/^(?: *:| +--?)?[ ]*/.exec(text.slice(length))?.[0].length ?? 0),
  };
}
