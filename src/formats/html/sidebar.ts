/**
 * The manual's tree, as seen from one page. A large manual shows only the way to that page and its
 * neighbours, so that a site's size stays in line with its pages.
 */
import type { Heading, Outline, OutlinePage } from '../../manual/outline';
import { type Address, hyperlink } from './address';
import { escape } from './escape';
import { INDEX_KINDS, indexFile, pageFile } from './files';
import { kindMark } from './inline';
import { members } from './members';
import { shortName } from './page-names';
import { ancestorsOf, fileLink, placeOf, type Site, type View } from './site';

/** A manual of so many pages is shown whole. */
const SMALL_MANUAL = 40;
/** The most pages in the innermost list, and in each of those round it. */
const NEAR = 48;
const FAR = 16;

/** Those that are reached through the unified index. */
const NARROWER_INDEXES: ReadonlySet<string> = new Set(
  INDEX_KINDS.filter((kind) => kind !== 'all' && kind !== 'topic').map(indexFile),
);

function label(page: OutlinePage): string {
  const { name, kind } = shortName(page);
  return kind ? name + kindMark(kind) : name;
}

/** For each page that is included from one of several sections of its parent, that section. */
function groupsOf(outline: Outline): Map<OutlinePage, Heading> {
  const groups = new Map<OutlinePage, Heading>();
  const walk = (heading: Heading): void => {
    for (const child of heading.children) {
      const page = outline.page(child.page);
      if (page?.parent?.path === heading.page) groups.set(page, heading);
      walk(child);
    }
  };
  outline.contents.forEach(walk);
  for (const { children } of outline.pages) {
    const isDivided = new Set(children.map((child) => groups.get(child))).size > 1;
    if (!isDivided) for (const child of children) groups.delete(child);
  }
  return groups;
}

export interface Way {
  readonly url: string;
  readonly title: string;
}

function navigation(className: string, title: string, content: string): string {
  return (
    `<nav class="ml-navigation ${className}" aria-label="${title}">` +
    `<details open><summary>${title}</summary>\n${content}</details></nav>\n`
  );
}

export class Sidebar {
  private readonly groups: ReadonlyMap<OutlinePage, Heading>;
  /** The root stands for the whole manual, so its children are not set in. */
  private readonly tops: readonly OutlinePage[];
  private readonly topPositions: ReadonlyMap<OutlinePage, number>;

  constructor(private readonly site: Site) {
    const { outline } = site;
    this.groups = groupsOf(outline);
    this.tops = outline.tops.flatMap((top) =>
      top === outline.root ? [top, ...top.children] : top,
    );
    this.topPositions = new Map(this.tops.map((top, position) => [top, position]));
  }

  html(view: View, address: Address): string {
    const { site } = this;
    const place = placeOf(site, view);
    const way = place ? [...ancestorsOf(place), place] : [];
    if (way.length > 1 && way[0] === site.outline.root) way.shift();
    const others = [
      fileLink(address, site.contentsFile, 'Contents'),
      NARROWER_INDEXES.has(address.file)
        ? hyperlink(address.to(site.indexFile), 'Index', ' aria-current="true"')
        : fileLink(address, site.indexFile, 'Index'),
      ...(site.hasTopics ? [fileLink(address, indexFile('topic'), 'Topics')] : []),
    ];
    const tree = this.list(this.tops, way, 0, address);
    const here = view.page ? members(view.page, address) : '';
    return (
      navigation(
        'ml-tree',
        'Manual',
        `<ul class="ml-ways"><li>${others.join('</li><li>')}</li></ul>\n${tree}`,
      ) + (here && navigation('ml-members', 'On this page', here))
    );
  }

  /** The section of its parent under which a page is listed. */
  groupOf(page: OutlinePage, address: Address): Way | undefined {
    const group = this.groups.get(page);
    return (
      group && {
        url: address.toPage(group.page, group.anchor),
        title: group.runs.map(({ text }) => text).join(''),
      }
    );
  }

  /** `way[depth]` is the one of `pages` that leads to the current page, if any does. */
  private list(
    pages: readonly OutlinePage[],
    way: readonly OutlinePage[],
    depth: number,
    address: Address,
  ): string {
    if (pages.length === 0) return '';
    const { outline, contentsFile } = this.site;
    const next = way[depth];
    const room = depth < way.length - 1 ? FAR : NEAR;
    const at = next ? (this.topPositions.get(next) ?? next.position) : 0;
    const start = Math.max(0, Math.min(at - room / 2, pages.length - room));
    const more = (count: number, edge: OutlinePage | undefined): string => {
      if (count <= 0) return '';
      const parent = depth > 0 ? edge?.parent : undefined;
      const url = parent ? address.toPage(parent.path) : address.to(contentsFile);
      return `<li>${hyperlink(url, `${count} more…`, ' class="ml-more"')}</li>\n`;
    };
    let html = more(start, pages[0]);
    let last: Way | undefined;
    for (const page of pages.slice(start, start + room)) {
      const group = this.groupOf(page, address);
      if (group?.title && group.url !== last?.url) {
        html += `<li>${hyperlink(group.url, escape(group.title), ' class="ml-group"')}</li>\n`;
      }
      last = group;
      const current = page === way.at(-1) ? ' aria-current="page"' : '';
      const isOpen =
        page !== outline.root && (page === next || outline.pages.length <= SMALL_MANUAL);
      const below = isOpen
        ? this.list(page.children, page === next ? way : [], depth + 1, address)
        : '';
      const closed =
        !isOpen && page !== outline.root && page.children.length > 0 ? ' class="ml-closed"' : '';
      html += `<li>${hyperlink(address.to(pageFile(page.path)), label(page), closed + current)}${below}</li>\n`;
    }
    return `<ul>\n${html}${more(pages.length - start - room, pages[0])}</ul>`;
  }
}
