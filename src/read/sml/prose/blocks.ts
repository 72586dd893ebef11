/** The lines of a comment as paragraphs, lists and displayed code. */
import type { Block, Inline, NoteKind } from '../../../model/text';
import { languageOf } from '../../markdown/blocks';
import { styled, text } from '../../markdown/inlines';
import { isProse } from './english';
import { type Fence, fenceAt } from './fences';
import { dedent, indentOf } from './lines';
import { atTerms, ITEM, labelAt, readList, readTerms } from './lists';
import { type Context } from './names';
import { LineReader } from './reader';
import { withoutHtml } from './smldoc';
import { atTable, readTable } from './tables';
import { readTags, TAG } from './tags';

const HEADING = /^(?:#{1,4} +(.+)|\{\d +(.+)\}$)/s;
const QUOTE = /^>(?: |$)/;
const NOTES: readonly (readonly [RegExp, NoteKind])[] = [
  [/^(?:for )?examples?:$/i, 'example'],
  [/^implementation notes?:(?: +|$)/i, 'implementation'],
  [/^rationale:(?: +|$)/i, 'rationale'],
];

/** Deeper lists than anyone writes are left as they are. */
const DEEPEST = 6;

export function codeBlock(lines: readonly string[], language?: string): Block {
  return { kind: 'code-block', language, content: [text(dedent(lines).join('\n'))] };
}

export function paragraph(...content: Inline[]): Block {
  return { kind: 'paragraph', content };
}

function isIndented(line: string): boolean {
  return line === '' || indentOf(line) > 1;
}

function readFenced(reader: LineReader, fence: Fence): Block[] {
  const { find } = reader.context;
  find(reader.line.slice(0, reader.line.length - fence.first.length));
  const lines = dedent(reader.fenced(fence));
  if (lines.length === 0) return [];
  let length = 0;
  const pieces = lines.map((line) => {
    const span = find(line);
    const at = length;
    length += line.length + 1;
    return { at, span: { ...span, start: Math.max(0, span.end - line.length) } };
  });
  const kind = languageOf(fence.info);
  return [
    {
      kind: 'code-block',
      ...kind,
      content: [text(lines.join('\n'))],
      ...(!kind.language && { pieces }),
    },
  ];
}

/** The prompt of an interactive session looks like a bullet. */
function atSession(reader: LineReader): boolean {
  return /^ *[->] .*;$/.test(reader.line) && /^ *(?:> )?val /.test(reader.peek(1));
}

function readIndented(reader: LineReader): Block[] {
  const lines = dedent(reader.take(isIndented));
  const written = lines.filter((line) => line && indentOf(line) === 0);
  const isText = written.filter(isProse).length * 2 > written.length && isProse(written.join(' '));
  return isText && !/\S {3,}\S|\(\*/.test(written.join('\n'))
    ? reader.inner(lines)
    : [codeBlock(lines)];
}

/** The lines of the one block that starts here. */
function takeChunk(reader: LineReader): string[] {
  const fence = fenceAt(reader.line);
  if (!fence) return reader.take(isIndented(reader.line) ? isIndented : Boolean);
  const start = reader.at;
  reader.fenced(fence);
  return reader.lines.slice(start, reader.at);
}

function readNote(reader: LineReader): Block | undefined {
  const [label, note] = NOTES.find(([each]) => each.test(reader.line)) ?? [];
  if (!label || !note) return undefined;
  const first = reader.line.replace(label, '');
  if (!first && !reader.peek(1) && !reader.peek(2)) return undefined;
  reader.at++;
  const noted = (body: Block[]): Block => ({ kind: 'note', note, systems: [], body });
  if (first) return noted(reader.inner([first, ...reader.take(Boolean)]));
  reader.skipBlanks();
  const { line } = reader;
  const isCode =
    note === 'example' && !ITEM.test(line) && !fenceAt(line) && !isIndented(line) && !isProse(line);
  return noted(isCode ? [codeBlock(reader.take(Boolean))] : reader.inner(takeChunk(reader)));
}

function endsParagraph(reader: LineReader, isInner: boolean): boolean {
  const { line } = reader;
  if (line === '' || fenceAt(line) || TAG.test(line) || atTable(reader)) return true;
  const above = reader.peek(-1);
  const pauses = /[:.]$/.test(above);
  if (labelAt(reader) || (/^(?:Raises?|Returns?) /.test(line) && !/[.,;]$/.test(above)))
    return true;
  if (pauses && (NOTES.some(([label]) => label.test(line)) || atTerms(reader))) return true;
  if (ITEM.test(line)) {
    const isNested = isIndented(line) || (isInner && /^\S+ +\D\D/.test(line));
    return pauses || isNested || ITEM.test(reader.peek(1));
  }
  if (indentOf(line) < indentOf(above) + 2) return false;
  // Text that hangs under its first line goes on; anything else that is indented is displayed.
  return above.endsWith(':') || !(isProse(line) || /^ *[a-z]+[.,]$/.test(line));
}

function readParagraph(reader: LineReader, isInner: boolean): Block {
  if (/ = /.test(reader.line) && /^ +[=|] /.test(reader.peek(1)))
    return codeBlock(reader.take(Boolean));
  const label = labelAt(reader);
  const start = reader.at++;
  reader.take(() => !endsParagraph(reader, isInner));
  const lines = reader.lines.slice(start, reader.at);
  if (lines.length > 1 && lines.every((line) => /\S {3,}\S|^[|+].*[|+]$/.test(line)))
    return codeBlock(lines, 'text');
  const content = reader.inlines(lines.join(' ').slice(label?.length));
  const lead = label ? [styled('bold', [text(label)]), text(' ')] : [];
  return { kind: 'paragraph', content: [...lead, ...content] };
}

function readNext(reader: LineReader, isInner: boolean): Block | Block[] {
  const { line } = reader;
  const fence = fenceAt(line);
  if (fence) return readFenced(reader, fence);
  if (TAG.test(line)) return readTags(reader);
  if (atSession(reader)) return codeBlock(reader.take(Boolean));
  if (atTable(reader)) return readTable(reader);
  if (ITEM.test(line)) return readList(reader);
  if (atTerms(reader)) return readTerms(reader);
  if (isIndented(line)) return readIndented(reader);
  if (/^> [\p{L}*_]{2}/u.test(line) && !reader.peek(-1))
    return reader.inner(reader.take((each) => QUOTE.test(each)).map((each) => each.slice(2)));
  const [, markdown, odoc] = HEADING.exec(line) ?? [];
  const heading = markdown ?? odoc;
  if (heading === undefined) return readNote(reader) ?? readParagraph(reader, isInner);
  reader.at++;
  return paragraph(styled('bold', reader.inlines(heading)));
}

function blocksOf(lines: readonly string[], context: Context, depth: number): Block[] {
  if (depth > DEEPEST) return lines.some(Boolean) ? [codeBlock(lines, 'text')] : [];
  const reader = new LineReader(lines, context, (inner) => blocksOf(inner, context, depth + 1));
  const blocks: Block[] = [];
  while (reader.skipBlanks()) {
    const next = readNext(reader, depth > 0);
    if (Array.isArray(next)) next.forEach((block) => blocks.push(block));
    else blocks.push(next);
  }
  return blocks;
}

export function readBlocks(lines: readonly string[], context: Context): Block[] {
  return blocksOf(withoutHtml(lines), context, 0);
}

/** A paragraph in our words, and not the author's. */
export function generated(...content: Inline[]): Block {
  return { kind: 'paragraph', content, generated: true };
}
