/** A page's own content, which is the same in the theme and in a project's template. */
import type { Outline } from '../../manual/outline';
import type { Figure } from '../../model/text';
import type { Block, PageEntry, Float, Page, Section } from '../../page/page';
import { hyperlink } from './address';
import { escape } from './escape';
import { anchored, inlines, permalink, wordsOf } from './inline';
import { displayMath, equations } from './math';
import { inclusions } from './page-names';
import { type CodeSheet, putSpecification } from './specification';
import type { Put } from './spool';
import { scrolling, table } from './table';

/** A figure's copy in the site. One that browsers cannot show in a page is linked instead. */
export interface Picture {
  readonly file: string;
  readonly shown: boolean;
}

interface BodySheet extends CodeSheet {
  readonly outline: Outline;
  readonly picture: (figure: Figure) => Picture | undefined;
}

/** Terms of at most so many characters stand beside what is said of them. */
const BRIEF_TERM = 20;

/** `html` as a heading, `level` counting from 1. */
export function heading(level: number, html: string, attributes = ''): string {
  const tag = `h${Math.min(level, 6)}`;
  return `<${tag}${attributes}>${html}</${tag}>\n`;
}

/** The section that is the whole page, so that its heading is the page's. */
export function soleSection({ blocks }: Page): Section | undefined {
  const [first] = blocks;
  return blocks.length === 1 && first?.kind === 'section' ? first : undefined;
}

/** `level` is that of the page's own heading. */
export function pageBody(
  page: Page,
  level: number,
  given: Omit<BodySheet, 'written'>,
  put: Put,
): void {
  const { address, taken, outline, picture } = given;
  const sheet = { address, taken, outline, picture, written: new Map() };
  const isSole = soleSection(page) !== undefined;
  if (!isSole) put(heading(level, escape(page.title || page.path), ' class="ml-title"'));
  putBlocks(page.blocks, isSole ? level : level + 1, sheet, put);
}

/** `level` is that of any section among them. The kinds that may be very long are put in pieces. */
function putBlocks(list: readonly Block[], level: number, sheet: BodySheet, put: Put): void {
  for (const node of list) {
    if (node.kind === 'section') putSection(node, level, sheet, put);
    else if (node.kind === 'specification') putSpecification(node.lines, sheet, put);
    else if (node.kind !== 'entries') put(block(node, level, sheet));
    else for (const each of node.entries) put(entry(each, level, sheet));
  }
}

function blocks(list: readonly Block[], level: number, sheet: BodySheet): string {
  let html = '';
  putBlocks(list, level, sheet, (piece) => (html += piece));
  return html;
}

type ShortBlock = Exclude<Block, { kind: 'section' | 'specification' | 'entries' }>;

function block(node: ShortBlock, level: number, sheet: BodySheet): string {
  const nested = (list: readonly Block[]): string => blocks(list, level, sheet);
  switch (node.kind) {
    case 'paragraph': {
      const text = inlines(node.content, sheet);
      return text && `<p>${text}</p>\n`;
    }
    case 'code-block': {
      const language = escape(node.language.replace(/\s+/g, '-'), 'attribute');
      const code = `<code class="language-${language}">${inlines(node.content, sheet)}</code>`;
      return `<pre class="ml-scroll ml-listing" tabindex="0">${code}</pre>\n`;
    }
    case 'inclusions':
      return inclusions(node.pages, sheet.outline, sheet.address);
    case 'list': {
      const tag = node.ordered ? 'ol' : 'ul';
      const items = node.items.map(
        (item, at) =>
          `<li${node.numbers ? ` value="${node.numbers[at]}"` : ''}>${nested(item)}</li>\n`,
      );
      return `<${tag}>\n${items.join('')}</${tag}>\n`;
    }
    case 'definitions': {
      const items = node.items.map(
        ({ term, body }) => `<dt>${inlines(term, sheet)}</dt>\n<dd>${nested(body)}</dd>\n`,
      );
      const isBrief = node.items.every(({ term }) => wordsOf(term).length <= BRIEF_TERM);
      return `<dl${isBrief ? ' class="ml-terms"' : ''}>\n${items.join('')}</dl>\n`;
    }
    case 'note': {
      const title = `<p class="ml-note-title">${escape(node.title)}</p>\n`;
      return `<div class="ml-note ml-${node.note}" role="note">${title}${nested(node.body)}</div>\n`;
    }
    case 'quotation':
      return `<blockquote class="ml-quotation">\n${nested(node.body)}</blockquote>\n`;
    case 'rule':
      return '<hr class="ml-rule">\n';
    case 'display-math':
      return scrolling(displayMath(node.formula), 'ml-display');
    case 'equations':
      return scrolling(equations(node.equations), 'ml-display ml-equations');
    case 'display-pattern':
      return `<p class="ml-display ml-pattern">${inlines(node.content, sheet)}</p>\n`;
    case 'grammar': {
      const productions = node.productions.map(({ name, alternatives }) => {
        const sides = alternatives.map((side, at) => {
          const sign = `<span class="ml-meta">${at === 0 ? '::=' : '|'}</span>`;
          return `<dd>${sign} <span>${inlines(side, sheet)}</span></dd>\n`;
        });
        return `<dt>${inlines(name, sheet)}</dt>\n${sides.join('')}`;
      });
      return `<dl class="ml-grammar ml-pattern">\n${productions.join('')}</dl>\n`;
    }
    case 'table':
      return table(node, sheet);
    case 'float':
      return float(node, level, sheet);
  }
}

