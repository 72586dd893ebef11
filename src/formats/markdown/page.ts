/** A page as Markdown that GitHub and mdBook both show. */
import GithubSlugger from 'github-slugger';
import type { BlockContent, Heading, PhrasingContent, TableCell } from 'mdast';
import { allInlines } from '../../model/gather';
import { formulaText } from '../../model/plain-text';
import type { Table } from '../../model/text';
import type { Block, CodeLine, PageEntry, Float, Inline, Page } from '../../page/page';
import { blocksLines, textOf } from '../../page/plain-text';
import { figure, inlines, linked, type MarkdownSheet, text, urlOf } from './inline';
import { anchorsOf, printMarkdown } from './print';

function paragraph(...children: PhrasingContent[]): BlockContent[] {
  return children.length > 0 ? [{ type: 'paragraph', children }] : [];
}

function strong(value: string): PhrasingContent {
  return { type: 'strong', children: [text(value)] };
}

export function heading(level: number, children: PhrasingContent[]): BlockContent {
  return { type: 'heading', depth: Math.min(level, 6) as Heading['depth'], children };
}

export function list(items: BlockContent[][], start?: number): BlockContent[] {
  const spread = items.some((item) => item.slice(1).some(({ type }) => type !== 'list'));
  const children = items.map((item) => ({ type: 'listItem' as const, spread, children: item }));
  return items.length > 0
    ? [{ type: 'list', ordered: start !== undefined, start, spread, children }]
    : [];
}

function separated(items: readonly PhrasingContent[][]): PhrasingContent[] {
  return items.flatMap((item, at) => (at > 0 ? [text(', '), ...item] : item));
}

