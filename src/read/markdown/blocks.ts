/** Markdown as the blocks of the model. */
import type { Blockquote, Code, List, RootContent, Table as MarkdownTable } from 'mdast';
import { type Block, type CodeBlock, type Inline, numbering, type Table } from '../../model/text';
import type { MarkdownContext } from './context';
import { InlineReader, styled, text, tidied } from './inlines';
import { extentOf, parseMarkdown } from './parse';

const SML = /^(?:sml|ml|standard-?ml|smlnj)$/;
const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]\s*/i;

function paragraph(inlines: readonly Inline[]): Block[] {
  const content = tidied(inlines);
  return content.length > 0 ? [{ kind: 'paragraph', content }] : [];
}

/** With `lead` at the start of the first paragraph. */
function ledBy(lead: readonly Inline[], blocks: readonly Block[]): Block[] {
  const [first, ...rest] = blocks;
  return first?.kind === 'paragraph'
    ? [...paragraph([...lead, ...first.content]), ...rest]
    : [...paragraph(lead), ...blocks];
}

/** What the words after a fence say of its code. SML has no `language`. */
export function languageOf(
  info: string,
  otherwise?: string,
): Pick<CodeBlock, 'language' | 'fence'> {
  const [name, ...flags] = info.toLowerCase().match(/[\w#+-]+/g) ?? [];
  if (!SML.test(name ?? otherwise ?? 'sml')) return { language: name ?? otherwise };
  // `ml` is as often OCaml, so it gets colours and no check.
  if (name === undefined || name === 'ml') return {};
  return { fence: flags.includes('ignore') ? 'ignore' : 'sml' };
}

export class BlockReader {
  readonly inlines: InlineReader;

  /** `root` is the whole tree of `markdown`, in any part of which a link may be defined. */
  constructor(
    private readonly markdown: string,
    root: readonly RootContent[],
    private readonly context: MarkdownContext,
  ) {
    this.inlines = new InlineReader(root, context);
  }

  /** HTML leaves text between blocks, and each run of that is a paragraph. */
  read(nodes: readonly RootContent[]): Block[] {
    const blocks: Block[][] = [];
    let run: RootContent[] = [];
    const endRun = (): void => {
      blocks.push(paragraph(this.inlines.read(run)));
      run = [];
    };
    for (const node of nodes) {
      const read = this.readerOf(node);
      if (read) endRun();
      if (read) blocks.push(read());
      else run.push(node);
    }
    endRun();
    return blocks.flat();
  }

  /** Comes last, once every citation has been met. A footnote that nothing cites keeps its words. */
  footnotes(): Block[] {
    const { cited, footnotes } = this.inlines;
    const unread = new Set([...footnotes.values()].reverse());
    const items: Block[][] = [];
    while (unread.size > 0) {
      const [uncited] = unread;
      if (uncited && items.length === cited.length) cited.push(uncited);
      const note = cited[items.length];
      if (!note) break;
      unread.delete(note);
      const anchor = this.context.anchor?.(`fn-${items.length + 1}`, this.inlines.spanOf(note));
      items.push(ledBy(anchor ? [anchor] : [], this.read(note.children)));
    }
    return items.length > 0 ? [{ kind: 'rule' }, { kind: 'list', ordered: true, items }] : [];
  }

  /** Nothing for running text. */
  private readerOf(node: RootContent): (() => Block[]) | undefined {
    switch (node.type) {
      case 'paragraph':
      case 'division':
      case 'listItem':
        return () => this.read(node.children);
      case 'heading':
        return () => paragraph([styled('bold', tidied(this.inlines.read(node.children)))]);
      case 'code':
        return () => (node.value.trim() ? [this.code(node)] : []);
      case 'list':
        return () => this.list(node);
      case 'blockquote':
        return () => this.quotation(node);
      case 'table':
        return () => this.table(node);
      case 'thematicBreak':
        return () => [{ kind: 'rule' }];
      case 'definition':
      case 'footnoteDefinition':
        return () => [];
      default:
        return undefined;
    }
  }

  private list({ ordered, start, children }: List): Block[] {
    const items = children.map((item) => {
      const blocks = this.read([item]);
      return typeof item.checked === 'boolean'
        ? ledBy([text(item.checked ? '[x] ' : '[ ] ')], blocks)
        : blocks;
    });
    const markOf = (item: RootContent): number => {
      const at = extentOf(item).start;
      const mark = this.context.keepsNumbers && /^ *\d+/.exec(this.markdown.slice(at, at + 12));
      return mark ? Number(mark[0]) : (start ?? 1);
    };
    const first = ordered && numbering(children.map(markOf));
    return items.length > 0 ? [{ kind: 'list', ordered: ordered ?? false, ...first, items }] : [];
  }

  private quotation({ children }: Blockquote): Block[] {
    const [first, ...rest] = children;
    const [opening, ...more] = first?.type === 'paragraph' ? first.children : [];
    const [mark, alert] = (opening?.type === 'text' && ALERT.exec(opening.value)) || [];
    let body: Block[];
    if (mark && alert && opening?.type === 'text') {
      const title = `${alert.charAt(0).toUpperCase()}${alert.slice(1).toLowerCase()}:`;
      const words = { ...opening, value: opening.value.slice(mark.length) };
      body = ledBy(
        [styled('bold', [text(title)]), text(' ')],
        this.read([words, ...more, ...rest]),
      );
    } else body = this.read(children);
    return body.length > 0 ? [{ kind: 'quotation', body }] : [];
  }

  private table({ align, children }: MarkdownTable): Table[] {
    const width = children.reduce((most, row) => Math.max(most, row.children.length), 0);
    const columns = Array.from({ length: width }, (_, at) => ({ align: align?.[at] ?? 'left' }));
    const rows = children.map((row, number) =>
      row.children.map(({ children: content, data }, at) => ({
        header: data && 'header' in data ? data.header === true : number === 0,
        align: columns[at]?.align ?? 'left',
        columns: 1,
        content: tidied(this.inlines.read(content)),
      })),
    );
    return width > 0 ? [{ kind: 'table', long: true, small: false, columns, rows }] : [];
  }

  private code(node: Code): CodeBlock {
    const kind = languageOf(`${node.lang ?? ''} ${node.meta ?? ''}`, this.context.language);
    if (kind.language) return { kind: 'code-block', ...kind, content: [text(node.value)] };
    const content = this.context.listing?.(node.value, this.inlines.spanOf(node)) ?? [
      text(node.value),
    ];
    return { kind: 'code-block', ...kind, content, pieces: this.piecesOf(node) };
  }

  /** A line of code is the end of its line of Markdown, after any indentation and `>`. */
  private piecesOf(node: Code): CodeBlock['pieces'] {
    const { markdown } = this;
    const lineEnd = (from: number): number =>
      (markdown.indexOf('\n', from) + 1 || markdown.length + 1) - 1;
    let { start } = extentOf(node);
    if (/^(?:```|~~~)/.test(markdown.slice(start, start + 3))) start = lineEnd(start) + 1;
    let at = 0;
    return node.value.split('\n').map((line) => {
      const end = lineEnd(start);
      const piece = { at, span: this.context.spanOf(Math.max(0, end - line.length), end) };
      at += line.length + 1;
      start = end + 1;
      return piece;
    });
  }
}

/** Markdown that cannot be read keeps its words. */
export function verbatim(markdown: string): Block {
  return { kind: 'code-block', language: 'text', content: [text(markdown)] };
}

/** For Markdown that has no sections of its own, as in a comment: a heading is a bold line. */
export function markdownBlocks(markdown: string, context: MarkdownContext): Block[] {
  const root = parseMarkdown(markdown);
  if (!root) return [verbatim(markdown)];
  const reader = new BlockReader(markdown, root, context);
  return [...reader.read(root), ...reader.footnotes()];
}
