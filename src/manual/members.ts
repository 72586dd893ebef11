/** Finding a member of a signature, through its inclusions too. */
import { MAX_NESTING } from '../diagnostics/limits';
import { descriptionAnchor, type MemberKind, type ModuleKind } from './anchors';
import { specificationAnchor } from './anchors';
import { basisLibrary } from './basis';
import { type Body, bodyIn, type Defined, type DefinedAs, type Library } from './library';
import { moduleLink } from './library';
import type { Link } from './link';
import type { Manual } from './manual';
import { type Member, type Named, type NamedSig, type Sig, spellingOf } from './unit';

export type NameKind = Exclude<MemberKind, 'sharing' | 'include' | 'fixity'>;

/** What a name refers to. */
export interface Target {
  readonly kind: NameKind | ModuleKind;
  readonly name: string;
  readonly link: Link;
  /** The body that specifies it. A module of the top level has none. */
  readonly owner?: Body;
  /** A module's own members, where they are known. */
  readonly body?: () => Body | undefined;
}

interface Listed {
  readonly kind: NameKind;
  readonly named: Named;
  readonly member: Member;
  readonly position: number;
}

interface Table {
  readonly listed: readonly Listed[];
  readonly byName: ReadonlyMap<string, readonly Listed[]>;
  readonly includes: readonly { readonly signature: NamedSig; readonly position: number }[];
}

const tables = new WeakMap<readonly Member[], Table>();

function tableOf(members: readonly Member[]): Table {
  const known = tables.get(members);
  if (known) return known;
  const listed: Listed[] = [];
  const includes: Table['includes'][number][] = [];
  members.forEach((member, position) => {
    if (member.kind === 'include') return void includes.push({ ...member, position });
    const kind = member.kind === 'eqtype' || member.kind === 'datatype' ? 'type' : member.kind;
    listed.push({ kind, named: member, member, position });
    for (const named of member.kind === 'datatype' ? member.constructors : []) {
      listed.push({ kind: 'constructor', named, member, position });
    }
  });
  const byName = new Map<string, Listed[]>();
  for (const each of listed) {
    const namesakes = byName.get(each.named.name);
    if (!namesakes) byName.set(each.named.name, [each]);
    else if (!namesakes.some(({ kind }) => kind === each.kind)) namesakes.push(each);
  }
  const table = { listed, byName, includes };
  tables.set(members, table);
  return table;
}

/** The signature that `sig` names, as seen from a library. `except` is never the answer. */
export function findSignature(
  manual: Manual,
  sig: NamedSig,
  from: Library,
  except?: Body,
): DefinedAs<'signature'> | undefined {
  const ask = (library: Library | undefined): DefinedAs<'signature'> | undefined => {
    const found = library?.find('signature', sig.name);
    // `signature LIST = sig include LIST ... end` extends another manual's.
    const isSelf = library === except?.library && except?.context === `SIG:${sig.name}`;
    return isSelf && except.within === '' ? undefined : found;
  };
  if (from !== manual.library) return ask(from) ?? ask(basisLibrary());
  return sig.document === undefined ? manual.search(ask) : ask(manual.external(sig.document));
}

export function namedBody(
  manual: Manual,
  sig: NamedSig,
  from: Library,
  except?: Body,
): Body | undefined {
  const found = findSignature(manual, sig, from, except);
  return found && bodyIn(found, found.definition.members);
}

/** The members of a module or, for `argument`, of a functor's argument. */
export function moduleBody(manual: Manual, defined: Defined, as?: 'argument'): Body | undefined {
  const { definition, library } = defined;
  if (definition.kind === 'signature') return bodyIn(defined, definition.members);
  const sig = as && definition.kind === 'functor' ? definition.argument : definition.signature;
  if (sig.kind === 'named') return namedBody(manual, sig, library);
  return sig.kind === 'body' ? bodyIn(defined, sig.members, as) : undefined;
}

export function moduleTarget(manual: Manual, defined: Defined): Target {
  const { kind, name } = defined.definition;
  return { kind, name, link: moduleLink(defined), body: () => moduleBody(manual, defined) };
}

