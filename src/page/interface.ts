/** An interface: Synopsis, Interface, Description, See Also and Discussion. */
import { anchorContext, moduleAnchor } from '../manual/anchors';
import { LinkedModule } from '../manual/linked-module';
import type { Interface } from '../model/document';
import type { Module, SignatureBody, SignatureExpression } from '../model/module';
import { type Break, listed, type Specification, TOP_LEVEL } from '../model/module';
import { Lines } from './signature/lines';
import { writeBody } from './signature/specifications';
import { identifier, paragraph, rubric, separated, text, token } from './build';
import type { PageContext } from './context';
import { Entries, passagesOf } from './entries';
import { Listing } from './listing';
import type { Block, PageEntry, Inline, PageModule } from './page';
import { Placements } from './placement';
import { Prose } from './prose';
import { applications, gainedFrom, implementations } from './relations';
import { Synopsis } from './synopsis';

function signatureOf(module: Module): SignatureExpression {
  return module.kind === 'signature' ? module.body : module.signature;
}

function changed(
  module: Module,
  change: (signature: SignatureExpression) => SignatureExpression,
): Module {
  if (module.kind === 'signature') return module;
  const signature = change(module.signature);
  if (module.kind === 'structure') return { ...module, signature };
  const parameter = { ...module.parameter, signature: change(module.parameter.signature) };
  return { ...module, parameter, signature };
}

function entryBlocks(entries: readonly PageEntry[]): Block[] {
  return entries.length > 0 ? [{ kind: 'entries', entries }] : [];
}

export class InterfaceLayout {
  readonly heading: readonly Inline[];
  readonly modules: readonly PageModule[];
  /** Those of a module that has no synopsis. */
  readonly anchors: readonly string[] = [];
  readonly blocks: Block[] = [];
  private readonly linked: LinkedModule;
  private readonly placements: Placements;
  private readonly listing: Listing;
  private readonly entries: Entries;

  /** `anchor` starts the anchors of its rubrics. */
  constructor(
    private readonly page: PageContext,
    part: Interface,
    private readonly anchor: string,
  ) {
    const module = changed(part.module, listed);
    const linked = (this.linked = new LinkedModule(
      page.manual,
      { ...part, module },
      page.document.path,
    ));
    this.placements = new Placements(
      page,
      (each) =>
        each.kind === 'include' &&
        linked.signature(each.signature.name.text, each.signature.reference?.document, each) !==
          undefined,
    );
    this.listing = new Listing(page, linked, this.placements);
    this.entries = new Entries(page, linked, this.placements, this.listing);

    if (module.kind === 'functor') this.place(module, 'argument', module.parameter.signature);
    const signature = signatureOf(module);
    this.place(module, module.kind, signature);
    const prose = new Prose(page, linked.at(signature));
    this.heading = prose.inlines(part.heading);

    const synopsis = new Synopsis(
      page,
      this.listing,
      changed(part.module, (each) => (each.kind === 'named' ? each : listed(each))),
    );
    this.modules = synopsis.modules;
    const introduction = prose.blocks(part.introduction);
    if (module.name.text === TOP_LEVEL) {
      this.anchors = page.anchors.claim([moduleAnchor(module.kind, TOP_LEVEL)]);
      this.blocks = introduction;
    } else {
      this.add('Synopsis', [
        { kind: 'specification', lines: synopsis.lines },
        ...introduction,
        ...this.instances(module, synopsis, prose),
        ...this.implementations(module, signature),
        ...applications(module, prose),
      ]);
    }

    const parameter = module.kind === 'functor' ? module.parameter.signature : undefined;
    const hasArguments = parameter?.kind === 'body';
    if (hasArguments) this.add('Functor argument interface', this.interface(parameter));
    this.add(hasArguments ? 'Functor result interface' : 'Interface', this.interface(signature));
    const given = hasArguments ? this.description(parameter) : [];
    const made = signature.kind === 'body' ? this.description(signature) : [];
    // A reader must be able to tell what they supply from what they get.
    const parted = [
      ...this.rubric('Argument', given),
      ...(given.length > 0 ? this.rubric('Result', made) : made),
    ];
    this.add('Description', parted);
    const seeAlso = part.seeAlso.map((reference) => prose.inlines([reference]));
    if (seeAlso.length > 0) this.add('See Also', [paragraph(separated(seeAlso, ', '))]);
    this.add('Discussion', prose.blocks(part.discussion));
  }

