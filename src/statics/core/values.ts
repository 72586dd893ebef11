/** Value declarations: the Definition's rules 15, 25 and 26, and `fun`. */
import type { Clause, Pattern, ValueBinding, ValueDec } from '../../syntax/sml/core';
import { isSymbolic } from '../../syntax/sml/lexer';
import type { Extent, Identifier } from '../../syntax/sml/syntax';
import { withinBudget } from '../abbreviations';
import { Env } from '../env';
import type { Scope } from '../scope';
import { elaborateType } from '../type-declarations';
import { arrow, type Origin, type Type, unknownType, variable } from '../types';
import { type Context, envOf, Expressions } from './expressions';
import { fixityOf } from './infix';
import { type Bound, Patterns } from './patterns';
import { eachVariable } from './unify';

/** `a ++ b`. A symbol there is an operator, even if its fixity is out of sight. */
function infixHead(
  atoms: readonly Pattern[],
  scope: Scope,
): { name: Identifier; pair: Pattern } | undefined {
  const [left, operator, right, more] = atoms;
  if (!left || operator?.kind !== 'name' || !right || more) return undefined;
  const isBareSymbol =
    !operator.nonfix && isSymbolic(operator.name.text) && !(left.kind === 'name' && left.nonfix);
  if (!fixityOf(operator, scope) && !isBareSymbol) return undefined;
  const fields = [left, right].map((value, at) => ({ label: String(at + 1), value }));
  return {
    name: operator.name,
    pair: { kind: 'record', fields, flexible: false, start: left.start, end: right.end },
  };
}

/** The name that a clause defines, and its arguments (the Definition, appendix B). */
function headOf(
  { atoms }: Clause,
  scope: Scope,
): { name?: Identifier; parameters: readonly Pattern[] } {
  const [first, ...rest] = atoms;
  const whole = infixHead(atoms, scope);
  if (whole) return { name: whole.name, parameters: [whole.pair] };
  if (first?.kind === 'name') return { name: first.name, parameters: rest };
  const inner = first?.kind === 'atoms' ? first.items[0] : undefined;
  const curried = inner?.kind === 'atoms' ? infixHead(inner.items, scope) : undefined;
  return { name: curried?.name, parameters: curried ? [curried.pair, ...rest] : rest };
}

class ValueElaborator {
  constructor(
    private readonly dec: ValueDec,
    private readonly context: Context,
    private readonly scope: Scope,
  ) {}

  elaborate(): Env {
    const { dec } = this;
    if (dec.kind === 'fun')
      return this.close(dec, (patterns) => this.functions(dec.functions, patterns));
    const recursive = dec.bindings.filter((binding) => binding.recursive);
    const plain = dec.bindings
      .filter((binding) => !binding.recursive)
      .map((binding) =>
        this.close(
          binding.pattern,
          (patterns) => this.plain(binding, patterns),
          this.originalOf(binding),
        ),
      );
    const last =
      recursive.length > 0
        ? this.close(dec, (patterns) => this.recursive(recursive, patterns))
        : Env.EMPTY;
    return [...plain, last].reduce((env, more) => env.plus(more));
  }

  /** Runs `infer` one level down, and gives the variables that it bound their type schemes. */
  private close(at: Extent, infer: (patterns: Patterns) => void, original?: Origin): Env {
    const { context, scope } = this;
    const { inference } = context;
    const { variables, isExpansive, level } = inference;
    const { explicit, unguarded } = this.dec.typeVariables;
    const scoped = [...explicit, ...[...unguarded].filter((name) => !variables.has(name))];
    if (scoped.length > 0)
      inference.variables = new Map([
        ...variables,
        ...scoped.map((name) => [name, variable(level + 1, name)] as const),
      ]);
    if (level === 0) inference.fault = undefined;

    const patterns = new Patterns(inference, scope);
    inference.level++;
    inference.isExpansive = false;
    inference.guard(at, scope, () => infer(patterns));
    inference.level = level;
    inference.variables = variables;
    const bound = [...patterns.bound.values()];
    for (const { name, type } of bound)
      inference.guard(name, scope, () => inference.generalise(type, inference.isExpansive));
    inference.isExpansive = isExpansive;
    return envOf(
      bound.map((each) => this.trusted(each)),
      context,
      scope,
      original,
    );
  }

  /** Code that we cannot read is not wrong for it, so a type that was written in full stands. */
  private trusted(bound: Bound): Bound {
    const { fault } = this.context.inference;
    if (!fault) return bound;
    const isWritten = (): boolean | undefined =>
      withinBudget((budget) => {
        let isClosed = true;
        eachVariable(bound.type, budget, ({ name }) => (isClosed &&= name !== undefined));
        return isClosed;
      });
    return fault.kind === 'syntax' && isWritten()
      ? bound
      : { name: bound.name, type: unknownType(fault) };
  }

  private originalOf({ pattern, body }: ValueBinding): Origin | undefined {
    const isAlias = (pattern.kind === 'typed' ? pattern.inner : pattern).kind === 'name';
    const found = isAlias && body.kind === 'name' && this.scope.value(body.name);
    return found && 'origin' in found ? (found.original ?? found.origin) : undefined;
  }

  private plain({ pattern, body }: ValueBinding, patterns: Patterns): void {
    // `val MAX = 1` binds a name, whatever constructors may be out of sight.
    const isNew =
      pattern.kind === 'name' &&
      !pattern.name.text.includes('.') &&
      !this.scope.shortValue(pattern.name.text);
    const type = isNew ? patterns.variable(pattern.name) : patterns.typeOf(pattern);
    new Expressions(this.context, this.scope).check(body, type);
  }

  private recursive(bindings: readonly ValueBinding[], patterns: Patterns): void {
    // `val rec` makes a variable even of a constructor's name.
    const types = bindings.map(({ pattern }) =>
      pattern.kind === 'name' ? patterns.variable(pattern.name) : patterns.typeOf(pattern),
    );
    const inside = new Expressions(this.context, this.scope).binding(patterns.bound.values());
    types.forEach((type, at) => bindings[at] && inside.check(bindings[at].body, type));
  }

  /** All heads come before any body, so that the types keep the annotations of the heads. */
  private functions(functions: readonly (readonly Clause[])[], names: Patterns): void {
    const { context, scope } = this;
    const { inference } = context;
    const bodies = functions.flatMap((clauses) => {
      const heads = clauses.map((clause) => ({ clause, ...headOf(clause, scope) }));
      const name = heads[0]?.name;
      const whole = name ? names.variable(name) : inference.fresh();
      return heads.map(({ clause, name: own, parameters }) => {
        const head = { start: clause.atoms[0]?.start ?? 0, end: clause.atoms.at(-1)?.end ?? 0 };
        if (!own || own.text !== name?.text || parameters.length === 0)
          inference.fail('syntax', head, scope, "expected the function's name and its arguments");
        const patterns = new Patterns(inference, scope);
        const types = parameters.map((parameter) => patterns.typeOf(parameter));
        const result: Type = clause.result
          ? elaborateType(clause.result, scope, inference.variables)
          : inference.fresh();
        inference.expect(
          whole,
          types.reduceRight((to, from) => arrow(from, to), result),
          head,
          scope,
        );
        return { body: clause.body, patterns, result };
      });
    });
    const inside = new Expressions(context, scope).binding(names.bound.values());
    for (const { body, patterns, result } of bodies)
      inside.binding(patterns.bound.values()).check(body, result);
    inference.isExpansive = false;
  }
}

export function elaborateValues(dec: ValueDec, context: Context, scope: Scope): Env {
  return new ValueElaborator(dec, context, scope).elaborate();
}
