/** Sorts the lines that LaTeX writes for makeindex, and leaves one for each key and page. */
import { ascending } from '../../base/lists';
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

/** An entry's levels, each with the keys down to it, and what it shows. */
function levelsOf(entry: string): { path: string; key: string; view: string }[] {
  let path = '';
  return (entry.match(/(?:\\["\\]|"[^]|[^!])+/g) ?? []).map((level) => {
    const key = /^(?:\\["\\]|"[^]|[^@])*/.exec(level)?.[0] ?? '';
    return { path: (path += `!${key}`), key, view: level.slice(key.length) };
  });
}

/** A view that only spells its key gives way to a `KEY-VIEW`: one in other words, or with more style. */
function weightOf(key: string, view: string): number {
  const letters = (text: string): string =>
    text.replace(/\\[A-Za-z]+|\+[\dA-F]{2}|[^A-Za-z\d]/g, '');
  return view.length + (view && letters(view) !== letters(key) ? 1e6 : 0);
}

/** makeindex lists a key once for each way in which it is shown, so all its entries get one view. */
function viewsOf(entries: Iterable<string>): (entry: string) => string {
  const views = new Map<string, string>();
  for (const { path, key, view } of [...new Set(entries)].flatMap(levelsOf)) {
    const best = views.get(path);
    if (best === undefined || weightOf(key, view) > weightOf(key, best)) views.set(path, view);
  }
  return (entry) =>
    levelsOf(entry)
      .map(({ path, key }) => key + (views.get(path) ?? ''))
      .join('!');
}

function parseLines(source: Source, report: Report): Line[] {
  const lines: Line[] = [];
  let end = -1;
  for (const text of source.text.split('\n')) {
    const start = end + 1;
    end = start + text.length;
    if (text.trim() === '') continue;
    const line = parseLine(text);
    if (line) lines.push(line);
    else report(notAnIndexEntry({ source, start, end }));
  }
  return lines;
}

export function filterIndex(source: Source, report: Report): string {
  const written = parseLines(source, report);
  const merged = viewsOf(written.map(({ key }) => key));
  const lines = new Map<string, Line>();
  for (const [at, each] of written.entries()) {
    const line = { ...each, key: merged(each.key) };
    // A range may close and open again on one page, so no end of one is a duplicate.
    const distinction = /^[()]/.test(line.style) ? at : standsAlone(line.style) ? line.style : '';
    const identity = `${line.key}\n${line.page}\n${distinction}`;
    const style = mergedStyle(lines.get(identity)?.style ?? '', line.style);
    lines.set(identity, { ...line, style });
  }
  return [...lines.values()]
    .sort(
      (a, b) =>
        ascending(a.key, b.key) ||
        ascending(pageOrder(a.page), pageOrder(b.page)) ||
        ascending(a.page, b.page),
    )
    .map(({ key, style, page }) => `\\indexentry {${key}${style && `|${style}`}}{${page}}\n`)
    .join('');
}
