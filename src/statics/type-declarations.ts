/** Types as written, and the bindings of types that declarations and specifications share. */
import type { Identifier, Spec, SpecOf, WrittenType } from '../syntax/sml/syntax';
import type { Type as Written } from '../syntax/sml/type';
import { aliasOf, typeFunction } from './abbreviations';
import { Env, type TypeBinding, type Value } from './env';
import { Lazy } from './lazy';
import type { Home } from './realisation';
import type { Scope } from './scope';
import {
  arrow,
  constructed,
  GENERIC,
  type Origin,
  tuple,
  type Type,
  type TypeFunction,
  type TypeName,
  variable,
  type Variable,
} from './types';

/** `variables` has those in scope. Any other is bound by the type's scheme, and is added. */
export function elaborateType(
  written: WrittenType,
  scope: Scope,
  variables = new Map<string, Variable>(),
): Type {
  const convert = (type: Written): Type => {
    switch (type.kind) {
      case 'variable': {
        let known = variables.get(type.name);
        if (!known) variables.set(type.name, (known = variable(GENERIC, type.name)));
        return known;
      }
      case 'constructor': {
        const { name: text, offset: start = written.start } = type;
        const { name } = scope.type({ text, start, end: start + text.length });
        const wanted = name.parameters?.length ?? type.arguments.length;
        if (wanted !== type.arguments.length) {
          const message = `the type \`${text}\` takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${type.arguments.length}`;
          const span = scope.span({ start, end: start + text.length });
          scope.elaboration.options.onCause?.({ kind: 'ill-typed', span, message });
        }
        return constructed(name, type.arguments.map(convert), { text, source: scope.site.source });
      }
      case 'tuple':
        return tuple(type.items.map(convert));
      case 'record':
        return {
          kind: 'record',
          fields: type.fields.map(({ label, type }) => ({ label, type: convert(type) })),
        };
      case 'function':
        return arrow(convert(type.from), convert(type.to));
    }
  };
  return convert(written.type);
}

/** Most types are never looked at, and a manual's may name what comes later. */
export function whenWanted<T>(scope: Scope, work: () => T): Lazy<T> {
  return scope.elaboration.options.thorough ? Lazy.of(work()) : Lazy.later(work);
}

function parametersOf(names: readonly string[]): Map<string, Variable> {
  return new Map(names.map((name) => [name, variable(GENERIC, name)]));
}

export function definitionOf(
  names: readonly string[],
  type: WrittenType,
  scope: Scope,
): Lazy<TypeFunction> {
  return whenWanted(scope, () => {
    const variables = parametersOf(names);
    return typeFunction([...variables.values()], elaborateType(type, scope, variables));
  });
}

export type TypeSpec = SpecOf<'type' | 'datatype' | 'replication'>;

/** How many from `at` on are joined by `and` and `withtype`, and so are bound at once. */
export function typeGroupAt(items: readonly { readonly kind: string }[], at: number): TypeSpec[] {
  const group = [items[at] as TypeSpec];
  for (;;) {
    const next = items[at + group.length] as Spec | undefined;
    const goesOn =
      next?.kind === 'datatype'
        ? next.joined
        : next?.kind === 'type' && (next.joined || next.keyword === 'withtype');
    if (!goesOn) return group;
    group.push(next as TypeSpec);
  }
}

function bindType(env: Env, binding: TypeBinding, name = binding.origin.name.text): Env {
  return (binding.constructors ?? []).reduce(
    (more, constructor) => more.with('value', constructor.origin.name.text, constructor),
    env.with('type', name, binding),
  );
}

/** Rules 16 to 18 and 27 to 29, and their kin for specifications. */
export function elaborateTypes(
  group: readonly TypeSpec[],
  scope: Scope,
  { binder, path }: Home,
): Env {
  const originOf = (node: Origin['node'] & { name: Identifier }): Origin => ({
    site: scope.site,
    within: path,
    name: node.name,
    node,
  });
  const made = group.map((spec) => {
    const original = spec.kind === 'replication' ? scope.type(spec.original) : undefined;
    const origin = originOf(spec);
    const name: TypeName = {
      path: [...path, spec.name.text],
      parameters: spec.kind === 'replication' ? original?.name.parameters : spec.parameters,
      binder,
      origin,
      equality: spec.kind === 'type' && spec.keyword === 'eqtype' ? 'with-arguments' : 'never',
    };
    if (original) name.definition = Lazy.of(aliasOf(original.name, name));
    const constructors = original?.constructors;
    const binding: TypeBinding = { kind: 'type', origin, name, constructors };
    return { spec, binding };
  });
  const bind = (some: typeof made): Env =>
    some.reduce((env, { binding }) => bindType(env, binding), Env.EMPTY);
  const datatypes = made.filter(({ spec }) => spec.kind === 'datatype');
  if (datatypes.length === 0) {
    for (const { spec, binding } of made)
      if (spec.kind === 'type' && spec.type)
        binding.name.definition = definitionOf(spec.parameters, spec.type, scope);
    return bind(made);
  }

  const all = bind(made);
  const withDatatypes = scope.inner(bind(datatypes), { env: all });
  const withAll = scope.inner(all);
  const finished = made.map(({ spec, binding }): (typeof made)[number] => {
    const { name } = binding;
    if (spec.kind === 'type' && spec.type)
      name.definition = definitionOf(spec.parameters, spec.type, withDatatypes);
    if (spec.kind !== 'datatype') return { spec, binding };
    const variables = parametersOf(spec.parameters);
    const result = constructed(name, [...variables.values()]);
    const constructors = spec.constructors.map((constructor): Value => {
      const { type } = constructor;
      return {
        kind: 'constructor',
        origin: originOf(constructor),
        datatype: binding.origin,
        type: type
          ? whenWanted(scope, () => arrow(elaborateType(type, withAll, variables), result))
          : Lazy.of(result),
      };
    });
    name.equality = Lazy.later(() =>
      constructors.flatMap(({ type: { value } }) => (value.kind === 'function' ? value.from : [])),
    );
    return { spec, binding: { ...binding, constructors } };
  });
  return bind(finished);
}
