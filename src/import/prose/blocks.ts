/** The lines of a comment as paragraphs, lists and displayed code. */
import type { Block, Inline } from '../../model/text';
import { isProse } from './english';
import { readInlines } from './inlines';
import { dedent, indentOf } from './lines';
import { codeSpan, type Context, isKnown, text } from './names';

export interface Style {
  /** `[x]` is the code `x`, as in odoc. */
  readonly bracketsMarkCode?: boolean;
}

const ITEM = /^( *)([-*+•]|\d{1,2}[.)]|\(\d{1,2}\)) +(?=\S)/;
const FENCE = /^ *(?:(?:```|~~~) *(\w*)|\{\[|\{v|<pre>)$/;
const FENCE_END = /^ *(?:```|~~~|\]\}|v\}|<\/pre>)$/;
const TAG = /^@([a-z]+)(?: +|$)/;
const TERM = /^( *)(\S{1,30})(?: +(?:--?|:) +|: +| {3,})(?=\S)/;
const HEADING = /^#{1,4} +(.+)/;
/** Starts a paragraph of its own, even with no blank line above. */
const LABEL =
  /^(?:[A-Z]{4,}|Notes?|Warning|Requires|Ensures|Returns|Raises|Complexity|Invariant|P(?:re|ost)(?:-?conditions?)?):/;
const NOTES = [
  [/^(?:for )?examples?:$/i, 'example'],
  [/^implementation notes?:$/i, 'implementation'],
  [/^rationale:$/i, 'rationale'],
] as const;
const TAG_LABELS = new Map([
  ['return', 'Returns'],
  ['raise', 'Raises'],
  ['throws', 'Raises'],
  ['exception', 'Raises'],
  ['see', 'See'],
]);

/** Deeper lists than anyone writes are left as they are. */
const DEEPEST = 6;

export function codeBlock(lines: readonly string[], language?: string): Block {
  return { kind: 'code-block', language, content: [text(dedent(lines).join('\n'))] };
}

export function paragraph(...content: Inline[]): Block {
  return { kind: 'paragraph', content };
}

class BlockReader {
  private at = 0;

  constructor(
    private readonly lines: readonly string[],
    private readonly context: Context,
    private readonly style: Style,
    private readonly depth: number,
  ) {}

  all(): Block[] {
    const blocks: Block[][] = [];
    while (this.skipBlanks()) blocks.push(this.next());
    return blocks.flat();
  }

  private get line(): string {
    return this.lines[this.at] ?? '';
  }

  private skipBlanks(): boolean {
    while (this.at < this.lines.length && this.line === '') this.at++;
    return this.at < this.lines.length;
  }

  private take(wanted: (line: string) => boolean): string[] {
    const start = this.at;
    while (this.at < this.lines.length && wanted(this.line)) this.at++;
    return this.lines.slice(start, this.at);
  }

  private inner(lines: readonly string[]): Block[] {
    return new BlockReader(lines, this.context, this.style, this.depth + 1).all();
  }

  private inlines(written: string): Inline[] {
    return readInlines(written, this.context, this.style.bracketsMarkCode);
  }

  private next(): Block[] {
    const { line } = this;
    if (this.depth > DEEPEST)
      return [
        codeBlock(
          this.take(() => true),
          'text',
        ),
      ];
    if (FENCE.test(line)) return this.fenced();
    if (TAG.test(line)) return [this.tags()];
    if (this.atSession()) return [codeBlock(this.take(Boolean))];
    if (ITEM.test(line)) return [this.list()];
    if (this.atTerms()) return [this.terms()];
    if (indentOf(line) > 1) return this.indented();
    const heading = HEADING.exec(line)?.[1];
    if (heading === undefined) return this.note() ?? [this.paragraph()];
    this.at++;
    return [paragraph({ kind: 'styled', style: 'bold', content: this.inlines(heading) })];
  }

  private fenced(): Block[] {
    const language = FENCE.exec(this.line)?.[1]?.toLowerCase();
    this.at++;
    const lines = this.take((line) => !FENCE_END.test(line));
    this.at++;
    const isSml = !language || language === 'sml' || language === 'ml';
    return lines.some(Boolean) ? [codeBlock(lines, isSml ? undefined : language)] : [];
  }

  /** The prompt of an interactive session looks like a bullet. */
  private atSession(): boolean {
    return /^ *[->] .*;$/.test(this.line) && /^ *(?:> )?val /.test(this.lines[this.at + 1] ?? '');
  }

  /** What follows a mark of `width` characters: its line, and those that hang under it. */
  private item(width: number, belongs: (line: string) => boolean): Block[] {
    const first = this.line.slice(width);
    this.at++;
    const rest = this.take((line) => line === '' || belongs(line));
    return this.inner([first, ...(rest[0] === '' ? [''] : []), ...dedent(rest)]);
  }

  private list(): Block {
    const indent = indentOf(this.line);
    const isOrdered = (line: string): boolean => /\d/.test(ITEM.exec(line)?.[2] ?? '');
    const ordered = isOrdered(this.line);
    const goesOn = (line: string): boolean =>
      indentOf(line) > indent ||
      (!ITEM.test(line) &&
        /^ *[a-z]/.test(line) &&
        indentOf(line) === indent &&
        !!this.lines[this.at - 1]);
    const items: Block[][] = [];
    for (let mark; (mark = ITEM.exec(this.line)) && isOrdered(this.line) === ordered;) {
      items.push(this.item(mark[0].length, goesOn));
    }
    return { kind: 'list', ordered, items };
  }

  private labelOf(line: string): string | undefined {
    const label = LABEL.exec(line)?.[0];
    return label && !isKnown(label.slice(0, -1), this.context) ? label : undefined;
  }

