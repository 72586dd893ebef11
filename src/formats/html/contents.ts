import type { Heading, Outline } from '../../manual/outline';
import { inlineOf } from '../../page/build';
import { hyperlink } from './address';
import { heading } from './blocks';
import { escape } from './escape';
import { inlines, type Sheet } from './inline';
import { listedId } from './page-names';

export const CONTENTS_TITLE = 'Table of Contents';

function text({ runs, page }: Heading): string {
  return inlines(runs.map(inlineOf)) || escape(page);
}

/** `depth` is how many levels of sections it lists. */
export function contentsBody(
  { outline, title, depth }: { outline: Outline; title: string; depth: number },
  level: number,
  { address }: Sheet,
): string {
  const summarised = new Set<string>();
  const list = (headings: readonly Heading[], levels: number): string => {
    if (levels === 0 || headings.length === 0) return '';
    const items = headings.map((item) => {
      const page = summarised.has(item.page) ? undefined : outline.page(item.page);
      const summary = page?.summary;
      summarised.add(item.page);
      return (
        `<li${page && !page.parent ? listedId(page.path) : ''}>${hyperlink(address.toPage(item.page, item.anchor), text(item))}` +
        (summary ? ` <span class="ml-summary">${escape(summary)}</span>` : '') +
        `${list(item.children, levels - 1)}</li>\n`
      );
    });
    return `\n<ul>\n${items.join('')}</ul>`;
  };
  const top = heading(level, escape(title), ' class="ml-title"');
  return `${top}<div class="ml-contents">${list(outline.contents, depth)}</div>\n`;
}
