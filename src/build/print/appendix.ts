/** The `Appendix` setting, which names the first appendix by its label or by its source. */
import type { Report } from '../../diagnostics/diagnostic';
import { isDivision } from '../../formats/latex/heading';
import { unspell } from '../../model/name';
import type { Block, Page, Section } from '../../page/page';
import type { Text } from '../../project/settings/schema';
import type { Job } from '../format';
import { noSuchAppendix } from './messages';

export function checkAppendix({ settings: { appendix }, manual }: Job, report: Report): void {
  if (!appendix || manual.outline.page(appendix.text)) return;
  const labels = manual.units.flatMap((unit) => unit.labels);
  const isFloat = (kind = ''): boolean => ['table', 'figure', 'code'].includes(kind);
  if (!labels.some(({ name, kind }) => unspell(name) === appendix.text && !isFloat(kind)))
    report(noSuchAppendix(appendix.span, appendix.text));
}

/** `level` is that of the page's outermost sections, and `top` that of the book's. */
export function appendixIn(
  page: Page,
  { text, span }: Text,
  { level, top }: { readonly level: number; readonly top: number },
  report: Report,
): Section | undefined {
  const within = (blocks: readonly Block[], at: number): { section: Section; at: number }[] =>
    blocks.flatMap((section) =>
      section.kind === 'section' ? [{ section, at }, ...within(section.blocks, at + 1)] : [],
    );
  const found = within(page.blocks, level).find(
    ({ section }) => page.path === text || section.labels.includes(text),
  );
  if (found && isDivision(found.at, top)) return found.section;
  if (found || page.path === text) report(noSuchAppendix(span, text));
  return undefined;
}
