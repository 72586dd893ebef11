/** Scans the content of an SGML document, or of an entity in it, for the tree builder. */
import type { Span } from '../../diagnostics/source';
import { type Entity, PCDATA } from './dtd';
import { type Entities, readCharacterReference, readReference, seesReference } from './entities';
import {
  AMPERSAND,
  CLOSE_BRACKET,
  GREATER,
  Input,
  isLetter,
  LESS,
  type Reference,
  SLASH,
} from './input';
import { readComment, readInstruction, readSectionStart, seesComment, skipSection } from './markup';
import * as messages from './messages';
import type { Slip } from './open-elements';
import type { Problems } from './problems';
import { inText } from './slips';
import { readEmptyStartTag, readEndTag, readNullEndTag, readStartTag } from './tags';
import type { TreeBuilder } from './tree-builder';

/* eslint-disable no-control-regex -- SGML allows no control character but a tab or a line end. */
const TEXT = /[^<>&\]\0-\x08\x0b-\x1f]*/y;
const TEXT_BEFORE_SLASH = /[^/<>&\]\0-\x08\x0b-\x1f]*/y;
/* eslint-enable no-control-regex */

export class ContentReader {
  private readonly entities: Entities;
  private readonly problems: Problems;

  /** `readXml` reads the text of an entity that an XML document declared. */
  constructor(
    private readonly builder: TreeBuilder,
    private readonly readXml?: (input: Input) => void,
  ) {
    this.entities = builder.entities;
    this.problems = builder.entities.problems;
  }

  read(input: Input): void {
    const { builder } = this;
    const { text } = input;
    const sections: Span[] = [];
    while (input.at < text.length) {
      const start = input.at;
      const at = endOfText(text, start, builder.open.nullEnds > 0);
      if (at > start) {
        builder.text(input, start, at);
        input.at = at;
        continue;
      }
      const code = text.charCodeAt(at);
      if (code === LESS) this.readMarkup(input, sections);
      else if (code === AMPERSAND) this.readAmpersand(input);
      else if (code === SLASH) readNullEndTag(input, builder);
      else if (code === CLOSE_BRACKET && sections.length > 0 && input.take(']]>')) {
        sections.pop();
        builder.lines.markup();
      } else if (code === CLOSE_BRACKET || code === GREATER) this.readAsText(input);
      else this.problems.report(messages.controlCharacter(input.span(at, ++input.at), code));
    }
    if (sections[0]) this.problems.report(messages.notClosed(sections[0], 'marked section', ']]>'));
  }

  /** Puts in the tree what an entity reference stands for. */
  expand(reference: Reference): void {
    const { builder, entities } = this;
    const { span } = reference;
    const entity = entities.find(reference);
    if (!entity) {
      builder.open.top.confused = true;
      return;
    }
    switch (entity.kind) {
      case 'sdata':
      case 'cdata': {
        const kind = entity.kind === 'sdata' ? 'sdata' : 'text';
        return builder.data({ kind, text: entities.textOf(entity, span), span }, entity);
      }
      case 'pi':
        return builder.aside('instruction', entities.textOf(entity, span));
      case 'file':
        return this.problems.report(messages.entityIsNotText(span, entity.name));
      case 'text':
      case 'xml':
        return this.enter(entity, span);
    }
  }

  private enter(entity: Entity, span: Span): void {
    const { builder, readXml } = this;
    builder.listener?.({ kind: 'enter', entity });
    this.entities.expand(entity, span, (input) => {
      if (entity.external) this.startLine();
      if (entity.kind === 'xml' && readXml) readXml(input);
      else this.read(input);
    });
    builder.listener?.({ kind: 'leave', entity });
  }

  private startLine(): void {
    if (this.builder.open.top.type.content !== 'elements') this.builder.lines.recordStart();
  }

  /** Takes a character that might have begun markup, but does not. */
  private readAsText(input: Input): void {
    const { open } = this.builder;
    const slip = inText(input, this.entities.declarations);
    if (slip && !open.plan(PCDATA)) return this.readAsMeant(input, slip);
    const needy = slip && open.at(open.needingEnd());
    if (needy && !needy.slip && slip.meant.toUpperCase() === `</${needy.type.name}>`)
      needy.slip = slip;
    else if (slip) this.problems.report(messages.mistypedTag(slip, 'warning'));
    this.builder.text(input, input.at, ++input.at);
  }

