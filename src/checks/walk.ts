/** The parts of a document that checks look at. */
import { allInlines } from '../model/gather';
import type { Declaration, Description, Module, SignatureExpression } from '../model/module';
import { signaturesOf, specificationsOf } from '../model/module';
import { plainText } from '../model/plain-text';
import type { Block, Inline } from '../model/text';

function childrenOf(block: Block): readonly Block[] {
  if ('body' in block) return block.body;
  if (block.kind === 'list') return block.items.flat();
  if (block.kind === 'definitions') return block.items.flatMap(({ body }) => body);
  return block.kind === 'float' && block.content.kind !== 'figure' ? [block.content] : [];
}

/** At any depth, in the order of the text. */
export function allBlocks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => [block, ...allBlocks(childrenOf(block))]);
}

export function isArgument(inline: Inline): inline is Extract<Inline, { kind: 'styled' }> {
  return inline.kind === 'styled' && inline.style === 'argument';
}

/** The text of each `ARG`. */
export function argumentsOf(content: readonly Inline[]): string[] {
  return allInlines(content).flatMap((inline) =>
    isArgument(inline) ? plainText(inline.content) : [],
  );
}

export function bodyOf(description: Description): Block[] {
  return allBlocks(description.flatMap(({ body }) => body));
}

/** A description, and what it is of. */
export interface DescribedMember {
  readonly description: Description;
  /** Those of its specification. */
  readonly declarations: readonly Declaration[];
  /** The constructor that it is of, if it is not the specification's own. */
  readonly constructorName?: string;
  /** The substructures around it. */
  readonly within: readonly string[];
}

function describedIn(
  signature: SignatureExpression,
  within: readonly string[],
  repeats: boolean,
): DescribedMember[] {
  const written = signature.kind === 'body' ? specificationsOf(signature) : [];
  const repeated = repeats && signature.writtenOut ? specificationsOf(signature.writtenOut) : [];
  return [...written, ...repeated].flatMap(({ description, declarations }) => [
    { description, declarations, within },
    ...declarations.flatMap((each): DescribedMember[] => {
      if (each.kind === 'structure')
        return describedIn(each.signature, [...within, each.name.text], repeats);
      if (each.kind !== 'datatype') return [];
      return each.constructors.map(({ name, description }) => ({
        description,
        declarations: [each],
        constructorName: name.text,
        within,
      }));
    }),
  ]);
}

/** Each specification of a module. `repeats` adds those that its page takes from elsewhere. */
export function membersOf(module: Module, repeats: boolean): DescribedMember[] {
  return signaturesOf(module).flatMap((signature) => describedIn(signature, [], repeats));
}
