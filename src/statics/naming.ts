/** What to call a type at some place in a manual, which has only what a library exports. */
import type { Source } from '../diagnostics/source';
import type { WrittenType } from '../syntax/sml/syntax';
import { constructorsIn, type Type as Written } from '../syntax/sml/type';
import { elaborateType } from './type-declarations';
import { aliasChain, rootOf } from './abbreviations';
import { BASIS } from './primitives';
import { type Env, keyFor } from './env';
import { pathOf, type Scope } from './scope';
import type { TypeName } from './types';
import { typesIn } from './walk';
import { type Speller, suffixesOf, writeTypes } from './write-type';

type Path = readonly string[];

/** A structure whose types can be named, and the path to it. */
export interface Root {
  readonly path: Path;
  readonly env: Env;
}

/** The type that a path names in a scope. It may be one that is unknown. */
function lookUp(scope: Scope, path: Path): TypeName | undefined {
  const head = path[0] ?? '';
  return path.length < 2
    ? scope.get('type', head)?.name
    : scope.get('structure', head)?.meaning.value.env.typeName(path, 1);
}

function namespaceOfHead(path: Path): 'structure' | 'type' {
  return path.length > 1 ? 'structure' : 'type';
}

/** The same, for a reader who takes in each signature whole, whatever the order of its members. */
function lookUpInWhole(scope: Scope, path: Path): TypeName | undefined {
  const key = keyFor(namespaceOfHead(path), path[0] ?? '');
  for (let level: Scope | undefined = scope; level; level = level.parent) {
    const env = level.whole?.env ?? level.env;
    if (env.slot(key)) return env.typeName(path);
  }
  return undefined;
}

/**
 * Gives each type name one home: the member that a manual shows it as, of which any other is an
 * alias. A type that the library hides has its home at the first member that reveals it.
 */
export class Homes {
  private homes?: Map<TypeName, Path>;

  /** `outer` has the homes of the library as a whole, for those inside a functor or a signature. */
  constructor(
    readonly top: Scope,
    private readonly roots: () => readonly Root[],
    private readonly outer?: Homes,
  ) {}

  within(roots: readonly Root[]): Homes {
    return new Homes(this.top, () => roots, this);
  }

  of(name: TypeName): Path | undefined {
    if (name.binder?.kind === 'signature' || name.binder?.kind === 'functor')
      return this.outer && (this.outer.of(name) ?? this.table().get(name));
    if (lookUp(this.top, name.path) === name) return name.path;
    // A library with an `Int` of its own leaves `int` as it was.
    const short = name.path.slice(-1);
    if (name.binder === BASIS && lookUp(this.top, short) === name) return short;
    return this.outer?.of(name) ?? this.table().get(name);
  }

  private table(): Map<TypeName, Path> {
    if (this.homes) return this.homes;
    const homes = (this.homes = new Map<TypeName, Path>());
    const members = this.roots().flatMap((root) =>
      typesIn(root.env).map(({ path, binding: { name } }) => ({
        path: [...root.path, ...path],
        name,
      })),
    );
    // Where it was made comes first, as for a structure that another has opened.
    for (const { path, name } of members)
      if (path.join() === name.path.join()) homes.set(name, path);
    for (const { path, name } of members) if (!this.of(name)) homes.set(name, path);
    for (const { name } of members) {
      const path = homes.get(name);
      for (const hidden of path ? aliasChain(name).slice(1) : []) {
        if (!path || this.of(hidden) || hidden.unknown) break;
        homes.set(hidden, path);
      }
    }
    return homes;
  }
}

/** Whether an alias is only a link in the plumbing, such as `TextIO.vector`, and no author's word. */
function isPlumbing({ binder, definedBy }: TypeName): boolean {
  return binder === BASIS || (definedBy !== undefined && definedBy !== 'ascription');
}

export interface Spelling {
  readonly homes: Homes;
  readonly scope: Scope;
  /** The text whose own spellings are kept, where they are right. */
  readonly source?: Source;
  /** The home of the type that is being defined, which must not be defined in a circle. */
  readonly defining?: { readonly name: TypeName; readonly path: Path };
  /** Give no name to a type that the library hides. */
  readonly onlyShown?: boolean;
}

