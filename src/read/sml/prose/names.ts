/** Which words of a comment are arguments, and which are names to link. */
import type { Span } from '../../../diagnostics/source';
import { plainName } from '../../../model/name';
import type { Inline, Reference, ReferenceKind } from '../../../model/text';
import { styled, tentativeReference, text, withNames } from '../../markdown/inlines';
import type { Vocabulary } from '../vocabulary';
import { isFunctionWord, wordSet } from './english';
import type { Finder } from './finder';

export interface Context {
  /** The comment, which stands for the place of every name in it. */
  readonly span: Span;
  readonly scope: Vocabulary;
  readonly arguments: ReadonlySet<string>;
  /** What is being described, which needs no link to itself. */
  readonly subjects: ReadonlyMap<string, unknown>;
  /** The exceptions that the comment says are raised. */
  readonly raised: ReadonlySet<string>;
  /** Where a piece of the comment's text is, when they are asked for in their order. */
  readonly find: Finder;
  /** `[x]` is the code `x`, as in odoc. */
  readonly bracketsMarkCode?: boolean;
}

const FILE_EXTENSIONS = wordSet('sml sig fun cm mlb ML md txt html pdf com org net c h');

export function reference(
  to: ReferenceKind,
  path: string,
  { span, scope }: Pick<Context, 'span' | 'scope'>,
): Reference {
  const owner = /^(\w+)\../.exec(path)?.[1];
  if (!owner || scope.kindOf(owner) !== 'signature')
    return tentativeReference(to, plainName(path, span));
  const context = { kind: 'signature', path: owner } as const;
  return { ...tentativeReference(to, plainName(path.slice(owner.length + 1), span)), context };
}

/** A qualified name that nothing here declares may be of a library that the manual links to. */
function guessKind(path: string): ReferenceKind | undefined {
  const last = path.slice(path.lastIndexOf('.') + 1);
  if (last === path || !/^[A-Z]\w/.test(path) || FILE_EXTENSIONS.has(last)) return undefined;
  return /^[A-Z].*[a-z]/.test(last) ? 'structure' : 'value';
}

function kindOf(name: string, { raised, scope }: Context): ReferenceKind | undefined {
  if (raised.has(name)) return 'exception';
  if (name.includes('.')) return scope.anyKindOf(name) ?? guessKind(name);
  // Of the Basis's short names, only such as NONE are no words of English.
  return (
    scope.kindOf(name) ??
    (/^[A-Z]{2,}$/.test(name) ? scope.anyKindOf(name, 'constructor') : undefined)
  );
}

export function plainCode(content: string): Inline {
  return { kind: 'code', content: [text(content)] };
}

function argument(name: string): Inline {
  return styled('argument', [text(name)]);
}

/** Code with its arguments marked and, if `linked`, its names as references. */
export function markCode(code: string, context: Context, linked: boolean): Inline[] {
  return withNames(code, ({ text: name }) => {
    if (context.arguments.has(name)) return argument(name);
    // Within an expression, a short name or a sign is more often a variable or the Basis's own.
    const mayLink = linked && !context.subjects.has(name) && (name === code || /\w{3}/.test(name));
    const to = mayLink && kindOf(name, context);
    return to ? reference(to, name, context) : undefined;
  });
}

/** What an author has marked as code. */
export function codeSpan(code: string, context: Context): Inline {
  if (
    /^[A-Z]\w*$/.test(code) &&
    !kindOf(code, context) &&
    context.scope.anyKindOf(code, 'exception')
  )
    return reference('exception', code, context);
  const content = markCode(code, context, true);
  const only = content[0];
  return only && content.length === 1 && only.kind !== 'text' ? only : { kind: 'code', content };
}

const LABELS = new Map<string, ReferenceKind>([
  ['val', 'value'],
  ['value', 'value'],
  ['type', 'type'],
  ['exception', 'exception'],
  ['exn', 'exception'],
  ['constructor', 'constructor'],
  ['structure', 'structure'],
  ['module', 'structure'],
  ['signature', 'signature'],
  ['functor', 'functor'],
]);

