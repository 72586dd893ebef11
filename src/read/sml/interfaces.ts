/** The page of each module of a library. */
import type { Interface } from '../../model/document';
import {
  type Instance,
  type Module,
  type SignatureExpression,
  TOP_LEVEL,
} from '../../model/module';
import { plainName } from '../../model/name';
import type { Block } from '../../model/text';
import {
  Env,
  type FunctorBinding,
  type SignatureBinding,
  type Structure,
  type StructureBinding,
} from '../../statics/env';
import { Lazy } from '../../statics/lazy';
import type { Scope } from '../../statics/scope';
import type { Origin } from '../../statics/types';
import { typesIn } from '../../statics/walk';
import { ascriptionOf, innermost, type ModuleDec, type SigExp } from '../../syntax/sml/syntax';
import { text } from '../markdown/inlines';
import { definedAs } from './defined-as';
import { equalitiesOf, realisationsOf } from './equations';
import { displaced, InFull } from './in-full';
import type { SmlLibrary, Vantage, Shown } from './library';
import { commentsOn, declarationOf } from './module-comments';
import { codeBlock, generated } from './prose/blocks';
import { expandTabs } from './prose/lines';
import { plainCode } from './prose/names';
import { type Allowance, Repeats } from './repeats';
import { tagging } from './tags';
import { WriteOut } from './write-out';
import { AsWritten } from './written';

export function headingOf({
  kind,
  name,
}: Pick<Module, 'kind' | 'name'>): Pick<Interface, 'heading' | 'title' | 'span'> {
  const { text: own, span } = name;
  if (own === TOP_LEVEL)
    return { heading: [text('The top level')], title: plainName('The top level', span), span };
  const heading = [text('The '), plainCode(own), text(` ${kind}`)];
  return { heading, title: plainName(`The ${own} ${kind}`, span), span };
}

/** Makes the page, or the line on another's page, of one module. */
export class ModulePage {
  private readonly origin: Origin;
  private readonly dec: ModuleDec;
  /** The program's, at the declaration. The Basis Library's modules have none. */
  private readonly scope: Scope | undefined;
  private readonly top: Vantage;
  private readonly inFull: InFull | undefined;
  private readonly writeOut: WriteOut;
  private readonly written: AsWritten;

  constructor(
    private readonly library: SmlLibrary,
    private readonly shown: Shown,
    allowance?: Allowance,
  ) {
    this.origin = shown.binding.origin;
    this.dec = declarationOf(this.origin);
    this.scope = library.elaborated.elaboration.scopes.get(this.dec);
    this.top = library.placeOf(this.origin);
    this.inFull =
      library.options.layout && new InFull(library, shown.binding, new Repeats(allowance));
    this.writeOut = new WriteOut(library, shown.name, this.inFull?.adapt ?? tagging(shown));
    this.written = new AsWritten(library, this.origin.site.source, this.writeOut);
  }

  /** A structure that is listed on the page of its signature. */
  instance({ meaning }: StructureBinding): Instance {
    const { opening, closing } = commentsOn(this.library, this.shown.binding);
    const { realisations, equalities } = this.writeOut.structure(meaning.value, {
      ...this.top,
      path: [this.shown.name],
    });
    const description = [[...opening, ...closing], definedAs(this.library, this.shown)].flatMap(
      (body) => (body.length > 0 ? { prototypes: [], body } : []),
    );
    const name = plainName(this.shown.name, this.top.span);
    return { name, opaque: meaning.value.opaque ?? false, realisations, equalities, description };
  }

  interface(instances: readonly Instance[]): Interface {
    const module = this.module(instances);
    const { opening, closing } = commentsOn(this.library, this.shown.binding);
    const head = { kind: 'interface', ...headingOf(module), seeAlso: [], module } as const;
    const { remainder } = this.written;
    const defined = [...definedAs(this.library, this.shown), ...this.curried()];
    if (!this.inFull)
      return { ...head, introduction: opening, discussion: [...closing, ...remainder, ...defined] };
    const introduction = [...this.inFull.introduction(opening), ...defined];
    return { ...head, introduction, discussion: [...closing, ...displaced(module), ...remainder] };
  }

  private module(instances: readonly Instance[]): Module {
    const { top, shown, dec, scope } = this;
    const { binding } = shown;
    const name = plainName(shown.name, top.span);
    if (binding.kind === 'functor') return { kind: 'functor', name, ...this.functor(binding) };
    if (binding.kind === 'structure') {
      const structure = binding.meaning.value;
      const place = { ...top, path: [shown.name] };
      const signature = this.whole(this.result(structure, place), structure, place);
      return { kind: 'structure', name, opaque: structure.opaque ?? false, signature };
    }
    const signature = binding.meaning.value;
    const place = within(top, '(signature)', signature.env);
    const body =
      dec.kind === 'signature' && scope
        ? this.written.asBody(dec.signature, signature, scope, place)
        : this.writeOut.body(signature.env, place);
    return { kind: 'signature', name, body: { ...body, name }, instances };
  }

