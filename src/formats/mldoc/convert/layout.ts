/** Lays a source out as a person would, changing only white space that no output shows. */
import { type InlinePrinter, joinTexts, VERBATIM } from './inline';
import { type Branch, isAside, isBlank, type Markup } from './outline';

const WIDTH = 100;
const STEP = '  ';

/** Mixed elements at whose edges white space means nothing. */
const TRIMMED = new Set('PP PROTO EVALTO HEAD TITLE DTAG CAPTION TH TD ID TY TYPARAM'.split(' '));

/** What stands apart from the text of a paragraph. */
const DISPLAYS = new Set(
  `ITEMIZE ENUM DESCRIP DISPLAYMATH EQNARRAY TABLE EXAMPLE QUESTION IMPLNOTE SYSNOTE RATIONALE
   DEPRECATED SINCE CODE GRAMMAR REGEXP`.split(/\s+/),
);

/** Their content is not indented, or every line of a file would be. */
const FLUSH = new Set(['ML-DOC', 'SECTION', 'INTERFACE']);

/** A blank line sets these apart. */
const SPACED = new Set(['SECTION', 'INTERFACE', 'SIGNATURE', 'STRUCTURE', 'FUNCTOR', 'SPEC']);

/** These are never put on one line, and so nor is anything that holds one. */
const TALL = new Set([...FLUSH, ...SPACED, 'PP', 'CODE', 'CONS', 'TABLE', 'SEEALSO', 'GRAM.PROD']);

function nameOf(item: Markup | undefined): string {
  return item?.kind === 'element' ? item.element.name : '';
}

function trimText(item: Markup | undefined, side: 'start' | 'end'): Markup[] {
  if (item?.kind !== 'text') return item ? [item] : [];
  const { text } = item;
  let [start, end] = [0, text.length];
  const isSpace = (at: number): boolean => start < end && ' \t\n'.includes(text.charAt(at));
  if (side === 'start') while (isSpace(start)) start++;
  else while (isSpace(end - 1)) end--;
  return start < end ? [{ kind: 'text', text: text.slice(start, end) }] : [];
}

function trim(items: readonly Markup[]): Markup[] {
  const joined = joinTexts(items);
  const rest = [...trimText(joined[0], 'start'), ...joined.slice(1)];
  return [...rest.slice(0, -1), ...trimText(rest.at(-1), 'end')];
}

/** Trims every element that allows it. */
function trimmed(item: Markup): Markup {
  if (item.kind !== 'element' || VERBATIM.has(item.element.name)) return item;
  const children = item.children.map(trimmed);
  return { ...item, children: TRIMMED.has(item.element.name) ? trim(children) : children };
}

function isTall(item: Markup): boolean {
  if (item.kind !== 'element') return isAside(item);
  return TALL.has(item.element.name) || item.children.some(isTall);
}

class Layout {
  readonly lines: string[] = [];

  constructor(private readonly inline: InlinePrinter) {}

  /** Items among which white space is ignored. */
  addAll(items: readonly Markup[], margin: string): void {
    const shown = items.filter((item) => !isBlank(item));
    let previous: Markup | undefined;
    let asides: Markup[] = [];
    for (const item of shown) {
      if (isAside(item)) {
        asides.push(item);
        continue;
      }
      // Comments stay with what follows them.
      if (previous && (SPACED.has(nameOf(item)) || SPACED.has(nameOf(previous))))
        this.lines.push('');
      for (const each of [...asides, item]) this.add(each, margin);
      [previous, asides] = [item, []];
    }
    for (const aside of asides) this.add(aside, margin);
  }

  private add(item: Markup, margin: string): void {
    if (item.kind !== 'element' || this.inline.isEmpty(item.element))
      return this.addRun([item], margin);
    const { name } = item.element;
    if (name === 'CODE') {
      // A margin before the end tag would be part of the code.
      this.lines.push(margin + this.inline.print([item]));
    } else if (name === 'PP') this.addParagraph(item, margin);
    else if (this.inline.declarations.element(name)?.content !== 'elements') {
      this.lines.push(margin + this.inline.print([item], margin + STEP));
    } else this.addStructure(item, margin);
  }

  private addStructure(branch: Branch, margin: string): void {
    const { element, children } = branch;
    const flat =
      isTall(branch) && !fitsLine(branch)
        ? undefined
        : margin + this.inline.print([branch], margin);
    if (flat && flat.length <= WIDTH && !flat.includes('\n')) {
      this.lines.push(flat);
      return;
    }
    this.lines.push(`${margin}${this.inline.startTag(element)}>`);
    this.addAll(children, FLUSH.has(element.name) ? margin : margin + STEP);
    this.lines.push(`${margin}</${element.name}>`);
  }

  private addParagraph({ element, children }: Branch, margin: string): void {
    const inner = margin + STEP;
    this.lines.push(`${margin}${this.inline.startTag(element)}>`);
    let run: Markup[] = [];
    for (const child of children) {
      if (DISPLAYS.has(nameOf(child))) {
        this.addRun(trim(run), inner);
        this.add(child, inner);
        run = [];
      } else run.push(child);
    }
    this.addRun(trim(run), inner);
    this.lines.push(`${margin}</${element.name}>`);
  }

  private addRun(items: readonly Markup[], margin: string): void {
    if (items.length > 0) this.lines.push(margin + this.inline.print(items, margin));
  }
}

/** A constructor with no description takes a line, though its datatype takes several. */
function fitsLine({ element, children }: Branch): boolean {
  return element.name === 'CONS' && !children.some(isTall);
}

export function layOut(items: readonly Markup[], inline: InlinePrinter): string[] {
  const layout = new Layout(inline);
  layout.addAll(items.map(trimmed), '');
  return layout.lines;
}
