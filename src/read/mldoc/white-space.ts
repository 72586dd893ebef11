/** White space across the boundaries of inline elements. */
import { TabStops } from '../../base/columns';
import { collapse } from './elements';
import type { Inline } from '../../model/text';
import { compact } from '../../model/gather';

type TextChange = (text: string) => string;

/** A link with no text of its own shows the name of its target. */
function showsTarget(inline: Inline): boolean {
  const { kind } = inline;
  const isLink = kind === 'url' || kind === 'anchor-reference' || kind === 'document-reference';
  return isLink && inline.content.length === 0;
}

/** Applies `change` to each text in reading order, and `seen` at everything else that shows. */
function mapText(
  inlines: readonly Inline[],
  change: TextChange,
  seen: (width: number) => void,
): Inline[] {
  const result: Inline[] = [];
  for (const inline of inlines) {
    if (inline.kind === 'text') {
      const text = change(inline.text);
      if (text) result.push(text === inline.text ? inline : { kind: 'text', text });
    } else if ('content' in inline && !showsTarget(inline)) {
      result.push({ ...inline, content: mapText(inline.content, change, seen) });
    } else {
      if (inline.kind !== 'index') seen(inline.kind === 'reference' ? inline.name.text.length : 1);
      result.push(inline);
    }
  }
  return compact(result);
}

/** Trims the last text, which may be inside styled text or before an index mark. */
function trimEnd(inlines: Inline[], trim: TextChange): Inline[] {
  const at = inlines.findLastIndex((inline) => inline.kind !== 'index');
  const last = inlines[at];
  if (last?.kind === 'text') {
    const text = trim(last.text);
    if (text) inlines[at] = { kind: 'text', text };
    else inlines.splice(at, 1);
  } else if (last && 'content' in last) {
    inlines[at] = { ...last, content: trimEnd([...last.content], trim) };
  }
  return inlines;
}

export function collapseSpace(inlines: readonly Inline[]): Inline[] {
  let afterSpace = true;
  const collapsed = mapText(
    inlines,
    (written) => {
      let text = collapse(written);
      if (afterSpace && text.startsWith(' ')) text = text.slice(1);
      if (text) afterSpace = text.endsWith(' ');
      return text;
    },
    () => (afterSpace = false),
  );
  return trimEnd(collapsed, (text) => (text.endsWith(' ') ? text.slice(0, -1) : text));
}

/** The margin that every line shares: it belongs to the markup around the code. */
function commonIndent(inlines: readonly Inline[]): number {
  let whole = '';
  mapText(
    inlines,
    (text) => ((whole += text), text),
    () => (whole += 'x'),
  );
  const indents = whole.split('\n').map((line) => line.search(/[^ ]/));
  return indents.reduce(
    (least, indent) => (indent < 0 ? least : Math.min(least, indent)),
    Infinity,
  );
}

/** Displayed code: no tabs, no shared margin, and no blank lines at either end. */
export function tidyCode(written: readonly Inline[]): Inline[] {
  const tabs = new TabStops();
  const inlines = mapText(
    written,
    (text) => tabs.expand(text),
    (width) => (tabs.column += width),
  );
  const margin = commonIndent(inlines);
  let toDrop = margin;
  const dedented = mapText(
    inlines,
    (text) =>
      text.replace(/\n|[^\n]+/g, (run) => {
        const dropped = run === '\n' ? 0 : Math.min(toDrop, run.length);
        toDrop = run === '\n' ? margin : toDrop - dropped;
        return run.slice(dropped);
      }),
    () => (toDrop = 0),
  );
  const [first] = dedented;
  if (first?.kind === 'text') {
    const blank = first.text.length - first.text.trimStart().length;
    dedented[0] = { kind: 'text', text: first.text.slice(first.text.lastIndexOf('\n', blank) + 1) };
  }
  return trimEnd(dedented, (text) => text.trimEnd());
}
