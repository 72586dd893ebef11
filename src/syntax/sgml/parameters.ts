/** The parameters of one declaration: its words, literals and punctuation. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import type { ExternalId } from './dtd';
import { type Entities, readCharacterReference, readReference, seesReference } from './entities';
import { AMPERSAND, APOSTROPHE, HASH, Input, isSpace, LESS, PERCENT, QUOTE } from './input';
import * as messages from './messages';

export interface Parameter {
  readonly kind: 'word' | 'literal' | 'sign';
  /** A literal's is as written, without its quotes. */
  readonly text: string;
  readonly span: Span;
  /** No white space comes before it. */
  readonly adjoins?: boolean;
}

/** Leaves a declaration whose fault has been reported. */
class Malformed extends Error {}

export class Parameters {
  private readonly list: Parameter[] = [];
  private index = 0;
  /** A parameter entity was missing, which explains whatever else is wrong. */
  private incomplete = false;
  private readonly end: Span;

  /** Reads up to the `>` or `[` that ends them, expanding parameter entities. */
  constructor(
    input: Input,
    private readonly entities: Entities,
    private readonly declaration: string,
  ) {
    this.scan(input);
    this.end = input.ahead();
  }

  private scan(input: Input): void {
    for (input.skipSpace(); !input.done; input.skipSpace()) {
      const start = input.at;
      const code = input.peek();
      if (code === LESS || input.sees('>') || input.sees('[')) return;
      if (input.take('--')) {
        if (input.skipPast('--')) continue;
        this.entities.problems.abandon(
          messages.notClosed(input.span(start, start + 2), 'comment', '--'),
        );
      } else if (code === QUOTE || code === APOSTROPHE) this.scanLiteral(input);
      else if (code === PERCENT && seesReference(input)) {
        const reference = readReference(input);
        const entity = this.entities.find(reference);
        if (entity) this.entities.expand(entity, reference.span, (inner) => this.scan(inner));
        else this.incomplete = true;
      } else {
        if (code === HASH) input.at++;
        const kind = input.name() ? 'word' : 'sign';
        if (input.at === start) input.at++;
        const adjoins = !isSpace(input.text.charCodeAt(start - 1));
        const text = input.text.slice(start, input.at);
        this.list.push({ kind, text, span: input.span(start), adjoins });
      }
    }
  }

  private scanLiteral(input: Input): void {
    const start = input.at++;
    const quote = input.text.charAt(start);
    const closed = input.skipPast(quote);
    const text = input.text.slice(start + 1, input.at - 1);
    // A literal that runs on into the next declaration ends where one of that one's begins.
    const runsOn = text.includes('\n<!') && !input.match(/\s*(?:>|--)/y);
    if (closed && !runsOn) {
      this.list.push({ kind: 'literal', text, span: input.span(start) });
      return;
    }
    const { report } = this.entities.problems;
    report(messages.notClosed(input.span(start, start + 1), 'quoted text', quote));
    input.at = start + 1;
    const rest = input.match(/[^>\n]*/y) ?? '';
    input.at += rest.length;
    this.list.push({ kind: 'literal', text: rest, span: input.span(start) });
    this.incomplete = true;
  }

  /** Runs `parse`, which must use every parameter. At the first fault it is left. */
  parse<T>(parse: () => T): T | undefined {
    try {
      const result = parse();
      if (this.next) this.fail('`>`');
      return result;
    } catch (thrown) {
      if (thrown instanceof Malformed) return undefined;
      throw thrown;
    }
  }

  get next(): Parameter | undefined {
    return this.list[this.index];
  }

  fail(expected: string): never {
    this.refuse(messages.badDeclaration(this.next?.span ?? this.end, expected, this.declaration));
  }

  refuse(diagnostic: Diagnostic): never {
    if (!this.incomplete) this.entities.problems.report(diagnostic);
    throw new Malformed();
  }

  /** Takes the next parameter if it is one of these keywords or signs, and says which. */
  take<T extends string>(...choices: readonly T[]): T | undefined {
    const { next } = this;
    if (!next || next.kind === 'literal') return undefined;
    const text = next.text.toUpperCase();
    if (!(choices as readonly string[]).includes(text)) return undefined;
    this.index++;
    return text as T;
  }

  expect(kind: Parameter['kind'], expected: string): Parameter {
    const { next } = this;
    if (next?.kind !== kind) this.fail(expected);
    this.index++;
    return next;
  }

  /** `(A | B)`, whose parenthesis has been taken. */
  group(): string[] {
    const names: string[] = [];
    do names.push(this.expect('word', 'a name').text.toUpperCase());
    while (this.take('|', ',', '&'));
    if (!this.take(')')) this.fail('`|` or `)`');
    return names;
  }

  nameOrGroup(): string[] {
    return this.take('(') ? this.group() : [this.expect('word', 'a name').text.toUpperCase()];
  }

  /** `SYSTEM "file"` or `PUBLIC "name" "file"`, if either stands here. */
  externalId(): ExternalId | undefined {
    const keyword = this.next;
    const kind = this.take('SYSTEM', 'PUBLIC');
    if (!keyword || !kind) return undefined;
    const publicId = kind === 'PUBLIC' ? this.expect('literal', 'a quoted name').text : undefined;
    const file = this.next?.kind === 'literal' ? this.expect('literal', '') : undefined;
    return { publicId, systemId: file?.text, span: (file ?? keyword).span };
  }

  /** An entity's text: characters and parameter entities are expanded now, and others on use. */
  entityText(): string {
    const { text, span } = this.expect('literal', 'a text in quotes');
    if (!text.includes('%') && !text.includes('&#')) return text;
    const parts: string[] = [];
    const scan = (input: Input): void => {
      while (!input.done) {
        const code = input.peek();
        const character =
          code === AMPERSAND && readCharacterReference(input, this.entities.problems);
        if (character) parts.push(character.text);
        else if (code === PERCENT && seesReference(input)) {
          const reference = readReference(input);
          const entity = this.entities.find(reference);
          if (entity) this.entities.expand(entity, span, scan);
        } else {
          const run = input.match(/[^][^&%]*/y) ?? '';
          parts.push(run);
          input.at += run.length;
        }
      }
    };
    scan(Input.ofEntity(text, span));
    return parts.join('');
  }
}
