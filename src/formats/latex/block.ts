/** Blocks, as the environments of latex/mldoc.sty. */
import type { Formula } from '../../model/math';
import type { Block, PageEntry, Float, IncludedPage, Inline, Section } from '../../page/page';
import { isReferences } from '../../page/bibliography';
import { codeLines, specificationLines, splitLines } from './code';
import type { Measure } from './design';
import { escape, wrapped } from './escape';
import { heading, type HeadingContext, runningHead, unnumbersSections } from './heading';
import { code, type InlineContext, inlines, pattern, plainText, targets } from './inline';
import { mathematics } from './math';
import { breaksAcrossPages, MOST_UNBROKEN_LINES, printTable } from './table';
import { works } from './works';

export interface BlockContext extends HeadingContext {
  readonly measure: Measure;
  /** How many lists and notes are open. */
  readonly nesting: number;
  readonly include: (page: IncludedPage) => string;
}

/** TeX has 255 levels of grouping, so lists and notes deeper than this run on without indenting. */
const DEEPEST = 24;

/** Code of up to this many lines stays on one page. */
const SHORT_LISTING = 12;

export function blocks(content: readonly Block[], context: BlockContext): string {
  return content
    .map((item) => block(item, context))
    .filter(Boolean)
    .join('\n\n');
}

function environment(name: string, parameters: string, body: string): string {
  return `\\begin{${name}}${parameters}\n${body}\n\\end{${name}}`;
}

function paragraph(content: readonly Inline[], context: InlineContext): string {
  return wrapped(inlines(content, context)).replace(/^ /, '');
}

function block(item: Block, context: BlockContext): string {
  const nested = { ...context, nesting: context.nesting + 1 };
  const flat = context.nesting >= DEEPEST;
  const math = (formula: Formula): string => wrapped(mathematics(formula, context.unprintable));

  switch (item.kind) {
    case 'section':
      return isReferences(item) ? works(item, context) : section(item, context);
    case 'paragraph':
      return paragraph(item.content, { ...context, stretch: { length: 0 }, located: new Set() });
    case 'code-block': {
      const lines = splitLines(item.content);
      const keep = lines.length <= SHORT_LISTING ? '\\mldKeepAll' : '';
      return environment('mldCodeBlock', keep, codeLines(lines, context));
    }
    case 'specification':
      return environment('mldSpecification', '', specificationLines(item.lines, context));
    case 'entries':
      return item.entries.map((one) => entry(one, context)).join('\n\n');
    case 'inclusions':
      return item.pages.map(context.include).join('\n');
    case 'list': {
      const items = item.items.map((body) => blocks(body, nested));
      if (flat) return items.join('\n\n');
      // `\relax` keeps a first `[` from being taken for the item's label.
      const body = items
        .map((tex, at) =>
          item.numbers
            ? `\\mldNumberedItem{${item.numbers[at]}}${tex}`
            : `\\item${tex.startsWith('[') ? '\\relax' : ''} ${tex}`,
        )
        .join('\n');
      return environment(item.ordered ? 'mldEnumerate' : 'mldItemize', '', body);
    }
    case 'definitions': {
      const body = item.items
        .map(
          ({ term, body }) =>
            `\\${flat ? 'textbf' : 'mldTerm'}{${paragraph(term, context)}}\n${blocks(body, nested)}`,
        )
        .join('\n\n');
      // A term holds on to what follows it, which must not be the next heading.
      const filler = item.items.at(-1)?.body.length === 0 ? '\\mbox{}' : '';
      return flat ? body : environment('mldDefinitions', '', body + filler);
    }
    case 'note': {
      const title = escape(item.title, 'text', context.unprintable);
      const body = blocks(item.body, nested);
      return flat
        ? `\\textbf{${title}}\n${body}`
        : environment('mldNote', `{${item.note}}{${title}}`, body);
    }
    case 'quotation': {
      const body = blocks(item.body, nested);
      return flat ? body : environment('mldQuotation', '', body);
    }
    case 'rule':
      return '\\mldRule';
    case 'display-math':
      return `\\mldDisplayMath{${math(item.formula)}}`;
    case 'equations': {
      const rows = item.equations.map(
        ({ left, relation, right }) =>
          `{}${math(left)} &\\mathrel{${math(relation)}} ${math(right)}`,
      );
      return environment('mldEquations', '', environment('align*', '', rows.join(' \\\\\n')));
    }
    case 'display-pattern':
      return `\\mldDisplayPattern{${wrapped(pattern(item.content, context))}}`;
    case 'grammar':
      return grammar(item, context);
    case 'table':
      return printTable(item, breaksAcrossPages(item, context.measure), context);
    case 'float':
      return float(item, context);
  }
}

