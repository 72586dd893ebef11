/** The sidebar's list of one page's own sections and members. */
import type { Block, PageEntry, Inline, Page, PageMember, Section } from '../../page/page';
import { type Address, hyperlink } from './address';
import { soleSection } from './blocks';
import { escape } from './escape';
import { inlines, kindMark, tooltip } from './inline';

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
  const inEntry = ({ anchors, entries }: PageEntry): void => {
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

/** A substructure's members follow it, and are set in under it by their short names. */
function memberTree(all: readonly PageMember[], address: Address): string[] {
  let at = 0;
  const within = (prefix: string): string[] => {
    const items: string[] = [];
    let last: string | undefined;
    for (let member = all[at]; member?.name.startsWith(prefix); member = all[at]) {
      const { kind, name, anchor, group } = member;
      at++;
      if (group && group !== last) items.push(`<span class="ml-group">${escape(group)}</span>`);
      last = group;
      const label = `<code>${escape(name.slice(prefix.length))}</code>${MARKS[kind]}`;
      const below = kind === 'structure' ? list(within(`${name}.`)) : '';
      items.push(
        hyperlink(address.toAnchor(anchor), label, ` class="ml-member"${tooltip(name)}`) + below,
      );
    }
    return items;
  };
  return within('');
}

/** Empty where the page has nothing to choose from. */
export function members(page: Page, address: Address): string {
  const sole = soleSection(page);
  if (sole?.role === 'interface') return list(memberTree(page.members, address));
  const order = new Map(page.members.map((member, at) => [member.anchor, at]));
  const membersOf = (section: Section): string[] =>
    memberTree(
      anchorsIn(section)
        .flatMap((anchor) => order.get(anchor) ?? [])
        .sort((a, b) => a - b)
        .flatMap((at) => page.members[at] ?? []),
      address,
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
  return list(sole ? inside(sole) : sections(page.blocks));
}