/** The author's spelling, or else the shortest path, that is right in a scope. */
export function speller({ homes, scope, source, defining, onlyShown }: Spelling): Speller {
  const isRight = (name: TypeName, path: Path): boolean => {
    const found = lookUp(scope, path);
    if (!found || rootOf(found) !== rootOf(name)) return false;
    const inWhole = lookUpInWhole(scope, path);
    if (!defining) return inWhole !== undefined && rootOf(inWhole) === rootOf(name);
    const home = homes.of(name);
    const isDownwards =
      aliasChain(name).includes(found) || (home && homes.of(found)?.join() === home.join());
    if (found !== defining.name) return !!isDownwards;
    // Several members may be one name. Each must lead to an earlier one, or to its home.
    const level = scope.levels().find(({ env }) => env.has(namespaceOfHead(path), path[0] ?? ''));
    return level !== undefined && (level !== homes.top || path.join() === home?.join());
  };
  const shortest = (name: TypeName): Path | undefined => {
    const home = homes.of(name);
    if (defining && home?.join() === defining.path.join()) return undefined;
    return [...suffixesOf(name.path), ...suffixesOf(home ?? [])]
      .sort((a, b) => a.length - b.length)
      .find((path) => isRight(name, path));
  };
  /** A name from outside the manual stands as it is, unless it would be taken for another. */
  const isFree = ([head = '', ...rest]: Path): boolean =>
    !scope.get(rest.length > 0 ? 'structure' : 'type', head);

  const spell = (name: TypeName, written: string | undefined): string | undefined => {
    const own = written === undefined ? undefined : pathOf(written);
    if (own && (isRight(name, own) || (name.unknown && isFree(own)))) return written;
    let best = shortest(name);
    for (let link = name; best && best.length > 1 && isPlumbing(link);) {
      const next: TypeName | undefined = aliasChain(link)[1];
      if (!next || aliasChain(next).includes(link)) break;
      const other = shortest((link = next));
      if (other && other.length < best.length) best = other;
    }
    if (best || name.definition?.value) return best?.join('.');
    if (defining && homes.of(name)?.join() === defining.path.join()) return undefined;
    if (onlyShown && !name.unknown) return undefined;
    return suffixesOf(name.path).findLast(isFree)?.join('.');
  };

  const known = new Map<TypeName, { own: string | undefined; spelling: string | undefined }>();
  return ({ name, written }) => {
    const own = written && (written.source === source || name.unknown) ? written.text : undefined;
    let last = known.get(name);
    if (!last || last.own !== own) known.set(name, (last = { own, spelling: spell(name, own) }));
    return last.spelling;
  };
}

/** Gives written types, with other names for those that mean something else at their place in the manual. */
export function respeller(
  program: Scope,
  place: Pick<Spelling, 'scope' | 'homes'>,
): (written: WrittenType) => Written {
  const isRight = (text: string, name: TypeName): boolean => {
    const found = lookUp(place.scope, pathOf(text));
    return found ? rootOf(found) === rootOf(name) : !!name.unknown;
  };
  const verdicts = new Map<string, boolean>();
  const holds = (text: string, start: number): boolean => {
    let verdict = verdicts.get(text);
    if (verdict === undefined) {
      const { name } = program.type({ text, start, end: start + text.length });
      verdicts.set(text, (verdict = isRight(text, name)));
    }
    return verdict;
  };
  return (written) => {
    const named = constructorsIn(written.type);
    if (named.every(({ name, offset }) => holds(name, offset ?? written.start)))
      return written.type;
    const otherwise = speller(place);
    const types = writeTypes([elaborateType(written, program)], (type) => {
      const own = type.written?.text;
      return own !== undefined && isRight(own, type.name) ? own : otherwise(type);
    });
    return (Array.isArray(types) && types[0]) || written.type;
  };
}
