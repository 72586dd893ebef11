/** Comments as the description of some specifications. */
import type { Span } from '../../diagnostics/source';
import type { Passage, Prototype } from '../../model/module';
import type { Block, Inline, Reference } from '../../model/text';
import type { Spec } from '../../syntax/sml/syntax';
import { nameOf } from './comments/gaps';
import type { PartRemark } from './comments/parts';
import type { Remark } from './comments/remarks';
import type { Aside, Entry } from './comments/sigdoc';
import { isTopicHead } from './comments/sigdoc-entries';
import { paragraph, readBlocks } from './prose/blocks';
import { argumentsOf, type Head } from './prose/heads';
import { trimLines } from './prose/lines';
import { type Context, markCode, plainCode, reference, text } from './prose/names';
import { raisedIn } from './prose/raises';
import { leadingUse } from './prose/uses';
import type { Scope } from './scope';

/** Enough lines to tell a use from a sentence that starts with the same word. */
const LOOK_AHEAD = 10;

/** Splits a comment at each line that opens with a use of one of `specs`. */
function entriesIn(remark: Remark, specs: readonly Spec[]): Entry[] {
  const entries = [{ heads: [] as Head[], lines: [] as string[], span: remark }];
  const { lines } = remark;
  let isFenced = false;
  for (let at = 0; at < lines.length; at++) {
    let current = entries.at(-1) ?? { heads: [], lines: [], span: remark };
    let line = lines[at] ?? '';
    if (/^(?:```|~~~)/.test(line)) isFenced = !isFenced;
    const last = current.lines.at(-1);
    const ahead = lines.slice(at, at + LOOK_AHEAD).join('\n');
    const mayOpen = !isFenced && (!last || last.endsWith('.'));
    const use = mayOpen ? leadingUse(ahead, specs) : undefined;
    // Further on, a use of the same name is an example or the subject of a sentence.
    const isNew = use && (at === 0 || current.lines.length === 0 || specs.length > 1);
    if (isNew) {
      if (current.lines.length > 0)
        entries.push((current = { heads: [], lines: [], span: remark }));
      current.heads.push(use.head);
      at += ahead.slice(0, use.length).split('\n').length - 1;
      line = ahead.slice(use.length).split('\n')[0] ?? '';
    }
    if (line || current.lines.length > 0) current.lines.push(line);
  }
  return entries;
}

/** Gathers the passages of one description, and the exceptions that they mention. */
export class Describer {
  readonly passages: Passage[] = [];
  private readonly raises = new Map<string | undefined, Map<string, Reference>>();
  private readonly subjects: ReadonlySet<string>;

  constructor(
    private readonly scope: Scope,
    private readonly specs: readonly Spec[] = [],
  ) {
    this.subjects = new Set(specs.flatMap((spec) => nameOf(spec) ?? []));
  }

  /** The passages for a place that has no prototypes, where each use opens its text as code. */
  get blocks(): Block[] {
    return this.passages.flatMap(({ prototypes, body }): readonly Block[] => {
      if (prototypes.length === 0) return body;
      const uses = prototypes.flatMap(({ code, result }, at): Inline[] => [
        ...(at > 0 ? [text(', ')] : []),
        { kind: 'code', content: result ? [...code, text(' = '), ...result] : code },
      ]);
      const [first, ...others] = body;
      return first?.kind === 'paragraph'
        ? [paragraph(...uses, text(' '), ...first.content), ...others]
        : [paragraph(...uses), ...body];
    });
  }

  raisedBy(name: string): Reference[] {
    const all = [undefined, name].flatMap((key) => [...(this.raises.get(key) ?? [])]);
    return [...new Map(all).values()];
  }

  addRemarks(remarks: readonly Remark[]): this {
    for (const remark of remarks) {
      const bracketsMarkCode = remark.marked || remark.lines[0]?.startsWith('[');
      for (const entry of entriesIn(remark, this.specs)) this.addEntry(entry, bracketsMarkCode);
    }
    return this;
  }

  addEntry({ heads, lines: written, span }: Entry, bracketsMarkCode = false): void {
    const lines = trimLines(written);
    const context = this.context(span, lines, heads);
    for (const key of heads.length > 0 ? heads.map(({ name }) => name) : [undefined]) {
      const raises = this.raises.get(key) ?? new Map<string, Reference>();
      for (const name of context.raised) raises.set(name, reference('exception', name, context));
      this.raises.set(key, raises);
    }
    // A head with no arguments only repeats the declaration above it, unless there are several.
    const isSubject = this.specs.length > 1 || heads.length > 1;
    const prototypes = heads.flatMap(({ code, name, declares, result }): Prototype | [] => {
      if ((declares || code === name) && !isSubject && result === undefined) return [];
      return {
        code: markCode(declares ? name : code, context, false),
        result: result === undefined ? undefined : markCode(result, context, false),
      };
    });
    const isUnderHead = heads.length > 0 && /^ +[A-Za-z]+ [a-z]+\b/.test(lines[0] ?? '');
    const body = isUnderHead ? [lines[0]?.trim() ?? '', ...lines.slice(1)] : lines;
    this.addBlocks(readBlocks(body, { ...context, bracketsMarkCode }), prototypes);
  }

  addParts(parts: readonly PartRemark[]): void {
    const items = parts.flatMap(({ part, remark }) => {
      const body = readBlocks(remark.lines, this.context(remark, remark.lines, []));
      if (part !== undefined) return { term: [plainCode(part)], body };
      this.addBlocks(body);
      return [];
    });
    if (items.length > 0) this.addBlocks([{ kind: 'definitions', items }]);
  }

  addAside({ heads, lines, span }: Aside): void {
    const body = readBlocks(lines, this.context(span, lines, []));
    const term = [(heads.every(isTopicHead) ? text : plainCode)(heads.join(', '))];
    this.addBlocks(heads.length > 0 ? [{ kind: 'definitions', items: [{ term, body }] }] : body);
  }

  addBlocks(body: readonly Block[], prototypes: readonly Prototype[] = []): void {
    if (body.length > 0 || prototypes.length > 0) this.passages.push({ prototypes, body });
  }

  private context(span: Span, lines: readonly string[], heads: readonly Head[]): Context {
    const tagged = lines.flatMap((line) => /^@param +([\w']+)/.exec(line)?.[1] ?? []);
    const { scope, subjects } = this;
    const names = new Set([...heads.flatMap(argumentsOf), ...tagged]);
    return { span, scope, subjects, arguments: names, raised: raisedIn(lines, scope) };
  }
}
