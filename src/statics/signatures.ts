/** Signature expressions and specifications: the Definition's rules 62 to 84. */
import type {
  Identifier,
  SigBody,
  SigExp,
  SigName,
  Spec,
  SpecOf,
  Where,
} from '../syntax/sml/syntax';
import { aliasOf, rootOf } from './abbreviations';
import type { Cause } from './cause';
import { Env, type Gap, type Signature, type Structure, type View } from './env';
import { Lazy } from './lazy';
import { EXN } from './primitives';
import { type Home, instantiate } from './realisation';
import { pathOf, type Scope } from './scope';
import {
  definitionOf,
  elaborateType,
  elaborateTypes,
  typeGroupAt,
  whenWanted,
} from './type-declarations';
import {
  arrow,
  type Binder,
  type Origin,
  type Site,
  type TypeFunction,
  type TypeName,
  unknownType,
} from './types';
import { typesIn } from './walk';

/** A signature of which nothing is known. It has whatever type is asked of it. */
export function unknownSignature(name: string | undefined, cause: Cause): Signature {
  const binder: Binder = { kind: 'signature' };
  const names = new Map<string, TypeName>();
  const type: Gap['type'] = (path) => {
    let known = names.get(path.join('.'));
    if (!known)
      names.set(path.join('.'), (known = { path, binder, unknown: cause, equality: 'never' }));
    return known;
  };
  return { binder, env: Env.ofGap({ cause, signature: name, type, realised: [] }) };
}

function named(written: SigName, scope: Scope): Signature {
  const { name } = written;
  const signature = scope.find('signature', pathOf(name.text));
  const meaning =
    signature?.meaning.value ?? unknownSignature(name.text, scope.unbound('signature', name));
  return { ...meaning, view: { written, site: scope.site, signature } };
}

/** Gives a type that the signature leaves open a definition. Any other is left as it is. */
function define(
  name: TypeName | undefined,
  home: Home,
  definition: Lazy<TypeFunction>,
  by: TypeName['definedBy'],
): void {
  const root = name && rootOf(name);
  if (root?.binder !== home.binder || root.definition) return;
  // An earlier clause may have made it the very type that this one gives.
  const alias = root === name ? undefined : definition.value.alias;
  if (alias && rootOf(alias) === root) return;
  root.definition = definition;
  root.definedBy = by;
}

function noteRealised(env: Env, path: readonly string[]): void {
  const [head = '', ...rest] = path;
  const inner = rest.length > 0 && env.get('structure', head);
  if (inner) noteRealised(inner.meaning.value.env, rest);
  else if (!env.find('type', path)) env.gaps[0]?.realised?.push(path);
}

/** `where type` (64), and SML/NJ's `where A = B`. */
function realise(env: Env, where: Where, scope: Scope, home: Home): void {
  scope.elaboration.scopes.set(where, scope);
  const path = pathOf(where.name.text);
  const by = { site: scope.site, where };
  if (where.kind === 'type') {
    noteRealised(env, path);
    return define(env.typeName(path), home, definitionOf(where.parameters, where.type, scope), by);
  }
  equate(env.descend(path), where.original, scope, home, by);
}

/** Makes each type of `env` that of another structure. */
function equate(
  env: Env | undefined,
  other: Identifier,
  scope: Scope,
  home: Home,
  by: TypeName['definedBy'],
): void {
  for (const { path, binding } of env ? typesIn(env) : []) {
    const { name } = binding;
    const original = { ...other, text: [other.text, ...path].join('.') };
    const definition = Lazy.later(() => aliasOf(scope.type(original).name, name));
    define(name, home, definition, by);
  }
}

/** `sharing type` (78). The earlier name stands for both, unless only the later has a meaning. */
function share(one: TypeName, other: TypeName, home: Home): void {
  const [first, second] = [rootOf(one), rootOf(other)];
  if (first === second) return;
  const isOpen = (name: TypeName): boolean => name.binder === home.binder && !name.definition;
  const yields = isOpen(second) && !(isOpen(first) && first.unknown && !second.unknown);
  const [kept, lost] = yields ? [first, second] : [second, first];
  if (isOpen(kept) && kept.equality === 'never') kept.equality = lost.equality;
  define(lost, home, Lazy.of(aliasOf(kept, lost)), 'sharing');
}

function elaborateSharing({ of, names }: SpecOf<'sharing'>, scope: Scope, home: Home): void {
  const firsts = new Map<string, TypeName>();
  const meet = (key: string, name: TypeName): void => {
    const first = firsts.get(key);
    if (first) share(first, name, home);
    else firsts.set(key, name);
  };
  for (const name of names) {
    if (of === 'types') meet('', scope.type(name).name);
    // Structures share the types that both have.
    else
      for (const { path, binding } of typesIn(scope.structure(name).env))
        meet(path.join('.'), binding.name);
  }
}

/** What one specification adds. `scope` has those before it. */
function specify(spec: Spec, scope: Scope, home: Home): Env {
  const origin = (name: Identifier): Origin => ({
    site: scope.site,
    within: home.path,
    name,
    node: spec,
  });
  switch (spec.kind) {
    case 'value':
    case 'exception': {
      const { kind, name, type: written } = spec;
      const type = whenWanted(scope, () => {
        const type = written && elaborateType(written, scope);
        if (kind === 'exception') return type ? arrow(type, EXN) : EXN;
        return (
          type ??
          unknownType({ kind: 'unseen', span: scope.span(spec), message: 'no type is given' })
        );
      });
      return Env.EMPTY.with('value', name.text, { kind, origin: origin(name), type });
    }
    case 'structure': {
      const { name, original } = spec;
      const inner = { binder: home.binder, path: [...home.path, name.text] };
      const structure = specified(spec.signature, scope, inner);
      if (original) equate(structure.env, original, scope, inner, 'sharing');
      const meaning = Lazy.of(structure);
      return Env.EMPTY.with('structure', name.text, {
        kind: 'structure',
        origin: origin(name),
        meaning,
      });
    }
    case 'sharing':
      elaborateSharing(spec, scope, home);
      return Env.EMPTY;
    case 'fixity':
      return fixities(spec, scope.site);
    default:
      return Env.EMPTY;
  }
}

