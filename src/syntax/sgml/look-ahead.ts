/** Whether an open element is ended further on, which tells a lost end tag from a misplaced tag. */
import type { Span } from '../../diagnostics/source';
import type { OpenElement, OpenElements } from './open-elements';

/** Each search may read the rest of the file. */
const MAX_SEARCHES = 100;

export class LookAhead {
  private readonly answers = new Map<OpenElement, boolean>();
  private spareSearches = 0;

  constructor(private readonly open: OpenElements) {}

  hasEndTag(element: OpenElement, at: Span): boolean {
    if (element.start === 'xml') return true;
    if (element.start === 'null') return hasNullEndTag(element, at);
    if (!this.answers.has(element) && this.answers.size < MAX_SEARCHES) {
      this.answers.set(element, this.search(element.type.name, at, 0));
    }
    return this.answers.get(element) ?? true;
  }

  /** Whether an end tag of this name is to come that no start tag accounts for. */
  hasSpareEndTag(name: string, at: Span): boolean {
    return this.spareSearches++ < MAX_SEARCHES && this.search(name, at, 1);
  }

  /** Whether text follows a tag. */
  hasText({ source, end }: Span): boolean {
    return /^\s*[^\s<]/.test(source.text.slice(end, end + 200));
  }

  /** Whether there are end tags enough for all the open elements of this name, and some `more`. */
  private search(name: string, at: Span, more: number): boolean {
    const { text } = at.source;
    // A start tag that ends in `/` has no end tag to count.
    const attributes = '(?:\\s(?:[^<>/"]|"[^"<]*"){0,200})?';
    const tags = new RegExp(`<(/?)${name.replaceAll('.', '\\.')}${attributes}>`, 'gi');
    tags.lastIndex = at.start;
    let waiting = this.open.stack.filter((other) => other.type.name === name).length + more;
    for (let tag; waiting > 0 && (tag = tags.exec(text));) waiting += tag[1] ? -1 : 1;
    return waiting === 0;
  }
}

/** Null end tags are for short texts, so one that is not on the line of its start is lost. */
function hasNullEndTag({ tag }: OpenElement, at: Span): boolean {
  const [line = ''] = tag.source.text.slice(tag.end, tag.end + 400).split('\n');
  const rest = line.slice(at.start - tag.end).replace(/<[A-Za-z][^<>/]*\/[^</]*\//g, '');
  return /(?<!<)\//.test(rest);
}
