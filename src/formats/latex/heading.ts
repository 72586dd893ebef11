import type { Section } from '../../page/page';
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

export interface HeadingContext extends InlineContext {
  /** That of a section which would start here. */
  readonly level: number;
  /** The innermost section is a rubric, such as "Description". */
  readonly inRubric?: boolean;
  /** The section that links to the whole page lead to. */
  readonly opening?: Section;
}

export function heading(section: Section, context: HeadingContext): string {
  const names = section.anchors.map((anchor) => target(context.page, anchor));
  if (section === context.opening) names.unshift(target(context.page));
  const labels = section.labels.map((label) => `\\label{${escape(label, 'label')}}`);
  const full = inlines(section.heading, context);
  if (section.role === 'rubric') {
    const rubric = context.inRubric ? 'mldSubrubric' : 'mldRubric';
    return wrapped(`\\${rubric}{\\mldAnchor{${names.join(',')}}${full}}`);
  }

  const command = COMMANDS[context.level] ?? COMMANDS.at(-1);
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
