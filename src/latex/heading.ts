import type { Section } from '../page/page';
import { escape, wrapped } from './escape';
import { type InlineContext, inlines, plainText, target } from './inline';

const COMMANDS = [
  'part',
  'chapter',
  'section',
  'subsection',
  'subsubsection',
  'paragraph',
  'subparagraph',
];

/** The values of the `TopLevelSection` setting. A level is an index into this list, or past it. */
export const TOP_LEVELS = ['part', 'chapter', 'section'] as const;

/** `opensPage`: links to the page as a whole lead here. */
export function heading(
  section: Section,
  level: number,
  opensPage: boolean,
  context: InlineContext,
): string {
  const names = section.anchors.map((anchor) => target(context.page, anchor));
  if (opensPage) names.unshift(target(context.page));
  const labels = section.labels.map((label) => `\\label{${escape(label, 'label')}}`);
  const full = inlines(section.heading, context);
  if (section.role === 'rubric') {
    return wrapped(`\\mldRubric{\\mldAnchor{${names.join(',')}}${full}}`);
  }

  const command = COMMANDS[level] ?? COMMANDS.at(-1);
  // The contents, the running heads and the bookmarks repeat the heading.
  const bare = inlines(section.heading, { ...context, copy: true });
  const bookmark = escape(plainText(section.heading), 'bookmark');
  const copy = bare === bookmark ? bare : `\\texorpdfstring{${bare}}{${bookmark}}`;
  const titles = full === bare ? `{${copy}}` : `[{${copy}}]{${full}}`;
  const lines = section.numbered
    ? [`${section.inContents ? '' : '\\mldUnlisted'}\\${command}${titles}`]
    : [
        `\\${command}*{${full}}`,
        `\\mldUnnumbered{${command}}{${copy}}`,
        ...(section.inContents ? [`\\addcontentsline{toc}{${command}}{${copy}}`] : []),
      ];
  return [...lines.map(wrapped), `\\mldHeadingAnchor{${names.join(',')}}${labels.join('')}`].join(
    '\n',
  );
}
