/** Reads BibTeX files. */
import type { Entry, Library, ParseError } from '@retorquere/bibtex-parser';
import { MONTHS } from '../../base/english';
import type { Place, Report } from '../../diagnostics/diagnostic';
import { MAX_NESTING } from '../../diagnostics/limits';
import type { Source, Span } from '../../diagnostics/source';
import type { Bibliography, Work } from '../../page/bibliography';
import { bibtexSyntax, duplicateBibtexKey, unknownBibtexString } from './messages';
import { workOf } from './work';

/** Entries copied from web pages have these between their fields, where the parser takes none. */
const ODD_SPACE = /[^\S\t-\r ]|\u200b/g;

/** As with BibTeX, a file may use the `@string`s of those before it. */
export function parseBibliography(sources: readonly Source[], report: Report): Bibliography {
  const works = new Map<string, Work>();
  const places = new Map<string, Span>();
  // The parser's own months are numbers, which read wrongly in `jan # "~5"`.
  const strings: Library['strings'] = Object.fromEntries(
    MONTHS.map((month) => [month.slice(0, 3).toUpperCase(), month]),
  );
  for (const written of sources) {
    const source = { ...written, text: written.text.replace(ODD_SPACE, ' ') };
    const library = libraryOf(source, strings, report);
    if (!library) continue;
    Object.assign(strings, library.strings);
    for (const problem of library.errors) reportProblem(problem, source, report);
    for (const { entry, place } of entriesOf(library, source)) {
      const first = places.get(entry.key);
      if (first) {
        report(duplicateBibtexKey(place, entry.key, first));
      } else {
        places.set(entry.key, place);
        works.set(entry.key, workOf(entry));
      }
    }
  }
  return withDistinctLabels(works);
}

/** Each entry, with the place of its key. One that the parser gave up on has no `input`. */
function entriesOf(library: Library, source: Source): { entry: Entry; place: Span }[] {
  let from = 0;
  return library.entries
    .filter(({ key, input }) => key && input)
    .map((entry) => {
      const start = source.text.indexOf(entry.input, from);
      from = start + entry.input.length;
      const keyAt = start + entry.input.indexOf(entry.key, entry.type.length + 1);
      return { entry, place: { source, start: keyAt, end: keyAt + entry.key.length } };
    });
}

function libraryOf(
  source: Source,
  strings: Library['strings'],
  report: Report,
): Library | undefined {
  let depth = 0;
  for (const { 0: brace, index } of source.text.matchAll(/[{}]/g)) {
    depth = Math.max(0, depth + (brace === '{' ? 1 : -1));
    if (depth > MAX_NESTING) {
      const place = { source, start: index, end: index + 1 };
      report(bibtexSyntax(place, `its braces nest more than ${MAX_NESTING} deep`));
      return undefined;
    }
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a megabyte that few runs need
  const parser = require('@retorquere/bibtex-parser') as typeof import('@retorquere/bibtex-parser');
  try {
    return parser.parse(source.text, {
      strings,
      sentenceCase: false,
      english: false,
      caseProtection: false,
      // An author's own macro is most often a logo, such as `\SML`, whose name reads well.
      unsupported: (_node, tex) => /^\\([A-Z]\w*)/.exec(tex)?.[1] ?? '',
    });
  } catch (thrown) {
    // It recovers from faults in entries, but not from those in the TeX of a `@string`.
    const problem = thrown instanceof Error ? thrown.message : String(thrown);
    report(bibtexSyntax({ file: source.name }, problem.split('\n')[0] ?? ''));
    return undefined;
  }
}

function reportProblem({ error, input }: ParseError, source: Source, report: Report): void {
  const spanOf = (start: number, length: number): Place =>
    start < 0 ? { file: source.name } : { source, start, end: start + length };

  const name = /^Unresolved @string reference "(.+)"/.exec(error)?.[1];
  if (name !== undefined) {
    const uses = source.text.matchAll(/[=#]\s*([^\s,#={}()"]+)/g);
    const use = Array.from(uses).find((match) => match[1] === name);
    const start = use ? use.index + use[0].length - name.length : -1;
    return report(unknownBibtexString(spanOf(start, name.length), name));
  }
  // A value that never ends is noticed at the end of the file, far from its entry.
  const at = /^(?:Unterminated|Runaway)/.test(error)
    ? null
    : / at line (\d+), column (\d+)/.exec(error);
  const place = at
    ? { file: source.name, line: Number(at[1]), column: Number(at[2]) }
    : spanOf(input ? source.text.indexOf(input) : -1, 1);
  report(bibtexSyntax(place, reworded(error)));
}

function reworded(error: string): string {
  if (/^(?:Unterminated|Runaway)/.test(error)) return 'a brace or a quote is never closed';
  if (error.startsWith('Unclosed math')) return 'a `$` is never closed (write `\\$` for a dollar)';
  if (error.includes('equals sign missing')) return 'expected `=` after the name of a field';
  const expected = /^Token mismatch, expected ["'](.)/.exec(error)?.[1];
  if (expected === '{') return 'expected `{` after its type';
  return expected ? `expected \`,\` or \`${expected}\`` : (error.split('\n')[0] ?? '');
}

/** Works of one author and year are told apart as 1998a and 1998b. */
function withDistinctLabels(works: ReadonlyMap<string, Work>): Bibliography {
  const totals = new Map<string, number>();
  for (const { label } of works.values()) totals.set(label, (totals.get(label) ?? 0) + 1);
  const taken = new Map<string, number>();
  const distinct = (work: Work): Work => {
    if (totals.get(work.label) === 1) return work;
    const count = taken.get(work.label) ?? 0;
    taken.set(work.label, count + 1);
    return {
      ...work,
      label: work.label + (count < 26 ? String.fromCharCode(97 + count) : `-${count + 1}`),
    };
  };
  return new Map(Array.from(works, ([key, work]) => [key, distinct(work)]));
}
