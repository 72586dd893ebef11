/** The page of each module of a library. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Interface, Section } from '../../model/document';
import type { Instance, Module, SignatureBody } from '../../model/module';
import { plainName } from '../../model/name';
import type { Block, Inline } from '../../model/text';
import {
  type FunctorDec,
  innermost,
  type SigExp,
  type StructureDec,
} from '../../syntax/sml/syntax';
import { readEntries } from './comments/sigdoc';
import { nameIn, realisationsIn } from './declarations';
import { Describer } from './describe';
import { outerSignatures, signatureOf, type SmlModule } from './file';
import { inferBody } from './infer';
import { type Library, placeOf } from './library';
import type { Setting } from './members';
import { codeBlock, paragraph } from './prose/blocks';
import { expandTabs, oneLine } from './prose/lines';
import { plainCode, tentativeReference, text } from './prose/names';
import type { Scope } from './scope';
import { convertBody, type Converted, convertSignature } from './signature';

const LONGEST_ARGUMENT = 100;

export function headingOf({
  kind,
  name,
}: Pick<Module, 'kind' | 'name'>): Pick<Interface, 'heading' | 'title' | 'span'> {
  return {
    heading: [text('The '), plainCode(name.text), text(` ${kind}`)],
    title: plainName(`The ${name.text} ${kind}`, name.span),
    span: name.span,
  };
}

/** A declaration's own words, up to `end`. */
function quote({ dec, file }: SmlModule, end: number, ending = ''): Block {
  const code = file.source.text.slice(dec.start, end) + ending;
  return codeBlock(code.split('\n').map((line) => expandTabs(line).trimEnd()));
}

export class Interfaces {
  readonly inferred = new Set<SignatureBody>();
  /** By signature: the structures that are listed on its page. */
  private readonly users = new Map<SmlModule, SmlModule[]>();
  private readonly instances = new Set<SmlModule>();

  constructor(
    private readonly library: Library,
    private readonly report: Report,
  ) {
    for (const module of library.modules) {
      if (module.dec.kind !== 'structure' || library.repeats.has(module)) continue;
      const match = library.matchOf(module);
      const signature = match && this.definitionOf(match.signature, match.writer);
      if (!signature || library.repeats.has(signature)) continue;
      if (!this.users.get(signature)?.push(module)) this.users.set(signature, [module]);
      this.instances.add(module);
    }
  }

  /** Nothing for a structure that is listed on the page of its signature. */
  partOf(module: SmlModule): Interface | Section | undefined {
    if (this.instances.has(module)) return undefined;
    return this.library.repeats.has(module) ? this.repeat(module) : this.interface(module);
  }

  private definitionOf(signature: SigExp | undefined, { file }: SmlModule): SmlModule | undefined {
    return signature?.kind === 'named'
      ? this.library.find('signature', signature.name.text, file)
      : undefined;
  }

  private scopeOf(module: SmlModule): Scope {
    const signature = this.library.matchOf(module)?.signature;
    return signature ? this.library.scope.within(signature) : this.library.scope;
  }

  /** A name has one definition in a manual, so another is quoted and not declared. */
  private repeat(module: SmlModule): Section {
    const { dec, file, above, below, entries } = module;
    const name = nameIn(file.source, dec.name);
    const fileName = file.source.name.replace(/.*[/\\]/, '');
    const { heading, title, span } = headingOf({ kind: dec.kind, name });
    const body = dec.kind === 'signature' ? undefined : innermost(dec.body);
    const struct = body?.kind === 'struct' ? body : undefined;
    const prose = (remarks: typeof above): Block[] =>
      new Describer(this.library.scope).addRemarks(remarks).blocks;
    return {
      kind: 'section',
      heading: [...heading, text(` of ${fileName}`)],
      title: plainName(`${title.text} of ${fileName}`, span),
      span,
      numbered: true,
      inContents: true,
      body: [
        ...prose(above),
        quote(module, struct?.start ?? dec.end, struct && ' ... end'),
        ...prose([...entries, ...below]),
      ],
      parts: [],
    };
  }

  /** What a module is defined as, which tells the instances of one functor apart. */
  private origin({ dec, file }: SmlModule): Block[] {
    const body = dec.kind === 'signature' ? undefined : innermost(dec.body);
    if (!body || body.kind === 'struct' || body.kind === 'unknown') return [];
    const name = body.kind === 'named' ? body.name : body.functor;
    // `structure A :> S = A` only seals the module above it.
    if (name.text === dec.name.text) return [];
    const written = oneLine(file.source.text.slice(name.end, body.end));
    const isShort = written.length <= LONGEST_ARGUMENT && !written.includes('(*');
    const head = tentativeReference(
      body.kind === 'named' ? 'structure' : 'functor',
      nameIn(file.source, name),
    );
    const code: Inline = written
      ? { kind: 'code', content: [head, text(isShort ? ` ${written}` : ' (...)')] }
      : head;
    return [paragraph(text('Defined as '), code, text('.'))];
  }

