/**
 * A module as one table of all that it specifies, through its includes and substructures. Every
 * type has a full name, which starts with the root of its module: see `rootOf`.
 */
import { MAX_NESTING } from '../diagnostics/limits';
import type { Type } from '../syntax/sml/type';
import type { ApiModule, Ascription, Member, Where } from '../model/definition';
import { applied, type Item, itemKey, type TypeItem, type Use, type Written } from './item';
import { Scope } from './scope';

/** What one module needs of the others. */
export interface Surroundings {
  signature(name: string): ApiModule | undefined;
  /** The constructors of a datatype in another module, if it is known. */
  constructorsOf(type: string): readonly Item[] | undefined;
  /** Counts one more item against the limit. */
  spend(): void;
}

type Gap = 'unknown signature' | 'no signature';

export interface Flat {
  /** By `itemKey`, in the order of the source. */
  readonly items: ReadonlyMap<string, Item>;
  /** The prefixes under which there may be more members than are known. */
  readonly incomplete: ReadonlyMap<string, Gap>;
}

/** Signatures can multiply one another's members, or include themselves. */
export class TooLarge extends Error {}

/** A structure's types have the names by which other modules know them. */
export function rootOf({ kind, name }: Pick<ApiModule, 'kind' | 'name'>): string {
  return kind === 'structure' ? `${name}.` : `${kind}(${name}).`;
}

export function argumentRootOf({ name }: ApiModule): string {
  return `argument(${name}).`;
}

class Flattener implements Flat {
  readonly items = new Map<string, Item>();
  readonly incomplete = new Map<string, Gap>();
  private uses: readonly Use[] = [];
  /** Every item as it was added, so that those of one signature are a slice. */
  private readonly log: Item[] = [];
  private depth = 0;

  constructor(private readonly surroundings: Surroundings) {}

  /** Adds the members of a signature expression under `prefix`. Gives the scope inside it. */
  mount(ascription: Ascription, prefix: string, outer: Scope, place: Item['place']): Scope {
    if (++this.depth > MAX_NESTING) throw new TooLarge();
    this.surroundings.spend();
    const { signature, members = [], where } = ascription;
    const first = this.log.length;
    // A named signature sees nothing of the place where it is used.
    const scope = new Scope(prefix, signature === undefined ? outer : undefined);
    if (signature !== undefined) scope.adopt(this.mountNamed(signature, prefix, place));
    for (const member of members) this.specify(member, scope);
    if (ascription.partial) this.incomplete.set(prefix, 'no signature');
    for (const clause of where) this.realise(clause, prefix, outer, first);
    this.depth--;
    return scope;
  }

  private mountNamed(signature: string, prefix: string, place: Item['place']): Scope {
    const found = this.surroundings.signature(signature);
    const top = new Scope('');
    if (!found || this.uses.some((use) => use.signature === signature)) {
      this.incomplete.set(prefix, 'unknown signature');
      this.add({ kind: 'include', prefix, name: signature, place, uses: this.uses });
      return top;
    }
    const { uses } = this;
    this.uses = [...uses, { signature, prefix }];
    const scope = this.mount(found, prefix, top, found.place);
    this.uses = uses;
    return scope;
  }

  private add(item: Item): void {
    this.surroundings.spend();
    this.items.set(itemKey(item), item);
    this.log.push(item);
  }

