import type { Report } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import type { Element, Node } from '../../syntax/sgml/tree';
import { tokenize } from '../../syntax/sml/lexer';
import { parseTypeOnce } from '../../syntax/sml/parse-type';
import { constructorsIn, type Type } from '../../syntax/sml/type';
import { child, nameIn, rawText, textSpan } from './elements';
import { badType, badTypeParameters } from './messages';
import type { TypeComment, TypeExpression } from '../../model/module';
import { readReference } from './inline';
import type { Reference } from '../../model/text';

/** Stands for a type that was reported as missing or wrong. */
const UNKNOWN: Type = { kind: 'variable', name: '_' };

/** A child of `TY`, and the part of the type's text that it gave. */
interface Piece {
  readonly node: Node;
  readonly start: number;
  readonly end: number;
}

/** Where a stretch of the type's text stands in the source. */
function sourceSpan(pieces: readonly Piece[], start: number, end: number): Span | undefined {
  const piece = pieces.findLast((candidate) => candidate.start <= start);
  if (piece?.node.kind !== 'text') return piece?.node.span;
  const { span } = piece.node;
  const at = (offset: number): number => Math.min(span.start + offset - piece.start, span.end);
  return { source: span.source, start: at(start), end: at(end) };
}

/** A `TYREF` marks the last constructor in it, so that it may be around all of `int list`. */
function markReferences(
  type: Type,
  pieces: readonly Piece[],
  report: Report,
): Map<number, Reference> {
  const references = new Map<number, Reference>();
  const constructors = constructorsIn(type);
  let next = 0;
  for (const { node, start, end } of pieces) {
    if (node.kind !== 'element') continue;
    while ((constructors[next]?.offset ?? end) < end) next++;
    const marked = constructors[next - 1];
    if (marked?.offset === undefined || marked.offset + marked.name.length <= start) continue;
    const reference = readReference(node, report);
    references.set(marked.offset, { ...reference, name: { ...reference.name, text: marked.name } });
  }
  return references;
}

function commentsIn(text: string): TypeComment[] {
  const comments: TypeComment[] = [];
  let after = 0;
  let end = 0;
  for (const token of tokenize(text)) {
    if (token.kind === 'comment') {
      const words = token.text
        .slice(2, -2)
        .replace(/^\*+|\*+$/g, '')
        .replace(/\s+/g, ' ')
        .trim();
      const leads = text[end - 1] === '{' || text.slice(end, token.start).includes('\n');
      if (words) comments.push({ text: words, after, leads });
    } else if (token.kind !== 'punctuation' && token.text !== '*') after++;
    end = token.end;
  }
  return comments;
}

function readType(element: Element, report: Report): TypeExpression {
  let text = '';
  const pieces = element.children.map((node): Piece => {
    const start = text.length;
    text += rawText([node]);
    return { node, start, end: text.length };
  });
  const span = textSpan(element);
  const parsed = parseTypeOnce(text.trimEnd().replaceAll('\u00a0', ' '));
  if ('error' in parsed) {
    const { start, end, message } = parsed.error;
    report(badType(sourceSpan(pieces, start, end) ?? span, message));
    return { type: UNKNOWN, span };
  }
  const { type } = parsed;
  const read = { type, span, ...(text.includes('(*') && { comments: commentsIn(text) }) };
  if (pieces.every(({ node }) => node.kind !== 'element')) return read;
  return { ...read, references: markReferences(type, pieces, report) };
}

export function optionalType(parent: Element, report: Report): TypeExpression | undefined {
  const element = child(parent, 'TY');
  return element && readType(element, report);
}

export function requiredType(parent: Element, report: Report): TypeExpression {
  return optionalType(parent, report) ?? { type: UNKNOWN, span: parent.span };
}

/** `'a`, `('a, 'b)` and `'a, 'b` are all in use. */
export function readTypeParameters(parent: Element, report: Report): string[] {
  const written = nameIn(child(parent, 'TYPARAM'), parent);
  const list = written.text.replace(/^\((.*)\)$/, '$1').trim();
  const parameters = list === '' ? [] : list.split(',').map((parameter) => parameter.trim());
  if (parameters.every((parameter) => /^'[\w']+$/.test(parameter))) return parameters;
  report(badTypeParameters(written));
  return [];
}
