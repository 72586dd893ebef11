/** The sidebar's list of one page's own sections and members. */
import type { Block, Entry, Inline, Page, PageMember, Section } from '../page/page';
import { type Address, hyperlink } from './address';
import { soleSection } from './blocks';
import { escape } from './escape';
import { inlines, kindMark } from './inline';

/** Values are the rule, and go unmarked. */
const MARKS: Readonly<Record<PageMember['kind'], string>> = {
  structure: kindMark('structure'),
  type: kindMark('type'),
  exception: kindMark('exception'),
  value: '',
};

/** Those that members may have. */
function anchorsIn(section: Section): string[] {
  const found: string[] = [];
  const inInline = (node: Inline): void => {
    if (node.kind === 'anchor') found.push(...node.anchors);
    else if ('content' in node) node.content.forEach(inInline);
  };
  const inEntry = ({ anchors, entries }: Entry): void => {
    for (const anchor of anchors) found.push(anchor);
    entries.forEach(inEntry);
  };
  const inBlock = (block: Block): void => {
    if (block.kind === 'section') block.blocks.forEach(inBlock);
    else if (block.kind === 'entries') block.entries.forEach(inEntry);
    else if (block.kind === 'specification') {
      for (const { content } of block.lines) content.forEach(inInline);
    }
  };
  inBlock(section);
  return found;
}

const list = (items: readonly string[]): string =>
  items.length > 0 ? `<ul>\n<li>${items.join('</li>\n<li>')}</li>\n</ul>` : '';

/** Empty where the page has nothing to choose from. */
export function members(page: Page, address: Address): string {
  const order = new Map(page.members.map((member, at) => [member.anchor, at]));
  const membersOf = (section: Section): string[] =>
    anchorsIn(section)
      .flatMap((anchor) => order.get(anchor) ?? [])
      .sort((a, b) => a - b)
      .flatMap((at) => page.members[at] ?? [])
      .map(({ kind, name, anchor }) =>
        hyperlink(address.toAnchor(anchor), `<code>${escape(name)}</code>${MARKS[kind]}`),
      );
  const inside = (section: Section): string[] =>
    section.role === 'interface' ? membersOf(section) : sections(section.blocks);
  const sections = (blocks: readonly Block[]): string[] =>
    blocks.flatMap((block) => {
      if (block.kind !== 'section' || block.role === 'rubric') return [];
      const [anchor = ''] = block.anchors;
      return (
        hyperlink(address.toAnchor(anchor), inlines(block.heading) || '…') + list(inside(block))
      );
    });
  const sole = soleSection(page);
  return list(sole ? inside(sole) : sections(page.blocks));
}
