/** Running text, and the marks that links and indexes find in it. */
import type { Link } from '../../manual/link';
import { formulaText } from '../../model/plain-text';
import type { Figure, Style } from '../../model/text';
import type { IndexEntry, Inline, TokenRole } from '../../page/page';
import { citationAnchor } from '../../page/references';
import { escape, LONG_WORD, type Unprintable } from './escape';
import { indexCommand } from './index-entry';
import { mathematics } from './math';

export interface InlineContext {
  /** The path of the page being written. */
  readonly page: string;
  readonly unprintable: Unprintable;
  /** Spaces count. */
  readonly code?: boolean;
  /** Lines may break between any two parts, since spaces are too far apart. */
  readonly breakable?: boolean;
  /** For text that TeX sets again elsewhere, as in the contents: it gets no links and no marks. */
  readonly copy?: boolean;
  readonly depth?: number;
  /** The path of the figure's copy, unless there is none that LaTeX can show. */
  readonly figure?: (figure: Figure) => string | undefined;
  /** In a paragraph: how many characters have been written since it began, or since its last seam. */
  readonly stretch?: { length: number };
  /** In a paragraph: the other sources whose page numbers it has given. */
  readonly located?: Set<string>;
}

const STYLES: Record<Style, string> = {
  emphasis: '\\emph',
  italic: '\\textit',
  bold: '\\textbf',
  typewriter: '\\texttt',
  argument: '\\mldArg',
  keyword: '\\kw',
  struck: '\\mldStruck',
  subscript: '\\textsubscript',
  superscript: '\\textsuperscript',
};

const TOKENS: Record<TokenRole, string | undefined> = {
  keyword: '\\kw',
  'type-variable': undefined,
  'defined-name': '\\mldDefined',
  comment: '\\mldComment',
  string: undefined,
  number: undefined,
  nonterminal: '\\mldNonterminal',
  terminal: '\\mldTerminal',
  literal: '\\mldLiteral',
  meta: '\\mldMeta',
};

const PATTERN_SIGN = /[|*+?()[\]]/;

/** TeX has 255 levels of grouping, so fonts stop changing at this depth. */
const DEEPEST = 24;

/** The name under which the class knows an anchor, or the top of a page. */
export function target(page: string, anchor?: string): string {
  return escape(page, 'anchor') + (anchor === undefined ? '' : `@${escape(anchor, 'anchor')}`);
}

export function targets(page: string, anchors: readonly string[]): string {
  return anchors.map((anchor) => target(page, anchor)).join(',');
}

/** The words alone, for bookmarks and for judging widths. */
export function plainText(content: readonly Inline[]): string {
  return content
    .map((item) => {
      if ('text' in item) return item.text;
      if ('content' in item) return plainText(item.content);
      if (item.kind === 'picture') return item.description;
      if (item.kind === 'line-break') return ' ';
      if (item.kind === 'citation') return `[${item.keys.join(', ')}]`;
      return item.kind === 'math' ? formulaText(item.formula) : '';
    })
    .join('');
}

const LONG_RUN = new RegExp(`\\S{${LONG_WORD + 1}}`);

function withBreaks(content: readonly Inline[], context: InlineContext, code: boolean): string {
  return inlines(content, { ...context, code, breakable: LONG_RUN.test(plainText(content)) });
}

export function code(content: readonly Inline[], context: InlineContext): string {
  return context.code ? inlines(content, context) : withBreaks(content, context, true);
}

export function inlines(content: readonly Inline[], context: InlineContext): string {
  const parts = content.map((item) => inline(item, context)).filter(Boolean);
  return parts.join(context.breakable ? '\\mldBreak{}' : '');
}

/** TeX's time grows faster than a paragraph does, and it holds the whole of one in memory. */
const LONGEST_STRETCH = 4000;

/** Text, cut at a space wherever its paragraph has run on for too long. */
function seamed(text: string, { code, stretch, unprintable }: InlineContext): string {
  const parts: string[] = [];
  let start = 0;
  while (stretch) {
    const space = text.indexOf(' ', start + Math.max(0, LONGEST_STRETCH - stretch.length));
    stretch.length = space < 0 ? stretch.length + text.length - start : 0;
    if (space < 0) break;
    parts.push(text.slice(start, space));
    start = space + 1;
  }
  return [...parts, text.slice(start)]
    .map((part) => escape(part, code ? 'code' : 'text', unprintable))
    .join('\\mldSeam{}');
}

/**
 * Manuals written for print quote ``like this'' and use apostrophes. Any other `'` is straight,
 * since it may be part of a name.
 */
