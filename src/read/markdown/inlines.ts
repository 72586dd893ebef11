/** The running text of a Markdown tree. */
import type { Definition, FootnoteDefinition, RootContent } from 'mdast';
import type { Span } from '../../diagnostics/source';
import type { Name } from '../../model/name';
import type { Inline, Reference, ReferenceKind, Style } from '../../model/text';
import { type Token, tokenize } from '../../syntax/sml/lexer';
import type { MarkdownContext } from './context';
import { descendants, extentOf } from './parse';

/** The schemes that only ever fetch a page or write a letter. */
const WEB = /^(?:(?:https?|ftp):\/\/|mailto:|\/\/)/i;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;

export function text(content: string): Inline {
  return { kind: 'text', text: content };
}

export function styled(style: Style, content: readonly Inline[]): Inline {
  return { kind: 'styled', style, content };
}

/** One that earns no warning if it does not resolve. */
export function tentativeReference(to: ReferenceKind, name: Name): Reference {
  return { kind: 'reference', to, name, linked: true, indexed: true, tentative: true };
}

/** Code in which `mark` puts something else in the place of some of its identifiers. */
export function withNames(
  code: string,
  mark: (name: Token, at: number, tokens: readonly Token[]) => Inline | undefined,
): Inline[] {
  const content: Inline[] = [];
  let done = 0;
  tokenize(code).forEach((token, at, tokens) => {
    const inline = token.kind === 'identifier' && mark(token, at, tokens);
    if (!inline) return;
    if (token.start > done) content.push(text(code.slice(done, token.start)));
    content.push(inline);
    done = token.end;
  });
  if (done < code.length) content.push(text(code.slice(done)));
  return content;
}

function withScheme(url: string): string {
  return url.replace(/^\/\//, 'https://');
}

function isEdge(inline: Inline | undefined): boolean {
  return !inline || inline.kind === 'line-break';
}

/** Adjacent texts become one, with no space at either end, or twice over. */
export function tidied(content: readonly Inline[]): Inline[] {
  const tidy: Inline[] = [];
  let words = '';
  const endWords = (next?: Inline): void => {
    const last = tidy.length > 0 ? tidy[tidy.length - 1] : undefined;
    if (isEdge(last) && words.startsWith(' ')) words = words.slice(1);
    if (isEdge(next) && words.endsWith(' ')) words = words.slice(0, -1);
    if (words) tidy.push(text(words));
    words = '';
  };
  for (const inline of content) {
    if (inline.kind === 'text') {
      words +=
        words.endsWith(' ') && inline.text.startsWith(' ') ? inline.text.slice(1) : inline.text;
      continue;
    }
    endWords(inline);
    if (tidy.length > 0 || !isEdge(inline)) tidy.push(inline);
  }
  endWords();
  return tidy.slice(0, tidy.findLastIndex((inline) => !isEdge(inline)) + 1);
}

export class InlineReader {
  /** In the order of their numbers: those that are cited, as they are met. */
  readonly cited: FootnoteDefinition[] = [];
  readonly footnotes = new Map<string, FootnoteDefinition>();
  private readonly definitions = new Map<string, Definition>();

  constructor(
    root: readonly RootContent[],
    private readonly context: MarkdownContext,
  ) {
    // The first definition of a name is the one that counts.
    for (const node of descendants(root).reverse()) {
      if (node.type === 'definition') this.definitions.set(node.identifier, node);
      if (node.type === 'footnoteDefinition') this.footnotes.set(node.identifier, node);
    }
  }

  spanOf(node: RootContent): Span {
    const { start, end } = extentOf(node);
    return this.context.spanOf(start, end);
  }

  read(nodes: readonly RootContent[], inLink = false): Inline[] {
    return nodes.flatMap((node) => this.inline(node, inLink));
  }

  private inline(node: RootContent, inLink: boolean): Inline | readonly Inline[] {
    const { context } = this;
    const inner = (): Inline[] => ('children' in node ? this.read(node.children, inLink) : []);
    switch (node.type) {
      case 'text': {
        const words = node.value.replace(/[ \t\n]+/g, ' ');
        return context.words?.(words, this.spanOf(node), inLink) ?? text(words);
      }
      case 'code':
      case 'inlineCode': {
        const code = node.value.replaceAll('\n', ' ');
        const marked = inLink ? undefined : context.code?.(code, this.spanOf(node));
        return marked ?? { kind: 'code', content: [text(code)] };
      }
      case 'emphasis':
        return styled('emphasis', inner());
      case 'strong':
        return styled('bold', inner());
      case 'delete':
        return styled('struck', inner());
      case 'styled':
        return styled(node.style, inner());
      case 'break':
        return { kind: 'line-break' };
      case 'anchor':
        return context.anchor?.(node.name, this.spanOf(node)) ?? [];
      case 'link':
      case 'linkReference':
        return this.link(this.urlOf(node), this.read(node.children, true), this.spanOf(node));
      case 'image':
      case 'imageReference':
        return this.picture(this.urlOf(node), node.alt ?? '', this.spanOf(node));
      case 'footnoteReference':
        return this.footnoteMark(node.identifier, this.spanOf(node));
      default:
        // A block that HTML has put where only text can stand keeps its words.
        return [text(' '), ...inner(), text(' ')];
    }
  }

  private urlOf(node: { url: string } | { identifier: string }): string {
    return ('url' in node ? node.url : (this.definitions.get(node.identifier)?.url ?? '')).trim();
  }

  private link(url: string, content: readonly Inline[], span: Span): readonly Inline[] {
    if (WEB.test(url)) return [{ kind: 'url', url: withScheme(url), content }];
    return (SCHEME.test(url) ? undefined : this.context.link?.(url, content, span)) ?? content;
  }

  private picture(url: string, alt: string, span: Span): Inline {
    const description = alt.replace(/\s+/g, ' ');
    if (/^(?:https?:)?\/\//i.test(url))
      return { kind: 'picture', from: { kind: 'web', url: withScheme(url) }, description };
    const from = url === '' || SCHEME.test(url) ? undefined : this.context.figure?.(url, span);
    return from ? { kind: 'picture', from, description } : text(description);
  }

  private footnoteMark(identifier: string, span: Span): Inline | [] {
    const footnote = this.footnotes.get(identifier);
    if (!footnote) return [];
    const number = this.cited.indexOf(footnote) + 1 || this.cited.push(footnote);
    return styled('superscript', this.link(`#fn-${number}`, [text(`${number}`)], span));
  }
}
