/** SGML Open catalogs (OASIS TR 9401), which say in which file an external entity lives. */
import { MAX_NESTING } from '../../diagnostics/limits';
import type { Source, Span } from '../../diagnostics/source';
import type { ExternalId } from './dtd';
import type { Host } from './host';
import { Input } from './input';

/** A file's name, and the place that it is relative to. */
export interface Location {
  readonly systemId: string;
  readonly span: Span;
}

const ARGUMENT_COUNTS = new Map([
  ...['PUBLIC', 'SYSTEM', 'ENTITY', 'DOCTYPE', 'LINKTYPE', 'NOTATION', 'DTDDECL', 'DELEGATE'].map(
    (keyword) => [keyword, 2] as const,
  ),
  ...['CATALOG', 'BASE', 'OVERRIDE', 'SGMLDECL', 'DOCUMENT'].map(
    (keyword) => [keyword, 1] as const,
  ),
]);

const ABSOLUTE = /^(?:[/\\~]|[A-Za-z]+:)/;

interface Word {
  readonly text: string;
  readonly quoted: boolean;
  readonly span: Span;
}

function wordsOf(source: Source): Word[] {
  const input = Input.ofFile(source);
  const words: Word[] = [];
  for (input.skipSpace(); !input.done; input.skipSpace()) {
    if (input.take('--')) {
      input.skipPast('--');
      continue;
    }
    const literal = input.match(/"[^"]*"|'[^'\n]*'/y);
    const word = literal ?? input.match(/[^ \t\n][^ \t\n"]*/y) ?? ' ';
    const text = literal ? word.slice(1, -1) : word;
    words.push({ text, quoted: literal !== undefined, span: input.ahead(word.length) });
    input.at += word.length;
  }
  return words;
}

/** The installed catalog of some other machine, for which the bundled DTD stands. */
function isInstalledCatalog(systemId: string): boolean {
  return ABSOLUTE.test(systemId) || /(?:^|\/)lib\/catalog$/.test(systemId);
}

/** A project that has moved may still name its own file by its old absolute path. */
function onThisMachine(location: Location, host: Host): Location {
  const { systemId, span } = location;
  const isThere = (file: string): boolean => host.read(file, span, () => {}) !== undefined;
  if (!ABSOLUTE.test(systemId) || isThere(systemId)) return location;
  const name = systemId.split(/[/\\]/).at(-1) ?? '';
  return isThere(name) ? { systemId: name, span } : location;
}

function normalise(publicId: string): string {
  return publicId.trim().replace(/\s+/g, ' ');
}

export class Catalog {
  readonly files: Source[] = [];
  private readonly entries = new Map<string, Location & { readonly override: boolean }>();

  /** Adds a catalog's entries and then those of the catalogs that it names. The first wins. */
  add(source: Source, host: Host): void {
    if (this.files.length === MAX_NESTING) return;
    if (this.files.some((file) => file.name === source.name)) return;
    this.files.push(source);
    for (const { systemId, span } of this.addEntries(wordsOf(source), host)) {
      // One that is missing is taken for an installed catalog too.
      const next = isInstalledCatalog(systemId) ? undefined : host.read(systemId, span, () => {});
      if (next) this.add(next, host);
    }
  }

  private addEntries(words: readonly Word[], host: Host): Location[] {
    const catalogs: Location[] = [];
    let base = '';
    let override = false;
    const locate = ({ text, span }: Word): Location => {
      return { systemId: ABSOLUTE.test(text) ? text : base + text, span };
    };
    for (let index = 0; index < words.length; index++) {
      const keyword = words[index]?.text.toUpperCase() ?? '';
      const count = ARGUMENT_COUNTS.get(keyword);
      if (!count || words[index]?.quoted) continue;
      const rest = words.slice(index + 1, index + 1 + count);
      // Prose strays out of comments, and its "catalog" or "entity" must not swallow a real entry.
      if (rest.some((word) => !word.quoted && ARGUMENT_COUNTS.has(word.text))) continue;
      index += count;
      const [first, second] = rest;
      if (!first) break;
      if (keyword === 'CATALOG') catalogs.push(locate(first));
      else if (keyword === 'OVERRIDE') override = first.text.toUpperCase() === 'YES';
      else if (keyword === 'BASE') base = first.text.slice(0, first.text.lastIndexOf('/') + 1);
      else if (second) {
        const name = keyword === 'DOCTYPE' ? first.text.toUpperCase() : first.text;
        const key = `${keyword} ${normalise(name)}`;
        const location =
          keyword === 'ENTITY' ? onThisMachine(locate(second), host) : locate(second);
        if (!this.entries.has(key)) this.entries.set(key, { ...location, override });
      }
    }
    return catalogs;
  }

  /** Where the entity or document type `name`, declared with `id`, is to be found. */
  locate(kind: 'ENTITY' | 'DOCTYPE', name: string, id?: ExternalId): Location | undefined {
    const entry =
      this.entries.get(`PUBLIC ${normalise(id?.publicId ?? '')}`) ??
      this.entries.get(`${kind} ${name}`);
    if (id?.systemId === undefined) return entry;
    const own = { systemId: id.systemId, span: id.span };
    return this.entries.get(`SYSTEM ${id.systemId}`) ?? (entry?.override ? entry : own);
  }
}
