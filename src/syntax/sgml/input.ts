/** A text being scanned, and the classes of its characters. */
import type { Source, Span } from '../../diagnostics/source';

const TAB = 9;
export const NEWLINE = 10;
const SPACE = 32;
export const QUOTE = 34;
export const HASH = 35;
export const PERCENT = 37;
export const AMPERSAND = 38;
export const APOSTROPHE = 39;
export const SLASH = 47;
export const LESS = 60;
export const GREATER = 62;
export const CLOSE_BRACKET = 93;

export function isSpace(code: number): boolean {
  return code === SPACE || code === NEWLINE || code === TAB;
}

export function isLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90);
}

/** A letter, a digit, `-` or `.`. */
function isNameCharacter(code: number): boolean {
  return (
    (code >= 97 && code <= 122) ||
    (code >= 65 && code <= 90) ||
    (code >= 45 && code <= 57 && code !== SLASH)
  );
}

export class Input {
  at = 0;

  /** An internal entity's text is in no file, so all of it is placed at the `reference` to it. */
  private constructor(
    readonly text: string,
    readonly source: Source,
    readonly reference?: Span,
  ) {}

  static ofFile(source: Source): Input {
    return new Input(source.text, source);
  }

  static ofEntity(text: string, reference: Span): Input {
    return new Input(text, reference.source, reference);
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** The code of the character `ahead` of this place: NaN past the end. */
  peek(ahead = 0): number {
    return this.text.charCodeAt(this.at + ahead);
  }

  span(start: number, end = this.at): Span {
    return this.reference ?? { source: this.source, start, end };
  }

  /** The span of the next `length` characters. */
  ahead(length = 1): Span {
    return this.span(this.at, Math.min(this.at + length, this.text.length));
  }

  sees(text: string): boolean {
    return this.text.startsWith(text, this.at);
  }

  take(text: string): boolean {
    if (!this.text.startsWith(text, this.at)) return false;
    this.at += text.length;
    return true;
  }

  /** What a sticky pattern matches here, without moving. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  skipSpace(): void {
    const { text } = this;
    let { at } = this;
    while (at < text.length && isSpace(text.charCodeAt(at))) at++;
    this.at = at;
  }

  /** Moves past the next `text`, or to the end if there is none, and says which. */
  skipPast(text: string): boolean {
    const found = this.text.indexOf(text, this.at);
    this.at = found < 0 ? this.text.length : found + text.length;
    return found >= 0;
  }

  /** The name characters that stand here, if any. */
  name(): string {
    const { text, at: start } = this;
    let at = start;
    while (at < text.length && isNameCharacter(text.charCodeAt(at))) at++;
    this.at = at;
    return text.slice(start, at);
  }
}

/** A reference to an entity, as it was written. */
export interface Reference {
  /** A parameter entity's starts with `%`. */
  readonly name: string;
  readonly span: Span;
  /** What ended it. A line end that does so is part of the reference, as a `;` is. */
  readonly closer: ';' | '\n' | '';
}
