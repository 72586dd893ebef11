/** A signature expression and its comments as the model's. */
import type { Source } from '../diagnostics/source';
import type {
  Break,
  Declaration,
  NamedSignature,
  SignatureBody,
  SignatureExpression,
  Specification,
} from '../model/module';
import type { Block } from '../model/text';
import { printType } from '../sml/print-type';
import type { SigBody, SigExp, Spec } from '../sml/syntax';
import { attach, canShare, type Habit, type Slot } from './comments/attach';
import { gapsOf } from './comments/gaps';
import { constructorRemarks, partRemarks } from './comments/parts';
import type { Remark, Remarks } from './comments/remarks';
import type { Entries, Target } from './comments/sigdoc';
import { nameIn, pushRealisations, realisationsIn, typeIn } from './declarations';
import { Describer } from './describe';
import { isInferred } from './infer';
import { codeBlock, paragraph } from './prose/blocks';
import { oneLine } from './prose/lines';
import { plainCode, text } from './prose/names';
import type { Scope } from './scope';

export interface Setting {
  readonly source: Source;
  readonly remarks: Remarks;
  readonly habit: Habit;
  readonly entries?: Entries['byTarget'];
  /** Gains each body that stands for a structure with no signature. */
  readonly inferred: Set<SignatureBody>;
}

/** With the text that belongs above it and below it, which is about no one member. */
export interface Converted<S extends SignatureExpression = SignatureExpression> {
  readonly signature: S;
  readonly opening: readonly Block[];
  readonly closing: readonly Block[];
}

/** The runs of specifications that stand in one `SPEC`. */
function groupsOf(slots: readonly Slot[], { entries }: Setting): Slot[][] {
  const groups: Slot[][] = [];
  slots.forEach((slot, at) => {
    const { spec } = slot;
    const above = slots[at - 1]?.spec;
    const [own, others] = [spec, above].map((each) => each && entries?.get(each));
    const hasSameEntry = own?.length === 1 && others?.length === 1 && own[0] === others[0];
    const isWithtype = spec.kind === 'type' && spec.keyword === 'withtype';
    const group = groups.at(-1);
    const joins = isWithtype
      ? group?.[0]?.spec.kind === 'datatype'
      : hasSameEntry
        ? above && canShare(above, spec) && slot.titles.length === 0
        : slot.shared && !own && !others;
    if (joins) group?.push(slot);
    else groups.push([slot]);
  });
  return groups;
}

class BodyConverter {
  private readonly items: (Specification | Break)[] = [];
  /** What ML-Doc has no element for, in its own words. */
  private readonly verbatim: { code: string; body: readonly Block[] }[] = [];
  private readonly scope: Scope;
  private readonly habit: Habit;

  constructor(
    private readonly body: SigBody,
    private readonly setting: Setting,
    outer: Scope,
  ) {
    this.scope = outer.within(body);
    this.habit = isInferred(body) ? { side: 'before', forced: false } : setting.habit;
  }

  convert(): Converted<SignatureBody> {
    const { body, setting, scope, items } = this;
    const { slots, opening, closing } = attach(
      gapsOf(body, setting.source, setting.remarks),
      this.habit,
    );
    const groups = groupsOf(slots, setting);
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
    const bare = this.verbatim.filter(({ body }) => body.length === 0).map(({ code }) => code);
    const items = this.verbatim.flatMap(({ code, body }) =>
      body.length > 0 ? { term: [plainCode(code)], body } : [],
    );
    const lead = isInferred(this.body)
      ? 'The source gives no signature, and no types for these declarations:'
      : 'The signature also specifies:';
    return [
      paragraph(text(lead)),
      ...(items.length > 0 ? [{ kind: 'definitions', items } as const] : []),
      ...(bare.length > 0 ? [codeBlock(bare)] : []),
    ];
  }

  private addEntries(describer: Describer, targets: readonly Target[]): void {
    const entries = targets.flatMap((target) => this.setting.entries?.get(target) ?? []);
    for (const entry of new Set(entries)) describer.addEntry(entry);
  }

