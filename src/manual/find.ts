/** Finding a long name in a manual, which is laxer than a program and has other manuals around it. */
import { basisHomeOf } from '../statics/basis/basis';
import type { Env, Structure } from '../statics/env';
import { BASIS_LIBRARY, type Library } from './library';
import type { Manual } from './manual';
import { type Declared, insideOf, type NameKind } from './target';

export type Path = readonly string[];

/** The signatures around a name, innermost first. The top level is not among them. */
export interface Locals {
  /** What each has specified before the name. */
  readonly before: readonly Env[];
  /** All that each specifies, which is what prose sees. */
  readonly whole: readonly Env[];
  /** Those signatures themselves. */
  readonly bodies: readonly Structure[];
  /** In a functor: what its parameter brings into scope, and then the parameter's members. */
  readonly argument: readonly Env[];
}

export const NO_LOCALS: Locals = { before: [], whole: [], bodies: [], argument: [] };

const STRUCTURE: readonly NameKind[] = ['structure'];

export function firstOf<T, R>(items: readonly T[], ask: (item: T) => R | undefined): R | undefined {
  for (const item of items) {
    const answer = ask(item);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

function namespaceOf(kind: NameKind): 'value' | 'type' | 'structure' {
  return kind === 'type' || kind === 'structure' ? kind : 'value';
}

/** The member of that name, and of the first of `kinds` that has one. */
function memberOf(env: Env, name: string, kinds: readonly NameKind[]): Declared | undefined {
  for (const kind of kinds) {
    const found = env.get(namespaceOf(kind), name);
    if (found?.kind === kind) return found;
  }
  return undefined;
}

/** What `path` names inside a module. An empty path names the module. */
export function findInside(
  module: Declared | undefined,
  path: Path,
  kinds: readonly NameKind[],
): Declared | undefined {
  return path.reduce((outer, name, at) => {
    const env = outer && insideOf(outer)?.env;
    return env && memberOf(env, name, at < path.length - 1 ? STRUCTURE : kinds);
  }, module);
}

function headIn(
  levels: readonly Env[],
  path: Path,
  kinds: readonly NameKind[],
): Declared | undefined {
  return firstOf(levels, (env) =>
    memberOf(env, path[0] ?? '', path.length > 1 ? STRUCTURE : kinds),
  );
}

/** What `path` names in the first of `levels` that has its first part. */
export function findIn(
  levels: readonly Env[],
  path: Path,
  kinds: readonly NameKind[],
): Declared | undefined {
  return findInside(headIn(levels, path, kinds), path.slice(1), kinds);
}

/** What `path` names at the top level of one library. */
export function findAtTop(
  library: Library,
  path: Path,
  kinds: readonly NameKind[],
): Declared | undefined {
  // The longest start that is a structure counts: `OS.Process` may have a page of its own.
  const longest = Math.min(path.length - (kinds.includes('structure') ? 0 : 1), 8);
  const [name = ''] = path;
  const unqualified = (kind: NameKind): Declared | undefined => {
    const home =
      library !== BASIS_LIBRARY && library.isBasis && basisHomeOf(namespaceOf(kind), name);
    return (
      memberOf(library.topLevel, name, [kind]) ??
      (home ? findAtTop(library, [home, name], [kind]) : undefined)
    );
  };
  const short =
    path.length === 1
      ? firstOf(
          kinds.filter((kind) => kind !== 'structure'),
          unqualified,
        )
      : undefined;
  if (short) return short;
  for (let length = longest; length > 0; length--) {
    const structure = library.find('structure', path.slice(0, length).join('.'));
    if (structure) return findInside(structure, path.slice(length), kinds);
  }
  return undefined;
}

/**
 * What a name in a specification refers to, with no markup to say. Where we cannot be sure, there
 * is no answer: a wrong link is worse than none.
 */
export function infer(
  manual: Manual,
  { before, whole }: Locals,
  path: Path,
  kind: 'type' | 'structure',
): Declared | undefined {
  const kinds = [kind];
  const from = (levels: readonly Env[]): Declared | undefined => {
    const head = headIn(levels, path, kinds);
    if (head) return findInside(head, path.slice(1), kinds);
    return levels.some(({ gap }) => gap) ? undefined : inferAtTop(manual, path, kind);
  };
  // Manuals are not compiled, and some use a type before they specify it.
  return from(before) ?? from(whole);
}

/** Most types in a manual are the same few, such as `int` and `list`. */
const inferredAtTop = new WeakMap<Manual, Map<string, Declared | null | undefined>>();

function inferAtTop(manual: Manual, path: Path, kind: NameKind): Declared | undefined {
  let known = inferredAtTop.get(manual);
  if (!known) inferredAtTop.set(manual, (known = new Map<string, Declared | null | undefined>()));
  const key = `${kind} ${path.join('.')}`;
  // The first library to have the structure hides the others' of that name.
  const ask = (library: Library): Declared | null | undefined =>
    findAtTop(library, path, [kind]) ??
    (path.length > 1 && library.find('structure', path[0] ?? '') ? null : undefined);
  if (!known.has(key)) known.set(key, manual.search(ask));
  return known.get(key) ?? undefined;
}
