import type { Report } from '../../diagnostics/diagnostic';
import type { Element } from '../../syntax/sgml/tree';
import { attribute, attributeName, childElements, flag } from './elements';
import { badWidth, rowTooWide } from './messages';
import { punctuate } from '../../model/punctuation';
import { readText } from './inline';
import type { Alignment, Cell, Column, Inline, Table } from '../../model/text';

/** The original gave it to TeX as it stood, so TeX's other spellings of a length are in use. */
const WIDTH =
  /^(\d+\.?\d*|\.\d+)? ?(?:true ?)?(pt|bp|pc|in|cm|mm|em|ex|%|\\(?:text|line|column)width|\\hsize)$/i;

function readAlignment(element: Element): Alignment | undefined {
  return attribute(element, 'ALIGN')?.toLowerCase() as Alignment | undefined;
}

function readWidth(element: Element, report: Report): Column['width'] {
  const written = attributeName(element, 'PARBOX');
  if (!written) return undefined;
  const [, digits = '1', unit] = WIDTH.exec(written.text.toLowerCase()) ?? [];
  const amount = Number(digits);
  if (!unit || amount === 0 || amount > 1000) {
    report(badWidth(written));
    return undefined;
  }
  if (unit === 'bp') return { amount, unit: 'pt' };
  if (unit === '%') return { amount: Math.min(amount / 100, 1), unit: 'fraction' };
  if (unit.startsWith('\\')) return { amount: Math.min(amount, 1), unit: 'fraction' };
  return { amount, unit: unit as NonNullable<Column['width']>['unit'] };
}

function readRow(
  row: Element,
  table: Element,
  columns: readonly Column[],
  report: Report,
): Cell<Inline>[] {
  const cells: Cell<Inline>[] = [];
  let used = 0;
  let firstTooMany: Element | undefined;
  for (const element of childElements(row)) {
    const span = Number(attribute(element, 'COLSPAN')) || 1;
    const room = Math.max(columns.length - used, 1);
    const align = readAlignment(element) ?? columns[used]?.align ?? 'left';
    const content = punctuate(readText(element.children, report));
    used += span;
    if (used > columns.length) firstTooMany ??= element;
    cells.push({ header: element.name === 'TH', align, columns: Math.min(span, room), content });
  }
  if (firstTooMany && columns.length > 0) {
    report(rowTooWide(firstTooMany.span, table.span, used, columns.length));
  }
  return cells;
}

export function readTable(element: Element, report: Report): Table {
  const columns = childElements(element, 'COL').map((column) => ({
    align: readAlignment(column) ?? 'left',
    width: readWidth(column, report),
  }));
  const rows = childElements(element, 'TR').map((row) => readRow(row, element, columns, report));
  for (const row of rows) {
    const used = row.reduce((sum, cell) => sum + cell.columns, 0);
    while (columns.length < used) columns.push({ align: 'left', width: undefined });
  }
  return {
    kind: 'table',
    long: flag(element, 'LONG'),
    small: flag(element, 'SMALL'),
    columns,
    rows,
  };
}
