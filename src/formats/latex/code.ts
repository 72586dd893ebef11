/** Displayed code. Each line is a paragraph, which wraps with a hanging indent if it is too long. */
import { TabStops } from '../../base/columns';
import type { CodeLine, Inline } from '../../page/page';
import { code, type InlineContext, plainText } from './inline';

function codeLine({ indent, content }: CodeLine, context: InlineContext): string {
  const tex = code(content, context);
  return tex === '' ? '\\mldBlankLine' : `\\mldLine{${indent}}{${tex}}`;
}

export function codeLines(lines: readonly CodeLine[], context: InlineContext): string {
  return lines.map((line) => codeLine(line, context)).join('\n');
}

const STARTS =
  /^(?:val|(?:eq|data)?type|exception|structure|signature|functor|include|sharing|infixr?|nonfix) |^\(\*|^$/;
/** A group's title, and the head of a substructure. */
const INTRODUCES = /^\(\*| sig$/;

/** A page may end between two specifications, but not within one. */
export function specificationLines(lines: readonly CodeLine[], context: InlineContext): string {
  const texts = lines.map(({ content }) => plainText(content));
  return lines
    .map((line, at) => {
      const stays =
        at > 0 && (!STARTS.test(texts[at] ?? '') || INTRODUCES.test(texts[at - 1] ?? ''));
      // A datatype that is too long for a page breaks between its constructors.
      const keep = `\\mldKeep{${/^(?:\||and) /.test(texts[at] ?? '') ? 1 : 0}}`;
      return (stays ? keep : '') + codeLine(line, context);
    })
    .join('\n');
}

/** An author's code, cut at its line ends. A style that spans lines is repeated on each. */
export function splitLines(content: readonly Inline[]): CodeLine[] {
  const tabs = new TabStops();

  function piecesOf(item: Inline): Inline[][] {
    if ('content' in item)
      return split(item.content).map((line) =>
        line.length > 0 ? [{ ...item, content: line }] : [],
      );
    if (!('text' in item)) return [[item]];
    return tabs
      .expand(item.text)
      .split('\n')
      .map((text) => (text === '' ? [] : [{ ...item, text }]));
  }

  function split(items: readonly Inline[]): Inline[][] {
    const lines: Inline[][] = [[]];
    for (const item of items) {
      piecesOf(item).forEach((piece, count) => {
        if (count === 0) lines.at(-1)?.push(...piece);
        else lines.push(piece);
      });
    }
    return lines;
  }

  return split(content).map(indented);
}

function indented(content: readonly Inline[]): CodeLine {
  const [first] = content;
  if (!first || !('text' in first)) return { indent: 0, content };
  const indent = /^ */.exec(first.text)?.[0].length ?? 0;
  return { indent, content: [{ ...first, text: first.text.slice(indent) }, ...content.slice(1)] };
}
