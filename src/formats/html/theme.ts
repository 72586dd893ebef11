/** The frame of the default theme. */
import Mustache from 'mustache';
import { escapeUrlPart } from '../../manual/link';
import type { OutlinePage } from '../../manual/outline';
import type { Page } from '../../page/page';
import { Address, hyperlink } from './address';
import { datePart } from './dates';
import { escape } from './escape';
import { Sidebar, type Way } from './sidebar';
import {
  ancestorsOf,
  type Frame,
  headEnd,
  headStart,
  placeOf,
  releasesBox,
  rootFile,
  searchBox,
  type Site,
} from './site';

/**
 * What page.mustache is given. `head`, `releases`, `search`, `sidebar`, `body` and `colophon` are HTML.
 * The long ones end their own lines, since trimming would copy them.
 */
interface ThemeView {
  readonly title: string;
  readonly description: string;
  readonly head: string;
  /** The URL of the page's main part. */
  readonly content: string;
  readonly home: Way;
  /** The switcher among releases, which stands in for the version. */
  readonly releases: string;
  readonly version: string;
  readonly search: string;
  readonly sidebar: string;
  readonly breadcrumbs: readonly Way[];
  readonly body: string;
  readonly turns: readonly (Way & { readonly rel: string; readonly label: string })[];
  readonly colophon: readonly string[];
}

const IDS: ReadonlySet<string> = new Set(['mldoc-sidebar', 'mldoc-content']);

function colophon({ authors, version, copyrights }: Page, site: Site): string[] {
  const names = authors.map(({ name, email }) =>
    email ? hyperlink(`mailto:${escapeUrlPart(email)}`, escape(name || email)) : escape(name),
  );
  const id = site.version?.overrides ? site.version.id : (version?.id ?? site.version?.id);
  const whose = site.version && site.version.id !== id ? 'Page version' : 'Version';
  const edition = [id && `${whose} ${id}`, datePart(version?.date, 'date')];
  return [
    names.length > 0 ? `By ${names.join(', ')}` : '',
    escape(edition.filter(Boolean).join(', ')),
    ...copyrights.map(({ year, owner }) => escape(`Copyright © ${year} ${owner}`)),
  ].filter(Boolean);
}

/** `layout` is the text of page.mustache. */
export function themeFrame(site: Site, layout: string): Frame {
  const sidebar = new Sidebar(site);
  return (view) => {
    const address = new Address(view.file, site.url);
    const place = placeOf(site, view);
    const wayTo = ({ path, title }: OutlinePage): Way => ({
      url: address.toPage(path),
      title: title || path,
    });
    const values: ThemeView = {
      title: [...new Set([view.title, site.title])].filter(Boolean).join(' · '),
      description: view.page?.summary ?? '',
      head: (headStart(address, 'theme') + headEnd(site, address)).trimEnd(),
      content: address.toAnchor('mldoc-content'),
      home: { url: address.to(rootFile(site)), title: site.title },
      releases: releasesBox(site, view, address),
      version: site.version?.id ?? '',
      search: searchBox(site, address),
      sidebar: sidebar.html(view, address),
      breadcrumbs: (place ? [...ancestorsOf(place), place] : [])
        .flatMap((page) => [sidebar.groupOf(page, address) ?? [], wayTo(page)].flat())
        .filter(({ title }) => title)
        .slice(0, -1),
      body: view.body(1, { address, taken: IDS }),
      turns: [
        ...(place?.previous ? [{ ...wayTo(place.previous), rel: 'prev', label: 'Previous' }] : []),
        ...(place?.next ? [{ ...wayTo(place.next), rel: 'next', label: 'Next' }] : []),
      ],
      colophon: view.page ? colophon(view.page, site) : [],
    };
    return Mustache.render(
      layout,
      values,
      {},
      { escape: (text: string) => escape(text, 'attribute') },
    );
  };
}
