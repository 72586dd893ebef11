/** Where each member of a module stands: its qualifier and its anchors. */
import { anchorContext, descriptionAnchor, type MemberKind, moduleAnchor } from '../manual/anchors';
import { specificationAnchor } from '../manual/anchors';
import type { Owner } from '../manual/target';
import type { Constructor, Declaration, SignatureBody, Specification } from '../model/module';
import { specificationsOf } from '../model/module';
import type { Name } from '../model/name';
import type { PageContext } from './context';

/** How a body's members are anchored. */
export interface Anchoring {
  /** The contexts of their anchors. Permalinks use the first. */
  readonly contexts: readonly string[];
  /** More contexts for the interface, used where free: the original drops substructures' names. */
  readonly short: readonly string[];
  /** What qualifies the members within their module, with a dot after it. */
  readonly prefix: string;
  readonly group?: string;
}

export interface Placement {
  /** What qualifies it in an index. */
  readonly qualifier: string;
  /** Its anchors in the interface and, unless it has an entry, those of its description too. */
  readonly specified: string[];
  /** The anchors of its entry, if it has one. */
  readonly described?: readonly string[];
}

/** The module in whose text a body stands, and the substructures between them. */
type Holder = Pick<Owner, 'kind' | 'name' | 'within'>;

export type Placed = Declaration | Constructor;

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
  private readonly members = new Map<Placed, Placement>();
  private readonly holders = new Map<SignatureBody, Holder>();
  private readonly outermost = new Set<SignatureBody>();
  private readonly entries = new Map<Specification, boolean>();

  constructor(
    private readonly page: PageContext,
    /** Whether there is more to say of an `include` than its name. */
    private readonly gains: (declaration: Declaration) => boolean,
  ) {}

  of(member: Placed | undefined): Placement | undefined {
    return member && this.members.get(member);
  }

  /** Whether it is a module's own, and no substructure's. */
  isOutermost(body: SignatureBody): boolean {
    return this.outermost.has(body);
  }

  holderOf(body: SignatureBody): Holder | undefined {
    return this.holders.get(body);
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

  /** `around` is the module that has the body, unless that has a `name` of its own. */
  add(written: SignatureBody, around: Holder, given: Anchoring, name = written.name): void {
    const { manual, document } = this.page;
    const holder: Holder = name ? { kind: 'signature', name: name.text, within: [] } : around;
    let home = given;
    if (name) {
      const own = anchorContext('signature', (written.name ?? name).spelling);
      const borrowed = manual.borrowedContexts(name.text);
      home = { ...home, contexts: [...new Set([...home.contexts, own, ...borrowed])] };
    }
    this.holders.set(written, holder);
    if (given.prefix === '') this.outermost.add(written);
    const qualifier = manual.qualifierOf({ ...holder, library: manual.library, unit: document });
    for (const specification of written.items) {
      if (specification.kind !== 'specification') {
        home = { ...home, group: specification.title ?? home.group };
        continue;
      }
      if (specification.hidden) continue;
      const { declarations } = specification;
      const hasEntry = this.hasEntry(specification);
      for (const declaration of declarations)
        this.addDeclaration(declaration, holder, qualifier, home, hasEntry);
    }
  }

  private addDeclaration(
    declaration: Declaration,
    holder: Holder,
    qualifier: string,
    home: Anchoring,
    hasEntry: boolean,
  ): void {
    const { anchors, members } = this.page;
    const name = nameOf(declaration);
    if (!name) return;
    const kind = KINDS[declaration.kind];
    const { specified, described } = this.addMember(
      declaration,
      kind,
      name,
      qualifier,
      home,
      hasEntry,
    );
    if (declaration.tag) specified.push(...anchors.claim([declaration.tag.spelling]));
    if (kind !== 'include' && kind !== 'sharing' && kind !== 'constructor' && kind !== 'fixity') {
      const anchor = described?.[0] ?? specified[0];
      if (anchor) members.push({ kind, name: home.prefix + name.text, anchor, group: home.group });
    }
    for (const constructor of declaration.kind === 'datatype' ? declaration.constructors : []) {
      this.addMember(constructor, 'constructor', constructor.name, qualifier, home, hasEntry);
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
    this.add(signature, { ...holder, within: [...holder.within, name.text] }, inner);
  }

  private addMember(
    member: Placed,
    kind: MemberKind,
    { spelling }: Name,
    qualifier: string,
    { contexts, short }: Anchoring,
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
    const placement = { qualifier, specified, described: hasEntry ? described : undefined };
    this.members.set(member, placement);
    return placement;
  }
}
