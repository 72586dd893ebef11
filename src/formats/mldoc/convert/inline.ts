/** Prints items just as they are, adding no white space that would be data. */
import type { Declarations, Entity } from '../../../syntax/sgml/dtd';
import type { Attribute, Element } from '../../../syntax/sgml/tree';
import { type Branch, isAside, type Markup } from './outline';
import type { Syntax } from './syntax';

/** Elements in which every space and line end counts. */
export const VERBATIM = new Set(['CODE', 'GRAM.LIT']);

const REFERENCE = /&([A-Za-z][A-Za-z0-9.-]*);?/;

/** Whether an entity's text is the same characters in either syntax. */
export function isPlain({ kind, text, external }: Entity): boolean {
  return !external && (kind === 'sdata' || kind === 'cdata' || !/[<&]/.test(text));
}

/** A text in the making, which knows which of its line ends a reader will drop. */
export class RecordLines {
  private readonly parts: string[] = [];
  private line: 'nothing' | 'markup' | 'data' = 'data';
  private endsInLineEnd = false;

  markup(text: string): void {
    this.parts.push(text);
    if (this.line === 'nothing') this.line = 'markup';
  }

  data(text: string): void {
    if (!text) return;
    if (this.line === 'markup' && text.startsWith('\n')) this.parts.push('\n');
    this.parts.push(text);
    this.endsInLineEnd = text.endsWith('\n');
    this.line = this.endsInLineEnd ? 'nothing' : 'data';
  }

  /** With `breaks`, the content begins on a line of its own. */
  startTag(text: string, breaks = false): void {
    this.data(breaks ? `${text}\n` : text);
    this.line = breaks ? 'nothing' : 'markup';
    this.endsInLineEnd = false;
  }

  endTag(text: string, breaks = false): void {
    if (breaks || this.endsInLineEnd) this.data('\n');
    this.data(text);
  }

  toString(): string {
    return this.parts.join('');
  }
}

export class InlinePrinter {
  /** The entities that the output refers to, each with what it first supplied. */
  readonly used = new Map<Entity, readonly Markup[] | undefined>();

  constructor(
    readonly syntax: Syntax,
    readonly declarations: Declarations,
  ) {}

  isEmpty({ name }: Element): boolean {
    return this.declarations.element(name)?.content === 'EMPTY';
  }

  /** Without its closer. */
  startTag({ name, attributes }: Element): string {
    const written = this.declarations.attributesOf(name).flatMap((definition) => {
      const attribute = attributes.get(definition.name);
      if (!attribute) return [];
      const named = attribute.entityText !== undefined && attribute.value[0]?.text;
      const entity = named && this.declarations.entity(named);
      if (entity && !this.used.has(entity)) this.used.set(entity, undefined);
      return this.syntax.attribute(definition, attribute.written ?? this.value(attribute));
    });
    return [`<${name}`, ...written].join(' ');
  }

  /** In prose, lines after the first start with `margin`; without one, the text is verbatim. */
  print(items: readonly Markup[], margin?: string): string {
    const lines = new RecordLines();
    this.write(items, lines, margin);
    return lines.toString();
  }

  private write(written: readonly Markup[], lines: RecordLines, margin: string | undefined): void {
    const items = joinTexts(margin === undefined ? written.flatMap(exactly) : written);
    for (const [index, item] of items.entries()) {
      if (isAside(item)) lines.markup(this.syntax.aside(item));
      else if (item.kind === 'character') lines.data(`&#${item.code};`);
      else if (item.kind === 'reference') lines.data(this.reference(item.entity, item.content));
      else if (item.kind === 'element') this.writeElement(item, items[index + 1], lines, margin);
      else
        lines.data(this.syntax.text(margin === undefined ? item.text : indent(item.text, margin)));
    }
  }

  private writeElement(
    branch: Branch,
    next: Markup | undefined,
    lines: RecordLines,
    margin?: string,
  ): void {
    const { element, children } = branch;
    const tag = this.startTag(element);
    if (this.isEmpty(element)) return lines.data(tag + this.syntax.emptyEnd);
    const inner = VERBATIM.has(element.name) ? undefined : margin;
    if (this.syntax.name === 'sgml' && takesNullEnd(branch, next, this.declarations)) {
      return lines.data(`${tag}/${this.print(children, inner)}/`);
    }
    const breaks = element.name === 'CODE';
    lines.startTag(`${tag}>`, breaks);
    this.write(children, lines, inner);
    lines.endTag(`</${element.name}>`, breaks);
  }

  reference(entity: Entity, content?: readonly Markup[]): string {
    if (!this.used.get(entity)) this.used.set(entity, content);
    return `&${entity.name};`;
  }

  /** As written if its references can stay, and otherwise with all but SDATA expanded. */
  private value({ value, span }: Attribute): string {
    const literal = value[0]?.span;
    const written =
      literal && literal !== span ? literal.source.text.slice(literal.start, literal.end) : '';
    const pieces = written.split(REFERENCE);
    const named = pieces.map((piece, index) => index % 2 === 1 && this.declarations.entity(piece));
    const canStay = named.every((entity) => entity === false || (entity && isPlain(entity)));
    if (pieces.length > 1 && canStay && !written.includes('&#')) {
      const spell = (entity: Entity | false | undefined, index: number): string =>
        entity
          ? this.reference(entity)
          : this.syntax.value((pieces[index] ?? '').replace(/\s/g, ' '));
      return named.map(spell).join('');
    }
    const parts = value.map(({ kind, text }) => {
      const entity = kind === 'sdata' && this.sdataEntity(text);
      return entity ? this.reference(entity) : this.syntax.value(text);
    });
    return parts.join('');
  }

  private sdataEntity(text: string): Entity | undefined {
    const all = this.declarations.entityNames().map((name) => this.declarations.entity(name));
    return all.find((entity) => entity?.kind === 'sdata' && entity.text === text);
  }
}

/** Whether a line end at the edge of an entity is data depends on what is around it. */
function exactly(item: Markup): readonly Markup[] {
  if (item.kind !== 'reference' || !item.content) return [item];
  const { external, text } = item.entity;
  const isEdgy = external || text.startsWith('\n') || text.endsWith('\n');
  return isEdgy ? item.content.flatMap(exactly) : [item];
}

export function joinTexts(items: readonly Markup[]): Markup[] {
  const joined: Markup[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    if (last?.kind !== 'text' || item.kind !== 'text') joined.push(item);
    else joined[joined.length - 1] = { kind: 'text', text: last.text + item.text };
  }
  return joined;
}

/** Keeps the author's line breaks, and one blank line where there were any. */
function indent(text: string, margin: string): string {
  return text.replace(/[ \t\n]+/g, (space) => {
    const first = space.indexOf('\n');
    return first < 0 ? space : `${space.includes('\n', first + 1) ? '\n' : ''}\n${margin}`;
  });
}

/** `<CD/x/` suits a short text with no `/`, unless what follows would read as more of it. */
function takesNullEnd(
  { element, children }: Branch,
  next: Markup | undefined,
  declarations: Declarations,
): boolean {
  const type = declarations.element(element.name);
  if (type?.content !== 'mixed' || type.omitEnd || children.length === 0) return false;
  if (element.name === 'CODE' || element.name === 'TITLE') return false;
  if (next?.kind === 'text' && /^[^\n]{0,80}\//.test(next.text)) return false;
  return children.every((child) =>
    child.kind === 'text'
      ? !/[/\n]/.test(child.text)
      : child.kind === 'reference' && !child.content,
  );
}
