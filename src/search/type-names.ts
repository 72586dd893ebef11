/** What the type constructors of a manual are called, and which of them a query means. */
import type { Entry } from '../manual/entry';
import { parseType } from '../syntax/sml/parse-type';
import type { Type } from '../syntax/sml/type';
import { splitPath } from './names';
import { slips } from './spelling';
import { termOf } from './terms';
import type { Applied, Term } from './terms';
import { COST } from './type-costs';
import type { Scope } from './unify';

interface Abbreviation {
  readonly parameters: readonly string[];
  readonly meaning: Type;
}

/** These are spelt right even in a manual that never mentions them. */
const PERVASIVE =
  'array bool char exn int list option order real ref string substring unit vector word';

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
  private readonly known = new Set(PERVASIVE.split(' '));
  /** By name, then by owner. */
  private readonly abbreviations = new Map<string, Map<string, Abbreviation>>();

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

  /** Takes note of an entry for a type. */
  declare({ name, owners, type = '' }: Entry): void {
    this.mention(name);
    const equals = type.indexOf('=');
    if (equals < 0 || !/^(?:eq)?type\b/.test(type)) return;
    const parsed = parseType(type.slice(equals + 1));
    if (!('type' in parsed)) return;
    const parameters = type.slice(0, equals).match(/(?<![\w'])'[\w']+/g) ?? [];
    const byOwner = this.abbreviations.get(name) ?? new Map<string, Abbreviation>();
    for (const owner of owners) byOwner.set(owner, { parameters, meaning: parsed.type });
    this.abbreviations.set(name, byOwner);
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

  abbreviationsNamed(name: string): ReadonlyMap<string, Abbreviation> | undefined {
    return this.abbreviations.get(name);
  }
}

/** The scope of one entry after another, for one query. */
export class EntryScope implements Scope {
  private paths: readonly string[] = [];
  private readonly respellings = new Map<string, Set<string>>();
  /** Whether an answer has depended on the entry's owners, and so holds for no other entry. */
  isParticular = false;

  constructor(private readonly names: TypeNames) {}

  enter(entry: Entry): void {
    this.paths = entry.owners;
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
  }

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
  }

  expand(offered: Applied): Term | undefined {
    const byOwner = this.names.abbreviationsNamed(offered.name);
    if (!byOwner) return undefined;
    // A name is sought from the entry's own structure outward.
    for (let path = this.owners()[0] ?? ''; ; [path] = splitPath(path)) {
      const found = byOwner.get([path, offered.qualifier].filter(Boolean).join('.'));
      if (found?.parameters.length === offered.items.length) {
        const given = offered.items.map((item, at) => [found.parameters[at] ?? '', item] as const);
        return termOf(found.meaning, false, new Map(given));
      }
      if (path === '') return undefined;
    }
  }

  isParameter(offered: Applied): boolean {
    return offered.items.length === 0 && PARAMETER.test(offered.name);
  }
}
