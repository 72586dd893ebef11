/** What the reader makes of a document: every tag is present, whether written or implied. */
import type { Span } from '../../diagnostics/source';

export type Node = Element | Data;

export interface Element {
  readonly kind: 'element';
  /** In upper case. */
  readonly name: string;
  /** Those given or defaulted, by upper-case name. An implied attribute is absent. */
  readonly attributes: ReadonlyMap<string, Attribute>;
  readonly children: readonly Node[];
  /** From the start tag, or the place where it was implied, to the end of the element. */
  readonly span: Span;
}

export interface Attribute {
  /**
   * The value, with references expanded: an SDATA entity gives a `sdata` part. Names and
   * enumerated values are in upper case, but for entity names, whose case counts.
   */
  readonly value: readonly Data[];
  /** For names and numbers, the value in the author's own case. */
  readonly written?: string;
  /** For an attribute that names an entity, the text of that entity. */
  readonly entityText?: string;
  readonly span: Span;
}

/** Characters, with a line end as `\n`, or the text of one SDATA entity. */
export interface Data {
  readonly kind: 'text' | 'sdata';
  readonly text: string;
  /** For what an internal entity supplied, the span of the reference. */
  readonly span: Span;
}
