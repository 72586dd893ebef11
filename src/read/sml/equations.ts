/** What a client knows a structure's types to be, in words that are right in the manual. */
import type { Source } from '../../diagnostics/source';
import type { NamedSignature, Realisation } from '../../model/module';
import { plainName } from '../../model/name';
import { aliasOf, isEqualityName } from '../../statics/abbreviations';
import type { Env, View } from '../../statics/env';
import { speller } from '../../statics/naming';
import { pathOf } from '../../statics/scope';
import type { TypeName } from '../../statics/types';
import { typesIn } from '../../statics/walk';
import { writeTypes } from '../../statics/write-type';
import type { Where } from '../../syntax/sml/syntax';
import type { Type } from '../../syntax/sml/type';
import { nameIn } from './declarations';
import type { Vantage } from './library';

export interface Equation {
  readonly parameters: readonly string[];
  readonly type: Type;
}

function sourceOf({ definedBy, origin }: TypeName): Source | undefined {
  return (typeof definedBy === 'object' ? definedBy : origin)?.site.source;
}

/**
 * What the type at `path` is equal to, if it is not abstract there. An abbreviation that its author
 * wrote may mention hidden types. A revealed one is shown only if a client could write it.
 */
export function equationOf(
  name: TypeName,
  path: readonly string[],
  { scope, homes }: Vantage,
): Equation | undefined {
  const own = name.definition?.value;
  const isElsewhere = (homes.of(name) ?? path).join() !== path.join();
  const definition = isElsewhere && (!own || own.alias) ? aliasOf(name, name) : own;
  if (!definition) return undefined;
  const isRevealed = name.definedBy === 'ascription' || !own;
  const spell = speller({
    homes,
    scope,
    source: sourceOf(name),
    defining: { name, path },
    onlyShown: isRevealed,
  });
  const written = writeTypes([...definition.parameters, definition.body], spell);
  const type = Array.isArray(written) && written.pop();
  if (!type) return undefined;
  return {
    parameters: written.flatMap((each) => (each.kind === 'variable' ? each.name : [])),
    type,
  };
}

function whereOf({ definedBy }: TypeName): Where | undefined {
  return typeof definedBy === 'object' ? definedBy.where : undefined;
}

/** The `where` clauses for some types of a structure, which stands at `place`. `written` are its own. */
export function realisationsOf(
  env: Env,
  paths: readonly (readonly string[])[],
  place: Vantage,
  written: readonly Where[],
): Realisation[] {
  const found = paths.flatMap((path) => {
    const name = env.typeName(path);
    const equation = name && equationOf(name, [...place.path, ...path], place);
    if (!equation) return [];
    const { definedBy } = name;
    const at = written.findIndex((where) => where === whereOf(name));
    const where = written[at];
    const span =
      where && typeof definedBy === 'object'
        ? nameIn(definedBy.site.source, where.name).span
        : place.span;
    // A functor's `where`, or that of an alias's original, is no clause of this module.
    const declared = typeof definedBy === 'object' ? definedBy.site.module?.name : undefined;
    const isOwn =
      where && span.source === place.span.source && declared?.start === place.span.start;
    const { parameters, type } = equation;
    const realisation: Realisation = {
      kind: 'type',
      parameters,
      name: plainName(path.join('.'), span),
      type: { type, span },
      inferred: !isOwn,
    };
    return { realisation, rank: where ? at : written.length };
  });
  return found.sort((a, b) => a.rank - b.rank).map(({ realisation }) => realisation);
}

/** What shows through a transparent signature of the types that no equation can be written for. */
export function equalitiesOf(
  env: Env,
  specified: ReturnType<typeof typesIn>,
  realisations: readonly Realisation[],
): string[] | undefined {
  const realised = new Set(realisations.map(({ name }) => name.text));
  const paths = specified.flatMap(({ path, binding }) => {
    const isOpen = !binding.name.definition && !realised.has(path.join('.'));
    const name = isOpen && env.typeName(path);
    return name && isEqualityName(name) && !isEqualityName(binding.name) ? path.join('.') : [];
  });
  return paths.length > 0 ? paths : undefined;
}

/** A structure as a signature that has a name, and the equations that the signature leaves open. */
export function namedSignature(
  env: Env,
  { name, view }: { name: string; view: View },
  place: Vantage,
  own: readonly Where[],
): NamedSignature {
  const template = view.signature?.meaning.value.env;
  const open = (template ? typesIn(template) : []).filter(
    ({ binding }) => !binding.name.definition,
  );
  // Of a signature that is unknown, only the clauses that are written can tell.
  const beyond = view.written.wheres.filter(
    (where) => !template?.find(where.kind, pathOf(where.name.text)),
  );
  const paths = [
    ...open.map(({ path }) => path),
    ...beyond.flatMap((where) => (where.kind === 'type' ? [pathOf(where.name.text)] : [])),
  ];
  const { source } = view.site;
  const structures = beyond.flatMap((where) =>
    where.kind === 'structure' && own.includes(where)
      ? {
          kind: where.kind,
          name: nameIn(source, where.name),
          original: nameIn(source, where.original),
        }
      : [],
  );
  const span = source === place.span.source ? nameIn(source, view.written.name).span : place.span;
  const realisations = [...realisationsOf(env, paths, place, own), ...structures];
  return {
    kind: 'named',
    name: plainName(name, span),
    realisations,
    equalities: equalitiesOf(env, open, realisations),
  };
}
