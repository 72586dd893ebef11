/** Finding a name, perhaps qualified, by SML's scoping. */
import { basisLibrary, TOP_LEVEL_PAGE, topLevelHome } from './basis';
import type { Body, Library } from './library';
import type { Manual } from './manual';
import { findMember, moduleTarget, type NameKind, type Target } from './members';

/** The signatures around a name, innermost first. The top level is `undefined`. */
export interface Scope {
  /** None where it is a signature that we know nothing of. */
  readonly body?: Body;
  /** How many of the body's members come before the name. Prose sees them all. */
  readonly limit?: number;
  /** A functor's named argument. */
  readonly parameter?: Target;
  /** It is the scope of a functor's argument. */
  readonly isArgument?: boolean;
  readonly outer?: Scope;
}

/** The scope with every member in sight, wherever it is specified. */
export function unlimited(scope: Scope | undefined): Scope | undefined {
  return scope && { ...scope, limit: undefined, outer: unlimited(scope.outer) };
}

export type Path = readonly string[];

const STRUCTURE: readonly NameKind[] = ['structure'];

/** What `path` names inside a module. An empty path names the module. */
export function findInside(
  manual: Manual,
  module: Target | undefined,
  path: Path,
  kinds: readonly NameKind[],
): Target | undefined {
  return path.length === 0 ? module : findInBody(manual, module?.body?.(), path, kinds);
}

export function findInBody(
  manual: Manual,
  outermost: Body | undefined,
  path: Path,
  kinds: readonly NameKind[],
): Target | undefined {
  let target: Target | undefined;
  for (const [at, name] of path.entries()) {
    const body = target ? target.body?.() : outermost;
    const found = body && findMember(manual, body, at < path.length - 1 ? STRUCTURE : kinds, name);
    if (found === undefined || found === 'unsure') return undefined;
    target = found;
  }
  return target;
}

/** The structure or member in scope that `path` starts with. */
export function findHead(
  manual: Manual,
  innermost: Scope | undefined,
  path: Path,
  kinds: readonly NameKind[],
): Target | 'unsure' | undefined {
  const [name = ''] = path;
  const wanted = path.length > 1 ? STRUCTURE : kinds;
  let unsure = false;
  for (let scope = innermost; scope; scope = scope.outer) {
    if (scope.parameter?.name === name && wanted.includes('structure')) return scope.parameter;
    const found = scope.body && findMember(manual, scope.body, wanted, name, scope.limit);
    if (found === 'unsure') unsure = true;
    else if (found) return found;
  }
  return unsure ? 'unsure' : undefined;
}

/** The longest start of `path` that is a structure: `OS.Process` may have a page of its own. */
function findStructure(
  manual: Manual,
  library: Library,
  path: Path,
  longest: number,
): { target: Target; rest: Path } | undefined {
  for (let length = Math.min(longest, 8); length > 0; length--) {
    const defined = library.find('structure', path.slice(0, length).join('.'));
    if (defined) return { target: moduleTarget(manual, defined), rest: path.slice(length) };
  }
  return undefined;
}

/** What `path` names at the top level of one library. */
export function findAtTop(
  manual: Manual,
  library: Library,
  path: Path,
  kinds: readonly NameKind[],
): Target | undefined {
  const [name = ''] = path;
  // The Basis Library alone has types and values that need no qualifier.
  if (path.length === 1 && library.find('structure', 'General')) {
    for (const kind of kinds) {
      const home = topLevelHome(kind, name);
      const found = home && findAtTop(manual, library, [home, name], [kind]);
      if (found) return found;
      if (home === '' && library === basisLibrary()) {
        return { kind, name, link: library.link(TOP_LEVEL_PAGE) };
      }
    }
  }
  const whole = kinds.includes('structure') && findStructure(manual, library, path, path.length);
  const start = whole || findStructure(manual, library, path, path.length - 1);
  return start && findInside(manual, start.target, start.rest, kinds);
}

/**
 * What a name in a specification refers to, with no markup to say. Where we cannot be sure, there
 * is no answer: a wrong link is worse than none.
 */
export function infer(
  manual: Manual,
  scope: Scope | undefined,
  path: Path,
  kind: 'type' | 'structure',
): Target | undefined {
  const kinds = [kind];
  const head = findHead(manual, scope, path, kinds);
  if (head === 'unsure') return undefined;
  if (head) return findInside(manual, head, path.slice(1), kinds);
  let known = inferredAtTop.get(manual);
  if (!known) inferredAtTop.set(manual, (known = new Map<string, Target | undefined>()));
  const key = `${kind} ${path.join('.')}`;
  if (!known.has(key)) known.set(key, inferAtTop(manual, path, kinds));
  return known.get(key);
}

/** Most types in a manual are the same few, such as `int` and `list`. */
const inferredAtTop = new WeakMap<Manual, Map<string, Target | undefined>>();

function inferAtTop(manual: Manual, path: Path, kinds: readonly NameKind[]): Target | undefined {
  // The first library to have the structure hides the others' of that name.
  const [name = ''] = path;
  const found = manual.search((library) => {
    const hides = path.length > 1 && library.find('structure', name) !== undefined;
    return findAtTop(manual, library, path, kinds) ?? (hides ? null : undefined);
  });
  return found ?? undefined;
}
