/** Pages as lists of them name them. */
import { escapeUrlPart } from '../../manual/link';
import type { Outline, OutlinePage } from '../../manual/outline';
import { TOP_LEVEL } from '../../model/module';
import type { IncludedPage } from '../../page/page';
import { type Address, hyperlink } from './address';
import { escape } from './escape';
import { kindMark } from './inline';

/** How many of an included page's own inclusions are named under it. */
const GLIMPSE = 48;

/** In a list of modules, the name is what tells one from the next. `name` is HTML. */
export function shortName({ title, path }: Pick<OutlinePage, 'title' | 'path'>): {
  name: string;
  module?: string;
  kind?: string;
} {
  const [, module, kind] = /^The (\S+) (signature|structure|functor)$/i.exec(title) ?? [];
  if (!module) return { name: escape(title || path) };
  return { name: `<code>${escape(module)}</code>`, module, kind: kind?.toLowerCase() };
}

/** That of a page's line in the page that includes it, and in the contents. */
export const listedAnchor = (path: string): string => `page:${escapeUrlPart(path)}`;

export const listedId = (path: string): string =>
  ` id="${escape(listedAnchor(path), 'attribute')}"`;

/** Each with what it includes in turn, so that a front page is a map of the manual. */
export function inclusions(
  pages: readonly IncludedPage[],
  outline: Outline,
  address: Address,
): string {
  const aside = (html: string): string => html && ` <span class="ml-summary">${html}</span>`;
  // A list of modules alone is set as a table: names, and beside them their summaries.
  const areModules = pages.every(
    (page) =>
      (shortName(page).kind ?? page.path === TOP_LEVEL) &&
      !outline.page(page.path)?.children.length,
  );
  if (areModules) {
    const rows = pages.map((page) => {
      const { name, kind = '' } = shortName(page);
      const link = hyperlink(address.toPage(page.path), name) + (kind && kindMark(kind));
      return `<li${page.repeated ? '' : listedId(page.path)}><span>${link}</span>${aside(escape(page.summary))}</li>\n`;
    });
    return `<ul class="ml-pages ml-modules">\n${rows.join('')}</ul>\n`;
  }
  const items = pages.map(({ path, title, summary, repeated }) => {
    const children = repeated ? [] : (outline.page(path)?.children ?? []);
    const names = children
      .slice(0, GLIMPSE)
      .map((child) => hyperlink(address.toPage(child.path), shortName(child).name));
    if (children.length > GLIMPSE) names.push(`${children.length - GLIMPSE} more`);
    const link = hyperlink(address.toPage(path), escape(title || path));
    return `<li${repeated ? '' : listedId(path)}>${link}${aside(escape(summary))}${aside(names.join('&nbsp;· '))}</li>\n`;
  });
  return `<ul class="ml-pages">\n${items.join('')}</ul>\n`;
}
