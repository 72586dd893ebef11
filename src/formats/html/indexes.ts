/** The indexes of identifiers and of topics. */
import { anchorContext } from '../../manual/anchors';
import type { Entry, EntryKind, Topic } from '../../manual/entry';
import { identifier } from '../../page/build';
import { hyperlink } from './address';
import { byInitial, grouped } from './alphabet';
import { heading } from './blocks';
import { escape } from './escape';
import { INDEX_KINDS, type IndexKind } from './files';
import { anchored, inlines, kindMark, type Sheet } from './inline';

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

/** Where an author's own entries are listed. */
const HOMES: Readonly<Record<NonNullable<Topic['index']> | 'topic', readonly IndexKind[]>> = {
  topic: ['topic'],
  id: ['all'],
  raises: ['all', 'exn'],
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
  const link = ({ page, anchor }: Entry, html: string): string =>
    hyperlink(sheet.address.toPage(page, anchor), html);
  // Values are the rule, and go unmarked; so does what an index is named for.
  const mark = ({ kind }: Entry): string =>
    kind === 'section' || KINDS[kind][1] === (index === 'all' ? 'val' : index)
      ? ''
      : kindMark(KINDS[kind][1]);
  // A functor's argument and its result may have members of one name.
  const ofArgument = anchorContext('argument', '');
  const ownerOf = ({ owners, anchor }: Entry): string =>
    (owners[0] ?? '') + (anchor.startsWith(ofArgument) ? ' (argument)' : '');
  const owners = (html: string): string => html && ` <span class="ml-owner">${html}</span>`;

  const line = (first: Entry, all: readonly Entry[]): string => {
    const name = `<code>${inlines(identifier(first.name))}</code>`;
    if (all.length > 1) {
      const links = grouped(all, ownerOf).flatMap(([owner, same]) =>
        same.map((entry) => link(entry, escape(owner || entry.page))),
      );
      return name + mark(first) + owners(links.join(', '));
    }
    const html = link(first, name) + mark(first) + owners(escape(ownerOf(first)));
    if (!first.summary || (index !== 'sig' && index !== 'struct')) return html;
    return `<span>${html}</span> <span class="ml-summary">${escape(first.summary)}</span>`;
  };

  // Members of one name and kind share a line, which a module of that name comes before.
  const sortOf = (entry: Entry): string => `${ownerOf(entry) && '~'}${entry.kind}`;
  return grouped(listed, ({ name }) => name).flatMap(([name, group]) =>
    grouped(group, sortOf).flatMap(([, same]) =>
      same[0] ? { name, html: line(same[0], same) } : [],
    ),
  );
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
      const words = escape(views.find((other) => other !== name) ?? name);
      const view = depth === 0 && group[0]?.index ? `<code>${words}</code>` : words;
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
  const items = INDEX_KINDS.filter(
    (kind) => kind !== 'topic' || topics.some(({ index }) => !index),
  ).map((kind) =>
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
  const topics = options.topics.filter((topic) => HOMES[topic.index ?? 'topic'].includes(index));
  const both = [
    ...(index === 'topic' ? [] : identifierLines(options.entries, index, sheet)),
    ...topicLines(topics, sheet),
  ];
  const lines = grouped(both, ({ name }) => name).flatMap(([, group]) => group);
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
