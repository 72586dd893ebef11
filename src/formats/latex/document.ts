/** Whole files: a page's fragment, a page that compiles alone, and the root file of a book. */
import { dateText } from '../../base/english';
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import type { IncludedPage, Page } from '../../page/page';
import { type BlockContext, blocks } from './block';
import type { Printing } from './design';
import { escape, folded, type Unprintable } from './escape';
import { GENERATED, GENERATED_ROOT } from './generated';
import { target } from './inline';
import { reportUnprintable } from './unprintable';

type TitlePage = Pick<Page, 'title' | 'authors' | 'copyrights'> & {
  readonly version?: Partial<NonNullable<Page['version']>>;
};

interface PrintOptions extends Pick<
  BlockContext,
  'measure' | 'top' | 'appendix' | 'level' | 'figure'
> {
  readonly edition: Printing;
  /** How many pages include this one, each within the next. */
  readonly includers: number;
  /** Write a document that compiles alone. */
  readonly standalone?: { readonly indexes: boolean };
}

/** TeX keeps 15 files open, and needs some for the root file, aliases and fonts. */
const MOST_OPEN_PAGES = 5;

export function input(path: string): string {
  // LaTeX adds `.tex` only to a name that does not end in it.
  return `\\input{${escape(path.endsWith('.tex') ? `${path}.tex` : path, 'file')}}`;
}

/** Lets a page in a subfolder find the class, the figures and the other pages, unless a book inputs it. */
function searchAlso(folder: string): string {
  return `\\ifdefined\\mldBeginPage\\else\\expandafter\\def\\csname input@path\\endcsname{{${folder}}}\\fi`;
}

export function printPage(
  page: Page,
  source: Source,
  options: PrintOptions,
  report: Report,
): string {
  const missing = new Set<string>();
  const unprintable: Unprintable = (character) => missing.add(character);
  const { standalone, edition, includers, ...placed } = options;

  const include = ({ path, title, repeated }: IncludedPage): string => {
    const mention = `\\mldSeePage{${target(path)}}{${escape(title, 'text')}}`;
    if (repeated) return mention;
    const file = escape(`${path}.tex`, 'file');
    const read = includers < MOST_OPEN_PAGES ? input(path) : `\\mldDeepInput{${file}}`;
    return standalone ? `\\IfFileExists{${file}}{${read}}{${mention}}` : read;
  };
  const [first] = page.blocks;
  const opening = first?.kind === 'section' && first.role !== 'rubric' ? first : undefined;
  const body = [
    ...holders(page, unprintable),
    ...(opening ? [] : [`\\mldHeadingAnchor{${target(page.path)}}`]),
    blocks(page.blocks, { ...placed, page: page.path, unprintable, nesting: 0, opening, include }),
    '\\par',
  ];

  const folder = '../'.repeat(page.path.split('/').length - 1);
  const lines = standalone
    ? [
        ...(folder ? [searchAlso(folder)] : []),
        ...preamble(page, edition, standalone.indexes, unprintable),
        '\\begin{document}',
        '\\mldBeginPage',
        ...body,
        '\\mldEndPage',
        ...ending(standalone.indexes),
      ]
    : body;
  reportUnprintable(missing, source, report);
  return `${GENERATED} from ${escape(page.path, 'file')}.mldoc. Do not edit.\n${folded(lines.join('\n'))}\n`;
}

/** `pages` are those that no other page of the edition includes. */
export function printRoot(
  title: TitlePage,
  pages: readonly string[],
  edition: Printing,
  unprintable: Unprintable,
): string {
  const lines = [
    GENERATED_ROOT,
    ...preamble(title, edition, true, unprintable),
    '\\begin{document}',
    '\\frontmatter',
    ...holders(title, unprintable),
    '\\maketitle',
    '\\tableofcontents',
    '\\mldListsOfFloats',
    '\\mldPrefaces',
    ...pages.map(input),
    '\\backmatter',
    ...ending(true),
  ];
  return `${folded(lines.join('\n'))}\n`;
}

function preamble(
  page: TitlePage,
  edition: Printing,
  indexes: boolean,
  unprintable: Unprintable,
): string[] {
  const text = (words: string): string => escape(words, 'text', unprintable);
  const { id, date } = page.version ?? {};
  const names = page.authors.map(({ name }) => name);
  return [
    `\\documentclass${edition === 'proof' ? '[proof]' : ''}{mldoc-book}`,
    ...(indexes ? ['\\mldMakeTopicIndex\\mldMakeIdIndex\\mldMakeRaisesIndex'] : []),
    `\\title{${text(page.title)}}`,
    `\\author{${names.map(text).join(' \\and ')}}`,
    `\\date{${date ? dateText(date) : ''}}`,
    ...(id ? [`\\mldVersion{${text(id)}}`] : []),
    `\\hypersetup{pdftitle={${escape(page.title, 'bookmark')}},pdfauthor={${escape(names.join(', '), 'bookmark')}}}`,
  ];
}

/** For the copyright page. */
function holders({ copyrights }: TitlePage, unprintable: Unprintable): string[] {
  return copyrights.map(
    ({ year, owner }) => `\\mldHolder{${year}}{${escape(owner, 'text', unprintable)}}`,
  );
}

function ending(indexes: boolean): string[] {
  return [
    ...(indexes ? ['\\mldPrintTopicIndex\\mldPrintIdIndex\\mldPrintRaisesIndex'] : []),
    '\\end{document}',
  ];
}