function innerBody(manual: Manual, outer: Body, named: Named, sig: Sig): Body | undefined {
  if (sig.kind === 'named') return namedBody(manual, sig, outer.library);
  if (sig.kind === 'unknown') return undefined;
  return { ...outer, within: `${outer.within}.${spellingOf(named)}`, members: sig.members };
}

function targetOf(manual: Manual, owner: Body, { kind, named, member }: Listed): Target {
  const { library, unit, context, within } = owner;
  const body =
    member.kind === 'structure'
      ? (): Body | undefined => innerBody(manual, owner, named, member.signature)
      : undefined;
  let link: Link;
  if (library === manual.library || unit.details) {
    link = library.link(unit.path, descriptionAnchor(context + within, kind, spellingOf(named)));
  } else if (body) {
    // The original tools' pages are sure to have only the anchors of modules and of the interface.
    const shown = body() ?? owner;
    link = shown.library.link(shown.unit.path, shown.home);
  } else {
    const anchored = member.kind === 'datatype' ? member : named;
    link = library.link(unit.path, specificationAnchor(context, kind, spellingOf(anchored)));
  }
  return { kind, name: named.name, link, owner, body };
}

/** Each name that a body lacks is sought in all that it gains, so there must be a bound. */
const MOST_INCLUDED = MAX_NESTING;

/** The signatures that a body gains, nearest first. `undefined` stands for one that is unknown. */
export function includedBodies(manual: Manual, body: Body, limit = Infinity): (Body | undefined)[] {
  const bodies: (Body | undefined)[] = [];
  const seen = new Set([body.members]);
  const visit = (from: Body, before: number): void => {
    for (const { signature, position } of tableOf(from.members).includes) {
      if (position >= before || bodies.length > MOST_INCLUDED) break;
      const isFull = bodies.length === MOST_INCLUDED;
      const next = isFull ? undefined : namedBody(manual, signature, from.library, from);
      if (next && seen.has(next.members)) continue;
      bodies.push(next);
      if (!next) continue;
      seen.add(next.members);
      visit(next, Infinity);
    }
  };
  visit(body, limit);
  return bodies;
}

/**
 * The member of that name and of the first of `kinds` that has one, among the first `limit`.
 * It is `unsure` where there is none, but a signature that we know nothing of may have one.
 */
export function findMember(
  manual: Manual,
  body: Body,
  kinds: readonly NameKind[],
  name: string,
  limit = Infinity,
): Target | 'unsure' | undefined {
  const own = (owner: Body, before: number): Target | undefined => {
    const namesakes = tableOf(owner.members).byName.get(name);
    for (const kind of namesakes ? kinds : []) {
      const listed = namesakes?.find((each) => each.kind === kind && each.position < before);
      if (listed) return targetOf(manual, owner, listed);
    }
    return undefined;
  };
  const found = own(body, limit);
  if (found || tableOf(body.members).includes.length === 0) return found;
  const included = includedBodies(manual, body, limit);
  for (const each of included) {
    const gained = each && own(each, Infinity);
    if (gained) return gained;
  }
  return included.includes(undefined) ? 'unsure' : undefined;
}

/** A body's own members, without what it includes. */
export function listMembers(manual: Manual, body: Body): Target[] {
  return tableOf(body.members).listed.map((listed) => targetOf(manual, body, listed));
}

/** The names of the signatures that lead from `body`, by way of including `sig`, back to it. */
export function includeCycle(manual: Manual, body: Body, sig: NamedSig): string[] | undefined {
  const seen = new Set<readonly Member[]>();
  const follow = (from: Body, next: NamedSig): string[] | undefined => {
    const reached = namedBody(manual, next, from.library, from);
    if (reached?.library !== body.library) return undefined;
    if (reached.context === body.context && body.within === '') return [next.name];
    if (seen.has(reached.members)) return undefined;
    seen.add(reached.members);
    for (const { signature } of tableOf(reached.members).includes) {
      if (seen.size > MOST_INCLUDED) break;
      const rest = follow(reached, signature);
      if (rest) return [next.name, ...rest];
    }
    return undefined;
  };
  return follow(body, sig);
}
