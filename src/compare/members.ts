/** The differences between the members of two versions of one module. */
import type { Place } from '../diagnostics/diagnostic';
import type { ApiModule } from '../model/definition';
import type { Change, Version } from './change';
import { argumentRootOf, type Flat, rootOf } from './flatten';
import { isValue, type Item, prefixesOf } from './item';
import { judgeType, judgeValue, sharingHolds, type Sides, unrelated, type Verdict } from './judge';
import { showItem } from './specification';

/** A module that both sides have. */
export interface Pair {
  readonly modules: Readonly<Record<keyof Sides, ApiModule>>;
  readonly flats: Readonly<Record<keyof Sides, Flat>>;
}

/** A change, with the items that it is about. */
export interface Finding {
  readonly change: Change;
  readonly items: readonly Item[];
}

const OTHER = { old: 'new', new: 'old' } as const;

function versionOf(item: Item): Version {
  return { specification: showItem(item), place: item.place };
}

class Comparison {
  constructor(
    private readonly sides: Sides,
    private readonly pair: Pair,
  ) {}

  findings(): Finding[] {
    const { old, new: now } = this.pair.flats;
    const found: (Finding | undefined)[] = [];
    for (const [key, item] of old.items) {
      const counterpart = now.items.get(key);
      found.push(counterpart ? this.inBoth(item, counterpart) : this.inOne(item, 'old'));
    }
    for (const [key, item] of now.items)
      if (!old.items.has(key)) found.push(this.inOne(item, 'new'));
    return found.filter((finding) => finding !== undefined);
  }

  /** Clients use what a module has, but supply what a functor's argument has. */
  private about(
    item: Item,
    verdict: Omit<Verdict, 'reason'>,
  ): Pick<Change, 'module' | 'member' | 'breaking'> {
    const module = this.pair.modules.new;
    const inArgument = item.prefix.startsWith(argumentRootOf(module));
    const root = inArgument ? argumentRootOf(module) : rootOf(module);
    return {
      module: { kind: module.kind, name: module.name },
      member: {
        kind: item.kind,
        name: item.name,
        within: item.prefix.slice(root.length),
        datatype: item.kind === 'constructor' ? item.datatype : undefined,
        inArgument,
      },
      breaking: inArgument ? verdict.stronger : verdict.weaker,
    };
  }

  private inBoth(old: Item, now: Item): Finding | undefined {
    let verdict: Verdict | undefined;
    if (old.kind === 'type' && now.kind === 'type') verdict = judgeType(old, now, this.sides);
    else if (isValue(old) && isValue(now) && !this.followsType(old) && !this.followsType(now)) {
      verdict = judgeValue(old, now, this.sides);
    }
    if (!verdict) return undefined;
    const versions = { old: versionOf(old), new: versionOf(now) };
    const change = {
      change: 'changed',
      ...this.about(now, verdict),
      reason: verdict.reason,
      ...versions,
    } as const;
    return { change, items: [old, now] };
  }

  /** A datatype with other parameters has a report of its own, which covers its constructors. */
  private followsType(item: Item): boolean {
    if (item.kind !== 'constructor') return false;
    const [old, now] = [this.pair.flats.old, this.pair.flats.new].map(({ items }) => {
      const type = items.get(`type ${item.prefix}${item.datatype}`);
      return type?.kind === 'type' ? type.parameters?.length : undefined;
    });
    return old !== undefined && now !== undefined && old !== now;
  }

  private inOne(item: Item, side: keyof Sides): Finding | undefined {
    const [own, other] = [this.pair.flats[side], this.pair.flats[OTHER[side]]];
    const prefixes = prefixesOf(item.prefix);
    const isBare = (flat: Flat): boolean =>
      prefixes.some((prefix) => flat.incomplete.get(prefix) === 'no signature');
    // Code with no signature shows its types and exceptions, unless it takes them from elsewhere.
    const isShown = isBare(own) && item.kind !== 'value' && item.kind !== 'structure';
    if (isBare(other) && !isShown && item.kind !== 'constructor') return undefined;
    // A substructure that comes or goes has a report of its own, which covers its members.
    const structures = prefixes.map((prefix) => `structure ${prefix.slice(0, -1)}`);
    if (structures.some((key) => own.items.has(key) && !other.items.has(key))) return undefined;
    if (item.kind === 'sharing' && sharingHolds(item, own, this.sides[OTHER[side]]))
      return undefined;

    let verdict: Partial<Verdict> & Omit<Verdict, 'reason'> = {
      weaker: side === 'old',
      stronger: side === 'new',
    };
    if (item.kind === 'constructor') {
      const datatype = other.items.get(`type ${item.prefix}${item.datatype}`);
      if (datatype?.kind !== 'type' || !datatype.constructors) return undefined;
      verdict =
        side === 'new'
          ? unrelated(`matches on \`${item.datatype}\` do not cover it`)
          : { weaker: true, stronger: true };
    }
    const change: Change = {
      change: side === 'old' ? 'removed' : 'added',
      ...this.about(item, verdict),
      reason: verdict.reason,
      [side]: versionOf(item),
      lackedBy: this.homeOf(item, OTHER[side]).place,
      uncertain: item.kind !== 'include' && this.mayBeUnknown(prefixes, own, other),
    };
    return { change, items: [item] };
  }

  /** Whether the other side uses an unknown signature here, and this side does not. */
  private mayBeUnknown(prefixes: readonly string[], own: Flat, other: Flat): boolean {
    return prefixes.some((prefix) => other.incomplete.has(prefix) && !own.incomplete.has(prefix));
  }

  /** Where a missing item would go: its datatype, its substructure or its module. */
  private homeOf(item: Item, side: keyof Sides): { readonly place: Place } {
    const key =
      item.kind === 'constructor'
        ? `type ${item.prefix}${item.datatype}`
        : `structure ${item.prefix.slice(0, -1)}`;
    return this.pair.flats[side].items.get(key) ?? this.pair.modules[side];
  }
}

export function compareMembers(sides: Sides, pair: Pair): Finding[] {
  return new Comparison(sides, pair).findings();
}
