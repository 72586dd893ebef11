/** SML laid out in lines, with what each word is, for pages to link and for files to print. */
import type { Constructor, Declaration, SignatureExpression } from '../../model/module';
import type { Reference } from '../../model/text';

/** A name that refers to something defined elsewhere. */
export interface Use {
  readonly kind: 'type' | 'structure' | 'signature';
  /** Present where the author marked the name. */
  readonly reference?: Reference;
  /** For the left side of a `where`: the signature that has the name. */
  readonly within?: SignatureExpression;
}

export interface Word {
  readonly text: string;
  readonly role?: 'keyword' | 'type-variable' | 'comment';
  readonly use?: Use;
  /** What this word stands for in links: its name or, where it has none, its keyword. */
  readonly defines?: Declaration | Constructor;
}

export interface Line {
  readonly indent: number;
  readonly words: Word[];
  /** The declaration that the line is part of, which decides the scope of its names. */
  readonly declaration?: Declaration;
}

/** Gathers lines, and knows how much of the last one is left. */
export class Lines {
  readonly lines: Line[] = [];
  declaration?: Declaration;
  private line: Line = { indent: 0, words: [] };
  private end = 0;
  private last = '';

  constructor(readonly width: number) {}

  get column(): number {
    return this.end;
  }

  get indent(): number {
    return this.line.indent;
  }

  get room(): number {
    return this.width - this.end;
  }

  start(indent: number): this {
    this.line = { indent, words: [], declaration: this.declaration };
    this.lines.push(this.line);
    this.end = indent;
    this.last = '';
    return this;
  }

  put(word: Word | string): this {
    const text = typeof word === 'string' ? word : word.text;
    // A symbolic name beside a parenthesis must not open or close a comment.
    if (this.last === '(' ? text[0] === '*' : this.last === '*' && text[0] === ')') this.put(' ');
    this.line.words.push(typeof word === 'string' ? { text } : word);
    this.end += text.length;
    this.last = text.charAt(text.length - 1);
    return this;
  }

  /** Leaves room for what the caller puts at the start of the line. */
  skip(columns: number): void {
    this.end += columns;
  }

  keyword(text: string): this {
    return this.put({ text, role: 'keyword' });
  }

  /** `text` becomes a comment on one line. */
  comment(text: string): this {
    return this.put({ text: `(* ${commentSafe(text)} *)`, role: 'comment' });
  }
}

/** Text that can stand inside a comment without opening another or closing it. */
export function commentSafe(text: string): string {
  return text.replace(/\((?=\*)|\*(?=\))/g, '$& ');
}

export function printLines(lines: readonly Line[]): string {
  const print = ({ indent, words }: Line): string =>
    `${' '.repeat(indent)}${words.map(({ text }) => text).join('')}`.trimEnd();
  return lines.map((line) => `${print(line)}\n`).join('');
}