function putSection(node: Section, level: number, sheet: BodySheet, put: Put): void {
  const link = permalink(node.anchors, wordsOf(node.heading), sheet);
  const { id, points } = anchored(node.anchors, sheet);
  put(`<section class="ml-${node.role}"${id}>${points}\n`);
  put(heading(level, inlines(node.heading, sheet) + link));
  putBlocks(node.blocks, level + 1, sheet, put);
  put('</section>\n');
}

function entry(node: PageEntry, level: number, sheet: BodySheet): string {
  let body = '';
  for (const passage of node.passages) {
    const lines = passage.prototypes.map(({ code, result }) => {
      const value = result
        ? ` <span class="ml-meta">⇒</span> <code>${inlines(result, sheet)}</code>`
        : '';
      return `<p class="ml-prototype"><code>${inlines(code, sheet)}</code>${value}</p>\n`;
    });
    body += lines.join('') + blocks(passage.body, level, sheet);
  }
  if (node.raises.length > 0) {
    const names = node.raises.map((name) => inlines(name, sheet)).join(', ');
    body += `<p class="ml-raises"><span class="ml-label">Raises</span> ${names}</p>\n`;
  }
  for (const inner of node.entries) body += entry(inner, level, sheet);
  const { id, points } = anchored(node.anchors, sheet);
  let html = `<div class="ml-entry"${id}>${points}\n`;
  html += permalink(node.anchors, node.names.join(', '), sheet);
  putSpecification(node.specification, sheet, (piece) => (html += piece));
  return `${html}${body && `<div class="ml-description">\n${body}</div>`}</div>\n`;
}

function figure(node: Figure, description: string, sheet: BodySheet): string {
  const picture = sheet.picture(node);
  if (!picture) return '';
  const url = sheet.address.to(picture.file);
  if (!picture.shown) return `<p>${hyperlink(url, escape(node.file))}</p>\n`;
  return `<img src="${escape(url, 'attribute')}" alt="${escape(description, 'attribute')}">\n`;
}

function float(node: Float, level: number, sheet: BodySheet): string {
  const name = `<span class="ml-label">${escape(node.name)}</span>`;
  const text = inlines(node.caption, sheet);
  const caption = `<figcaption>${name}${text && ` ${text}`}</figcaption>\n`;
  const words = wordsOf(node.caption);
  const content =
    node.content.kind === 'figure'
      ? figure(node.content, words ? `${node.name}: ${words}` : node.name, sheet)
      : block(node.content, level, sheet);
  const { id, points } = anchored(node.anchors, sheet);
  const parts = node.captionAt === 'top' ? caption + points + content : points + content + caption;
  return `<figure class="ml-float"${id}>\n${parts}</figure>\n`;
}
