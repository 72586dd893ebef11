/** The works that a page cites, which the class gathers into one bibliography. */
import type { Inline, Section } from '../../page/page';
import { escape, wrapped } from './escape';
import { type InlineContext, inlines, plainText, targets } from './inline';

function withAddresses(content: readonly Inline[]): Inline[] {
  return content.map((item) => (item.kind === 'link' ? { ...item, spelledOut: true } : item));
}

export function works(references: Section, context: InlineContext): string {
  return references.blocks
    .flatMap((block) => (block.kind === 'definitions' ? block.items : []))
    .map(({ term, body }) => {
      const anchors = term.flatMap((item) => (item.kind === 'anchor' ? item.anchors : []));
      const label = plainText(term).slice(1, -1);
      const text = body.flatMap((block) => (block.kind === 'paragraph' ? block.content : []));
      const parts = [
        [label.toLowerCase(), label].map((key) => escape(key, 'index-key')).join(' '),
        targets(context.page, anchors),
        inlines(term, { ...context, copy: true }),
        wrapped(inlines(withAddresses(text), context)),
      ];
      return `\\mldWork${parts.map((part) => `{${part}}`).join('')}`;
    })
    .join('\n');
}
