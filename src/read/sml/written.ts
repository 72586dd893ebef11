/** A signature as its author wrote it, but for the names that would mean something else in the manual. */
import type { Source } from '../../diagnostics/source';
import type {
  Declaration,
  Realisation,
  SignatureBody,
  SignatureExpression,
  TypeExpression,
} from '../../model/module';
import { plainName } from '../../model/name';
import type { Block } from '../../model/text';
import { Env, type Structure } from '../../statics/env';
import { respeller } from '../../statics/naming';
import { pathOf, type Scope } from '../../statics/scope';
import type {
  Identifier,
  SigBody,
  SigExp,
  Spec,
  SpecOf,
  Where,
  WrittenType,
} from '../../syntax/sml/syntax';
import type { Type } from '../../syntax/sml/type';
import { text } from '../markdown/inlines';
import { isCompact, nameIn } from './declarations';
import { realisationsOf } from './equations';
import { Items } from './items';
import type { SmlLibrary, Vantage } from './library';
import type { MemberNote } from './notes';
import { codeBlock, generated, paragraph } from './prose/blocks';
import { oneLine } from './prose/lines';
import { plainCode } from './prose/names';
import { printRealisation, pushRealisations } from './realisations';
import type { WriteOut } from './write-out';
import { typesIn } from '../../statics/walk';

/** A specification, with its scope in the program and its place in the manual. */
interface At {
  readonly scope: Scope;
  readonly place: Vantage;
  readonly within: readonly string[];
  /** All that its body specifies. */
  readonly env: Env;
  readonly respell: (written: WrittenType) => Type;
}

export class AsWritten {
  /** What ML-Doc has no element for, in its own words. */
  private readonly verbatim: { code: string; body: readonly Block[] }[] = [];
  private readonly unplaced: Realisation[] = [];

  constructor(
    private readonly library: SmlLibrary,
    private readonly source: Source,
    private readonly writeOut: WriteOut,
  ) {}

  /** What has to be said in words of the signatures converted so far. */
  get remainder(): Block[] {
    const items = this.verbatim.map(({ code, body }) => ({ term: [plainCode(code)], body }));
    const described = items.filter(({ body }) => body.length > 0);
    const bare = items
      .filter(({ body }) => body.length === 0)
      .map(({ term }) => [paragraph(...term)]);
    const blocks: Block[] =
      items.length > 0 ? [generated(text('The signature also specifies:'))] : [];
    if (described.length > 0) blocks.push({ kind: 'definitions', items: described });
    if (bare.length > 0) blocks.push({ kind: 'list', ordered: false, items: bare });
    if (this.unplaced.length > 0)
      blocks.push(
        generated(text('The signature is constrained by:')),
        codeBlock(this.unplaced.map(printRealisation)),
      );
    return blocks;
  }

  /** `structure` is what the signature specifies, at `place`. `scope` is the program's, around it. */
  signature(
    written: SigExp,
    structure: Structure,
    scope: Scope,
    place: Vantage,
    within: readonly string[] = [],
  ): SignatureExpression {
    if (written.kind === 'body')
      return {
        ...this.body(written, place, within),
        realisations: this.wheres(written, structure.env, place),
      };
    const name = this.nameOf(written.name, scope);
    if (name === undefined) return this.writeOut.structure(structure, place, within);
    return {
      kind: 'named',
      name: plainName(name, nameIn(this.source, written.name).span),
      realisations: this.wheres(written, structure.env, place),
    };
  }

  /** For where ML-Doc takes only a body: `A where ...` becomes `sig include A where ... end`. */
  asBody(
    written: SigExp,
    structure: Structure,
    scope: Scope,
    place: Vantage,
    within: readonly string[] = [],
  ): SignatureBody {
    const signature = this.signature(written, structure, scope, place, within);
    if (signature.kind === 'named') {
      const items = new Items();
      items.add({ declaration: { kind: 'include', signature }, span: signature.name.span });
      return items.body;
    }
    const { body, unplaced } = pushRealisations(signature, ({ name }, member) => {
      const included = place.scope.get('signature', name.text)?.meaning.value.env;
      return !!included && (included.has('type', member) || included.has('structure', member));
    });
    this.unplaced.push(...unplaced);
    return body;
  }

  private nameOf(name: Identifier, scope: Scope): string | undefined {
    const binding = scope.find('signature', pathOf(name.text));
    return binding ? this.library.nameOf(binding) : name.text;
  }

  private scopeAt(node: Spec | Where | SigBody): Scope | undefined {
    return this.library.elaborated.elaboration.scopes.get(node);
  }

  private type(written: WrittenType, respell: At['respell'] | undefined): TypeExpression {
    const type = respell ? respell(written) : written.type;
    return { type, span: { source: this.source, start: written.start, end: written.end } };
  }

  private wheres({ wheres }: SigExp, env: Env, place: Vantage): Realisation[] {
    return wheres.flatMap((where): Realisation | Realisation[] => {
      const name = nameIn(this.source, where.name);
      const scope = this.scopeAt(where);
      if (where.kind === 'type') {
        const type = this.type(where.type, scope && respeller(scope, place));
        return { kind: 'type', parameters: where.parameters, name, type };
      }
      const [path, original] = [pathOf(where.name.text), pathOf(where.original.text)];
      if (scope?.find('structure', original) === place.scope.find('structure', original))
        return { kind: 'structure', name, original: nameIn(this.source, where.original) };
      const paths = typesIn(env.descend(path) ?? Env.EMPTY).map((each) => [...path, ...each.path]);
      return realisationsOf(env, paths, place, [where]);
    });
  }

