/** Prototypes that do not fit what they describe, and arguments that they lack. */
import { count } from '../../base/english';
import type { Report } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import type { LinkedModule } from '../../manual/linked-module';
import type { Description, Prototype } from '../../model/module';
import { formulaText, plainText } from '../../model/plain-text';
import type { Inline } from '../../model/text';
import { expandHead, withinBudget } from '../../statics/abbreviations';
import { pathOf, type Scope } from '../../statics/scope';
import type { Type } from '../../statics/types';
import { describeTypes } from '../../statics/write-type';
import { isSymbolic, type Token } from '../../syntax/sml/lexer';
import { outermost, tokensOf } from '../examples/shape';
import { prototypeArguments, prototypeOfAnother, unknownArgument } from '../messages';
import { argumentsOf, bodyOf, type DescribedMember, isArgument } from '../walk';

function wordsIn(text: string): string[] {
  return text.match(/\p{L}[\p{L}\p{N}_']*/gu) ?? [];
}

/**
 * How many parts each argument has, where a tuple is written out, and otherwise 1. Nothing unless the
 * tokens are just a row of arguments.
 */
function widthsOf(tokens: readonly Token[]): number[] | undefined {
  const top = outermost(tokens);
  const widths: number[] = [];
  for (const [at, { kind, text, start }] of top.entries()) {
    if (/^[)\]}]$/.test(text)) continue;
    const isAtom =
      kind === 'identifier'
        ? !isSymbolic(text) && !/^(?:o|div|mod|before)$/.test(text)
        : kind === 'number' || kind === 'string';
    if (!isAtom && !/^[([{_]$/.test(text)) return undefined;
    const inside =
      text === '('
        ? tokens.filter((each) => each.start > start && each.start < (top[at + 1]?.start ?? 0))
        : [];
    if (inside.some((each) => each.text.startsWith('.') || each.kind === 'invalid'))
      return undefined;
    widths.push(outermost(inside).filter((each) => each.text === ',').length + 1);
  }
  return widths;
}

/** What the type cannot take. A variable, or a type that we cannot see, may be anything. */
function mismatchOf(widths: readonly number[], whole: Type): string | undefined {
  return withinBudget((budget) => {
    const isOpen = (type: Type): boolean =>
      type.kind === 'variable' || (type.kind === 'constructed' && type.name.unknown !== undefined);
    let type = expandHead(whole, budget);
    for (const [at, width] of widths.entries()) {
      if (isOpen(type)) break;
      if (type.kind !== 'function')
        return `${count(widths.length, 'argument')}, but it takes ${at || 'none'}`;
      const from = expandHead(type.from, budget);
      const parts =
        from.kind === 'record' && from.fields[0]?.label === '1' ? from.fields.length : 1;
      if (width > 1 && width !== parts && !isOpen(from))
        return `a tuple of ${width} where it takes ${parts === 1 ? 'no tuple' : `one of ${parts}`}`;
      type = expandHead(type.to, budget);
    }
    return undefined;
  });
}

/** "each element x", "let x", "where x and y are". */
const INTRODUCES =
  /\b(?:(?:each|every|any?|some|all|a)(?: (?!(?:of|in|to|from|with|by|for|at|on|than|if)\b)[\w-]+){0,3}|let|where(?: \w+ and)?) $/i;

/** The text may introduce a name of its own: in words, in a formula, or in a pattern such as `SOME x`. */
function lintArguments(
  description: Description,
  prototypes: readonly Prototype[],
  report: Report,
): void {
  const used = prototypes.flatMap(({ code, result = [] }) => [code, result]);
  const offered = new Set(used.flatMap(argumentsOf));
  const known = new Set([...used.map(plainText), ...offered].flatMap(wordsIn));
  const uses = new Map<string, Span>();
  const visit = (content: readonly Inline[], introduces: boolean): void => {
    for (const [at, inline] of content.entries()) {
      if (inline.kind === 'math')
        wordsIn(formulaText(inline.formula)).forEach((word) => known.add(word));
      if (isArgument(inline)) {
        const words = wordsIn(plainText(inline.content));
        const [word = ''] = words;
        const before = plainText(content.slice(Math.max(0, at - 3), at));
        if (introduces || INTRODUCES.test(before)) words.forEach((each) => known.add(each));
        else if (inline.span && words.length === 1 && !uses.has(word)) uses.set(word, inline.span);
      } else if ('content' in inline) {
        // In `f x`, the names are only used.
        const isPattern =
          inline.kind === 'code' &&
          /^[([{]|^(?:[A-Z][\w.]*|fn)[ (]|::| = /.test(plainText(inline.content));
        visit(inline.content, introduces || isPattern);
      }
    }
  };
  for (const block of bodyOf(description)) {
    if (block.kind === 'paragraph' || block.kind === 'code-block')
      visit(block.content, block.kind === 'code-block');
    if (block.kind === 'definitions') block.items.forEach(({ term }) => visit(term, true));
  }
  for (const [name, span] of uses)
    if (!known.has(name)) report(unknownArgument(span, name, [...offered]));
}

export function lintPrototypes(
  { description, declarations, constructorName }: DescribedMember,
  linked: LinkedModule,
  scope: Scope,
  report: Report,
): void {
  const prototypes = description
    .flatMap((passage) => passage.prototypes)
    .filter(({ span }) => span);
  if (prototypes.length === 0) return;
  lintArguments(description, prototypes, report);
  const values = declarations.flatMap((each) =>
    each.kind === 'value' || each.kind === 'exception' ? each.name.text : [],
  );
  const names = constructorName === undefined ? values : [constructorName];
  if (constructorName === undefined && values.length < declarations.length) return;
  const [members] = linked.at(declarations[0]).whole;
  const lastOf = ({ text }: Token): string => pathOf(text).at(-1) ?? '';
  const uses = prototypes.map(({ code, span }) => ({
    span,
    tokens: tokensOf(plainText(code)).filter(({ text }) => text !== 'op'),
  }));
  // The lexer takes `!!x` apart, but not `@@` before another sign.
  const isOwn = (token: Token): boolean =>
    names.some((name) => (isSymbolic(name) ? token.text.includes(name) : lastOf(token) === name));
  const showsOwn = uses.some(({ tokens }) => tokens.some(isOwn));
  for (const [at, { span, tokens }] of uses.entries()) {
    const [head, ...rest] = tokens;
    if (!span || !head) continue;
    if (!tokens.some(isOwn)) {
      const marked = argumentsOf(prototypes[at]?.code ?? []);
      const other = tokens.find(
        ({ kind, text }) => kind === 'identifier' && !marked.includes(text),
      );
      // One description may go on to compare its member with another.
      if (other && !(showsOwn && members?.has('value', lastOf(other))))
        report(prototypeOfAnother(span, other.text, names));
      continue;
    }
    const type = names.includes(head.text)
      ? members?.get('value', head.text)?.type.value
      : undefined;
    const widths = type && widthsOf(rest);
    const mismatch = widths && mismatchOf(widths, type);
    if (!mismatch) continue;
    const [shown = ''] = describeTypes([type], scope.inner(members));
    report(prototypeArguments(span, head.text, mismatch, shown));
  }
}