  private whole(
    signature: SignatureExpression,
    structure: Structure,
    place: Vantage,
    isArgument = false,
  ): SignatureExpression {
    return this.inFull?.with(signature, structure, place, isArgument) ?? signature;
  }

  /** The signature of a structure, or of a functor's result. */
  private result(structure: Structure, place: Vantage): SignatureExpression {
    const { dec, scope } = this;
    const own = dec.kind === 'signature' ? undefined : ascriptionOf(dec.body)?.signature;
    if (own?.kind !== 'body' || !scope) return this.writeOut.structure(structure, place);
    const template = { env: this.library.elaborated.elaboration.scopes.get(own)?.env ?? Env.EMPTY };
    const inside = within(place, '(signature)', template.env);
    const signature = this.written.signature(own, template, scope, inside);
    const revealed = typesIn(structure.env).flatMap(({ path, binding }) =>
      binding.name.definedBy === 'ascription' ? [path] : [],
    );
    const realisations = [
      ...signature.realisations,
      ...realisationsOf(structure.env, revealed, place, []),
    ];
    const equalities = equalitiesOf(structure.env, typesIn(template.env), realisations);
    return { ...signature, realisations, equalities };
  }

  private functor({
    meaning,
    origin,
  }: FunctorBinding): Omit<Extract<Module, { kind: 'functor' }>, 'kind' | 'name'> {
    const { dec, scope, top } = this;
    const { parameters, result } = meaning.value;
    let inside = top;
    const [first] = parameters.map(({ name, signature }, at) => {
      const place = within(inside, '(argument)', signature.env, name);
      const written: SigExp | undefined =
        dec.kind === 'functor' ? dec.parameters[at]?.signature : undefined;
      const converted =
        written && scope
          ? this.written.signature(written, signature, scope, place)
          : this.writeOut.structure(signature, place);
      const bound =
        name === undefined
          ? signature.env
          : Env.EMPTY.with('structure', name, {
              kind: 'structure',
              origin,
              meaning: Lazy.of(signature),
            });
      inside = { ...place, scope: inside.scope.inner(bound) };
      return {
        name: name === undefined ? undefined : plainName(name, top.span),
        signature: at === 0 ? this.whole(converted, signature, place, true) : converted,
      };
    });
    const place = within(inside, '(result)', result.env);
    return {
      parameter: first ?? { signature: { kind: 'body', items: [], realisations: [] } },
      opaque: result.opaque ?? false,
      applications: this.inFull?.applications(),
      signature: this.whole(this.result(result, place), result, place),
    };
  }

  private curried(): Block[] {
    const { dec } = this;
    if (dec.kind !== 'functor' || dec.parameters.length < 2) return [];
    const code = this.origin.site.source.text.slice(
      dec.start,
      ascriptionOf(dec.body)?.signature.end ?? innermost(dec.body).start,
    );
    return [
      generated(text('The functor is curried:')),
      codeBlock(code.split('\n').map((line) => expandTabs(line).trimEnd())),
    ];
  }
}

/** Inside a signature or a functor, whose types have no path from the top. `mark` is no name. */
function within(outer: Vantage, mark: string, env: Env, name?: string): Vantage {
  const path = name === undefined ? [mark] : [mark, name];
  return { ...outer, path, homes: outer.homes.within([{ path, env }]) };
}

/** The types, values and fixities that a library binds outside any structure, if it has any. */
export function topLevelOf(library: SmlLibrary): { env: Env; origin: Origin } | undefined {
  const env = library.env.only(
    ({ namespace }) => namespace === 'type' || namespace === 'value' || namespace === 'fixity',
  );
  const [first] = env.keys();
  const binding = first && env.get(first.namespace, first.name);
  return binding && 'origin' in binding ? { env, origin: binding.origin } : undefined;
}

export function topLevelInterface(library: SmlLibrary, env: Env, origin: Origin): Interface {
  const place = library.placeOf(origin);
  const signature = new WriteOut(library, undefined).body(env, place);
  const name = plainName(TOP_LEVEL, place.span);
  const module: Module = { kind: 'structure', name, opaque: false, signature };
  const texts = { seeAlso: [], introduction: [], discussion: [] };
  return { kind: 'interface', ...headingOf(module), ...texts, module };
}

/** The signature of the manual under which a structure is listed, if there is one. */
export function listedUnder(
  library: SmlLibrary,
  binding: Shown['binding'],
): SignatureBinding | undefined {
  const named =
    binding.kind === 'structure' ? library.signatureOf(binding.meaning.value.view) : undefined;
  return named && library.env.get('signature', named.name) === named.view.signature
    ? named.view.signature
    : undefined;
}
