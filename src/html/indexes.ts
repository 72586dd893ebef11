/** The indexes of identifiers and of topics. */
import type { Entry, EntryKind, Topic } from '../info/entry';
import { hyperlink } from './address';
import { heading } from './blocks';
import { escape } from './escape';
import { INDEX_KINDS, type IndexKind } from './files';
import { anchored, kindMark, type Sheet } from './inline';

export const INDEX_TITLES: Readonly<Record<IndexKind, string>> = {
  all: 'Unified identifier index',
  sig: 'Signature index',
  struct: 'Structure index',
  type: 'Type index',
  exn: 'Exception index',
  val: 'Value index',
  topic: 'Topic index',
};

const TABS: Readonly<Record<IndexKind, string>> = {
  all: 'All',
  sig: 'Signatures',
  struct: 'Structures',
  type: 'Types',
  exn: 'Exceptions',
  val: 'Values',
  topic: 'Topics',
};

/** Where each kind is listed besides the unified index, and its short name. */
const KINDS: Readonly<Record<Exclude<EntryKind, 'section'>, readonly [IndexKind, string]>> = {
  signature: ['sig', 'sig'],
  structure: ['struct', 'struct'],
  functor: ['struct', 'functor'],
  type: ['type', 'type'],
  exception: ['exn', 'exn'],
  value: ['val', 'val'],
  constructor: ['val', 'con'],
};

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Sorts alike in every locale: by letters without case or accents, then as written. */
function sortKey(text: string): string {
  const plain = /^[ -~]*$/.test(text) ? text : text.normalize('NFD').replace(/\p{M}/gu, '');
  return `${plain.toLowerCase()}\0${text}`;
}

/** The items of each name, with the names in order. */
function grouped<T>(items: readonly T[], nameOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(nameOf(item));
    if (group) group.push(item);
    else groups.set(nameOf(item), [item]);
  }
  return Array.from(groups, (group) => ({ group, key: sortKey(group[0]) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ group }) => group);
}

const SYMBOLS = 'Symbols';
const OTHER = 'Other';

/** Scripts with no capitals have too many letters to head a list each. */
function initialOf(name: string): string {
  const [first = ''] = sortKey(name);
  if (first.toUpperCase() !== first) return [...first.toUpperCase()][0] ?? first;
  return /\p{L}/u.test(first) ? OTHER : SYMBOLS;
}

/** One line of an index, with what stands under it. */
interface Line {
  readonly name: string;
  readonly html: string;
}

function identifierLines(entries: readonly Entry[], index: IndexKind, sheet: Sheet): Line[] {
  const listed = entries.filter(
    ({ kind }) => kind !== 'section' && (index === 'all' || KINDS[kind][0] === index),
  );
  const link = ({ page, anchor }: Entry, text: string): string =>
    hyperlink(sheet.address.toPage(page, anchor), `<code>${escape(text)}</code>`);
  // Values are the rule, and go unmarked; so does what an index is named for.
  const mark = ({ kind }: Entry): string =>
    kind === 'section' || KINDS[kind][1] === (index === 'all' ? 'val' : index)
      ? ''
      : kindMark(KINDS[kind][1]);

  return grouped(listed, ({ name }) => name).map(([name, group]) => {
    const [only] = group;
    if (only && group.length === 1) {
      const [owner] = only.owners;
      const where = owner ? ` <span class="ml-owner">${escape(owner)}</span>` : '';
      return { name, html: link(only, name) + where + mark(only) };
    }
    const items = grouped(group, ({ owners }) => owners[0] ?? '').flatMap(([owner, same]) =>
      same.map((entry) => {
        const url = sheet.address.toPage(entry.page, entry.anchor);
        return `<li>${hyperlink(url, escape(owner || name), ' class="ml-owner"')}${mark(entry)}</li>`;
      }),
    );
    return { name, html: `<code>${escape(name)}</code><ul>${items.join('')}</ul>` };
  });
}

function topicLines(topics: readonly Topic[], depth: number, sheet: Sheet): Line[] {
  return grouped(topics, ({ levels }) => levels[depth]?.key ?? '').map(([name, group]) => {
    const views = group.map(({ levels }) => levels[depth]?.view ?? name);
    // A range has a mark at each end, and a section is worth one link.
    const places = new Map<string, string>();
    for (const { levels, see, page, anchor, section } of group) {
      if (levels.length > depth + 1) continue;
      const key = see === undefined ? `${page}\n${section}` : see;
      if (places.has(key)) continue;
      const url = sheet.address.toPage(page, anchor);
      places.set(
        key,
        see === undefined ? hyperlink(url, escape(section || page)) : `<i>see</i> ${escape(see)}`,
      );
    }
    const deeper = group.filter(({ levels }) => levels.length > depth + 1);
    const items = topicLines(deeper, depth + 1, sheet).map(({ html }) => `<li>${html}</li>`);
    const view = escape(views.find((other) => other !== name) ?? name);
    const where = places.size
      ? `, <span class="ml-places">${[...places.values()].join('; ')}</span>`
      : '';
    return { name, html: view + where + (items.length ? `<ul>${items.join('')}</ul>` : '') };
  });
}

export interface IndexOptions {
  readonly entries: readonly Entry[];
  readonly topics: readonly Topic[];
  readonly columns: number;
  /** Where each index is in the site. */
  readonly fileOf: (kind: IndexKind) => string;
}

function tabs(index: IndexKind, { topics, fileOf }: IndexOptions, { address }: Sheet): string {
  const items = INDEX_KINDS.filter((kind) => kind !== 'topic' || topics.length > 0).map((kind) =>
    kind === index
      ? hyperlink(address.to(address.file), TABS[kind], ' aria-current="page"')
      : hyperlink(address.to(fileOf(kind)), TABS[kind]),
  );
  return `<nav class="ml-tabs" aria-label="Indexes"><ul><li>${items.join('</li>\n<li>')}</li></ul></nav>\n`;
}

export function indexBody(
  index: IndexKind,
  options: IndexOptions,
  level: number,
  sheet: Sheet,
): string {
  const lines =
    index === 'topic'
      ? topicLines(options.topics, 0, sheet)
      : identifierLines(options.entries, index, sheet);
  const top =
    heading(level, INDEX_TITLES[index], ' class="ml-title"') + tabs(index, options, sheet);
  if (lines.length === 0) return `${top}<p>This index has no entries.</p>\n`;

  const rank = (initial: string): number => (initial === SYMBOLS ? 0 : initial === OTHER ? 2 : 1);
  const initials = grouped(lines, ({ name }) => initialOf(name)).sort(
    ([a], [b]) => rank(a) - rank(b),
  );
  let letters = '';
  let sections = '';
  for (const [initial, group] of initials) {
    const anchor = `index:${initial}`;
    const { id, points } = anchored([anchor], sheet);
    letters += `<li>${hyperlink(sheet.address.toAnchor(anchor), escape(initial))}</li>`;
    sections += `<section${id}>${points}${heading(level + 1, escape(initial))}<ul>\n`;
    for (const { html } of group) sections += `<li>${html}</li>\n`;
    sections += '</ul></section>\n';
  }
  return (
    `${top}<nav class="ml-letters" aria-label="Initials"><ul>${letters}</ul></nav>\n` +
    `<div class="ml-index" style="--columns:${options.columns}">\n${sections}</div>\n`
  );
}
