/** What can be said of a structure that has no signature, from its declarations' own words. */
import type { Dec, Extent, SigBody, Spec } from '../../syntax/sml/syntax';

const inferred = new WeakSet<SigBody>();

export function isInferred(body: SigBody): boolean {
  return inferred.has(body);
}

function specOf(dec: Dec): Spec {
  const { start, end } = dec;
  if (dec.hidden) return { kind: 'skipped', start, end };
  if (dec.kind === 'core') return dec.spec;
  if (dec.kind === 'structure') {
    const { name, ascription, body } = dec;
    const signature =
      ascription?.signature ??
      (body?.kind === 'struct' ? inferBody(body.declarations, body) : undefined);
    if (signature) return { kind: 'structure', name, signature, opaque: false, start, end };
    const head = body?.kind === 'application' ? body.functor : body;
    if (head) return { kind: 'verbatim', name, head, start, end };
  }
  return { kind: 'verbatim', name: dec.name, head: dec.name, start, end };
}

function keyOf(spec: Spec): string | undefined {
  if (!('name' in spec) || !spec.name) return undefined;
  const isType = ['type', 'datatype', 'replication'].includes(spec.kind);
  return `${isType ? 'type' : spec.kind === 'structure' ? 'structure' : 'value'} ${spec.name.text}`;
}

export function inferBody(declarations: readonly Dec[], { start, end }: Extent): SigBody {
  const all = declarations.map(specOf);
  const last = new Map(all.map((spec) => [keyOf(spec), spec]));
  const specs = all.map((spec): Spec => {
    const key = keyOf(spec);
    const isShadowed = key !== undefined && last.get(key) !== spec;
    return isShadowed ? { kind: 'skipped', start: spec.start, end: spec.end } : spec;
  });
  const body: SigBody = { kind: 'body', specs, wheres: [], start, end };
  inferred.add(body);
  return body;
}
