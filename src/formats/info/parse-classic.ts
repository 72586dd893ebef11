/** Reads the original format of info files: see docs/info-format.md for its grammar. */
import { MAX_NESTING } from '../../diagnostics/limits';
import { unspell } from '../../model/name';
import type { Definition, Ascription, Member, Named } from '../../model/definition';
import { ascribing, named, NOWHERE } from '../../model/definition';
import type { Item, Label, Unit } from '../../manual/unit';

export class InfoSyntaxError extends Error {
  constructor(
    readonly expected: string,
    readonly start: number,
    readonly end: number,
  ) {
    super(expected);
  }
}

interface Draft extends Unit {
  title?: string;
  empty: boolean;
  items: Item[];
  readonly tags: string[];
  readonly labels: Label[];
  readonly definitions: Definition[];
  uses?: Named[];
}

const BLANK = /\s*(?:#[^\n]*\s*)?/y;
const TOKEN =
  /"[^"\n]*"|[[\];]|(?:[^\s"[\];\\]+|\\\|[^\\\n]*(?:\\\\[^\\\n]*){0,999}\\\||\\\\?){1,9999}/y;
const LABEL_KINDS = ['section', 'table', 'figure', 'code', 'interface'] as const;

class Parser {
  private readonly drafts = new Map<string, Draft>();
  /** Empty at the end of the text. */
  private token = '';
  private start = 0;
  private depth = 0;

  constructor(private readonly text: string) {
    this.advance();
  }

  parse(): Unit[] {
    if (this.take('@FILES')) this.repeat('[', () => this.file());
    if (this.take('@ANCHORS')) this.repeat('[', () => this.tag());
    if (this.take('@LABELS')) this.repeat('[', () => this.label());
    const uses: Named[] = [];
    while (this.token) this.definition(uses);
    const units = [...this.drafts.values()];
    if (units[0] && uses.length > 0) units[0].uses = uses;
    return units;
  }

  private advance(): string {
    const { token, text } = this;
    let at = this.start + token.length;
    do {
      BLANK.lastIndex = at;
      BLANK.test(text);
      at = BLANK.lastIndex;
    } while (text[at] === '#');
    this.start = TOKEN.lastIndex = at;
    this.token = text.slice(at, TOKEN.test(text) ? TOKEN.lastIndex : at + 1);
    return token;
  }

  private fail(expected: string): never {
    throw new InfoSyntaxError(expected, this.start, this.start + this.token.length);
  }

  private take(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private expect(token: string): void {
    if (!this.take(token)) this.fail(`\`${token}\``);
  }

  private repeat(opener: string, read: () => void): void {
    while (this.take(opener)) read();
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) this.fail(`at most ${MAX_NESTING} levels of nesting`);
    const result = read();
    this.depth--;
    return result;
  }

  private atString(): boolean {
    return this.token.length > 1 && this.token.startsWith('"');
  }

  private string(): string {
    return this.atString() ? this.advance().slice(1, -1) : this.fail('text in quotes');
  }

  private atId(): boolean {
    return !/^(?:$|["[\];]|@[A-Z])/.test(this.token);
  }

  private id(): Named {
    if (!this.atId()) this.fail('a name');
    const spelling = this.advance();
    return named(unspell(spelling), spelling);
  }

  private ids(): Named[] {
    const ids: Named[] = [];
    while (this.atId()) ids.push(this.id());
    return ids;
  }

  /** The unit whose path comes next. */
  private unit(): Draft {
    const path = unspell(this.string());
    let draft = this.drafts.get(path);
    if (!draft) {
      draft = { path, empty: false, items: [], tags: [], labels: [], definitions: [] };
      this.drafts.set(path, draft);
    }
    return draft;
  }

  private file(): void {
    const empty = this.take('@EMPTY');
    const unit = this.unit();
    this.expect(';');
    unit.empty = empty;
    unit.title = this.string();
    this.expect(';');
    unit.items = this.items();
  }

  /** Up to and with the closing bracket. */
  private items(): Item[] {
    const items: Item[] = [];
    while (!this.take(']')) items.push(this.item());
    return items;
  }

  private item(): Item {
    if (this.take('@FILE')) return { kind: 'file', path: unspell(this.string()) };
    if (this.take('@INTERFACE')) return { kind: 'interface', title: this.string(), items: [] };
    if (this.take('@FIGURE')) return { kind: 'figure', name: this.string() };
    if (this.take('@TABLE')) return { kind: 'table', name: this.string() };
    if (!this.take('@SECTION')) this.fail('`@SECTION`, `@FILE` or `]`');
    const title = this.string();
    const label = this.atString() ? this.string() : undefined;
    this.expect('[');
    return { kind: 'section', title, label, items: this.nested(() => this.items()) };
  }

  private tag(): void {
    const name = this.string();
    this.expect(';');
    this.unit().tags.push(name);
    this.expect(']');
  }

  private label(): void {
    const name = this.string();
    this.expect(';');
    const kind = LABEL_KINDS.find((each) => this.take(`@${each.toUpperCase()}`));
    if (kind) this.expect(';');
    this.unit().labels.push({ name, kind });
    this.expect(']');
  }

  private definition(uses: Named[]): void {
    if (this.take('@SIGNATURE')) {
      const name = this.id();
      if (!this.atString()) uses.push(name);
      else
        this.unit().definitions.push({
          kind: 'signature',
          ...name,
          members: this.body(),
          where: [],
        });
    } else if (this.take('@STRUCTURE')) {
      const name = this.id();
      this.unit().definitions.push({ kind: 'structure', ...name, ...this.sig() });
    } else if (this.take('@FUNCTOR')) {
      const name = this.id();
      const { definitions } = this.unit();
      definitions.push({ kind: 'functor', ...name, parameter: this.sig(), ...this.sig() });
    } else {
      this.fail('a keyword such as `@FILES` or `@SIGNATURE`');
    }
  }

  private sig(): Ascription {
    if (this.take('@EXTERNAL')) return { where: [] };
    if (this.token !== '[') return ascribing(this.id());
    return { members: this.nested(() => this.body()), where: [] };
  }

  private body(): Member[] {
    const members: Member[] = [];
    this.expect('[');
    this.repeat('@INCLUDE', () =>
      members.push({ kind: 'include', place: NOWHERE, ...ascribing(this.id()) }),
    );
    this.repeat('@STRUCTURE', () =>
      members.push({ kind: 'structure', ...this.id(), ...this.sig() }),
    );
    if (this.take('@TYPES')) for (let type; (type = this.type());) members.push(type);
    if (this.take('@EXCEPTIONS'))
      for (const id of this.ids()) members.push({ kind: 'exception', ...id });
    if (this.take('@VALS'))
      for (const id of this.ids()) members.push({ kind: 'value', ...id, raises: [] });
    this.expect(']');
    return members;
  }

  private type(): Member | undefined {
    if (this.take('@TYPE')) return { kind: 'type', ...this.id(), parameters: [] };
    if (this.take('@EQTYPE')) return { kind: 'eqtype', ...this.id(), parameters: [] };
    if (!this.take('@DATATYPE')) return undefined;
    const name = { ...this.id(), parameters: [] };
    if (!this.take('[')) return { kind: 'datatype', ...name, constructors: [] };
    const constructors = this.ids();
    this.expect(']');
    return { kind: 'datatype', ...name, constructors };
  }
}

/** Throws an `InfoSyntaxError` at the first fault: what follows one cannot be trusted. */
export function parseClassic(text: string): Unit[] {
  return new Parser(text).parse();
}
