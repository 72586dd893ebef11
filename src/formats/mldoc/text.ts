/** Prose as ML-Doc: the kinds of it that comments give rise to. */
import { elementFor, NOTES, REFERENCES, STYLES } from '../../model/elements';
import type { Description } from '../../model/module';
import type { Block, Inline, Reference } from '../../model/text';
import { attribute, escapeName, escapeText, type MarkupLines, tied } from './output';

/** In the short form `<CD/x/` where the content has no slash to end it early. */
function element(name: string, attributes: string, content: string): string {
  const opening = tied(`<${name}${attributes}`);
  return /[/<]/.test(content) ? `${opening}>${content}</${name}>` : `${opening}/${content}/`;
}

export function referenceMarkup({ to, name, context, tentative }: Reference): string {
  const owner = attribute('SIGID', context?.kind === 'signature' ? context.path : undefined);
  const attributes = owner + attribute('TENTATIVE', tentative);
  return element(elementFor(REFERENCES, to), attributes, escapeName(name.text));
}

function markupOf(inline: Inline): string {
  switch (inline.kind) {
    case 'text':
      return escapeText(inline.text);
    case 'styled': {
      const name = elementFor(STYLES, inline.style);
      const content = inlineMarkup(inline.content);
      return name ? element(name, '', content) : content;
    }
    case 'page-link':
      return inlineMarkup(inline.content);
    case 'picture':
      return escapeText(inline.description);
    case 'line-break':
      return ' ';
    case 'code':
      return element('CD', '', inlineMarkup(inline.content));
    case 'reference':
      return referenceMarkup(inline);
    case 'anchor':
      return `${tied(`<ADEF${attribute('TAG', inline.tag.text)}>`)}${inlineMarkup(inline.content)}</ADEF>`;
    case 'url':
      return `${tied(`<URL${attribute('HREF', inline.url)}>`)}${inlineMarkup(inline.content)}</URL>`;
    default:
      throw new Error(`no comment gives rise to ${inline.kind}`);
  }
}

export function inlineMarkup(inlines: readonly Inline[]): string {
  return inlines
    .map((inline, at) => {
      // In `<CD/a/b/`, a reader could not tell which slash was meant to end the element.
      const next = inlines[at + 1];
      const isAmbiguous = next?.kind === 'text' && /^\/?[\w.][^\s/]{0,80}\//.test(next.text);
      const markup = markupOf(inline);
      return isAmbiguous && inline.kind !== 'text'
        ? markup.replace(/^<(\w+)([^/>]*)\/([^/]*)\/$/, '<$1$2>$3</$1>')
        : markup;
    })
    .join('');
}

function printDisplay(out: MarkupLines, block: Exclude<Block, { kind: 'paragraph' }>): void {
  const item = (body: readonly Block[], number?: number): void =>
    out.nest(tied(`<ITEM${attribute('NUMBER', number)}>`), () => printBlocks(out, body, true));
  switch (block.kind) {
    case 'code-block':
      out.line(`<CODE${attribute('LANG', block.language)}>`);
      for (const line of inlineMarkup(block.content).split('\n')) out.line(line);
      return out.line('</CODE>');
    case 'list': {
      const name = block.ordered ? 'ENUM' : 'ITEMIZE';
      const items = (): void => block.items.forEach((body, at) => item(body, block.numbers?.[at]));
      return out.nest(`<${name}>`, items, `</${name}>`);
    }
    case 'definitions': {
      const items = (): void =>
        block.items.forEach(({ term, body }) => {
          out.fill(`<DTAG>${inlineMarkup(term)}`);
          item(body);
        });
      return out.nest('<DESCRIP>', items, '</DESCRIP>');
    }
    case 'table': {
      const rows = (): void => {
        out.fill(
          block.columns.map(({ align }) => tied(`<COL ALIGN=${align.toUpperCase()}>`)).join(''),
        );
        for (const row of block.rows) {
          const cells = row.map(
            ({ header, content }) => (header ? '<TH>' : '<TD>') + inlineMarkup(content),
          );
          out.fill(`<TR>${cells.join('')}`, '  ');
        }
      };
      return out.nest(tied(`<TABLE${attribute('LONG', block.long)}>`), rows, '</TABLE>');
    }
    case 'quotation':
      return printBlocks(out, block.body);
    case 'rule':
      return;
    case 'note': {
      const name = elementFor(NOTES, block.note);
      return out.nest(`<${name}>`, () => printBlocks(out, block.body, true), `</${name}>`);
    }
    default:
      throw new Error(`no comment gives rise to ${block.kind}`);
  }
}

/** A display stands within the paragraph before it. `needsOne` is for where the DTD asks for a `PP`. */
export function printBlocks(out: MarkupLines, blocks: readonly Block[], needsOne = false): void {
  if (blocks[0] ? blocks[0].kind !== 'paragraph' : needsOne) out.line('<PP>');
  for (const block of blocks) {
    if (block.kind === 'paragraph')
      out.fill(
        tied(`<PP${attribute('GENERATED', block.generated)}>`) + inlineMarkup(block.content),
      );
    else printDisplay(out, block);
  }
}

export function printDescription(out: MarkupLines, description: Description): void {
  if (description.length === 0) return;
  out.nest('<COMMENT>', () => {
    for (const { prototypes, body } of description) {
      const uses = prototypes.map(
        ({ code, result }) =>
          inlineMarkup(code) + (result ? `<EVALTO>${inlineMarkup(result)}` : ''),
      );
      if (uses.length === 1) out.fill(`<PROTOTY>${uses.join('')}`, '  ');
      if (uses.length > 1)
        out.nest('<PROTOTY>', () => uses.forEach((use) => out.fill(`<PROTO>${use}`, '  ')));
      printBlocks(out, body, true);
    }
  });
}
