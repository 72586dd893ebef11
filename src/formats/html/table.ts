import type { Cell, Column, Table } from '../../model/text';
import type { Inline } from '../../page/page';
import { inlines, type Sheet } from './inline';

type Row = readonly Cell<Inline>[];

/** What may be wider than the screen scrolls by itself, and the keyboard can reach it. */
export function scrolling(html: string, className: string): string {
  return `<div class="ml-scroll ${className}" tabindex="0">${html}</div>\n`;
}

function column({ width }: Column): string {
  if (!width) return '<col>';
  const { amount, unit } = width;
  const length = unit === 'fraction' ? `${+(amount * 100).toFixed(2)}%` : `${amount}${unit}`;
  return `<col style="width:${length}">`;
}

function row(cells: Row, width: number, scope: 'col' | 'row', sheet: Sheet): string {
  let html = '';
  let left = width;
  for (const { header, align, columns, content } of cells) {
    const tag = header ? 'th' : 'td';
    const attributes =
      (header ? ` scope="${scope}"` : '') +
      (columns > 1 ? ` colspan="${columns}"` : '') +
      (align === 'left' ? '' : ` class="ml-${align}"`);
    const text = inlines(content, sheet);
    // An empty corner heads nothing.
    html += text ? `<${tag}${attributes}>${text}</${tag}>` : filler(columns);
    left -= columns;
  }
  return `<tr>${html}${filler(left)}</tr>\n`;
}

function filler(columns: number): string {
  return columns > 1 ? `<td colspan="${columns}"></td>` : columns === 1 ? '<td></td>' : '';
}

export function table({ columns, rows, small, long }: Table<Inline>, sheet: Sheet): string {
  const isHeading = (cells: Row): boolean =>
    cells.some((cell) => cell.header) &&
    cells.every((cell) => cell.header || cell.content.length === 0);
  // Below the first row, one cell right across heads a group of rows, not the columns.
  const isGroup = (cells: Row, at: number): boolean => at > 0 && cells.length === 1;
  const bodyStart = Math.max(
    0,
    rows.findIndex((cells, at) => !isHeading(cells) || isGroup(cells, at)),
  );
  const group = (tag: string, part: readonly Row[]): string => {
    const lines = part.map((cells) =>
      row(cells, columns.length, isHeading(cells) ? 'col' : 'row', sheet),
    );
    return part.length ? `<${tag}>\n${lines.join('')}</${tag}>` : '';
  };
  const widths = columns.some(({ width }) => width)
    ? `<colgroup>${columns.map(column).join('')}</colgroup>`
    : '';
  const body = group('thead', rows.slice(0, bodyStart)) + group('tbody', rows.slice(bodyStart));
  const className = `ml-table${small ? ' ml-small' : ''}${long ? ' ml-long' : ''}`;
  return scrolling(`<table>${widths}${body}</table>`, className);
}
