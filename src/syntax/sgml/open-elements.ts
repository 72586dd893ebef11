/** The stack of open elements, and SGML's rules for the tags that may be omitted (clause 7.3.1). */
import type { Span } from '../../diagnostics/source';
import { type Declarations, type ElementType, PCDATA, type State } from './dtd';
import type { Element, Node } from './tree';

export interface OpenElement {
  readonly type: ElementType;
  readonly element: Element & {
    readonly children: Node[];
    readonly span: { end: number };
  };
  /** The start tag, or the place where it was implied. */
  readonly tag: Span;
  /**
   * How it began. `null` is a start tag that ends in `/`, `xml` is one whose end tag is never
   * omitted, and `assumed` is one that should have been there.
   */
  readonly start: 'tag' | 'null' | 'xml' | 'implied' | 'assumed';
  /** It stands here as an inclusion, not by its parent's model. */
  readonly included: boolean;
  state: State;
  /** A fault in its content was reported, and nothing has fitted since. */
  confused: boolean;
  /** Its start tag had a fault, so where it was meant to end is a guess. */
  faulty: boolean;
  /** Text in it that looks like its end tag. That is an error if no real one follows. */
  slip: Slip | undefined;
  /** The child that ended last, and where. */
  previous: OpenElement | undefined;
  end: Span | undefined;
}

/** Markup that is mistyped, and so reads as text. */
export interface Slip {
  readonly span: Span;
  readonly written: string;
  readonly meant: string;
}

/** The tags to imply: the ends of all above `depth`, and then these starts. */
export interface Plan {
  readonly depth: number;
  readonly starts: readonly ElementType[];
}

const NOWHERE: State = { next: {}, final: true };

export function stateOf(type: ElementType, number: number): State {
  return type.states[number] ?? NOWHERE;
}

export function opened(
  type: ElementType,
  attributes: Element['attributes'],
  tag: Span,
  start: OpenElement['start'],
  included: boolean,
): OpenElement {
  const span = { source: tag.source, start: tag.start, end: tag.end };
  return {
    type,
    element: { kind: 'element', name: type.name, attributes, children: [], span },
    tag,
    start,
    included,
    state: stateOf(type, 0),
    confused: false,
    faulty: false,
    slip: undefined,
    previous: undefined,
    end: undefined,
  };
}

/** The type of what holds the document element, at the bottom of the stack. */
export function documentType(root: string): ElementType {
  const states = [{ next: { [root]: 1 }, final: false, required: root }, NOWHERE];
  return { name: '', omitStart: false, omitEnd: false, content: 'elements', states };
}

export class OpenElements {
  readonly stack: OpenElement[];
  top: OpenElement;
  /** How many of them a `/` can end. */
  nullEnds = 0;
  private withExceptions = 0;

  constructor(
    readonly declarations: Declarations,
    private readonly bottom: OpenElement,
  ) {
    this.stack = [bottom];
    this.top = bottom;
  }

  /** That of the top, the document element being at 1. */
  get depth(): number {
    return this.stack.length - 1;
  }

  at(depth: number): OpenElement {
    return this.stack[depth] ?? this.bottom;
  }

  push(open: OpenElement): void {
    this.stack.push(open);
    this.top = open;
    this.count(open, 1);
  }

  pop(): OpenElement {
    const open = this.top;
    this.stack.pop();
    this.top = this.at(this.depth);
    this.count(open, -1);
    return open;
  }

  private count({ start, type }: OpenElement, change: number): void {
    if (start === 'null') this.nullEnds += change;
    if (type.inclusions || type.exclusions) this.withExceptions += change;
  }

  mayOmitEnd(open: OpenElement): boolean {
    if (open.start === 'assumed') return true;
    return open.type.omitEnd && open.start !== 'xml';
  }

  /** The depth of the innermost element, looking down from `from`, that must have an end tag. */
  needingEnd(from = this.depth): number {
    let depth = from;
    while (depth > 0 && this.mayOmitEnd(this.at(depth))) depth--;
    return depth;
  }

  private excepts(kind: 'inclusions' | 'exclusions', name: string, depth: number): boolean {
    if (this.withExceptions === 0) return false;
    return this.stack.some((open, index) => index <= depth && open.type[kind]?.includes(name));
  }

  /** Whether `name` can come next, by its model or as an inclusion, in a `type` above `depth`. */
  allows(type: ElementType, state: State, name: string, depth: number): boolean {
    if (this.excepts('exclusions', name, depth)) return false;
    if (state.next[name] !== undefined || type.content === 'ANY') return true;
    return type.inclusions?.includes(name) ?? this.excepts('inclusions', name, depth);
  }

  /** Moves the top past `name`, and says whether it took it as an inclusion. */
  advance(name: string): boolean {
    const { top } = this;
    const next = top.state.next[name];
    if (next !== undefined) top.state = stateOf(top.type, next);
    return next === undefined && name !== PCDATA && top.type.content !== 'ANY';
  }

  /** The omitted tags that let `name` come next, if there are such, looking down from `from`. */
  plan(name: string, from = this.depth): Plan | undefined {
    for (let depth = from; depth >= 0; depth--) {
      const open = this.at(depth);
      const starts = this.impliedStarts(open.type, open.state, name, depth);
      if (starts) return { depth, starts };
      if (!open.state.final || !this.mayOmitEnd(open)) return undefined;
    }
    return undefined;
  }

  /** The required elements, each within the last, whose start tags lead from `state` to `name`. */
  impliedStarts(
    type: ElementType,
    state: State,
    name: string,
    depth: number,
  ): ElementType[] | undefined {
    const starts: ElementType[] = [];
    while (!this.allows(type, state, name, depth)) {
      const required = state.required && this.declarations.element(state.required);
      if (!required || !required.omitStart || starts.includes(required)) return undefined;
      starts.push(required);
      type = required;
      state = stateOf(type, 0);
    }
    return starts;
  }

  /** All that may come next, from the innermost element outward. */
  expected(): string[] {
    const names = new Set<string>();
    for (let depth = this.depth; depth >= 0; depth--) {
      const open = this.at(depth);
      for (const name of Object.keys(open.state.next)) names.add(name);
      if (!open.state.final || !this.mayOmitEnd(open)) break;
    }
    return [...names];
  }
}
