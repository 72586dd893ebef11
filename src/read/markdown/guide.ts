/** A Markdown file as one section, whose headings have the anchors that GitHub gives them. */
import path from 'node:path';
import type { Heading, RootContent } from 'mdast';
import type { Source, Span } from '../../diagnostics/source';
import type { Section } from '../../model/document';
import { type Name, plainName } from '../../model/name';
import { plainText } from '../../model/plain-text';
import type { Block, Inline } from '../../model/text';
import { BlockReader, verbatim } from './blocks';
import type { MarkdownContext } from './context';
import { text, tidied } from './inlines';
import { GuideNames, type KindOf } from './names';
import { parseMarkdown } from './parse';

export interface GuideContext extends Pick<MarkdownContext, 'link' | 'figure'> {
  /** Its path in the library, such as `docs/tour.md`. */
  readonly name: string;
  readonly kindOf: KindOf;
}

interface Draft extends Section {
  readonly body: Block[];
  readonly parts: Draft[];
}

const FRONT_MATTER = /^---\n(?=[\w-]+:)(?:.*\n)+?(?:---|\.\.\.)(?:\n|$)/;

/** The label of a heading, or the tag of an anchor, by which any source can link to it. */
export function placeIn(guide: string, anchor: string, span: Span): Name {
  return plainName(`${guide}#${anchor}`, span);
}

/** A title is often centred, inside HTML. */
function undivided(nodes: readonly RootContent[]): RootContent[] {
  const rule: RootContent = { type: 'division', children: [] };
  return nodes.flatMap((node) =>
    node.type === 'division' ? [rule, ...undivided(node.children), rule] : node,
  );
}

function isDecoration(inline: Inline): boolean {
  return inline.kind === 'picture' || ('content' in inline && inline.content.some(isDecoration));
}

function draft(heading: readonly Inline[], span: Span, label?: Name): Draft {
  const title = plainName(plainText(heading).trim(), span);
  return {
    kind: 'section',
    heading,
    title,
    label,
    span,
    numbered: true,
    inContents: true,
    body: [],
    parts: [],
  };
}

/** `untitled` heads a guide that has no title of its own. */
export function readGuide(source: Source, untitled: string, context: GuideContext): Section {
  const spanOf = (start: number, end: number): Span => ({ source, start, end });
  const [matter = ''] = FRONT_MATTER.exec(source.text) ?? [];
  const markdown = '\n'.repeat(matter.length) + source.text.slice(matter.length);
  const given = /^title: *(["']?)(.+)\1 *$/m.exec(matter)?.[2] ?? untitled;
  const top = draft([text(given)], spanOf(0, 0), placeIn(context.name, 'top', spanOf(0, 0)));
  const root = parseMarkdown(markdown);
  if (!root) return { ...top, body: [verbatim(source.text)] };

  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { default: Slugger } = require('github-slugger') as typeof import('github-slugger');
  const slugger = new Slugger();
  const names = new GuideNames(path.parse(context.name).name, context.kindOf);
  const tags = new Set<string>();
  const reader = new BlockReader(markdown, root, {
    ...context,
    spanOf,
    language: 'text',
    code: names.span,
    listing: names.listing,
    anchor: (name, span) =>
      !tags.has(name) && tags.add(name)
        ? { kind: 'anchor', tag: placeIn(context.name, name, span), content: [] }
        : undefined,
  });

  /** A logo or a badge would be repeated wherever the heading is, so it goes below. */
  const sectionOf = (node: Heading): Draft => {
    const written = reader.inlines.read(node.children);
    const span = reader.inlines.spanOf(node);
    const slug = slugger.slug(plainText(tidied(written)));
    const heading = tidied(written.filter((inline) => !isDecoration(inline)));
    const label = slug ? placeIn(context.name, slug, span) : undefined;
    const section = draft(plainText(heading) ? heading : [...heading, text(given)], span, label);
    const pictures = written.filter(isDecoration).flatMap((each) => [each, text(' ')]);
    if (pictures.length > 0) section.body.push({ kind: 'paragraph', content: tidied(pictures) });
    return section;
  };

  const open = [{ depth: 0, section: top }];
  let run: RootContent[] = [];
  const add = (blocks: readonly Block[]): void =>
    blocks.forEach((block) => open.at(-1)?.section.body.push(block));
  let titleDepth = 0;
  for (const node of undivided(root)) {
    if (node.type !== 'heading') {
      run.push(node);
      continue;
    }
    add(reader.read(run));
    run = [];
    titleDepth ||= node.depth;
    while ((open.at(-1)?.depth ?? 0) >= node.depth) open.pop();
    const section = sectionOf(node);
    open.at(-1)?.section.parts.push(section);
    open.push({ depth: node.depth, section });
  }
  add([...reader.read(run), ...reader.footnotes()]);

  // The first heading is the title if it has the top rank, or stands over all the rest.
  const [first, ...rest] = top.parts;
  const isBare = top.body.every(
    (block) => block.kind === 'paragraph' && !plainText(block.content).trim(),
  );
  if (!first || !(titleDepth === 1 ? isBare || rest.length === 0 : isBare && rest.length === 0))
    return top;
  return { ...first, body: [...top.body, ...first.body], parts: [...first.parts, ...rest] };
}

/** A README that is plain text. Whatever has a layout of its own keeps it. */
export function readPlainGuide(source: Source, title: string): Section {
  const section = draft([text(title)], { source, start: 0, end: 0 });
  for (const chunk of source.text.split(/\n(?:[ \t]*\n)+/)) {
    if (!chunk.trim()) continue;
    const isLaidOut = /^\s|^[-*+=#]|^\d+[.)] |\S(?: {3,}|\t)\S/m.test(chunk.replace(/^\n/, ''));
    const words = chunk.trim().replace(/\s+/g, ' ');
    section.body.push(
      isLaidOut ? verbatim(chunk.trimEnd()) : { kind: 'paragraph', content: [text(words)] },
    );
  }
  return section;
}
