/**
 * Blocks in the man macros. Each becomes a piece, and what joins the pieces puts the space between
 * them: formatters complain of a paragraph that is empty, or that opens a section.
 */
import type { Equation } from '../../model/math';
import type { Block, CodeLine, PageEntry, Float, Inline } from '../../page/page';
import { CODE, DISPLAY, GRAMMAR, inlineRuns } from './inline';
import { formulaRuns } from './math';
import { joinRuns, plainText, spaces, splitLines, squeeze, textLine, widthOf } from './roff';
import type { TextRun } from './roff';
import { tableLines } from './table';

/** The columns left for text on a terminal of 80, within the margins of a man page. */
const TEXT_WIDTH = 71;
const STEP = 4;
/** Leaves room for the members of a substructure, which stand a step further in. */
export const SPECIFICATION_WIDTH = TEXT_WIDTH - STEP;
/** Text is indented no further once it is this narrow. */
const LEAST_ROOM = 30;

/** Lines of roff, with no space above or below. One that is empty is left out. */
type Piece = string;

type BlockOf<Kind extends Block['kind']> = Extract<Block, { kind: Kind }>;

function lines(...pieces: Piece[]): Piece {
  return pieces.filter(Boolean).join('\n');
}

/** With a blank line between each two. A list item or a subheading brings its own. */
export function spaced(pieces: readonly Piece[]): Piece {
  return pieces
    .filter(Boolean)
    .map((piece, index) => (index === 0 || /^\.(?:IP|TP|SS)/.test(piece) ? piece : `.PP\n${piece}`))
    .join('\n');
}

/** Each on a line of its own. */
export function stacked(pieces: readonly Piece[]): Piece {
  return pieces
    .filter(Boolean)
    .map((piece, index) => (index === 0 || piece.startsWith('.') ? piece : `.br\n${piece}`))
    .join('\n');
}

function indented(room: number, write: (room: number) => Piece, step = STEP): Piece {
  const indent = room - step < LEAST_ROOM ? 0 : step;
  const piece = write(room - indent);
  return piece && lines(`.RS ${indent}`, piece, '.RE');
}

export function paragraph(runs: readonly TextRun[]): Piece {
  const words = squeeze(runs);
  return plainText(words).replaceAll('\u00ad', '').trim() && textLine(words);
}

function unfilled(rows: readonly (readonly TextRun[])[]): Piece {
  const isText = (row: readonly TextRun[]): boolean => plainText(row).trim() !== '';
  const kept = rows.slice(rows.findIndex(isText), rows.findLastIndex(isText) + 1);
  return kept.length > 0 ? lines('.nf', kept.map(textLine).join('\n'), '.fi') : '';
}

function specification(code: readonly CodeLine[]): Piece {
  return unfilled(code.map((line) => [spaces(line.indent), ...inlineRuns(line.content, DISPLAY)]));
}

/** A bold line, with blocks indented under it. */
function headed(heading: readonly Inline[], body: readonly Block[], room: number): Piece {
  return lines(
    paragraph(inlineRuns(heading, { bold: true })),
    indented(room, (inner) => writeBlocks(body, inner)),
  );
}

function passage({ prototypes, body }: PageEntry['passages'][number], room: number): Piece {
  const calls = prototypes.map(({ code, result }) => [
    ...inlineRuns(code, CODE),
    ...(result ? [{ text: ' ⇒ ' }, ...inlineRuns(result, CODE)] : []),
  ]);
  const [first, ...rest] = body;
  const opening = first?.kind === 'paragraph' ? squeeze(inlineRuns(first.content)) : [];
  // "f x" and "returns ..." are one sentence. So are several calls, if they fit on a line.
  const subject = squeeze(joinRuns(calls, ', '));
  const fits = calls.length === 1 || (calls.length > 1 && widthOf(subject) <= room);
  if (fits && /^\p{Ll}/u.test(plainText(opening))) {
    const sentence = paragraph(joinRuns([subject, opening], ' '));
    return spaced([sentence, ...rest.map((block) => writeBlock(block, room))]);
  }
  return stacked([...calls.map(paragraph), writeBlocks(body, room)]);
}

function entry({ specification: code, passages, raises, entries }: PageEntry, room: number): Piece {
  const exceptions = raises.map((name) => inlineRuns(name, CODE));
  const raised = [{ text: 'Raises ' }, ...joinRuns(exceptions, ', '), { text: '.' }];
  const description = (inner: number): Piece => {
    const text = spaced(passages.map((each) => passage(each, inner)));
    const endsInProse = passages.at(-1)?.body.at(-1)?.kind === 'paragraph';
    return spaced([
      (endsInProse ? stacked : spaced)([text, raises.length > 0 ? paragraph(raised) : '']),
      ...entries.map((each) => entry(each, inner)),
    ]);
  };
  return lines(specification(code), indented(room, description));
}

