/**
 * SGML's rules for line ends in mixed content (clause 7.6.1), as OpenSP reads them. The first line
 * end in an element and the last are not data, nor is one that ends a line of nothing but comments.
 */
import type { Span } from '../../diagnostics/source';

interface Level {
  /** What the current line holds so far. */
  line: 'nothing' | 'markup' | 'data';
  /** A line end that becomes data if more data follows in its element. */
  pending: Span | undefined;
}

export class RecordEnds {
  private level: Level = { line: 'markup', pending: undefined };
  /** An included element counts as markup, so its surroundings are put aside meanwhile. */
  private readonly outer: Level[] = [];

  constructor(private readonly emit: (span: Span) => void) {}

  recordEnd(span: Span): void {
    if (this.level.line !== 'markup') {
      this.data();
      this.level.pending = span;
    }
    this.level.line = 'nothing';
  }

  /** A line starts whose predecessor's end was not seen. */
  recordStart(): void {
    this.level.line = 'nothing';
  }

  /** A comment, an instruction, or a bracket of a marked section. */
  markup(): void {
    if (this.level.line === 'nothing') this.level.line = 'markup';
  }

  data(): void {
    const { level } = this;
    if (level.pending) this.emit(level.pending);
    level.pending = undefined;
    level.line = 'data';
  }

  startElement(included: boolean): void {
    if (included) {
      this.outer.push(this.level);
      this.level = { line: 'markup', pending: undefined };
    } else {
      this.data();
      this.level.line = 'markup';
    }
  }

  endElement(included: boolean): void {
    if (included) {
      this.level = this.outer.pop() ?? this.level;
      this.markup();
    } else {
      this.level.pending = undefined;
      this.level.line = 'data';
    }
  }
}
