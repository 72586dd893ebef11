/** The exceptions that a comment says are raised. */
import type { Vocabulary } from '../vocabulary';
import { matchesOf, oneLine } from './lines';

const NAME = String.raw`(?:[A-Z]\w{0,60}\.){0,6}[A-Z]\w{0,60}`;
const NAMES = new RegExp(NAME, 'g');
const LIST = `${NAME}(?:(?:, |,? or |,? and )${NAME}){0,8}`;
const FILLER = '(?:(?:the|an?|either|exceptions?) ){0,3}';
const ACTIVE = new RegExp(
  `(?:\\b(?:[Rr]ais(?:es?|ing)|[Tt]hrows?)|@exception):? ${FILLER}\\(?(${LIST})`,
  'g',
);
const PASSIVE = new RegExp(
  `(?<![\\w.])(${LIST})(?: exception)? (?:is|are|(?:will|may|can) be) (?:raised|thrown)`,
  'g',
);
/** In "raises Size if n < 0 and Subscript if...", the second name has no verb of its own. */
const FURTHER = new RegExp(`(?:,|\\band|\\bor) (${NAME})(?= (?:if|when|on|otherwise)\\b)`, 'g');

const DENIAL =
  /(?:\b(?:(?:can)?not|never|no|nor|neither|nothing|without|than|instead of|no longer|avoids?)|n't)(?: ever| itself| even)? $/i;
/** In "unlike nth, which raises E" and "where List.nth would raise E", another function does. */
const ANOTHER =
  /(?:\b(?:unlike|whereas|instead of|than) \S+(?: \S+)?,?(?: which)?|\b(?:where|while|but) \w+\.\w+|\b(?:where|when) \S+ would) $/i;
/** "If f raises E" is about something else, but "if absent raise E" and "if not raise E" are not. */
const CONDITION = /\b(?:[Ii]f|[Ww]hen|unless) (?:it is )?(\w+) $/;

const VERB = /[Rr]ais|[Tt]hrow|@exception/;
const NONE = new Set<string>();

export function raisedIn(lines: readonly string[], scope: Vocabulary): ReadonlySet<string> {
  if (!lines.some((line) => VERB.test(line))) return NONE;
  const text = oneLine(lines.join(' ').replace(/[`[\]"}]|\{!(?:\w+[:-])?|<\/?code>/g, ''));
  const isException = (name: string): boolean => scope.anyKindOf(name) === 'exception';
  const found: { index: number; name: string }[] = [];
  const gather = (pattern: RegExp, accepts: (name: string, nth: number) => boolean): void => {
    for (const { index, 1: list = '' } of matchesOf(pattern, text)) {
      const before = text.slice(Math.max(0, index - 60), index);
      const subject = CONDITION.exec(before)?.[1];
      const isOurs = subject
        ? /^(?:not|so)$/.test(subject) || text.startsWith('raise ', index)
        : !DENIAL.test(before);
      if (!isOurs || ANOTHER.test(before)) continue;
      const names = list.match(NAMES) ?? [];
      found.push(...names.filter(accepts).map((name) => ({ index, name })));
    }
  };
  // A single capital is a variable, as in "raises X to the power N".
  gather(ACTIVE, (name) => name.length > 1 || isException(name));
  gather(PASSIVE, (name) => isException(name) || /[a-z][A-Z]|\./.test(name));
  if (found.length > 0) gather(FURTHER, isException);
  return new Set(found.sort((a, b) => a.index - b.index).map(({ name }) => name));
}
