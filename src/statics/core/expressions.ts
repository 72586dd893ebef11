/** The types of expressions: the Definition's rules 1 to 14, and the derived forms. */
import type { Expression, LetDec, Rule } from '../../syntax/sml/core';
import { isSymbolic } from '../../syntax/sml/lexer';
import type { Extent } from '../../syntax/sml/syntax';
import { expandHead } from '../abbreviations';
import { Env } from '../env';
import { Lazy } from '../lazy';
import { BOOL, CLASSES, EXN, PRIMITIVES } from '../primitives';
import type { Scope } from '../scope';
import { elaborateType } from '../type-declarations';
import { arrow, constructed, type Origin, tuple, type Type } from '../types';
import type { Inference } from './inference';
import { foldInfix } from './infix';
import { type Bound, Patterns } from './patterns';

export interface Context {
  readonly inference: Inference;
  /** The declaration in a structure that all this is part of. */
  readonly node: Origin['node'];
  readonly declarations: (declarations: readonly LetDec[], scope: Scope) => Env;
}

type Control = Extract<
  Expression,
  { kind: 'sequence' | 'logical' | 'let' | 'case' | 'handle' | 'if' | 'while' | 'raise' }
>;

interface Typed extends Extent {
  readonly type: Type;
}

export function envOf(
  bound: Iterable<Bound>,
  { node }: Context,
  { site }: Scope,
  original?: Origin,
): Env {
  let env = Env.EMPTY;
  for (const { name, type } of bound) {
    const origin = { site, within: [], name, node };
    env = env.with('value', name.text, { kind: 'value', origin, type: Lazy.of(type), original });
  }
  return env;
}

export class Expressions {
  private readonly inference: Inference;

  constructor(
    private readonly context: Context,
    private readonly scope: Scope,
  ) {
    this.inference = context.inference;
  }

  /** Those inside a scope with more variables. */
  binding(bound: Iterable<Bound>): Expressions {
    return new Expressions(this.context, this.scope.inner(envOf(bound, this.context, this.scope)));
  }

  check(expression: Expression, wanted: Type): void {
    this.inference.expect(wanted, this.typeOf(expression), expression, this.scope);
  }

  typeOf(expression: Expression): Type {
    const { inference, scope } = this;
    switch (expression.kind) {
      case 'constant':
        return inference.member(CLASSES[expression.of]);
      case 'name':
        return inference.use(expression.name, scope);
      case 'record':
        return {
          kind: 'record',
          fields: expression.fields.map(({ label, value }) => ({
            label,
            type: this.typeOf(value),
          })),
        };
      case 'list':
      case 'vector':
        return constructed(PRIMITIVES[expression.kind], [
          this.common(expression.items, inference.fresh()),
        ]);
      case 'typed': {
        const type = elaborateType(expression.type, scope, inference.variables);
        this.check(expression.inner, type);
        return type;
      }
      case 'primitive':
        return elaborateType(expression.type, scope, inference.variables);
      case 'selector': {
        const [record, type] = [inference.fresh(), inference.fresh()];
        record.flexible = { fields: [{ label: expression.label, type }], kin: [record] };
        return arrow(record, type);
      }
      case 'fn': {
        const { isExpansive } = inference;
        const from = inference.fresh();
        const to = this.match(expression.rules, from, inference.fresh());
        inference.isExpansive = isExpansive;
        return arrow(from, to);
      }
      case 'atoms':
        return foldInfix(
          expression.items,
          scope,
          (atoms) => this.application(atoms),
          (operator, left, right) => {
            const pair = {
              type: tuple([left.type, right.type]),
              start: left.start,
              end: right.end,
            };
            const type = this.apply(operator, inference.use(operator.name, scope), pair);
            return { type, start: pair.start, end: pair.end };
          },
        ).type;
      case 'unreadable':
        return inference.fail('syntax', expression, scope, expression.message);
      default: {
        const type = this.control(expression);
        inference.isExpansive = true;
        return type;
      }
    }
  }

  private control(expression: Control): Type {
    const { inference, scope, context } = this;
    switch (expression.kind) {
      case 'sequence':
        return expression.items.map((item) => this.typeOf(item)).at(-1) ?? tuple([]);
      case 'logical':
        return this.common(expression.items, BOOL);
      case 'let':
        return new Expressions(
          context,
          scope.inner(context.declarations(expression.declarations, scope)),
        ).typeOf(expression.body);
      case 'case':
        return this.match(expression.rules, this.typeOf(expression.subject), inference.fresh());
      case 'handle':
        return this.match(expression.rules, EXN, this.typeOf(expression.subject));
      case 'if':
        this.common(expression.tests, BOOL);
        return this.common(expression.branches, inference.fresh());
      case 'while':
        this.check(expression.test, BOOL);
        this.typeOf(expression.body);
        return tuple([]);
      case 'raise':
        this.check(expression.inner, EXN);
        return inference.fresh();
    }
  }

  private common(expressions: readonly Expression[], type: Type): Type {
    for (const each of expressions) this.check(each, type);
    return type;
  }

  private match(rules: readonly Rule[], from: Type, to: Type): Type {
    for (const { pattern, body } of rules) {
      const patterns = new Patterns(this.inference, this.scope);
      this.inference.expect(from, patterns.typeOf(pattern), pattern, this.scope);
      this.binding(patterns.bound.values()).check(body, to);
    }
    return to;
  }

  private application(atoms: readonly Expression[]): Typed {
    const { inference, scope } = this;
    const start = atoms[0]?.start ?? 0;
    const end = atoms.at(-1)?.end ?? 0;
    const operator = atoms.slice(1, -1).find((atom) => this.mayBeInfixed(atom));
    if (operator?.kind === 'name') {
      const cause = scope.unbound('value', operator.name);
      for (const atom of atoms) inference.doubt(this.typeOf(atom), cause);
      return { type: inference.unknown(cause), start, end };
    }
    const type = atoms.reduce<Type | undefined>((before, atom, at) => {
      const own = { type: this.typeOf(atom), start: atom.start, end: atom.end };
      if (!before) return own.type;
      return this.apply(
        (at === 1 && atoms[0]) || { start, end: atoms[at - 1]?.end ?? end },
        before,
        own,
      );
    }, undefined);
    return { type: type ?? tuple([]), start, end };
  }

  /** Whoever declares a name that we cannot see may have made it infix. */
  private mayBeInfixed(atom: Expression): boolean {
    if (atom.kind !== 'name' || atom.nonfix || atom.name.text.includes('.')) return false;
    const { text } = atom.name;
    return !this.scope.shortValue(text) && (isSymbolic(text) || this.scope.gap !== undefined);
  }

  private apply(applied: Expression | Extent, type: Type, argument: Typed): Type {
    const { inference, scope } = this;
    if (!('kind' in applied && this.constructs(applied))) inference.isExpansive = true;
    const head = expandHead(type, inference.budget);
    if (head.kind === 'function') {
      inference.expect(head.from, argument.type, argument, scope);
      return head.to;
    }
    const result = inference.fresh();
    inference.expect(arrow(argument.type, result), type, applied, scope);
    return result;
  }

  /** Whether it is a constructor other than `ref`, whose application is a value. */
  private constructs(expression: Expression): boolean {
    if (expression.kind === 'typed') return this.constructs(expression.inner);
    if (expression.kind === 'atoms')
      return (
        expression.items.length === 1 && expression.items.every((each) => this.constructs(each))
      );
    const found = expression.kind === 'name' && this.scope.value(expression.name);
    return found && 'origin' in found && found.kind !== 'value' && found.origin.name.text !== 'ref';
  }
}