  private rubric(title: string, blocks: readonly Block[]): Block[] {
    if (blocks.length === 0) return [];
    const slug = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-');
    return [rubric(title, this.page.anchors.fresh(`${this.anchor}:${slug}`), blocks)];
  }

  private add(title: string, blocks: readonly Block[]): void {
    this.blocks.push(...this.rubric(title, blocks));
  }

  /** Gives the members of a written-out signature their anchors. */
  private place(
    module: Module,
    as: Module['kind'] | 'argument',
    signature: SignatureExpression,
  ): void {
    if (signature.kind !== 'body') return;
    const { spelling } = module.name;
    const context = anchorContext(as, spelling);
    const last = anchorContext(as, spelling.slice(spelling.lastIndexOf('.') + 1));
    const contexts = last === context ? [context] : [context, last];
    const isParted = module.kind === 'functor' && module.parameter.signature.kind === 'body';
    const group = as === 'argument' ? 'Argument' : isParted ? 'Result' : undefined;
    this.placements.add(
      signature,
      { kind: module.kind, name: module.name.text, within: [] },
      { contexts, short: [], prefix: '', group },
      module.kind === 'signature' ? module.name : signature.name,
    );
  }

  private instances(module: Module, synopsis: Synopsis, prose: Prose): Block[] {
    const instances = module.kind === 'signature' ? module.instances : [];
    const described = instances.filter(({ description }) => description.length > 0);
    return entryBlocks(
      described.map(({ name, description }) => {
        const shown = identifier(name.text, (part) => token('defined-name', part));
        const anchors = synopsis.described.get(name) ?? [];
        anchors.push(...this.page.anchors.claim([`${name.spelling}:STR`]));
        return {
          anchors,
          names: [name.text],
          specification: [
            { indent: 0, content: [token('keyword', 'structure'), text(' '), ...shown] },
          ],
          passages: passagesOf(prose, description),
          raises: [],
          entries: [],
        };
      }),
    );
  }

  private implementations(module: Module, signature: SignatureExpression): Block[] {
    const name =
      module.kind === 'signature' ? module.name : signature.kind === 'body' && signature.name;
    if (!name) return [];
    const shown = this.modules
      .filter(({ kind }) => kind !== 'signature')
      .map((each) => `${each.kind} ${each.name}`);
    return implementations(this.page, name.text, new Set(shown));
  }

  private interface(signature: SignatureExpression): Block[] {
    if (signature.kind === 'named') return gainedFrom(this.linked, signature);
    const out = new Lines(this.page.options.width);
    writeBody(out, signature, 0, {
      purpose: 'page',
      fixityOf: (name) => this.page.manual.fixityOf(name),
    });
    if (out.lines.length === 0) return [];
    return [{ kind: 'specification', lines: this.listing.lines(out.lines, 'specification') }];
  }

  /** A break with a title puts the entries after it under a heading. */
  private description(body: SignatureBody): Block[] {
    const groups: (Partial<Break> & { specifications: Specification[] })[] = [
      { specifications: [] },
    ];
    for (const item of body.items) {
      if (item.kind === 'specification' && !item.hidden) groups.at(-1)?.specifications.push(item);
      else if (item.kind === 'break' && (item.title !== undefined || item.description))
        groups.push({ ...item, specifications: [] });
    }
    return groups.flatMap(({ title, description = [], specifications }) => {
      const blocks = [
        ...this.entries.introduction(body, description),
        ...entryBlocks(this.entries.of(body, specifications)),
      ];
      return title === undefined ? blocks : this.rubric(title, blocks);
    });
  }
}