  private specify(member: Member, scope: Scope): void {
    const { prefix } = scope;
    const { place } = member;
    const common = { prefix, place, uses: this.uses };
    const written = (type: Type): Written => ({ type, resolve: scope.resolver() });
    if (member.kind === 'include') return scope.adopt(this.mount(member, prefix, scope, place));
    if (member.kind === 'sharing') {
      const { of, names } = member;
      const name = names.toSorted().join(' = ');
      return this.add({ ...common, kind: 'sharing', name, of, names, resolve: scope.resolver() });
    }
    const { name } = member;
    switch (member.kind) {
      case 'value':
        return (
          member.type && this.add({ ...common, kind: 'value', name, written: written(member.type) })
        );
      case 'fixity':
        return;
      case 'exception':
        return this.add({
          ...common,
          kind: 'exception',
          name,
          argument: member.type && written(member.type),
        });
      case 'type':
      case 'eqtype': {
        const { kind, parameters, type } = member;
        const definition = type && { type, resolve: scope.resolver({ except: prefix + name }) };
        this.add({ ...common, kind: 'type', name, form: kind, parameters, definition });
        return scope.declare(name);
      }
      case 'datatype': {
        const { parameters } = member;
        const resolve = scope.resolver({ recursive: true });
        const result = { type: applied(name, parameters), resolve };
        const constructors = member.constructors.map(({ name, place, type }): Item => {
          const argument = type && { type, resolve };
          return {
            ...common,
            kind: 'constructor',
            name,
            place,
            argument,
            result,
            datatype: member.name,
          };
        });
        this.add({ ...common, kind: 'type', name, form: 'datatype', parameters, constructors });
        for (const constructor of constructors) this.add(constructor);
        return scope.declare(name);
      }
      case 'replication':
        return this.replicate(
          { ...common, kind: 'type', name, form: 'datatype' },
          member.original,
          scope,
        );
      case 'structure':
        this.add({ ...common, kind: 'structure', name, signature: member.signature });
        this.mount(member, `${prefix}${name}.`, scope, place);
        return scope.declare(`${name}.`);
    }
  }

  private replicate(item: TypeItem, original: string, scope: Scope): void {
    const { prefix, name, place, uses } = item;
    const resolve = scope.resolver({ except: prefix + name });
    const local = this.items.get(`type ${resolve(original)}`) as TypeItem | undefined;
    const known = local ? local.constructors : this.surroundings.constructorsOf(resolve(original));
    const constructors = known?.map((each) => ({ ...each, prefix, place, uses, datatype: name }));
    this.add({ ...item, constructors, definition: { type: applied(original, []), resolve } });
    for (const constructor of constructors ?? []) this.add(constructor);
    scope.declare(name);
  }

  private realise(where: Where, prefix: string, outer: Scope, first: number): void {
    const { name, place } = where;
    const { uses } = this;
    const define = (item: TypeItem, parameters: TypeItem['parameters'], type: Type): void => {
      const definition = { type, resolve: outer.resolver({ except: item.prefix + item.name }) };
      this.add({ ...item, place, parameters, definition, realised: true });
    };
    const cut = name.lastIndexOf('.') + 1;
    const at = { prefix: prefix + name.slice(0, cut), name: name.slice(cut), place, uses };
    if (where.kind === 'type') {
      const known = this.items.get(`type ${prefix}${name}`) as TypeItem | undefined;
      return define(known ?? { ...at, kind: 'type', form: 'type' }, where.parameters, where.type);
    }
    const inner = `${prefix}${name}.`;
    const inside = this.log.slice(first).filter((item) => {
      this.surroundings.spend();
      return item.prefix.startsWith(inner);
    });
    for (const item of inside) {
      if (item.kind !== 'type' || item.definition) continue;
      const original = `${where.original}.${item.prefix.slice(inner.length)}${item.name}`;
      define(item, item.parameters, applied(original, item.parameters ?? []));
    }
    if (inside.length > 0 && !inside.some((item) => item.kind === 'include')) return;
    // With its types unknown, the clause can only be compared as a whole.
    const names = [inner.slice(0, -1), where.original];
    const resolve = outer.resolver();
    this.add({
      ...at,
      prefix,
      kind: 'sharing',
      name: `${name} = ${where.original}`,
      of: 'structures',
      names,
      resolve,
    });
  }
}

/** Throws `TooLarge`. */
export function flatten(module: ApiModule, surroundings: Surroundings): Flat {
  const flattener = new Flattener(surroundings);
  const { parameter, place } = module;
  let scope = new Scope('');
  if (parameter) {
    const root = argumentRootOf(module);
    const inside = flattener.mount(parameter, root, scope, place);
    if (parameter.name === undefined) scope = inside;
    else scope.declare(`${parameter.name}.`, root);
  }
  flattener.mount(module, rootOf(module), scope, place);
  return flattener;
}
