/** The pages of section 7: one for each chapter, and an overview of the manual. */
import { code, paragraph, rubric, text } from '../../page/build';
import type { Block, Section } from '../../page/page';
import type { Directory, ListedPage } from './directory';
import { gistOf } from './gist';
import { keyOf, pageNameOf, SECTIONS } from './names';

function listOf(pages: readonly ListedPage[]): Block[] {
  // `Fifo` and `FIFO` are one page.
  const seen = new Set<string>();
  const distinct = pages.filter(({ name }) => !seen.has(keyOf(name)) && seen.add(keyOf(name)));
  const items = distinct.map(({ kind, name, summary }) => ({
    term: [code([text(pageNameOf(name))]), text(`(${SECTIONS[kind]})`)],
    body: [paragraph([text(gistOf(summary))])],
  }));
  return items.length > 0 ? [{ kind: 'definitions', items }] : [];
}

/** Interfaces and included sources have pages of their own, so a chapter only lists them. */
export function asChapter(section: Section, source: string, directory: Directory): Section {
  const blocks = section.blocks.flatMap((block): Block | Block[] => {
    if (block.kind === 'inclusions')
      return listOf(block.pages.flatMap(({ path }) => directory.pagesOf(path)));
    if (block.kind !== 'section') return block;
    if (block.role !== 'interface') return asChapter(block, source, directory);
    return listOf(block.modules.flatMap(({ name }) => directory.module(source, name) ?? []));
  });
  return { ...section, blocks };
}

export function overviewOf(title: string, summary: string, directory: Directory): Section {
  const modules = directory.modules.toSorted((a, b) =>
    a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1,
  );
  return rubric(title, '', [
    paragraph([text(summary)]),
    rubric('Chapters', '', listOf(directory.chapters)),
    rubric('Modules', '', listOf(modules)),
  ]);
}
