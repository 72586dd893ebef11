/** The names of the top level that a page speaks of. */
import type { Document } from './document';
import type { Name } from './name';

/** What a node of the model may have, by which it names something that is declared elsewhere. */
interface Naming {
  readonly kind?: string;
  readonly name?: Name | string;
  readonly original?: Name;
  readonly context?: { readonly path?: string };
}

/** These lead out of the document, to the text that it was read from. */
const OUTWARDS = new Set(['span', 'source', 'definedAt']);
/** A type's constructor has a string for its name, and one that is declared has no `kind`. */
const USES = new Set(['constructor', 'named', 'reference']);

/** The first part of each name in its types, signatures and references, in no one namespace. */
export function mentionsOf(document: Document): Set<string> {
  const names = new Set<string>();
  const nodes = new Set<object>(document.parts);
  for (const node of nodes) {
    const { kind = '', name, original, context } = node as Naming;
    for (const each of [USES.has(kind) ? name : undefined, original, context?.path]) {
      const [head] = (typeof each === 'string' ? each : each?.text)?.split('.') ?? [];
      if (head) names.add(head);
    }
    for (const [key, value] of Object.entries(node) as [string, unknown][])
      if (typeof value === 'object' && value !== null && !OUTWARDS.has(key)) nodes.add(value);
  }
  return names;
}
