/** The modules of a document, without its sections and its layout. */
import { anchorContext, descriptionAnchor, type MemberKind, moduleAnchor } from './anchors';
import { type Document, type Interface, interfacesOf } from '../model/document';
import {
  type Declaration,
  type Description,
  type Realisation,
  type SignatureBody,
  type SignatureExpression,
  everySpecificationOf,
} from '../model/module';
import { gather } from '../model/gather';
import { marksOf } from '../model/marks';
import type { Name } from '../model/name';
import type { Reference } from '../model/text';
import type { Definition, Ascription, Member, Named, Where } from '../model/definition';
import { ascribing, named } from '../model/definition';

function whereOf(realisation: Realisation): Where {
  const head = { name: realisation.name.text, place: realisation.name.span };
  if (realisation.kind === 'structure') {
    return { kind: 'structure', ...head, original: realisation.original.text };
  }
  const { parameters, type, inferred } = realisation;
  return { kind: 'type', ...head, parameters, type: type.type, inferred };
}

function qualified({ name, context }: Reference): string {
  return context?.kind === 'structure' ? `${context.path}.${name.text}` : name.text;
}

function namedAs({ text, spelling, span }: Name): Named {
  return named(text, spelling, span);
}

/** What stands, in a definition, for each declaration and each body of a document. */
type Counterparts = Map<Declaration | SignatureBody, Member | readonly Member[]>;

/** A member that no page shows, with those inside it. */
function hide<T extends Member | Named>(member: T): T {
  return {
    ...member,
    ...('documentation' in member && { hidden: true }),
    ...('constructors' in member && { constructors: member.constructors.map(hide) }),
    ...('members' in member && { members: member.members?.map(hide) }),
  };
}

class Gatherer {
  readonly modules: Definition[] = [];

  constructor(
    private readonly page: string,
    private readonly partial: ReadonlySet<SignatureBody>,
    /** Given this, it leaves in place each body that defines a signature. */
    private readonly counterparts?: Counterparts,
  ) {}

  add({ module, introduction, discussion }: Interface): void {
    const body = [...introduction, ...discussion];
    const description = body.length > 0 ? [{ prototypes: [], body }] : [];
    const head = { ...this.head(module.kind, module.name, description), status: module.status };
    const context = anchorContext(module.kind, module.name.spelling);
    if (module.kind === 'signature') {
      this.modules.push({ ...head, ...this.body(module.body, context) });
      const alias = module.body.name;
      if (alias && alias.text !== head.name) {
        const members = [{ kind: 'include', place: alias.span, ...ascribing(head) } as const];
        const { status } = module;
        this.modules.push({ ...this.head('signature', alias, []), status, members, where: [] });
      }
      for (const {
        name,
        status,
        opaque,
        realisations,
        equalities,
        description,
      } of module.instances) {
        const ascription = { ...ascribing(head), where: realisations.map(whereOf), equalities };
        const instance = this.head('structure', name, description);
        this.modules.push({ ...instance, status, opaque, ...ascription });
      }
      return;
    }
    const parameter =
      module.kind === 'functor'
        ? {
            name: module.parameter.name?.text,
            ...this.ascription(
              module.parameter.signature,
              anchorContext('argument', module.name.spelling),
            ),
          }
        : undefined;
    const ascription = this.ascription(module.signature, context, description);
    this.modules.push({ ...head, opaque: module.opaque, parameter, ...ascription });
  }

  private named(name: Name, description: Description, anchor: string, isShared = false): Named {
    const { text, spelling, span } = name;
    const marks = marksOf(description, text, isShared);
    const documentation = { description, marks, page: this.page, anchor };
    return {
      name: text,
      spelling: spelling === text ? undefined : spelling,
      place: span,
      documentation,
    };
  }

  private head(
    kind: Definition['kind'],
    name: Name,
    description: Description,
  ): Named & Pick<Definition, 'kind'> {
    return { kind, ...this.named(name, description, moduleAnchor(kind, name.spelling)) };
  }

