import { code, identifier, text } from '../../page/build';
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
  /** That of the book's outermost sections. */
  readonly top: number;
  /** The section with which the lettered appendices begin. */
  readonly appendix?: Section;
  /** That of a section which would start here. */
  readonly level: number;
  /** The innermost section is a rubric, such as "Description". */
  readonly inRubric?: boolean;
  /** The section that links to the whole page lead to. */
  readonly opening?: Section;
}

/** Parts and chapters divide the book, and so do sections where it has neither. */
export function isDivision(level: number, top: number): boolean {
  return level <= Math.max(top, TOP_LEVELS.indexOf('chapter'));
}

/** Whether the sections within go unnumbered too. Chapters are counted across parts, and do not. */
export function unnumbersSections(section: Section, level: number): boolean {
  return !section.numbered && section.role !== 'rubric' && level > 0;
}

/** The names of an interface's modules: those that its heading has, and the others. */
function moduleNames({ heading, modules }: Section): { named: string[]; others: string[] } {
  const words = new Set(plainText(heading).split(/[\s,]+/));
  const names = [...new Set(modules.map(({ name }) => plainText(identifier(name))))];
  return {
    named: names.filter((name) => words.has(name)),
    others: names.filter((name) => !words.has(name)),
  };
}

export function runningHead(section: Section, context: InlineContext): string {
  const { named, others } = moduleNames(section);
  const name = named[0] ?? others[0];
  return name ? inlines([code([text(name)])], context) : '';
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
  const name = runningHead(section, context);
  return [
    ...(section.numbered && isDivision(context.level, context.top) ? ['\\mldMainMatter'] : []),
    ...(section === context.appendix ? [`\\mldAppendices{${command}}`] : []),
    ...(name ? [`\\mldModule{${name}}`] : []),
    ...lines.map(wrapped),
    `\\mldHeadingAnchor{${names.join(',')}}${labels.join('')}`,
    ...moduleNames(section).others.map((other) => `\\mldBookmark{${escape(other, 'bookmark')}}`),
  ].join('\n');
}