/** A fence holds no markup, so the anchors in it go before it. */
function fenced(lang: string, value: string, content: readonly Inline[]): BlockContent[] {
  const anchors = allInlines(content).flatMap((node) =>
    node.kind === 'anchor' ? node.anchors : [],
  );
  return [
    ...paragraph(...anchorsOf(anchors)),
    { type: 'code', lang: lang.replace(/[^\w#+-]+/g, '-'), value },
  ];
}

/** The names in it that other pages declare are linked below it. */
function specification(lines: readonly CodeLine[], sheet: MarkdownSheet): BlockContent[] {
  if (lines.length === 0) return [];
  const code = lines.map(({ indent, content }) => (' '.repeat(indent) + textOf(content)).trimEnd());
  const content = lines.flatMap((line) => line.content);
  const links = new Map<string, PhrasingContent[]>();
  for (const node of allInlines(content)) {
    const url = node.kind === 'link' && node.link.kind === 'local' && urlOf(node.link, sheet);
    if (url && !url.startsWith('#'))
      links.set(url, linked(url, [{ type: 'inlineCode', value: textOf([node]) }]));
  }
  const others =
    links.size > 0 ? paragraph(text('See '), ...separated([...links.values()]), text('.')) : [];
  return [...fenced('sml', code.join('\n'), content), ...others];
}

function entry(node: PageEntry, level: number, sheet: MarkdownSheet): BlockContent[] {
  const names = node.names.map((value): PhrasingContent[] => [{ type: 'inlineCode', value }]);
  if (names.length > 0) sheet.headings.slug(node.names.join(', '));
  const raised = separated(node.raises.map((name) => inlines(name, sheet)));
  return [
    ...paragraph(...anchorsOf(node.anchors)),
    ...(names.length > 0 ? [heading(level, separated(names))] : []),
    ...specification(node.specification, sheet),
    ...node.passages.flatMap(({ prototypes, body }) => [
      ...prototypes.flatMap(({ code, result }) =>
        paragraph(
          ...inlines(code, sheet, true),
          ...(result ? [text(' ⇒ '), ...inlines(result, sheet, true)] : []),
        ),
      ),
      ...blocks(body, level + 1, sheet),
    ]),
    ...(raised.length > 0 ? paragraph(strong('Raises'), text(' '), ...raised) : []),
    ...node.entries.flatMap((inner) => entry(inner, level + 1, sheet)),
  ];
}

/** GitHub's tables have one row of headers, and no cell that spans columns. */
function table({ columns, rows }: Table<Inline>, sheet: MarkdownSheet): BlockContent[] {
  const cell = (children: PhrasingContent[] = []): TableCell => ({ type: 'tableCell', children });
  const body = rows.map((row) =>
    row.flatMap((each) => [
      cell(inlines(each.content, sheet)),
      ...Array.from({ length: each.columns - 1 }, () => cell()),
    ]),
  );
  const head = rows[0]?.every(({ header }) => header) ? [] : [columns.map(() => cell())];
  const children = [...head, ...body].map((cells) => ({
    type: 'tableRow' as const,
    children: cells,
  }));
  return [{ type: 'table', align: columns.map(({ align }) => align), children }];
}

function float(
  { anchors, name, caption, captionAt, content }: Float,
  level: number,
  sheet: MarkdownSheet,
): BlockContent[] {
  const words = inlines(caption, sheet);
  const title = paragraph(strong(name), ...(words.length > 0 ? [text(' '), ...words] : []));
  const body =
    content.kind === 'figure'
      ? paragraph(...figure(content, textOf(caption) || name, sheet))
      : block(content, level, sheet);
  return [
    ...paragraph(...anchorsOf(anchors)),
    ...(captionAt === 'top' ? [...title, ...body] : [...body, ...title]),
  ];
}

function block(node: Block, level: number, sheet: MarkdownSheet): BlockContent[] {
  const nested = (body: readonly Block[]): BlockContent[] => blocks(body, level, sheet);
  const displayed = (content: readonly Inline[] = []): BlockContent[] =>
    fenced('text', blocksLines([node], Infinity).join('\n').replace(/^ {4}/gm, ''), content);
  switch (node.kind) {
    case 'section': {
      sheet.headings.slug(textOf(node.heading));
      // A guide's headings have their anchors already. Renderers agree on those only within ASCII.
      const anchors = node.anchors.filter(
        (anchor) => !(anchor in sheet.headings.occurrences) || /[^ -~]/.test(anchor),
      );
      return [
        ...paragraph(...anchorsOf(anchors)),
        heading(level, inlines(node.heading, sheet)),
        ...blocks(node.blocks, level + 1, sheet),
      ];
    }
    case 'paragraph':
      return paragraph(...inlines(node.content, sheet));
    case 'code-block':
      return fenced(node.language, textOf(node.content), node.content);
    case 'specification':
      return specification(node.lines, sheet);
    case 'entries':
      return node.entries.flatMap((each) => entry(each, level, sheet));
    case 'inclusions':
      return list(
        node.pages.map(({ path, title, summary }) =>
          paragraph(
            ...linked(urlOf({ kind: 'local', page: path }, sheet), [text(title || path)]),
            ...(summary ? [text(`: ${summary}`)] : []),
          ),
        ),
      );
    case 'list': {
      const { items, ordered, numbers } = node;
      if (!numbers) return list(items.map(nested), ordered ? 1 : undefined);
      // Markdown counts on from a list's first number, so a jump starts another list.
      const starts = numbers.flatMap((number, at) => (numbers[at - 1] === number - 1 ? [] : at));
      return starts.flatMap((start, at) =>
        list(items.slice(start, starts[at + 1]).map(nested), numbers[start]),
      );
    }
    case 'definitions':
      return list(
        node.items.map(({ term, body }) => [
          ...paragraph(...inlines(term, sheet)),
          ...nested(body),
        ]),
      );
    case 'note':
      return [
        { type: 'blockquote', children: [...paragraph(strong(node.title)), ...nested(node.body)] },
      ];
    case 'quotation':
      return [{ type: 'blockquote', children: nested(node.body) }];
    case 'rule':
      return [{ type: 'thematicBreak' }];
    case 'display-math':
      return paragraph(text(formulaText(node.formula)));
    case 'equations':
      return displayed();
    case 'display-pattern':
      return paragraph(...inlines(node.content, sheet, true));
    case 'grammar':
      return displayed(node.productions.flatMap(({ name }) => name));
    case 'table':
      return table(node, sheet);
    case 'float':
      return float(node, level, sheet);
  }
}

function blocks(content: readonly Block[], level: number, sheet: MarkdownSheet): BlockContent[] {
  return content.flatMap((each) => block(each, level, sheet));
}

export function writePage(page: Page, place: Omit<MarkdownSheet, 'headings'>): string {
  const sheet = { ...place, headings: new GithubSlugger() };
  const isOneSection = page.blocks.length === 1 && page.blocks[0]?.kind === 'section';
  const title = isOneSection ? [] : [heading(1, [text(page.title || page.path)])];
  if (!isOneSection) sheet.headings.slug(page.title || page.path);
  const notices = page.copyrights.map(({ year, owner }) => `Copyright © ${year} ${owner}`);
  const credits = [...page.authors.map(({ name }) => name), ...notices].join(' · ');
  return printMarkdown([
    ...title,
    ...blocks(page.blocks, title.length + 1, sheet),
    ...(credits ? [{ type: 'thematicBreak' as const }, ...paragraph(text(credits))] : []),
  ]);
}
