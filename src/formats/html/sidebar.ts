/**
 * The manual's tree, as seen from one page. A large manual shows only the way to that page and its
 * neighbours, so that a site's size stays in line with its pages. The rest is in one script,
 * which is loaded on request.
 */
import { moduleAnchor } from '../../manual/anchors';
import type { Heading, Outline, OutlinePage } from '../../manual/outline';
import { spellingOf } from '../../model/definition';
import { TOP_LEVEL } from '../../model/module';
import { Address, hyperlink } from './address';
import { dataScript, escape } from './escape';
import { INDEX_KINDS, indexFile, SIDEBAR_FILE, SIDEBAR_VARIABLE } from './files';
import { kindMark, tooltip } from './inline';
import { members } from './members';
import { listedAnchor, shortName } from './page-names';
import { ancestorsOf, fileLink, placeOf, type Site, type View } from './site';

/** A manual of so many pages is shown whole. */
const SMALL_MANUAL = 40;
/** The most pages in the innermost list, and in each of those round it. */
const NEAR = 48;
const FAR = 16;
/** The most modules that are named under a page other than the current one. */
const MODULES = 8;

/** Those that are reached through the unified index. */
const NARROWER_INDEXES: ReadonlySet<string> = new Set(
  INDEX_KINDS.filter((kind) => kind !== 'all' && kind !== 'topic').map(indexFile),
);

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

const listName = (owner: OutlinePage | undefined): string => `/${owner?.path ?? ''}`;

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
  private readonly isSmall: boolean;
  /** By folder: the line of each page as the pages in that folder show it, unless it leads to them. */
  private readonly lines = new Map<string, Map<OutlinePage, string>>();

  constructor(private readonly site: Site) {
    const { outline } = site;
    this.groups = groupsOf(outline);
    this.tops = outline.tops.flatMap((top) =>
      top === outline.root ? [top, ...top.children] : top,
    );
    this.isSmall = outline.pages.length <= SMALL_MANUAL;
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
    const tree = this.list(undefined, way, address);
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

  /** The items of each list that may be cut short, by the page that it is under. Often there is none. */
  script(): string | undefined {
    if (this.isSmall) return undefined;
    const { outline } = this.site;
    const address = new Address(SIDEBAR_FILE);
    const owners = [undefined, ...outline.pages.filter((page) => page !== outline.root)];
    const lists = owners.flatMap((owner) => {
      const pages = this.pagesUnder(owner);
      return pages.length > FAR ? [[listName(owner), this.items(pages, [], address)] as const] : [];
    });
    return lists.length > 0 ? dataScript(SIDEBAR_VARIABLE, Object.fromEntries(lists)) : undefined;
  }

  private pagesUnder(owner: OutlinePage | undefined): readonly OutlinePage[] {
    return owner?.children ?? this.tops;
  }

  /** `way` leads from one of the pages under `owner` to the current page, if any does. */
  private list(
    owner: OutlinePage | undefined,
    way: readonly OutlinePage[],
    address: Address,
  ): string {
    const pages = this.pagesUnder(owner);
    if (pages.length === 0) return '';
    const [next] = way;
    const room = this.isSmall ? SMALL_MANUAL : way.length > 1 ? FAR : NEAR;
    const at = next ? (this.topPositions.get(next) ?? next.position) : 0;
    const start = Math.max(0, Math.min(at - room / 2, pages.length - room));
    const more = (from: number, to: number): string => {
      const first = from < to && pages[from];
      if (!first) return '';
      const list = escape(listName(owner), 'attribute');
      const data = `data-root="${address.root}" data-list="${list}" data-from="${from}" data-to="${to}"`;
      const url = this.placeInList(first, address);
      return `<li>${hyperlink(url, `${to - from} more…`, ` class="ml-more" ${data}`)}</li>\n`;
    };
    const items = this.items(pages.slice(start, start + room), way, address);
    return `<ul>\n${more(0, start)}${items.join('')}${more(start + room, pages.length)}</ul>`;
  }

  /** Where a reader with no scripts finds a page among its neighbours. */
  private placeInList({ path, parent }: OutlinePage, address: Address): string {
    const { outline, contentsFile } = this.site;
    // The root begins the top list, and its own page lists the rest.
    if (path === outline.root?.path) return address.toPage(path);
    if (parent) return address.toPage(parent.path, listedAnchor(path));
    return address.toFile(contentsFile, listedAnchor(path));
  }

  /** The HTML for each page, which begins with the heading of any group that starts there. */
  private items(
    pages: readonly OutlinePage[],
    way: readonly OutlinePage[],
    address: Address,
  ): string[] {
    let lines = this.lines.get(address.folder);
    if (!lines) this.lines.set(address.folder, (lines = new Map<OutlinePage, string>()));
    let last: Heading | undefined;
    return pages.map((page) => {
      const group = this.groups.get(page) === last ? undefined : this.groupOf(page, address);
      last = this.groups.get(page);
      const heading = group?.title
        ? `<li>${hyperlink(group.url, escape(group.title), ' class="ml-group"')}</li>\n`
        : '';
      if (this.isSmall || way.includes(page)) return heading + this.item(page, way, address);
      if (!lines.has(page)) lines.set(page, this.item(page, way, address));
      return heading + lines.get(page);
    });
  }

  private item(page: OutlinePage, way: readonly OutlinePage[], address: Address): string {
    const isCurrent = page === way.at(-1);
    const hasList = page !== this.site.outline.root && page.children.length > 0;
    const isOpen = hasList && (page === way[0] || this.isSmall);
    const below = isOpen ? this.list(page, page === way[0] ? way.slice(1) : [], address) : '';
    const { name, module = '', kind } = shortName(page);
    const link = hyperlink(
      address.toPage(page.path),
      kind ? name + kindMark(kind) : name,
      (hasList && !isOpen ? ' class="ml-closed"' : '') +
        (isCurrent ? ' aria-current="page"' : '') +
        tooltip(module),
    );
    // Joined, it is one string, which each page copies at once.
    return ['<li>', link, this.modules(page, isCurrent, address), below, '</li>\n'].join('');
  }

  /** The structures and functors of a page that its own line does not name. */
  private modules(page: OutlinePage, isCurrent: boolean, address: Address): string {
    const { module = page.title } = shortName(page);
    const others = this.site
      .modulesOf(page.path)
      .filter(({ kind, name }) => kind !== 'signature' && name !== module && name !== TOP_LEVEL);
    const room = isCurrent || others.length <= MODULES ? Infinity : MODULES - 1;
    const links = others.slice(0, room + 1).map((definition, at) => {
      const { kind, name } = definition;
      const url = address.toPage(page.path, moduleAnchor(kind, spellingOf(definition)));
      if (at === room) return hyperlink(url, `${others.length - at} more…`, ' class="ml-more"');
      return hyperlink(url, `<code>${escape(name)}</code>${kindMark(kind)}`, tooltip(name));
    });
    return links.length > 0 ? `<ul><li>${links.join('</li><li>')}</li></ul>` : '';
  }
}
