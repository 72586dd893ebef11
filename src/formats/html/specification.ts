/** Laid-out SML, marked so that it also wraps well on a screen narrower than its lines. */
import type { CodeLine, Inline } from '../../page/page';
import { hyperlink } from './address';
import { escape } from './escape';
import { inline, permalink, type Sheet, tie } from './inline';
import type { Put } from './spool';

/** An operator stays with what follows it, a label with its colon, and `'a` with `list`. */
const TIED = /-&gt; ?|\* |(?<=\w) (?=:)|(?<=^|[\w')}]) (?=$|\w)/g;

const TIED_BLANK = tie(' ');

/** With the markup of the nodes that a page's lines share, such as keywords and the names of types. */
export interface CodeSheet extends Sheet {
  readonly written: Map<Inline, string>;
}

function code(content: readonly Inline[], sheet: CodeSheet): string {
  let html = '';
  let previous: Inline | undefined;
  for (const node of content) {
    if (node.kind === 'text' && node.text === ' ') html += isKeyword(previous) ? ' ' : TIED_BLANK;
    else html += sheet.written.get(node) ?? write(node, sheet);
    previous = node;
  }
  return html;
}

function write(node: Inline, sheet: CodeSheet): string {
  const html = node.kind === 'text' ? escape(node.text).replace(TIED, tie) : inline(node, sheet);
  const name = node.kind === 'link' ? node.content[0] : node;
  const isShared =
    name?.kind === 'text' || (name?.kind === 'token' && name.role !== 'defined-name');
  if (isShared) sheet.written.set(node, html);
  return html;
}

function isKeyword(node: Inline | undefined): boolean {
  return node?.kind === 'token' && node.role === 'keyword';
}

/** A name that is described links to its entry. Any other has only this line, so the `#` goes here. */
function linkToLine(content: readonly Inline[], sheet: Sheet): string {
  const point = content.find((node) => node.kind === 'anchor');
  const name = content.find((node) => node.kind === 'token' && node.role === 'defined-name');
  return point && name?.kind === 'token' ? permalink(point.anchors, name.text, sheet) : '';
}

/** The style sheet gives it its word, which is no part of the code. */
function linkToSource(source: CodeLine['source'], { address }: Sheet): string {
  const url = source && address.toLink(source);
  return url ? hyperlink(url, '', ' class="ml-source" aria-label="Source"') : '';
}

/** Each line is a box, so that one too long for the screen wraps under its own indentation. */
export function putSpecification(lines: readonly CodeLine[], sheet: CodeSheet, put: Put): void {
  if (lines.length === 0) return;
  put('<pre class="ml-spec"><code>');
  for (const { indent, content, source } of lines) {
    const start =
      indent > 0 && content.length > 0
        ? ` style="--indent:${indent}"><span class="ml-indent">${' '.repeat(indent)}</span>`
        : '>';
    const links = linkToSource(source, sheet) + linkToLine(content, sheet);
    put(`<span class="ml-line"${start}${code(content, sheet)}${links}\n</span>`);
  }
  put('</code></pre>\n');
}
