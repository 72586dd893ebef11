/** The marks around displayed code: Markdown's, odoc's and HTML's. */

export interface Fence {
  /** The language, and any words after it. */
  readonly info: string;
  /** Code that odoc lets stand on the line of the opening mark. */
  readonly first: string;
  /** For the line that closes the block, the code that it has before the mark. */
  readonly closes: (line: string) => string | undefined;
}

const MARKDOWN = /^ *(`{3,}(?=[^`]*$)|~{3,}(?=[^~]*$)) *(.*)$/;
const ODOC = /^ *\{(?:(v)(?: |$)|(?:@([^[\]]{1,80}))?\[)(.*)$/;

function endingIn(mark: RegExp): Fence['closes'] {
  return (line) => (mark.test(line) ? line.replace(mark, '').trimEnd() : undefined);
}

export function fenceAt(line: string): Fence | undefined {
  if (!/^ *[`~<{]/.test(line)) return undefined;
  const [, bar, language = ''] = MARKDOWN.exec(line) ?? [];
  if (bar) {
    const closer = new RegExp(`^ *${bar}+$`);
    return { info: language, first: '', closes: endingIn(closer) };
  }
  if (/^ *<pre>$/.test(line)) return { info: '', first: '', closes: endingIn(/^ *<\/pre>$/) };
  const [whole, verbatim, info = '', first = ''] = ODOC.exec(line) ?? [];
  const closes = endingIn(verbatim ? /(?:^| )v\}$/ : /\]\}$/);
  // One that closes on its own line is part of a sentence.
  if (!whole || first.includes(verbatim ? 'v}' : ']}')) return undefined;
  return { info: verbatim ? 'text' : info.trim(), first: first.trim(), closes };
}

/** For each line, whether it is part of a fenced block. */
export function fencedIn(lines: readonly string[]): boolean[] {
  let open: Fence | undefined;
  return lines.map((line) => {
    if (!open) return !!(open = fenceAt(line));
    if (open.closes(line) !== undefined) open = undefined;
    return true;
  });
}
