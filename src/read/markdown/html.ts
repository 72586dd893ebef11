/**
 * Raw HTML becomes the Markdown nodes that say the same. No tag or attribute is passed on, so nothing
 * in it can run.
 */
import type { Heading, Node, Parent, RootContent } from 'mdast';
import type { DefaultTreeAdapterTypes as Html } from 'parse5';
import { stretchAt } from '../../base/bisect';
import type { Style } from '../../model/text';

declare module 'mdast' {
  interface RootContentMap {
    styled: Parent & { type: 'styled'; style: Style };
    anchor: Node & { type: 'anchor'; name: string };
    /** Keeps its content apart from the text around it. */
    division: Parent & { type: 'division' };
  }
}

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

const STYLES = new Map<string, Style>([
  ['b', 'bold'],
  ['strong', 'bold'],
  ['summary', 'bold'],
  ['dt', 'bold'],
  ['i', 'italic'],
  ['em', 'emphasis'],
  ['cite', 'italic'],
  ['var', 'argument'],
  ['kbd', 'typewriter'],
  ['samp', 'typewriter'],
  ['s', 'struck'],
  ['del', 'struck'],
  ['strike', 'struck'],
  ['sub', 'subscript'],
  ['sup', 'superscript'],
]);
const DIVISIONS = words(`p div center details summary section article aside header footer nav main
  figure figcaption dl dt dd li caption address`);
const OTHERS = words(`a img br hr code tt pre blockquote ul ol table thead tbody tfoot tr td th col
  colgroup h1 h2 h3 h4 h5 h6 span font u ins mark small big abbr dfn q wbr picture source`);

/** Stands around the number of a Markdown node while the HTML around that is parsed. */
const MARK = '\ufdd0';

/** Any other tag is shown as written: it is more often a placeholder, as in `run <file>`. */
function withKnownTags(html: string): string {
  return html
    .replace(/<(script|style)\b(?:(?!<\1\b).)*?<\/\1\s*>/gis, '')
    .replace(/<(?=\/?([a-z][^\s/<>]*)|\?|!(?!--))/gi, (sign, name: string | undefined) => {
      const tag = name?.toLowerCase() ?? '';
      return STYLES.has(tag) || DIVISIONS.has(tag) || OTHERS.has(tag) ? sign : '&lt;';
    });
}

function textOf(nodes: readonly RootContent[]): string {
  const each = (node: RootContent): string =>
    'value' in node
      ? node.value
      : 'children' in node
        ? textOf(node.children)
        : node.type === 'break'
          ? '\n'
          : '';
  return nodes.map(each).join('');
}

/** A tag may open in one node and close in a later one, so siblings are parsed together. */
class Siblings {
  private readonly starts: number[] = [];
  private readonly unplaced: Set<RootContent>;
  private html = '';

  constructor(
    private readonly nodes: readonly RootContent[],
    inText: boolean,
  ) {
    this.unplaced = new Set(nodes.filter(({ type }) => type !== 'html'));
    for (const [at, node] of nodes.entries()) {
      this.starts.push(this.html.length);
      this.html +=
        node.type === 'html'
          ? withKnownTags(node.value) + (inText ? '' : '\n')
          : `<!--${MARK}${at}-->`;
    }
  }

  read(): RootContent[] {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { parseFragment } = require('parse5') as typeof import('parse5');
    const read = this.children(parseFragment(this.html, { sourceCodeLocationInfo: true }));
    // A tag that never ends swallows the marks after it.
    return [...read, ...this.unplaced];
  }

  private children({ childNodes }: Html.ParentNode): RootContent[] {
    return childNodes.flatMap((node): RootContent | RootContent[] => {
      if ('tagName' in node) return this.element(node);
      if ('value' in node)
        return { type: 'text', value: node.value, position: this.positionOf(node) };
      const marked =
        'data' in node && node.data.startsWith(MARK) && this.nodes[Number(node.data.slice(1))];
      return marked && this.unplaced.delete(marked) ? marked : [];
    });
  }

  private positionOf({ sourceCodeLocation }: Html.ChildNode): Node['position'] {
    const offset = sourceCodeLocation?.startOffset ?? 0;
    return this.nodes[stretchAt(this.starts, offset)]?.position;
  }

  private element(element: Html.Element): RootContent[] {
    const attribute = (name: string): string | undefined =>
      element.attrs.find((each) => each.name === name)?.value;
    const position = this.positionOf(element);
    const name = attribute('id') ?? (element.tagName === 'a' ? attribute('name') : undefined);
    // HTML nests as it likes, and the reader takes any node in any place.
    const nodes = shapeOf(element.tagName, attribute, this.children(element)).map(
      (node) => ({ position, ...node }) as RootContent,
    );
    return name ? [{ type: 'anchor', name, position }, ...nodes] : nodes;
  }
}

function shapeOf(
  tag: string,
  attribute: (name: string) => string | undefined,
  children: RootContent[],
): object[] {
  const style = STYLES.get(tag);
  const styled = style ? [{ type: 'styled', style, children }] : children;
  if (DIVISIONS.has(tag))
    return [{ type: tag === 'li' ? 'listItem' : 'division', children: styled }];
  if (/^h\d$/.test(tag))
    return [{ type: 'heading', depth: Number(tag[1]) as Heading['depth'], children }];
  const filled = children.filter((node) => node.type !== 'text' || node.value.trim());
  const only = (type: string): RootContent[] => filled.filter((node) => node.type === type);
  const besides = (type: string): RootContent[] => filled.filter((node) => node.type !== type);
  switch (tag) {
    case 'a':
      return attribute('href') ? [{ type: 'link', url: attribute('href'), children }] : children;
    case 'img':
      return [{ type: 'image', url: attribute('src') ?? '', alt: attribute('alt') }];
    case 'br':
      return [{ type: 'break' }];
    case 'hr':
      return [{ type: 'thematicBreak' }];
    case 'code':
    case 'tt':
      return [{ type: 'inlineCode', value: textOf(children) }];
    case 'pre':
      return [{ type: 'code', value: textOf(children).trimEnd() }];
    case 'blockquote':
      return [{ type: 'blockquote', children }];
    case 'ul':
    case 'ol':
      return [{ type: 'list', ordered: tag === 'ol', children: filled }];
    case 'table':
      return [...besides('tableRow'), { type: 'table', children: only('tableRow') }];
    case 'tr':
      return [...besides('tableCell'), { type: 'tableRow', children: only('tableCell') }];
    case 'td':
    case 'th':
      return [{ type: 'tableCell', children, data: { header: tag === 'th' } }];
    default:
      return styled;
  }
}

/** `inText` says that the nodes are parts of a paragraph. */
export function withoutHtml(nodes: RootContent[], inText: boolean): RootContent[] {
  for (const node of nodes) {
    if (!('children' in node)) continue;
    const holdsText = inText || ['paragraph', 'heading', 'tableCell'].includes(node.type);
    (node as Parent).children = withoutHtml(node.children, holdsText);
  }
  return nodes.some(({ type }) => type === 'html') ? new Siblings(nodes, inText).read() : nodes;
}
