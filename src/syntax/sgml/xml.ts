/**
 * The XML spelling of a document. saxes checks that it is well formed and finds its markup. Text
 * and values are then taken from the source itself, which keeps their spans and their entities.
 */
import type { SaxesParser } from 'saxes';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Source, Span } from '../../diagnostics/source';
import { NO_ATTRIBUTES, XML_CHARACTERS } from './attributes';
import { ContentReader } from './content';
import { readCharacterReference } from './entities';
import type { Listener } from './events';
import type { Input } from './input';
import * as messages from './messages';
import type { WrittenAttribute } from './start-tag';
import type { TreeBuilder } from './tree-builder';

const DECLARATION = /\s*<\?xml\s[^>]*>/y;
const ATTRIBUTE = /(?<=\s)([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
/** What XML tools add for their own use. */
const RESERVED = /^(?:xmlns$|xmlns:|xml:|xsi:)/;
const BARE_AMPERSAND = /&(?![^\s&<>;"']+;)/;

/** Lets saxes pass any entity, since it cannot know ours. */
const ANY_ENTITY = new Proxy<Record<string, string>>(
  {},
  { get: (_, name) => (typeof name === 'string' && !/[\s&<>"']/.test(name) ? '' : undefined) },
);

export function isXml(source: Source): boolean {
  return /^\s*<\?xml\s/.test(source.text.slice(0, 1000));
}

/** Moves past the declaration, comments and instructions, and says whether a DOCTYPE is next. */
export function skipToXmlDoctype(input: Input, listener?: Listener): boolean {
  input.at += input.match(DECLARATION)?.length ?? 0;
  for (input.skipSpace(); ; input.skipSpace()) {
    const start = input.at;
    const isComment = input.sees('<!--');
    if (!isComment && !input.sees('<?')) return input.sees('<!DOCTYPE');
    const [opener, closer] = isComment ? ['<!--', '-->'] : ['<?', '?>'];
    const end = input.text.indexOf(closer, start + opener.length);
    if (end < 0) return false;
    input.at = end + closer.length;
    const text = input.text.slice(start + opener.length, end);
    listener?.({ kind: isComment ? 'comment' : 'instruction', text });
  }
}

function createParser(fragment: boolean): SaxesParser {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only for XML
  const saxes = require('saxes') as typeof import('saxes');
  const parser = new saxes.SaxesParser({ fragment, position: false });
  parser.ENTITIES = ANY_ENTITY;
  return parser;
}

export class XmlReader {
  private readonly sgml: ContentReader;

  constructor(private readonly builder: TreeBuilder) {
    this.sgml = new ContentReader(builder, (input) => this.read(input, true));
  }

  /** Reads on from `input.at`: what comes before that is only checked. */
  read(input: Input, fragment = false): void {
    const { builder } = this;
    const parser = createParser(fragment);
    // saxes is not shown an entity's own declaration, or white space before the document's.
    if (fragment) input.at = input.match(DECLARATION)?.length ?? 0;
    const offset = fragment ? input.at : input.text.search(/\S/);
    const skipped = input.at;
    const openTags: { readonly name: string; readonly span: Span }[] = [];

    /** Reads the text before the markup that saxes has just passed, and gives that markup's start. */
    const reach = (overrun = 0): number | undefined => {
      const end = offset + parser.position + overrun;
      if (end <= skipped) return undefined;
      const start = input.text.indexOf('<', input.at);
      this.readText(input, start);
      input.at = end;
      return start;
    };

    parser.on('opentag', ({ name }) => {
      const start = reach() ?? 0;
      openTags.push({ name, span: input.span(start) });
      this.startTag(name, input, start);
    });
    parser.on('closetag', ({ name, isSelfClosing }) => {
      const opening = openTags.pop()?.span ?? input.ahead();
      const start = isSelfClosing ? undefined : reach();
      const span = start === undefined ? opening : input.span(start);
      const written = start === undefined ? name : input.text.slice(start + 2, input.at - 1).trim();
      if (written !== name) this.abandon(messages.unmatchedXmlTag(span, name, opening));
      builder.endTag(name, span);
    });
    parser.on('cdata', () => {
      builder.text(input, (reach() ?? 0) + '<![CDATA['.length, input.at - ']]>'.length);
    });
    // saxes tells of a comment before it reads the last `>`.
    parser.on('comment', (text) => {
      if (reach(1) !== undefined) builder.aside('comment', text);
    });
    parser.on('processinginstruction', ({ target, body }) => {
      if (reach() !== undefined) builder.aside('instruction', `${target} ${body}`.trimEnd());
    });
    parser.on('error', ({ message }) => {
      const at = Math.min(offset + parser.position, input.text.length);
      const open = openTags.at(-1);
      const unclosed = message.startsWith('unclosed tag') && open;
      this.checkAmpersands(input, at);
      if (unclosed)
        this.abandon(messages.unmatchedXmlTag(input.span(at, at), open.name, open.span));
      const place = input.span(Math.max(at - 1, 0), at);
      this.abandon(messages.malformedXml(place, message.replace(/\.$/, ''), adviceOn(input, at)));
    });

    parser.write(input.text.slice(offset)).close();
    this.readText(input, input.text.length);
  }

  private abandon(diagnostic: Diagnostic): never {
    this.builder.entities.problems.abandon(diagnostic);
  }

  /** After a bare `&`, saxes complains only at the next `;`, which may be far away. */
  private checkAmpersands(input: Input, end: number): void {
    const rest = input.text.slice(input.at, end + 80);
    const found = rest.search(BARE_AMPERSAND);
    if (found < 0 || input.at + found >= end || /<[!?]/.test(rest.slice(0, found))) return;
    const place = input.span(input.at + found, input.at + found + 1);
    const help = 'write `&amp;` to have it as text, and end each reference with `;`';
    this.abandon(messages.malformedXml(place, 'this `&` begins no reference', help));
  }

  private startTag(name: string, input: Input, start: number): void {
    const { builder } = this;
    const span = input.span(start);
    const known = builder.entities.declarations.element(name.toUpperCase());
    const type = builder.recovery.elementOf(name, span);
    if (!type) return;
    const attributes: WrittenAttribute[] = [];
    for (const match of input.text.slice(start, input.at).matchAll(ATTRIBUTE)) {
      const [whole, name = '', double, single = ''] = match;
      if (RESERVED.test(name)) continue;
      const value = double ?? single;
      const end = start + match.index + whole.length;
      const valueSpan = input.span(end - 1 - value.length, end - 1);
      attributes.push({ name, value, span: input.span(end - whole.length, end), valueSpan });
    }
    const tag = { attributes, closer: '>', span } as const;
    const checked = type === known ? builder.attributes.check(type.name, tag, true) : NO_ATTRIBUTES;
    builder.startTag(type, checked, span, 'xml');
  }

  private readText(input: Input, end: number): void {
    const { builder } = this;
    while (input.at < end) {
      const start = input.at;
      while (input.at < end && !input.sees('&')) input.at++;
      if (input.at > start) builder.text(input, start, input.at);
      else this.readReference(input);
    }
  }

  private readReference(input: Input): void {
    const { builder } = this;
    const character = readCharacterReference(input, builder.entities.problems);
    if (character)
      return builder.data({ kind: 'text', text: character.text, span: character.span });
    const start = input.at;
    input.skipPast(';');
    const name = input.text.slice(start + 1, input.at - 1);
    const span = input.span(start);
    const text = XML_CHARACTERS.get(name);
    if (text === undefined) this.sgml.expand({ name, span, closer: ';' });
    else builder.data({ kind: 'text', text, span });
  }
}

/** The mend for the habits of SGML that are faults in XML, at the character before `at`. */
function adviceOn({ text }: Input, at: number): string | undefined {
  const before = text.slice(Math.max(0, at - 200), at);
  if (/<[^A-Za-z/!?]$/.test(before)) return 'write `&lt;` to have `<` as text';
  if (/<\/>$|<[^<>]*\/[^>]$/.test(before)) return 'write start and end tags in full';
  if (/<[A-Za-z][^<>]*>?$/.test(before)) return 'write each attribute as `NAME="value"`';
  return undefined;
}
