/** The types of patterns: the Definition's rules 32 to 43. */
import type { Pattern } from '../../syntax/sml/core';
import type { Extent, Identifier } from '../../syntax/sml/syntax';
import { CLASSES, PRIMITIVES } from '../primitives';
import type { Scope } from '../scope';
import { elaborateType } from '../type-declarations';
import { arrow, constructed, tuple, type Type } from '../types';
import type { Inference } from './inference';
import { foldInfix } from './infix';

/** A variable that a pattern binds. */
export interface Bound {
  readonly name: Identifier;
  readonly type: Type;
}

/** Gathers the variables of one or more patterns as it finds their types. */
export class Patterns {
  readonly bound = new Map<string, Bound>();

  constructor(
    private readonly inference: Inference,
    private readonly scope: Scope,
  ) {}

  /** A name that comes twice is in both halves of an or-pattern. */
  variable(name: Identifier): Type {
    let known = this.bound.get(name.text);
    if (!known) this.bound.set(name.text, (known = { name, type: this.inference.fresh() }));
    return known.type;
  }

  typeOf(pattern: Pattern): Type {
    const { inference, scope } = this;
    switch (pattern.kind) {
      case 'wildcard':
        return inference.fresh();
      case 'constant':
        return inference.member(CLASSES[pattern.of]);
      case 'name':
        return this.isConstructor(pattern.name)
          ? inference.use(pattern.name, scope)
          : this.variable(pattern.name);
      case 'record': {
        const fields = pattern.fields.map(({ label, value }) => ({
          label,
          type: this.typeOf(value),
        }));
        if (!pattern.flexible) return { kind: 'record', fields };
        const open = inference.fresh();
        open.flexible = { fields, kin: [open] };
        return open;
      }
      case 'list':
      case 'vector':
        return constructed(PRIMITIVES[pattern.kind], [this.common(pattern.items)]);
      case 'layered':
      case 'or':
        return this.common(pattern.items);
      case 'typed': {
        const type = elaborateType(pattern.type, scope, inference.variables);
        inference.expect(type, this.typeOf(pattern.inner), pattern.inner, scope);
        return type;
      }
      case 'atoms':
        return foldInfix(
          pattern.items,
          scope,
          (atoms) => this.application(atoms, pattern),
          (operator, left, right) => this.applied(operator.name, tuple([left, right]), pattern),
        );
    }
  }

  private common(patterns: readonly Pattern[]): Type {
    const type = this.inference.fresh();
    for (const each of patterns) this.inference.expect(type, this.typeOf(each), each, this.scope);
    return type;
  }

  /** Where an unknown structure is open, one with a capital is far likelier to be a constructor. */
  private isConstructor({ text }: Identifier): boolean {
    if (text.includes('.')) return true;
    const known = this.scope.shortValue(text);
    if (known) return known.kind !== 'value';
    return (
      /^[A-Z]/.test(text) &&
      this.scope.levels().some(({ env }) => env.gaps.some((gap) => !gap.isLibrary))
    );
  }

  private applied(name: Identifier, argument: Type, at: Extent): Type {
    const { inference, scope } = this;
    if (scope.shortValue(name.text)?.kind === 'value' && !scope.gap)
      return inference.fail('ill-typed', name, scope, `\`${name.text}\` is not a constructor`);
    const result = inference.fresh();
    inference.expect(inference.use(name, scope), arrow(argument, result), at, scope);
    return result;
  }

  private application(atoms: readonly Pattern[], at: Extent): Type {
    const [first, second, third] = atoms;
    if (first && !second) return this.typeOf(first);
    if (first?.kind === 'name' && second && !third)
      return this.applied(first.name, this.typeOf(second), at);
    // It has an infixed constructor whose fixity is out of sight, or a mistake.
    const { inference, scope } = this;
    const type = inference.fail('syntax', at, scope, 'cannot tell the operator of this pattern');
    for (const atom of atoms) inference.unify(inference.instantiate(type), this.typeOf(atom));
    return type;
  }
}
