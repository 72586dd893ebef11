/** The Description of an interface: an entry for each specification that has something to say. */
import type { LinkedModule } from '../manual/linked-module';
import type { Constructor, Declaration, Description, Include } from '../model/module';
import { type SignatureBody, type Specification, specificationsOf } from '../model/module';
import { gather } from '../model/gather';
import { Lines } from './signature/lines';
import { isAlikeInEntry, writeConstructor, writeSpecification } from './signature/specifications';
import { code, paragraph, text } from './build';
import type { PageContext } from './context';
import { raisesEntry } from './index-entries';
import type { Listing } from './listing';
import { signatureCycle } from './messages';
import type { Block, CodeLine, PageEntry } from './page';
import type { Placements } from './placement';
import { Prose } from './prose';
import { raisedIn, raisesLine } from './raises';
import { gainedFrom } from './relations';

export function passagesOf(prose: Prose, description: Description): PageEntry['passages'] {
  return description.map(({ prototypes, body }) => ({
    prototypes: prototypes.map(({ code, result }) => ({
      code: prose.code(code),
      result: result && prose.code(result),
    })),
    body: prose.blocks(body),
  }));
}

function namesOf(declaration: Declaration): string[] {
  if (declaration.kind === 'sharing') return declaration.names.map(({ text }) => text);
  return [(declaration.kind === 'include' ? declaration.signature : declaration).name.text];
}

export class Entries {
  constructor(
    private readonly page: PageContext,
    private readonly module: LinkedModule,
    private readonly placements: Placements,
    private readonly listing: Listing,
  ) {}

  /** Those of some specifications of `body`. */
  of(body: SignatureBody, specifications = specificationsOf(body)): PageEntry[] {
    const prose = new Prose(this.page, this.module.at(body));
    return specifications
      .filter((specification) => this.placements.hasEntry(specification))
      .map((specification) => this.entry(specification, body, prose));
  }

  /** What is said of a group of the specifications of `body`. */
  introduction(
    body: SignatureBody,
    description: Description,
  ): PageEntry['passages'][number]['body'] {
    const prose = new Prose(this.page, this.module.at(body));
    return passagesOf(prose, description).flatMap(({ prototypes, body }) => [
      ...prototypes.map((use) =>
        paragraph([code(use.result ? [...use.code, text(' = '), ...use.result] : use.code)]),
      ),
      ...body,
    ]);
  }

  private entry(specification: Specification, body: SignatureBody, prose: Prose): PageEntry {
    const { declarations, description } = specification;
    const constructors = gather(declarations, (each) =>
      each.kind === 'datatype' ? each.constructors : [],
    );
    const undescribed = constructors.filter((each) => each.description.length === 0);
    const gains = gather(declarations, (each) =>
      each.kind === 'include' ? this.gains(each, body) : [],
    );
    // What is said of a substructure is mostly about its members.
    const [first] = declarations;
    const inner =
      first?.kind === 'structure' &&
      first.signature.kind === 'body' &&
      this.module.at(first.signature);
    const passages = passagesOf(inner ? new Prose(this.page, inner) : prose, description);
    const qualifier = this.placements.of(first)?.qualifier ?? '';
    const marks = (this.page.indexes ? raisedIn(specification) : []).flatMap(({ by }) =>
      [...by].flatMap(([value, { name, indexed }]) =>
        indexed ? raisesEntry(this.page, name.text, qualifier, value) : [],
      ),
    );
    return {
      anchors: gather(
        [...declarations, ...undescribed],
        (each) => this.placements.of(each)?.described ?? [],
      ),
      names: gather(declarations, namesOf),
      specification: this.heading(specification, body).map((line, at) =>
        at > 0 || marks.length === 0 ? line : { ...line, content: [...line.content, ...marks] },
      ),
      passages: gains.length > 0 ? [...passages, { prototypes: [], body: gains }] : passages,
      raises: raisesLine(specification, prose),
      entries: gather(declarations, (each) => this.inner(each, prose)),
    };
  }

  /** Most are laid out once, for the interface. */
  private heading(specification: Specification, body: SignatureBody): CodeLine[] {
    const { page, listing } = this;
    if (this.placements.isOutermost(body) && isAlikeInEntry(specification))
      return gather(specification.declarations, (each) => listing.again(each));
    const out = new Lines(page.options.width);
    writeSpecification(out, specification, 0, {
      purpose: 'entry',
      fixityOf: (name) => page.manual.fixityOf(name),
    });
    return listing.lines(out.lines, 'description');
  }

  private gains(include: Include, body: SignatureBody): Block[] {
    const { signature } = include;
    const holder = this.placements.holderOf(body);
    const isSignature = holder?.kind === 'signature' && holder.within.length === 0;
    const cycle = isSignature && this.module.cycle(holder.name, signature, include);
    if (!cycle) return gainedFrom(this.module, signature, include);
    // One mistake, one message: it goes to the signature whose name comes first.
    if (cycle.toSorted()[0] === cycle.at(-1))
      this.page.report(signatureCycle(signature.name, [...cycle.slice(-1), ...cycle]));
    return [];
  }

  private inner(declaration: Declaration, prose: Prose): PageEntry[] {
    if (declaration.kind === 'structure' && declaration.signature.kind === 'body')
      return this.of(declaration.signature);
    if (declaration.kind !== 'datatype') return [];
    return declaration.constructors
      .filter(({ description }) => description.length > 0)
      .map((constructor) => this.constructorEntry(constructor, declaration, prose));
  }

  private constructorEntry(
    constructor: Constructor,
    datatype: Declaration,
    prose: Prose,
  ): PageEntry {
    const out = new Lines(this.page.options.width);
    out.declaration = datatype;
    if (this.page.options.terse)
      out.start(0).put({ text: constructor.name.text, defines: constructor });
    else writeConstructor(out.start(0), constructor);
    return {
      anchors: this.placements.of(constructor)?.described ?? [],
      names: [constructor.name.text],
      specification: this.listing.lines(out.lines, 'description'),
      passages: passagesOf(prose, constructor.description),
      raises: [],
      entries: [],
    };
  }
}
