/** What the type constructors of a manual are called, and which of them a query means. */
import { BASIS_TYPES } from './basis-types.baked';
import { splitPath } from './names';
import { slips } from './spelling';
import type { Applied } from './terms';
import { COST } from './type-costs';

/** By convention, the names of the types that a functor's argument supplies. */
const PARAMETER = /(?:^|_)(?:key|item|elem|element|elt|value)$/;

/** Whether `qualifier` is the path `owner`, or its last parts. */
function isPathOf(qualifier: string, owner: string): boolean {
  return owner === qualifier || owner.endsWith(`.${qualifier}`);
}

/** The same for `StringBuf`, `Util.StringBuf` and `string_buf`. */
function bare(path: string): string {
  return splitPath(path)[1].toLowerCase().replaceAll('_', '');
}

function isNamedAfter(name: string, path: string): boolean {
  return bare(path) === bare(name);
}

export class TypeNames {
  private readonly known = new Set(BASIS_TYPES);
  /** The bare names of the paths that own a member. */
  private readonly owners = new Set<string>();

  noteOwner(path: string): void {
    this.owners.add(bare(path));
  }

  hasOwnerNamed(name: string): boolean {
    return this.owners.has(bare(name));
  }

  mention(name: string): void {
    this.known.add(name);
  }

  isKnown(name: string): boolean {
    return this.known.has(name);
  }

  /** The names that one which is not known may be the start or a misspelling of. */
  respellings(name: string): Set<string> {
    if (this.known.has(name)) return new Set();
    const typed = name.toLowerCase();
    return new Set(
      [...this.known].filter((other) => {
        const meant = other.toLowerCase();
        return (
          meant.startsWith(typed) || meant.endsWith(`_${typed}`) || slips(typed, meant) < Infinity
        );
      }),
    );
  }
}

/** The scope of one entry after another, for one query. */
export class EntryScope {
  private paths: readonly string[] = [];
  private readonly respellings = new Map<string, Set<string>>();
  /** Whether an answer has depended on the entry's owners, and so holds for no other entry. */
  isParticular = false;

  constructor(private readonly names: TypeNames) {}

  enter(owners: readonly string[]): void {
    this.paths = owners;
    this.isParticular = false;
  }

  /** Lets `name`, of the query, stand for the names that it may be a slip for. */
  allowRespelling(name: string): void {
    this.respellings.set(name, this.names.respellings(name));
  }

  private owners(): readonly string[] {
    this.isParticular = true;
    return this.paths;
  }

  private homesOf(offered: Applied): readonly string[] {
    return offered.qualifier ? [offered.qualifier] : this.owners();
  } /** The cost of taking `offered` for `asked`, their arguments aside. */
  compare(asked: Applied, offered: Applied): number {
    if (asked.name === offered.name) return this.compareQualifiers(asked, offered);
    // Looking at the entry's owners would keep its answer from serving all others of its type.
    const mayBeNamed =
      offered.name === 't' && (offered.qualifier !== '' || this.names.hasOwnerNamed(asked.name));
    if (mayBeNamed && this.homesOf(offered).some((home) => isNamedAfter(asked.name, home))) {
      return COST.namedByOwner;
    }
    if (!this.respellings.get(asked.name)?.has(offered.name)) return Infinity;
    return COST.respelled + this.compareQualifiers(asked, offered);
  }

  private compareQualifiers({ qualifier }: Applied, offered: Applied): number {
    if (qualifier === offered.qualifier) return 0;
    if (qualifier === '') return COST.unqualified;
    if (this.homesOf(offered).some((home) => isPathOf(qualifier, home))) return 0;
    if (offered.name === 't') return Infinity;
    // `Int.int` is `int`.
    const isUsual = offered.qualifier === '' && isNamedAfter(offered.name, qualifier);
    return isUsual ? COST.unqualified * 2 : COST.otherQualifier;
  } /** Whether it is a type that a functor's user chooses, such as `Key.ord_key`. */
  isParameter(offered: Applied): boolean {
    return offered.items.length === 0 && PARAMETER.test(offered.name);
  }
}
