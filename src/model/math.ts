/** Mathematics, split into tokens so that every writer spaces it alike. */
export type Formula = readonly MathNode[];

export type MathNode =
  /** A run of letters, such as `x`, `log` or `π`. */
  | { readonly kind: 'identifier'; readonly text: string }
  | { readonly kind: 'number'; readonly text: string }
  /** One sign, in Unicode: `+`, `−`, `≤`, `(`, `∈`, `∞`. */
  | { readonly kind: 'operator'; readonly text: string }
  /** `ARG`: a function's argument, set as it is in the prose. */
  | { readonly kind: 'argument'; readonly text: string }
  /** `MTEXT`, and the blank between two words. Its spaces count. */
  | { readonly kind: 'text'; readonly text: string; readonly code?: boolean }
  | { readonly kind: 'group'; readonly content: Formula }
  | {
      readonly kind: 'scripts';
      readonly base: Formula;
      readonly sub?: Formula;
      readonly sup?: Formula;
    }
  | { readonly kind: 'fraction'; readonly over: Formula; readonly under: Formula }
  /** `MOD`, shown as "(mod content)". */
  | { readonly kind: 'modulo'; readonly content: Formula }
  | { readonly kind: 'fenced'; readonly fence: Fence; readonly content: Formula }
  | {
      readonly kind: 'big-operator';
      readonly operator: BigOperator;
      readonly lower: Formula;
      readonly upper: Formula;
      readonly operand: Formula;
    };

export type Fence = 'norm' | 'floor' | 'ceiling' | 'set';

export type BigOperator = 'sum' | 'product' | 'union' | 'intersection';

/** One row of an `EQNARRAY`. Rows line up at their relations. */
export interface Equation {
  readonly left: Formula;
  readonly relation: Formula;
  readonly right: Formula;
}
