/** A module as its user sees it: all its members in one list, wherever they are specified. */
import { addTo } from '../../base/lists';
import { isAside } from '../../model/asides';
import { isMark } from '../../model/marks';
import {
  declarationsIn,
  type Module,
  signaturesOf,
  specificationsOf,
  type SignatureExpression,
} from '../../model/module';
import { type Name, plainName } from '../../model/name';
import { proseText } from '../../model/plain-text';
import type { Block } from '../../model/text';
import type { Structure } from '../../statics/env';
import { tentativeReference } from '../markdown/inlines';
import { definitionsIn, keyOf, madeFrom } from './implementation';
import type { SmlLibrary, Vantage, Shown } from './library';
import { commentsOn } from './module-comments';
import { oneLine } from './prose/lines';
import { plainCode } from './prose/names';
import type { Repeats } from './repeats';
import { type Adapt, WriteOut } from './write-out';

type Binding = Shown['binding'];

const applications = new WeakMap<SmlLibrary, Map<Binding, Shown[]>>();

function applicationsIn(library: SmlLibrary): Map<Binding, Shown[]> {
  const found = new Map<Binding, Shown[]>();
  for (const shown of library.modules) {
    const functor = madeFrom(library, shown.binding).find(({ kind }) => kind === 'functor');
    if (functor && shown.binding.kind === 'structure') addTo(found, functor, shown);
  }
  return found;
}

function introduces(blocks: readonly Block[]): boolean {
  const first = proseText(blocks.filter((block) => !isMark(block)).slice(0, 1));
  return first !== '' && !isAside(first);
}

export class InFull {
  /** What it is another name for or an application of, and then its signature. */
  private readonly lenders: readonly Binding[];
  /** The modules whose members are not marked as taken in. */
  private readonly own: ReadonlySet<object | undefined>;
  private readonly meaning: Structure;

  constructor(
    private readonly library: SmlLibrary,
    private readonly binding: Binding,
    private readonly repeats: Repeats,
  ) {
    this.meaning =
      binding.kind === 'functor' ? binding.meaning.value.result : binding.meaning.value;
    const signature = library.signatureOf(this.meaning.view)?.view.signature;
    this.lenders = [...madeFrom(library, binding), ...(signature ? [signature] : [])];
    this.own = new Set([binding, ...this.lenders].map(({ origin }) => origin.site.module));
  }

  /** Marks what is taken in from another module. */
  readonly adapt: Adapt = (item, origin, within) => {
    const { library } = this;
    const { module } = origin.site;
    const whole = item.description ?? item.note?.description ?? [];
    const copy = this.repeats.of(whole, item.lender ?? origin);
    if (copy !== whole) item.description = copy;
    const name =
      (within.length === 0 || origin.within.length === 0) &&
      !this.own.has(module) &&
      library.nameOfModule(origin);
    if (!module || !name) return;
    const from = tentativeReference(module.kind, plainName(name, item.span));
    item.from = Object.assign(from, { context: { kind: 'top' }, indexed: false } as const);
  };

  /** A signature, with what it comes to for a structure unless it says all that itself. */
  with(
    signature: SignatureExpression,
    { env, view }: Structure,
    place: Vantage,
    isArgument: boolean,
  ): SignatureExpression {
    const { library, binding } = this;
    const named = library.signatureOf(view)?.view.signature;
    const defined = isArgument ? undefined : definitionsIn(library, binding);
    const isSpecified = isArgument || this.meaning.opaque !== undefined;
    const isWhole =
      signature.kind === 'body' &&
      declarationsIn(signature).every(({ kind }) => kind !== 'include');
    if (signature.kind === 'named' ? !named : !isSpecified || (isWhole && isArgument))
      return signature;
    if (named && this.repeats.allowance.refused.has(named)) return signature;
    const adapt: Adapt = (item, origin, within) => {
      this.adapt(item, origin, within);
      if (origin.site.module === named?.origin.node) item.from = undefined;
      const { declaration } = item;
      const name = origin.name.text;
      const definedAt = defined?.get(
        keyOf(declaration.kind, within.length > 0 ? [...within, name].join('.') : name),
      );
      if (!definedAt) return;
      Object.assign(declaration, { definedAt });
      const isSilent = (item.description ?? item.note?.description ?? []).length === 0;
      const said = isSilent && library.commentary.atDefinition(origin, definedAt);
      if (said) item.description = this.repeats.of(said.description, origin);
      if (said && declaration.kind === 'value')
        Object.assign(declaration, { raises: said.raisedBy(name) });
    };
    return { ...signature, writtenOut: new WriteOut(library, null, adapt).body(env, place) };
  }

  /** Where its `own` text does not start by saying what it is, that of the nearest lender which does comes first. */
  introduction(own: readonly Block[]): readonly Block[] {
    const { library } = this;
    if (introduces(own)) return own;
    for (const lender of this.lenders) {
      // What is said of a module that the manual hides is part of `own` already.
      if (
        !library.commentary.file(lender.origin.site.source) ||
        library.nameOf(lender) === undefined
      )
        continue;
      const opening = library.openings.get(lender, () => [
        {
          prototypes: [],
          body: commentsOn(library, lender).opening.filter((block) => !isMark(block)),
        },
      ]);
      const blocks = opening[0]?.body ?? [];
      if (introduces(blocks))
        return [...(this.repeats.of(opening, lender.origin)[0]?.body ?? []), ...own];
    }
    return own;
  }

  /** The structures that are made from it. */
  applications(): readonly Name[] | undefined {
    const { library } = this;
    if (!applications.has(library)) applications.set(library, applicationsIn(library));
    return applications
      .get(library)
      ?.get(this.binding)
      ?.map(({ name, binding }) => plainName(name, library.placeOf(binding.origin).span));
  }
}

/** What is said of each `include` and `sharing` that writing a module out has done away with. */
export function displaced(module: Module): Block[] {
  return signaturesOf(module)
    .flatMap((each) => (each.kind === 'body' && each.writtenOut ? specificationsOf(each) : []))
    .flatMap(({ declarations: [first], description, span }) => {
      const body = description.flatMap((passage) => passage.body);
      if ((first && 'name' in first) || body.length === 0) return [];
      const term = [plainCode(oneLine(span.source.text.slice(span.start, span.end)))];
      return { kind: 'definitions', items: [{ term, body }] } as const;
    });
}
