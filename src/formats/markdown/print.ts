/** The one place where text is escaped: the writer makes a tree, and a library prints it. */
import type { PhrasingContent, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { toMarkdown } from 'mdast-util-to-markdown';
import { GENERATED } from './files';

/** GitHub takes what is between dollar signs for a formula. */
const UNSAFE = [{ character: '$', inConstruct: 'phrasing' as const }];

export function printMarkdown(children: RootContent[]): string {
  const extensions = [gfmToMarkdown({ tablePipeAlign: false })];
  const text = toMarkdown({ type: 'root', children }, { bullet: '-', extensions, unsafe: UNSAFE });
  return `${GENERATED} Edit its sources, not this file. -->\n\n${text}`;
}

/** Markdown has no anchors of its own. Every renderer passes these on. */
export function anchorsOf(names: readonly string[]): PhrasingContent[] {
  const value = names
    .map((name) => name.replace(/[^\w .:'@/#=+-]/gu, (sign) => `&#${sign.codePointAt(0)};`))
    .map((name) => `<a id="${name}"></a>`)
    .join('');
  return value ? [{ type: 'html', value }] : [];
}
