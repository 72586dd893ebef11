/** A file of SML as a page, with an anchor on each line. */
import { highlight } from '../../page/highlight';
import { heading } from './blocks';
import { escape } from './escape';
import { inline, type Sheet } from './inline';

/** The page of a file, from its path in the library. No server shows a hidden name. */
export function sourcePage(file: string): string {
  return `source/${file.replace(/(?<=^|\/)\./g, '_.')}`;
}

/** As the web's repositories have it. */
export function lineAnchor(line: number): string {
  return `L${line}`;
}

/** A comment or a string may run over many lines, and each line is an element. */
function linesOf(code: string): string[] {
  const lines: string[] = [];
  let line = '';
  for (const node of highlight([{ kind: 'text', text: code }], true, () => [])) {
    if (!('text' in node)) continue;
    if (!node.text.includes('\n')) line += inline(node, undefined);
    else
      node.text.split('\n').forEach((text, at) => {
        if (at > 0) lines.push(line);
        line = (at > 0 ? '' : line) + (text && inline({ ...node, text }, undefined));
      });
  }
  return line ? [...lines, line] : lines;
}

/** The style sheet shows the numbers, so that copying the code leaves them out. */
export function sourceBody(file: string, code: string, level: number, { address }: Sheet): string {
  const self = escape(address.self, 'attribute');
  const lines = linesOf(code).map((html, at) => {
    const anchor = lineAnchor(at + 1);
    return `<span id="${anchor}"><a href="${self}#${anchor}" tabindex="-1" aria-hidden="true"></a>${html}\n</span>`;
  });
  return (
    heading(level, `<code>${escape(file)}</code>`, ' class="ml-title"') +
    `<pre class="ml-scroll ml-file" tabindex="0"><code class="language-sml">${lines.join('')}</code></pre>\n`
  );
}
