/** The writer of `.tex` files, with the figures and the class that they need. */
import path from 'node:path';
import type { Report } from '../../diagnostics/diagnostic';
import { DESIGN_FILE, type Printing, measureOf, printDesign } from '../../formats/latex/design';
import { input, printPage } from '../../formats/latex/document';
import { escape } from '../../formats/latex/escape';
import { GENERATED, kindOfFile } from '../../formats/latex/generated';
import { TOP_LEVELS } from '../../formats/latex/heading';
import { reportUnprintable } from '../../formats/latex/unprintable';
import type { Document } from '../../model/document';
import type { Figure } from '../../model/text';
import type { Bibliography } from '../../page/bibliography';
import { layOutPage } from '../../page/lay-out';
import { loadBibliography } from '../bibliography';
import { findFigure, type Medium } from '../figures';
import type { Job, Output, Writer } from '../format';
import { appendixIn, checkAppendix } from './appendix';
import { classFiles, existingText, PRINT_TOOLS } from './files';
import { damagedFigure, handWrittenKept } from './messages';
import { handWrittenRoot } from './root-file';

const BOOK: Medium = { name: 'LaTeX', kinds: ['pdf', 'png', 'jpeg'] };

/** pdfTeX goes by a picture's first bytes, and stops dead at any that it does not know. */
function isPicture(content: Output['content']): boolean {
  const start = Buffer.from(content.slice(0, 4)).toString('latin1');
  return ['%PDF', '\x89PNG', '\xff\xd8'].some((mark) => start.startsWith(mark));
}

/** The copy of a figure, under a name that TeX can read, unless LaTeX cannot show it. */
function figureCopy(
  job: Job,
  document: Document,
  figure: Figure,
  report: Report,
): Output | undefined {
  const found = findFigure({ project: job.project, document, medium: BOOK }, figure, report);
  if (!found?.shown) return undefined;
  if (!isPicture(found.output.content)) {
    report(damagedFigure(figure.span, figure.file));
    return undefined;
  }
  const name = escape(found.output.path, 'file').replace(/\.\w+$/, (end) => end.toLowerCase());
  return { ...found.output, path: name };
}

interface Choices {
  readonly edition: Printing;
  /** The level of the book's outermost sections. */
  readonly top: number;
  /** Whether a page that compiles alone has the three indexes. */
  readonly indexes: boolean;
  readonly bibliography: Bibliography | undefined;
  readonly rootCites: boolean;
}

function outputsOf(job: Job, choices: Choices, document: Document, report: Report): Output[] {
  const { manual, settings } = job;
  const { edition, top, indexes, bibliography, rootCites } = choices;
  const name = `${escape(document.path, 'file')}.tex`;
  const file = path.join(settings.outDir, name);
  if (kindOfFile(existingText(file) ?? '') === 'hand-written') {
    report(handWrittenKept(file, document.source.name));
    return [];
  }

  const measure = measureOf(settings.design, edition);
  const layout = {
    width: measure.columns,
    questions: edition === 'proof',
    terse: true,
    bibliography,
    rootCites,
  };
  const page = layOutPage(document, manual, layout, report);
  const copies = new Map<string, Output>();
  const figure = (item: Figure): string | undefined => {
    const copy = figureCopy(job, document, item, report);
    if (copy) copies.set(copy.path, copy);
    return copy?.path;
  };
  const placed = manual.outline.page(page.path);
  const level = top + (placed?.depth ?? 0);
  const appendix = settings.appendix && appendixIn(page, settings.appendix, { level, top }, report);
  let includers = 0;
  for (let above = placed?.parent; above; above = above.parent) includers++;
  const standalone = settings.standalone ? { indexes } : undefined;
  const options = { edition, measure, top, level, appendix, includers, standalone, figure };
  const content = printPage(page, document.source, options, report);

  // Make expects the source's own name, even where TeX cannot read it.
  const alias = { path: `${page.path}.tex`, content: `${GENERATED}.\n${input(page.path)}\n` };
  return [{ path: name, content }, ...(alias.path === name ? [] : [alias]), ...copies.values()];
}

/** With the class beside them, the files compile anywhere. A class that is not ours stays. */
function classCopies(folder: string): Output[] {
  return classFiles().flatMap(({ name, text }) => {
    const old = existingText(path.join(folder, name));
    if (old !== undefined && !old.startsWith(GENERATED)) return [];
    const content = `${GENERATED}. Do not edit: put your own definitions in mldoc.cfg.\n${text}`;
    return { path: name, content, asset: true };
  });
}

function designFile({ settings }: Job, { edition, top }: Choices, report: Report): Output {
  const missing = new Set<string>();
  const content = printDesign(settings.design, edition, top, (sign) => missing.add(sign));
  reportUnprintable(missing, { name: path.join(settings.outDir, DESIGN_FILE), text: '' }, report);
  return { path: DESIGN_FILE, content, asset: true };
}

/** With more modules than this outside any section, a chapter for each is mostly blank paper. */
const MOST_MODULE_CHAPTERS = 20;

function topLevel({ settings, manual }: Job): number {
  if (settings.topLevelSection) return TOP_LEVELS.indexOf(settings.topLevelSection);
  const loose = manual.units
    .filter(({ path }) => manual.outline.page(path)?.depth === 0)
    .flatMap(({ items }) => items.filter(({ kind }) => kind === 'interface'));
  const isFlat = loose.length > MOST_MODULE_CHAPTERS && !handWrittenRoot(settings.outDir, 'manual');
  return TOP_LEVELS.indexOf(isFlat ? 'section' : 'chapter');
}

/** Whether the author's root file supplies the works that pages cite. */
function hasBibliography({ settings: { outDir, standalone } }: Job): boolean {
  const root = standalone ? undefined : handWrittenRoot(outDir, 'manual');
  const text = root && existingText(path.join(outDir, root));
  return /^[^%\n]*(?:\\bibliography\{|\{thebibliography\}|\\addbibresource)/m.test(text ?? '');
}

export function pageWriter(edition: Printing, indexes = false): Writer {
  return {
    tool: PRINT_TOOLS[edition],
    edition: 'latex',
    start(job, report) {
      const bibliography = loadBibliography(job.settings, report);
      const rootCites = edition === 'hardcopy' && !bibliography && hasBibliography(job);
      const choices = { edition, top: topLevel(job), indexes, bibliography, rootCites };
      checkAppendix(job, report);
      return {
        document: (document, report) => outputsOf(job, choices, document, report),
        shared: (report) => [...classCopies(job.settings.outDir), designFile(job, choices, report)],
      };
    },
  };
}
