/** What the definitions of a manual mean. They are put to `statics/` as the SML that they stand for. */
import type { Source } from '../diagnostics/source';
import type { ApiModule, Ascription, Member, Named, Where } from '../model/definition';
import { TOP_LEVEL } from '../model/module';
import { basis } from '../statics/basis/basis';
import { Env, type Key } from '../statics/env';
import { Elaboration, Scope } from '../statics/scope';
import { elaborateUnordered } from '../statics/unordered';
import type * as Sml from '../syntax/sml/syntax';
import type { Type } from '../syntax/sml/type';

/** A manual's places are in its definitions, so the trees made here have none. */
const NOWHERE = { start: 0, end: 0 };
const SOURCE: Source = { name: '', text: '' };

function identifier(text: string): Sml.Identifier {
  return { text, ...NOWHERE };
}

function written(type: Type): Sml.WrittenType {
  return { type, ...NOWHERE };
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

/** Nothing is elaborated until it is looked up. */
export class Meaning {
  /** The modules, and what the top level has. */
  readonly env: Env;
  readonly elaboration = new Elaboration();
  /** The scope of the top level. */
  readonly scope: Scope;
  private readonly sources = new Map<object, ApiModule | Member | Named | Where>();

  /** `outer` has what other manuals define. */
  constructor(definitions: readonly ApiModule[], outer = basis()) {
    const modules = definitions.map((module) => ({
      kind: module.kind,
      name: module.name,
      source: SOURCE,
      dec: () => this.module(module),
    }));
    const own = elaborateUnordered(
      modules,
      { binder: { kind: 'program' }, path: [] },
      () => this.scope,
    );
    const top = definitions.find(({ name }) => name === TOP_LEVEL);
    const inside = (): Env => own.descend([TOP_LEVEL]) ?? Env.EMPTY;
    this.env = (top?.members ?? [])
      .flatMap(keysOf)
      .reduce((env, { namespace, name }) => env.withLazy(namespace, name, inside), own);
    this.scope = new Scope(this.elaboration, { source: SOURCE }, outer).inner(this.env);
  }

  /** The part of a definition that a node stands for, such as that of an `Origin`. */
  sourceOf(node: object): ApiModule | Member | Named | Where | undefined {
    return this.sources.get(node);
  }

  private from<T extends object>(source: ApiModule | Member | Named | Where, node: T): T {
    this.sources.set(node, source);
    return node;
  }

  private module(module: ApiModule): Sml.ModuleDec {
    const head = { name: identifier(module.name), ...NOWHERE };
    const signature = this.signature(module);
    if (module.kind === 'signature')
      return this.from(module, { kind: 'signature', ...head, signature });
    const opaque = module.opaque ?? false;
    const body = {
      kind: 'ascribed',
      signature,
      opaque,
      body: { kind: 'unknown', ...NOWHERE },
      ...NOWHERE,
    } as const;
    const { parameter } = module;
    if (!parameter) return this.from(module, { kind: 'structure', ...head, body });
    const name = parameter.name === undefined ? undefined : identifier(parameter.name);
    return this.from(module, {
      kind: 'functor',
      ...head,
      parameters: [{ name, signature: this.signature(parameter) }],
      body,
    });
  }

  private signature({ signature, members = [], where }: Ascription): Sml.SigExp {
    const wheres = where.map((each) => this.from(each, this.where(each)));
    if (signature !== undefined)
      return { kind: 'named', name: identifier(signature), wheres, ...NOWHERE };
    const specs = members.map((member) => this.from(member, { ...this.spec(member), ...NOWHERE }));
    return { kind: 'body', specs, wheres, ...NOWHERE };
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
          keyword: member.kind,
          name,
          parameters: member.parameters,
          type: member.type && written(member.type),
        };
      case 'datatype': {
        const constructors = member.constructors.map((each) =>
          this.from(each, {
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
