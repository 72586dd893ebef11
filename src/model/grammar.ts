/** Regular expressions and grammars. */
export type Pattern =
  | GrammarSymbol
  | { readonly kind: 'keyword' | 'literal'; readonly text: string }
  | {
      readonly kind: 'set';
      readonly members: readonly { readonly from: string; readonly to?: string }[];
    }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Pattern[] }
  | {
      readonly kind: 'repeat';
      readonly count: 'one' | 'optional' | 'any' | 'some';
      readonly item: Pattern;
      /** `GRAM.SEP`: what stands between repetitions. */
      readonly separator?: Pattern;
    };

export interface GrammarSymbol {
  readonly kind: 'nonterminal' | 'terminal';
  readonly text: string;
  /** `ID`: a subscript that tells two uses of one symbol apart. */
  readonly number?: string;
  readonly indexed: boolean;
}

export interface Production {
  readonly id?: string;
  readonly name: GrammarSymbol;
  readonly alternatives: readonly Pattern[];
}
