/** What two signature expressions say beyond the named signatures that both take in. */
import { type SigExp, signatureOf, type Spec, type Where } from '../syntax/sml/syntax';
import type { SignatureBinding } from './env';
import type { Scope } from './scope';

/** A specification other than `include`, a `where`, or the use of a signature that is not known. */
export type Clause =
  | Spec
  | { readonly kind: 'where'; readonly where: Where }
  | { readonly kind: 'unknown'; readonly name: string; readonly node: object };

/** A signature expression, and the top level that has the signatures which it names. */
export interface Outlined {
  readonly written?: SigExp;
  readonly scope: Scope;
  /** The signature that it defines. There its name means another manual's, which it extends. */
  readonly defines?: string;
}

/** Goes through its includes, each once and with no recursion, but not into those that `stops`. */
function outline(
  { written, scope, defines }: Outlined,
  stops: (name: string) => boolean,
): { clauses: Clause[]; named: Set<string> } {
  const clauses: Clause[] = [];
  const named = new Set<string>();
  const entered = new Set<SignatureBinding | string>();
  const pending: { next: SigExp | Clause; inside?: string; node?: object }[] = [];
  if (written) pending.push({ next: written, inside: defines });
  for (let top; (top = pending.pop());) {
    const { next, inside, node = next } = top;
    const push = (each: SigExp | Clause): unknown => pending.push({ next: each, inside });
    if ('wheres' in next)
      for (const where of next.wheres.toReversed()) push({ kind: 'where', where });
    if (next.kind === 'body') next.specs.toReversed().forEach(push);
    else if (next.kind === 'include') pending.push({ next: next.signature, inside, node: next });
    else if (next.kind !== 'named') clauses.push(next);
    else {
      const name = next.name.text;
      const binding = (name === inside ? scope.parent : scope)?.get('signature', name);
      const mark = name === inside ? `${name} elsewhere` : name;
      named.add(mark);
      if (stops(mark) || entered.has(binding ?? name)) continue;
      entered.add(binding ?? name);
      const body = signatureOf(binding?.origin.site.module);
      if (body) pending.push({ next: body, inside: name });
      else clauses.push({ kind: 'unknown', name, node });
    }
  }
  return { clauses, named };
}

/** Costs what the two have of their own, however much lies behind a signature that both name. */
export function outlinesApart(
  one: Outlined,
  other: Outlined,
): { readonly clauses: readonly [Clause[], Clause[]]; readonly common: ReadonlySet<string> } {
  const inBoth = (stops: (name: string) => boolean): Set<string> => {
    const theirs = outline(other, stops).named;
    return new Set([...outline(one, stops).named].filter((name) => theirs.has(name)));
  };
  const direct = inBoth(() => true);
  const reached = inBoth((name) => direct.has(name));
  const stops = (name: string): boolean => reached.has(name);
  const [first, second] = [outline(one, stops), outline(other, stops)];
  const common = new Set([...first.named].filter((name) => second.named.has(name)));
  return { clauses: [first.clauses, second.clauses], common };
}