function withCurlyQuotes(text: string): string {
  return text
    .replace(/(?<=\p{L})'(?=(?:s|t|d|m|re|ve|ll)\b)/gu, '’')
    .replace(/``([^`]{0,500}?)''/g, '“$1”');
}

function inline(item: Inline, context: InlineContext): string {
  const { unprintable, depth = 0 } = context;
  const nested = (): InlineContext => ({ ...context, depth: depth + 1 });
  const styled = (command: string | undefined, tex: string): string =>
    command && depth < DEEPEST ? `${command}{${tex}}` : tex;

  switch (item.kind) {
    case 'text':
      return seamed(context.code ? item.text : withCurlyQuotes(item.text), context);
    case 'token': {
      const kind = context.code ? 'code' : 'text';
      if (item.role !== 'literal')
        return styled(TOKENS[item.role], escape(item.text, kind, unprintable));
      const parts = item.text.split(' ').map((part) => escape(part, 'code', unprintable));
      const command = PATTERN_SIGN.test(item.text) ? '\\mldQuoted' : TOKENS.literal;
      const space = `\\textvisiblespace${item.text.length > LONG_WORD ? '\\mldBreak' : ''}{}`;
      return styled(command, parts.join(space));
    }
    case 'styled':
      return styled(STYLES[item.style], inlines(item.content, nested()));
    case 'code':
      return styled('\\mldCode', code(item.content, nested()));
    case 'pattern':
      return styled('\\mldPattern', pattern(item.content, nested()));
    case 'math':
      return `\\(${mathematics(item.formula, unprintable)}\\)`;
    case 'link': {
      const tex = inlines(item.content, nested());
      return link(item.link, tex, context, needsPage(item, context)) + address(item, context);
    }
    case 'anchor':
      return context.copy ? '' : `\\mldAnchor{${targets(context.page, item.anchors)}}`;
    case 'cross-reference': {
      const text = inlines(item.content, nested());
      if (item.link.kind === 'external' || context.copy)
        return link(item.link, item.afterNoun ? `\`\`${text}''` : text, context);
      const toSection = item.afterNoun ? '\\mldSectionNumber' : '\\mldSectionRef';
      const command = item.to === 'section' ? toSection : `\\mldFloatRef{${item.to}}`;
      return `${command}{${escape(item.label, 'label')}}{${text}}`;
    }
    case 'citation': {
      const keys = item.keys.map((key) => escape(key, 'label')).join(',');
      const asWritten = escape(`[${item.keys.join(', ')}]`, 'text', unprintable);
      return `\\mldIfCited{${keys}}{\\cite{${keys}}}{${asWritten}}`;
    }
    case 'picture': {
      const copy = item.from.kind === 'figure' && !context.copy && context.figure?.(item.from);
      const words = escape(item.description, 'text', unprintable);
      return copy ? `\\mldPicture{${escape(copy, 'file')}}{${words}}` : words;
    }
    case 'line-break':
      // Only a paragraph has lines to break: a heading or a cell runs on.
      return context.stretch ? '\\mldNewLine{}' : ' ';
    case 'index':
      return context.copy ? '' : indexEntry(item, context);
  }
}

export function pattern(content: readonly Inline[], context: InlineContext): string {
  return withBreaks(content, context, false);
}

function indexEntry(entry: IndexEntry, { page, unprintable }: InlineContext): string {
  return indexCommand(entry, (view) => inlines(view, { page, unprintable, copy: true }));
}

/**
 * A link in words needs a page number to be followed on paper. A name can be looked up in the index,
 * so a paragraph gives only the first that it takes from each other source.
 */
function needsPage(
  { link, content }: Extract<Inline, { kind: 'link' }>,
  context: InlineContext,
): boolean {
  const { located, page } = context;
  if (link.kind !== 'local' || !located || context.code) return false;
  if (link.anchor?.startsWith(citationAnchor('')) || content[0]?.kind === 'token') return false;
  const isNew = link.page !== page && !located.has(link.page);
  located.add(link.page);
  return isNew || content.some(({ kind }) => kind !== 'code');
}

function link(to: Link, tex: string, context: InlineContext, paged = false): string {
  if (context.copy) return tex;
  if (to.kind === 'local')
    return `\\mld${paged ? 'Paged' : ''}Link{${target(to.page, to.anchor)}}{${tex}}`;
  // `\href` takes any other address for a file to open or a program to run.
  const isWeb = /^(?:(?:https?|ftp):\/\/|mailto:)/i.test(to.url);
  return isWeb ? `\\href{${escape(to.url, 'url')}}{${tex}}` : tex;
}

/** Paper cannot be clicked, so an author's `URL` shows where it leads, unless its text does. */
function address(item: Extract<Inline, { kind: 'link' }>, context: InlineContext): string {
  if (!item.spelledOut || item.link.kind !== 'external' || context.copy) return '';
  const bare = (text: string): string => text.trim().replace(/^(?:https?:\/\/|mailto:)|\/$/g, '');
  if (bare(plainText(item.content)) === bare(item.link.url)) return '';
  const shown = escape(item.link.url.replace(/^mailto:/, ''), 'code', context.unprintable);
  return ` \\mldAddress{${link(item.link, shown, context)}}`;
}
