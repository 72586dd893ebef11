/** Where each member of a module stands: its scope and its anchors. */
import { anchorContext, descriptionAnchor, type MemberKind, moduleAnchor } from '../manual/anchors';
import { specificationAnchor } from '../manual/anchors';
import { membersOf } from '../manual/extract-names';
import type { Body } from '../manual/library';
import { type Scope, unlimited } from '../manual/scope';
import type { Constructor, Declaration, SignatureBody, Specification } from '../model/module';
import { specificationsOf } from '../model/module';
import type { Name } from '../model/name';
import type { PageContext } from './context';

/** How a body's members are anchored. */
export interface Home {
  /** The contexts of their anchors. Permalinks use the first. */
  readonly contexts: readonly string[];
  /** More contexts for the interface, used where free: the original drops substructures' names. */
  readonly short: readonly string[];
  /** What qualifies the members within their module, with a dot after it. */
  readonly prefix: string;
  readonly group?: string;
}

export interface Placement {
  readonly body: Body;
  /** What the names in its specification can refer to. */
  readonly scope: Scope;
  /** Its anchors in the interface and, unless it has an entry, those of its description too. */
  readonly specified: string[];
  /** The anchors of its entry, if it has one. */
  readonly described?: readonly string[];
}

export type Member = Declaration | Constructor;

const KINDS: Record<Declaration['kind'], MemberKind> = {
  include: 'include',
  structure: 'structure',
  sharing: 'sharing',
  exception: 'exception',
  type: 'type',
  datatype: 'type',
  replication: 'type',
  value: 'value',
  fixity: 'fixity',
};

function nameOf(declaration: Declaration): Name | undefined {
  if (declaration.kind === 'include') return declaration.signature.name;
  return declaration.kind === 'sharing' ? declaration.names[0] : declaration.name;
}

/** The members of one module. */
export class Placements {
  private readonly members = new Map<Member, Placement>();
  private readonly scopes = new Map<SignatureBody, Scope & { readonly body: Body }>();
  private readonly groupEnds = new Map<SignatureBody, number[]>();
  private readonly entries = new Map<Specification, boolean>();

  constructor(
    private readonly page: PageContext,
    /** Whether there is more to say of an `include` than its name. */
    private readonly gains: (declaration: Declaration) => boolean,
  ) {}

  of(member: Member | undefined): Placement | undefined {
    return member && this.members.get(member);
  }

  /** What the prose about a body's members can refer to. */
  scopeOf(body: SignatureBody): (Scope & { readonly body: Body }) | undefined {
    return this.scopes.get(body);
  }

  /** A specification with nothing to say is in the interface alone. */
  hasEntry(specification: Specification): boolean {
    let has = this.entries.get(specification);
    if (has === undefined) {
      has =
        specification.description.length > 0 ||
        specification.declarations.some((each) => this.saysMore(each));
      this.entries.set(specification, has);
    }
    return has;
  }

  private saysMore(declaration: Declaration): boolean {
    switch (declaration.kind) {
      case 'value':
        return declaration.raises.length > 0;
      case 'datatype':
        return declaration.constructors.some(({ description }) => description.length > 0);
      case 'structure': {
        const { signature } = declaration;
        return (
          signature.kind === 'body' &&
          specificationsOf(signature).some((each) => this.hasEntry(each))
        );
      }
      default:
        return this.gains(declaration);
    }
  }

