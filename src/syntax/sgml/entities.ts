/** Finding and opening the entities of one document, within the limits on expansion. */
import { MAX_EXPANSION, MAX_NESTING } from '../../diagnostics/limits';
import type { Source, Span } from '../../diagnostics/source';
import type { Catalog } from './catalog';
import type { Declarations, Entity } from './dtd';
import type { Host } from './host';
import { AMPERSAND, HASH, Input, isLetter, NEWLINE, type Reference } from './input';
import * as messages from './messages';
import type { Problems } from './problems';

function takeCloser(input: Input): Reference['closer'] {
  if (input.take(';')) return ';';
  if (input.peek() !== NEWLINE) return '';
  input.at++;
  return '\n';
}

/** Reads `&name;` or `%name;`. */
export function readReference(input: Input): Reference {
  const start = input.at++;
  const name = input.name();
  const end = input.at;
  const closer = takeCloser(input);
  return {
    name: input.text.charCodeAt(start) === AMPERSAND ? name : `%${name}`,
    span: input.span(start, closer === ';' ? end + 1 : end),
    closer,
  };
}

const FUNCTION_CHARACTERS = new Map([
  ['RE', '\n'],
  ['RS', ''],
  ['SPACE', ' '],
  ['TAB', '\t'],
]);

function characterOf(number: string): string | undefined {
  const hexadecimal = /^x[0-9a-f]+$/i.test(number);
  const code = hexadecimal ? parseInt(number.slice(1), 16) : Number(number);
  if (Number.isNaN(code)) return FUNCTION_CHARACTERS.get(number.toUpperCase());
  if (code === 10 || code === 13) return '\n';
  const control = (code < 32 && code !== 9) || (code >= 127 && code < 160);
  const surrogate = code >= 0xd800 && code < 0xe000;
  const unusable = control || surrogate || code === 0xfffe || code === 0xffff || code > 0x10ffff;
  return unusable ? undefined : String.fromCodePoint(code);
}

/** Reads `&#233;`, `&#xE9;` or `&#TAB;` if one stands here. Its `name` is what follows the `#`. */
export function readCharacterReference(
  input: Input,
  problems: Problems,
): (Reference & { readonly text: string }) | undefined {
  if (input.peek(1) !== HASH) return undefined;
  const written = input.match(/&#(?:[0-9]+|x[0-9a-f]+|[a-z][a-z0-9.-]*)/iy);
  if (!written) return undefined;
  const start = input.at;
  input.at += written.length;
  const closer = takeCloser(input);
  const span = input.span(start, start + written.length + (closer === ';' ? 1 : 0));
  const name = written.slice(2);
  const text = characterOf(name);
  if (text === undefined) problems.report(messages.badCharacterReference(span, written));
  return { name, span, closer, text: text ?? '' };
}

export function seesReference(input: Input): boolean {
  return isLetter(input.peek(1));
}

/** Past this much expansion, the rest of a file is measured before any more of it is built. */
const MEASURE_AHEAD = MAX_EXPANSION / 64;

/** A reference, the edge of a marked section, or markup that holds no references. */
const REFERENCE_AHEAD = /&([A-Za-z][A-Za-z0-9.-]*)|<!--[^]*?(?:-->|$)|<!\[|\]\]>|<\?[^>]*/g;

export class Entities {
  /** The external entities that were read. */
  readonly files: Source[] = [];
  private readonly open: Entity[] = [];
  private readonly loaded = new Map<Entity, Source | undefined>();
  private readonly sizes = new Map<Entity, number>();
  private readonly reported = new Set<string>();
  private readonly measured = new Set<Source>();
  private expanded = 0;

  constructor(
    readonly declarations: Declarations,
    readonly problems: Problems,
    private readonly host: Host,
    private readonly catalog: Catalog,
  ) {}

  /** The entity that a reference names. An undeclared one is reported, the first time. */
  find(reference: Reference): Entity | undefined {
    const { name } = reference;
    const entity =
      this.declarations.entity(name) ??
      (name.startsWith('%') ? undefined : this.declarations.entity('#DEFAULT'));
    if (!entity && this.isNew(name)) {
      this.problems.report(messages.unknownEntity(reference, this.declarations.entityNames()));
    }
    return entity;
  }

  /** Should the declaration of this entity prove faulty, references to it earn no further message. */
  excuse(name: string): void {
    this.reported.add(name);
  }

