/** A terminal has no links, so the modules that a page links to are listed by their pages' names. */
import type { Block, Inline } from '../../page/page';
import { paragraph } from './blocks';
import { CODE, inlineRuns, textOf } from './inline';
import { pageNameOf, SECTION } from './names';
import { joinRuns, type Run } from './roff';

interface Pages {
  /** Those of the page in hand. */
  readonly names: readonly string[];
  readonly hasPage: (name: string) => boolean;
}

/** The text of each link into this manual, and the code in each heading that is referred to. */
function linkedNames(content: readonly Inline[]): string[] {
  return content.flatMap((inline) => {
    if (inline.kind === 'link') return inline.link.kind === 'local' ? textOf(inline.content) : [];
    if (inline.kind === 'cross-reference') {
      return inline.content.flatMap((part) => (part.kind === 'code' ? textOf([part]) : []));
    }
    return 'content' in inline ? linkedNames(inline.content) : [];
  });
}

function linesOf(block: Block): (readonly Inline[])[] {
  if (block.kind === 'specification') return block.lines.map((line) => line.content);
  return block.kind === 'paragraph' ? [block.content] : [];
}

function pageRuns(name: string): Run[] {
  return [{ ...CODE, text: pageNameOf(name) }, { text: `(${SECTION})` }];
}

/** The author's references, and then the other modules that the `rest` of the page names. */
export function seeAlso(written: readonly Block[], rest: readonly Block[], pages: Pages): string {
  const listed = new Set(pages.names);
  const references = written.flatMap(linesOf).map((line) =>
    line.flatMap((inline) => {
      const name = linkedNames([inline]).find(pages.hasPage);
      if (name === undefined) return inlineRuns([inline]);
      listed.add(name);
      return pageRuns(name);
    }),
  );
  const named = new Set(rest.flatMap(linesOf).flatMap(linkedNames));
  const others = [...named].filter((name) => pages.hasPage(name) && !listed.has(name));
  return paragraph(joinRuns([...references, ...others.map(pageRuns)], ', '));
}
