/** The reference as docs/commands.md, laid out as Prettier would leave it. */
import type { Row } from './help';
import type { Part, Reference, Section } from './reference';

/** Outside backquotes, these signs would be markup. */
function escape(text: string): string {
  return text.replace(/`[^`]*`|[*<]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

function table(heads: Row, rows: readonly Row[]): string {
  const cells = [heads, ...rows.map(([term, meaning]) => [`\`${term}\``, escape(meaning)])].map(
    (row) => row.map((cell) => cell.replaceAll('|', '\\|')),
  );
  const widths = heads.map((_, column) =>
    Math.max(...cells.map((row) => row[column]?.length ?? 0)),
  );
  const lines = cells.toSpliced(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return lines
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}

function part(each: Part): string {
  if (each.kind === 'rows') return table(each.heads, each.rows);
  if (each.kind === 'code') return `\`\`\`\n${each.text}\n\`\`\``;
  return escape(each.text).replace(/(?=.{101})(.{1,100}) (?![-+\d])|.+/g, (all, line?: string) =>
    line ? `${line}\n` : all,
  );
}

function section({ heading, parts, sections = [] }: Section, marks = '##'): string[] {
  const links = sections.map((each) => `[${each.heading}](#${each.heading.replace(' ', '-')})`);
  return [
    `${marks} ${heading}`,
    ...(links.length > 0 ? [links.join(',\n')] : []),
    ...parts.map(part),
    ...sections.flatMap((each) => section(each, `${marks}#`)),
  ];
}

export function markdown({ introduction, sections }: Reference): string {
  const blocks = [
    "<!-- Generated from the commands' help by `npm run docs`. -->",
    '# Commands',
    ...introduction.map(part),
    'The package has this page as `man mldoc` too.',
    ...sections.flatMap((each) => section(each)),
  ];
  return `${blocks.join('\n\n')}\n`;
}
