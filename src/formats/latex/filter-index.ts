/** Sorts the lines that LaTeX writes for makeindex, and leaves one for each key and page. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import { PAGE_STYLES } from './index-entry';
import { notAnIndexEntry } from './messages';

interface Line {
  readonly key: string;
  /** What follows the `|`, or nothing. */
  readonly style: string;
  readonly page: string;
}

function parseLine(text: string): Line | undefined {
  const head = /^\s*\\indexentry\s*\{/.exec(text);
  const tail = /\}\s*\{([^{}]*)\}\s*$/.exec(
    text.slice(text.lastIndexOf('}', text.lastIndexOf('{'))),
  );
  if (!head || !tail) return undefined;
  const entry = text.slice(head[0].length, text.length - tail[0].length);
  const page = tail[1] ?? '';
  // A `"` quotes the next character, unless it is itself the accent `\"`.
  for (const { 0: sign, index } of entry.matchAll(/\\["\\]|"[^]|\|/g)) {
    if (sign === '|') return { key: entry.slice(0, index), style: entry.slice(index + 1), page };
  }
  return { key: entry, style: '', page };
}

/** The end of a range and a cross-reference say something besides their page, so each one stays. */
function standsAlone(style: string): boolean {
  return /^[()]|\{/.test(style);
}

function mergedStyle(first: string, second: string): string {
  const { mention, specification, description, both } = PAGE_STYLES;
  if (first === second || second === '') return first;
  if (first === '' || first === mention) return second;
  const ours: readonly string[] = [specification, description, both];
  if (ours.includes(first) && ours.includes(second)) return both;
  return second === mention || first < second ? first : second;
}

function compare(a: string | number, b: string | number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Roman numerals come before Arabic ones. */
function pageOrder(page: string): number {
  if (/^\d+$/.test(page)) return Number(page);
  const values = Array.from(
    page.toLowerCase(),
    (digit) => [1, 5, 10, 50, 100, 500, 1000]['ivxlcdm'.indexOf(digit)] ?? 0,
  );
  return values.reduce(
    (sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value),
    -1e9,
  );
}

export function filterIndex(source: Source, report: Report): string {
  const lines = new Map<string, Line>();
  let end = -1;
  for (const text of source.text.split('\n')) {
    const start = end + 1;
    end = start + text.length;
    if (text.trim() === '') continue;
    const line = parseLine(text);
    if (!line) {
      report(notAnIndexEntry({ source, start, end }));
      continue;
    }
    // A range may close and open again on one page, so no end of one is a duplicate.
    const distinction = /^[()]/.test(line.style)
      ? start
      : standsAlone(line.style)
        ? line.style
        : '';
    const identity = `${line.key}\n${line.page}\n${distinction}`;
    const style = mergedStyle(lines.get(identity)?.style ?? '', line.style);
    lines.set(identity, { ...line, style });
  }
  return [...lines.values()]
    .sort(
      (a, b) =>
        compare(a.key, b.key) ||
        compare(pageOrder(a.page), pageOrder(b.page)) ||
        compare(a.page, b.page),
    )
    .map(({ key, style, page }) => `\\indexentry {${key}${style && `|${style}`}}{${page}}\n`)
    .join('');
}