  /** The text of an entity that an attribute names. For an external one, that is its file name. */
  valueOf(name: string, span: Span): string | undefined {
    const entity = this.declarations.entity(name) ?? this.declarations.entity('#DEFAULT');
    if (entity?.external) {
      return (
        entity.external.systemId ??
        this.catalog.locate('ENTITY', name, entity.external)?.systemId ??
        name
      );
    }
    if (!entity && this.isNew(name)) {
      this.problems.report(messages.notAnEntityName(span, name, this.declarations.entityNames()));
    }
    return entity && this.textOf(entity, span);
  }

  /** The text of an entity that holds no markup. */
  textOf(entity: Entity, reference: Span): string {
    const text = entity.external ? (this.load(entity)?.text ?? '') : entity.text;
    this.count(text.length, entity, reference);
    return text;
  }

  /** Runs `scan` on the text of an entity, unless it cannot be read or is already open. */
  expand(entity: Entity, reference: Span, scan: (input: Input) => void): void {
    if (this.open.includes(entity)) {
      const cycle = [...this.open.slice(this.open.indexOf(entity)), entity];
      this.problems.abandon(messages.entityCycle(reference, cycle));
    }
    if (this.open.length === MAX_NESTING) {
      this.problems.abandon(messages.nestedTooDeeply(reference, 'entities'));
    }
    const file = entity.external && this.load(entity);
    if (entity.external && !file) return;
    // Measuring first refuses an explosion before any of it is built.
    if (this.open.length === 0 && this.expanded + this.sizeOf(entity, 0) > MAX_EXPANSION) {
      this.problems.abandon(messages.expansionTooLarge(reference, entity.name));
    }
    if (this.expanded > MEASURE_AHEAD && !entity.name.startsWith('%')) this.measureAfter(reference);
    const input = file ? Input.ofFile(file) : Input.ofEntity(entity.text, reference);
    this.count(input.text.length, entity, reference);
    this.open.push(entity);
    scan(input);
    this.open.pop();
  }

  /** Many small references can pass the limit too, and their tree would fill the memory first. */
  private measureAfter({ source, end }: Span): void {
    if (this.measured.has(source)) return;
    this.measured.add(source);
    let total = this.expanded;
    let sections = 0;
    for (const { 0: written, 1: name, index } of source.text.slice(end).matchAll(REFERENCE_AHEAD)) {
      if (written === '<![') sections++;
      else if (written === ']]>' && sections > 0) sections--;
      // A marked section may be ignored, so its references are counted only when they are read.
      const entity =
        name === undefined || sections > 0 ? undefined : this.declarations.entity(name);
      if (!entity) continue;
      total += this.loaded.get(entity)?.text.length ?? this.sizeOf(entity, 0);
      if (total <= MAX_EXPANSION) continue;
      const span = { source, start: end + index, end: end + index + written.length };
      this.problems.abandon(messages.expansionTooLarge(span, entity.name));
    }
  }

  private count(length: number, entity: Entity, reference: Span): void {
    this.expanded += length;
    if (this.expanded <= MAX_EXPANSION) return;
    this.problems.abandon(messages.expansionTooLarge(reference, (this.open[0] ?? entity).name));
  }

  /** How much text the full expansion of an internal entity scans. */
  private sizeOf(entity: Entity, depth: number): number {
    let size = this.sizes.get(entity);
    if (size !== undefined) return size;
    size = entity.text.length;
    this.sizes.set(entity, size);
    const hasMarkup = entity.kind === 'text' || entity.kind === 'xml';
    if (!hasMarkup || entity.name.startsWith('%') || depth === MAX_NESTING) return size;
    for (const [reference] of entity.text.matchAll(/&[A-Za-z][A-Za-z0-9.-]*/g)) {
      const inner = this.declarations.entity(reference.slice(1));
      if (inner) size += this.sizeOf(inner, depth + 1);
    }
    this.sizes.set(entity, size);
    return size;
  }

  private load(entity: Entity): Source | undefined {
    if (this.loaded.has(entity) || !entity.external) return this.loaded.get(entity);
    const { report } = this.problems;
    const location = this.catalog.locate('ENTITY', entity.name, entity.external);
    if (!location) report(messages.entityNotInCatalog(entity.external.span, entity.name));
    const file = location && this.host.read(location.systemId, location.span, report);
    this.loaded.set(entity, file);
    if (file) this.files.push(file);
    return file;
  }

  private isNew(name: string): boolean {
    return !this.reported.has(name) && Boolean(this.reported.add(name));
  }
}