  private group(slots: readonly Slot[]): void {
    const specs = slots.map(({ spec }) => spec);
    const describer = new Describer(this.scope, specs);
    this.addEntries(describer, specs);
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
    const { source, remarks } = this.setting;
    if (spec.kind === 'datatype') return this.datatype(spec, after, describer);
    if (spec.kind === 'structure' || spec.kind === 'include')
      return this.module(spec, after, describer);
    const type = 'type' in spec ? spec.type : undefined;
    if (spec.kind !== 'verbatim')
      describer.addRemarks(remarks.between(spec.start, type?.start ?? spec.end));
    this.typed(type, after, describer);
    switch (spec.kind) {
      case 'skipped':
        if (describer.passages.length > 0 && !isInferred(this.body)) {
          this.verbatim.push({
            code: oneLine(source.text.slice(spec.start, spec.end)),
            body: describer.blocks,
          });
        }
        return [];
      case 'verbatim': {
        const code = oneLine(source.text.slice(spec.start, spec.head.end));
        this.verbatim.push({ code, body: describer.blocks });
        return [];
      }
      case 'sharing':
        return {
          kind: 'sharing',
          of: spec.of,
          names: spec.names.map((name) => nameIn(source, name)),
        };
      case 'replication':
        return {
          kind: 'replication',
          name: nameIn(source, spec.name),
          original: nameIn(source, spec.original),
        };
      case 'value':
        return {
          kind: 'value',
          name: nameIn(source, spec.name),
          type: typeIn(source, spec.type),
          raises: [],
        };
      case 'exception':
        return {
          kind: 'exception',
          name: nameIn(source, spec.name),
          type: type && typeIn(source, type),
        };
      case 'type': {
        const { keyword, parameters } = spec;
        return {
          kind: 'type',
          keyword,
          parameters,
          name: nameIn(source, spec.name),
          type: type && typeIn(source, type),
        };
      }
    }
  }

  private typed(
    type: { start: number; end: number } | undefined,
    after: readonly Remark[],
    describer: Describer,
  ): void {
    const parts = type ? partRemarks(type, this.setting.remarks, this.habit.side, after[0]) : [];
    describer.addRemarks(after.filter((remark) => remark !== parts.at(-1)?.remark));
    describer.addParts(parts);
  }

  private datatype(
    spec: Extract<Spec, { kind: 'datatype' }>,
    after: readonly Remark[],
    describer: Describer,
  ): Declaration {
    const { source, remarks } = this.setting;
    const { byConstructor, own } = constructorRemarks(
      spec,
      after,
      source,
      remarks,
      this.habit.side,
    );
    describer.addRemarks(own);
    const constructors = spec.constructors.map((constructor, at) => {
      const { name, type, start, end } = constructor;
      const inner = new Describer(this.scope, [{ kind: 'exception', name, start, end }]);
      this.addEntries(inner, [constructor]);
      inner.addRemarks(remarks.between(start, type?.start ?? end));
      this.typed(type, byConstructor[at] ?? [], inner);
      return {
        name: nameIn(source, name),
        type: type && typeIn(source, type),
        description: inner.passages,
      };
    });
    const isOneLine = !source.text.slice(spec.start, spec.end).includes('\n');
    const compact = isOneLine && constructors.length > 1;
    const { parameters, joined } = spec;
    return {
      kind: 'datatype',
      name: nameIn(source, spec.name),
      parameters,
      constructors,
      joined,
      compact,
    };
  }

  private module(
    spec: Extract<Spec, { kind: 'structure' | 'include' }>,
    after: readonly Remark[],
    describer: Describer,
  ): Declaration | [] {
    const { setting, scope } = this;
    const { source, remarks } = setting;
    const written = spec.signature;
    const isSpliced = spec.kind === 'include' && written.kind === 'body';
    const { signature, opening, closing } = (isSpliced ? convertBody : convertSignature)(
      written,
      setting,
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

/** Whether a blank line above a group parts runs of them, rather than standing above each. */
function partsRuns(groups: readonly Slot[][], at: number): boolean {
  const [twoUp, above, slot, below] = [-2, -1, 0, 1].map((step) => groups[at + step]?.[0]);
  if (!above || !slot?.followsBlankLine || (slot.spec.kind === 'datatype' && slot.spec.joined))
    return false;
  const isInRun = (twoUp && !above.followsBlankLine) || (below && !below.followsBlankLine);
  return isInRun || (above.spec.kind === 'value') !== (slot.spec.kind === 'value');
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
  const clauses = unplaced.map((each) =>
    each.kind === 'type'
      ? `where type ${printType({ kind: 'constructor', name: each.name.text, arguments: each.parameters.map((name) => ({ kind: 'variable', name })) })} = ${printType(each.type.type)}`
      : `where ${each.name.text} = ${each.original.text}`,
  );
  const note =
    clauses.length > 0
      ? [paragraph(text('The signature is constrained by:')), codeBlock(clauses)]
      : [];
  return { signature: body, opening, closing: [...closing, ...note] };
}
