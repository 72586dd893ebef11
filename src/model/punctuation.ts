import type { Inline } from './text';

const MARKS = /``(?!`)|''(?![\w'])/g;

/** Manuals that were written for TeX quote ``like this''. Only a whole pair in prose is changed. */
function curlQuotes(inlines: Inline[]): Inline[] {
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

function setMarks(text: string): string {
  return text
    .replace(/(?<![-<|+=])---(?![->|+=])/g, '—')
    .replace(/(?<=\d)--(?=\d)/g, '–')
    .replace(/(?<=^|[ (])`(\p{L}[\p{L}\p{N} .-]{0,80})'(?![\p{L}\p{N}'`])/gu, '‘$1’');
}

/** Prose with the quotation marks and dashes that TeX would make of it. */
export function punctuate(inlines: Inline[]): Inline[] {
  return curlQuotes(inlines).map((inline) =>
    inline.kind === 'text' && /--|`/.test(inline.text)
      ? { kind: 'text', text: setMarks(inline.text) }
      : inline,
  );
}
