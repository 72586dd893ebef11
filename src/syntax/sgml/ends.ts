/** What is wrong with the way that elements end: lost, stray, misspelt and mistyped end tags. */
import { nearest } from '../../diagnostics/nearest';
import type { Span } from '../../diagnostics/source';
import { PCDATA } from './dtd';
import { LookAhead } from './look-ahead';
import * as messages from './messages';
import { type OpenElement, type OpenElements, stateOf } from './open-elements';
import type { Problems } from './problems';
import { mistypedEnd } from './slips';

export class Ends {
  readonly ahead: LookAhead;
  /** Mistaken names of elements, and what each was taken for. */
  readonly aliases = new Map<string, string>();
  /** For each name, how many end tags to pass over, their elements having been dealt with. */
  private readonly forgiven = new Map<string, number>();

  constructor(
    private readonly open: OpenElements,
    private readonly problems: Problems,
  ) {
    this.ahead = new LookAhead(open);
  }

  /** The depth of the element that an end tag ends. One that ends none is reported. */
  elementEndedBy(written: string, tag: Span): number | undefined {
    const { open, problems } = this;
    const upper = written.toUpperCase();
    const depth = this.depthOf(this.aliases.get(upper) ?? upper);
    if (depth !== undefined) return depth;
    const forgiven = this.forgiven.get(upper) ?? 0;
    if (forgiven > 0) {
      this.forgiven.set(upper, forgiven - 1);
      return undefined;
    }
    if (open.stack.some((element) => element.start === 'assumed')) {
      return open.stack.findLastIndex((element) => element.start === 'assumed');
    }
    const names = open.stack.map((element) => element.type.name);
    const type = open.declarations.element(upper);
    const innermost = open.needingEnd();
    const closed = this.lastClosed(upper);
    const meant =
      (type ? undefined : this.depthOf(nearest(upper, names) ?? '')) ??
      (innermost > 0 && !closed && !this.ahead.hasEndTag(open.at(innermost), tag)
        ? innermost
        : undefined);
    if (meant !== undefined)
      problems.report(messages.mismatchedEndTag(tag, written, open.at(meant)));
    else if (open.top.confused) problems.consequence();
    else problems.report(messages.strayEndTag(tag, written, type, closed));
    return meant;
  }

  /** Reports what is wrong with ending, at `at`, the element at `depth` and all within it. */
  checkEnds(depth: number, at: Span, by: 'tag' | 'file'): void {
    this.checkAbove(depth, at, by);
    const element = this.open.at(depth);
    if (by === 'tag') this.checkComplete(element, at, this.open.at(depth + 1));
  }

  checkAbove(depth: number, at: Span, by: 'tag' | 'file'): void {
    const { open, problems } = this;
    for (let index = open.depth; index > depth; index--) {
      const element = open.at(index);
      if (open.mayOmitEnd(element)) {
        this.checkComplete(element, at, open.at(index + 1));
        continue;
      }
      const twin = this.twinOf(index);
      if (twin !== undefined && twin > depth) {
        problems.report(messages.startTagForEndTag(element.tag, open.at(twin)));
        index = twin;
        continue;
      }
      const mistyped = mistypedEnd(element);
      element.slip = undefined;
      if (element.faulty || element.confused) problems.consequence();
      else problems.report(mistyped ?? messages.unclosedElement(at, element, by));
      this.forgive(element.type.name);
      // A file that breaks off leaves many open, for the one reason.
      if (by === 'file') return;
    }
  }

  private checkComplete(element: OpenElement, at: Span, child: OpenElement): void {
    if (element.state.final || element.confused || element.faulty || element.start === 'assumed')
      return;
    if (child.confused && child !== this.open.at(0)) return;
    this.problems.report(messages.incompleteElement(at, element, needs(element)));
  }

  /** Reports a bare start tag that cannot be one, and was meant to end the element at this depth. */
  endedByStartTag(name: string, tag: Span): number | undefined {
    const { open } = this;
    let depth = open.depth;
    for (; depth > 0 && open.at(depth).type.name !== name; depth--) {
      if (!open.mayOmitEnd(open.at(depth)) || !open.at(depth).state.final) return undefined;
    }
    const element = open.at(depth);
    if (depth === 0 || element.start !== 'tag' || !element.state.final) return undefined;
    const attributes = open.declarations.attributesOf(name);
    if (open.plan(name) && attributes.every(({ presence }) => presence !== 'required'))
      return undefined;
    if (open.stack.some(({ confused }) => confused)) return undefined;
    if (this.ahead.hasText(tag) && !open.plan(PCDATA, depth - 1)) return undefined;
    if (this.ahead.hasEndTag(element, { ...tag, start: tag.end })) return undefined;
    this.problems.report(messages.startTagForEndTag(tag, element));
    return depth;
  }

  /** The same for a start tag that did fit, and shows its fault in that nothing fits into it. */
  endedByEmptyElement(at: Span): number | undefined {
    const { open } = this;
    const { top } = open;
    const depth = this.twinOf(open.depth);
    if (depth === undefined || top.element.children.length > 0) return undefined;
    if (this.ahead.hasEndTag(top, at)) return undefined;
    this.problems.report(messages.startTagForEndTag(top.tag, open.at(depth)));
    return depth;
  }

  /** The depth of the element that this one would have ended, had its start tag had a `/`. */
  private twinOf(depth: number): number | undefined {
    const { open } = this;
    const { type, start, tag } = open.at(depth);
    const twin = open.needingEnd(depth - 1);
    const isBare = start === 'tag' && tag.end - tag.start === type.name.length + 2;
    return isBare && twin > 0 && open.at(twin).type === type ? twin : undefined;
  }

  isForgiven(name: string): boolean {
    return this.forgiven.has(name);
  }

  private depthOf(name: string): number | undefined {
    const depth = this.open.stack.findLastIndex((element) => element.type.name === name);
    return depth > 0 ? depth : undefined;
  }

  /** An element of this name among those that ended just before this place. */
  private lastClosed(name: string): OpenElement | undefined {
    for (let depth = this.open.depth; depth >= 0; depth--) {
      let closed = this.open.at(depth).previous;
      for (; closed; closed = closed.previous) if (closed.type.name === name) return closed;
    }
    return undefined;
  }

  forgive(name: string): void {
    this.forgiven.set(name, (this.forgiven.get(name) ?? 0) + 1);
  }
}

/** The elements of which one must come next. */
function needs({ state, type }: OpenElement): string[] {
  if (state.required) return [state.required];
  const names = Object.keys(state.next);
  const finishing = names.filter((name) => stateOf(type, state.next[name] ?? 0).final);
  return finishing.length > 0 ? finishing : names;
}
