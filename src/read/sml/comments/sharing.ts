/** Which comments are about several specifications at once. */
import type { Spec } from '../../../syntax/sml/syntax';
import { wordSet } from '../prose/english';
import { argumentsOf } from '../prose/heads';
import { byName, leadingUse } from '../prose/uses';
import { nameOf, type Side } from './gaps';
import type { Remark } from './remarks';

/** Whether ML-Doc lets two specifications stand in one `SPEC`. */
export function canShare(one: Spec, other: Spec): boolean {
  if (one.kind === 'type' && other.kind === 'type')
    return one.keyword !== 'withtype' && other.keyword !== 'withtype';
  return (
    one.kind === other.kind && ['value', 'exception', 'sharing', 'replication'].includes(one.kind)
  );
}

const OF_SEVERAL =
  /^(?:these|both|the following|each (?:takes|returns|gives|of))\b|^(?:\S+ ){0,3}(?:functions|operations|operators)\b/i;

export function isOfSeveral({ lines }: Remark): boolean {
  return OF_SEVERAL.test(lines.slice(0, 2).join(' '));
}

/** `app` and `appi`, or `foldl` and `foldr`. */
function areKin(a: string, b: string): boolean {
  const stem = Math.max(3, a.length - 1, b.length - 1);
  return a.slice(0, stem) === b.slice(0, stem);
}

const KINDS_OF_DATA = wordSet('bool byte char double float int long real short string word');

/** `byteToWire` and `realToWire`, under a `text` that does not speak of bytes. */
function differInData(own: string, other: string, text: string): boolean {
  const [ours = [], theirs = []] = [own, other].map((name) =>
    name.split(/_|(?=[A-Z])/).map((word) => word.toLowerCase().replace(/\d+$/, '')),
  );
  const at = ours.findIndex((word, index) => word !== theirs[index]);
  const [word = '', rival = ''] = [ours[at], theirs[at]];
  return (
    ours.length > 1 &&
    ours.with(at, rival).join() === theirs.join() &&
    KINDS_OF_DATA.has(word) &&
    KINDS_OF_DATA.has(rival) &&
    !text.toLowerCase().includes(word)
  );
}

function isFunction(spec: Spec): boolean {
  return spec.kind === 'value' && spec.type?.type.kind === 'function';
}

/**
 * Tells whether a comment that stands on one `side` of its `owner` is about a neighbour too. With
 * no `guesses`, it must name that neighbour as code.
 */
export function reach(
  remark: Remark,
  owner: Spec,
  side: Side,
  guesses: boolean,
): (other: Spec) => boolean {
  const text = remark.lines.join('\n');
  const own = nameOf(owner) ?? '';
  const use = owner.kind === 'value' ? leadingUse(text, byName([owner])) : undefined;
  const naming = guesses
    ? text.replace(/\b(?:the|an?|its) [a-z]+\b/gi, '')
    : [...text.matchAll(/^[[`]([^\s\]`]+)/gm)].map(([, name]) => name).join(' ');
  const named = new Set(naming.split(/[^\w']+/));
  for (const argument of use ? argumentsOf(use.head) : []) named.delete(argument);
  const isNamed = owner.kind === 'value' ? !!use : text.split(/[^\w']+/).includes(own);
  const isGeneral = isOfSeveral(remark);
  // A comment under a run is about all of it, but one over a run is about its first as a rule.
  const isParticular = side === 'after' ? isNamed : !isGeneral;
  return (other) => {
    const name = nameOf(other) ?? '';
    if (!canShare(other, owner)) return false;
    if (!guesses) return named.has(name);
    // What is said of a function is seldom true of a constant beside it, even one that it names.
    if (isFunction(other) !== isFunction(owner) && !isGeneral) return false;
    return !isParticular || named.has(name) || areKin(name, own) || differInData(own, name, text);
  };
}