export function fixities(node: SpecOf<'fixity'>, site: Site): Env {
  const { keyword, precedence } = node;
  return node.names.reduce((env, name) => {
    const origin = { site, within: [], name, node };
    return env.with('fixity', name.text, { kind: 'fixity', origin, keyword, precedence });
  }, Env.EMPTY);
}

/** The `local` and `open` of SML '90 and Moscow ML bring names into scope, but specify nothing. */
function unspecified(spec: Spec, scope: Scope, home: Home): Env {
  if (spec.kind === 'skipped') {
    const inside = elaborateSpecs(spec.hidden ?? [], scope, {
      ...home,
      binder: { kind: 'program' },
    });
    return inside.parent && inside.parent !== scope
      ? inside.parent.env.plus(inside.env)
      : inside.env;
  }
  const opened = spec.kind === 'verbatim' ? (spec.opened ?? []) : [];
  return opened.reduce((env, name) => env.plus(scope.structure(name).env), Env.EMPTY);
}

function elaborateSpecs(
  specs: readonly Spec[],
  outer: Scope,
  home: Home,
  parts: (Env | View)[] = [],
): Scope {
  const whole = { env: Env.EMPTY };
  let scope = outer.inner(Env.EMPTY, whole);
  const add = (env: Env, asParts: readonly (Env | View)[] = [env]): void => {
    scope = scope.holding(scope.env.plus(env));
    for (const part of asParts) parts.push(part);
  };
  for (let at = 0, spec; (spec = specs[at]); at++) {
    if (spec.kind === 'value' && outer.elaboration.options.hasty) {
      // A type names no value, so a run of them can share one scope.
      const values: Env[] = [];
      for (; spec?.kind === 'value'; spec = specs[++at]) {
        outer.elaboration.scopes.set(spec, scope);
        values.push(specify(spec, scope, home));
      }
      add(Env.sum(values), values);
      at--;
      continue;
    }
    outer.elaboration.scopes.set(spec, scope);
    if (spec.kind === 'type' || spec.kind === 'datatype' || spec.kind === 'replication') {
      const group = typeGroupAt(specs, at);
      const before = scope;
      add(elaborateTypes(group, scope, home));
      for (const each of group)
        outer.elaboration.scopes.set(each, spec.kind === 'datatype' ? scope : before);
      at += group.length - 1;
    } else if ('hidden' in spec || 'opened' in spec) {
      const around = scope.parent === outer ? Env.EMPTY : (scope.parent?.env ?? Env.EMPTY);
      scope = outer.inner(around.plus(unspecified(spec, scope, home))).inner(scope.env, whole);
    } else if (spec.kind === 'include') {
      const included = specified(spec.signature, scope, home);
      add(included.env, included.view ? [included.view] : included.parts);
    } else add(specify(spec, scope, home));
  }
  whole.env = scope.env;
  return scope;
}

/**
 * Binds the names of every signature that has no `where` and no `sharing`. Nothing ever
 * defines those names, so one such signature can include another's just as they are.
 */
const UNCONSTRAINED: Binder = { kind: 'signature' };

function isUnconstrained(written: SigExp): boolean {
  const isFree = (spec: Spec): boolean =>
    spec.kind !== 'sharing' &&
    !(spec.kind === 'structure' && spec.original) &&
    (!('signature' in spec) || isUnconstrained(spec.signature));
  return written.wheres.length === 0 && (written.kind === 'named' || written.specs.every(isFree));
}

/** A structure with just what a signature expression specifies. Its type names belong to `home`. */
function specified(written: SigExp, scope: Scope, home: Home): Structure {
  const structure =
    written.kind === 'body' ? body(written, scope, home) : use(named(written, scope), home);
  for (const where of written.wheres) realise(structure.env, where, scope, home);
  return structure;
}

function body(written: SigBody, scope: Scope, home: Home): Structure {
  const parts: (Env | View)[] = [];
  const inside = elaborateSpecs(written.specs, scope, home, parts);
  scope.elaboration.scopes.set(written, inside);
  return { env: inside.env, parts };
}

function use(signature: Signature, home: Home): Structure {
  // Copies of copies would make a chain of includes quadratic.
  if (home.binder === UNCONSTRAINED && signature.binder === UNCONSTRAINED && home.path.length === 0)
    return signature;
  return { env: instantiate(signature, home), view: signature.view, parts: signature.parts };
}

/** A signature of its own, whose names no other shares: a functor's parameter needs that. */
export function freshSignature(written: SigExp, scope: Scope): Signature {
  const binder: Binder = { kind: 'signature' };
  return { binder, ...specified(written, scope, { binder, path: [] }) };
}

export function elaborateSignature(written: SigExp, scope: Scope): Signature {
  if (!isUnconstrained(written)) return freshSignature(written, scope);
  if (written.kind === 'named') return named(written, scope);
  return { binder: UNCONSTRAINED, ...body(written, scope, { binder: UNCONSTRAINED, path: [] }) };
}
