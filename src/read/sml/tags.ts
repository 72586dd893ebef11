/** The anchors such as `Util.curry`, by which links reach the members of imported code. */
import { plainName } from '../../model/name';
import { ascriptionOf, innermost } from '../../syntax/sml/syntax';
import type { Origin } from '../../statics/types';
import type { Shown } from './library';
import type { Adapt } from './write-out';

/** A value, or a substructure that is only a name or an application, which no signature specifies. */
function isUnspecified({ node }: Origin): boolean {
  if ('body' in node) return !ascriptionOf(node.body) && innermost(node.body).kind !== 'struct';
  return 'kind' in node && node.kind === 'values';
}

export function tagging({ name, binding }: Shown): Adapt {
  // A functor may have the name of a structure.
  const head = binding.kind === 'functor' ? `${name}-fn` : name;
  const taken = new Set<string>();
  return (item, origin, within) => {
    const tag = [head, ...within, origin.name.text].join('.');
    if (origin.site.module !== binding.origin.node || !isUnspecified(origin) || taken.has(tag))
      return;
    taken.add(tag);
    Object.assign(item.declaration, { tag: plainName(tag, item.span) });
  };
}
