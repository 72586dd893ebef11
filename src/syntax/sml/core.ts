/**
 * Expressions and patterns, as written. Which names are infix depends on the scope, so a run of
 * atoms stays flat here.
 */
import type { Block, Extent, Identifier, SimpleDec, WrittenType } from './syntax';

export type ConstantKind = 'int' | 'word' | 'real' | 'char' | 'string';

export interface Field<T> {
  readonly label: string;
  readonly value: T;
}

interface Constant extends Extent {
  readonly kind: 'constant';
  readonly of: ConstantKind;
}

interface Name extends Extent {
  readonly kind: 'name';
  readonly name: Identifier;
  /** It follows `op`, or stands alone, and so is no operator. */
  readonly nonfix: boolean;
}

/** A tuple is one too. */
interface Row<T> extends Extent {
  readonly kind: 'record';
  readonly fields: readonly Field<T>[];
  /** It ends in `...`. */
  readonly flexible: boolean;
}

/** `atoms` are applications and infix operators, or one item in parentheses. */
interface Items<T> extends Extent {
  readonly kind: 'list' | 'vector' | 'atoms';
  readonly items: readonly T[];
}

interface Typed<T> extends Extent {
  readonly kind: 'typed';
  readonly inner: T;
  readonly type: WrittenType;
}

/** What expressions and patterns, either being `T`, write alike. */
export type Common<T> = Constant | Name | Row<T> | Items<T> | Typed<T>;

export type Pattern =
  | Constant
  | Name
  | Row<Pattern>
  | Items<Pattern>
  | Typed<Pattern>
  | (Extent &
      (
        | { readonly kind: 'wildcard' }
        /** `x as p`, and SML/NJ's `(p | q)`. */
        | { readonly kind: 'layered' | 'or'; readonly items: readonly Pattern[] }
      ));

export interface Rule {
  readonly pattern: Pattern;
  readonly body: Expression;
}

export type Expression =
  | Constant
  | Name
  | Row<Expression>
  | Items<Expression>
  | Typed<Expression>
  | (Extent &
      (
        | { readonly kind: 'selector'; readonly label: string }
        /** `logical` is a run of `andalso` and `orelse`. */
        | { readonly kind: 'sequence' | 'logical'; readonly items: readonly Expression[] }
        | {
            readonly kind: 'let';
            readonly declarations: readonly LetDec[];
            readonly body: Expression;
          }
        | { readonly kind: 'fn'; readonly rules: readonly Rule[] }
        | {
            readonly kind: 'case' | 'handle';
            readonly subject: Expression;
            readonly rules: readonly Rule[];
          }
        /** A whole chain of `else if`. */
        | {
            readonly kind: 'if';
            readonly tests: readonly Expression[];
            readonly branches: readonly Expression[];
          }
        | { readonly kind: 'while'; readonly test: Expression; readonly body: Expression }
        | { readonly kind: 'raise'; readonly inner: Expression }
        /** A call of C, or a compiler's primitive, which has the type that it states. */
        | { readonly kind: 'primitive'; readonly type: WrittenType }
        /** It does not parse. Its extent is that of the fault. */
        | { readonly kind: 'unreadable'; readonly message: string }
      ));

export interface ValueBinding extends Rule {
  readonly recursive: boolean;
}

export interface Clause {
  /** The function's name and its arguments. */
  readonly atoms: readonly Pattern[];
  readonly result?: WrittenType;
  readonly body: Expression;
}

export type ValueDec = Extent & {
  /** Those that it binds by name, or that occur unguarded in it (the Definition, 4.6). */
  readonly typeVariables: {
    readonly explicit: readonly string[];
    readonly unguarded: ReadonlySet<string>;
  };
} & (
    | { readonly kind: 'val'; readonly bindings: readonly ValueBinding[] }
    | { readonly kind: 'fun'; readonly functions: readonly (readonly Clause[])[] }
  );

export type LetDec = ValueDec | SimpleDec | Block<LetDec>;
