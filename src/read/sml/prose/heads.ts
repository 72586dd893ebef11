/** Sample uses, such as `map f l` and `l1 @ l2`, which become prototypes. */
import { isSymbolic, type Token, tokenize } from '../../../syntax/sml/lexer';
import type { ConstructorSpec, Spec } from '../../../syntax/sml/syntax';
import type { Type } from '../../../syntax/sml/type';
import { wordSet } from './english';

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

export function isInfixName(name: string): boolean {
  return isSymbolic(name) || INFIX_WORDS.has(name);
}

function isName({ kind, text }: Token): boolean {
  return kind === 'identifier' || text === '=';
}

/** The tokens that stand outside all brackets, with each opening bracket for its contents. */
function outermost(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter(({ kind, text }) => {
    if (kind !== 'punctuation') return depth === 0;
    if (')]}'.includes(text)) depth--;
    const isOutside = depth === 0 && !')]}'.includes(text);
    if ('([{'.includes(text)) depth++;
    return isOutside;
  });
}

export function arityOf(type: Type | undefined): number {
  return type?.kind === 'function' ? 1 + arityOf(type.to) : 0;
}

type Member = Spec | ConstructorSpec;

function valueType(member: Member | undefined): Type | undefined {
  return member && 'kind' in member && member.kind === 'value' ? member.type?.type : undefined;
}

/** Finds the member that a head is about. */
export function readHead<Target extends Member>(
  code: string,
  lookUp: (kind: string, name: string) => Target | undefined,
): { head: Head; target: Target } | undefined {
  const tokens = tokenize(code).filter(({ text }) => text !== 'op');
  const first = tokens[0];
  if (!first) return undefined;
  const attempt = (
    token: Token | undefined,
    kinds: readonly string[],
    declares = false,
  ): ReturnType<typeof readHead<Target>> => {
    if (!token || !isName(token)) return undefined;
    const name = token.text;
    const find = (name: string): Target | undefined => {
      let target;
      for (let at = 0; !target && at < kinds.length; at++) target = lookUp(kinds[at] ?? '', name);
      return target;
    };
    const target =
      find(name) ?? (name.includes('.') ? find(name.replace(/^(?:\w+\.)+/, '')) : undefined);
    return target && { head: { code, name, declares }, target };
  };
  const declared = KIND_OF_KEYWORD.get(first.text);
  if (declared) {
    const name = tokens.slice(1).find(isName);
    const isUse = declared === 'value' && tokens.length > 2 && tokens[2]?.text !== ':';
    const found = attempt(name, [declared], !isUse);
    if (!found || !isUse) return found;
    return { ...found, head: { ...found.head, code: code.slice(first.end).trim() } };
  }
  const outer = outermost(tokens);
  const second = outer[1];
  const operator = outer.length > 2 ? second : undefined;
  // In `p or q`, a member `p` that cannot take two arguments is only an argument's name.
  const middle = valueType(attempt(operator, ['value'])?.target);
  const isInfix =
    operator &&
    (isInfixName(operator.text) ||
      (middle?.kind === 'function' &&
        middle.from.kind === 'tuple' &&
        arityOf(valueType(attempt(first, ['value'])?.target)) < 2));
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
  const names: string[] = [];
  tokens.forEach(({ kind, text }, at) => {
    if (text === '{' || text === '}') depth += text === '{' ? 1 : -1;
    if (kind === 'punctuation' && ':,)}'.includes(text)) inType = text === ':';
    const isLabel = depth > 0 && tokens[at + 1]?.text === '=';
    const isVariable = kind === 'identifier' && /^(?:[a-z][\w']*|[A-Z]\d*'*)$/.test(text);
    if (isVariable && !inType && !isLabel && text !== name && !CONSTANTS.has(text))
      names.push(text);
  });
  return names;
}
