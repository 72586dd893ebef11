/** A signature that promises more breaks no client, unless a functor asks it of its argument. */
import type { Change } from './change';
import type { Findings, Mention } from './findings';

function keyOf({ kind, within, name }: Findings['compared'][number], prefix = ''): string {
  const namespace = kind === 'exception' || kind === 'constructor' ? 'value' : kind;
  return `${namespace} ${prefix}${within}${name}`;
}

/** Each harmless change to a signature, once for each time that the argument itself leads there. */
export function demandsOf(
  module: Change['module'],
  { uses, compared }: Findings,
  signatures: ReadonlyMap<string, Findings>,
): Change[] {
  const demands: Change[] = [];
  const settled = new Set(compared.flatMap((each) => (each.inArgument ? keyOf(each) : [])));
  for (const use of uses.filter(({ inArgument }) => inArgument)) {
    const reached = new Map<string, Mention['within']>([[use.signature, use.within]]);
    for (const [signature, prefix] of reached) {
      const found = signatures.get(signature);
      if (!found) continue;
      for (const { member, ...change } of found.changes) {
        if (change.breaking || !member || settled.has(keyOf(member, prefix))) continue;
        const within = prefix + member.within;
        demands.push({
          ...change,
          module,
          member: { ...member, within, inArgument: true },
          breaking: true,
        });
      }
      for (const each of found.compared) settled.add(keyOf(each, prefix));
      for (const inner of found.uses)
        if (!reached.has(inner.signature)) reached.set(inner.signature, prefix + inner.within);
    }
  }
  return demands;
}
