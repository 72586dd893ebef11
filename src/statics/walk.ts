/** Going through all of a structure, which may be exponentially larger than its text. */
import type { Env, TypeBinding } from './env';

/** No real structure has this many substructures. */
export const MOST_STRUCTURES = 2000;

/** A structure and its substructures, the outer ones first, up to `MOST_STRUCTURES`. */
export function structuresIn(env: Env): { readonly path: readonly string[]; readonly env: Env }[] {
  const found = [{ path: [] as string[], env }];
  for (const { path, env } of found) {
    if (found.length > MOST_STRUCTURES) break;
    for (const [name, { meaning }] of env.entries('structure'))
      found.push({ path: [...path, name], env: meaning.value.env });
  }
  return found;
}

/** The types of a structure at any depth, the outer ones first. */
export function typesIn(
  env: Env,
): { readonly path: readonly string[]; readonly binding: TypeBinding }[] {
  return structuresIn(env).flatMap(({ path, env }) =>
    env.entries('type').map(([name, binding]) => ({ path: [...path, name], binding })),
  );
}
