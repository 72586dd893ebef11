/** The grammar of a marked comment: Markdown, displayed code and tags. It guesses nothing. */
import type { Span } from '../../../diagnostics/source';
import type { Block, Inline } from '../../../model/text';
import { markdownBlocks } from '../../markdown/blocks';
import type { MarkdownContext } from '../../markdown/context';
import { tidied } from '../../markdown/inlines';
import { fenceAt, fencedIn } from './fences';
import { finderIn } from './finder';
import { indentOf, marginOf, oneLine } from './lines';
import { ITEM } from './lists';
import { asMarkdown, readCodeSpan, readWords } from './marked-text';
import type { Context } from './names';
import { LineReader } from './reader';
import { withoutHtml } from './smldoc';
import { readTags, TAG } from './tags';

/** A line of Markdown, and what it was in the comment if it is displayed code. */
interface Line {
  readonly text: string;
  readonly isCode?: boolean;
  /** What to seek in the source, to keep our place. */
  readonly written?: string;
}

function fence(info: string, code: readonly string[], margin: number, opener?: string): Line[] {
  const longest = code.reduce(
    (most, line) => Math.max(most, /^ *(~*)/.exec(line)?.[1]?.length ?? 0),
    2,
  );
  const bar = ' '.repeat(margin) + '~'.repeat(longest + 1);
  // Code that is further left than its fence would end the item that it stands in.
  const lacking = code.reduce(
    (most, line) => Math.max(most, line ? margin - indentOf(line) : 0),
    0,
  );
  return [
    { text: `${bar} ${info}`, isCode: true, written: opener },
    ...code.map((line) => ({ text: ' '.repeat(lacking) + line, isCode: true, written: line })),
    { text: bar, isCode: true },
  ];
}

/** With a fence of Markdown's around each piece of displayed code, however it was set off. */
function withFences(reader: LineReader): Line[] {
  const lines: Line[] = [];
  const add = (more: readonly Line[]): void => more.forEach((line) => lines.push(line));
  /** The columns in which the texts of the open items of lists start. */
  const margins: number[] = [];
  while (reader.at < reader.lines.length) {
    const { line } = reader;
    const indent = indentOf(line);
    const item = ITEM.exec(line)?.[0].length;
    const above = reader.peek(-1);
    const opened = fenceAt(line);
    if (line && (!above || item || opened)) while (indent < (margins.at(-1) ?? 0)) margins.pop();
    const margin = margins.at(-1) ?? 0;
    const isSetOff = !above || (above.endsWith(':') && indent > indentOf(above));
    if (opened) add(fence(opened.info, reader.fenced(opened), margin, line));
    else if (line && isSetOff && indent >= margin + 2 && !item && reader.at > 0) {
      const code = reader.take((each) => each === '' || indentOf(each) >= margin + 2);
      const least = marginOf(code);
      const shown = code.slice(0, code.findLastIndex(Boolean) + 1).map((each) => each.slice(least));
      add(fence('', shown, margin));
    } else {
      // A list may be indented as a whole, by any amount.
      const excess = item && margins.length === 0 && indent > 3;
      if (excess) {
        const inner = reader.take((each) => each === '' || indentOf(each) >= indent);
        const flush = inner.map((each) => each.slice(indent));
        add(withFences(new LineReader(flush, reader.context, reader.inner)));
        continue;
      }
      if (item) margins.push(item);
      lines.push({ text: line, isCode: undefined, written: line });
      reader.at++;
    }
  }
  return lines;
}

/** Anything in a paragraph that only a Markdown parser can tell the meaning of. */
const MARKUP =
  /[\\|[`]|[*<&~]\S|\S[*@]|(?<![\p{L}\d])_|:\/\/|www\.|^ *(?:[-+*>=#]|\d+[.)])|^ {4}/mu;
const SIMPLE_CODE = /(?<![`\\])`([^`\s](?:[^`\n]*[^`\s])?)`(?!`)/g;

/** Most comments are only words and code, and parsing each would double the time of a large library. */
function plainParagraphs(markdown: string, context: Context): Block[] | undefined {
  if (MARKUP.test(markdown.replace(SIMPLE_CODE, 'x'))) return undefined;
  const paragraphs = markdown.split(/\n{2,}/).filter((each) => /[^\n]/.test(each));
  return paragraphs.map((paragraph) => {
    const content: Inline[] = [];
    paragraph.split(SIMPLE_CODE).forEach((part, at) => {
      if (at % 2 === 1) content.push(readCodeSpan(part, context));
      else
        readWords(part.replace(/[ \n]{2,}|\n/g, ' '), context).forEach((each) =>
          content.push(each),
        );
    });
    return { kind: 'paragraph', content: tidied(content) };
  });
}

/** Where each stretch of displayed code was written. Both versions of a line end alike. */
function placesOf(
  lines: readonly Line[],
  markdown: string,
  context: Context,
  find: Context['find'],
): MarkdownContext['spanOf'] {
  const ends = new Map<number, Span>();
  let offset = -1;
  for (const [at, text] of markdown.split('\n').entries()) {
    offset += text.length + 1;
    const { written, isCode } = lines[at] ?? {};
    const span = written === undefined ? undefined : find(written);
    if (span && isCode) ends.set(offset, span);
  }
  return (start, end) => {
    const line = ends.get(end);
    return line ? { ...line, start: Math.max(0, line.end - (end - start)) } : context.span;
  };
}

function readMarkdown(reader: LineReader, find: Context['find']): Block[] {
  const { context } = reader;
  const lines = withFences(reader);
  let markdown = '';
  let run = '';
  lines.forEach(({ text, isCode }, at) => {
    const next = at + 1 < lines.length ? lines[at + 1] : undefined;
    run += text;
    if (text && next?.text && next.isCode === isCode) return void (run += '\n');
    markdown += (isCode ? run : asMarkdown(run)) + (next ? '\n' : '');
    run = '';
  });
  return (
    plainParagraphs(markdown, context) ??
    markdownBlocks(markdown, {
      spanOf: lines.some(({ isCode }) => isCode)
        ? placesOf(lines, markdown, context, find)
        : () => context.span,
      code: (code) => readCodeSpan(oneLine(code) || code, context),
      words: (words, _, inLink) => readWords(words, context, inLink),
      keepsNumbers: true,
    })
  );
}

/** Tags in the text of a tag nest no deeper than this. */
const DEEPEST = 3;

export function readMarked(written: readonly string[], context: Context): Block[] {
  const find = finderIn(context.span);
  const read = (lines: readonly string[], depth: number): Block[] => {
    const reader = new LineReader(lines, context, (inner) => read(inner, depth + 1));
    const fenced = fencedIn(lines);
    const atTag = (): boolean => depth < DEEPEST && !fenced[reader.at] && TAG.test(reader.line);
    const blocks: Block[] = [];
    const untagged = (): LineReader =>
      new LineReader(
        reader.take(() => !atTag()),
        context,
        reader.inner,
      );
    while (reader.skipBlanks())
      for (const block of atTag() ? readTags(reader) : readMarkdown(untagged(), find))
        blocks.push(block);
    return blocks;
  };
  return read(withoutHtml(written), 0);
}
