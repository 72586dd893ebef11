/** The names of anchors. Links all over the web use them, so none of these may change. */
import { spellIdentifier } from '../model/name';

export type ModuleKind = 'signature' | 'structure' | 'functor';

export type MemberKind =
  'value' | 'type' | 'constructor' | 'exception' | 'structure' | 'sharing' | 'include' | 'fixity';

const MODULE_TAGS = {
  signature: 'SIG',
  structure: 'STR',
  functor: 'FCT',
  argument: 'ARG',
} as const;

const MEMBER_TAGS = {
  value: 'VAL',
  type: 'TY',
  constructor: 'TY',
  exception: 'EXN',
  structure: 'STR',
  sharing: 'SHARE',
  include: 'INCL',
  fixity: 'FIX',
} as const;

/** A module, in the synopsis. */
export function moduleAnchor(kind: ModuleKind, spelling: string): string {
  return `${spelling}:${MODULE_TAGS[kind]}:SPEC`;
}

/** What the anchors of a module's members start with: `SIG:LIST`. */
export function anchorContext(kind: ModuleKind | 'argument', spelling: string): string {
  return `${MODULE_TAGS[kind]}:${spelling}`;
}

/** A member's description. Our pages define it for every member, described or not. */
export function descriptionAnchor(context: string, kind: MemberKind, spelling: string): string {
  // Joined, it is one string in memory and not five.
  return [context, '.', spelling, ':', MEMBER_TAGS[kind]].join('');
}

/** The same, on a page that is made from SML. */
export function smlMemberAnchor(context: string, kind: MemberKind, name: string): string {
  return descriptionAnchor(context, kind, spellIdentifier(name));
}

/** A member, in the interface. */
export function specificationAnchor(context: string, kind: MemberKind, spelling: string): string {
  return `${descriptionAnchor(context, kind, spelling)}:SPEC`;
}

/** A place in a guide has a label or tag such as `docs/tour.md#first-steps`, and GitHub's anchor. */
export function guideAnchor(name: string): string | undefined {
  return /\.(?:md|markdown)#([^#]+)$/i.exec(name)?.[1];
}

/** By label, or by its number among the sections and interfaces of its page. */
export function sectionAnchor(labelOrNumber: string | number): string {
  return guideAnchor(`${labelOrNumber}`) ?? `section:${labelOrNumber}`;
}

/** That of an `ADEF`. */
export function tagAnchor(tag: string): string {
  return guideAnchor(tag) ?? tag;
}

export function floatAnchor(label: string): string {
  return `float:${label}`;
}

export function productionAnchor(nonterminal: string): string {
  return `grammar:${nonterminal.replace(/\s/g, '-')}`;
}

/** By its number among the `INDEX` marks of its page. */
export function topicAnchor(number: number): string {
  return `topic:${number}`;
}

/** That of an `IDREF`. */
export function identifierAnchor(number: number): string {
  return `idref:${number}`;
}
