/** What the definitions of a manual mean. They are put to `statics/` as the SML that they stand for. */
import type { Source } from '../diagnostics/source';
import type { Definition, Ascription, Member, Named, Where } from '../model/definition';
import { TOP_LEVEL } from '../model/module';
import { basis } from '../statics/basis/basis';
import { Env, type Key } from '../statics/env';
import { Lazy } from '../statics/lazy';
import { Elaboration, Scope } from '../statics/scope';
import { elaborateUnordered, type UnorderedModule } from '../statics/unordered';
import type * as Sml from '../syntax/sml/syntax';
import type { Type } from '../syntax/sml/type';

/** A manual's places are in its definitions, so the trees made here have none. */
const NOWHERE = { start: 0, end: 0 };
const SOURCE: Source = { name: '', text: '' };

function identifier(text: string): Sml.Identifier {
  return { text, start: 0, end: 0 };
}

function written(type: Type): Sml.WrittenType {
  return { type, start: 0, end: 0 };
}

function keysOf(member: Member): Key[] {
  if (!('name' in member)) return [];
  const { kind, name } = member;
  if (kind === 'value' || kind === 'exception') return [{ namespace: 'value', name }];
  if (kind === 'fixity' || kind === 'structure') return [{ namespace: kind, name }];
  const constructors = member.kind === 'datatype' ? member.constructors : [];
  return [
    { namespace: 'type', name },
    ...constructors.map(({ name }) => ({ namespace: 'value' as const, name })),
  ];
}

type Part = Definition | Member | Named | Where;

/** The nodes made here carry their parts: weak tables of this size cost the collector seconds. */
interface Standing {
  part?: Part;
  members?: readonly Member[];
}

function from<T extends object>(part: Part, node: T): T {
  (node as Standing).part = part;
  return node;
}

/** The part of a definition that a node stands for, such as that of an `Origin`. */
export function sourceOf(node: object): Part | undefined {
  return (node as Standing).part;
}

/** The name under which other manuals are in scope, for a signature that says which is its own. */
const DOCUMENTS = ' documents';

function documentName(name: string): string {
  return name.replaceAll('.', ' ');
}

function holding(name: string, env: Env): Env {
  const node = { name: identifier(name), ...NOWHERE };
  const origin = { site: { source: SOURCE }, within: [], name: node.name, node };
  return Env.EMPTY.with('structure', name, {
    kind: 'structure',
    origin,
    meaning: Lazy.of({ env }),
  });
}

/** What is in scope around a manual: its external documents, the first uppermost, and the Basis. */
export function around(documents: readonly (readonly [name: string, env: Env])[]): Env {
  const byName = documents.reduce(
    (all, [name, env]) => all.plus(holding(documentName(name), env)),
    Env.EMPTY,
  );
  return documents
    .reduceRight((all, [, env]) => all.plus(env), basis())
    .plus(holding(DOCUMENTS, byName));
}

/** Nothing is elaborated until it is looked up. */
export class Meaning {
  /** The modules, and what the top level has. */
  readonly env: Env;
  private readonly elaboration = new Elaboration({ hasty: true });
  /** The modules alone. */
  private readonly modules: Env;
  private readonly outer: Lazy<Scope>;
  private readonly home = { binder: { kind: 'program' }, path: [] } as const;

  /** `outer` has what other manuals define. */
  constructor(definitions: readonly Definition[], outer: Env | (() => Env) = basis) {
    this.outer = Lazy.later(
      () => new Scope(this.elaboration, { source: SOURCE }, outer instanceof Env ? outer : outer()),
    );
    const modules = definitions.map((module) => this.unordered(module));
    const own = (this.modules = elaborateUnordered(modules, this.home, () => this.scope));
    const top = definitions.find(({ name }) => name === TOP_LEVEL);
    const inside = (): Env => own.descend([TOP_LEVEL]) ?? Env.EMPTY;
    this.env = (top?.members ?? [])
      .flatMap(keysOf)
      .reduce((env, { namespace, name }) => env.withLazy(namespace, name, inside), own);
  }

  /** The scope of the top level. */
  get scope(): Scope {
    return this.outer.value.inner(this.env);
  }

