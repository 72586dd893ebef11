/**
 * Works out which mistake lies behind a tag or a text that does not fit, reports it, and says how
 * to go on as if it had been mended, so that one mistake earns one message.
 */
import type { Diagnostic } from '../diagnostics/diagnostic';
import { nearest } from '../diagnostics/nearest';
import type { Span } from '../diagnostics/source';
import { type ElementType, PCDATA } from './dtd';
import { LookAhead } from './look-ahead';
import * as messages from './messages';
import { type OpenElement, type OpenElements, stateOf } from './open-elements';
import type { Problems } from './problems';

/** End all above `depth`; then pass over a missing element, or begin one whose tag is missing. */
interface Repair {
  readonly depth: number;
  readonly skipped?: string;
  readonly assumed?: ElementType;
}

export class Recovery {
  /** For each name, how many end tags to pass over, their elements having been dealt with. */
  private readonly forgiven = new Map<string, number>();
  /** Misspelt names, and what each was taken for. */
  private readonly aliases = new Map<string, string>();
  private readonly ahead: LookAhead;

  constructor(
    private readonly open: OpenElements,
    private readonly problems: Problems,
  ) {
    this.ahead = new LookAhead(open);
  }

  /** Deals with `name`, which no omitted tags can make room for. */
  misplaced(name: string, at: Span): Repair | undefined {
    const { open } = this;
    const reach = this.reach();
    const quiet = open.stack.slice(reach).some((element) => element.confused);
    if (quiet) this.problems.consequence();
    const repair =
      this.afterUnclosed(name, at) ??
      this.afterMissing(name, at, reach, quiet) ??
      this.afterIncomplete(name, at);
    if (repair) return repair;
    if (!quiet) this.problems.report(this.notAllowed(name, at, reach));
    open.top.confused = true;
    return undefined;
  }

  /** Reports a tag that names no element, and gives the element that it most likely meant. */
  unknownElement(written: string, tag: Span): ElementType | undefined {
    const { open, problems } = this;
    const name = written.toUpperCase();
    const isRepeat = this.forgiven.has(name) && open.top.confused;
    const meant = isRepeat ? undefined : this.likelyElement(written);
    if (isRepeat) problems.consequence();
    else problems.report(messages.unknownElement(tag, written, meant, open.expected()));
    // A name of two letters is near to too many for the guess to be acted on.
    if (meant && (name.length > 2 || meant.startsWith(name)) && open.plan(meant)) {
      this.aliases.set(name, meant);
      return open.declarations.element(meant);
    }
    this.forgive(name);
    open.top.confused = true;
    return undefined;
  }

  /** The nearest name, with a leaning to those that may stand here. */
  likelyElement(written: string): string | undefined {
    const name = written.toUpperCase();
    const all = this.open.declarations.allElements().map((type) => type.name);
    const fitting = all.filter((other) => this.open.plan(other));
    const alike = (other: string): boolean => Math.abs(other.length - name.length) <= 1;
    return (
      fitting.find((other) => other.startsWith(name) && alike(other)) ??
      nearest(name, fitting) ??
      (name.length > 2 ? nearest(name, all.filter(alike)) : undefined)
    );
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
    const innermost = open.stack.findLastIndex((element) => !open.mayOmitEnd(element));
    const closed = this.lastClosed(upper);
    const meant =
      (type ? undefined : this.depthOf(nearest(upper, names) ?? '')) ??
      (innermost > 0 && !closed && !this.ahead.hasEndTag(open.at(innermost), tag)
        ? innermost
        : undefined);
    if (meant !== undefined)
      problems.report(messages.mismatchedEndTag(tag, written, open.at(meant)));
    else problems.report(messages.strayEndTag(tag, written, type, closed));
    return meant;
  }

  /** Reports what is wrong with ending, at `at`, the element at `depth` and all within it. */
  checkEnds(depth: number, at: Span, by: 'tag' | 'file'): void {
    this.checkAbove(depth, at, by);
    const element = this.open.at(depth);
    if (by === 'tag') this.checkComplete(element, at, this.open.at(depth + 1));
  }

