/** Finds what matters in the log of a run with `-file-line-error`. */

export interface TexError {
  readonly message: string;
  /** `read` is the end of what TeX had read of the line. */
  readonly at?: { readonly file: string; readonly line: number; readonly read: string };
  /** The macros that TeX was expanding, and the rest of a long message. */
  readonly context: readonly string[];
  /** A style or a font that the installation lacks. */
  readonly missingPackage?: string;
}

const MOST_CONTEXT = 6;
const LOCATED = /^(\S.*?\.\w+):(\d+): (.*)/;
const BOILERPLATE =
  /^\s*(?:\.\.\.\s*)?$|^(?:See the |Type |or enter new name|Enter file name|<read \*>|<inserted text>|\*\*\* \()|Emergency stop|==> Fatal error/;

export function firstError(log: string): TexError {
  const all = log.split('\n');
  const start = all.findIndex((line) => line.startsWith('!') || LOCATED.test(line));
  if (start < 0) return { message: 'pdflatex stopped, and gave no reason', context: [] };
  const lines = all.slice(start, start + 40);
  const [first = ''] = lines;
  const message = (LOCATED.exec(first)?.[3] ?? first.slice(1))
    .trim()
    .replace(/^LaTeX Error: |\.$/g, '');

  // A missing file is reported with no place, which comes with the stop that follows.
  const [, file, line] = lines.map((text) => LOCATED.exec(text)).find(Boolean) ?? [];
  const end = lines.findIndex((text) => /^(?:l\.\d+ |<\*>|Here is how much)/.test(text));
  const read = /^l\.\d+ (?:\.\.\.)?(.*)/.exec(lines[end] ?? '')?.[1]?.trimEnd() ?? '';
  const context = lines.slice(1, Math.max(1, end)).filter((text) => !BOILERPLATE.test(text));
  const missing =
    /^File `(.+\.(?:sty|cls|fd|def))' not found/.exec(message) ??
    /^Font \S+=(\S+) .*not loadable/.exec(message);
  const ranOut = message === 'Emergency stop' && lines[end]?.startsWith('<*>');
  return {
    message: ranOut ? 'the file has no \\end{document}' : message,
    at: file === undefined ? undefined : { file, line: Number(line), read },
    context: context.slice(0, MOST_CONTEXT).map((text) => text.trim()),
    missingPackage: missing?.[1],
  };
}

/** The references and citations that are still undefined, each once. */
export function unresolvedIn(log: string): string[] {
  const found = log.matchAll(/^LaTeX Warning: (Reference|Citation) `(.*)' on page \S+ undefined/gm);
  return [
    ...new Set(Array.from(found, ([, kind = '', name]) => `${kind.toLowerCase()} \`${name}\``)),
  ];
}

/** Something that is too wide or too tall for its place, by so many points. */
export interface Overrun {
  /** As the book numbers it, but in Arabic. */
  readonly page?: number;
  readonly points: number;
  readonly side: 'right' | 'bottom';
  /** It passes the margin too, so that some of it is lost. */
  readonly offPaper: boolean;
}

/** Less than this goes unseen. */
const SLACK = { right: 3, bottom: 6 };

const OVERRUN_OR_PAGE =
  /^Overfull \\([hv])box \(([\d.]+)pt|Float too large for page by ([\d.]+)pt|(?<=^|[\s\])])\[(\d+)(?=[\s\]{<]|$)/gm;

/** The worst on each side of each page. One with no page is the text block itself. */
export function overrunsIn(log: string): Overrun[] {
  const [, right = 72, bottom = 72] = /^Margins: right (\S+)pt, bottom (\S+)pt/m.exec(log) ?? [];
  const margins = { right: Number(right), bottom: Number(bottom) };
  const overruns: Overrun[] = [];
  for (const side of ['right', 'bottom'] as const)
    if (margins[side] < 0) overruns.push({ side, points: -margins[side], offPaper: true });
  if (overruns.length > 0) return overruns;

  const pending = new Map<Overrun['side'], number>();
  // TeX quotes each overfull line, whose text could pass for a page's number.
  const unquoted = log.replace(/(?<=^(?:Over|Under)full \\hbox .*\n).*/gm, '');
  for (const [, box, excess, float, page] of unquoted.matchAll(OVERRUN_OR_PAGE)) {
    if (page === undefined) {
      const side = box === 'h' ? 'right' : 'bottom';
      pending.set(side, Math.max(pending.get(side) ?? 0, Number(excess ?? float)));
      continue;
    }
    for (const [side, points] of pending) {
      if (points > SLACK[side])
        overruns.push({ page: Number(page), side, points, offPaper: points > margins[side] });
    }
    pending.clear();
  }
  return overruns;
}
