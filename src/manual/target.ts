/** From a binding to the page and the anchor of its declaration. */
import { type Ascription, type Named, spellingOf } from '../model/definition';
import { spellSdata } from '../model/name';
import { basisPageOf } from '../statics/basis/basis';
import type { Bindings, Env, Structure } from '../statics/env';
import type { Origin } from '../statics/types';
import { structuresIn } from '../statics/walk';
import { compact } from '../model/gather';
import { anchorContext, descriptionAnchor, type MemberKind, moduleAnchor } from './anchors';
import { type ModuleKind, specificationAnchor } from './anchors';
import { BASIS_LIBRARY, type Shelf, type Shelved } from './library';
import type { Link } from './link';
import { sourceOf } from './meaning';

export type NameKind = Exclude<MemberKind, 'sharing' | 'include' | 'fixity'>;

/** What a name can refer to. */
export type Declared = Bindings['value' | 'type' | ModuleKind];

/** The module in whose own text a member is specified. */
export interface Owner extends Shelf {
  readonly kind: ModuleKind;
  readonly name: string;
  /** The substructures between the module and the member. */
  readonly within: readonly string[];
  /** The module's anchor. */
  readonly anchor: string;
  /** What its members' anchors start with, and what those of the substructure's do. */
  readonly context: string;
  readonly innerContext: string;
}

/** What a name refers to. */
export interface Target {
  readonly kind: NameKind | ModuleKind;
  readonly name: string;
  readonly link: Link;
  /** A module has none. */
  readonly owner?: Owner;
}

const ENTITIES: Readonly<Record<string, string>> = {
  '<=': '@LTE',
  '>=': '@GTE',
  '<': '@LT',
  '>': '@GT',
};

function spellingIn({ node, name }: Origin): string {
  const source = sourceOf(node);
  if (source && 'name' in source) return spellingOf(source);
  return name.text.replace(/[<>]=?/g, (sign) => spellSdata(ENTITIES[sign] ?? sign));
}

function ownerIn(
  shelf: Shelf,
  kind: ModuleKind,
  module: Pick<Named, 'name' | 'spelling'>,
  inArgument = false,
): Owner {
  const spelling = spellingOf(module);
  const context = anchorContext(inArgument ? 'argument' : kind, spelling);
  const anchor = moduleAnchor(kind, spelling);
  const { library, unit } = shelf;
  return {
    library,
    unit,
    kind,
    name: module.name,
    within: [],
    anchor,
    context,
    innerContext: context,
  };
}

function inner(owner: Owner, structure: Pick<Named, 'name' | 'spelling'>): Owner {
  const innerContext = `${owner.innerContext}.${spellingOf(structure)}`;
  return { ...owner, within: [...owner.within, structure.name], innerContext };
}

function basisOwner({ site, within }: Origin): Owner {
  const { page = '', family } = basisPageOf(site) ?? {};
  const { kind = 'structure', name } = site.module ?? {};
  const shelf = { library: BASIS_LIBRARY, unit: { path: page } };
  const module = ownerIn(shelf, kind, { name: family ?? name?.text ?? '' }, site.inArgument);
  return within.reduce((owner, name) => inner(owner, { name }), module);
}

function findOwner(origin: Origin, isModule: boolean): Owner {
  const { site, within } = origin;
  const definition = site.module && (sourceOf(site.module) as Shelved | undefined);
  const shelf = definition?.shelf;
  if (!shelf) return basisOwner(origin);
  let owner = ownerIn(shelf, definition.kind, definition, site.inArgument);
  if (isModule) return owner;
  let body: Ascription | undefined = site.inArgument ? definition.parameter : definition;
  for (let depth = 0; ; depth++) {
    if (body?.defines) owner = ownerIn(shelf, 'signature', body.defines);
    const name = within[depth];
    if (name === undefined) return owner;
    const member: (Named & Ascription) | undefined = body?.members
      ?.filter((each) => each.kind === 'structure')
      .find((each) => each.name === name);
    [owner, body] = [inner(owner, member ?? { name }), member];
  }
}

