/** What a description says of the standing of a module or a member. */
import type { Description } from './module';
import { plainText, proseText } from './plain-text';
import type { Block } from './text';
import { tokenize } from '../syntax/sml/lexer';

export interface Marks {
  /** Why, or what to use instead. It may be empty. */
  readonly deprecated?: string;
  /** The release that brought it. */
  readonly since?: string;
}

export function isMark(block: Block): block is Extract<Block, { kind: 'note' }> {
  return block.kind === 'note' && (block.note === 'deprecated' || block.note === 'since');
}

/** What still holds of another thing that borrows the text. */
export function withoutMarks(description: Description): Description {
  if (!description.some(({ body }) => body.some(isMark))) return description;
  return description.map((passage) => ({
    ...passage,
    body: passage.body.filter((block) => !isMark(block)),
  }));
}

/** Where members share a description, a passage that opens with uses of some marks only those. */
export function marksOf(description: Description, name: string, isShared = false): Marks {
  const marks: Record<string, string> = {};
  for (const { prototypes, body } of description) {
    if (!body.some(isMark)) continue;
    const isUsed = prototypes.some(({ code }) =>
      tokenize(plainText(code)).some(({ text }) => text === name),
    );
    if (isShared && prototypes.length > 0 && !isUsed) continue;
    for (const mark of body.filter(isMark)) marks[mark.note] ??= proseText(mark.body);
  }
  return marks;
}
