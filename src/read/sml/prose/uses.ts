/** Finding the sample use with which a comment opens, marked or not. */
import { parseType } from '../../../syntax/sml/parse-type';
import { printType } from '../../../syntax/sml/print-type';
import type { Spec } from '../../../syntax/sml/syntax';
import type { Type } from '../../../syntax/sml/type';
import { isFunctionWord, isProse, opensWithVerb } from './english';
import { arityOf, type Head, isInfixName, readHead } from './heads';
import { bracketEnd, oneLine } from './lines';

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
  if (infix && isInfixName(operator) && valueType(operator)) {
    return [operator, infix[0].length];
  }
  const name = /^(?:[\w']+|[^\s\w([{]+)/.exec(text)?.[0] ?? '';
  const type = valueType(name);
  if (!type) return undefined;
  if (/^(?::| +--?)\s/.test(text.slice(name.length))) return [name, name.length];
  const end = argumentsEnd(text, name.length, arityOf(type));
  return end === undefined ? undefined : [name, end];
}

interface Use {
  readonly head: Head;
  /** Of the text that it takes up. */
  readonly length: number;
}

const EQUATION = /^\s{0,40}(?:==?>?|-->) +(.+?)(?:,? +(?=where )|(?=\n(?! )|$))/;

export function byName(specs: readonly Spec[]): Map<string, Spec> {
  const named = new Map<string, Spec>();
  for (const spec of specs) if ('name' in spec && spec.name) named.set(spec.name.text, spec);
  return named;
}

/** A first line such as `size : t -> int`, if it says no more than the specification does. */
function restatement(text: string, named: ReadonlyMap<string, Spec>): Use | undefined {
  const found = /^(?:val )?([\w']+|[^\s\w]+) ?: (.+)/.exec(text);
  if (!found) return undefined;
  const [code, name = '', written = ''] = found;
  const spec = named.get(name);
  if (spec?.kind !== 'value' || !spec.type) return undefined;
  const parsed = parseType(written);
  const isSame = 'type' in parsed && printType(parsed.type) === printType(spec.type.type);
  return isSame ? { head: { code, name, declares: true }, length: code.length } : undefined;
}

/** The use of one of the `named` with which a text opens, and the length of it. */
export function leadingUse(whole: string, named: ReadonlyMap<string, Spec>): Use | undefined {
  const text = whole.slice(0, REACH);
  const restated = restatement(text, named);
  if (restated) return restated;
  let head: Head | undefined;
  let length = text.startsWith('`')
    ? text.indexOf('`', 1) + 1
    : text.startsWith('[')
      ? bracketEnd(text, 0)
      : 0;
  if (length) {
    const code = oneLine(text.slice(1, length - 1));
    head = readHead(code, (_, name) => named.get(name))?.head;
    // In "`a` and `b` are...", the name is part of the sentence.
    if (/^(?:[,.'(]|\s+(?:and|or)\b)/.test(text.slice(length))) return undefined;
  } else {
    const found = plainUse(text, (name) => {
      const spec = named.get(name);
      return spec?.kind === 'value' ? spec.type?.type : undefined;
    });
    length = found?.[1];
    if (found) head = { code: oneLine(text.slice(0, length)), name: found[0], declares: false };
  }
  if (!head || !length) return undefined;
  const rest = text.slice(length);
  // An equation of several cases is best shown as its author laid it out.
  if (/^ *=.*\n +[=|]/.test(rest)) return undefined;
  const equation = EQUATION.exec(rest);
  const result = equation?.[1] ?? '';
  if (equation && !/\b(?:the|is|that|when)\b/.test(result) && !isProse(result)) {
    return { head: { ...head, result }, length: length + equation[0].length };
  }
  return {
    head,
    length: length + (/^(?: *:| +--?)?[ ]*/.exec(rest)?.[0].length ?? 0),
  };
}
