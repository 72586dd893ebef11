/** The members that a module has from a signature of the Basis Library, which no manual specifies. */
import { type Definition, type Ascription, type Member, type Named } from '../model/definition';
import { aliasChain } from '../statics/abbreviations';
import { basisPageOf } from '../statics/basis/basis';
import type { Env, Value } from '../statics/env';
import type { Scope } from '../statics/scope';
import { Homes, speller } from '../statics/naming';
import type { Constructed, Type } from '../statics/types';
import { type Speller, suffixesOf, writeTypes } from '../statics/write-type';
import type { Type as Written } from '../syntax/sml/type';
import type { Manual } from './manual';

/** Where a manual names a signature. It says nothing there of the members. */
type At = Pick<Named, 'place' | 'documentation'>;

function atOf({ place, documentation }: Named): At {
  return { place, documentation: documentation && { ...documentation, description: [] } };
}

const homesOf = new WeakMap<Env, Homes>();

/** A manual may hide a structure of the Basis Library with its own, and have its types elsewhere. */
function elsewhere(type: Constructed, scope: Scope): string | undefined {
  const top = scope.levels().at(-2) ?? scope;
  let homes = homesOf.get(top.env);
  if (!homes) homesOf.set(top.env, (homes = new Homes(top, () => [{ path: [], env: top.env }])));
  return speller({ homes, scope, onlyShown: true })(type);
}

/** `scope` has the structure opened. `self` is the type being defined, if any. */
function write(type: Type | undefined, scope: Scope, self?: string): Written | undefined {
  const spell: Speller = (constructed) => {
    const { name, written } = constructed;
    const paths = [...(written ? [written.text.split('.')] : []), ...suffixesOf(name.path)];
    const isRight = (path: readonly string[]): boolean => {
      const found = path.join('.') === self ? undefined : scope.find('type', path)?.name;
      return found !== undefined && aliasChain(found).includes(name);
    };
    return (
      paths.find(isRight)?.join('.') ??
      (name.definition ? undefined : elsewhere(constructed, scope))
    );
  };
  const written = type && writeTypes([type], spell);
  return Array.isArray(written) ? written[0] : undefined;
}

function argumentOf({ type: { value } }: Value): Type | undefined {
  return value.kind === 'function' ? value.from : undefined;
}

/** Those of `env` that `names` has too. */
function membersOf(names: Env, env: Env, scope: Scope, at: At): Member[] {
  return names.keys().flatMap(({ namespace, name }): Member | [] => {
    const head = { ...at, name };
    const binding = env.get(namespace, name);
    if (!binding || binding.kind === 'basis' || !basisPageOf(binding.origin.site)) return [];
    switch (binding.kind) {
      case 'value':
        return { kind: 'value', ...head, type: write(binding.type.value, scope), raises: [] };
      case 'exception':
        return { kind: 'exception', ...head, type: write(argumentOf(binding), scope) };
      case 'structure': {
        const inside = binding.meaning.value.env;
        return {
          kind: 'structure',
          ...head,
          members: membersOf(inside, inside, scope.inner(inside), at),
          where: [],
        };
      }
      case 'type': {
        const { parameters = [], definition, definedBy, equality } = binding.name;
        const constructors = binding.constructors?.map((each) => ({
          ...at,
          name: each.origin.name.text,
          type: write(argumentOf(each), scope),
        }));
        if (constructors) return { kind: 'datatype', ...head, parameters, constructors };
        // An equation may name its parameters otherwise, and is given in `where`.
        const type = definedBy ? undefined : write(definition?.value?.body, scope, name);
        return {
          kind: equality === 'never' || type ? 'type' : 'eqtype',
          ...head,
          parameters,
          type,
        };
      }
      default:
        return [];
    }
  });
}

/**
 * The definition, with `members` beside each signature that is the Basis Library's. Their types
 * are right with the structure opened. Each has the place of what names the signature.
 */
export function withBasisMembers(manual: Manual, definition: Definition): Definition {
  const { meaning } = manual.withTypes.library;
  const basisSignature = ({ signature, document }: Ascription): Env | undefined => {
    const isItself = definition.kind === 'signature' && signature === definition.name;
    const isOwn =
      document === undefined && !isItself && meaning.env.has('signature', signature ?? '');
    const found =
      signature === undefined || isOwn
        ? undefined
        : meaning.scope.parent?.get('signature', signature);
    return found && basisPageOf(found.origin.site) && found.meaning.value.env;
  };
  const isWanted = (body: Ascription): boolean =>
    basisSignature(body) !== undefined ||
    !!body.members?.some((each) => 'where' in each && isWanted(each));

  /** `env` is the structure's that has the members, and `scope` has it opened. */
  const filled = <Body extends Ascription>(body: Body, env: Env, scope: Scope, at: At): Body => {
    const names = basisSignature(body);
    if (names) return { ...body, members: membersOf(names, env, scope, at) };
    const members = body.members?.map((each) => {
      if (each.kind === 'include') return filled(each, env, scope, { ...at, place: each.place });
      const inside = each.kind === 'structure' && env.descend([each.name]);
      return inside ? filled(each, inside, scope.inner(inside), atOf(each)) : each;
    });
    return { ...body, members };
  };

  const { kind, name, parameter } = definition;
  const at = atOf(definition);
  if (!isWanted(definition) && !(parameter && isWanted(parameter))) return definition;
  const module = meaning.visit(definition).env.get(kind, name)?.meaning.value;
  if (!module) return definition;
  const [given] = 'result' in module ? module.parameters : [];
  const { env } = 'result' in module ? module.result : module;
  return {
    ...filled(definition, env, meaning.scope.inner(given?.binds).inner(env), at),
    parameter:
      parameter &&
      given &&
      filled(parameter, given.signature.env, meaning.scope.inner(given.signature.env), at),
  };
}
