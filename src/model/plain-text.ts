/** Prose without its markup, for summaries and search. */
import { isAside } from './asides';
import type { Formula, MathNode } from './math';
import type { Block, Inline } from './text';

const FENCES = { norm: '||', floor: '⌊⌋', ceiling: '⌈⌉', set: '{}' } as const;
const BIG_OPERATORS = { sum: '∑', product: '∏', union: '⋃', intersection: '⋂' } as const;

function operand(sign: string, formula: Formula | undefined): string {
  if (!formula?.length) return '';
  return sign + (formula.length > 1 ? `(${formulaText(formula)})` : formulaText(formula));
}

function mathText(node: MathNode): string {
  switch (node.kind) {
    case 'identifier':
    case 'number':
    case 'argument':
    case 'text':
      return node.text;
    case 'operator':
      return /[=<>≤≥≠∈∉→]/.test(node.text) ? ` ${node.text} ` : node.text;
    case 'group':
      return formulaText(node.content);
    case 'scripts':
      return operand('', node.base) + operand('_', node.sub) + operand('^', node.sup);
    case 'fraction':
      return operand('', node.over) + operand('/', node.under);
    case 'modulo':
      return ` (mod ${formulaText(node.content)})`;
    case 'fenced':
      return (
        FENCES[node.fence].charAt(0) + formulaText(node.content) + FENCES[node.fence].charAt(1)
      );
    case 'big-operator': {
      const limits = operand('_', node.lower) + operand('^', node.upper);
      return `${BIG_OPERATORS[node.operator]}${limits} ${formulaText(node.operand)}`;
    }
  }
}

export function formulaText(formula: Formula): string {
  return formula.map(mathText).join('');
}

function inlineText(inline: Inline): string {
  switch (inline.kind) {
    case 'text':
      return inline.text;
    case 'styled':
    case 'code':
    case 'anchor':
    case 'anchor-reference':
    case 'document-reference':
    case 'page-link':
      return plainText(inline.content);
    case 'line-break':
      return ' ';
    case 'url':
      return plainText(inline.content) || inline.url;
    case 'math':
      return formulaText(inline.formula);
    case 'reference':
      return inline.name.text;
    case 'identifier':
      return inline.name;
    // What these show is known only with the whole manual at hand.
    case 'label-reference':
    case 'pattern':
      return '…';
    case 'picture':
    case 'citation':
    case 'index':
      return '';
  }
}

export function plainText(inlines: readonly Inline[]): string {
  let text = '';
  for (const inline of inlines) text += inlineText(inline);
  return text;
}

function blockText(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return plainText(block.content);
    case 'list':
      return block.items.map(proseText).join(' ');
    case 'definitions':
      return block.items.map(({ term, body }) => `${plainText(term)} ${proseText(body)}`).join(' ');
    case 'note':
      // A question is the authors' own, and describes nothing.
      return block.note === 'question' ? '' : proseText(block.body);
    case 'quotation':
      return proseText(block.body);
    case 'table':
      return block.rows.flatMap((row) => row.map((cell) => plainText(cell.content))).join(' ');
    case 'float':
      return `${plainText(block.caption)} ${block.content.kind === 'table' ? blockText(block.content) : ''}`;
    case 'rule':
    case 'code-block':
    case 'display-math':
    case 'equations':
    case 'display-pattern':
    case 'grammar':
      return '';
  }
}

/** Without what ML-Doc wrote. The texts in a list of terms are the author's, whoever leads in to it. */
export function authored(blocks: readonly Block[]): Block[] {
  let isOurs = false;
  return blocks.filter((block) => {
    if (block.kind === 'paragraph') isOurs = block.generated ?? false;
    return !isOurs || block.kind === 'definitions';
  });
}

const SPARE_BLANK = / (?= |[.,](?: |$))/g;

/** The author's words in some blocks, without their code and displays. */
export function proseText(blocks: readonly Block[]): string {
  return authored(blocks).map(blockText).join(' ').replace(SPARE_BLANK, '').trim();
}

const LONGEST_SUMMARY = 240;
const SENTENCE_END = /(?<!\b(?:i\.e|e\.g|cf|vs|resp|etc|al|\p{Lu})|\.)[.?!][")]?(?= \P{Ll}|$)/u;

function sentenceLength(paragraph: string): number {
  const end = SENTENCE_END.exec(paragraph.slice(0, LONGEST_SUMMARY + 2));
  return end ? end.index + end[0].length : paragraph.length;
}

/** The first sentence of the first paragraph that is no aside, and all the other words. */
export function summarise(blocks: readonly Block[]): { summary: string; text: string } {
  const whole = proseText(blocks);
  let paragraph = '';
  for (const block of blocks) {
    if (block.kind !== 'paragraph') continue;
    const words = blocks.length === 1 ? whole : proseText([block]);
    if (words && !isAside(words.slice(0, sentenceLength(words)))) {
      paragraph = words;
      break;
    }
  }
  if (paragraph === '') return { summary: '', text: whole };
  let length = sentenceLength(paragraph);
  const clipped = length > LONGEST_SUMMARY;
  if (clipped) length = Math.max(paragraph.lastIndexOf(' ', LONGEST_SUMMARY), LONGEST_SUMMARY / 2);
  const sentence = paragraph.slice(0, length).replace(/\p{Surrogate}$/u, '');
  const text = whole.startsWith(sentence) ? whole.slice(sentence.length).trim() : whole;
  // The family `Int{N}` reads as it does on a page.
  const summary = sentence.replace(/(?<=[a-z])\{([A-Z])\}/g, '<$1>');
  return { summary: clipped ? `${summary}…` : summary, text };
}
