/** The `where` clauses that follow the body of a signature. */
import { addTo } from '../../base/lists';
import type { Declaration, NamedSignature, Realisation, SignatureBody } from '../../model/module';
import { plainName } from '../../model/name';
import { printType } from '../../syntax/sml/print-type';

function headOf({ name }: Realisation): string {
  return name.text.split('.')[0] ?? '';
}

function withMore<S extends NamedSignature | SignatureBody>(
  signature: S,
  more: readonly Realisation[],
): S {
  return { ...signature, realisations: [...signature.realisations, ...more] };
}

/**
 * ML-Doc has no place for `where` after the body of a signature, so each clause moves to the type,
 * the substructure or the `include` that it is about. Gives those that fit nowhere too.
 */
export function pushRealisations(
  body: SignatureBody,
  declares: (signature: NamedSignature, name: string) => boolean,
): { body: SignatureBody; unplaced: Realisation[] } {
  if (body.realisations.length === 0) return { body, unplaced: [] };
  const pending = new Map<string, Realisation[]>();
  for (const each of body.realisations) addTo(pending, headOf(each), each);
  const take = (head: string): Realisation[] => {
    const found = pending.get(head) ?? [];
    pending.delete(head);
    return found;
  };
  const change = (
    items: SignatureBody['items'],
    to: (declaration: Declaration) => Declaration,
  ): SignatureBody['items'] =>
    items.map((item) =>
      item.kind === 'break' ? item : { ...item, declarations: item.declarations.map(to) },
    );

  const unplaced: Realisation[] = [];
  let lastInclude: Declaration | undefined;
  const own = change(body.items, (declaration) => {
    if (declaration.kind === 'include') return (lastInclude = declaration);
    if (
      declaration.kind === 'sharing' ||
      declaration.kind === 'value' ||
      declaration.kind === 'exception'
    )
      return declaration;
    const head = declaration.name.text;
    const inner: Realisation[] = [];
    let result = declaration;
    for (const each of take(head)) {
      if (each.name.text !== head) {
        inner.push({
          ...each,
          name: plainName(each.name.text.slice(head.length + 1), each.name.span),
        });
      } else if (each.kind === 'type' && result.kind === 'type' && !result.type) {
        result = { ...result, keyword: 'type', parameters: each.parameters, type: each.type };
      } else unplaced.push(each);
    }
    return result.kind === 'structure'
      ? { ...result, signature: withMore(result.signature, inner) }
      : result;
  });
  const items = change(own, (declaration) => {
    if (declaration.kind !== 'include') return declaration;
    const heads = [...pending.keys()].filter(
      (head) => declaration === lastInclude || declares(declaration.signature, head),
    );
    return { ...declaration, signature: withMore(declaration.signature, heads.flatMap(take)) };
  });
  return {
    body: { ...body, items, realisations: [] },
    unplaced: [...unplaced, ...[...pending.values()].flat()],
  };
}

export function printRealisation(clause: Realisation): string {
  const name = clause.name.text;
  if (clause.kind === 'structure') return `where ${name} = ${clause.original.text}`;
  const variables = clause.parameters.map((name) => ({ kind: 'variable', name }) as const);
  const head = printType({ kind: 'constructor', name, arguments: variables });
  return `where type ${head} = ${printType(clause.type.type)}`;
}