function list({ ordered, numbers, items }: BlockOf<'list'>, room: number): Piece {
  const step = ordered
    ? String(numbers?.reduce((a, b) => Math.max(a, b)) ?? items.length).length + 2
    : 2;
  const pieces = items.map((item, index) => {
    const [first] = item;
    const opening = first?.kind === 'paragraph' ? writeBlock(first, room) : '';
    const rest = indented(room, (inner) => writeBlocks(item.slice(opening ? 1 : 0), inner), step);
    const mark = ordered ? `${numbers?.[index] ?? index + 1}.` : '\\(bu';
    return lines(`.IP ${mark} ${step}`, opening || '\\&', opening && rest && '.sp', rest);
  });
  const [first = '', ...others] = pieces;
  const isTight = others.length > 0 && items.every((item) => item.length <= 1);
  return isTight ? lines(first, '.PD 0', others.join('\n'), '.PD') : pieces.join('\n');
}

function widest(column: readonly (readonly TextRun[])[]): number {
  return column.reduce((width, runs) => Math.max(width, widthOf(runs)), 0);
}

function equations(rows: readonly Equation[]): Piece {
  const sides = rows.map((row) => ({
    left: formulaRuns(row.left),
    relation: formulaRuns(row.relation),
    right: formulaRuns(row.right),
  }));
  const leftWidth = Math.min(widest(sides.map((row) => row.left)), TEXT_WIDTH);
  const relationWidth = Math.min(widest(sides.map((row) => row.relation)), TEXT_WIDTH);
  return unfilled(
    sides.map(({ left, relation, right }) => [
      spaces(leftWidth - widthOf(left)),
      ...joinRuns([left, [...relation, spaces(relationWidth - widthOf(relation))], right], ' '),
    ]),
  );
}

function grammar({ productions }: BlockOf<'grammar'>): Piece {
  const names = productions.map(({ name }) => inlineRuns(name, GRAMMAR));
  const width = Math.min(widest(names), TEXT_WIDTH);
  return unfilled(
    productions.flatMap(({ alternatives }, row) =>
      alternatives.map((alternative, index) => {
        const name = (index === 0 && names[row]) || [];
        const sign = { text: index === 0 ? ' ::= ' : '   | ' };
        return [...name, spaces(width - widthOf(name)), sign, ...inlineRuns(alternative, GRAMMAR)];
      }),
    ),
  );
}

function float({ name, caption, captionAt, content }: Float, room: number): Piece {
  const words = squeeze(inlineRuns(caption));
  const title = paragraph([{ text: words.length > 0 ? `${name}: ` : name, bold: true }, ...words]);
  if (content.kind === 'figure') {
    const file = paragraph([{ text: `[picture: ${content.file}]`, literal: true }]);
    return stacked([title, file]);
  }
  const body = writeBlock(content, room);
  return spaced(captionAt === 'top' ? [title, body] : [body, title]);
}

function writeBlock(block: Block, room: number): Piece {
  switch (block.kind) {
    case 'section':
      return headed(block.heading, block.blocks, room);
    case 'paragraph':
      return paragraph(inlineRuns(block.content));
    case 'code-block':
      return indented(room, () => unfilled(splitLines(inlineRuns(block.content, DISPLAY))));
    case 'specification':
      return specification(block.lines);
    case 'entries':
      return spaced(block.entries.map((each) => entry(each, room)));
    case 'inclusions':
      return stacked(block.pages.map((page) => paragraph([{ text: page.title }])));
    case 'list':
      return list(block, room);
    case 'definitions':
      return spaced(block.items.map(({ term, body }) => headed(term, body, room)));
    case 'note':
      return headed([{ kind: 'text', text: block.title }], block.body, room);
    case 'quotation':
      return indented(room, (inner) => writeBlocks(block.body, inner));
    case 'rule':
      return paragraph([{ text: '* * *' }]);
    case 'display-math':
      return indented(room, () => paragraph(formulaRuns(block.formula)));
    case 'equations':
      return indented(room, () => equations(block.equations));
    case 'display-pattern':
      return indented(room, () => paragraph(inlineRuns(block.content, GRAMMAR)));
    case 'grammar':
      return indented(room, () => grammar(block));
    case 'table':
      return tableLines(block, room).join('\n');
    case 'float':
      return float(block, room);
  }
}

export function writeBlocks(blocks: readonly Block[], room = TEXT_WIDTH): Piece {
  return spaced(blocks.map((block) => writeBlock(block, room)));
}
