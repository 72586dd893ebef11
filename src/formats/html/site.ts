/** What every page of a site knows of the whole, and what a frame is told of one page. */
import type { Outline, OutlinePage } from '../../manual/outline';
import type { Definition } from '../../model/definition';
import type { Page } from '../../page/page';
import { type Address, hyperlink } from './address';
import { escape } from './escape';
import {
  CONTENT_STYLE_FILE,
  HOME_FILE,
  pageFile,
  RELEASES_PAGE,
  SCRIPT_FILE,
  THEME_STYLE_FILE,
} from './files';
import type { Sheet } from './inline';

export interface Site {
  readonly title: string;
  /** The manual's version. If a setting or a flag gives it, it `overrides` those of the pages. */
  readonly version?: { readonly id: string; readonly overrides: boolean };
  /** Its label, if it is one release in a site of several. */
  readonly release?: string;
  readonly outline: Outline;
  readonly contentsFile: string;
  /** That of the unified index. */
  readonly indexFile: string;
  readonly hasTopics: boolean;
  readonly hasSearch: boolean;
  /** The modules that a page defines. */
  readonly modulesOf: (path: string) => readonly Definition[];
  /** Where it is published, if its pages say so in a `<base>`. */
  readonly url?: string;
  /** The project's own: files of the site, or addresses elsewhere. */
  readonly styleSheets: readonly ({ readonly file: string } | { readonly url: string })[];
}

/** One file of the site. */
export interface View {
  readonly file: string;
  readonly title: string;
  /** The contents and the indexes have none. */
  readonly page?: Page;
  /** `level` is that of its first heading. */
  readonly body: (level: number, sheet: Sheet) => string;
}

/** Puts a view in the theme, or in a template. */
export type Frame = (view: View) => string;

export const GENERATOR = '<meta name="generator" content="ML-Doc">';

export function rootFile({ outline }: Site): string {
  return outline.root ? pageFile(outline.root.path) : HOME_FILE;
}

export function placeOf({ outline }: Site, { page }: View): OutlinePage | undefined {
  return page && outline.page(page.path);
}

/** The pages that include one, the outermost first. */
export function ancestorsOf(place: OutlinePage | undefined): OutlinePage[] {
  const ancestors: OutlinePage[] = [];
  for (let at = place?.parent; at; at = at.parent) ancestors.push(at);
  return ancestors.reverse();
}

export function fileLink(address: Address, file: string, content: string): string {
  return hyperlink(address.to(file), content, file === address.file ? ' aria-current="page"' : '');
}

function styleLink(url: string): string {
  return `<link rel="stylesheet" href="${escape(url, 'attribute')}">\n`;
}

/** Which of the site's shared files a page loads besides the styles of its content. */
export type Dress = 'theme' | 'script' | 'plain';

/** Our part of the head. It comes first, so that a project's own styles win. */
export function headStart(address: Address, dress: Dress): string {
  let html = `${GENERATOR}\n`;
  if (address.base) html += `<base href="${escape(address.base, 'attribute')}">\n`;
  html += styleLink(address.to(CONTENT_STYLE_FILE));
  if (dress === 'theme') html += styleLink(address.to(THEME_STYLE_FILE));
  if (dress === 'plain') return html;
  const source = escape(address.to(SCRIPT_FILE), 'attribute');
  return `${html}<script src="${source}"${dress === 'theme' ? ' data-theme' : ''}></script>\n`;
}

export function headEnd({ styleSheets }: Site, address: Address): string {
  return styleSheets
    .map((sheet) => styleLink('url' in sheet ? sheet.url : address.to(sheet.file)))
    .join('');
}

/** The script fills it, so that without scripts there is no control that does nothing. */
export function searchBox({ hasSearch }: Site, { root }: Address, inCorner = false): string {
  const classes = inCorner ? 'mldoc-search mldoc-search-corner' : 'mldoc-search';
  return hasSearch ? `<div class="${classes}" data-root="${root}"></div>` : '';
}

/** A link to the list of releases, which the script makes a switcher. */
export function releasesBox(site: Site, view: View, { root }: Address, inCorner = false): string {
  if (site.release === undefined) return '';
  const modules = site.modulesOf(view.page?.path ?? '').map(({ name }) => name);
  const data = Object.entries({
    root,
    label: site.release,
    file: view.file,
    modules: modules.join(' '),
  })
    .map(([name, value]) => ` data-${name}="${escape(value, 'attribute')}"`)
    .join('');
  const link = hyperlink(
    `${root}../${RELEASES_PAGE}`,
    escape(site.release),
    ' title="All releases"',
  );
  return `<div class="mldoc-releases${inCorner ? ' mldoc-releases-corner' : ''}"${data}>${link}</div>`;
}