  private body(written: SigBody, outer: Vantage, within: readonly string[]): SignatureBody {
    const items = new Items();
    const env = this.scopeAt(written)?.env ?? Env.EMPTY;
    let at: At | undefined;
    for (const spec of written.specs) {
      const scope = this.scopeAt(spec);
      if (!scope) continue;
      if (at?.scope !== scope) {
        const place = { ...outer, scope: outer.scope.inner(scope.env, { env }) };
        at = { scope, place, within, env, respell: respeller(scope, place) };
      }
      this.specification(spec, at, items);
    }
    return items.body;
  }

  private specification(spec: Spec, at: At, items: Items): void {
    const { source } = this;
    const note = this.library.commentary.of(source, spec);
    const span = { source, start: spec.start, end: spec.end };
    const said = (): Block[] => note?.description.flatMap(({ body }) => body) ?? [];
    if (spec.kind === 'include') {
      const signature = this.included(spec, at, items);
      if (signature) items.add({ declaration: { kind: 'include', signature }, span, note });
      else if (said().length > 0)
        this.verbatim.push({
          code: `include ${spec.signature.kind === 'named' ? spec.signature.name.text : 'sig ... end'}`,
          body: said(),
        });
    } else if (spec.kind === 'verbatim' || spec.kind === 'skipped' || spec.kind === 'fixity') {
      const { end } = spec.kind === 'verbatim' ? spec.head : spec;
      if (spec.kind !== 'skipped' || said().length > 0)
        this.verbatim.push({ code: oneLine(source.text.slice(spec.start, end)), body: said() });
    } else if (spec.kind === 'structure' && spec.original) {
      const defined = {
        prototypes: [],
        body: [generated(text('It is '), plainCode(spec.original.text), text('.'))],
      };
      const description = [...(note?.description ?? []), defined];
      items.add({ declaration: this.declaration(spec, at, note), span, note, description });
    } else items.add({ declaration: this.declaration(spec, at, note), span, note });
  }

  /** A signature that has no name in the manual is spliced in, and gives nothing. */
  private included(
    { signature: written }: SpecOf<'include'>,
    { scope, place, within, env }: At,
    items: Items,
  ): Extract<SignatureExpression, { kind: 'named' }> | undefined {
    if (written.kind === 'body')
      return void items.addAll(this.asBody(written, { env }, scope, place, within).items);
    const hidden =
      this.nameOf(written.name, scope) === undefined &&
      scope.find('signature', pathOf(written.name.text));
    if (hidden)
      return void this.writeOut.members(env, hidden.meaning.value.env.keys(), place, within, items);
    const signature = this.signature(written, { env }, scope, place, within);
    return signature.kind === 'named' ? signature : undefined;
  }

  private declaration(
    spec: Exclude<Spec, { kind: 'include' | 'verbatim' | 'skipped' | 'fixity' }>,
    at: At,
    note: MemberNote | undefined,
  ): Declaration {
    const { source } = this;
    const { scope, place, within, env, respell } = at;
    if (spec.kind === 'sharing') {
      const names = spec.names.map((each) => nameIn(source, each));
      return { kind: 'sharing', of: spec.of, names };
    }
    const name = nameIn(source, spec.name);
    const typeOf = ({ type }: { type?: WrittenType }): TypeExpression | undefined =>
      type && this.type(type, respell);
    switch (spec.kind) {
      case 'value':
        return { kind: 'value', name, type: typeOf(spec), raises: note?.raisedBy(name.text) ?? [] };
      case 'exception':
        return { kind: 'exception', name, type: typeOf(spec) };
      case 'type': {
        const { keyword, parameters } = spec;
        return { kind: 'type', keyword, parameters, name, type: typeOf(spec) };
      }
      case 'replication': {
        const original = nameIn(source, spec.original);
        const type = respell({
          ...spec.original,
          type: { kind: 'constructor', name: original.text, arguments: [] },
        });
        const isNamed = type.kind === 'constructor';
        return {
          kind: 'replication',
          name,
          original: isNamed ? plainName(type.name, original.span) : original,
        };
      }
      case 'datatype': {
        const constructors = spec.constructors.map((each) => ({
          name: nameIn(source, each.name),
          type: typeOf(each),
          description: note?.constructors?.get(each.name.text) ?? [],
        }));
        const compact = constructors.length > 1 && isCompact(source, spec);
        const { parameters, joined } = spec;
        return { kind: 'datatype', name, parameters, constructors, joined, compact };
      }
      case 'structure': {
        const structure = env.get('structure', name.text)?.meaning.value ?? { env: Env.EMPTY };
        const inner = { ...place, path: [...place.path, name.text] };
        const path = [...within, name.text];
        const signature = this.signature(spec.signature, structure, scope, inner, path);
        return { kind: 'structure', name, opaque: spec.opaque, signature };
      }
    }
  }
}
