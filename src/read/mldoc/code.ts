/** `CODE`, with the way back from its text to the source. */
import type { Report } from '../../diagnostics/diagnostic';
import { plainText } from '../../model/plain-text';
import type { Block, CodeBlock } from '../../model/text';
import type { Element } from '../../syntax/sgml/tree';
import { characters, gatherData } from './elements';
import { readInlines, readLanguage } from './inline';
import { tidyCode } from './white-space';

/** Tidying changes only white space, so the words of the code are those of the element, in order. */
function piecesOf(element: Element, code: string): CodeBlock['pieces'] {
  const pieces = [];
  let done = 0;
  for (const data of gatherData(element.children, [])) {
    const { source, start, end } = data.span;
    const written = source.text.slice(start, end);
    let passed = 0;
    for (const [word] of characters(data).matchAll(/\S+/g)) {
      const [at, offset] = [code.indexOf(word, done), written.indexOf(word, passed)];
      if (at < 0) continue;
      done = at + word.length;
      // What an entity stands for is at its reference.
      const isSpeltOut = offset >= 0 && !/^&[\w#.-]+;?$/.test(written);
      if (isSpeltOut) passed = offset + word.length;
      pieces.push({
        at,
        span: isSpeltOut ? { source, start: start + offset, end: start + passed } : data.span,
      });
    }
  }
  return pieces;
}

export function readCode(element: Element, report: Report): CodeBlock {
  const content = tidyCode(readInlines(element.children, report));
  const language = readLanguage(element);
  if (language === 'sml ignore')
    return { kind: 'code-block', language: 'sml', content, fence: 'ignore' };
  const block = { kind: 'code-block', language, content } as const;
  elements.set(block, element);
  return block;
}

/** Only an example needs its pieces, and that it is one is known later. */
const elements = new WeakMap<CodeBlock, Element>();

/** The blocks of an `EXAMPLE`, with its SML marked for checking. */
export function asExamples(blocks: readonly Block[]): Block[] {
  return blocks.map((block) => {
    if (block.kind === 'list') return { ...block, items: block.items.map(asExamples) };
    if (block.kind === 'definitions')
      return {
        ...block,
        items: block.items.map(({ term, body }) => ({ term, body: asExamples(body) })),
      };
    if (block.kind !== 'code-block') return block;
    const element = elements.get(block);
    if (!element || !/^s?ml$/.test(block.language ?? 'sml')) return block;
    return { ...block, fence: 'sml', pieces: piecesOf(element, plainText(block.content)) };
  });
}
