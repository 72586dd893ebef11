/** A place in the lines of a comment, and the ways to read what is there. */
import type { Block, Inline } from '../../../model/text';
import type { Fence } from './fences';
import { readInlines } from './inlines';
import type { Context } from './names';

export class LineReader {
  at = 0;

  /** `inner` reads the lines that one block holds, as an item of a list does. */
  constructor(
    readonly lines: readonly string[],
    readonly context: Context,
    readonly inner: (lines: readonly string[]) => Block[],
  ) {}

  get line(): string {
    return this.peek(0);
  }

  peek(step: number): string {
    const at = this.at + step;
    return (at >= 0 && at < this.lines.length && this.lines[at]) || '';
  }

  /** Gives whether any line is left. */
  skipBlanks(): boolean {
    while (this.at < this.lines.length && this.line === '') this.at++;
    return this.at < this.lines.length;
  }

  take(wanted: (line: string) => boolean): string[] {
    const start = this.at;
    while (this.at < this.lines.length && wanted(this.line)) this.at++;
    return this.lines.slice(start, this.at);
  }

  /** Passes over the block that `fence` opens on this line, and gives its code. */
  fenced({ first, closes }: Fence): string[] {
    this.at++;
    const code = this.take((line) => closes(line) === undefined);
    const last = closes(this.line) ?? '';
    this.at++;
    return [...(first ? [first] : []), ...code, ...(last ? [last] : [])];
  }

  inlines(written: string): Inline[] {
    return readInlines(written, this.context);
  }
}
