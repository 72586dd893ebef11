/** Tables for tbl, which wraps a cell only if it is told the width of the column. */
import type { Cell, Table } from '../../model/text';
import type { Inline } from '../../page/page';
import { inlineRuns } from './inline';
import { plainText, squeeze, textLine, widthOf, type TextRun } from './roff';

/** What tbl leaves between two columns. */
const GAP = 3;

interface PlacedCell extends Omit<Cell<Inline>, 'content'> {
  readonly column: number;
  readonly runs: readonly TextRun[];
}

function place(row: readonly Cell<Inline>[]): PlacedCell[] {
  let next = 0;
  return row.map((cell) => {
    const column = next;
    next += cell.columns;
    return { ...cell, column, runs: squeeze(inlineRuns(cell.content, { bold: cell.header })) };
  });
}

function longestWord(runs: readonly TextRun[]): number {
  const words = plainText(runs).split(/[ \u200b]/);
  return words.reduce((longest, text) => Math.max(longest, widthOf([{ text }])), 1);
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Each column as wide as its text, but the widest narrowed until the table fits the room. */
function columnWidths(cells: readonly PlacedCell[], count: number, room: number): number[] {
  const columns = Array.from({ length: count }, () => ({ least: 1, most: 1 }));
  for (const { column, columns: spanned, runs } of cells) {
    const bounds = columns[column];
    if (!bounds || spanned > 1) continue;
    bounds.least = Math.max(bounds.least, longestWord(runs));
    bounds.most = Math.max(bounds.most, widthOf(runs));
  }
  for (let limit = room; ; limit--) {
    const widths = columns.map(({ least, most }) => Math.max(least, Math.min(most, limit)));
    if (limit <= 1 || sum(widths) + GAP * (count - 1) <= room) return widths;
  }
}

/** The lines of a table that has `room` columns of the terminal to fit in. */
export function tableLines(table: Table<Inline>, room: number): string[] {
  const rows = table.rows.map(place).filter((row) => row.length > 0);
  if (rows.length === 0) return [];
  const widths = columnWidths(rows.flat(), table.columns.length, room);
  const wraps = ({ runs, column, columns }: PlacedCell): boolean =>
    widthOf(runs) > sum(widths.slice(column, column + columns)) + GAP * (columns - 1);

  const formats = rows.map((row) =>
    row
      .map((cell) => {
        const width = cell.columns === 1 && wraps(cell) ? `w(${widths[cell.column]}n)` : '';
        return cell.align.charAt(0) + width + ' s'.repeat(cell.columns - 1);
      })
      .join(' '),
  );
  // The last format serves for all the rows that remain.
  while (formats.length > 1 && formats.at(-1) === formats.at(-2)) formats.pop();

  const data = rows.flatMap((row, index) => {
    const cells = row.map((cell) =>
      wraps(cell) ? `T{\n${textLine(cell.runs)}\nT}` : textLine(cell.runs),
    );
    const isHead = index === 0 && rows.length > 1 && row.every((cell) => cell.header);
    return isHead ? [cells.join('\t'), '_'] : [cells.join('\t')];
  });
  return ['.TS', `${formats.join('\n')}.`, ...data, '.TE'];
}
