/** What declarations declare, and a whole DTD as plain data that can be compiled ahead of time. */
import type { Span } from '../../diagnostics/source';

/** Stands for text among the element names of a content model. */
export const PCDATA = '#PCDATA';

/** One state of a content model's automaton, which starts at state 0. */
export interface State {
  /** By upper-case name, which no property of `Object.prototype` has. */
  readonly next: Readonly<Record<string, number>>;
  readonly final: boolean;
  /** The contextually required element: the only one whose start tag may be omitted here. */
  readonly required?: string;
}

export interface ElementType {
  readonly name: string;
  readonly omitStart: boolean;
  readonly omitEnd: boolean;
  /** White space is data in `mixed` content, and is skipped in `elements` content. */
  readonly content: 'elements' | 'mixed' | 'EMPTY' | 'CDATA' | 'RCDATA' | 'ANY';
  readonly states: readonly State[];
  readonly inclusions?: readonly string[];
  readonly exclusions?: readonly string[];
  /** What authors may call it by mistake. The DTD lists them in `%synonyms.NAME`. */
  readonly synonyms?: readonly string[];
}

export interface AttributeDefinition {
  readonly name: string;
  /** A keyword such as `CDATA` or `NUMBER`, or the values of an enumeration. */
  readonly type: string | readonly string[];
  readonly presence: 'required' | 'implied' | 'default' | 'fixed';
  readonly value?: string;
}

export interface ExternalId {
  readonly publicId?: string;
  readonly systemId?: string;
  readonly span: Span;
}

export interface Entity {
  /** A parameter entity's starts with `%`. */
  readonly name: string;
  /** `xml` is text whose markup is XML's; `file` is data that only an attribute can name. */
  readonly kind: 'text' | 'xml' | 'cdata' | 'sdata' | 'pi' | 'file';
  /** Empty for an external entity. */
  readonly text: string;
  readonly external?: ExternalId;
  /** An XML subset declares it for other tools, and it counts only if nothing else does. */
  readonly copy?: boolean;
  /** Absent in a compiled DTD. */
  readonly span?: Span;
}

export interface Dtd {
  readonly root: string;
  /** Elements share automata, so each gives the index of its own in `models`. */
  readonly elements: readonly (Omit<ElementType, 'states'> & { readonly model: number })[];
  readonly models: readonly (readonly State[])[];
  readonly attributes: readonly (readonly [string, readonly AttributeDefinition[]])[];
  readonly entities: readonly Entity[];
  /** Parameter entities that the DTD refers to but leaves for a project's catalog to locate. */
  readonly extensions: readonly string[];
}

/** One layer of declarations: a DTD, a project's entities, or a document's internal subset. */
export class Declarations {
  readonly elements = new Map<string, ElementType>();
  readonly attributeLists = new Map<string, readonly AttributeDefinition[]>();
  readonly entities = new Map<string, Entity>();
  private readonly synonyms = new Map<string, string>();

  /** With `overrides`, an entity of this layer hides one of the same name in `base`. */
  constructor(
    public base?: Declarations,
    readonly overrides = false,
  ) {}

  static of(dtd: Dtd): Declarations {
    const layer = new Declarations();
    for (const { name, omitStart, omitEnd, content, model, ...rest } of dtd.elements) {
      const states = dtd.models[model] ?? [];
      layer.elements.set(name, { name, omitStart, omitEnd, content, states, ...rest });
      for (const synonym of rest.synonyms ?? []) layer.synonyms.set(synonym, name);
    }
    for (const [name, list] of dtd.attributes) layer.attributeLists.set(name, list);
    for (const entity of dtd.entities) layer.entities.set(entity.name, entity);
    return layer;
  }

  element(name: string): ElementType | undefined {
    return this.elements.get(name) ?? this.base?.element(name);
  }

  /** The element that is meant by a mistaken name. */
  synonym(name: string): ElementType | undefined {
    const meant = this.synonyms.get(name);
    return meant ? this.element(meant) : this.base?.synonym(name);
  }

  attributesOf(name: string): readonly AttributeDefinition[] {
    return this.attributeLists.get(name) ?? this.base?.attributesOf(name) ?? [];
  }

  entity(name: string): Entity | undefined {
    return this.entities.get(name) ?? this.base?.entity(name);
  }

  allElements(): ElementType[] {
    return [...(this.base?.allElements() ?? []), ...this.elements.values()];
  }

  entityNames(): string[] {
    return [...this.entities.keys(), ...(this.base?.entityNames() ?? [])];
  }
}
