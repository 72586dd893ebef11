/** Structures, signatures and functors: the Definition's rules 50 to 61, 66 and 85 to 86. */
import {
  type FunctorDec,
  leavesOf,
  type ModuleDec,
  type StrExp,
  type Struct,
} from '../syntax/sml/syntax';
import type { Cause } from './cause';
import { Env, type Functor, type Structure } from './env';
import { Lazy } from './lazy';
import { applyFunctor, type Home, instantiate, reveal } from './realisation';
import { pathOf, type Scope } from './scope';
import { elaborateSignature, freshSignature, unknownSignature } from './signatures';
import type { Origin } from './types';

/** Where a structure expression stands. */
export interface Surroundings {
  readonly home: Home;
  /** Whether a client can see its values. If not, they are left alone. */
  readonly isSeen: boolean;
  /** What some declarations bind. A manual has none. */
  readonly declarations?: (
    exp: Extract<StrExp, { kind: 'struct' | 'let' }>,
    scope: Scope,
    place: Surroundings,
  ) => Env;
}

function unknownStructure(cause: Cause, home: Home): Structure {
  return { env: instantiate(unknownSignature(undefined, cause), home) };
}

/** Only the types of a body matter behind a signature, and often not even those. */
function behindSignature(exp: StrExp, scope: Scope, place: Surroundings): Lazy<Structure> {
  return scope.elaboration.options.thorough
    ? Lazy.of(elaborateStructure(exp, scope, place))
    : Lazy.later(() => elaborateStructure(exp, scope, { ...place, isSeen: false }));
}

/** A fixity ends with its structure, and `open` does not bring it back (the Definition, 2.6). */
function withoutFixities(env: Env, { declarations }: Struct): Env {
  const hasAny = leavesOf(declarations).some(({ kind }) => kind === 'fixity');
  return hasAny ? env.only(({ namespace }) => namespace !== 'fixity') : env;
}

function elaborateStructure(exp: StrExp, scope: Scope, place: Surroundings): Structure {
  const { home } = place;
  switch (exp.kind) {
    case 'struct': {
      const env = withoutFixities(place.declarations?.(exp, scope, place) ?? Env.EMPTY, exp);
      scope.elaboration.scopes.set(exp, scope.inner(env));
      return { env };
    }
    case 'let':
      return elaborateStructure(
        exp.body,
        scope.inner(place.declarations?.(exp, scope, place)),
        place,
      );
    case 'named':
      return scope.structure(exp.name);
    case 'ascribed': {
      const { opaque, body } = exp;
      const signature = elaborateSignature(exp.signature, scope);
      const actual = behindSignature(body, scope, place);
      const env =
        opaque || body.kind === 'unknown'
          ? instantiate(signature, home)
          : reveal(signature, actual, home);
      return { env, view: signature.view, parts: signature.parts, opaque };
    }
    case 'application': {
      const given = exp.arguments.map((argument) => behindSignature(argument, scope, place));
      const functor = scope.find('functor', pathOf(exp.functor.text))?.meaning.value;
      if (functor && functor.parameters.length === given.length)
        return applyFunctor(functor, given, home);
      return unknownStructure(scope.unbound('functor', exp.functor), home);
    }
    case 'unknown':
      return unknownStructure(
        { kind: 'syntax', span: scope.span(exp), message: 'this structure cannot be read' },
        home,
      );
  }
}

function elaborateFunctor(dec: FunctorDec, outer: Scope, place: Surroundings): Functor {
  // SML/NJ's `functor F = G`.
  const other =
    dec.body.kind === 'named' &&
    dec.parameters.length === 0 &&
    outer.find('functor', pathOf(dec.body.name.text));
  if (other) return other.meaning.value;
  const { site } = outer;
  let scope = outer;
  const parameters = dec.parameters.map(({ name, signature: written }) => {
    const signature = freshSignature(written, scope.at({ ...site, inArgument: true }));
    const origin = name && { site: { ...site, inArgument: true }, within: [], name, node: dec };
    const binds = origin
      ? Env.EMPTY.with('structure', name.text, {
          kind: 'structure',
          origin,
          meaning: Lazy.of(signature),
        })
      : signature.env;
    scope = scope.inner(binds);
    return { name: name?.text, signature, binds };
  });
  const binder = { kind: 'functor' } as const;
  return {
    parameters,
    binder,
    result: elaborateStructure(dec.body, scope, { ...place, home: { binder, path: [] } }),
  };
}

/** Binds a module's name. `when` decides whether its meaning is worked out now or on demand. */
export function elaborateModule(
  dec: ModuleDec,
  outer: () => Scope,
  place: Surroundings,
  origin: Origin,
  when: <T>(work: () => T, unknown: () => T) => Lazy<T>,
): Env {
  const { text } = dec.name;
  const scope = (): Scope => outer().at(origin.site);
  const circle = (): Cause => ({
    kind: 'unseen',
    span: scope().span(dec.name),
    message: `\`${text}\` is defined in a circle`,
  });
  const home = { ...place.home, path: [...place.home.path, text] };
  switch (dec.kind) {
    case 'signature': {
      const meaning = when(
        () => elaborateSignature(dec.signature, scope()),
        () => unknownSignature(text, circle()),
      );
      return Env.EMPTY.with('signature', text, { kind: 'signature', origin, meaning });
    }
    case 'structure': {
      const meaning = when(
        () => elaborateStructure(dec.body, scope(), { ...place, home }),
        () => unknownStructure(circle(), home),
      );
      return Env.EMPTY.with('structure', text, { kind: 'structure', origin, meaning });
    }
    case 'functor': {
      const meaning = when(
        () => elaborateFunctor(dec, scope(), place),
        () => ({ parameters: [], binder: home.binder, result: unknownStructure(circle(), home) }),
      );
      return Env.EMPTY.with('functor', text, { kind: 'functor', origin, meaning });
    }
  }
}
