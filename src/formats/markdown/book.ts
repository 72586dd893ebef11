/** What makes a folder of pages a book for mdBook. */
import type { BlockContent } from 'mdast';
import type { Outline, OutlinePage } from '../../manual/outline';
import { CONTENTS_FILE, pageFile, wayTo } from './files';
import { text } from './inline';
import { heading, list } from './page';
import { printMarkdown } from './print';

/** mdBook opens the file that a link names, and undoes only the escape of a space. */
function line({ path, title }: OutlinePage, isForBook: boolean): BlockContent {
  const file = pageFile(path);
  const url = isForBook ? file.replaceAll(' ', '%20') : wayTo(CONTENTS_FILE, file);
  return { type: 'paragraph', children: [{ type: 'link', url, children: [text(title || path)] }] };
}

export function contents({ root, tops }: Outline, title: string, isForBook: boolean): string {
  const tree = (pages: readonly OutlinePage[]): BlockContent[] =>
    list(pages.map((page) => [line(page, isForBook), ...tree(page.children)]));
  return printMarkdown([
    heading(1, [text(title)]),
    ...(root ? [line(root, isForBook)] : []),
    ...tree(tops.flatMap((page) => (page === root ? page.children : page))),
  ]);
}

/** mdBook's preprocessors would obey an `{{#include}}` in the author's text, and rename pages. */
export function bookSettings(title: string): string {
  const quoted = JSON.stringify(title.replace(/[\p{Cc}\p{Surrogate}]/gu, ' '));
  return `[book]\ntitle = ${quoted}\nsrc = "."\n\n[build]\nuse-default-preprocessors = false\n`;
}
