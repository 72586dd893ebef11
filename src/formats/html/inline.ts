import type { Figure, Picture } from '../../model/text';
import type { Inline, TokenRole } from '../../page/page';
import { type Address, hyperlink } from './address';
import { escape } from './escape';
import { inlineMath } from './math';

/** The page that text is written for. */
export interface Sheet {
  readonly address: Address;
  /** Anchors that its template defines. A link to one of ours by that name goes there. */
  readonly taken: ReadonlySet<string>;
  readonly picture?: (figure: Figure) => { file: string; shown: boolean } | undefined;
}

type Styled = Extract<Inline, { kind: 'styled' }>;

const STYLES: Readonly<Record<Styled['style'], readonly [string, string]>> = {
  emphasis: ['<em>', '</em>'],
  italic: ['<i>', '</i>'],
  bold: ['<b>', '</b>'],
  typewriter: ['<samp>', '</samp>'],
  argument: ['<var>', '</var>'],
  keyword: ['<b class="ml-keyword">', '</b>'],
  struck: ['<del>', '</del>'],
  subscript: ['<sub>', '</sub>'],
  superscript: ['<sup>', '</sup>'],
};

/** The tags keep keywords and names apart in a browser with no style sheets. */
const TOKEN_TAGS: Readonly<Record<TokenRole, string>> = {
  keyword: 'span',
  'type-variable': 'i',
  'defined-name': 'b',
  comment: 'span',
  string: 'span',
  number: 'span',
  nonterminal: 'i',
  terminal: 'span',
  literal: 'code',
  meta: 'span',
};

/** An id may hold anything but a blank; the older `name` may hold that too. */
const isId = (anchor: string): boolean => !/[ \t\n\f\r]/.test(anchor);

function points(anchors: readonly string[], sheet: Sheet): string {
  let html = '';
  for (const anchor of anchors) {
    if (anchor === '' || sheet.taken.has(anchor)) continue;
    const name = escape(anchor, 'attribute');
    html += isId(anchor) ? `<span id="${name}"></span>` : `<a name="${name}"></a>`;
  }
  return html;
}

/** An element's first anchor as its `id` attribute, and the others as `points` to put inside it. */
export function anchored(anchors: readonly string[], sheet: Sheet): { id: string; points: string } {
  const [first] = anchors;
  if (!first || !isId(first) || sheet.taken.has(first)) {
    return { id: '', points: points(anchors, sheet) };
  }
  return { id: ` id="${escape(first, 'attribute')}"`, points: points(anchors.slice(1), sheet) };
}

export function permalink(anchors: readonly string[], name: string, sheet: Sheet): string {
  const [first] = anchors;
  if (!first) return '';
  const label = ` class="ml-permalink" aria-label="Link to ${escape(name, 'attribute')}"`;
  return hyperlink(sheet.address.toAnchor(first), '', label);
}

/** Says, after a name in a list, what it names. */
export function kindMark(kind: string): string {
  return ` <span class="ml-kind">${kind}</span>`;
}

/** Keeps `html` on one line. */
export const tie = (html: string): string => `<span class="ml-tie">${html}</span>`;

/** An attribute that shows a name in full, if it is long enough for the sidebar to cut it short. */
export function tooltip(name: string): string {
  return name.length > 12 ? ` title="${escape(name, 'attribute')}"` : '';
}

function picture({ from, description }: Picture, sheet: Sheet | undefined): string {
  const copy = from.kind === 'figure' ? sheet?.picture?.(from) : undefined;
  const url = from.kind === 'web' ? from.url : copy?.shown && sheet?.address.to(copy.file);
  if (!url || !sheet) return escape(description);
  const [source, words] = [url, description].map((each) => escape(each, 'attribute'));
  return `<img class="ml-picture" src="${source}" alt="${words}">`;
}

export function inline(node: Inline, sheet: Sheet | undefined): string {
  switch (node.kind) {
    case 'text':
      // Browsers would break a line between the two signs of an arrow.
      return node.text.includes('->')
        ? escape(node.text).replace(/-&gt;/g, tie)
        : escape(node.text);
    case 'token': {
      const tag = TOKEN_TAGS[node.role];
      return `<${tag} class="ml-${node.role}">${escape(node.text)}</${tag}>`;
    }
    case 'styled': {
      const [open, close] = STYLES[node.style];
      return open + inlines(node.content, sheet) + close;
    }
    case 'code':
      return `<code>${inlines(node.content, sheet)}</code>`;
    case 'pattern':
      return `<span class="ml-pattern">${inlines(node.content, sheet)}</span>`;
    case 'math':
      return inlineMath(node.formula);
    case 'link':
    case 'cross-reference': {
      const url = sheet?.address.toLink(node.link);
      const words = inlines(node.content, sheet);
      // The site numbers no section, so after "Chapter" its title is quoted.
      const content = node.kind === 'cross-reference' && node.afterNoun ? `“${words}”` : words;
      if (url === undefined) return content;
      const isSpelled =
        node.kind === 'link' && node.spelledOut && content && content !== escape(url);
      return hyperlink(url, content || escape(url), isSpelled ? ' class="ml-url"' : '');
    }
    case 'anchor':
      return sheet ? points(node.anchors, sheet) : '';
    case 'citation':
      return `<span class="ml-citation">[${escape(node.keys.join(', '))}]</span>`;
    case 'picture':
      return picture(node, sheet);
    case 'line-break':
      return '<br>';
    case 'index':
      return '';
  }
}

/** With no `sheet`, links and anchors are left out, as for a heading that a link repeats. */
export function inlines(content: readonly Inline[], sheet?: Sheet): string {
  let html = '';
  for (const node of content) html += inline(node, sheet);
  return html;
}

/** The words of some content, for an attribute. */
export function wordsOf(content: readonly Inline[]): string {
  return content
    .map((node) => ('text' in node ? node.text : 'content' in node ? wordsOf(node.content) : ''))
    .join('');
}
