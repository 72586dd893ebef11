/** What a block of code is, judged from its tokens: a program, or something that only looks like one. */
import { isSymbolic, type Token, tokenize } from '../../syntax/sml/lexer';

const OPENERS = new Set(['(', '[', '{', 'let', 'local', 'struct', 'sig', 'abstype']);
const CLOSERS = new Set([')', ']', '}', 'end']);
const DECLARES = new Set(
  'val fun and type eqtype datatype exception structure signature functor withtype'.split(' '),
);
/** Authors write these for "evaluates to". */
const YIELDS = /^(?:==+>?|--+>|~+>|<=+>)$/;

export function tokensOf(code: string): Token[] {
  return tokenize(code).filter(({ kind }) => kind !== 'comment');
}

/** The tokens that no bracket, `let` or `struct` encloses, with those that open and close one. */
export function outermost(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter(({ text }) => {
    if (CLOSERS.has(text)) return --depth <= 0;
    return (OPENERS.has(text) ? depth++ : depth) <= 0;
  });
}

/** Why some code cannot be meant to compile, if so. `isBound` knows the values in scope. */
export function excuseOf(
  code: string,
  tokens: readonly Token[],
  isBound: (name: string) => boolean,
): 'fragment' | 'transcript' | undefined {
  const isOmission = ({ text, start }: Token, at: number): boolean =>
    text.includes('…') ||
    (code.startsWith('..', start) &&
      !(text === '...' && tokens[at + 1]?.text === '}' && tokens[at - 1]?.text === ','));
  if (tokens.some((token, at) => token.kind !== 'string' && isOmission(token, at)))
    return 'fragment';
  const isPrompt = ({ text, start, end }: Token, at: number): boolean =>
    /^[->$]$/.test(text) && (at === 0 || code[start - 1] === '\n') && code[end] === ' ';
  // A compiler prints `val q = - : queue` for a value that it cannot show.
  const isAnswer = ({ text }: Token, at: number): boolean =>
    /^[-?]$/.test(text) && tokens[at + 1]?.text === ':' && tokens[at - 1]?.text !== 'op';
  const yields = ({ text }: Token): boolean => YIELDS.test(text) && !isBound(text);
  return tokens.some((token, at) => isPrompt(token, at) || isAnswer(token, at) || yields(token))
    ? 'transcript'
    : undefined;
}

export function endsExpression(token: Token | undefined): boolean {
  if (token?.kind === 'identifier') return !isSymbolic(token.text);
  return (
    token !== undefined &&
    (token.kind === 'number' || token.kind === 'string' || CLOSERS.has(token.text))
  );
}

/**
 * Authors put an expression on a line of its own and leave out the `;` before it. This puts that in
 * place of the line's end, so that every offset stays.
 */
export function withSemicolons(
  code: string,
  tokens: readonly Token[],
  isInfix: (name: string) => boolean,
): string {
  const top = outermost(tokens);
  const parts = [];
  let done = 0;
  for (const [at, token] of top.entries()) {
    const before = top[at - 1];
    const starts =
      token.kind === 'identifier'
        ? !isInfix(token.text)
        : /^(?:[([{#"\d]|(?:let|if|case|while|fn|raise|op)$)/.test(token.text);
    if (
      !starts ||
      code[token.start - 1] !== '\n' ||
      !endsExpression(before) ||
      isInfix(before?.text ?? '')
    )
      continue;
    parts.push(code.slice(done, token.start - 1));
    done = token.start;
  }
  return [...parts, code.slice(done)].join(';');
}

/**
 * The names that code which we cannot check may declare: what follows a declaring word up to its `=`,
 * and constructors. With `open`, `use` or a fixity, it may change the meaning of any.
 */
export function mayDeclare(tokens: readonly Token[]): string[] | 'anything' {
  if (tokens.some(({ text }) => /^(?:open|use|infixr?|nonfix)$/.test(text))) return 'anything';
  let [keyword, inHead] = ['', false];
  return tokens.flatMap(({ kind, text }, at) => {
    if (DECLARES.has(text)) [keyword, inHead] = [text === 'and' ? keyword : text, true];
    else if (text === '=' || text === 'of') inHead = false;
    const before = tokens[at - 1]?.text ?? '';
    if (text === ':' && tokens[at - 2]?.text === keyword) inHead = false;
    const isConstructor = keyword === 'datatype' && (before === '=' || before === '|');
    if (kind !== 'identifier' || !(inHead || isConstructor)) return [];
    // The rest of a function's head is its parameters.
    if (keyword === 'fun' && before !== '(') inHead = false;
    return text;
  });
}
