/** The part of an info file that the original tools read. */
import { isIdentifier, spellSdata, spellText } from '../../model/name';
import {
  type Ascription,
  type Member,
  type Named,
  named,
  spellingOf,
} from '../../model/definition';
import type { Item, Unit } from '../../manual/unit';

/** The format has no escapes, but it has entities. */
function quoted(spelling: string): string {
  if (!/["\n\r]/.test(spelling)) return `"${spelling}"`;
  let inEntity = false;
  const safe = spelling.replace(/\\[\\|]|["\n\r]/g, (found) => {
    if (found === '\\|') inEntity = !inEntity;
    if (found === '"') return inEntity ? '\\|\\|@DQUOTE\\|\\|' : '\\|@DQUOTE\\|';
    return found.startsWith('\\') ? found : ' ';
  });
  return `"${safe}"`;
}

function path(of: { readonly path: string }): string {
  return quoted(spellText(of.path));
}

/** A name that would read as a comment, or as no name, is written as an entity. */
function id(named: Named): string {
  const spelling = spellingOf(named);
  const readable = isIdentifier(named.name) && !spelling.startsWith('#');
  return readable ? spelling : spellSdata(named.name.replace(/[\n\r]/g, ' '));
}

class Printer {
  private readonly lines: string[] = [];
  private readonly used = new Map<string, Named>();

  constructor(private readonly units: readonly Unit[]) {}

  print(): string {
    const { units } = this;
    this.list('@FILES', () => units.forEach((unit) => this.file(unit)));
    this.list('@ANCHORS', () => {
      for (const unit of units) {
        for (const tag of unit.tags) this.line(1, `[${quoted(tag)}; ${path(unit)}]`);
      }
    });
    this.list('@LABELS', () => {
      for (const unit of units) {
        for (const { name, kind } of unit.labels) {
          this.line(1, `[${quoted(name)}; ${kind ? `@${kind.toUpperCase()}; ` : ''}${path(unit)}]`);
        }
      }
    });
    const defined = this.signatures();
    const undefinedAt = this.lines.length;
    units.forEach((unit) => this.modules(unit));
    for (const use of units.flatMap((unit) => unit.uses ?? [])) this.used.set(use.name, use);
    const bare = [...this.used.values()]
      .filter(({ name }) => !defined.has(name))
      .map((name) => `@SIGNATURE ${id(name)}\n`)
      .sort();
    return [this.lines.slice(0, undefinedAt), bare, this.lines.slice(undefinedAt)].flat().join('');
  }

  private line(depth: number, text: string): void {
    this.lines.push(`${'  '.repeat(depth)}${text}\n`);
  }

  /** The format has no empty lists. */
  private list(keyword: string, printItems: () => void, depth = 0): void {
    this.line(depth, keyword);
    const length = this.lines.length;
    printItems();
    if (this.lines.length === length) this.lines.pop();
  }

  private file(unit: Unit): void {
    if (unit.title === undefined) return;
    const head = `[${unit.empty ? '@EMPTY ' : ''}${path(unit)}; ${quoted(unit.title)};`;
    this.items(1, head, unit.items, unit);
  }

  private items(depth: number, head: string, all: readonly Item[], unit: Unit): void {
    // The original tools never write interfaces here; ours are among our own data.
    const items = unit.details ? all.filter((item) => item.kind !== 'interface') : all;
    if (items.length === 0) return this.line(depth, `${head}]`);
    this.line(depth, head);
    for (const item of items) {
      if (item.kind === 'section') {
        const label = item.label === undefined ? '' : ` ${quoted(item.label)}`;
        this.items(depth + 1, `@SECTION ${quoted(item.title)}${label} [`, item.items, unit);
      } else {
        const name =
          item.kind === 'file' ? path(item) : quoted('name' in item ? item.name : item.title);
        this.line(depth + 1, `@${item.kind.toUpperCase()} ${name}`);
      }
    }
    this.line(depth, ']');
  }

  private signatures(): Set<string> {
    const defined = new Set<string>();
    for (const unit of this.units) {
      for (const definition of unit.definitions) {
        if (definition.kind !== 'signature') continue;
        defined.add(definition.name);
        this.body(0, `@SIGNATURE ${id(definition)} ${path(unit)} `, definition.members ?? []);
      }
    }
    return defined;
  }

  private modules(unit: Unit): void {
    for (const definition of unit.definitions) {
      // The format has no qualified names, so a substructure's own page is among our data alone.
      if (definition.kind === 'signature' || (unit.details && definition.name.includes('.')))
        continue;
      const head = `@${definition.kind.toUpperCase()} ${id(definition)} ${path(unit)} `;
      if (definition.parameter) this.sig(0, head, definition.parameter);
      this.sig(0, definition.parameter ? '' : head, definition);
    }
  }

  private sig(
    depth: number,
    head: string,
    { signature, signatureSpelling, document, members }: Ascription,
  ): void {
    if (members) return this.body(depth, head, members);
    if (signature === undefined || document !== undefined)
      return this.line(depth, `${head}@EXTERNAL`);
    const name = named(signature, signatureSpelling);
    this.used.set(signature, name);
    this.line(depth, head + id(name));
  }

  private body(depth: number, head: string, members: readonly Member[]): void {
    const each = (keyword: string, print: (member: Member) => string | false): void =>
      this.list(
        keyword,
        () => members.map(print).forEach((text) => text && this.line(depth + 2, text)),
        depth + 1,
      );
    this.line(depth, `${head}[`);
    for (const member of members) {
      if (member.kind !== 'include' || member.document !== undefined) continue;
      this.sig(depth + 1, '@INCLUDE ', member);
    }
    for (const member of members) {
      if (member.kind === 'structure') this.sig(depth + 1, `@STRUCTURE ${id(member)} `, member);
    }
    each('@TYPES', typeText);
    each('@EXCEPTIONS', (member) => member.kind === 'exception' && id(member));
    each('@VALS', (member) => member.kind === 'value' && id(member));
    this.line(depth, ']');
  }
}

function typeText(member: Member): string | false {
  if (member.kind === 'type' || member.kind === 'eqtype')
    return `@${member.kind.toUpperCase()} ${id(member)}`;
  if (member.kind === 'replication') return `@DATATYPE ${id(member)}`;
  if (member.kind !== 'datatype') return false;
  const constructors = member.constructors.map(id).join(' ');
  return `@DATATYPE ${id(member)}${constructors && ` [ ${constructors} ]`}`;
}

export function printClassic(units: readonly Unit[]): string {
  return new Printer(units).print();
}
