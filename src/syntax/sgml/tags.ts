/** Reads each form of SGML tag, and hands it to the tree builder. */
import type { Span } from '../../diagnostics/source';
import { NO_ATTRIBUTES } from './attributes';
import { type ElementType, PCDATA } from './dtd';
import { isComparison, isPlaceholder, runOnElement } from './false-tags';
import { type Input, LESS } from './input';
import * as messages from './messages';
import { afterNullEndTag } from './slips';
import { scanStartTag } from './start-tag';
import type { TreeBuilder } from './tree-builder';

/** Reports a `<` that was meant as text, and goes on as if it were. */
function takeAsText(span: Span, rest: string, builder: TreeBuilder): void {
  builder.entities.problems.report(messages.bareLessThan(span, rest));
  if (builder.open.plan(PCDATA)) builder.data({ kind: 'text', text: `<${rest}`, span });
  else builder.open.top.confused = true;
}

function readRunOnTag(
  input: Input,
  start: number,
  type: ElementType,
  isNull: boolean,
  builder: TreeBuilder,
): ElementType {
  input.at = start + 1 + type.name.length;
  const span = input.span(start);
  builder.entities.problems.report(messages.notClosed(span, 'start tag', isNull ? '/' : '>'));
  builder.startTag(type, NO_ATTRIBUTES, span, isNull ? 'null' : 'tag');
  return type;
}

/** Gives the type of the element that it began, if it began one. */
export function readStartTag(input: Input, builder: TreeBuilder): ElementType | undefined {
  const { declarations, problems } = builder.entities;
  const start = input.at;
  const tag = scanStartTag(input);
  const known = declarations.element(tag.name.toUpperCase());
  const runOn = known ? undefined : runOnElement(tag, builder);
  if (runOn) return readRunOnTag(input, start, runOn, tag.closer === '/', builder);
  if (isComparison(tag, known, builder) || (known && isPlaceholder(tag, known, input, builder))) {
    input.at = start + 1 + tag.name.length;
    takeAsText(input.span(start), tag.name, builder);
    return undefined;
  }
  const isBare = tag.closer === '>' && tag.attributes.length === 0 && !tag.fault;
  const ended = known && isBare ? builder.ends.endedByStartTag(known.name, tag.span) : undefined;
  if (ended !== undefined) return void builder.endAt(ended, tag.span);
  const { errors } = problems;
  const type = builder.recovery.elementOf(tag.name, tag.span);
  if (!type) return undefined;
  if (type === known && tag.fault) problems.report(tag.fault);
  const attributes =
    type === known && !tag.fault ? builder.attributes.check(type.name, tag) : NO_ATTRIBUTES;
  const faulty = problems.errors > errors && tag.closer !== '>';
  builder.startTag(type, attributes, tag.span, tag.closer === '/' ? 'null' : 'tag');
  if (type.content !== 'EMPTY') builder.open.top.faulty = faulty;
  if (tag.closer === '/' && type.content === 'EMPTY' && input.sees('>')) {
    const isText = builder.open.plan(PCDATA) !== undefined;
    const span = input.span(input.at - 1, input.at + 1);
    problems.report((isText ? messages.strayGreaterThan : messages.xmlEmptyTag)(span, type.name));
    if (!isText) input.at++;
  }
  return type;
}

/** `<>` repeats the start tag of the open element, though it is usually meant as an operator. */
export function readEmptyStartTag(input: Input, builder: TreeBuilder): void {
  const span = input.ahead(2);
  input.at += 2;
  const { type } = builder.open.top;
  if (!type.omitEnd || !builder.open.plan(type.name)) return takeAsText(span, '>', builder);
  builder.entities.problems.report(messages.emptyStartTag(span, type.name));
  builder.startTag(type, builder.attributes.defaults(type.name, span), span, 'tag');
}

export function readEndTag(input: Input, builder: TreeBuilder): void {
  const start = input.at;
  input.at += 2;
  const name = input.name();
  const end = input.at;
  input.skipSpace();
  if (!input.take('>') && input.peek() !== LESS) {
    input.at = end;
    builder.entities.problems.report(messages.notClosed(input.span(start), 'end tag', '>'));
    input.at += input.match(/[^<>\n]{0,80}>|\//y)?.length ?? 0;
  }
  builder.endTag(name, input.span(start));
}

export function readNullEndTag(input: Input, builder: TreeBuilder): void {
  builder.nullEndTag(input.span(input.at, ++input.at));
  const { previous, state } = builder.open.top;
  if (!previous || builder.open.nullEnds > 0 || state.next[PCDATA] === undefined) return;
  const slip = afterNullEndTag(input, previous);
  if (slip) builder.entities.problems.report(slip);
}
