/**
 * An HTML parser would take a template's entities for text, or for HTML's own. So each is first
 * replaced by a numbered mark, and learns from the parsed tree where it stands.
 */
import { parseFragment } from 'parse5';
import type { Source, Span } from '../../../diagnostics/source';
import { ENTITIES, type Entity, type Hole } from './template';

/** Unicode keeps these two for a program's private use in text. */
const [OPEN, CLOSE] = ['\ufdd0', '\ufdd1'];
const OPEN_BY_NUMBER = /&#(x0*fdd0(?![\da-f])|0*64976(?!\d));?/gi;
export const MARK = new RegExp(`${OPEN}(\\d+)${CLOSE}`, 'g');

/** An entity as the template has it. */
export interface Use {
  /** Absent if it is none of ours. */
  readonly entity?: Entity;
  readonly name: string;
  readonly written: string;
  readonly span: Span;
}

const REFERENCE = /&([A-Za-z][A-Za-z\d.-]{0,63})(;?)/g;

function isHtmlEntity(name: string): boolean {
  const [node] = parseFragment(`&${name};`).childNodes;
  return node !== undefined && 'value' in node && [...node.value].length <= 2;
}

/** With no semicolon, a full stop or a hyphen may be the text's: `&filename.html`. */
function entityAtStart(name: string): Entity | undefined {
  return ENTITIES.find(
    (known) => name.startsWith(known) && /^([.-]|$)/.test(name.slice(known.length)),
  );
}

export class Marks {
  /** The template, with a mark for each entity. */
  readonly text: string;
  private readonly items: (Use | Hole)[] = [];

  constructor(source: Source) {
    const html = new Map<string, boolean>();
    const isHtml = (name: string): boolean => {
      if (!html.has(name)) html.set(name, isHtmlEntity(name));
      return html.get(name) === true;
    };
    const text = source.text.trimEnd().replaceAll(OPEN, '\ufffd');
    const marked = text.replace(REFERENCE, (whole, name: string, end: string, start: number) => {
      // `?a=1&title=2` is a query.
      if (!end && text[start + whole.length] === '=') return whole;
      const entity = end ? ENTITIES.find((known) => known === name) : entityAtStart(name);
      // With no semicolon, only what is shaped like one of ours counts: `AT&T` is text.
      if (!entity && (end ? isHtml(name) : !/^(doc|today)\.\w|\.url$/.test(name))) return whole;
      const written = entity && !end ? `&${entity}` : whole;
      const span = { source, start, end: start + written.length };
      return this.add({ entity, name, written, span }) + whole.slice(written.length);
    });
    this.text = marked.replace(OPEN_BY_NUMBER, '\ufffd');
  }

  /** The mark that stands for `item`. */
  add(item: Use | Hole): string {
    return `${OPEN}${this.items.push(item) - 1}${CLOSE}`;
  }

  /** Replaces the mark of each entity in `text`. `next` is the character after it. */
  replace(text: string, replacement: (use: Use, next: string | undefined) => string): string {
    return text.replace(MARK, (mark, number: string, at: number) => {
      const item = this.items[Number(number)];
      return item && 'written' in item ? replacement(item, text[at + mark.length]) : mark;
    });
  }

  /** The hole whose mark begins `text`, and the text after it. */
  leading(text: string): { hole: Hole; rest: string } | undefined {
    if (!text.startsWith(OPEN)) return undefined;
    const end = text.indexOf(CLOSE);
    const hole = this.hole(text.slice(1, end));
    return hole && { hole, rest: text.slice(end + 1) };
  }

  hole(number: string): Hole | undefined {
    const item = this.items[Number(number)];
    return item && 'setting' in item ? item : undefined;
  }

  /** `html` as text and holes. An entity that was given no hole, as in a tag's name, is dropped. */
  split(html: string): (string | Hole)[] {
    return html.split(MARK).map((part, at) => (at % 2 === 0 ? part : (this.hole(part) ?? '')));
  }
}
