/** A terminal has no links, so the pages that a page links to are listed by name. */
import type { Block, Inline } from '../../page/page';
import { paragraph } from './blocks';
import type { Directory } from './directory';
import { CODE, inlineRuns, textOf } from './inline';
import { fileOf, type PageName, pageNameOf, SECTIONS } from './names';
import { joinRuns, type TextRun } from './roff';

/** The pages of the modules that are linked to, and of the sections that are referred to. */
function pagesIn(content: readonly Inline[], directory: Directory): PageName[] {
  return content.flatMap((inline) => {
    if (!('content' in inline)) return [];
    if (!('link' in inline)) return pagesIn(inline.content, directory);
    const isDefinedHere = inline.content.some(
      (part) => part.kind === 'token' && part.role === 'defined-name',
    );
    if (inline.link.kind !== 'local' || isDefinedHere) return [];
    if (inline.kind === 'link')
      return directory.module(inline.link.page, textOf(inline.content)) ?? [];
    return directory.holding(inline.link.page, inline.label) ?? [];
  });
}

function linesOf(block: Block): (readonly Inline[])[] {
  if (block.kind === 'specification') return block.lines.map((line) => line.content);
  if (block.kind === 'section') return block.blocks.flatMap(linesOf);
  return block.kind === 'paragraph' ? [block.content] : [];
}

function pageRuns({ kind, name }: PageName): TextRun[] {
  return [{ ...CODE, text: pageNameOf(name) }, { text: `(${SECTIONS[kind]})` }];
}

/** The author's references, the other pages that the `rest` of this one names, and the overview. */
export function seeAlso(
  written: readonly Block[],
  rest: readonly Block[],
  own: readonly PageName[],
  directory: Directory,
): string {
  const listed = new Set(own.map(fileOf));
  const references = written.flatMap(linesOf).map((line) =>
    line.flatMap((inline) => {
      const [page] = pagesIn([inline], directory);
      if (!page) return inlineRuns([inline]);
      listed.add(fileOf(page));
      return pageRuns(page);
    }),
  );
  const named = rest.flatMap(linesOf).flatMap((line) => pagesIn(line, directory));
  const others = [...named, directory.overview].filter(
    (page) => !listed.has(fileOf(page)) && listed.add(fileOf(page)),
  );
  return paragraph(joinRuns([...references, ...others.map(pageRuns)], ', '));
}
