/** A signature expression and its comments as the model's. */
import type { Source } from '../../diagnostics/source';
import type {
  Break,
  Declaration,
  NamedSignature,
  SignatureBody,
  SignatureExpression,
  Specification,
} from '../../model/module';
import { type Name, plainName } from '../../model/name';
import type { Block } from '../../model/text';
import type { SigBody, SigExp, Spec } from '../../syntax/sml/syntax';
import { attach, type Habit, type Slot } from './comments/attach';
import { gapsOf } from './comments/gaps';
import { groupsOf, partsRuns } from './comments/groups';
import type { Remark } from './comments/remarks';
import { declarationIn, nameIn, realisationsIn } from './declarations';
import { Describer } from './describe';
import { isInferred } from './infer';
import { Members, type Setting } from './members';
import { codeBlock, paragraph } from './prose/blocks';
import { oneLine } from './prose/lines';
import { plainCode, text } from './prose/names';
import { printRealisation, pushRealisations } from './realisations';
import type { Scope } from './scope';

/** With the text that belongs above it and below it, which is about no one member. */
export interface Converted<S extends SignatureExpression = SignatureExpression> {
  readonly signature: S;
  readonly opening: readonly Block[];
  readonly closing: readonly Block[];
}

class BodyConverter {
  private readonly items: (Specification | Break)[] = [];
  /** What ML-Doc has no element for, in its own words. */
  private readonly verbatim: { code: string; body: readonly Block[]; name?: Name }[] = [];
  private readonly scope: Scope;
  private readonly habit: Habit;
  private readonly members: Members;

  constructor(
    private readonly body: SigBody,
    private readonly setting: Setting,
    outer: Scope,
  ) {
    this.scope = outer.within(body);
    this.habit = isInferred(body) ? { side: 'before', forced: false } : setting.habit;
    this.members = new Members({ ...setting, habit: this.habit }, this.scope);
  }

  convert(): Converted<SignatureBody> {
    const { body, setting, scope, items } = this;
    const { slots, opening, closing } = attach(
      gapsOf(body, setting.source, setting.remarks),
      this.habit,
    );
    const groups = groupsOf(slots, setting.entries);
    groups.forEach((group, at) => {
      for (const title of group.flatMap(({ titles }) => titles))
        items.push({ kind: 'break', blankLine: true, title });
      if (items.at(-1)?.kind === 'specification' && partsRuns(groups, at))
        items.push({ kind: 'break', blankLine: true });
      this.group(group);
    });
    while (isInferred(body) && items.at(-1)?.kind === 'break') items.pop();
    const signature = {
      kind: 'body',
      items,
      realisations: realisationsIn(setting.source, body.wheres),
    } as const;
    if (isInferred(body)) setting.inferred.add(signature);
    const prose = (remarks: readonly Remark[]): Block[] =>
      new Describer(scope).addRemarks(remarks).blocks;
    return {
      signature,
      opening: prose(opening),
      closing: [...prose(closing), ...this.verbatimBlocks()],
    };
  }

  private verbatimBlocks(): Block[] {
    if (this.verbatim.length === 0) return [];
    const { path } = this.setting;
    const tags = new Set<string>();
    const items = this.verbatim.map(({ code, body, name }) => {
      const content = [plainCode(code)];
      const tag = path && name && plainName(`${path}.${name.text}`, name.span);
      if (!tag || tags.has(tag.text)) return { term: content, body };
      tags.add(tag.text);
      return { term: [{ kind: 'anchor', tag, content } as const], body };
    });
    const lead = isInferred(this.body)
      ? 'The source gives no signature, and no types for these declarations:'
      : 'The signature also specifies:';
    const described = items.filter(({ body }) => body.length > 0);
    const bare = items.filter(({ body }) => body.length === 0).map(({ term }) => term);
    return [
      paragraph(text(lead)),
      ...(described.length > 0 ? [{ kind: 'definitions', items: described } as const] : []),
      ...(bare.length > 0
        ? [
            {
              kind: 'list',
              ordered: false,
              items: bare.map((term) => [paragraph(...term)]),
            } as const,
          ]
        : []),
    ];
  }

