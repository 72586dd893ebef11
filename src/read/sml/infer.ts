/** What can be said of a structure that has no signature, from its declarations' own words. */
import { parseValues } from '../../syntax/sml/parse-values';
import {
  ascriptionOf,
  type Dec,
  type Extent,
  innermost,
  leavesOf,
  type Program,
  type SigBody,
  type Spec,
} from '../../syntax/sml/syntax';
import { shownIn } from './file';

const inferred = new WeakSet<SigBody>();

export function isInferred(body: SigBody): boolean {
  return inferred.has(body);
}

function specOf(program: Program, dec: Dec): Spec {
  const { start, end } = dec;
  if (dec.kind === 'values') {
    const [read] = parseValues(program, dec);
    const head =
      read?.kind === 'val'
        ? read.bindings[0]?.pattern
        : read?.kind === 'fun'
          ? read.functions[0]?.[0]?.atoms[0]
          : undefined;
    if (head?.kind === 'name') return { kind: 'verbatim', name: head.name, head, start, end };
    return head?.kind === 'typed' && head.inner.kind === 'name'
      ? { kind: 'value', name: head.inner.name, type: head.type, start, end }
      : { kind: 'skipped', start, end };
  }
  if (dec.kind === 'structure') {
    const { name } = dec;
    const body = innermost(dec.body);
    const signature =
      ascriptionOf(dec.body)?.signature ??
      (body.kind === 'struct' ? inferBody(program, body.declarations, body) : undefined);
    if (signature) return { kind: 'structure', name, signature, opaque: false, start, end };
    return {
      kind: 'verbatim',
      name,
      head: body.kind === 'application' ? body.functor : body,
      start,
      end,
    };
  }
  if (dec.kind === 'open' || 'shown' in dec) return { kind: 'verbatim', head: dec, start, end };
  if (dec.kind !== 'signature' && dec.kind !== 'functor') return dec;
  return { kind: 'verbatim', name: dec.name, head: dec.name, start, end };
}

function keyOf(spec: Spec): string | undefined {
  if (!('name' in spec) || !spec.name) return undefined;
  const isType = ['type', 'datatype', 'replication'].includes(spec.kind);
  return `${isType ? 'type' : spec.kind === 'structure' ? 'structure' : 'value'} ${spec.name.text}`;
}

export function inferBody(
  program: Program,
  declarations: readonly Dec[],
  { start, end }: Extent,
): SigBody {
  const shown = new Set(shownIn(declarations));
  const all = leavesOf(declarations).map((dec): Spec =>
    shown.has(dec) ? specOf(program, dec) : { kind: 'skipped', start: dec.start, end: dec.end },
  );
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