  /** Where no text may stand, mistyped markup is an error, and is then read as if it were mended. */
  private readAsMeant(input: Input, slip: Slip): void {
    this.problems.report(messages.mistypedTag(slip, 'error'));
    input.at += slip.written.length;
    if (slip.meant === '<!--') input.skipPast('>');
    else this.read(Input.ofEntity(slip.meant, slip.span));
  }

  private readAmpersand(input: Input): void {
    const character = readCharacterReference(input, this.problems);
    const reference = character ?? (seesReference(input) ? readReference(input) : undefined);
    if (!reference) return this.readAsText(input);
    if (!character) this.expand(reference);
    else if (/^(?:RE|SPACE|TAB|RS)$/i.test(character.name)) {
      // These act as the characters themselves do, where a numbered one is always data.
      this.builder.text(Input.ofEntity(character.text, character.span), 0, character.text.length);
    } else this.builder.data({ kind: 'text', text: character.text, span: character.span });
    if (reference.closer === '\n') this.startLine();
  }

  private readMarkup(input: Input, sections: Span[]): void {
    const { builder, problems } = this;
    const next = input.peek(1);
    if (isLetter(next)) this.readElement(input);
    else if (next === SLASH && (isLetter(input.peek(2)) || input.peek(2) === GREATER)) {
      readEndTag(input, builder);
    } else if (next === GREATER) readEmptyStartTag(input, builder);
    else if (seesComment(input)) builder.aside('comment', readComment(input, problems));
    else if (input.sees('<?')) builder.aside('instruction', readInstruction(input, problems));
    else if (input.sees('<![')) this.readSection(input, sections);
    else if (input.sees('<!') && isLetter(input.peek(2))) {
      const declaration = input.match(/<!\w+/y) ?? '';
      // Stray text before it, which has been reported, is enough to put a DOCTYPE out of place.
      if (problems.failed && /^<!DOCTYPE$/i.test(declaration)) problems.consequence();
      else
        problems.report(
          messages.misplacedDeclaration(input.ahead(declaration.length), declaration),
        );
      input.at += input.match(/(?:[^>"]|"[^"]*"){0,1000}>/y)?.length ?? declaration.length;
    } else this.readAsText(input);
  }

  private readElement(input: Input): void {
    const content = readStartTag(input, this.builder)?.content;
    if (content !== 'CDATA' && content !== 'RCDATA') return;
    const end = this.builder.open.nullEnds > 0 ? /<\/[A-Za-z>]|\//g : /<\/[A-Za-z>]/g;
    end.lastIndex = input.at;
    this.readData(input, end.exec(input.text)?.index ?? input.text.length, content);
  }

  private readSection(input: Input, sections: Span[]): void {
    const { builder } = this;
    const opening = input.at;
    const section = readSectionStart(input, this.entities);
    builder.lines.markup();
    if (section.status === 'INCLUDE') {
      sections.push(section.opening);
      return;
    }
    const start = input.at;
    const end = skipSection(input, section, this.problems);
    if (section.status === 'CDATA' || section.status === 'RCDATA') {
      input.at = start;
      this.readData(input, end, section.status);
      input.at = end + 3;
      builder.lines.markup();
    } else builder.aside('ignored', input.text.slice(opening, input.at));
  }

  /** Reads up to `end` with no tags, and in CDATA with no references either. */
  private readData(input: Input, end: number, kind: 'CDATA' | 'RCDATA'): void {
    const { builder, entities } = this;
    while (input.at < end) {
      if (kind === 'RCDATA' && input.peek() === AMPERSAND) {
        const start = input.at;
        const reference = seesReference(input) ? readReference(input) : undefined;
        const entity = reference && entities.declarations.entity(reference.name);
        if (reference && entity?.kind === 'text') {
          entities.expand(entity, reference.span, (inner) => {
            this.readData(inner, inner.text.length, kind);
          });
        } else {
          input.at = start;
          this.readAmpersand(input);
        }
        continue;
      }
      const start = input.at;
      do input.at++;
      while (input.at < end && (kind === 'CDATA' || input.peek() !== AMPERSAND));
      builder.text(input, start, input.at);
    }
  }
}

/** The offset of the next character that may be markup, or that cannot be text. */
function endOfText(text: string, start: number, slashEnds: boolean): number {
  const run = slashEnds ? TEXT_BEFORE_SLASH : TEXT;
  for (let at = start; ; at++) {
    run.lastIndex = at;
    run.test(text);
    at = run.lastIndex;
    const code = text.charCodeAt(at);
    if (code === GREATER && text.charCodeAt(at + 1) !== SLASH) continue;
    if (code !== CLOSE_BRACKET || text.startsWith(']]>', at)) return at;
  }
}
