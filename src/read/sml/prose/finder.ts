/** Where the text of a comment was written, which lost its margins on the way here. */
import type { Span } from '../../../diagnostics/source';

export type Finder = (text: string) => Span;

/** Past any licence, and near enough that text which is not there costs little. */
const REACH = 10_000;

/** Each text is sought after the one before it. One that is not found gets the whole `comment`. */
export function finderIn(comment: Span): Finder {
  const { source } = comment;
  let from = comment.start;
  return (text) => {
    const ahead = source.text.slice(from, from + REACH + text.length);
    const words = text.trim();
    let start = ahead.indexOf(words);
    let end = start + words.length;
    if (start < 0) {
      // Its tabs have become spaces.
      const pattern = words.replace(/[^\w ]/g, '\\$&').replace(/ +/g, '\\s+');
      const found =
        words.includes(' ') && words.length < 500 ? new RegExp(pattern).exec(ahead) : null;
      if (!found) return comment;
      [start, end] = [found.index, found.index + found[0].length];
    }
    const span = { source, start: from + start, end: from + end };
    from = span.end;
    return span;
  };
}
