/** Prose. Entities are characters by now, and white space is single spaces but in displayed code. */
import type { Span } from '../diagnostics/source';
import type { Production, Pattern } from './grammar';
import type { Equation, Formula } from './math';
import type { Name } from './name';

export type Style =
  | 'emphasis'
  | 'italic'
  | 'bold'
  | 'typewriter'
  | 'argument'
  | 'keyword'
  | 'struck'
  | 'subscript'
  | 'superscript';

export type Inline =
  | { readonly kind: 'text'; readonly text: string }
  | {
      readonly kind: 'styled';
      readonly style: Style;
      readonly content: readonly Inline[];
      /** Where an author has written an `ARG`. */
      readonly span?: Span;
    }
  | { readonly kind: 'code'; readonly language?: string; readonly content: readonly Inline[] }
  | { readonly kind: 'math'; readonly formula: Formula }
  | { readonly kind: 'pattern'; readonly pattern: Pattern }
  | Reference
  | ForeignIdentifier
  | { readonly kind: 'anchor'; readonly tag: Name; readonly content: readonly Inline[] }
  | {
      readonly kind: 'anchor-reference';
      readonly tag: Name;
      readonly document?: string;
      readonly content: readonly Inline[];
    }
  | { readonly kind: 'url'; readonly url: string; readonly content: readonly Inline[] }
  | {
      readonly kind: 'document-reference';
      readonly document: Name;
      readonly content: readonly Inline[];
    }
  | { readonly kind: 'label-reference'; readonly to: 'section' | 'float'; readonly label: Name }
  | { readonly kind: 'citation'; readonly keys: readonly string[]; readonly span: Span }
  | IndexMark
  | PageLink
  | Picture
  | { readonly kind: 'line-break' };

/** A link to a page of this manual, and perhaps to a label or a tag in it. */
export interface PageLink {
  readonly kind: 'page-link';
  readonly page: string;
  readonly place?: Name;
  readonly content: readonly Inline[];
}

/** A picture in running text. Its description stands in wherever it cannot be shown. */
export interface Picture {
  readonly kind: 'picture';
  readonly from: Figure | { readonly kind: 'web'; readonly url: string };
  readonly description: string;
}

export type ReferenceKind =
  | 'signature'
  | 'structure'
  | 'functor'
  | 'functor-argument'
  | 'type'
  | 'constructor'
  | 'exception'
  | 'value';

/** `SIGREF`, `VALREF` and their kin. */
export interface Reference {
  readonly kind: 'reference';
  readonly to: ReferenceKind;
  readonly name: Name;
  /** Where to look, from `TOPID`, `SIGID`, `STRID` or `FCTID`. */
  readonly context?:
    | { readonly kind: 'top' }
    | { readonly kind: 'signature' | 'structure' | 'functor'; readonly path: string };
  /** The settings group of an external document. */
  readonly document?: string;
  readonly linked: boolean;
  readonly indexed: boolean;
  /** For names that a tool guessed at: one that does not resolve earns no warning. */
  readonly tentative?: boolean;
}

/** `IDREF`: a name from outside SML. */
export interface ForeignIdentifier {
  readonly kind: 'identifier';
  readonly name: string;
  /** `KIND`: what it names, such as "system call". */
  readonly category?: string;
  readonly indexed: boolean;
}

export type IndexName = 'topic' | 'id' | 'raises';

export interface IndexMark {
  readonly kind: 'index';
  readonly index: IndexName;
  /** The entry, then its sub-entries. A view is shown in place of its key. */
  readonly levels: readonly { readonly key: string; readonly view?: readonly Inline[] }[];
  readonly see?: string;
  readonly range?: 'start' | 'stop';
  readonly span: Span;
}

export type NoteKind =
  'example' | 'question' | 'implementation' | 'rationale' | 'system' | 'deprecated' | 'since';

/** A `PP` becomes a run of these: its text is split where a list or a display stands in it. */
export type Block =
  | {
      readonly kind: 'paragraph';
      readonly content: readonly Inline[];
      /** ML-Doc wrote it, and any code or list that it leads in to, so it describes nothing. */
      readonly generated?: boolean;
    }
  | CodeBlock
  | {
      readonly kind: 'list';
      readonly ordered: boolean;
      /** One for each item, where they do not simply count from 1. */
      readonly numbers?: readonly number[];
      readonly items: readonly (readonly Block[])[];
    }
  | {
      readonly kind: 'definitions';
      readonly items: readonly {
        readonly term: readonly Inline[];
        readonly body: readonly Block[];
      }[];
    }
  | {
      readonly kind: 'note';
      readonly note: NoteKind;
      /** The `OPSYS` and `ARCH` names of a `SYSNOTE`. */
      readonly systems: readonly string[];
      /** Where an author has written a `QUESTION`. */
      readonly span?: Span;
      readonly body: readonly Block[];
    }
  | { readonly kind: 'quotation'; readonly body: readonly Block[] }
  | { readonly kind: 'rule' }
  | { readonly kind: 'display-math'; readonly formula: Formula }
  | { readonly kind: 'equations'; readonly equations: readonly Equation[] }
  | { readonly kind: 'display-pattern'; readonly pattern: Pattern }
  | { readonly kind: 'grammar'; readonly productions: readonly Production[] }
  | Table
  | Float;

export interface CodeBlock {
  readonly kind: 'code-block';
  /** In lower case. Code with none is taken for SML. */
  readonly language?: string;
  readonly content: readonly Inline[];
  /** A fence that names SML, or an `EXAMPLE`, makes an example of it. `sml ignore` opts out. */
  readonly fence?: 'sml' | 'ignore';
  /** Where its plain text was written, in order. A piece runs up to the next, and is often a line. */
  readonly pieces?: readonly { readonly at: number; readonly span: Span }[];
}

export type Alignment = 'left' | 'center' | 'right';

export interface Column {
  readonly align: Alignment;
  /** `PARBOX`: the column's text wraps at this width. `fraction` is a share of the line. */
  readonly width?: {
    readonly amount: number;
    readonly unit: 'pt' | 'pc' | 'in' | 'cm' | 'mm' | 'em' | 'ex' | 'fraction';
  };
}

export interface Cell<Content> {
  readonly header: boolean;
  /** Its own, or else its column's. */
  readonly align: Alignment;
  readonly columns: number;
  readonly content: readonly Content[];
}

/** No row is wider than the columns, but one may be narrower. */
export interface Table<Content = Inline> {
  readonly kind: 'table';
  readonly long: boolean;
  readonly small: boolean;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell<Content>[])[];
}

export interface Figure {
  readonly kind: 'figure';
  /** Relative to the project, or else to the source file. */
  readonly file: string;
  readonly span: Span;
}

export interface Float {
  readonly kind: 'float';
  readonly label: Name;
  readonly caption: readonly Inline[];
  readonly captionAt: 'top' | 'bottom';
  readonly content: Table | Figure | CodeBlock;
}

/** The `numbers` of a list whose items are marked so. To mark each alike asks for counting. */
export function numbering(marks: readonly number[]): { numbers?: readonly number[] } {
  const [first = 1] = marks;
  const numbers = marks.every((mark) => mark === first) ? marks.map((_, at) => first + at) : marks;
  return numbers.every((number, at) => number === at + 1) ? {} : { numbers };
}
