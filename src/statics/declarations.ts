/** Sequences of declarations, in a structure or in a `let`: the Definition's rules 15 to 24. */
import type { LetDec } from '../syntax/sml/core';
import { parseValues } from '../syntax/sml/parse-values';
import type { Block, Dec, ModuleDec, Program, SpecOf, UnreadValues } from '../syntax/sml/syntax';
import { isEqualityName } from './abbreviations';
import type { Context as CoreContext } from './core/expressions';
import { Inference, type Overloaded } from './core/inference';
import { elaborateValues } from './core/values';
import { Env, type Value } from './env';
import { Lazy } from './lazy';
import { EXN } from './primitives';
import type { Home } from './realisation';
import { doubted, type Scope } from './scope';
import { fixities } from './signatures';
import { elaborateType, elaborateTypes, typeGroupAt, whenWanted } from './type-declarations';
import { arrow, type TypeName, unknownType } from './types';

export interface Context {
  readonly program: Program;
  readonly home: Home;
  /** None where a signature hides the values, which are then not even parsed. */
  readonly overloaded?: Overloaded;
  /** Inside a value declaration. */
  readonly core?: CoreContext;
  /** In the body of an `abstype`: gathers the type names that it makes, hidden ones too. */
  readonly made?: TypeName[];
  readonly module: (dec: ModuleDec, scope: Scope, context: Context) => Env;
}

function exception(node: SpecOf<'exception'>, scope: Scope, { core }: Context): Value {
  const origin = { site: scope.site, within: [], name: node.name, node };
  if (node.original) {
    const found = scope.value(node.original);
    return 'origin' in found
      ? { kind: 'exception', origin, type: found.type, original: found.original ?? found.origin }
      : { kind: 'exception', origin, type: Lazy.of(unknownType(found)) };
  }
  const { type } = node;
  const variables = core?.inference.variables;
  return {
    kind: 'exception',
    origin,
    type: type
      ? whenWanted(scope, () => arrow(elaborateType(type, scope, new Map(variables)), EXN))
      : Lazy.of(EXN),
  };
}

function values(node: UnreadValues, scope: Scope, context: Context): Env {
  const { program, overloaded } = context;
  if (!overloaded || (node.bindings.length === 0 && !scope.elaboration.options.thorough))
    return Env.EMPTY;
  const core: CoreContext = {
    inference: new Inference(node, overloaded),
    node,
    declarations: (declarations, inner) => elaborateDeclarations(declarations, inner, inside),
  };
  const inside = { ...context, core };
  const env = core.declarations(parseValues(program, node), scope);
  overloaded.settle();
  return env;
}

function block({ kind, hidden, shown }: Block<Dec | LetDec>, scope: Scope, context: Context): Env {
  const first = elaborateDeclarations(hidden, scope, context);
  if (kind === 'local') return elaborateDeclarations(shown, scope.inner(first), context);
  const made: TypeName[] = [];
  const second = elaborateDeclarations(shown, scope.inner(first), { ...context, made });
  // A datatype of the body keeps the equality that it has here, before the change below.
  for (const name of made)
    if (typeof name.equality !== 'string' && isEqualityName(name)) name.equality = 'with-arguments';
  // Rule 19: outside, the datatypes have no constructors and admit no equality.
  let types = Env.EMPTY;
  for (const [name, binding] of first.entries('type')) {
    binding.name.equality = 'never';
    types = types.with('type', name, { ...binding, constructors: undefined });
  }
  return types.plus(second);
}

/** What some declarations bind. */
export function elaborateDeclarations(
  declarations: readonly (Dec | LetDec)[],
  outer: Scope,
  context: Context,
): Env {
  let scope = outer.inner();
  let beforeAnd = scope;
  const add = (more: Env): void => {
    const { gap } = more;
    // What an unknown structure has, once it is opened, may hide any value.
    const earlier = gap
      ? scope.env.map((each) => ('type' in each ? doubted(each, gap.cause) : each))
      : scope.env;
    scope = scope.holding(earlier.plus(more));
  };
  for (let at = 0, dec; (dec = declarations[at]); at++) {
    switch (dec.kind) {
      case 'signature':
      case 'structure':
      case 'functor':
        if (!dec.joined) beforeAnd = scope;
        add(context.module(dec, beforeAnd, context));
        break;
      case 'type':
      case 'datatype':
      case 'replication': {
        const group = typeGroupAt(declarations, at);
        const types = elaborateTypes(group, scope, context.home);
        add(types);
        if (context.made) for (const [, { name }] of types.entries('type')) context.made.push(name);
        const cause = dec.kind === 'replication' && scope.type(dec.original).name.unknown;
        if (cause && !scope.env.get('type', dec.name.text)?.constructors)
          add(scope.elaboration.unseen(cause, false));
        at += group.length - 1;
        break;
      }
      case 'exception':
        add(Env.EMPTY.with('value', dec.name.text, exception(dec, scope, context)));
        break;
      case 'values':
        add(values(dec, scope, context));
        break;
      case 'val':
      case 'fun':
        if (context.core) add(elaborateValues(dec, context.core, scope));
        break;
      case 'open':
        for (const { env } of dec.names.map((name) => scope.structure(name))) add(env);
        break;
      case 'fixity':
        add(fixities(dec, scope.site));
        break;
      case 'local':
      case 'abstype':
        add(block(dec, scope, context));
        break;
      case 'skipped':
        break;
    }
  }
  return scope.env;
}
