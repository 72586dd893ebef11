/** Markdown's tables. */
import type { Alignment, Table } from '../../../model/text';
import type { LineReader } from './reader';

function cellsOf(line: string): string[] {
  return line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim().replaceAll('\\|', '|'));
}

/** A row of headings, over a row of dashes with as many cells. */
export function atTable(reader: LineReader): boolean {
  if (!reader.peek(1).includes('|')) return false;
  const rules = cellsOf(reader.peek(1));
  return (
    rules.every((rule) => /^:?-+:?$/.test(rule)) && cellsOf(reader.line).length === rules.length
  );
}

function alignmentOf(rule: string): Alignment {
  if (!rule.endsWith(':')) return 'left';
  return rule.startsWith(':') ? 'center' : 'right';
}

export function readTable(reader: LineReader): Table {
  const [head = [], rules = []] = [reader.line, reader.peek(1)].map(cellsOf);
  reader.at += 2;
  const body = reader.take((line) => line.includes('|')).map(cellsOf);
  const columns = rules.map((rule) => ({ align: alignmentOf(rule) }));
  const last = columns.length - 1;
  const rows = [head, ...body].map((cells) =>
    columns.slice(0, cells.length).map(({ align }, at) => ({
      header: cells === head,
      align,
      columns: 1,
      // A row with too many cells has a bar in its text.
      content: reader.inlines(cells.slice(at, at < last ? at + 1 : undefined).join(' | ')),
    })),
  );
  return { kind: 'table', long: false, small: false, columns, rows };
}