  /** Two or more lines such as `width -- the number of columns`. */
  private atTerms(): boolean {
    const [mark, margin = '', term = ''] = TERM.exec(this.line) ?? [];
    if (
      !mark ||
      this.labelOf(this.line) ||
      /^(?:val|fun|[A-Z][a-z]+:?|[|=]>?)$/.test(term) ||
      /->|=>| = /.test(this.line)
    )
      return false;
    const next = this.lines
      .slice(this.at + 1, this.at + 8)
      .find((line) => indentOf(line) <= margin.length);
    return (
      TERM.exec(next ?? '')?.[1] === margin &&
      /[a-z]{2} [a-z]|^[a-z]+\.?$/i.test(this.line.slice(mark.length))
    );
  }

  private terms(): Block {
    const indent = indentOf(this.line);
    const items = [];
    for (let mark; (mark = TERM.exec(this.line)) && indentOf(this.line) === indent;) {
      const term = [codeSpan((mark[2] ?? '').replace(/^`(.+)`$/, '$1'), this.context)];
      items.push({ term, body: this.item(mark[0].length, (line) => indentOf(line) > indent) });
    }
    return { kind: 'definitions', items };
  }

  /** `@param x ...`, `@return ...` and their kin. */
  private tags(): Block {
    const items = [];
    for (let mark; (mark = TAG.exec(this.line));) {
      const [whole, tag = ''] = mark;
      const [named, name] =
        tag === 'param' ? (/^(\S+) */.exec(this.line.slice(whole.length)) ?? []) : [];
      const label = TAG_LABELS.get(tag) ?? tag.charAt(0).toUpperCase() + tag.slice(1);
      const term = [name ? codeSpan(name, this.context) : text(label)];
      const goesOn = (line: string): boolean =>
        !TAG.test(line) && (indentOf(line) > 0 || !!this.lines[this.at - 1]);
      items.push({ term, body: this.item(whole.length + (named?.length ?? 0), goesOn) });
    }
    return { kind: 'definitions', items };
  }

  private indented(): Block[] {
    const lines = this.take((line) => line === '' || indentOf(line) > 1);
    const written = dedent(lines).filter((line) => line && indentOf(line) === 0);
    const isText =
      written.filter(isProse).length * 2 > written.length && isProse(written.join(' '));
    return isText && !/\S {3,}\S|\(\*/.test(written.join('\n'))
      ? this.inner(dedent(lines))
      : [codeBlock(lines)];
  }

  private note(): Block[] | undefined {
    const note = NOTES.find(([label]) => label.test(this.line))?.[1];
    if (!note || !(this.lines[this.at + 1] || this.lines[this.at + 2])) return undefined;
    this.at++;
    this.skipBlanks();
    const isCode =
      note === 'example' &&
      /^(?! *(?:[-*+] |```|~~~|\{\[|<pre>))/.test(this.line) &&
      indentOf(this.line) < 2 &&
      !isProse(this.line);
    const body = isCode ? [codeBlock(this.take(Boolean))] : this.inner(this.chunk());
    return [{ kind: 'note', note, systems: [], body }];
  }

  /** The lines of the one block that starts here. */
  private chunk(): string[] {
    if (FENCE.test(this.line)) {
      const start = this.at++;
      this.take((line) => !FENCE_END.test(line));
      return this.lines.slice(start, ++this.at);
    }
    return this.take(
      indentOf(this.line) > 1 ? (line) => line === '' || indentOf(line) > 1 : Boolean,
    );
  }

  private endsParagraph(line: string): boolean {
    if (line === '' || FENCE.test(line) || TAG.test(line)) return true;
    const above = this.lines[this.at - 1] ?? '';
    const pauses = /[:.]$/.test(above);
    if (LABEL.test(line) || (/^(?:Raises?|Returns?) /.test(line) && !/[.,;]$/.test(above)))
      return true;
    if (pauses && (NOTES.some(([label]) => label.test(line)) || this.atTerms())) return true;
    if (ITEM.test(line)) {
      const isNested = indentOf(line) > 1 || (this.depth > 0 && /^\S+ +\D\D/.test(line));
      return pauses || isNested || ITEM.test(this.lines[this.at + 1] ?? '');
    }
    if (indentOf(line) < indentOf(above) + 2) return false;
    // Text that hangs under its first line goes on; anything else that is indented is displayed.
    return above.endsWith(':') || !(isProse(line) || /^ *[a-z]+[.,]$/.test(line));
  }

  private paragraph(): Block {
    if (/ = /.test(this.line) && /^ +[=|] /.test(this.lines[this.at + 1] ?? '')) {
      return codeBlock(this.take(Boolean));
    }
    const start = this.at++;
    this.take((line) => !this.endsParagraph(line));
    const lines = this.lines.slice(start, this.at);
    if (lines.length > 1 && lines.every((line) => /\S {3,}\S|^[|+].*[|+]$/.test(line))) {
      return codeBlock(lines, 'text');
    }
    const content = this.inlines(lines.join(' '));
    const label = this.labelOf(lines[0] ?? '');
    const [first, ...rest] = content;
    if (!label || first?.kind !== 'text') return paragraph(...content);
    const bold: Inline = { kind: 'styled', style: 'bold', content: [text(label)] };
    return paragraph(bold, text(first.text.slice(label.length)), ...rest);
  }
}

export function readBlocks(lines: readonly string[], context: Context, style: Style = {}): Block[] {
  // SMLDoc's comments part their paragraphs with HTML.
  const plain = lines.flatMap((line) =>
    /^<p>|<\/p>$/.test(line)
      ? line
          .replace(/^<p> */, '\n')
          .replace(/<\/p>$/, '\n')
          .split('\n')
      : line,
  );
  return new BlockReader(plain, context, style, 0).all();
}
