/** Lines of ML-Doc, indented and filled. */

const WIDTH = 80;
const INDENT = '  ';
/** Deeper lines would have no room left for text. */
const DEEPEST = 20;

/** Stands for a space at which `fill` must not break, as within a tag. Text never holds one. */
const TIE = '\0';

export function tied(markup: string): string {
  return markup.replaceAll(' ', TIE);
}

export function escapeText(text: string): string {
  return text
    .replace(/(?![\t\n])\p{Cc}/gu, ' ')
    .replaceAll('&', '&AMP;')
    .replaceAll('<', '&LT;')
    .replaceAll(']]>', ']]&GT;');
}

/** A name's anchor is spelled with its entities, and published manuals write `>` as one. */
export function escapeName(name: string): string {
  return escapeText(name).replaceAll('>', '&GT;');
}

/** With the space before it. A missing value gives nothing, and `true` gives a flag. */
export function attribute(name: string, value: string | number | boolean | undefined): string {
  if (value === undefined || value === false) return '';
  if (value === true) return ` ${name}`;
  if (typeof value === 'number') return ` ${name}=${value}`;
  return ` ${name}="${escapeText(value).replaceAll('"', '&DQUOTE;')}"`;
}

export class MarkupLines {
  private readonly lines: string[] = [];
  private depth = 0;

  get text(): string {
    return `${this.lines.join('\n').replaceAll(TIE, ' ')}\n`;
  }

  private get margin(): string {
    return INDENT.repeat(Math.min(this.depth, DEEPEST));
  }

  line(markup = ''): void {
    this.lines.push(markup && this.margin + markup);
  }

  /** Breaks at spaces. The lines after the first are `hanging` further in. */
  fill(markup: string, hanging = ''): void {
    const room = WIDTH - this.margin.length;
    let line = '';
    for (const word of markup.split(' ')) {
      if (line && line.length + word.length >= room) {
        this.line(line);
        line = hanging + word;
      } else line += line ? ` ${word}` : word;
    }
    this.line(line);
  }

  /** Prints `open`, then what `inside` prints, one level further in, then any `close`. */
  nest(open: string, inside: () => void, close?: string): void {
    this.fill(open, INDENT + INDENT);
    this.depth++;
    inside();
    this.depth--;
    if (close) this.line(close);
  }
}
