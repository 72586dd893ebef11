/** A parser's place among the words of a build file. */
import type { Report } from '../../diagnostics/diagnostic';
import { MAX_NESTING } from '../../diagnostics/limits';
import type { Source, Span } from '../../diagnostics/source';
import { badDescription } from './messages';
import type { Word } from './words';

export class WordCursor {
  private at = 0;
  private depth = 0;
  private hasFailed = false;

  constructor(
    private readonly source: Source,
    private readonly words: readonly Word[],
    private readonly report: Report,
  ) {}

  peek(ahead = 0): Word | undefined {
    return this.words[this.at + ahead];
  }

  /** The next word as a keyword, which a string never is. */
  get text(): string {
    const word = this.peek();
    return word && !word.quoted ? word.text : '';
  }

  take(): Word | undefined {
    return this.words[this.at++];
  }

  accept(text: string): boolean {
    const isNext = this.text === text;
    if (isNext) this.at++;
    return isNext;
  }

  /** Only the first fault of a file is reported, since the others mostly follow from it. */
  fail(message: string, place: Span | undefined = this.peek() ?? this.words.at(-1)): void {
    if (this.hasFailed) return;
    this.hasFailed = true;
    this.report(badDescription(place ?? { source: this.source, start: 0, end: 0 }, message));
  }

  expected(what: string): void {
    const word = this.peek();
    const found = word ? `\`${word.text.slice(0, 60)}\`` : 'the end of the file';
    this.fail(`expected ${what}, found ${found}`);
  }

  expect(text: string): boolean {
    if (this.accept(text)) return true;
    this.expected(`\`${text}\``);
    return false;
  }

  /** Parses one level further in, or nothing at all if that is too deep. */
  nested<T>(what: string, parse: () => T[]): T[] {
    if (this.depth >= MAX_NESTING) {
      this.fail(`${what} are nested more than ${MAX_NESTING} deep`);
      return [];
    }
    this.depth++;
    const result = parse();
    this.depth--;
    return result;
  }
}
