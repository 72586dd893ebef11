/** Where each entry of a sigdoc comment starts. Prose has brackets at the start of a line too. */
import { leavesSentenceOpen } from '../prose/english';
import { fencedIn } from '../prose/fences';
import { bracketEnd, oneLine } from '../prose/lines';

/** The member that a head is about, if there is one. */
type Find = (head: string) => object | undefined;

interface Written {
  readonly heads: string[];
  readonly lines: string[];
  readonly title?: string;
}

/** Whether a head names a part of the page, as `[Discussion]` does, rather than a member. */
export function isTopicHead(head: string): boolean {
  return /^(?:discussion|description|examples?|notes?|remarks?|rationale|see also):?$/i.test(head);
}

/** `min, max` is two heads, if each is a member's. */
function headsIn(written: string, find: Find): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < written.length; at = bracketEnd(written, at) ?? at + 1) {
    if (written[at] !== ',') continue;
    parts.push(written.slice(start, at).trim());
    start = at + 1;
  }
  parts.push(written.slice(start).trim());
  return parts.length > 1 && parts.every((part) => find(part)) ? parts : [written];
}

const BETWEEN_HEADS = /^ *(?:(?:[,/]|(?:, )?(?:and|or)) *)?(?=\[[^\]])/;
const AFTER_HEADS = /^(?::|[.,](?= |$)| +--?(?= ))? */;

/** The heads that open `text`, and what follows them. */
function splitHeads(text: string, find: Find): { heads: string[]; rest: string; isGlued: boolean } {
  const heads: string[] = [];
  let rest = text;
  for (let end; rest.startsWith('[') && (end = bracketEnd(rest, 0));) {
    heads.push(...headsIn(oneLine(rest.slice(1, end - 1)), find));
    rest = rest.slice(end);
    const gap = BETWEEN_HEADS.exec(rest)?.[0].length;
    const nextEnd = gap === undefined ? undefined : bracketEnd(rest, gap);
    if (gap === undefined || !nextEnd) break;
    // In `[tl l] [1, 2] gives...`, the text has begun.
    const next = oneLine(rest.slice(gap + 1, nextEnd - 1));
    if (isList(next) && !find(next)) break;
    rest = rest.slice(gap);
  }
  return { heads, rest: rest.replace(AFTER_HEADS, ''), isGlued: /^[?*+|({]/.test(rest) };
}

/** As `[x1, ..., xn]`, `[]` or a citation's `[1]`. */
function isList(head: string): boolean {
  return /^(?:$|\d|[\w']+ ?,)/.test(head);
}

const LONGEST_HEAD = 4;

/** The line at `at` with those that its first bracket runs over, and how many those are. */
function joinedLine(lines: readonly string[], at: number): [line: string, extra: number] {
  let line = (lines[at] ?? '').replace(/^ {1,3}(?=\[)/, '');
  let extra = 0;
  while (
    line.startsWith('[') &&
    !bracketEnd(line, 0) &&
    extra < LONGEST_HEAD &&
    lines[at + extra + 1]
  )
    line += ` ${lines[at + ++extra]}`;
  return [line, extra];
}

/** Takes off the end of an entry a heading such as `SAVING TO DISK:`, which is over the next. */
function takeTitle({ lines }: Written): string | undefined {
  const at = lines.findLastIndex(Boolean);
  const title = /^(\p{Lu}[\p{Lu}\d ,/&-]{3,60}?):?$/u.exec(lines[at] ?? '')?.[1];
  // A lone word in capitals is more often a constructor.
  if (!title || at < 1 || lines[at - 1] || !/[ :]/.test(lines[at] ?? '')) return undefined;
  lines.length = at;
  return title;
}

export function splitEntries(lines: readonly string[], find: Find): Written[] {
  let current: Written = { heads: [], lines: [] };
  const entries = [current];
  const fenced = fencedIn(lines);
  for (let at = 0; at < lines.length; at++) {
    const [written = '', above = ''] = [lines[at], lines[at - 1]];
    const [line, extra] = joinedLine(lines, at);
    const { heads, rest, isGlued } = splitHeads(line, find);
    const [head] = heads;
    const isOpen = current.heads.length > 0 && current.lines.length === 0;
    const startsEntry = (head: string): boolean => {
      // A class of characters, as `[a-z]`, is no use of `-`.
      if (/^(?:\w-\w)+$/.test(head)) return false;
      const member = find(head);
      const matches = !!member || isTopicHead(head);
      // A head that has slipped from the margin has words after it, which code would not.
      if (written.startsWith(' ')) return matches && !above && /^\p{L}+ \p{L}/u.test(rest);
      if (!above || isOpen) return matches || !(isList(head) || isGlued);
      if (!matches || /[.:)\]]$/.test(above)) return matches;
      return !leavesSentenceOpen(above) && (!member || member !== find(current.heads[0] ?? ''));
    };
    if (head === undefined || fenced[at] || !startsEntry(head)) {
      if (written || current.lines.length > 0) current.lines.push(written);
      continue;
    }
    at += extra;
    if (!isOpen || isTopicHead(head))
      entries.push((current = { heads: [], lines: [], title: find(head) && takeTitle(current) }));
    for (const each of heads) current.heads.push(each);
    if (rest) current.lines.push(rest);
  }
  return entries;
}
