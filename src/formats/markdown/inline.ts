/** Running text as Markdown's tree. */
import type GithubSlugger from 'github-slugger';
import type { PhrasingContent } from 'mdast';
import { scriptScheme } from '../../base/spelling';
import { escapeUrlPart, type Link } from '../../manual/link';
import type { Outline } from '../../manual/outline';
import { formulaText } from '../../model/plain-text';
import type { Figure, Style } from '../../model/text';
import type { Inline } from '../../page/page';
import { pageFile, wayTo } from './files';
import { anchorsOf } from './print';

/** The file that is being written. */
export interface MarkdownSheet {
  readonly file: string;
  readonly outline: Outline;
  /** Is given each heading in turn, to know the anchors that GitHub and mdBook will give them. */
  readonly headings: GithubSlugger;
  /** A figure's copy. One that browsers cannot show in a page is linked instead. */
  readonly picture?: (figure: Figure) => { file: string; shown: boolean } | undefined;
}

export function text(value: string): PhrasingContent {
  return { type: 'text', value };
}

export function urlOf(link: Link, { file, outline }: MarkdownSheet): string | undefined {
  if (link.kind === 'external') return scriptScheme(link.url) ? undefined : link.url;
  if (!outline.page(link.page)) return undefined;
  const page = pageFile(link.page);
  if (!link.anchor) return wayTo(file, page);
  return `${page === file ? '' : wayTo(file, page)}#${escapeUrlPart(link.anchor)}`;
}

export function linked(url: string | undefined, children: PhrasingContent[]): PhrasingContent[] {
  return url === undefined
    ? children
    : [{ type: 'link', url, children: children.length > 0 ? children : [text(url)] }];
}

export function figure(from: Figure, alt: string, sheet: MarkdownSheet): PhrasingContent[] {
  const copy = sheet.picture?.(from);
  const url = copy && wayTo(sheet.file, copy.file);
  return url && copy.shown ? [{ type: 'image', url, alt }] : linked(url, [text(alt)]);
}

function styled(
  style: Style,
  content: readonly Inline[],
  sheet: MarkdownSheet,
  inCode: boolean,
): PhrasingContent[] {
  const children = inlines(
    content,
    sheet,
    inCode || style === 'typewriter' || style === 'keyword' || style === 'argument',
  );
  if (children.length === 0) return [];
  const tagged = (tag: string): PhrasingContent[] => [
    { type: 'html', value: `<${tag}>` },
    ...children,
    { type: 'html', value: `</${tag}>` },
  ];
  switch (style) {
    case 'subscript':
      return tagged('sub');
    case 'superscript':
      return tagged('sup');
    case 'typewriter':
    case 'keyword':
    case 'argument':
      return children;
    case 'emphasis':
    case 'italic':
      return inCode ? children : [{ type: 'emphasis', children }];
    case 'bold':
      return inCode ? children : [{ type: 'strong', children }];
    case 'struck':
      return tagged('del');
  }
}

function inline(node: Inline, sheet: MarkdownSheet, inCode: boolean): PhrasingContent[] {
  const words = (value: string): PhrasingContent[] =>
    value ? [{ type: inCode ? 'inlineCode' : 'text', value: value.replaceAll('\n', ' ') }] : [];
  switch (node.kind) {
    case 'text':
    case 'token':
      return words(node.text);
    case 'styled':
      return styled(node.style, node.content, sheet, inCode);
    case 'code':
    case 'pattern':
      return inlines(node.content, sheet, true);
    case 'math':
      return words(formulaText(node.formula));
    case 'link':
    case 'cross-reference': {
      const shown = linked(urlOf(node.link, sheet), inlines(node.content, sheet, inCode));
      const isQuoted = node.kind === 'cross-reference' && node.afterNoun;
      return isQuoted ? [...words('“'), ...shown, ...words('”')] : shown;
    }
    case 'anchor':
      return anchorsOf(node.anchors);
    case 'citation':
      return words(`[${node.keys.join(', ')}]`);
    case 'picture': {
      const { from, description } = node;
      return from.kind === 'web'
        ? [{ type: 'image', url: from.url, alt: description }]
        : figure(from, description, sheet);
    }
    case 'line-break':
      return [{ type: 'html', value: '<br>' }];
    case 'index':
      return [];
  }
}

/** A code span holds no markup, so code is cut where a link is. Neighbours of one kind are joined, or their marks would run together. */
export function inlines(
  content: readonly Inline[],
  sheet: MarkdownSheet,
  inCode = false,
): PhrasingContent[] {
  const joined: PhrasingContent[] = [];
  for (const node of content.flatMap((each) => inline(each, sheet, inCode))) {
    const last = joined.at(-1);
    if (last?.type !== node.type || node.type === 'link') joined.push(node);
    else if ('value' in last && 'value' in node) last.value += node.value;
    else if ('children' in last && 'children' in node)
      last.children = [...last.children, ...node.children];
    else joined.push(node);
  }
  return joined;
}
