/** Type functions: applying them, and seeing through them. */
import { MAX_NESTING } from '../diagnostics/limits';
import {
  constructed,
  type Constructed,
  GENERIC,
  mapType,
  partsOf,
  resolved,
  type Type,
  type TypeFunction,
  type TypeName,
  variable,
  type Variable,
} from './types';

export class TooComplex extends Error {}

/** Types can double at each declaration, and a manual's can go round in a circle. */
export class Budget {
  constructor(private left = 200_000) {}

  /** Throws `TooComplex` once it is used up, or at a `depth` that the stack would not bear. */
  spend(depth = 0): void {
    if (--this.left < 0 || depth > 4 * MAX_NESTING) throw new TooComplex();
  }
}

/** The result of some work on types, or nothing where they grow beyond all reason. */
export function withinBudget<T>(work: (budget: Budget) => T, steps?: number): T | undefined {
  try {
    return work(new Budget(steps));
  } catch (thrown) {
    if (thrown instanceof TooComplex) return undefined;
    throw thrown;
  }
}

export function typeFunction(parameters: readonly Variable[], body: Type): TypeFunction {
  const isAlias =
    body.kind === 'constructed' &&
    body.arguments.length === parameters.length &&
    body.arguments.every((argument, at) => argument === parameters[at]);
  return { parameters, body, alias: isAlias ? body.name : undefined };
}

/** The function that only applies `name`, as the definition of `owner`. */
export function aliasOf(name: TypeName, owner: Pick<TypeName, 'parameters'>): TypeFunction {
  const parameters = (owner.parameters ?? name.parameters ?? []).map((each) =>
    variable(GENERIC, each),
  );
  return typeFunction(parameters, constructed(name, parameters));
}

/** One step of expansion, if the type's name has a definition. */
export function unfold({ name, arguments: given }: Constructed): Type | undefined {
  const definition = name.definition?.value;
  if (!definition) return undefined;
  const { parameters, body, alias } = definition;
  if (alias) return constructed(alias, given);
  if (parameters.length === 0) return body;
  return mapType(body, (each) => given[parameters.indexOf(each)] ?? each);
}

/** The type with no abbreviation at its head. */
export function expandHead(type: Type, budget: Budget): Type {
  for (let head = resolved(type); ;) {
    const next = head.kind === 'constructed' && unfold(head);
    if (!next) return head;
    budget.spend();
    head = resolved(next);
  }
}

/** The name itself, what it is an alias of, and so on. */
export function aliasChain(name: TypeName): TypeName[] {
  if (!name.definition?.value?.alias) return [name];
  const chain = new Set([name]);
  for (const each of chain) chain.add(each.definition?.value?.alias ?? each);
  return [...chain];
}

/** Two names with the same root are the same type function. */
export function rootOf(name: TypeName): TypeName {
  return name.definition?.value?.alias ? (aliasChain(name).pop() ?? name) : name;
}

/**
 * Whether a type admits equality (the Definition, 4.4). `variable` and `unknown` judge those that
 * it is made of. A datatype is taken to while its own constructors are looked at.
 */
export function admitsEquality(
  whole: Type,
  budget: Budget,
  judge: { variable(variable: Variable): boolean; unknown(type: Constructed): boolean },
): boolean {
  const datatypes = new Set<TypeName>();
  const pending = [{ type: whole, inDatatype: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    budget.spend();
    const { inDatatype } = next;
    const type = expandHead(next.type, budget);
    if (type.kind === 'function') return false;
    if (type.kind === 'variable' && !inDatatype && !judge.variable(type)) return false;
    if (type.kind === 'constructed') {
      const { equality, unknown } = type.name;
      if (unknown && !judge.unknown(type)) return false;
      if (unknown || equality === 'always') continue;
      if (equality === 'never') return false;
      if (equality !== 'with-arguments' && !datatypes.has(type.name)) {
        datatypes.add(type.name);
        for (const part of equality.value) pending.push({ type: part, inDatatype: true });
      }
    }
    for (const part of partsOf(type)) pending.push({ type: part, inDatatype });
  }
  return true;
}

/** Whether a name admits equality wherever its arguments do. An unknown one is taken not to. */
export function isEqualityName(name: TypeName): boolean {
  const judge = { variable: () => true, unknown: () => false };
  return withinBudget((budget) => admitsEquality(aliasOf(name, name).body, budget, judge)) ?? false;
}
