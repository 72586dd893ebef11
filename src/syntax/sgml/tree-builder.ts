/** Builds the tree from tags and text, implying the tags that were omitted. */
import { MAX_NESTING } from '../../diagnostics/limits';
import type { Source, Span } from '../../diagnostics/source';
import { AttributeChecker, NO_ATTRIBUTES } from './attributes';
import { type ElementType, type Entity, PCDATA } from './dtd';
import { Ends } from './ends';
import type { Entities } from './entities';
import type { Aside, Listener } from './events';
import { type Input, isSpace, NEWLINE } from './input';
import * as messages from './messages';
import { documentType, opened, type OpenElement, OpenElements, type Plan } from './open-elements';
import { RecordEnds } from './record-ends';
import { Recovery } from './recovery';
import type { Data, Element } from './tree';

type Attributes = Element['attributes'];

export class TreeBuilder {
  readonly open: OpenElements;
  readonly attributes: AttributeChecker;
  readonly ends: Ends;
  readonly recovery: Recovery;
  readonly lines = new RecordEnds((span) => this.append({ kind: 'text', text: '\n', span }));
  /** The last tag or data, where an element with no end tag ends. */
  private last: Span;

  constructor(
    root: string,
    source: Source,
    readonly entities: Entities,
    readonly listener?: Listener,
  ) {
    this.last = { source, start: 0, end: 0 };
    const bottom = opened(documentType(root), NO_ATTRIBUTES, this.last, 'tag', false);
    this.open = new OpenElements(entities.declarations, bottom);
    this.attributes = new AttributeChecker(entities);
    this.ends = new Ends(this.open, entities.problems);
    this.recovery = new Recovery(this.open, this.ends, entities.problems);
  }

  startTag(
    type: ElementType,
    attributes: Attributes,
    tag: Span,
    form: 'tag' | 'null' | 'xml',
  ): void {
    const fits = this.makeRoomFor(type.name, tag);
    if (fits) this.open.top.confused = false;
    this.push(type, attributes, tag, form);
    if (type.content === 'EMPTY' && form !== 'xml') this.pop(tag);
  }

  /** `name` is as written, and is empty in `</>`. */
  endTag(name: string, tag: Span): void {
    const { open } = this;
    const upper = name.toUpperCase();
    const isTop = upper === open.top.type.name || upper === '';
    const depth = isTop && open.depth > 0 ? open.depth : this.ends.elementEndedBy(name, tag);
    if (depth !== undefined) this.endAt(depth, tag);
  }

  nullEndTag(tag: Span): void {
    this.endAt(
      this.open.stack.findLastIndex((open) => open.start === 'null'),
      tag,
    );
  }

  /** Ends the element at `depth` with `tag`, and all within it. */
  endAt(depth: number, tag: Span): void {
    const { open } = this;
    if (depth < open.depth || !open.top.state.final) this.ends.checkEnds(depth, tag, 'tag');
    while (open.depth > depth) this.pop(undefined, tag);
    this.pop(tag);
  }

  /** Characters of the source, among which line ends and leading spaces may not be data. */
  text(input: Input, start: number, end: number): void {
    const { text } = input;
    let at = start;
    while (at < end) {
      if (this.open.top.type.content === 'elements') {
        while (at < end && isSpace(text.charCodeAt(at))) at++;
        if (at === end) return;
      }
      if (!this.makeRoomForText(input, at, end)) return;
      if (text.charCodeAt(at) !== NEWLINE) break;
      this.lines.recordEnd(input.span(at, ++at));
    }
    if (at === end) return;
    const stop = text.charCodeAt(end - 1) === NEWLINE ? end - 1 : end;
    this.lines.data();
    this.append({ kind: 'text', text: text.slice(at, stop), span: input.span(at, stop) });
    if (stop < end) this.lines.recordEnd(input.span(stop, end));
  }

  /** What a reference stands for, all of which is data. */
  data(data: Data, entity?: Entity): void {
    if (!this.makeRoomFor(PCDATA, data.span)) return;
    this.open.advance(PCDATA);
    if (data.kind === 'text' && data.text === '') return;
    this.lines.data();
    this.append(data, entity);
  }

  /** Markup that is no part of the tree. */
  aside(kind: Aside['kind'], text: string): void {
    this.lines.markup();
    this.listener?.({ kind, text });
  }