  private instance(module: SmlModule): Instance {
    const { dec, file, above, below } = module;
    const match = this.library.matchOf(module);
    // The `where` clauses of a functor speak of its parameter, which is not in scope here.
    const wheres = match && match.writer.dec.kind !== 'functor' ? match.signature.wheres : [];
    const describer = new Describer(this.scopeOf(module)).addRemarks([...above, ...below]);
    describer.addBlocks(this.origin(module));
    return {
      name: nameIn(file.source, dec.name),
      opaque: match?.opaque ?? false,
      realisations: realisationsIn((match?.writer.file ?? file).source, wheres),
      description: describer.passages,
    };
  }

  private interface(module: SmlModule): Interface {
    const { dec, file } = module;
    const scope = this.scopeOf(module);
    const entries = readEntries(module.entries, outerSignatures(dec).reverse(), scope, this.report);
    // A functor may have the name of a structure.
    const path = dec.kind === 'functor' ? `${dec.name.text}-fn` : dec.name.text;
    const setting = { ...file, path, entries: entries.byTarget, inferred: this.inferred };
    const { page, parts } =
      dec.kind === 'signature'
        ? this.signature(module, dec.signature, setting)
        : this.implementation(module, dec, setting);
    const discussion = new Describer(scope);
    for (const aside of entries.asides) discussion.addAside(aside);
    return {
      kind: 'interface',
      ...headingOf(page),
      span: placeOf(module),
      seeAlso: [],
      introduction: [
        ...new Describer(scope).addRemarks(module.above).blocks,
        ...parts.flatMap(({ opening }) => opening),
      ],
      module: page,
      discussion: [
        ...parts.flatMap(({ closing }) => closing),
        ...discussion.addRemarks(module.below).blocks,
      ],
    };
  }

  private signature(module: SmlModule, written: SigExp, setting: Setting): Built {
    const name = nameIn(setting.source, module.dec.name);
    const converted = convertBody(written, setting, this.library.scope);
    const instances = (this.users.get(module) ?? []).map((user) => this.instance(user));
    return {
      page: { kind: 'signature', name, body: { ...converted.signature, name }, instances },
      parts: [converted],
    };
  }

  /** The signature of a structure, or of a functor's result. */
  private result(
    module: SmlModule,
    dec: StructureDec | FunctorDec,
    setting: Setting,
    scope: Scope,
  ): Converted {
    const match = this.library.matchOf(module);
    if (match) {
      const definition = this.definitionOf(match.signature, match.writer);
      // The name of a repeated signature would lead to the other one, so it is written out.
      const writer = definition && this.library.repeats.has(definition) ? definition : match.writer;
      const written = signatureOf(writer.dec) ?? match.signature;
      const isBorrowed = writer.dec.kind === 'functor' && writer !== module;
      const own = writer === module ? setting : { ...writer.file, inferred: this.inferred };
      return convertSignature(isBorrowed ? { ...written, wheres: [] } : written, own, scope);
    }
    const body = innermost(dec.body);
    const struct =
      body?.kind === 'struct'
        ? inferBody(module.file.program, body.declarations, body)
        : inferBody(module.file.program, [], { start: 0, end: 0 });
    const converted = convertSignature(struct, setting, scope);
    return { ...converted, closing: [...converted.closing, ...this.origin(module)] };
  }

  private implementation(
    module: SmlModule,
    dec: StructureDec | FunctorDec,
    setting: Setting,
  ): Built {
    const { scope } = this.library;
    const name = nameIn(setting.source, dec.name);
    const match = this.library.matchOf(module);
    const opaque = match?.opaque ?? false;
    if (dec.kind === 'structure') {
      const result = this.result(module, dec, setting, scope);
      return {
        page: { kind: 'structure', name, opaque, signature: result.signature },
        parts: [result],
      };
    }
    const [first] = dec.parameters;
    const written = first?.signature ?? { kind: 'body', specs: [], wheres: [], start: 0, end: 0 };
    const argument = convertSignature(written, setting, scope);
    const result = this.result(module, dec, setting, scope);
    const parameter = {
      name: first?.name && nameIn(setting.source, first.name),
      signature: argument.signature,
    };
    const curried =
      dec.parameters.length > 1
        ? [
            paragraph(text('The functor is curried:')),
            quote(module, signatureOf(dec)?.end ?? innermost(dec.body).start),
          ]
        : [];
    return {
      page: { kind: 'functor', name, parameter, opaque, signature: result.signature },
      parts: [argument, { ...result, closing: [...result.closing, ...curried] }],
    };
  }
}

interface Built {
  readonly page: Module;
  readonly parts: readonly Converted[];
}
