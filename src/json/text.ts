/** Laid-out prose as plain text that keeps its paragraphs, lists and code. */
import type { Formula } from '../model/math';
import { plainText } from '../model/plain-text';
import type { Table } from '../model/text';
import type { Block, Inline } from '../page/page';

function formulaText(formula: Formula): string {
  return plainText([{ kind: 'math', formula }]);
}

function inlineText(inline: Inline): string {
  switch (inline.kind) {
    case 'text':
    case 'token':
      return inline.text;
    case 'styled':
    case 'code':
    case 'pattern':
    case 'link':
    case 'cross-reference':
      return textOf(inline.content);
    case 'math':
      return formulaText(inline.formula);
    case 'citation':
      return `[${inline.keys.join(', ')}]`;
    case 'anchor':
    case 'index':
      return '';
  }
}

export function textOf(content: readonly Inline[]): string {
  return content.map(inlineText).join('');
}

/** Puts `first` before the first line, and as many spaces before the others. */
function hang(first: string, text: string): string {
  return first + text.replace(/\n(?=.)/g, `\n${' '.repeat(first.length)}`);
}

const display = (lines: readonly string[]): string => hang('    ', lines.join('\n'));

function tableText({ rows }: Table<Inline>): string {
  return display(rows.map((row) => row.map(({ content }) => textOf(content)).join(' | ')));
}

function blockText(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return textOf(block.content).trim();
    case 'code-block':
    case 'display-pattern':
      return display([textOf(block.content)]);
    case 'list':
      return block.items
        .map((item, at) => hang(block.ordered ? `${at + 1}. ` : '- ', blocksText(item)))
        .join('\n');
    case 'definitions':
      return block.items
        .map(({ term, body }) => `${textOf(term)}\n${hang('  ', blocksText(body))}`.trimEnd())
        .join('\n');
    case 'note':
      return `${block.title}:${block.body[0]?.kind === 'paragraph' ? ' ' : '\n\n'}${blocksText(block.body)}`;
    case 'display-math':
      return display([formulaText(block.formula)]);
    case 'equations':
      return display(
        block.equations.map(({ left, relation, right }) =>
          [left, relation, right].map((part) => formulaText(part).trim()).join(' '),
        ),
      );
    case 'grammar':
      return display(
        block.productions.map(
          ({ name, alternatives }) => `${textOf(name)} ::= ${alternatives.map(textOf).join(' | ')}`,
        ),
      );
    case 'table':
      return tableText(block);
    case 'float': {
      const caption = `${block.name}: ${textOf(block.caption)}`;
      return block.content.kind === 'figure'
        ? caption
        : `${caption}\n\n${blockText(block.content)}`;
    }
    // These are the frame of a page, and never stand in an author's text.
    case 'section':
    case 'specification':
    case 'entries':
    case 'inclusions':
      return '';
  }
}

export function blocksText(blocks: readonly Block[]): string {
  return blocks.map(blockText).filter(Boolean).join('\n\n');
}