/** The `target` of `{!target}`, such as `map`, `type:cell` or `List.(@)`. */
export function explicitReference(target: string, context: Context): Inline {
  const span = context.find(`{!${target}}`);
  const prefix = /^[a-z]+[:-](?=.)/.exec(target)?.[0] ?? '';
  const wanted = LABELS.get(prefix.slice(0, -1));
  const name = target
    .slice(wanted ? prefix.length : 0)
    .replace(/\( *(?:op *)?(\S+?) *\)$/, '$1')
    .trim();
  const kind = context.scope.follow(name, wanted, span);
  return kind ? reference(kind, name, { scope: context.scope, span }) : plainCode(name);
}

export function isKnown(name: string, context: Context): boolean {
  return context.arguments.has(name) || kindOf(name, context) !== undefined;
}

const AFTER_A_VARIABLE =
  /^(?:$|[,.;:)\]+*/<>=@^]|\s+(?:[-+*/<>=@^]|(?:is|are|and|or|to|in|into|of|with|at|by|from|has|if|as|for|on|was|must|does)\b))/;
const DETERMINER = /\b(?:the|an?|each|every|any|this|that|its|new|given|empty|no)\s+$/i;
const POINTS_AT_A_NAME =
  /\b(?:see(?: also)?|(?:un)?like|calling|calls? (?:to|of)|same as|function|than)\s+$/i;

const BEFORE_A_MODULE =
  /\b(?:signature|structure|functor|module|see(?: also)?|match(?:es|ing)?|includes?|instances? of):? $/i;
const AFTER_A_MODULE = /^ (?:signature|structure|functor|module|interface)/;

function isModule(kind: ReferenceKind): boolean {
  return kind === 'signature' || kind === 'structure' || kind === 'functor';
}

function isArgumentHere(word: string, before: string, after: string): boolean {
  if (word === 'a' || word === 'A' || word === 'I') return AFTER_A_VARIABLE.test(after);
  return !isFunctionWord(word) && !(/^[a-z]{3,}$/.test(word) && DETERMINER.test(before));
}

/** A word of running text as an argument, a link or code, unless it may as well be English. */
export function markWord(
  word: string,
  before: string,
  after: string,
  context: Context,
): Inline | undefined {
  if (context.arguments.has(word))
    return isArgumentHere(word, before, after) ? argument(word) : undefined;
  if (word === 'true' || word === 'false') return plainCode(word);
  const kind = kindOf(word, context);
  if (!kind) return /^[a-z]+[A-Z][a-z]|^[a-z]\w*_\w+$/.test(word) ? plainCode(word) : undefined;
  let isName = /[a-z][A-Z]|[_.]|\w'$|^[A-Z\d]{2,}$|[a-z]\d$/.test(word);
  if (isModule(kind) && /^[A-Z\d]+$/.test(word)) {
    // JSON, SET and UTF8 are more often the things that their modules are named after.
    isName = BEFORE_A_MODULE.test(before) || AFTER_A_MODULE.test(after);
  } else if (/^[A-Z]\w/.test(word)) {
    // Any word has a capital at the start of a sentence, and in a title such as "Hash Table".
    const isMidSentence = /(?:^|\s)[a-z]\w*,? $|\($/.test(before);
    isName ||= isMidSentence || /^ (?:is|if|exception|structure|functor)\b/.test(after);
    isName ||= context.raised.has(word) && (/\w:? \(?$/.test(before) || /^ when\b/.test(after));
  } else if (kind === 'value' && !isFunctionWord(word)) {
    const standsAlone = AFTER_A_VARIABLE.test(after);
    isName ||= standsAlone && (POINTS_AT_A_NAME.test(before) || /\bby $/.test(before));
  }
  if (!isName) return undefined;
  return context.subjects.has(word) ? plainCode(word) : reference(kind, word, context);
}
