/** Comments as the description of some specifications. */
import type { Span } from '../../diagnostics/source';
import type { Passage, Prototype } from '../../model/module';
import type { Block, Inline, Reference } from '../../model/text';
import type { Spec } from '../../syntax/sml/syntax';
import { text } from '../markdown/inlines';
import type { PartRemark } from './comments/parts';
import type { Remark } from './comments/remarks';
import type { Aside, SigdocEntry } from './comments/sigdoc';
import { isTopicHead } from './comments/sigdoc-entries';
import { paragraph, readBlocks } from './prose/blocks';
import { fencedIn } from './prose/fences';
import { finderIn } from './prose/finder';
import { argumentsOf, type Head } from './prose/heads';
import { trimLines } from './prose/lines';
import { readMarked } from './prose/marked';
import { type Context, markCode, plainCode, reference } from './prose/names';
import { raisedIn } from './prose/raises';
import { takeParameters, withTagsApart } from './prose/tags';
import { byName, leadingUse } from './prose/uses';
import type { Vocabulary } from './vocabulary';

/** Enough lines to tell a use from a sentence that starts with the same word. */
const LOOK_AHEAD = 10;

/** Splits a comment at each line that opens with a use of one of the `subjects`. */
function entriesIn(
  remark: Remark,
  subjects: ReadonlyMap<string, Spec>,
  areSeveral: boolean,
): SigdocEntry[] {
  let current = { heads: [] as Head[], lines: [] as string[], span: remark };
  const entries = [current];
  const { lines } = remark;
  const fenced = fencedIn(lines);
  for (let at = 0; at < lines.length; at++) {
    let line = lines[at] ?? '';
    const last = current.lines.at(-1);
    // Further on, a use of the same name is an example or the subject of a sentence.
    const mayOpen =
      !fenced[at] && (last === undefined || (areSeveral && (!last || last.endsWith('.'))));
    const ahead = mayOpen && subjects.size > 0 ? lines.slice(at, at + LOOK_AHEAD).join('\n') : '';
    const use = ahead && leadingUse(ahead, subjects);
    // In a marked comment, a use is marked as code or has a line to itself.
    if (use && (!remark.marked || /^[[`]/.test(line) || use.length >= line.length)) {
      if (last !== undefined) entries.push((current = { heads: [], lines: [], span: remark }));
      current.heads.push(use.head);
      let column = use.length;
      while (column > line.length) {
        column -= line.length + 1;
        line = lines[++at] ?? '';
      }
      line = line.slice(column);
    }
    if (line || current.lines.length > 0) current.lines.push(line);
  }
  return entries;
}

/** Gathers the passages of one description, and the exceptions that they mention. */
export class Describer {
  readonly passages: Passage[] = [];
  /** With no `by`, every subject raises it. */
  private readonly raises: { by?: string; name: string; reference: Reference }[] = [];
  private readonly subjects: ReadonlyMap<string, Spec>;

  constructor(
    private readonly scope: Vocabulary,
    private readonly specs: readonly Spec[] = [],
  ) {
    this.subjects = byName(specs);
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

  readonly raisedBy = (value: string): Reference[] => {
    if (this.raises.length === 0) return [];
    const all = [undefined, value].flatMap((key) => this.raises.filter(({ by }) => by === key));
    return [...new Map(all.map(({ name, reference }) => [name, reference])).values()];
  };

  addRemarks(remarks: readonly Remark[]): this {
    for (const remark of remarks) {
      // Moscow ML notes the exceptions of a value beside it, and no more than their names.
      const names =
        remark.trailing && !remark.marked && this.specs[0]?.kind === 'value'
          ? remark.lines.join(' ').split(/, *| +/)
          : [];
      if (names.length > 0 && names.every((name) => this.scope.anyKindOf(name) === 'exception'))
        this.addRaises([], { ...this.context(remark, [], []), raised: new Set(names) });
      else
        for (const entry of entriesIn(remark, this.subjects, this.specs.length > 1))
          this.addEntry(entry, remark);
    }
    return this;
  }

  private addRaises(heads: readonly Head[], context: Context): void {
    for (const name of context.raised)
      for (const by of heads.length > 0 ? heads.map((head) => head.name) : [undefined])
        this.raises.push({ by, name, reference: reference('exception', name, context) });
  }

  /** The heads and the text of an entry, where `@params` gives a use to each value that has none. */
  private withUses({ heads, lines: written }: SigdocEntry): Pick<SigdocEntry, 'heads' | 'lines'> {
    const all = withTagsApart(written);
    const { parameters, lines } = takeParameters(all);
    const values = parameters ? this.specs.filter((spec) => spec.kind === 'value') : [];
    if (heads.length > 0 || values.length === 0) return { heads, lines: trimLines(all) };
    return {
      heads: values.map(({ name: { text: name } }) => ({
        code: `${name} ${parameters}`,
        name,
        declares: false,
      })),
      lines: trimLines(lines),
    };
  }

  /** With no `remark`, it is one of sigdoc's, whose text has no fixed grammar. */
  addEntry(entry: SigdocEntry, remark?: Remark): void {
    const { heads, lines } = this.withUses(entry);
    const context = this.context(entry.span, lines, heads, remark?.lines[0]?.startsWith('['));
    this.addRaises(heads, context);
    // A head with no arguments only repeats the declaration above it, unless there are several.
    const isSubject = this.specs.length > 1 || heads.length > 1;
    const prototypes = heads
      .filter(
        ({ code, name, declares, result }) =>
          !(declares || code === name) || isSubject || result !== undefined,
      )
      .map(({ code, name, declares, result }) => ({
        code: markCode(declares ? name : code, context, false),
        result: result === undefined ? undefined : markCode(result, context, false),
      }));
    const isUnderHead = heads.length > 0 && /^ +[A-Za-z]+ [a-z]+\b/.test(lines[0] ?? '');
    const body = isUnderHead ? [lines[0]?.trim() ?? '', ...lines.slice(1)] : lines;
    const blocks = (remark?.marked ? readMarked : readBlocks)(body, context);
    const { generated } = entry;
    this.addBlocks(
      generated ? blocks.map((block) => ({ ...block, generated })) : blocks,
      prototypes,
    );
  }

  addParts(parts: readonly PartRemark[]): void {
    if (parts.length === 0) return;
    const items = parts.flatMap(({ part, remark }) => {
      const body = (remark.marked ? readMarked : readBlocks)(
        remark.lines,
        this.context(remark, remark.lines, []),
      );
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

  private context(
    span: Span,
    lines: readonly string[],
    heads: readonly Head[],
    bracketsMarkCode = false,
  ): Context {
    const { scope, subjects } = this;
    const names = new Set<string>();
    for (const head of heads) argumentsOf(head).forEach((name) => names.add(name));
    for (const line of lines) {
      const tagged = /^@param +([\w']+)/.exec(line)?.[1];
      if (tagged) names.add(tagged);
    }
    const raised = raisedIn(lines, scope);
    return {
      span,
      scope,
      subjects,
      arguments: names,
      raised,
      find: finderIn(span),
      bracketsMarkCode,
    };
  }
}
