/** SML's specifications as the model's declarations. */
import type { Source } from '../../diagnostics/source';
import type { Declaration, Realisation, TypeExpression } from '../../model/module';
import { type Name, plainName } from '../../model/name';
import type { Identifier, Spec, Where, WrittenType } from '../../syntax/sml/syntax';

export function nameIn(source: Source, { text, start, end }: Identifier): Name {
  return plainName(text, { source, start, end });
}

export function typeIn(source: Source, { type, start, end }: WrittenType): TypeExpression {
  return { type, span: { source, start, end } };
}

export function realisationsIn(source: Source, wheres: readonly Where[]): Realisation[] {
  return wheres.map((where) => {
    const name = nameIn(source, where.name);
    return where.kind === 'type'
      ? { kind: 'type', parameters: where.parameters, name, type: typeIn(source, where.type) }
      : { kind: 'structure', name, original: nameIn(source, where.original) };
  });
}

/** One that holds no other, and so has no description inside it. */
type SimpleSpec = Extract<
  Spec,
  { kind: 'sharing' | 'replication' | 'value' | 'exception' | 'type' }
>;

export function declarationIn(source: Source, spec: SimpleSpec): Declaration {
  if (spec.kind === 'sharing')
    return { kind: 'sharing', of: spec.of, names: spec.names.map((each) => nameIn(source, each)) };
  const name = nameIn(source, spec.name);
  switch (spec.kind) {
    case 'replication':
      return { kind: 'replication', name, original: nameIn(source, spec.original) };
    case 'value':
      return { kind: 'value', name, type: spec.type && typeIn(source, spec.type), raises: [] };
    case 'exception':
      return { kind: 'exception', name, type: spec.type && typeIn(source, spec.type) };
    case 'type': {
      const { keyword, parameters, type } = spec;
      return { kind: 'type', keyword, parameters, name, type: type && typeIn(source, type) };
    }
  }
}