  private checkAbove(depth: number, at: Span, by: 'tag' | 'file'): void {
    const { open, problems } = this;
    for (let index = open.depth; index > depth; index--) {
      const element = open.at(index);
      if (open.mayOmitEnd(element)) {
        this.checkComplete(element, at, open.at(index + 1));
        continue;
      }
      const outer = open.at(index - 1);
      if (
        index - 1 > depth &&
        outer.type === element.type &&
        element.start === 'tag' &&
        outer.type.content === 'mixed'
      ) {
        problems.report(messages.startTagForEndTag(element, outer));
        index--;
        continue;
      }
      problems.report(messages.unclosedElement(at, element, by));
      this.forgive(element.type.name);
      // A file that breaks off leaves many open, for the one reason.
      if (by === 'file') return;
    }
  }

  private checkComplete(element: OpenElement, at: Span, child: OpenElement): void {
    if (element.state.final || element.confused || element.start === 'assumed') return;
    if (child.confused && child !== this.open.at(0)) return;
    this.problems.report(messages.incompleteElement(at, element, needs(element)));
  }

  /** The depth down to which end tags may be omitted. */
  private reach(): number {
    const { open } = this;
    return open.stack.findLastIndex((element) => !element.state.final || !open.mayOmitEnd(element));
  }

  /** `name` would fit if an element had been closed whose end tag is nowhere to be found. */
  private afterUnclosed(name: string, at: Span): Repair | undefined {
    const { open } = this;
    for (let depth = open.depth; depth > 0; depth--) {
      if (open.mayOmitEnd(open.at(depth))) continue;
      if (this.ahead.hasEndTag(open.at(depth), at)) return undefined;
      const plan = open.plan(name, depth - 1);
      if (!plan) continue;
      this.checkAbove(depth - 1, at, 'tag');
      return { depth: depth - 1 };
    }
    return undefined;
  }

  /** `name` would fit after one more element, or inside one. */
  private afterMissing(name: string, at: Span, reach: number, quiet: boolean): Repair | undefined {
    const { open, problems } = this;
    for (let depth = open.depth; depth >= Math.max(reach, 1); depth--) {
      const parent = open.at(depth);
      const steps = Object.entries(parent.state.next);
      const wrappers = steps
        .flatMap(([other]) => open.declarations.element(other) ?? [])
        .filter((type) => type.content === 'elements' || parent.type.content === 'elements')
        .filter((type) => open.impliedStarts(type, stateOf(type, 0), name, depth));
      const skipped = steps.filter(([other, next]) => {
        const state = stateOf(parent.type, next);
        return other !== PCDATA && state.next[name] !== undefined;
      });
      if (skipped[0] && !parent.state.final) {
        const names = skipped.map(([other]) => other);
        if (!quiet) problems.report(messages.missingElement(at, name, names, parent));
        return { depth, skipped: skipped[0][0] };
      }
      const direct = wrappers.filter((type) => stateOf(type, 0).next[name] !== undefined);
      // Text between references, say, is more often astray than the start of another.
      const likely = direct.filter((type) => type.omitEnd || name !== PCDATA);
      const choices = parent.state.final ? likely : direct.length > 0 ? direct : wrappers;
      if (choices[0] && choices.length <= 2) {
        const names = choices.map((type) => type.name);
        const current = open.stack[depth + 1];
        const full = current && choices.includes(current.type) ? current : undefined;
        if (!quiet) problems.report(messages.missingStartTag(at, name, names, full));
        return { depth, assumed: choices[0] };
      }
    }
    return undefined;
  }

  /** `name` would fit if an element that needs no end tag had all its content. */
  private afterIncomplete(name: string, at: Span): Repair | undefined {
    const { open } = this;
    for (let depth = open.depth; depth > 0 && open.mayOmitEnd(open.at(depth)); depth--) {
      if (!open.plan(name, depth - 1)) continue;
      this.checkAbove(depth - 1, at, 'tag');
      return { depth: depth - 1 };
    }
    return undefined;
  }

  private notAllowed(name: string, at: Span, reach: number): Diagnostic {
    const { open } = this;
    const { previous } = open.top;
    const homes = open.declarations
      .allElements()
      .filter((type) => type.states.some((state) => state.next[name] !== undefined));
    return messages.notAllowed(at, name, {
      parent: open.top,
      expected: open.expected(),
      homes: homes.map((type) => type.name).filter((home) => homes.length <= 4 || open.plan(home)),
      endedEarly: previous?.end && previous.state.next[name] !== undefined ? previous : undefined,
      closable: reach > 0 && open.at(reach).state.final ? open.at(reach) : undefined,
    });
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

  private forgive(name: string): void {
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
