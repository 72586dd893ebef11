/**
 * A signature may be listed with any number of structures. If the page of each named all the
 * others, the manual would grow with the square of that number.
 */
import { code, linked, paragraph, text } from '../../page/build';
import type { Block, CodeLine, PageEntry, Section } from '../../page/page';
import { textOf } from './inline';

/** Up to this many modules of one interface appear on each other's pages. */
const MOST_COMPANIONS = 12;

/** A declaration starts at the margin, with its keyword and its name. */
function declarationsIn(lines: readonly CodeLine[]): Map<string, CodeLine[]> {
  const byName = new Map<string, CodeLine[]>();
  let current: CodeLine[] = [];
  for (const line of lines) {
    if (line.indent === 0) {
      const name = textOf(line.content).split(' ')[1] ?? '';
      byName.set(name, (current = byName.get(name) ?? []));
    }
    current.push(line);
  }
  return byName;
}

/** The interface as each of its modules shows it. The signature's own page keeps the whole. */
export function viewsOf(section: Section, page: string): (module: string) => Section {
  const [synopsis, ...rest] = section.blocks;
  const [main] = section.modules;
  if (section.modules.length <= MOST_COMPANIONS || synopsis?.kind !== 'section' || !main)
    return () => section;
  const [first] = synopsis.blocks;
  const declarations = declarationsIn(first?.kind === 'specification' ? first.lines : []);
  const described = new Map<string | undefined, PageEntry>();
  for (const block of synopsis.blocks) {
    if (block.kind === 'entries')
      for (const each of block.entries) described.set(each.names[0], each);
  }
  return (module) => {
    if (module === main.name) return section;
    const entry = described.get(module);
    const signature = linked({ kind: 'local', page }, [code([text(main.name)])]);
    const ending = text(' introduces that signature, and lists its other structures.');
    const blocks: Block[] = [
      { kind: 'specification', lines: declarations.get(module) ?? [] },
      ...(entry?.passages.flatMap(({ body }) => body) ?? []),
      paragraph([text('The page of '), ...signature, ending]),
    ];
    return { ...section, blocks: [{ ...synopsis, blocks }, ...rest] };
  };
}
