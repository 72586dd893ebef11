/** Going through all of a structure, which may be exponentially larger than its text. */
import { Env, type SignatureBinding, type Structure, type TypeBinding } from './env';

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
  const found = [];
  for (const { path, env: inner } of structuresIn(env))
    for (const [name, binding] of inner.entries('type'))
      found.push({ path: [...path, name], binding });
  return found;
}

/** The specifications that stand in one `sig ... end`, without what it includes. */
export interface SignatureText {
  /** None where it has no name. */
  readonly signature?: SignatureBinding;
  /** What each binds. */
  readonly own: readonly Env[];
}

/** A structure's signature and those that it includes, nearest first, each once. */
export function textsOf(structure: Structure, most: number): SignatureText[] {
  const texts: SignatureText[] = [];
  const seen = new Set<Structure['parts']>();
  const pending = [{ signature: structure.view?.signature, parts: structure.parts }];
  for (let next; texts.length < most && (next = pending.pop());) {
    const { signature, parts } = next;
    if (!parts || seen.has(parts)) continue;
    seen.add(parts);
    texts.push({ signature, own: parts.filter((part) => part instanceof Env) });
    for (const part of parts.toReversed()) {
      if (!(part instanceof Env))
        pending.push({ signature: part.signature, parts: part.signature?.meaning.value.parts });
    }
  }
  return texts;
}