  /**
   * Elaborates one more definition, which nothing else can name. `scopes` has the scope of each of
   * its members, and that at the end of each list of them.
   */
  visit(definition: Definition): { env: Env; scopes: Map<object | undefined, Scope> } {
    const elaboration = new Elaboration({ hasty: true });
    const outer = this.outer.value;
    // A body that includes the signature that it defines extends another manual's.
    const own = definition.defines?.name;
    const isExtension = definition.members?.some(
      (each) => each.kind === 'include' && each.signature === own,
    );
    const other = own !== undefined && isExtension && outer.get('signature', own);
    const top = definition.name === TOP_LEVEL ? this.modules : this.env;
    const scope = new Scope(
      elaboration,
      outer.site,
      other ? top.with('signature', own, other) : top,
      outer,
    );
    const env = elaborateUnordered(
      [{ ...this.unordered(definition), scope: undefined }],
      this.home,
      () => scope,
    );
    void env.get(definition.kind, definition.name)?.meaning.value;
    const scopes = new Map<object | undefined, Scope>();
    for (const [node, each] of elaboration.scopes)
      scopes.set((node as Standing).members ?? sourceOf(node), each);
    return { env, scopes };
  }

  private unordered(module: Definition): UnorderedModule {
    const { kind, name } = module;
    // The top level's members are not in scope in their own specifications.
    const scope =
      name === TOP_LEVEL ? (): Scope => this.outer.value.inner(this.modules) : undefined;
    return { kind, name, source: SOURCE, dec: () => this.module(module), scope };
  }

  private module(module: Definition): Sml.ModuleDec {
    const head = { name: identifier(module.name), ...NOWHERE };
    const signature = this.signature(module);
    if (module.kind === 'signature') return from(module, { kind: 'signature', ...head, signature });
    const opaque = module.opaque ?? false;
    const body = {
      kind: 'ascribed',
      signature,
      opaque,
      body: { kind: 'unknown', ...NOWHERE },
      ...NOWHERE,
    } as const;
    const { parameter } = module;
    if (!parameter) return from(module, { kind: 'structure', ...head, body });
    const name = parameter.name === undefined ? undefined : identifier(parameter.name);
    return from(module, {
      kind: 'functor',
      ...head,
      parameters: [{ name, signature: this.signature(parameter) }],
      body,
    });
  }

  private signature({ signature, document, members, where }: Ascription): Sml.SigExp {
    const wheres = where.map((each) => from(each, this.where(each)));
    if (!members) {
      const isElsewhere =
        document !== undefined && this.outer.value.env.has('structure', DOCUMENTS);
      const path = isElsewhere ? `${DOCUMENTS}.${documentName(document)}.` : '';
      return { kind: 'named', name: identifier(path + (signature ?? '')), wheres, ...NOWHERE };
    }
    const specs = members.map((member) => from(member, Object.assign(this.spec(member), NOWHERE)));
    const body: Sml.SigExp & Standing = { kind: 'body', specs, wheres, members, ...NOWHERE };
    return body;
  }

  private where(where: Where): Sml.Where {
    const name = identifier(where.name);
    return where.kind === 'type'
      ? { kind: 'type', name, parameters: where.parameters, type: written(where.type) }
      : { kind: 'structure', name, original: identifier(where.original) };
  }

  private spec(member: Member): Sml.SpecContent {
    if (member.kind === 'include') return { kind: 'include', signature: this.signature(member) };
    if (member.kind === 'sharing')
      return { kind: 'sharing', of: member.of, names: member.names.map(identifier) };
    const name = identifier(member.name);
    switch (member.kind) {
      case 'value':
      case 'exception':
        return { kind: member.kind, name, type: member.type && written(member.type) };
      case 'type':
      case 'eqtype':
        return {
          kind: 'type',
          keyword: member.joined ? 'withtype' : member.kind,
          name,
          parameters: member.parameters,
          type: member.type && written(member.type),
        };
      case 'datatype': {
        const constructors = member.constructors.map((each) =>
          from(each, {
            name: identifier(each.name),
            type: each.type && written(each.type),
            ...NOWHERE,
          }),
        );
        return {
          kind: 'datatype',
          name,
          parameters: member.parameters,
          constructors,
          joined: member.joined ?? false,
        };
      }
      case 'replication':
        return { kind: 'replication', name, original: identifier(member.original) };
      case 'structure':
        return { kind: 'structure', name, signature: this.signature(member), opaque: false };
      case 'fixity':
        return {
          kind: 'fixity',
          keyword: member.keyword,
          precedence: member.precedence,
          names: [name],
        };
    }
  }
}
