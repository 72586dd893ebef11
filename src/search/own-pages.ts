/** A signature's member is one entry for all its structures. A hit leads to the page of the one that it names. */
import { anchorContext, smlMemberAnchor } from '../manual/anchors';
import type { SearchEntry } from '../manual/entry';
import type { Hit } from './matches';

export function ownPages(entries: readonly SearchEntry[]): (hit: Hit) => Hit {
  // An owner does not say which of two modules with one name it is.
  const modules = new Map<string, SearchEntry | undefined>();
  for (const entry of entries) {
    const { kind, name, owners } = entry;
    if (owners.length === 0 && (kind === 'structure' || kind === 'functor' || kind === 'signature'))
      modules.set(name, modules.has(name) ? undefined : entry);
  }
  return (hit) => {
    const { entry } = hit;
    const { kind, name, anchor } = entry;
    if (kind === 'section' || kind === 'signature' || kind === 'functor') return hit;
    const module = modules.get(hit.owner ?? '');
    if (!module?.isWhole || (module.page === entry.page && module.anchor !== anchor)) return hit;
    const context = anchorContext(module.kind === 'functor' ? 'functor' : 'structure', module.name);
    // The name may be spelt otherwise in an anchor.
    const own = anchor.includes('.')
      ? context + anchor.slice(anchor.indexOf('.'))
      : smlMemberAnchor(context, kind, name);
    return { entry: { ...entry, page: module.page, anchor: own }, owner: module.name };
  };
}
