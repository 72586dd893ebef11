/** Whether one side makes equal all that a `sharing` of the other does, in whatever words. */
import { addTo } from '../base/lists';
import type { Correspondence } from '../statics/correspondence';
import { Env } from '../statics/env';
import type { Clause } from '../statics/outline';
import { pathOf } from '../statics/scope';
import type { TypeName } from '../statics/types';
import { structuresIn, typesIn } from '../statics/walk';
import type { Region } from './comparand';

interface Equated {
  readonly of: 'types' | 'structures';
  readonly names: readonly string[];
  /** The specification or the `where` that states it. */
  readonly node: object;
}

function hasUnknownTypes(env: Env | undefined): boolean {
  return !env || structuresIn(env).some(({ env }) => env.gap);
}

export function sharingsOf(clauses: readonly Clause[], { env }: Region): Equated[] {
  return clauses.flatMap((clause): Equated | [] => {
    if (clause.kind === 'sharing')
      return { of: clause.of, names: clause.names.map(({ text }) => text), node: clause };
    if (clause.kind !== 'where' || clause.where.kind !== 'structure') return [];
    // With its types unknown, `where A = B` can only be compared as a whole.
    const { name, original } = clause.where;
    return hasUnknownTypes(env.descend(pathOf(name.text)))
      ? { of: 'structures', names: [name.text, original.text], node: clause.where }
      : [];
  });
}

/** The innermost environment that has the head of a long name. */
function homeOf(part: Region, namespace: 'type' | 'structure', path: readonly string[]): Env {
  for (let level: Region | undefined = part; level; level = level.outer)
    if (level.env.has(path.length > 1 ? 'structure' : namespace, path[0] ?? '')) return level.env;
  return part.env.gap ? part.env : part.scope.env;
}

/** The types that it makes equal, in groups. Structures share the types that both have. */
function sharedTypes({ of, names }: Equated, part: Region): TypeName[][] | undefined {
  const paths = names.map(pathOf);
  if (of === 'types') {
    const found = paths.flatMap((path) => homeOf(part, 'type', path).typeName(path) ?? []);
    return found.length === paths.length ? [found] : undefined;
  }
  const groups = new Map<string, TypeName[]>();
  for (const path of paths) {
    const env = homeOf(part, 'structure', path).descend(path);
    if (hasUnknownTypes(env)) return undefined;
    for (const { path, binding } of typesIn(env ?? Env.EMPTY))
      addTo(groups, path.join('.'), binding.name);
  }
  return [...groups.values()];
}

/** Tells whether some sharings join all the names of another, by their words alone. */
export function statedBy(sharings: readonly Equated[]): (sharing: Equated) => boolean {
  const classes = new Map<string, Set<string>>();
  const classesOf = ({ of, names }: Equated): Set<string>[] => [
    ...new Set(names.map((name) => classes.get(`${of} ${name}`) ?? new Set([`${of} ${name}`]))),
  ];
  for (const sharing of sharings) {
    const [largest = new Set<string>(), ...rest] = classesOf(sharing).sort(
      (a, b) => b.size - a.size,
    );
    for (const name of [
      ...(largest.size === 1 ? largest : []),
      ...rest.flatMap((each) => [...each]),
    ])
      classes.set(name, largest.add(name));
  }
  return (sharing) => classesOf(sharing).length === 1;
}

export function followsFromTypes(sharing: Equated, part: Region, across: Correspondence): boolean {
  const isOneType = ([first, ...rest]: TypeName[]): boolean =>
    rest.every((name) => first && across.identifies(first, name));
  return sharedTypes(sharing, part)?.every(isOneType) ?? false;
}
