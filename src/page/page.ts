/**
 * What a page says, for no one format. Links are resolved, anchors are unique in their page and
 * code is laid out, so a writer only chooses markup, and writers cannot disagree.
 */
import type { Link } from '../manual/link';
import type { Author, Copyright, Version } from '../model/document';
import type { Equation, Formula } from '../model/math';
import type { Status } from '../model/module';
import type { Figure, IndexName, NoteKind, Picture, Style, Table } from '../model/text';

export interface Page {
  /** That of its source: `Util/fifo`. */
  readonly path: string;
  readonly title: string;
  /** Its first sentence, as plain text. */
  readonly summary: string;
  readonly authors: readonly Author[];
  readonly copyrights: readonly Copyright[];
  readonly version?: Version;
  readonly blocks: readonly Block[];
  /** The members that it specifies, in order, for a sidebar. */
  readonly members: readonly PageMember[];
}

export interface PageMember {
  readonly kind: 'structure' | 'type' | 'exception' | 'value';
  /** Qualified within its module: `Key.compare`. */
  readonly name: string;
  readonly anchor: string;
  /** The title of the `SPECBREAK` above it, or else a functor's "Argument" or "Result". */
  readonly group?: string;
}

/** The parts of code and of grammars that a writer may set apart. */
export type TokenRole =
  | 'keyword'
  | 'type-variable'
  | 'defined-name'
  | 'comment'
  | 'string'
  | 'number'
  | 'nonterminal'
  | 'terminal'
  | 'literal'
  /** A grammar's own signs: `|`, `*`, `(`. */
  | 'meta';

export type Inline =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'token'; readonly role: TokenRole; readonly text: string }
  | {
      readonly kind: 'styled';
      readonly style: Style;
      readonly content: readonly Inline[];
    }
  | { readonly kind: 'code'; readonly content: readonly Inline[] }
  /** A regular expression in running text. */
  | { readonly kind: 'pattern'; readonly content: readonly Inline[] }
  | { readonly kind: 'math'; readonly formula: Formula }
  /** Links never nest. Print shows the address of an author's own `URL`, which is `spelledOut`. */
  | {
      readonly kind: 'link';
      readonly link: Link;
      readonly spelledOut?: boolean;
      readonly content: readonly Inline[];
    }
  /** A point that links can reach, under each of these names. */
  | { readonly kind: 'anchor'; readonly anchors: readonly string[] }
  /** A resolved `SECREF` or `FLOATREF`. Print has numbers of its own, found through `label`. */
  | {
      readonly kind: 'cross-reference';
      readonly to: 'section' | FloatKind;
      readonly label: string;
      readonly link: Link;
      /** It follows a word such as "Chapter", so print needs only its number. */
      readonly afterNoun?: boolean;
      /** The section's heading, or "Table 3". */
      readonly content: readonly Inline[];
    }
  /** A `CITE` in a project with no `Bibliography`, which LaTeX leaves to the root file. */
  | { readonly kind: 'citation'; readonly keys: readonly string[] }
  | Picture
  | { readonly kind: 'line-break' }
  | IndexEntry;

/** For the printed indexes. The site's come from the info files. */
export interface IndexEntry {
  readonly kind: 'index';
  readonly index: IndexName;
  readonly levels: readonly { readonly key: string; readonly view: readonly Inline[] }[];
  readonly role: 'mention' | 'specification' | 'description';
  readonly see?: string;
  readonly range?: 'start' | 'stop';
}

export type Block =
  | Section
  | { readonly kind: 'paragraph'; readonly content: readonly Inline[] }
  /** An author's code: spaces and `\n` count, and lines may be of any length. */
  | { readonly kind: 'code-block'; readonly language: string; readonly content: readonly Inline[] }
  /** SML that we laid out. */
  | { readonly kind: 'specification'; readonly lines: readonly CodeLine[] }
  | { readonly kind: 'entries'; readonly entries: readonly PageEntry[] }
  | { readonly kind: 'inclusions'; readonly pages: readonly IncludedPage[] }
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
      readonly title: string;
      readonly body: readonly Block[];
    }
  | { readonly kind: 'quotation'; readonly body: readonly Block[] }
  | { readonly kind: 'rule' }
  | { readonly kind: 'display-math'; readonly formula: Formula }
  | { readonly kind: 'equations'; readonly equations: readonly Equation[] }
  | { readonly kind: 'display-pattern'; readonly content: readonly Inline[] }
  | {
      readonly kind: 'grammar';
      readonly productions: readonly {
        readonly name: readonly Inline[];
        readonly alternatives: readonly (readonly Inline[])[];
      }[];
    }
  | Table<Inline>
  | Float;

export interface Section {
  readonly kind: 'section';
  /** A `rubric` is a fixed heading of ours, such as "Synopsis": unnumbered, and in no contents. */
  readonly role: 'section' | 'interface' | 'rubric';
  readonly heading: readonly Inline[];
  /** At least one. Permalinks use the first. */
  readonly anchors: readonly string[];
  /** For LaTeX: the `LABEL`, and `sec:<name>:sig`, `:str` or `:fct` for each module defined. */
  readonly labels: readonly string[];
  readonly numbered: boolean;
  readonly inContents: boolean;
  /** What an interface defines, the main module first. */
  readonly modules: readonly PageModule[];
  readonly blocks: readonly Block[];
}

export interface PageModule {
  readonly kind: 'signature' | 'structure' | 'functor';
  readonly name: string;
  readonly status?: Status;
}

/** Spaces in `content` count. A line with no content is blank. */
export interface CodeLine {
  readonly indent: number;
  readonly content: readonly Inline[];
  /** The code of what it declares. */
  readonly source?: Link;
}

/** The description of members that share a comment. */
export interface PageEntry {
  /** Permalinks use the first. There is none only where an earlier entry took them all. */
  readonly anchors: readonly string[];
  /** The names of the members, as plain text. */
  readonly names: readonly string[];
  readonly specification: readonly CodeLine[];
  /** Each has prototypes, which are code and one a line, or a body, or both. */
  readonly passages: readonly {
    readonly prototypes: readonly {
      readonly code: readonly Inline[];
      readonly result?: readonly Inline[];
    }[];
    readonly body: readonly Block[];
  }[];
  /** One item an exception. There are none if the passages name them all as raised. */
  readonly raises: readonly (readonly Inline[])[];
  /** The described constructors of a datatype, or members of a substructure. */
  readonly entries: readonly PageEntry[];
}

export interface IncludedPage {
  readonly path: string;
  readonly title: string;
  readonly summary: string;
  /** Print sets a page once, at its first inclusion: any other is `repeated`. */
  readonly repeated: boolean;
}

export type FloatKind = 'table' | 'figure' | 'listing';

export interface Float {
  readonly kind: 'float';
  readonly float: FloatKind;
  readonly label: string;
  readonly anchors: readonly string[];
  /** "Table 3", counting through the manual. */
  readonly name: string;
  readonly caption: readonly Inline[];
  readonly captionAt: 'top' | 'bottom';
  readonly content: Table<Inline> | Figure | Extract<Block, { kind: 'code-block' }>;
}
