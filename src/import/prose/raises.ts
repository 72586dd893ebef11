/** The exceptions that a comment says are raised. */
import type { Scope } from '../scope';
import { oneLine } from './lines';
import { isBasisException } from './names';

const NAME = String.raw`(?:[A-Z]\w{0,60}\.){0,6}[A-Z]\w{0,60}`;
const LIST = `${NAME}(?:(?:, |,? or |,? and )${NAME}){0,8}`;
const FILLER = '(?:(?:the|an?|either|exceptions?) ){0,3}';
const ACTIVE = new RegExp(
  `(?:\\b(?:[Rr]ais(?:es?|ing)|[Tt]hrows?)|@exception):? ${FILLER}(${LIST})`,
  'g',
);
const PASSIVE = new RegExp(
  `(?<![\\w.])(${LIST})(?: exception)? (?:is|are|(?:will|may|can) be) (?:raised|thrown)`,
  'g',
);
/** In "raises Size if n < 0 and Subscript if...", the second name has no verb of its own. */
const FURTHER = new RegExp(`(?:,|\\band|\\bor) (${NAME})(?= (?:if|when|on|otherwise)\\b)`, 'g');

/** A denial, or a condition on what something else raises. */
const NOT_OURS =
  /(?:\b(?:not|never|without|than|instead of|no longer)|n't|\b(?:[Ii]f|[Ww]hen|unless) (?!not\b|so\b)\w+) $/;

export function raisedIn(lines: readonly string[], scope: Scope): Set<string> {
  const text = oneLine(lines.join(' ').replace(/[`[\]"]|<\/?code>/g, ''));
  const isException = (name: string): boolean =>
    scope.kindOf(name) === 'exception' || isBasisException(name.replace(/.*\./, ''));
  const found: { index: number; name: string }[] = [];
  const gather = (pattern: RegExp, accepts: (name: string, nth: number) => boolean): void => {
    for (const { index, 1: list = '' } of text.matchAll(pattern)) {
      if (NOT_OURS.test(text.slice(Math.max(0, index - 40), index))) continue;
      const names = list.match(new RegExp(NAME, 'g')) ?? [];
      found.push(...names.filter(accepts).map((name) => ({ index, name })));
    }
  };
  // A single capital is a variable, as in "raises X to the power N".
  gather(ACTIVE, (name) => name.length > 1 || isException(name));
  gather(PASSIVE, (name) => isException(name) || /[a-z][A-Z]|\./.test(name));
  if (found.length > 0) gather(FURTHER, isException);
  return new Set(found.sort((a, b) => a.index - b.index).map(({ name }) => name));
}
