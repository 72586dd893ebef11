/** Type-checks blocks of code one after another, each in the scope that those before it leave. */
import type { Cause } from '../../statics/cause';
import type { Env } from '../../statics/env';
import { elaborateFile } from '../../statics/program';
import { Elaboration, pathOf } from '../../statics/scope';
import { isSymbolic, type Token } from '../../syntax/sml/lexer';
import { parseProgram } from '../../syntax/sml/parse-program';
import { type Dec, leavesOf } from '../../syntax/sml/syntax';
import { COMPILERS_OWN } from '../subject';
import { endsExpression, excuseOf, mayDeclare, outermost, tokensOf, withSemicolons } from './shape';

export type Excuse = 'ignored' | 'fragment' | 'transcript' | 'unparsed' | 'unsure';

/** With neither mistakes nor an excuse, the code is sound. The spans are in the code itself. */
export interface Judgement {
  readonly mistakes: readonly Cause[];
  readonly excuse?: Excuse;
}

/** The best of several readings of one block: a mistake counts only if every reading has one. */
export function kindest<T extends Judgement>(first: T, others: readonly T[]): T {
  const rank = ({ mistakes, excuse }: Judgement): number =>
    mistakes.length > 0 ? 1 + mistakes.length : excuse ? 1 : 0;
  return others.reduce((best, each) => (rank(each) < rank(best) ? each : best), first);
}

/** The parser lets `type t` pass, which only a signature may say. */
function isUnread(dec: Dec): boolean {
  return dec.kind === 'skipped' || (dec.kind === 'type' && !dec.type);
}

function headOf(name: string): string {
  return pathOf(name)[0] ?? '';
}

export class Session {
  /** The names whose meaning code that was not checked may have set. */
  private readonly doubtful: Set<string>;
  private doubtsAll = false;

  /** `isWhole` says that `env` lacks no library. `variables` stand for any value. */
  constructor(
    private env: Env,
    private readonly isWhole: boolean,
    variables: readonly string[],
  ) {
    this.doubtful = new Set(['it', ...variables]);
  }

  /** Takes note of code that is not to be checked. */
  skip(code: string, excuse: Excuse): Judgement {
    const names = mayDeclare(tokensOf(code));
    if (names === 'anything') this.doubtsAll = true;
    else for (const name of names) this.doubtful.add(name);
    return { mistakes: [], excuse };
  }

  /** `variables` stand for any value, in this block. */
  check(code: string, variables: readonly string[]): Judgement {
    const tokens = tokensOf(code);
    for (const name of variables) this.doubtful.add(name);
    const excuse = excuseOf(code, tokens, (name) => this.env.has('value', name));
    if (excuse) return this.skip(code, excuse);
    const split = withSemicolons(code, tokens, (name) => this.isInfix(name));
    const [first, ...others] = [...new Set([split, code])].flatMap(
      (each) => this.read(each, tokens) ?? [],
    );
    if (!first) return this.skip(code, 'unparsed');
    const { bound, isTainted, ...verdict } = kindest(first, others);
    this.env = this.env.plus(bound);
    this.doubtsAll ||= tokens.some(({ text }) => text === 'use') && !this.env.has('value', 'use');
    for (const { name } of bound.keys()) {
      if (isTainted) this.doubtful.add(name);
      else this.doubtful.delete(name);
    }
    return verdict;
  }

  private isInfix(name: string): boolean {
    return (this.env.get('fixity', name)?.keyword ?? 'nonfix') !== 'nonfix';
  }

  /** Gives nothing for code that does not parse. */
  private read(
    text: string,
    tokens: readonly Token[],
  ): (Judgement & { bound: Env; isTainted: boolean }) | undefined {
    let parses = true;
    const program = parseProgram({ name: '', text }, () => (parses = false));
    if (!parses || leavesOf(program.declarations).some(isUnread)) return undefined;
    const causes: Cause[] = [];
    const bound = elaborateFile(
      program,
      this.env,
      new Elaboration({ thorough: true, onCause: (cause) => causes.push(cause) }),
    );
    if (causes.some(({ kind }) => kind === 'syntax')) return undefined;

    // A name in doubt may have an older meaning in scope, whose type would mislead.
    const isStale = (name: string): boolean =>
      this.doubtful.has(name) &&
      (['value', 'type', 'structure'] as const).some((space) => this.env.has(space, name));
    const isTainted =
      this.doubtsAll ||
      tokens.some(
        (token, at) =>
          isStale(headOf(token.text)) &&
          !/^(?:val|fun|structure)$/.test(tokens[at - 1]?.text ?? ''),
      );
    const typesHold =
      !isTainted &&
      !this.lacksFixity(tokens, bound) &&
      !causes.some((cause) => this.mayBeOperator(cause, tokens));
    const mistakes = causes.filter((cause) => {
      if (cause.span.source !== program.source) return false;
      if (cause.kind === 'ill-typed') return typesHold && !this.isLaw(cause, tokens);
      return cause.kind === 'unbound' && this.isUnbound(cause);
    });
    const isUnsure = mistakes.length === 0 && (causes.length > 0 || isTainted);
    return { mistakes, excuse: isUnsure ? 'unsure' : undefined, bound, isTainted };
  }

  private isUnbound({ span, help }: Cause): boolean {
    const name = span.source.text.slice(span.start, span.end);
    const head = headOf(name);
    if (this.doubtful.has(head) || COMPILERS_OWN.has(head)) return false;
    const isMember = head !== name && this.env.has('structure', head);
    if (this.doubtsAll) return isMember && help?.() !== undefined;
    // A library that we cannot see may have any name, but one so near a known name is a slip.
    return this.isWhole || isMember || (name.length > 3 && help?.() !== undefined);
  }

  /** A name that we do not know may be infixed, and then nothing around it parses as we think. */
  private mayBeOperator({ kind, span }: Cause, tokens: readonly Token[]): boolean {
    const at =
      kind === 'unbound' && !this.isWhole
        ? tokens.findIndex(({ start }) => start === span.start)
        : -1;
    return at > 0 && endsExpression(tokens[at - 1]) && !tokens[at]?.text.includes('.');
  }

  /** `open` brings no fixity, but whoever writes `a ++ b` takes the structure's own for granted. */
  private lacksFixity(tokens: readonly Token[], bound: Env): boolean {
    return tokens.some(
      ({ kind, text }, at) =>
        kind === 'identifier' &&
        isSymbolic(text) &&
        !/^[!~]$|\./.test(text) &&
        endsExpression(tokens[at - 1]) &&
        !this.isInfix(text) &&
        !bound.has('fixity', text),
    );
  }

  /** `pop (push (x, s)) = s` states a law, even of a type that has no equality. */
  private isLaw({ span, message }: Cause, tokens: readonly Token[]): boolean {
    const top = outermost(tokens);
    const at = top.findIndex(
      ({ text, start }) => text === '=' && span.start < start && start < span.end,
    );
    const opening = top
      .slice(0, Math.max(at, 0))
      .findLast(
        ({ text, kind, start }) =>
          text === ';' || kind === 'keyword' || span.source.text[start - 1] === ';',
      );
    return at >= 0 && opening?.kind !== 'keyword' && message.includes("''");
  }
}
