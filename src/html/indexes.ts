/** The indexes of identifiers and of topics. */
import type { Entry, EntryKind, Topic } from '../info/entry';
import { hyperlink } from './address';
import { byInitial, grouped } from './alphabet';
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

  const summary = (entry: Entry): string =>
    entry.summary && (index === 'sig' || index === 'struct')
      ? ` <span class="ml-summary">${escape(entry.summary)}</span>`
      : '';

  return grouped(listed, ({ name }) => name).map(([name, group]) => {
    const [only] = group;
    if (only && group.length === 1) {
      const [owner] = only.owners;
      const where = owner ? ` <span class="ml-owner">${escape(owner)}</span>` : '';
      return { name, html: link(only, name) + where + mark(only) + summary(only) };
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

function topicLines(all: readonly Topic[], sheet: Sheet): Line[] {
  const keys = new Set(all.map(({ levels }) => levels[0]?.key));
  const seen = new Set(all.map(({ see }) => see));
  // An id may hold no blank, and no two keys may share one.
  const anchorOf = (key: string): string =>
    `index:topic:${key.replace(/[\s_]/g, (sign) => `_${sign.charCodeAt(0)}`)}`;
  const seeAlso = (key: string): string =>
    keys.has(key) ? hyperlink(sheet.address.toAnchor(anchorOf(key)), escape(key)) : escape(key);

  const lines = (topics: readonly Topic[], depth: number): Line[] =>
    grouped(topics, ({ levels }) => levels[depth]?.key ?? '').map(([name, group]) => {
      // A range has a mark at each end, and a section is worth one link.
      const places = new Map<string, string>();
      for (const { levels, see, page, anchor, section } of group) {
        const key = see ?? `${page}\n${section}`;
        if (levels.length > depth + 1 || places.has(key)) continue;
        const link = hyperlink(sheet.address.toPage(page, anchor), escape(section || page));
        places.set(key, see === undefined ? link : `<i>see</i> ${seeAlso(see)}`);
      }
      const views = group.map(({ levels }) => levels[depth]?.view ?? name);
      const view = escape(views.find((other) => other !== name) ?? name);
      const { id } = anchored(depth === 0 && seen.has(name) ? [anchorOf(name)] : [], sheet);
      const where = places.size > 0 ? `, ${[...places.values()].join('; ')}` : '';
      const deeper = group.filter(({ levels }) => levels.length > depth + 1);
      const items = lines(deeper, depth + 1).map(({ html }) => `<li>${html}</li>`);
      const below = items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
      return { name, html: `<span class="ml-topic"${id}>${view}</span>${where}${below}` };
    });
  return lines(all, 0);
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
      ? topicLines(options.topics, sheet)
      : identifierLines(options.entries, index, sheet);
  const top =
    heading(level, INDEX_TITLES[index], ' class="ml-title"') + tabs(index, options, sheet);
  if (lines.length === 0) return `${top}<p>This index has no entries.</p>\n`;

  let letters = '';
  let sections = '';
  for (const [initial, group] of byInitial(lines, ({ name }) => name)) {
    const anchor = `index:${initial}`;
    const { id, points } = anchored([anchor], sheet);
    letters += `<li>${hyperlink(sheet.address.toAnchor(anchor), escape(initial))}</li>`;
    sections += `<section${id}>${points}${heading(level + 1, escape(initial))}<ul>\n`;
    for (const { html } of group) sections += `<li>${html}</li>\n`;
    sections += '</ul></section>\n';
  }
  return (
    `${top}<nav class="ml-letters" aria-label="Initials"><ul>${letters}</ul></nav>\n` +
    `<div class="ml-index ml-index-${index}" style="--columns:${options.columns}">\n${sections}</div>\n`
  );
}
