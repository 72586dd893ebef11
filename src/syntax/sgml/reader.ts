/** The way in to the SGML reader: from a source to a valid tree. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import { Catalog } from './catalog';
import { ContentReader } from './content';
import { DeclarationReader } from './declarations';
import { Declarations, type Dtd } from './dtd';
import { Entities } from './entities';
import type { Listener } from './events';
import type { Host } from './host';
import { Input } from './input';
import * as messages from './messages';
import { Problems } from './problems';
import { type Doctype, readDoctype, skipToDoctype } from './prolog';
import type { Element } from './tree';
import { TreeBuilder } from './tree-builder';
import { isXml, skipToXmlDoctype, XmlReader } from './xml';

interface Setting {
  readonly dtd: Dtd;
  readonly host: Host;
  readonly catalog?: Source;
  /** The project's entities, for when no catalog says where they are. */
  readonly entities?: Source;
}

interface Options {
  /** Hears all of the document in order, comments and references included. */
  readonly listener?: Listener;
  /** Lets a DOCTYPE name another document type, which brings its own DTD. */
  readonly anyType?: boolean;
}

export interface Reading {
  /** Absent after any error. */
  readonly tree: Element | undefined;
  /** The external entities that this document read, beyond the reader's own `files`. */
  readonly files: readonly Source[];
  /** All that was declared for this document. */
  readonly declarations: Declarations;
}

/** Reads the documents of one project, which share its DTD, its catalog and its entities. */
export class Reader {
  /** The catalogs and entity files on which every document depends. */
  readonly files: readonly Source[];
  private readonly catalog = new Catalog();
  private readonly standard: Declarations;
  private readonly project: Declarations;

  constructor(
    private readonly setting: Setting,
    report: Report,
  ) {
    if (setting.catalog) this.catalog.add(setting.catalog, setting.host);
    this.standard = Declarations.of(setting.dtd);
    this.project = new Declarations(this.standard);
    const files = this.readExtensions(this.project, new Problems(report));
    this.files = [...this.catalog.files, ...files];
  }

  read(source: Source, report: Report, options: Options = {}): Reading {
    const problems = new Problems(report);
    const declarations = new Declarations(this.project, true);
    const entities = new Entities(declarations, problems, this.setting.host, this.catalog);
    const tree = problems.attempt(() => this.readInstance(source, entities, options));
    return { tree: problems.failed ? undefined : tree, files: entities.files, declarations };
  }

  private readInstance(source: Source, entities: Entities, options: Options): Element | undefined {
    const { listener } = options;
    const input = Input.ofFile(source);
    const xml = isXml(source);
    const hasDoctype = xml
      ? skipToXmlDoctype(input, listener)
      : skipToDoctype(input, entities, listener);
    const root = hasDoctype ? this.readType(input, entities, xml, options) : undefined;
    const builder = new TreeBuilder(root ?? this.setting.dtd.root, source, entities, listener);
    if (xml) new XmlReader(builder).read(input);
    else new ContentReader(builder).read(input);
    const end = source.text.trimEnd().length;
    return builder.finish(input.span(end, end));
  }

  /** Reads a DOCTYPE, and gives the name of its type if that is not the usual one. */
  private readType(
    input: Input,
    entities: Entities,
    xml: boolean,
    { listener, anyType }: Options,
  ): string | undefined {
    const { declarations, problems } = entities;
    const { root } = this.setting.dtd;
    const own: Doctype[] = [];
    readDoctype(input, entities, { xml, listener }, (doctype) => {
      if (doctype.name === root) return;
      const bringsDtd =
        input.sees('[') || this.catalog.locate('DOCTYPE', doctype.name, doctype.external);
      if (anyType && bringsDtd) {
        own.push(doctype);
        declarations.base = undefined;
      } else problems.report(messages.wrongDocumentType(doctype.span, doctype.name, root));
    });
    const [doctype] = own;
    if (doctype) this.readOwnDtd(doctype, entities, xml);
    else this.applyParameters(entities);
    return doctype?.name;
  }

  private readOwnDtd({ name, external }: Doctype, entities: Entities, xml: boolean): void {
    const location = this.catalog.locate('DOCTYPE', name, external);
    const { report } = entities.problems;
    const file = location && this.setting.host.read(location.systemId, location.span, report);
    if (!file) return;
    entities.files.push(file);
    new DeclarationReader(entities, { xml }).read(Input.ofFile(file));
  }

  /** A subset's parameter entities may switch sections of the project's entities on or off. */
  private applyParameters({ declarations, problems, files }: Entities): void {
    const parameters = [...declarations.entities.values()]
      .filter(
        ({ name }) => this.project.entities.has(name) || this.setting.dtd.extensions.includes(name),
      )
      .filter(({ name }) => name.startsWith('%'));
    if (parameters.length === 0) return;
    const project = new Declarations(this.standard);
    for (const entity of parameters) project.entities.set(entity.name, entity);
    for (const file of this.readExtensions(project, problems)) files.push(file);
    declarations.base = project;
  }

  /** Reads the project's entities into `layer`, and gives the files that hold them. */
  private readExtensions(layer: Declarations, problems: Problems): Source[] {
    const { dtd, host, entities: fallback } = this.setting;
    const entities = new Entities(layer, problems, host, this.catalog);
    const reader = new DeclarationReader(entities);
    problems.attempt(() => {
      for (const name of dtd.extensions) {
        const declared = layer.entities.get(name);
        if (declared?.span) {
          entities.expand(declared, declared.span, (input) => reader.read(input));
          continue;
        }
        const location = this.catalog.locate('ENTITY', name);
        const file = location
          ? host.read(location.systemId, location.span, problems.report)
          : fallback;
        if (!file) continue;
        entities.files.push(file);
        reader.read(Input.ofFile(file));
      }
    });
    return entities.files;
  }
}
