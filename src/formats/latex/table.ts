import type { Alignment, Cell, Column, Table } from '../../model/text';
import type { Inline } from '../../page/page';
import type { Measure } from './design';
import { wrapped } from './escape';
import { type InlineContext, inlines, plainText } from './inline';

/** How many characters the gap between columns takes. */
const GAP = 2.5;
/** A table or a listing of more lines than this may not fit a page, so it is set to break. */
export const MOST_UNBROKEN_LINES = 30;

const POINTS_PER_UNIT = { pt: 1, pc: 12, in: 72.27, cm: 28.45, mm: 2.845, em: 11, ex: 5.1 };

const LETTERS: Record<Alignment, string> = { left: 'l', center: 'c', right: 'r' };
const RAGGED: Record<Alignment, string> = {
  left: '\\raggedright',
  center: '\\centering',
  right: '\\raggedleft',
};

type TableContext = InlineContext & { readonly measure: Measure };
type Row = readonly Cell<Inline>[];

/** A column's width in characters, and as a length for TeX if its text wraps. */
interface Width {
  readonly characters: number;
  readonly length?: string;
}

function share(characters: number, { columns }: Measure): Width {
  return { characters, length: `${(characters / columns).toFixed(3)}\\linewidth` };
}

function givenWidth({ amount, unit }: NonNullable<Column['width']>, measure: Measure): Width {
  const fraction = unit === 'fraction' ? amount : (amount * POINTS_PER_UNIT[unit]) / measure.points;
  return {
    characters: fraction * measure.columns,
    length: `${Number(amount.toFixed(3))}${unit === 'fraction' ? '\\linewidth' : unit}`,
  };
}

/** A cell with the number of its first column. */
type CellAt = { cell: Cell<Inline>; at: number };

function placed(row: Row): CellAt[] {
  let next = 0;
  return row.map((cell) => ({ cell, at: (next += cell.columns) - cell.columns }));
}

/** Columns keep their natural widths while they fit. Then the widest wrap, sharing what is left. */
function widthsOf({ columns, rows }: Table<Inline>, measure: Measure): Width[] {
  const natural = columns.map(() => 1);
  for (const { cell, at } of rows.flatMap(placed)) {
    if (cell.columns === 1)
      natural[at] = Math.max(natural[at] ?? 1, plainText(cell.content).length);
  }
  const widths = columns.map(({ width }, at): Width =>
    width ? givenWidth(width, measure) : { characters: natural[at] ?? 1 },
  );

  let room = measure.columns - GAP * (columns.length - 1);
  let widest = Infinity;
  const ascending = widths.map(({ characters }) => characters).sort((a, b) => a - b);
  for (const [count, characters] of ascending.entries()) {
    const even = room / (ascending.length - count);
    if (characters > even) {
      widest = Math.max(even, 8);
      break;
    }
    room -= characters;
  }
  return widths.map((width) => (width.characters > widest ? share(widest, measure) : width));
}

function spanned(widths: readonly Width[], at: number, count: number): number {
  return widths.slice(at, at + count).reduce((sum, { characters }) => sum + characters + GAP, -GAP);
}

export function breaksAcrossPages(table: Table<Inline>, measure: Measure): boolean {
  const widths = widthsOf(table, measure);
  const linesOf = ({ cell, at }: CellAt): number =>
    Math.ceil(plainText(cell.content).length / Math.max(1, spanned(widths, at, cell.columns)));
  const heightOf = (row: Row): number =>
    placed(row).reduce((most, each) => Math.max(most, linesOf(each)), 1);
  return (
    table.long || table.rows.reduce((sum, row) => sum + heightOf(row), 0) > MOST_UNBROKEN_LINES
  );
}

function columnType(align: Alignment, length: string | undefined): string {
  return length ? `>{${RAGGED[align]}\\arraybackslash}p{${length}}` : LETTERS[align];
}

function printRow(
  row: Row,
  columns: readonly Column[],
  widths: readonly Width[],
  context: TableContext,
): string {
  const { measure } = context;
  const cells = placed(row).map(({ cell, at }) => {
    // The `\\` or the rule before it would take a first `[` or `*` for its own.
    const text = inlines(cell.content, context).replace(/^\s*(?=[[*])/, '{}');
    const tex = cell.header ? `\\mldHeader{${text}}` : text;
    if (cell.columns === 1 && cell.align === columns[at]?.align) return tex;

    const room = Math.min(measure.columns, spanned(widths, at, cell.columns));
    const overflows = plainText(cell.content).length > Math.max(room, measure.columns / 2);
    const length =
      cell.columns === 1
        ? widths[at]?.length
        : overflows
          ? share(Math.max(room, measure.columns / 2), measure).length
          : undefined;
    const left = at === 0 ? '@{}' : '';
    const right = at + cell.columns === columns.length ? '@{}' : '';
    return `\\multicolumn{${cell.columns}}{${left}${columnType(cell.align, length)}${right}}{${tex}}`;
  });
  return `${wrapped(cells.join(' & '))} \\\\`;
}

/** One heading cell across the columns names the rows below it. */
function opensGroup([cell, another]: Row): boolean {
  return !another && !!cell?.header && cell.columns > 1;
}

/** Either a box, which the caller places, or a table that breaks and repeats its heading rows. */
export function printTable(table: Table<Inline>, breaks: boolean, context: TableContext): string {
  const widths = widthsOf(table, context.measure);
  const types = table.columns.map(({ align }, at) => columnType(align, widths[at]?.length));
  const rows = (some: readonly Row[], inContext = context): string[] =>
    some.map((row) => printRow(row, table.columns, widths, inContext));

  const firstOfBody = Math.max(
    0,
    table.rows.findIndex(
      (row, at) => row.some((cell) => !cell.header) || (at > 0 && opensGroup(row)),
    ),
  );
  const heading = (inContext?: TableContext): string[] => [
    '\\toprule',
    ...rows(table.rows.slice(0, firstOfBody), inContext),
    ...(firstOfBody > 0 ? ['\\midrule'] : []),
  ];
  const body = table.rows.slice(firstOfBody).map((row, at, all) => {
    const tex = printRow(row, table.columns, widths, context);
    // A star keeps a row with the next: a group's heading, and the rows at either end.
    const holds = breaks && at < all.length - 1 && (at === 0 || at === all.length - 2);
    const gap = opensGroup(row) && at > 0 ? '\\addlinespace\n' : '';
    return gap + tex + (holds || opensGroup(row) ? '*' : '');
  });
  const lines = breaks
    ? [
        ...heading(),
        '\\endfirsthead',
        ...heading({ ...context, copy: true }),
        '\\endhead',
        '\\bottomrule',
        '\\endfoot',
        ...body,
      ]
    : [...heading(), ...body, '\\bottomrule'];

  const [outer, inner] = breaks ? ['mldLongTable', 'longtable'] : ['mldTable', 'tabular'];
  return [
    `\\begin{${outer}}${table.small ? '\\footnotesize' : ''}`,
    `\\begin{${inner}}{@{}${wrapped(types.join(' '))}@{}}`,
    ...lines,
    `\\end{${inner}}`,
    `\\end{${outer}}`,
  ].join('\n');
}
