import type { Inline } from './text';

const MARKS = /``(?!`)|''(?![\w'])/g;

/** Manuals that were written for TeX quote ``like this''. Only a whole pair in prose is changed. */
export function curlQuotes(inlines: Inline[]): Inline[] {
  if (!inlines.some((inline) => inline.kind === 'text' && inline.text.includes('``')))
    return inlines;
  const marks = inlines.flatMap((inline) =>
    inline.kind === 'text' ? (inline.text.match(MARKS) ?? []) : [],
  );
  let next = 0;
  const curl = (mark: string): string => {
    const at = next++;
    if (mark === '``') return marks[at + 1] === "''" ? '“' : mark;
    return marks[at - 1] === '``' ? '”' : mark;
  };
  return inlines.map((inline) =>
    inline.kind === 'text' ? { kind: 'text', text: inline.text.replace(MARKS, curl) } : inline,
  );
}