function section(item: Section, context: BlockContext): string {
  const inRubric = item.role === 'rubric';
  const level = context.level + (inRubric ? 0 : 1);
  const body = blocks(item.blocks, { ...context, level, inRubric }) || '\\mldEmptySection';
  const module = runningHead(item, context);
  const lines = unnumbersSections(item, context.level)
    ? ['\\mldBeginUnnumbered', body, '\\mldEndUnnumbered']
    : [body, ...(module ? [`\\mldEndModule{${module}}`] : [])];
  return `${heading(item, context)}\n\n${lines.join('\n')}`;
}

function grammar(
  { productions }: Extract<Block, { kind: 'grammar' }>,
  context: InlineContext,
): string {
  const widest = productions.reduce<readonly Inline[]>(
    (best, { name }) => (plainText(name).length > plainText(best).length ? name : best),
    [],
  );
  const lines = productions.flatMap(({ name, alternatives }) =>
    alternatives.map((alternative, count) => {
      const command =
        count === 0 ? `\\mldProduction{${pattern(name, context)}}` : '\\mldAlternative';
      return wrapped(`${command}{${pattern(alternative, context)}}`);
    }),
  );
  return environment(
    'mldGrammar',
    `{${inlines(widest, { ...context, copy: true })}}`,
    lines.join('\n'),
  );
}

/** Whether the first prototypes are only the names, which stand on the line above. */
function repeatsNames({ names, passages: [first] }: PageEntry): boolean {
  const uses = first?.prototypes.map(({ code, result }) => (result ? '' : plainText(code).trim()));
  return uses?.length === names.length && uses.every((use, at) => use === names[at]);
}

function entry(item: PageEntry, context: BlockContext): string {
  const nested = { ...context, nesting: context.nesting + 1 };
  const repeats = repeatsNames(item);
  const passages = item.passages.flatMap(({ prototypes, body }, at) => [
    ...(repeats && at === 0 ? [] : prototypes).map(({ code: call, result }) => {
      const outcome = result ? `\\mldEvaluatesTo ${code(result, context)}` : '';
      return wrapped(`\\mldPrototype{${code(call, context)}${outcome}}`);
    }),
    blocks(body, nested),
  ]);
  const raised = item.raises.map((exception) => paragraph(exception, context)).join(',\n');
  const parts = [
    ...passages,
    raised && `\\mldRaises{${raised}}`,
    ...item.entries.map((member) => entry(member, nested)),
  ];
  const head = `\\mldEntryHead{${targets(context.page, item.anchors)}}{%\n${codeLines(item.specification, context)}}`;
  const body = parts.filter(Boolean).join('\n\n');
  return context.nesting >= DEEPEST
    ? `${head}\n${body}`
    : `${head}\n${environment('mldEntry', '', body)}`;
}

/** What is too tall for a page stays where it is written, and breaks across pages. */
function float(item: Float, context: BlockContext): string {
  const { content } = item;
  let breaks = false;
  let body: string;
  if (content.kind === 'table') {
    breaks = breaksAcrossPages(content, context.measure);
    body = printTable(content, breaks, context);
  } else if (content.kind === 'figure') {
    const copy = context.figure?.(content);
    body = copy
      ? `\\mldFigure{${escape(copy, 'file')}}`
      : `\\mldNoFigure{${escape(content.file, 'code', context.unprintable)}}`;
  } else {
    const text = plainText(content.content);
    breaks = text.split('\n').length + text.length / 400 > MOST_UNBROKEN_LINES;
    body = block(content, context);
  }

  const full = inlines(item.caption, context);
  const copy = inlines(item.caption, { ...context, copy: true });
  const caption =
    wrapped(full === copy ? `\\caption{${full}}` : `\\caption[{${copy}}]{${full}}`) +
    `\\label{${escape(item.label, 'label')}}\\mldHeadingAnchor{${targets(context.page, item.anchors)}}`;
  const parts = item.captionAt === 'top' ? [caption, body] : [body, caption];
  return environment(
    breaks ? 'mldLongFloat' : 'mldFloat',
    `{${item.float}}{${item.captionAt}}`,
    parts.join('\n'),
  );
}