  private group(slots: readonly Slot[]): void {
    const specs = slots.map(({ spec }) => spec);
    const describer = new Describer(this.scope, specs);
    this.members.addEntries(describer, specs);
    const declarations = slots
      .flatMap((slot) => this.declaration(slot, describer.addRemarks(slot.before)))
      .map((each, at): Declaration => {
        if (each.kind === 'value') return { ...each, raises: describer.raisedBy(each.name.text) };
        const isStranded = each.kind === 'type' && each.keyword === 'withtype' && at === 0;
        return isStranded ? { ...each, keyword: 'type' } : each;
      });
    if (declarations.length === 0) return;
    const span = {
      source: this.setting.source,
      start: specs[0]?.start ?? 0,
      end: specs.at(-1)?.end ?? 0,
    };
    this.items.push({ kind: 'specification', declarations, description: describer.passages, span });
  }

  /** Adds the comments in and after a specification to `describer`, too. */
  private declaration({ spec, after }: Slot, describer: Describer): Declaration | [] {
    const { members } = this;
    const { source } = this.setting;
    if (spec.kind === 'datatype') return members.datatype(spec, after, describer);
    if (spec.kind === 'structure' || spec.kind === 'include')
      return this.module(spec, after, describer);
    members.describe(spec, after, describer);
    if (spec.kind !== 'skipped' && spec.kind !== 'fixity' && spec.kind !== 'verbatim')
      return declarationIn(source, spec);
    if (spec.kind === 'verbatim' || (describer.passages.length > 0 && !isInferred(this.body))) {
      const { end } = spec.kind === 'verbatim' ? spec.head : spec;
      const code = oneLine(source.text.slice(spec.start, end));
      const name = spec.kind === 'verbatim' && spec.name ? nameIn(source, spec.name) : undefined;
      this.verbatim.push({ code, body: describer.blocks, name });
    }
    return [];
  }

  private module(
    spec: Extract<Spec, { kind: 'structure' | 'include' }>,
    after: readonly Remark[],
    describer: Describer,
  ): Declaration | [] {
    const { setting, scope } = this;
    const { source, remarks } = setting;
    const written = spec.signature;
    const path =
      setting.path && spec.kind === 'structure' ? `${setting.path}.${spec.name.text}` : undefined;
    const isSpliced = spec.kind === 'include' && written.kind === 'body';
    const { signature, opening, closing } = (isSpliced ? convertBody : convertSignature)(
      written,
      { ...setting, path },
      scope,
    );
    describer.addRemarks(
      remarks.between(spec.start, written.kind === 'body' ? written.start : written.end),
    );
    describer.addBlocks(opening);
    describer.addRemarks(after).addBlocks(closing);
    if (spec.kind === 'structure') {
      if (spec.original)
        describer.addBlocks([paragraph(text('It is '), plainCode(spec.original.text), text('.'))]);
      return { kind: 'structure', name: nameIn(source, spec.name), opaque: spec.opaque, signature };
    }
    if (signature.kind === 'named') return { kind: 'include', signature };
    for (const item of signature.items) this.items.push(item);
    if (describer.passages.length > 0)
      this.verbatim.push({ code: 'include sig ... end', body: describer.blocks });
    return [];
  }
}

function namedSignature(written: Exclude<SigExp, SigBody>, source: Source): NamedSignature {
  return {
    kind: 'named',
    name: nameIn(source, written.name),
    realisations: realisationsIn(source, written.wheres),
  };
}

export function convertSignature(written: SigExp, setting: Setting, scope: Scope): Converted {
  if (written.kind === 'body') return new BodyConverter(written, setting, scope).convert();
  return { signature: namedSignature(written, setting.source), opening: [], closing: [] };
}

/** For where ML-Doc takes only a body: `A where ...` becomes `sig include A where ... end`. */
export function convertBody(
  written: SigExp,
  setting: Setting,
  scope: Scope,
): Converted<SignatureBody> {
  const { start, end } = written;
  const specs = [{ kind: 'include', signature: written, start, end } as const];
  const whole: SigBody =
    written.kind === 'body' ? written : { kind: 'body', specs, wheres: [], start, end };
  const { signature, opening, closing } = new BodyConverter(whole, setting, scope).convert();
  const { body, unplaced } = pushRealisations(
    signature,
    ({ name }, member) => !!scope.kindOf(`${name.text}.${member}`),
  );
  const clauses = unplaced.map(printRealisation);
  const note =
    clauses.length > 0
      ? [paragraph(text('The signature is constrained by:')), codeBlock(clauses)]
      : [];
  return { signature: body, opening, closing: [...closing, ...note] };
}