  /** `place` is the body as links from other pages see it, unless it has a `name`. */
  add(
    written: SignatureBody,
    place: Omit<Body, 'members'>,
    given: Home,
    outer?: Scope,
    name = written.name,
  ): void {
    const members = membersOf(written);
    let body: Body = { ...place, members };
    let home = given;
    if (name) {
      const context = anchorContext('signature', name.spelling);
      body = { ...body, context, within: '', home: moduleAnchor('signature', name.spelling) };
      const own = anchorContext('signature', (written.name ?? name).spelling);
      const borrowed = this.page.manual.borrowedContexts(name.text);
      home = { ...home, contexts: [...new Set([...home.contexts, own, ...borrowed])] };
    }
    this.scopes.set(written, { body, outer: unlimited(outer) });
    let before = 0;
    for (const specification of written.items) {
      if (specification.kind !== 'specification') {
        home = { ...home, group: specification.title ?? home.group };
        continue;
      }
      const { declarations } = specification;
      const hasEntry = this.hasEntry(specification);
      for (const declaration of declarations) {
        // Datatypes may refer to themselves, and to those that are joined to them.
        const recursive = declaration.kind === 'datatype';
        const scope = { body, limit: recursive ? this.endOfGroup(written, before) : before, outer };
        this.addDeclaration(declaration, { body, scope }, home, hasEntry);
        if (declaration.kind !== 'sharing' && declaration.kind !== 'fixity') before++;
      }
    }
  }

  private endOfGroup(body: SignatureBody, position: number): number {
    let ends = this.groupEnds.get(body);
    if (!ends) {
      const all = specificationsOf(body).flatMap(({ declarations }) =>
        declarations.filter(({ kind }) => kind !== 'sharing'),
      );
      const found: number[] = all.map((_, at) => at + 1);
      for (let at = all.length - 1; at > 0; at--) {
        const each = all[at];
        const joins =
          each?.kind === 'datatype'
            ? each.joined
            : each?.kind === 'type' && each.keyword === 'withtype';
        if (joins) found[at - 1] = found[at] ?? at;
      }
      this.groupEnds.set(body, (ends = found));
    }
    return ends[position] ?? position + 1;
  }

  private addDeclaration(
    declaration: Declaration,
    where: Pick<Placement, 'body' | 'scope'>,
    home: Home,
    hasEntry: boolean,
  ): void {
    const { anchors, members } = this.page;
    const name = nameOf(declaration);
    if (!name) return;
    const kind = KINDS[declaration.kind];
    const { specified, described } = this.addMember(declaration, kind, name, where, home, hasEntry);
    if (declaration.tag) specified.push(...anchors.claim([declaration.tag.spelling]));
    if (kind !== 'include' && kind !== 'sharing' && kind !== 'constructor' && kind !== 'fixity') {
      const anchor = described?.[0] ?? specified[0];
      if (anchor) members.push({ kind, name: home.prefix + name.text, anchor, group: home.group });
    }
    for (const constructor of declaration.kind === 'datatype' ? declaration.constructors : []) {
      this.addMember(constructor, 'constructor', constructor.name, where, home, hasEntry);
    }
    if (declaration.kind !== 'structure' || declaration.signature.kind !== 'body') return;
    const { signature } = declaration;
    const contexts = home.contexts.map((context) => `${context}.${name.spelling}`);
    // The original counts a substructure among its own members.
    for (const context of contexts)
      anchors.alias(specified, specificationAnchor(context, kind, name.spelling));
    if (signature.name)
      specified.push(...anchors.claim([moduleAnchor('signature', signature.name.spelling)]));
    const inner = {
      contexts,
      short: home.prefix === '' ? [...home.contexts, ...home.short] : home.short,
      prefix: `${home.prefix}${name.text}.`,
    };
    const place = { ...where.body, within: `${where.body.within}.${name.spelling}` };
    this.add(signature, place, inner, where.scope);
  }

  private addMember(
    member: Member,
    kind: MemberKind,
    { spelling }: Name,
    where: Pick<Placement, 'body' | 'scope'>,
    { contexts, short }: Home,
    hasEntry: boolean,
  ): Placement {
    const { anchors } = this.page;
    const described = anchors.claim(
      contexts.map((each) => descriptionAnchor(each, kind, spelling)),
    );
    const own = anchors.claim(contexts.map((each) => specificationAnchor(each, kind, spelling)));
    const specified = hasEntry ? own : [...described, ...own];
    for (const context of short)
      anchors.alias(specified, specificationAnchor(context, kind, spelling));
    const placement = { ...where, specified, described: hasEntry ? described : undefined };
    this.members.set(member, placement);
    return placement;
  }
}
