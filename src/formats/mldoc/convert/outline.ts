/** A source as its author sees it: the tree, with its comments and its entity references. */
import type { Entity } from '../../../syntax/sgml/dtd';
import type { Aside, Event } from '../../../syntax/sgml/events';
import type { Element } from '../../../syntax/sgml/tree';

export interface Branch {
  readonly kind: 'element';
  readonly element: Element;
  readonly children: Markup[];
}

export type Markup =
  | Branch
  | Aside
  | { readonly kind: 'text'; readonly text: string }
  /** A character that was given by its number. */
  | { readonly kind: 'character'; readonly code: number }
  /** `content` is what an entity with markup supplied. */
  | {
      readonly kind: 'reference';
      readonly entity: Entity;
      readonly content?: readonly Markup[];
    };

export interface SourceTree {
  /** What precedes the DOCTYPE, or the document element if there is none. */
  readonly header: readonly Markup[];
  readonly subset: { readonly text: string; readonly comments: readonly Markup[] };
  /** The document element, and the comments around it. */
  readonly body: readonly Markup[];
}

export function isAside(item: Markup): item is Aside {
  return item.kind === 'comment' || item.kind === 'instruction' || item.kind === 'ignored';
}

export function isBlank(item: Markup): boolean {
  return item.kind === 'text' && !/[^ \t\n]/.test(item.text);
}

/** An entity whose text is being read, and where its items begin. */
interface Entered {
  readonly entity: Entity;
  siblings: Markup[];
  index: number;
  /** Nothing that it wrote has come yet: so far, there were only tags that it implied. */
  fresh: boolean;
  /** It ended an element that it did not begin. */
  broken: boolean;
}

class OutlineBuilder {
  readonly top: Markup[] = [];
  private readonly open: Branch[] = [];
  private readonly entered: Entered[] = [];
  /** Entities that have been read, but left elements open whose end tags may yet be implied. */
  private left: Entered[] = [];

  private get siblings(): Markup[] {
    return this.open.at(-1)?.children ?? this.top;
  }

  add(event: Exclude<Event, { kind: 'doctype' | 'subset' }>): void {
    switch (event.kind) {
      case 'start':
        return this.start(event.element, event.implied);
      case 'end':
        return this.end(event.implied);
      case 'enter': {
        const { siblings } = this;
        const index = siblings.length;
        this.entered.push({ entity: event.entity, siblings, index, fresh: true, broken: false });
        return;
      }
      case 'leave': {
        const entered = this.entered.pop();
        if (entered && !entered.broken) this.left.push(entered);
        return this.wrap();
      }
      case 'data': {
        const item = itemOf(event);
        // A line end that was held back arrives only with what follows it.
        return this.push(item, item.kind !== 'text' || item.text !== '\n');
      }
      default:
        return this.push(event, true);
    }
  }

  private push(item: Markup, written: boolean): void {
    this.siblings.push(item);
    if (!isBlank(item)) this.left = [];
    if (written) for (const entered of this.entered) entered.fresh = false;
    else this.moveFresh();
  }

  private start(element: Element, implied: boolean): void {
    const branch: Branch = { kind: 'element', element, children: [] };
    this.push(branch, !implied);
    this.open.push(branch);
    this.moveFresh();
  }

  private end(implied: boolean): void {
    const { siblings } = this;
    this.open.pop();
    if (!implied) this.left = [];
    if (implied && this.entered.length + this.left.length === 0) {
      for (const aside of takeTrailingAsides(siblings)) this.siblings.push(aside);
    }
    for (const entered of this.entered) {
      entered.fresh &&= implied;
      entered.broken ||= !entered.fresh && entered.siblings === siblings;
    }
    this.moveFresh();
    this.wrap();
  }

  private moveFresh(): void {
    const { siblings } = this;
    for (const entered of this.entered) {
      if (entered.fresh) Object.assign(entered, { siblings, index: siblings.length });
    }
  }

  /** Puts a reference in place of what an entity supplied, once that is whole elements. */
  private wrap(): void {
    const { siblings } = this;
    this.left = this.left.filter(({ entity, ...place }) => {
      if (place.siblings !== siblings) return true;
      siblings.push({ kind: 'reference', entity, content: siblings.splice(place.index) });
      return false;
    });
  }
}

function itemOf({ data, entity }: Extract<Event, { kind: 'data' }>): Markup {
  if (entity) return { kind: 'reference', entity };
  const { source, start } = data.span;
  const code = data.text.codePointAt(0) ?? 0;
  const isNumbered = source.text.startsWith('&#', start) && code > 32 && code !== 38;
  return isNumbered ? { kind: 'character', code } : { kind: 'text', text: data.text };
}

/** A comment just before an implied end tag is about what follows, so it moves out. */
function takeTrailingAsides(items: Markup[]): Markup[] {
  const last = items.findLastIndex((item) => !isAside(item) && !isBlank(item));
  if (!items.slice(last + 1).some(isAside)) return [];
  const tail = items.splice(last + 1);
  for (const item of tail) if (!isAside(item)) items.push(item);
  return tail.filter(isAside);
}

export function outlineOf(events: readonly Event[]): SourceTree {
  const builder = new OutlineBuilder();
  let header: Markup[] | undefined;
  let subset: SourceTree['subset'] = { text: '', comments: [] };
  for (const event of events) {
    if (event.kind === 'doctype') header = builder.top.splice(0);
    else if (event.kind === 'subset')
      subset = { text: event.text, comments: builder.top.splice(0) };
    else builder.add(event);
  }
  const body = builder.top;
  const start = body.findIndex((item) => !isAside(item));
  header ??= body.splice(0, start);
  return { header, subset, body };
}
