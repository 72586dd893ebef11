/** One side of a comparison: its modules, flattened when first needed, and its types by name. */
import { type ApiModule, type Ascription, modulesByKey } from '../model/definition';
import { type Flat, flatten, type Surroundings, TooLarge } from './flatten';
import type { Item, SharingItem, TypeItem } from './item';

/** How far signatures may multiply the members that are written, so that work stays linear. */
const MAX_GROWTH = 100;
const ALLOWANCE = 50_000;
/** How many modules may wait for one another's datatypes. */
const MAX_WAITING = 8;

function size({ members = [], where }: Ascription): number {
  return members.reduce(
    (sum, member) =>
      sum +
      ('where' in member
        ? size(member)
        : 'constructors' in member
          ? member.constructors.length + 1
          : 1),
    where.length + 1,
  );
}

/** The names that `sharing` makes equal. */
class Classes {
  private readonly parents = new Map<string, string>();

  find(name: string): string {
    let root = name;
    for (let up = this.parents.get(root); up !== undefined; up = this.parents.get(root)) root = up;
    if (root !== name) this.parents.set(name, root);
    return root;
  }

  /** The class keeps the name that `one` has. */
  join(one: string, other: string): void {
    const [root, child] = [this.find(one), this.find(other)];
    if (root !== child) this.parents.set(child, root);
  }
}

export class Side {
  readonly modules: ReadonlyMap<string, ApiModule>;
  private readonly flats = new Map<ApiModule, Flat | undefined>();
  private readonly types = new Map<string, TypeItem>();
  private readonly shared = new Classes();
  private waiting = 0;
  private left = ALLOWANCE;

  /** A signature that only the other side defines is taken to be the same here. */
  constructor(
    modules: readonly ApiModule[],
    private readonly borrowed: ReadonlyMap<string, ApiModule>,
  ) {
    this.modules = modulesByKey(modules);
    for (const module of [...modules, ...borrowed.values()]) {
      this.left += MAX_GROWTH * (size(module) + (module.parameter ? size(module.parameter) : 0));
    }
  }

  /** Gives nothing for a module that is too large. */
  flat(module: ApiModule): Flat | undefined {
    if (this.flats.has(module)) return this.flats.get(module);
    this.flats.set(module, undefined);
    this.waiting++;
    try {
      const flat = flatten(module, this.surroundings());
      this.enter(flat);
      this.flats.set(module, flat);
      return flat;
    } catch (thrown) {
      if (thrown instanceof TooLarge) return undefined;
      throw thrown;
    } finally {
      this.waiting--;
    }
  }

  type(fullName: string): TypeItem | undefined {
    const owner = this.modules.get(`structure ${fullName.replace(/\..*/, '')}`);
    if (owner && this.waiting < MAX_WAITING) this.flat(owner);
    return this.types.get(fullName);
  }

  /** One name for all the types, or all the structures with a dot after them, that are shared. */
  representative(fullName: string): string {
    return this.shared.find(fullName);
  }

  private surroundings(): Surroundings {
    return {
      signature: (name) =>
        this.modules.get(`signature ${name}`) ?? this.borrowed.get(`signature ${name}`),
      constructorsOf: (type) => this.type(type)?.constructors,
      spend: () => {
        if (--this.left < 0) throw new TooLarge();
      },
    };
  }

  private enter(flat: Flat): void {
    const items = [...flat.items.values()];
    for (const item of items) {
      if (item.kind === 'type') this.types.set(item.prefix + item.name, item);
    }
    for (const item of items) {
      if (item.kind !== 'sharing') continue;
      const [first = '', ...others] = sharedNames(item);
      if (item.of === 'structures') for (const other of others) this.shared.join(first, other);
      for (const [one, other] of sharedTypes(item, flat)) {
        // A class is named after a type whose meaning is known, if it has one.
        const known = this.types.get(this.shared.find(other));
        if (known?.definition ?? known?.constructors) this.shared.join(other, one);
        else this.shared.join(one, other);
      }
    }
  }
}

export function sharedNames({ of, names, resolve }: SharingItem): string[] {
  return names.map((name) => resolve(of === 'types' ? name : `${name}.`));
}

const contents = new WeakMap<Flat, Map<string, Item[]>>();

/** The items below a structure, at any depth. */
export function itemsUnder(flat: Flat, prefix: string): Item[] {
  let byPrefix = contents.get(flat);
  if (!byPrefix) {
    contents.set(flat, (byPrefix = new Map<string, Item[]>()));
    for (const item of flat.items.values()) {
      if (!byPrefix.get(item.prefix)?.push(item)) byPrefix.set(item.prefix, [item]);
    }
  }
  return (byPrefix.get(prefix) ?? []).flatMap((item) =>
    item.kind === 'structure' ? itemsUnder(flat, `${prefix}${item.name}.`) : item,
  );
}

/** The pairs of types that a sharing makes equal. Structures share the types that both have. */
export function sharedTypes(sharing: SharingItem, flat: Flat): [string, string][] {
  const names = sharedNames(sharing);
  if (sharing.of === 'types') return names.slice(1).map((name) => [names[0] ?? name, name]);
  const firsts = new Map<string, string>();
  return names.flatMap((prefix) =>
    itemsUnder(flat, prefix).flatMap((item): [string, string][] => {
      if (item.kind !== 'type') return [];
      const fullName = item.prefix + item.name;
      const first = firsts.get(fullName.slice(prefix.length));
      if (first === undefined) firsts.set(fullName.slice(prefix.length), fullName);
      return first === undefined ? [] : [[first, fullName]];
    }),
  );
}
