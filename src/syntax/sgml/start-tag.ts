/** Reading a start tag as it is written, before the DTD has its say. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import { APOSTROPHE, GREATER, type Input, isSpace, LESS, QUOTE, SLASH } from './input';
import * as messages from './messages';

export interface WrittenAttribute {
  /** Absent where the value stands alone. */
  readonly name?: string;
  /** Without its quotes, and with its references still in it. */
  readonly value: string;
  readonly span: Span;
  readonly valueSpan: Span;
}

export interface StartTag {
  readonly name: string;
  readonly attributes: readonly WrittenAttribute[];
  /** `/` enables a null end tag. With `<`, the next tag ended this one. */
  readonly closer: '>' | '/' | '<';
  readonly span: Span;
  /** The first fault in its syntax, after which its attributes are a guess. */
  readonly fault?: Diagnostic;
}

/** Up to a `>` on this line, or on later ones that each start with an attribute. */
const REST_OF_TAG = /(?:[^<>\n]{0,200}\n(?=[ \t]{0,80}[\w-]{1,40}=)){0,10}[^<>\n]{0,200}>/y;

class TagReader {
  fault: Diagnostic | undefined;

  constructor(
    private readonly input: Input,
    private readonly name: string,
    private readonly start: number,
  ) {}

  read(): StartTag {
    const { input, name } = this;
    const attributes: WrittenAttribute[] = [];
    let closer: StartTag['closer'] | undefined;
    while (!closer) {
      const end = input.at;
      input.skipSpace();
      const code = input.peek();
      if (code === LESS) closer = '<';
      else if (code === GREATER || code === SLASH) {
        input.at++;
        closer = code === SLASH ? '/' : '>';
      } else {
        const attribute = this.readAttribute();
        if (attribute) attributes.push(attribute);
        else closer = this.skipRest(end);
      }
    }
    return { name, attributes, closer, span: input.span(this.start), fault: this.fault };
  }

  /** Gives up on the tag, at its closer if the line has one. */
  private skipRest(end: number): StartTag['closer'] {
    const { input } = this;
    const place = input.ahead();
    const found = input.done
      ? undefined
      : String.fromCodePoint(input.text.codePointAt(input.at) ?? 0);
    input.at = end;
    const rest = input.match(REST_OF_TAG) ?? input.match(/[^<>/\n]{0,200}\//y);
    this.fault ??= messages.malformedTag(place, this.name, found, rest !== undefined);
    input.at += rest?.length ?? 0;
    return rest?.endsWith('/') ? '/' : '>';
  }

  private readAttribute(): WrittenAttribute | undefined {
    const { input } = this;
    const start = input.at;
    const name = input.name();
    if (!name) return undefined;
    const end = input.at;
    input.skipSpace();
    if (!input.take('=')) {
      input.at = end;
      const span = input.span(start);
      return { value: name, span, valueSpan: span };
    }
    input.skipSpace();
    const code = input.peek();
    const quoted = code === QUOTE || code === APOSTROPHE;
    const valueStart = quoted ? input.at + 1 : input.at;
    const value = quoted ? this.readLiteral() : this.readBareValue(name);
    const valueSpan = input.span(valueStart, valueStart + value.length);
    return { name, value, span: input.span(start), valueSpan };
  }

  private readLiteral(): string {
    const { input } = this;
    const start = input.at++;
    const quote = input.text.charAt(start);
    const closed = input.skipPast(quote);
    const value = input.text.slice(start + 1, input.at - 1);
    // A quote that opens some later value or phrase is not followed by the end of an attribute.
    if (closed && (endsValue(input.peek()) || !/[<>\n]/.test(value))) return value;
    this.fault ??= messages.notClosed(input.span(start, start + 1), 'quoted text', quote);
    input.at = start + 1;
    const rest = input.match(/[^<>\n]*(?=>)/y) ?? input.match(/[^<>/\n]*/y) ?? '';
    input.at += rest.length;
    return rest;
  }

  private readBareValue(attribute: string): string {
    const { input } = this;
    const start = input.at;
    const name = input.name();
    const isPath = input.peek() === SLASH && input.match(/\/[\w./~-]*\w>/y) !== undefined;
    if (name && endsValue(input.peek()) && !isPath) return name;
    input.at = start;
    const value = input.match(/[^\s<>]*(?=[\s>])/y) ?? input.match(/[^\s<>/]*/y) ?? '';
    // Slashes belong to the value only if a `>` is still to come.
    const whole = !value.includes('/') || input.match(/[^<>\n]*>/y) !== undefined;
    const kept = whole ? value : value.slice(0, value.indexOf('/'));
    input.at += kept.length;
    this.fault ??= messages.valueNeedsQuotes(input.span(start), attribute, kept);
    return kept;
  }
}

function endsValue(code: number): boolean {
  return isSpace(code) || code === GREATER || code === SLASH || code === LESS;
}

/** Reads from the `<` of a start tag that has a name. */
export function scanStartTag(input: Input): StartTag {
  const start = input.at++;
  return new TagReader(input, input.name(), start).read();
}