/** By `within`, which the members of one body share. */
const owners = new WeakMap<object, Owner>();

export function ownerOf(origin: Origin): Owner {
  let owner = owners.get(origin.within);
  if (!owner)
    owners.set(origin.within, (owner = findOwner(origin, origin.node === origin.site.module)));
  return owner;
}

/** A module's members. Each has the origin that its signature gives it, so that serves for links. */
export function insideOf(binding: Declared): Structure | undefined {
  if (!('meaning' in binding)) return undefined;
  const structure =
    binding.kind === 'functor' ? binding.meaning.value.result : binding.meaning.value;
  const signature = structure.view?.signature;
  if (!signature) return structure;
  const { env, parts } = signature.meaning.value;
  return { env, parts, view: structure.view };
}

function isHidden({ node }: Origin): boolean {
  const source = sourceOf(node);
  return source !== undefined && 'hidden' in source && source.hidden === true;
}

/** What has a declaration to link to, in order. */
export function membersIn(env: Env): Declared[] {
  const members: Declared[] = [];
  for (const { namespace, name } of env.keys()) {
    const member = namespace !== 'fixity' && namespace !== 'basis' && env.get(namespace, name);
    if (member && !isHidden(member.origin)) members.push(member);
  }
  return compact(members);
}

/** Whether the Basis manual gives the anchor of this substructure's member to a namesake too. */
function isShared({ kind, origin }: Declared, { name }: Owner): boolean {
  const whole = BASIS_LIBRARY.find('signature', name)?.meaning.value.env;
  const has = ({ env }: { env: Env }): boolean =>
    env.get(kind === 'type' ? kind : 'value', origin.name.text)?.origin.site.module ===
    origin.site.module;
  return whole !== undefined && structuresIn(whole).filter(has).length > 1;
}

/** The original tools' pages are sure to have only the anchors of modules and of the interface. */
function originalLink(binding: Declared, kind: NameKind, owner: Owner): Link {
  const { library, unit, context, innerContext } = owner;
  const at = (anchor?: string): Link => library.link(unit.path, anchor);
  const isBasis = library === BASIS_LIBRARY;
  if (!binding.origin.site.module) return at();
  if (binding.kind === 'structure') {
    const { view } = binding.meaning.value;
    if (view?.signature) return targetOf(view.signature).link;
    return at(
      isBasis ? descriptionAnchor(context, kind, spellingIn(binding.origin)) : owner.anchor,
    );
  }
  if (isBasis && owner.within.length > 0 && isShared(binding, owner))
    return at(`${innerContext}:STR`);
  const datatype = binding.kind === 'constructor' ? binding.datatype : undefined;
  return at(specificationAnchor(context, kind, spellingIn(datatype ?? binding.origin)));
}

export function targetOf(binding: Declared): Target {
  const origin: Origin & { target?: Target } = binding.origin;
  return (origin.target ??= findTarget(binding));
}

function findTarget(binding: Declared): Target {
  const { kind, origin } = binding;
  const owner = ownerOf(origin);
  const { library, unit } = owner;
  const name = origin.name.text;
  // A functor's named argument is shown where the functor is.
  if (kind === 'signature' || kind === 'functor' || origin.node === origin.site.module)
    return {
      kind,
      name: origin.site.inArgument ? name : owner.name,
      link: library.link(unit.path, owner.anchor),
    };
  // Its module is the nearest thing that has a place.
  if (isHidden(origin)) return { kind, name, link: library.link(unit.path, owner.anchor), owner };
  const link =
    library.baseUrl === undefined || unit.details
      ? library.link(unit.path, descriptionAnchor(owner.innerContext, kind, spellingIn(origin)))
      : originalLink(binding, kind, owner);
  return { kind, name, link, owner: origin.site.module && owner };
}
