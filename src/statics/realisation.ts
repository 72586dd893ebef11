/** Realisations (the Definition, 5.2), and the rules that apply them. Each takes constant time. */
import { aliasOf, typeFunction } from './abbreviations';
import type { Binding, Env, Functor, Signature, Structure, Value } from './env';
import { Lazy } from './lazy';
import { type Binder, mapType, type Type, type TypeName } from './types';

/** Where new type names belong. */
export interface Home {
  readonly binder: Binder;
  readonly path: readonly string[];
  /** May put a name that exists already in the place of a new one. */
  readonly adopt?: (name: TypeName) => TypeName;
}

export class Realisation {
  private readonly names = new Map<TypeName, TypeName>();

  /** `choose` gives the name that stands for another, and is asked once for each. */
  constructor(private readonly choose: (name: TypeName, realisation: Realisation) => TypeName) {}

  readonly name = (name: TypeName): TypeName => {
    let chosen = this.names.get(name);
    if (!chosen) this.names.set(name, (chosen = this.choose(name, this)));
    return chosen;
  };

  /** A new name with the attributes of an old one. */
  copy(name: TypeName, { binder, path, adopt }: Home): TypeName {
    const definition = name.definition?.map(
      (known) => known && typeFunction(known.parameters, this.type(known.body)),
    );
    const copy = {
      ...name,
      binder,
      path: path.length > 0 ? [...path, ...name.path] : name.path,
      definition,
    };
    return adopt?.(copy) ?? copy;
  }

  readonly type = (type: Type): Type => mapType(type, (variable) => variable, this.name);

  private readonly value = (value: Value): Value => ({
    kind: value.kind,
    origin: value.origin,
    type: value.type.map(this.type),
    datatype: value.datatype,
    original: value.original,
  });

  readonly structure = (structure: Structure): Structure => ({
    ...structure,
    env: structure.env.map(this.binding, (gap) => ({
      ...gap,
      realised: gap.realised && [...gap.realised],
      type: (path) => this.name(gap.type(path)),
    })),
  });

  private readonly binding = (binding: Binding): Binding => {
    switch (binding.kind) {
      case 'value':
      case 'constructor':
      case 'exception':
        return this.value(binding);
      case 'type':
        return {
          ...binding,
          name: this.name(binding.name),
          constructors: binding.constructors?.map(this.value),
        };
      case 'structure':
        return { ...binding, meaning: binding.meaning.map(this.structure) };
      default:
        return binding;
    }
  };
}

/** The signature's environment, with new names for those that it binds: opaque ascription (53). */
export function instantiate(signature: Signature, home: Home): Env {
  const realisation = new Realisation((name, self) =>
    name.binder === signature.binder ? self.copy(name, home) : name,
  );
  return realisation.structure(signature).env;
}

/** Transparent ascription (52): what the signature leaves open is what the structure has there. */
export function reveal(signature: Signature, structure: Lazy<Structure>, home: Home): Env {
  const realisation = new Realisation((name, self) => {
    if (name.binder !== signature.binder) return name;
    const copy = self.copy(name, home);
    if (copy.definition) return copy;
    copy.definedBy = 'ascription';
    copy.definition = Lazy.later(() => {
      const actual = structure.value.env.typeName(name.path);
      return actual && aliasOf(actual, name);
    });
    return copy;
  });
  return realisation.structure(signature).env;
}

/** Functor application (54). The arguments are taken to match: that is for the compiler to judge. */
export function applyFunctor(
  functor: Functor,
  given: readonly Lazy<Structure>[],
  home: Home,
): Structure {
  const realisation = new Realisation((name, self) => {
    if (name.binder === functor.binder) return self.copy(name, home);
    const at = functor.parameters.findIndex(({ signature }) => signature.binder === name.binder);
    if (at < 0) return name;
    return given[at]?.value.env.typeName(name.path) ?? self.copy(name, home);
  });
  return realisation.structure(functor.result);
}
