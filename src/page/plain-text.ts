/** Laid-out prose as plain text that keeps its paragraphs, lists and code. */
import { formulaText } from '../model/plain-text';
import type { Block, PageEntry, Inline } from './page';

function inlineText(inline: Inline): string {
  switch (inline.kind) {
    case 'text':
    case 'token':
      return inline.text;
    case 'styled': {
      const mark = inline.style === 'subscript' ? '_' : inline.style === 'superscript' ? '^' : '';
      return mark + textOf(inline.content);
    }
    case 'link': {
      const { link, spelledOut, content } = inline;
      return textOf(content) + (spelledOut && link.kind === 'external' ? ` <${link.url}>` : '');
    }
    case 'code':
    case 'pattern':
      return textOf(inline.content);
    case 'cross-reference':
      return inline.afterNoun ? `“${textOf(inline.content)}”` : textOf(inline.content);
    case 'math':
      return formulaText(inline.formula);
    case 'citation':
      return `[${inline.keys.join(', ')}]`;
    case 'picture':
      return inline.description;
    case 'line-break':
      return ' ';
    case 'anchor':
    case 'index':
      return '';
  }
}

export function textOf(inlines: readonly Inline[]): string {
  return inlines.map(inlineText).join('');
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(' ').filter((each) => each !== '')) {
    if (line !== '' && line.length + 1 + word.length > Math.max(width, 30)) {
      lines.push(line);
      line = '';
    }
    line += line === '' ? word : ` ${word}`;
  }
  return line === '' ? lines : [...lines, line];
}

/** With `mark` before the first line, and as much blank before the others. */
function hung(mark: string, lines: readonly string[]): string[] {
  return lines.map((line, at) => (at === 0 ? mark + line : line && ' '.repeat(mark.length) + line));
}

function displayed(lines: readonly string[]): string[] {
  return hung('    ', lines);
}

function blockLines(block: Block, width: number): string[] {
  switch (block.kind) {
    case 'paragraph':
      return wrap(textOf(block.content), width);
    case 'code-block':
    case 'display-pattern':
      return displayed(textOf(block.content).split('\n'));
    case 'list':
      return block.items.flatMap((item, at) => {
        const mark = block.ordered ? `${block.numbers?.[at] ?? at + 1}. ` : '- ';
        return hung(mark, blocksLines(item, width - mark.length));
      });
    case 'definitions':
      return block.items.flatMap(({ term, body }) => [
        ...wrap(textOf(term), width),
        ...hung('  ', blocksLines(body, width - 2)),
      ]);
    case 'note':
      return [`${block.title}:`, ...hung('  ', blocksLines(block.body, width - 2))];
    case 'quotation':
      return blocksLines(block.body, width - 2).map((line) => `> ${line}`.trimEnd());
    case 'rule':
      return ['---'];
    case 'display-math':
      return displayed([formulaText(block.formula)]);
    case 'equations':
      return displayed(
        block.equations.map(({ left, relation, right }) =>
          [left, relation, right].map((side) => formulaText(side).trim()).join(' '),
        ),
      );
    case 'grammar':
      return displayed(
        block.productions.flatMap(({ name, alternatives }) =>
          hung(
            `${textOf(name)} `,
            alternatives.map((each, at) => `${at === 0 ? '::=' : '  |'} ${textOf(each)}`),
          ),
        ),
      );
    case 'table':
      return displayed(
        block.rows.map((row) => row.map((cell) => textOf(cell.content)).join(' | ')),
      );
    case 'float': {
      const { name, caption, content } = block;
      const shown =
        content.kind === 'figure' ? displayed([content.file]) : blockLines(content, width);
      return [...wrap(`${name}: ${textOf(caption)}`, width), ...shown];
    }
    // These make up a page, and never stand in a description.
    case 'section':
    case 'specification':
    case 'entries':
    case 'inclusions':
      return [];
  }
}

function spaced(groups: readonly (readonly string[])[]): string[] {
  return groups
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines));
}

export function blocksLines(blocks: readonly Block[], width: number): string[] {
  return spaced(blocks.map((block) => blockLines(block, width)));
}

/** The text of a passage reads on from its prototypes, so it is indented under them. */
export function passageLines(passages: PageEntry['passages'], width: number): string[] {
  return spaced(
    passages.map(({ prototypes, body }) => {
      if (prototypes.length === 0) return blocksLines(body, width);
      const uses = prototypes.map(
        ({ code, result }) => textOf(code) + (result ? ` ==> ${textOf(result)}` : ''),
      );
      return [...uses, ...hung('  ', blocksLines(body, width - 2))];
    }),
  );
}
