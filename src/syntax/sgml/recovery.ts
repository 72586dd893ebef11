/**
 * Works out which mistake lies behind a tag or a text that does not fit, reports it, and says how
 * to go on as if it had been mended, so that one mistake earns one message.
 */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { nearest } from '../../diagnostics/nearest';
import type { Span } from '../../diagnostics/source';
import { type ElementType, PCDATA } from './dtd';
import type { Ends } from './ends';
import * as messages from './messages';
import { type OpenElements, stateOf } from './open-elements';
import type { Problems } from './problems';

/** End all above `depth`; then pass over a missing element, or begin one whose tag is missing. */
interface Repair {
  readonly depth: number;
  readonly skipped?: string;
  readonly assumed?: ElementType;
}

export class Recovery {
  constructor(
    private readonly open: OpenElements,
    private readonly ends: Ends,
    private readonly problems: Problems,
  ) {}

  /** Deals with `name`, which no omitted tags can make room for. */
  misplaced(name: string, at: Span): Repair | undefined {
    const { open } = this;
    const ended = this.ends.endedByEmptyElement(at);
    if (ended !== undefined) return { depth: ended - 1 };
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

  /** The element that a start tag names. For a wrong name, which is reported, the likeliest. */
  elementOf(written: string, tag: Span): ElementType | undefined {
    const known = this.open.declarations.element(written.toUpperCase());
    return known ? (this.mistakenElement(known, tag) ?? known) : this.unknownElement(written, tag);
  }

  private unknownElement(written: string, tag: Span): ElementType | undefined {
    const { open, problems } = this;
    const name = written.toUpperCase();
    const isRepeat = this.ends.isForgiven(name) && open.top.confused;
    const synonym = open.declarations.synonym(name);
    const meant = synonym?.name ?? (isRepeat ? undefined : this.likelyElement(written));
    if (isRepeat || this.ends.aliases.has(name)) problems.consequence();
    else problems.report(messages.unknownElement(tag, written, meant, open.expected()));
    // A name of two letters is near to too many for the guess to be acted on.
    if (meant && (synonym || name.length > 2 || meant.startsWith(name)) && open.plan(meant)) {
      this.ends.aliases.set(name, meant);
      return open.declarations.element(meant);
    }
    this.ends.forgive(name);
    open.top.confused = true;
    return undefined;
  }

  /** Reports an element that does not fit, if its name is the mistaken one of another that does. */
  private mistakenElement(known: ElementType, tag: Span): ElementType | undefined {
    const { open } = this;
    const meant = open.declarations.synonym(known.name);
    if (!meant || open.plan(known.name) || !open.plan(meant.name)) return undefined;
    this.problems.report(messages.mistakenElement(tag, known.name, meant.name, open.top));
    this.ends.aliases.set(known.name, meant.name);
    return meant;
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
      if (this.ends.ahead.hasEndTag(open.at(depth), at)) return undefined;
      const plan = open.plan(name, depth - 1);
      if (!plan) continue;
      this.ends.checkAbove(depth - 1, at, 'tag');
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
      const possible = parent.state.final ? likely : direct.length > 0 ? direct : wrappers;
      // An end tag further on tells which start tag was lost.
      const ended = quiet
        ? undefined
        : wrappers.find((type) => !type.omitEnd && this.ends.ahead.hasSpareEndTag(type.name, at));
      const choices = ended ? [ended] : possible;
      if (choices[0] && choices.length <= 2) {
        const current = open.stack[depth + 1];
        const full = current && choices.includes(current.type) ? current : undefined;
        const lacksEnd = !ended && choices.some((type) => !type.omitEnd);
        const holders = choices.map((type) => type.name);
        if (!quiet)
          problems.report(messages.missingStartTag(at, name, { holders, full, lacksEnd }));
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
      this.ends.checkAbove(depth - 1, at, 'tag');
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
}
