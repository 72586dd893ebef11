/** The reference as the man page mldoc(1). */
import { version } from '../../package.json';
import { paragraph, spaced } from '../../src/formats/man/blocks';
import { CODE, DISPLAY } from '../../src/formats/man/inline';
import { argument, preamble, type TextRun, textLine } from '../../src/formats/man/roff';
import type { Part, Reference, Section } from './reference';

/** Formatters want a date, and one that changed by itself would make the page stale every day. */
const RELEASE_DATE = '2026-12-21';

function prose(text: string): string {
  return paragraph(text.split('`').map((each, at) => ({ ...(at % 2 ? CODE : {}), text: each })));
}

/** An option is typed as it stands, and what follows it varies. */
function term(text: string): string {
  const face = (word: string): TextRun =>
    text.startsWith('-') && /^[A-Z]/.test(word)
      ? { text: word, italic: true }
      : { ...CODE, text: word };
  return textLine(text.split(/( )/).map(face));
}

function part(each: Part): string {
  if (each.kind === 'text') return prose(each.text);
  if (each.kind !== 'rows') {
    const lines = each.text.split('\n').map((text) => textLine([{ ...DISPLAY, text }]));
    return ['.RS 4', '.nf', ...lines, '.fi', '.RE'].join('\n');
  }
  const items = each.rows.map(([name, meaning]) => `.TP 18\n${term(name)}\n${prose(meaning)}`);
  return [...items.toSpliced(1, 0, '.PD 0'), '.PD'].join('\n');
}

function section({ heading, parts, sections = [] }: Section): string[] {
  return [
    `.SH ${heading.toUpperCase()}`,
    spaced(parts.map(part)),
    ...sections.flatMap((each) => [`.SS ${argument(each.heading)}`, spaced(each.parts.map(part))]),
  ];
}

export function manPage({ programs, introduction, sections }: Reference): string {
  const text = (words: string): Part[] => [{ kind: 'text', text: words }];
  const names = textLine([{ ...DISPLAY, text: programs.join(', ') }]);
  const all: Section[] = [
    { heading: 'Synopsis', parts: text('`mldoc` <command> [options]') },
    { heading: 'Description', parts: introduction },
    ...sections,
    {
      heading: 'See also',
      parts: text(
        "The package's `docs` folder has the manual. Start at `from-sml.md` or `from-manual.md`.",
      ),
    },
    { heading: 'History', parts: text("This is a reimplementation of John Reppy's ML-Doc.") },
  ];
  return [
    '.\\" Generated from the commands\' help by npm run docs.',
    ...preamble(['MLDOC', '1', RELEASE_DATE, `ML-Doc ${version}`, 'User Commands']),
    '.SH NAME',
    `${names} \\- build reference manuals for Standard ML libraries`,
    ...all.flatMap(section),
    '',
  ].join('\n');
}