  /** Ends the document, at `end`, and gives its element. */
  finish(end: Span): Element | undefined {
    const { open } = this;
    this.ends.checkEnds(0, end, 'file');
    while (open.depth > 0) this.pop(undefined);
    this.attributes.finish();
    const root = open.top.element.children[0];
    if (root?.kind === 'element') return root;
    const { problems } = this.entities;
    if (!problems.failed) problems.report(messages.emptyDocument(end));
    return undefined;
  }

  private makeRoomForText(input: Input, start: number, end: number): boolean {
    const { open } = this;
    if (open.top.state.next[PCDATA] === undefined) {
      // Only a message needs the extent, and its first line is enough.
      let stop = start + 1;
      while (stop < end && input.text.charCodeAt(stop) !== NEWLINE) stop++;
      if (!this.makeRoomFor(PCDATA, input.span(start, stop))) return false;
    }
    open.advance(PCDATA);
    return true;
  }

  /** Implies the tags that `name` needs, and says whether it fits then. */
  private makeRoomFor(name: string, at: Span): boolean {
    const { open } = this;
    if (open.allows(open.top.type, open.top.state, name, open.depth)) return true;
    const plan = open.plan(name);
    if (plan) {
      this.follow(plan, at);
      return true;
    }
    const root = open.depth === 0 && open.declarations.element(open.top.state.required ?? '');
    if (root && root.omitStart) {
      // The fault is better told as one in the document element.
      this.follow({ depth: 0, starts: [root] }, at);
      return this.makeRoomFor(name, at);
    }
    const repair = this.recovery.misplaced(name, at);
    if (!repair) return false;
    while (open.depth > repair.depth) this.pop(undefined);
    if (repair.skipped) open.advance(repair.skipped);
    if (repair.assumed) this.push(repair.assumed, NO_ATTRIBUTES, at, 'assumed');
    const rest = open.plan(name);
    if (rest) this.follow(rest, at);
    return rest !== undefined;
  }

  private follow({ depth, starts }: Plan, at: Span): void {
    while (this.open.depth > depth) this.pop(undefined, at);
    for (const type of starts) {
      const place = { source: at.source, start: at.start, end: at.start };
      this.push(type, this.attributes.defaults(type.name, at), place, 'implied');
    }
  }

  private push(
    type: ElementType,
    attributes: Attributes,
    tag: Span,
    start: OpenElement['start'],
  ): void {
    const { open } = this;
    if (open.depth === MAX_NESTING) {
      this.entities.problems.abandon(messages.nestedTooDeeply(tag, 'elements'));
    }
    const included = open.advance(type.name);
    this.lines.startElement(included);
    const child = opened(type, attributes, tag, start, included);
    open.top.element.children.push(child.element);
    open.push(child);
    this.last = tag;
    this.listener?.({ kind: 'start', element: child.element, implied: start === 'implied' });
  }

  /** Ends the top element, with its end `tag` or because of `cause`. */
  private pop(tag: Span | undefined, cause?: Span): void {
    const closed = this.open.pop();
    const { element } = closed;
    if (closed.slip) this.entities.problems.report(messages.mistypedTag(closed.slip, 'warning'));
    if (tag) this.last = tag;
    if (this.last.source === element.span.source) {
      element.span.end = Math.max(element.span.end, this.last.end);
    }
    closed.end = tag ?? cause;
    this.open.top.previous = closed;
    this.lines.endElement(closed.included);
    this.listener?.({ kind: 'end', element, implied: !tag });
  }

  private append(data: Data, entity?: Entity): void {
    this.listener?.({ kind: 'data', data, entity });
    const { children } = this.open.top.element;
    const previous = children[children.length - 1];
    const joined = previous?.kind === 'text' && data.kind === 'text' && join(previous, data);
    if (joined) children[children.length - 1] = joined;
    else children.push(data);
    this.last = data.span;
  }
}

/** Two texts as one, if they came from one reference or stand side by side in the source. */
function join(left: Data, right: Data): Data | undefined {
  const text = left.text + right.text;
  if (left.span === right.span) return { kind: 'text', text, span: left.span };
  const { source, start } = left.span;
  const { end } = right.span;
  const adjacent = source === right.span.source && left.span.end === right.span.start;
  return adjacent && text.length === end - start
    ? { kind: 'text', text, span: { source, start, end } }
    : undefined;
}
