/**
 * Two elaborations share no type names but those of the Basis. To ask whether one enriches the other
 * (the Definition, 5.5), each name of one is realised by the type that the other has at its path.
 */
import { aliasOf, unfold } from './abbreviations';
import type { Env, Signature } from './env';
import { isSameType } from './matching';
import { BASIS } from './primitives';
import { Realisation } from './realisation';
import type { Scope } from './scope';
import { constructed, type Type, type TypeName } from './types';

/** One module, in its own elaboration. */
export interface Elaborated {
  /** The top level. */
  readonly scope: Scope;
  /** What binds the type names that have no path from there: a signature, or a functor's parts. */
  readonly bound: readonly Pick<Signature, 'binder' | 'env'>[];
}

function typeAt(scope: Scope, path: readonly string[]): TypeName {
  return scope.type({ text: path.join('.'), start: 0, end: 0 }).name;
}

/** What is left of a path below the structures that are known. */
function pathInGap(env: Env, path: readonly string[]): readonly string[] {
  const [head = '', ...rest] = path;
  const inner = rest.length > 0 && env.get('structure', head);
  return inner ? pathInGap(inner.meaning.value.env, rest) : path;
}

export class Correspondence {
  /** Expands abbreviations, and realises the names that are left. */
  readonly realise = this.realisation({ expands: true }).type;
  /** Realises abbreviations too, so a type whose definition has changed is still the same type. */
  readonly rename = this.realisation({ expands: false }).type;

  constructor(
    private readonly from: Elaborated,
    private readonly to: Elaborated,
  ) {}

  private realisation({ expands }: { expands: boolean }): Realisation {
    return new Realisation((name, self) => {
      const { binder, definition } = name;
      if (binder === BASIS) return name;
      const other = definition && expands ? undefined : this.counterpart(name);
      return other ?? (binder && definition ? self.copy(name, { binder, path: [] }) : name);
    });
  }

  private counterpart(name: TypeName): TypeName | undefined {
    const { from, to } = this;
    const { binder, path } = name;
    const at = from.bound.findIndex((each) => each.binder === binder);
    const [own, other] = [from.bound[at]?.env ?? from.scope.env, to.bound[at]?.env ?? to.scope.env];
    const declared = other.find('type', path)?.name;
    if (declared) return declared;
    if (name.unknown && binder) {
      // An unknown signature is only the likeliest home of a name that nothing declares.
      const written = pathInGap(own, path);
      const outside = typeAt(to.scope, written);
      const isDeclaredThere = !outside.unknown && typeAt(from.scope, written).unknown;
      return isDeclaredThere ? outside : (other.typeName(path) ?? outside);
    }
    if (at >= 0) return other.typeName(path);
    const short = path.slice(-1);
    return typeAt(to.scope, own.find('type', short)?.name === name ? short : path);
  }

  /** Whether the other elaboration has one type for two names of this one. */
  identifies(one: TypeName, another: TypeName): boolean {
    const { parameters, body } = aliasOf(one, one);
    return isSameType(this.rename(body), this.rename(constructed(another, parameters)));
  }

  /** Whether the definition of a name, if it has one, is true of its counterpart. */
  keepsDefinition(name: TypeName, counterpart: TypeName): boolean {
    const { parameters } = aliasOf(name, name.parameters ? name : counterpart);
    const meaning = unfold(constructed(name, parameters));
    const applied = constructed(counterpart, parameters);
    const other: Type = unfold(applied) ?? applied;
    return (
      !meaning ||
      isSameType(this.rename(meaning), other) ||
      isSameType(this.realise(meaning), other)
    );
  }
}
