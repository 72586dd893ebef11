/** What the settings say of the book's look. Lengths are in TeX's points. */
export interface Design {
  readonly paper: { readonly width: number; readonly height: number };
  readonly bindingMargin: number;
  readonly ink: 'colour' | 'black';
  readonly openRight: boolean;
  readonly newPagePerModule: boolean;
  /** How many levels the contents list, from the outermost. */
  readonly depth?: number;
  readonly imprint: readonly string[];
}