  private ascription(
    expression: SignatureExpression,
    context: string,
    description: Description = [],
  ): Ascription {
    const where = expression.realisations.map(whereOf);
    if (expression.kind === 'named')
      return {
        ...ascribing(namedAs(expression.name), expression.reference?.document),
        where,
        equalities: expression.equalities,
        writtenOut: expression.writtenOut && this.body(expression.writtenOut, context).members,
      };
    const body = this.body(expression, context);
    if (!expression.name) return body;
    if (this.counterparts) return { ...body, defines: namedAs(expression.name) };
    this.modules.push({
      ...this.head('signature', expression.name, description),
      ...body,
      where: [],
    });
    return { ...ascribing(namedAs(expression.name)), where };
  }

  private body(body: SignatureBody, context: string): Ascription {
    const members = gather(everySpecificationOf(body), ({ declarations, description, hidden }) =>
      declarations.map((declaration) => {
        const whole = this.member(declaration, description, context, declarations.length > 1);
        const member = hidden ? hide(whole) : whole;
        this.counterparts?.set(declaration, member);
        return member;
      }),
    );
    this.counterparts?.set(body, members);
    return {
      members,
      where: body.realisations.map(whereOf),
      equalities: body.equalities,
      partial: this.partial.has(body),
    };
  }

  private member(
    declaration: Declaration,
    description: Description,
    context: string,
    isShared: boolean,
  ): Member {
    const named = (kind: MemberKind, name: Name, own = description): Named =>
      this.named(name, own, descriptionAnchor(context, kind, name.spelling), isShared);
    switch (declaration.kind) {
      case 'value': {
        const { name, spelling, place, documentation } = named('value', declaration.name);
        const type = declaration.type?.type;
        const raises = declaration.raises.map(qualified);
        return { kind: 'value', name, spelling, place, documentation, type, raises };
      }
      case 'exception': {
        const { name, type } = declaration;
        return { kind: 'exception', ...named('exception', name), type: type?.type };
      }
      case 'type': {
        const { keyword, name, parameters, type } = declaration;
        const kind = keyword === 'eqtype' ? 'eqtype' : 'type';
        const joined = keyword === 'withtype' || undefined;
        return { kind, ...named('type', name), parameters, type: type?.type, joined };
      }
      case 'datatype': {
        const { name, parameters, joined } = declaration;
        const constructors = declaration.constructors.map((each) => ({
          ...named('constructor', each.name, each.description),
          type: each.type?.type,
        }));
        return { kind: 'datatype', ...named('type', name), parameters, constructors, joined };
      }
      case 'fixity': {
        const { name, keyword, precedence } = declaration;
        return { kind: 'fixity', ...named('fixity', name), keyword, precedence };
      }
      case 'replication': {
        const { name, original } = declaration;
        return { kind: 'replication', ...named('type', name), original: original.text };
      }
      case 'structure': {
        const { name, signature } = declaration;
        const ascription = this.ascription(signature, `${context}.${name.spelling}`);
        return { kind: 'structure', ...named('structure', name), ...ascription };
      }
      case 'include': {
        const { signature } = declaration;
        return {
          kind: 'include',
          place: signature.name.span,
          ...this.ascription(signature, context),
        };
      }
      case 'sharing': {
        const { of, names } = declaration;
        const place = names[0]?.span ?? { file: this.page };
        return { kind: 'sharing', of, names: names.map(({ text }) => text), place };
      }
    }
  }
}

/** `partial` holds the bodies that stand for code with no signature. */
export function modulesOf(
  document: Document,
  partial: ReadonlySet<SignatureBody> = new Set(),
): Definition[] {
  const gatherer = new Gatherer(document.path, partial);
  for (const part of interfacesOf(document)) gatherer.add(part);
  return gatherer.modules;
}

/** An interface's module as its page shows it: whole, with no signature set apart. */
export function inPlace(
  part: Interface,
  page: string,
): { definition?: Definition; counterparts: Counterparts } {
  const counterparts: Counterparts = new Map();
  const gatherer = new Gatherer(page, new Set(), counterparts);
  gatherer.add(part);
  return { definition: gatherer.modules[0], counterparts };
}
