/** An interface: Synopsis, Interface, Description, See Also and Discussion. */
import { anchorContext, moduleAnchor } from '../manual/anchors';
import type { Body } from '../manual/library';
import type { Target } from '../manual/members';
import type { Scope } from '../manual/scope';
import type { Interface } from '../model/document';
import type { Functor, Module, SignatureBody, SignatureExpression } from '../model/module';
import type { Specification } from '../model/module';
import { Lines } from './signature/lines';
import { writeBody } from './signature/specifications';
import { identifier, paragraph, rubric, separated, text, token } from './build';
import type { PageContext } from './context';
import { Entries, passagesOf } from './entries';
import { Listing } from './listing';
import type { Block, Entry, Inline, PageModule } from './page';
import { Placements } from './placement';
import { Prose } from './prose';
import { gainedFrom, implementations } from './relations';
import { Synopsis } from './synopsis';

function signatureOf(module: Module): SignatureExpression {
  return module.kind === 'signature' ? module.body : module.signature;
}

function entryBlocks(entries: readonly Entry[]): Block[] {
  return entries.length > 0 ? [{ kind: 'entries', entries }] : [];
}

export class InterfaceLayout {
  readonly heading: readonly Inline[];
  readonly modules: readonly PageModule[];
  readonly blocks: Block[] = [];
  private readonly placements: Placements;
  private readonly listing: Listing;
  private readonly entries: Entries;

  /** `anchor` starts the anchors of its rubrics. */
  constructor(
    private readonly page: PageContext,
    part: Interface,
    private readonly anchor: string,
  ) {
    const { module } = part;
    this.placements = new Placements(
      page,
      (each) => each.kind === 'include' && this.isKnown(each.signature),
    );
    this.listing = new Listing(page, this.placements);
    this.entries = new Entries(page, this.placements, this.listing);

    const argument = module.kind === 'functor' ? this.argumentScope(module) : undefined;
    const signature = signatureOf(module);
    const body = this.place(module, module.kind, signature, argument);
    const prose = new Prose(page, { body, outer: argument });
    this.heading = prose.inlines(part.heading);

    const synopsis = new Synopsis(page, this.listing, module, argument);
    this.modules = synopsis.modules;
    this.add('Synopsis', [
      { kind: 'specification', lines: synopsis.lines },
      ...prose.blocks(part.introduction),
      ...this.instances(module, synopsis, prose),
      ...this.implementations(module, signature),
    ]);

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

  private isKnown(signature: SignatureExpression): boolean {
    return this.listing.bodyOf(signature) !== undefined;
  }

  private rubric(title: string, blocks: readonly Block[]): Block[] {
    if (blocks.length === 0) return [];
    const slug = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-');
    return [rubric(title, this.page.anchors.fresh(`${this.anchor}:${slug}`), blocks)];
  }

  private add(title: string, blocks: readonly Block[]): void {
    this.blocks.push(...this.rubric(title, blocks));
  }

  /** Gives the members of a written-out signature their anchors, and returns any signature's body. */
  private place(
    module: Module,
    as: Module['kind'] | 'argument',
    signature: SignatureExpression,
    outer?: Scope,
  ): Body | undefined {
    if (signature.kind === 'body') {
      const { manual, document } = this.page;
      const { spelling } = module.name;
      const context = anchorContext(as, spelling);
      const last = anchorContext(as, spelling.slice(spelling.lastIndexOf('.') + 1));
      const place = {
        library: manual.library,
        unit: document,
        context,
        within: '',
        home: moduleAnchor(module.kind, spelling),
      };
      const contexts = last === context ? [context] : [context, last];
      const isParted = module.kind === 'functor' && module.parameter.signature.kind === 'body';
      const group = as === 'argument' ? 'Argument' : isParted ? 'Result' : undefined;
      this.placements.add(
        signature,
        place,
        { contexts, short: [], prefix: '', group },
        outer,
        module.kind === 'signature' ? module.name : signature.name,
      );
    }
    return this.listing.bodyOf(signature);
  }

  private argumentScope(module: Functor): Scope {
    const { name, signature } = module.parameter;
    const body = this.place(module, 'argument', signature);
    const link = this.page.linkHere(moduleAnchor('functor', module.name.spelling));
    const parameter: Target | undefined = name && {
      kind: 'structure',
      name: name.text,
      link,
      body: () => body,
    };
    return parameter ? { parameter, isArgument: true } : { body, isArgument: true };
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
    if (signature.kind === 'named') return gainedFrom(this.page, this.listing.bodyOf(signature));
    const out = new Lines(this.page.options.width);
    writeBody(out, signature, 0, { purpose: 'page' });
    if (out.lines.length === 0) return [];
    return [{ kind: 'specification', lines: this.listing.lines(out.lines, 'specification') }];
  }

  /** A break with a title puts the entries after it under a heading. */
  private description(body: SignatureBody): Block[] {
    const groups: { title?: string; specifications: Specification[] }[] = [{ specifications: [] }];
    for (const item of body.items) {
      if (item.kind === 'specification') groups.at(-1)?.specifications.push(item);
      else if (item.title !== undefined) groups.push({ title: item.title, specifications: [] });
    }
    return groups.flatMap(({ title, specifications }) => {
      const blocks = entryBlocks(this.entries.of(body, specifications));
      return title === undefined ? blocks : this.rubric(title, blocks);
    });
  }
}
