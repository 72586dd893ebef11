/** The comments of a type, put back among its names as it is laid out. */
import type { TypeComment } from '../../model/module';
import type { Type } from '../../syntax/sml/type';
import { commentSafe, type Lines } from './lines';

function namesIn(type: Type): number {
  const sum = (types: readonly Type[]): number =>
    types.reduce((all, each) => all + namesIn(each), 0);
  switch (type.kind) {
    case 'variable':
      return 1;
    case 'constructor':
      return 1 + sum(type.arguments);
    case 'tuple':
      return sum(type.items);
    case 'record':
      return type.fields.length + sum(type.fields.map((field) => field.type));
    case 'function':
      return sum([type.from, type.to]);
  }
}

export class TypeComments {
  private names = 0;
  private next = 0;

  constructor(
    private readonly out: Lines,
    private readonly comments: readonly TypeComment[] = [],
  ) {}

  /** Whether a type that starts here has a comment in it, or just after it. */
  touch(type: Type): boolean {
    const comment = this.comments[this.next];
    return comment !== undefined && comment.after <= this.names + namesIn(type);
  }

  /** Writes those that are about what has just been written. */
  trailing(): void {
    if (this.comments.length === 0) return;
    for (const { text } of this.due((comment) => !comment.leads)) this.write(text, true);
  }

  /** Writes those that are about what comes next, on lines of their own. */
  leading(indent: number): void {
    for (const { text } of this.due()) {
      this.out.start(indent);
      this.write(text, false);
    }
  }

  beforeName(): void {
    if (this.comments.length === 0) return;
    for (const { text } of this.due()) {
      this.write(text, false);
      this.out.put(' ');
    }
    this.names++;
  }

  finish(): void {
    this.names = Infinity;
    for (const { text } of this.due()) this.write(text, true);
  }

  private due(takes: (comment: TypeComment) => boolean = () => true): TypeComment[] {
    const due: TypeComment[] = [];
    for (let comment; (comment = this.comments[this.next]); this.next++) {
      if (comment.after > this.names || !takes(comment)) break;
      due.push(comment);
    }
    return due;
  }

  /** One that is too long for its line goes on below. */
  private write(text: string, spaced: boolean): void {
    const { out } = this;
    const hang = out.indent + 4;
    const words = commentSafe(text).split(' ');
    words[0] = `(* ${words[0]}`;
    words.push(`${words.pop()} *)`);
    let line = '';
    if (spaced && text.length + 7 > out.room) out.start(hang);
    else if (spaced) out.put(' ');
    for (const word of words) {
      if (line && line.length + 1 + word.length > out.room) {
        out.put({ text: line, role: 'comment' }).start(hang + 3);
        line = '';
      }
      line += line ? ` ${word}` : word;
    }
    out.put({ text: line, role: 'comment' });
  }
}
