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
  return tokens.filter(({ text }) => {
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

/** Finds the member that a head is about. `lookUp` takes a kind and a name, as in `value map`. */
export function readHead<Target extends Member>(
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
  return tokens.flatMap(({ text }, at) => {
    if (text === '{' || text === '}') depth += text === '{' ? 1 : -1;
    if (text === ':' || ',)}'.includes(text)) inType = text === ':';
    const isLabel = depth > 0 && tokens[at + 1]?.text === '=';
    const isVariable =
      /^(?:[a-z][\w']*|[A-Z]\d*'*)$/.test(text) && tokens[at]?.kind === 'identifier';
    return isVariable && !inType && !isLabel && text !== name && !CONSTANTS.has(text) ? text : [];
  });
}
