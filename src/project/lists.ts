/** Lists of files, one a line, as `mk-mldoc-makefile` reads them. */
import path from 'node:path';
import { addTo } from '../base/lists';
import type { Report } from '../diagnostics/diagnostic';
import type { Source, Span } from '../diagnostics/source';
import { unobserved } from '../files/access';
import { missingFile } from '../files/messages';
import { LIST_FORMAT, movedSource, noSources, notAList, unknownListMark } from './messages';
import { from, isFolder, statusOf } from '../files/paths';
import type { Project } from './project';
import { readInput, similarFile } from '../files/read';
import {
  type Edition,
  EDITIONS,
  findFiles,
  findSources,
  isSourceName,
  settle,
  type SourceFile,
  sourceFile,
} from './sources';

export interface Listed {
  readonly name: string;
  readonly span: Span;
  readonly editions: readonly Edition[];
}

/** Each hint reads a whole folder, which a long list of wrong paths must not do for every line. */
const MAX_HINTS = 20;

const MARKS = new Map<string, Edition>([
  ['!html', 'html'],
  ['!tex', 'latex'],
]);

const LISTED_KIND = /\.(?:mldoc|info)$/i;

function wordsOf(source: Source, line: string, start: number): Span[] {
  const words: Span[] = [];
  let afterPath = false;
  for (const { 0: word, index } of line.matchAll(/\S+/g)) {
    if (word.startsWith('#') && (afterPath || words.length === 0)) break;
    afterPath ||= LISTED_KIND.test(word);
    words.push({ source, start: start + index, end: start + index + word.length });
  }
  return words;
}

function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

/** Takes the marks off the end of a line's words, and gives the editions that they leave. */
function takeMarks(words: Span[], report: Report): readonly Edition[] {
  let editions = EDITIONS;
  for (let last; words.length > 1 && (last = words.at(-1)); words.pop()) {
    const mark = textOf(last);
    if (!/^![^./]*$/.test(mark)) break;
    const left = MARKS.get(mark.toLowerCase());
    if (!left) report(unknownListMark(last, mark));
    editions = editions.filter((edition) => edition !== left);
  }
  return editions;
}

/** Blank lines and `#` comments are skipped. A path may hold spaces; marks come after it. */
export function parseList(source: Source, report: Report): Listed[] {
  return [...source.text.matchAll(/\S[^\n]*/g)].flatMap((line) => {
    const words = wordsOf(source, line[0], line.index);
    const editions = takeMarks(words, report);
    // `echo` puts all the paths on one line.
    const spans = words.every((word) => LISTED_KIND.test(textOf(word)))
      ? words
      : [{ source, start: line.index, end: words.at(-1)?.end ?? line.index }];
    return spans.map((span) => ({ name: textOf(span), span, editions }));
  });
}

function baseName(file: string): string {
  return path.basename(file).replace(/\.mldoc$/i, '');
}

function sourcesByBaseName({ sourceFolder }: Project): Map<string, string[]> {
  const byName = new Map<string, string[]>();
  const files = isFolder(sourceFolder) ? findFiles(sourceFolder, isSourceName, () => {}) : [];
  for (const file of files) addTo(byName, baseName(file), file);
  return byName;
}

/** As Windows writes paths, as macOS and other systems write accents, and from the current folder. */
function otherSpellings({ root }: Project, name: string): string[] {
  const slashed = name.replaceAll('\\', '/');
  const spellings = [slashed, slashed.normalize('NFC'), slashed.normalize('NFD')];
  return [...spellings.map((spelling) => from(root, spelling)), name];
}

/** The sources that a list names, by paths from the project's folder. */
export function listedSources(project: Project, list: Source, report: Report): SourceFile[] {
  let hints = MAX_HINTS;
  let byName: Map<string, string[]> | undefined;
  const locate = ({ name, span }: Listed): string | undefined => {
    const file = from(project.root, name);
    const found = statusOf(file) ? file : otherSpellings(project, name).find(statusOf);
    if (found !== undefined) return found;
    const [moved, another] = (byName ??= sourcesByBaseName(project)).get(baseName(name)) ?? [];
    if (moved !== undefined && another === undefined) {
      report(movedSource(span, name, pathInList(project, moved)));
      return moved;
    }
    const similar = moved ?? (hints-- > 0 ? similarFile(file) : undefined);
    report(missingFile(span, name, similar && pathInList(project, similar)));
    return undefined;
  };

  const isMarkup = /^\s*</.test(list.text);
  const listed = isMarkup ? [] : parseList(list, report);
  if (isMarkup) report(notAList(list.name));
  else if (listed.length === 0) report(noSources(list.name, LIST_FORMAT));
  const sources = listed.flatMap((entry) => {
    const file = locate(entry);
    return file === undefined ? [] : sourceFile(project, file, entry.editions);
  });
  return settle(sources, report);
}

/** The sources that the file `list` names or, with no list, all of them. An error makes them partial. */
export function listingOf(
  project: Project,
  list: string | undefined,
  report: Report,
): { project: Project; sources: SourceFile[]; isPartial: boolean } {
  let isPartial = false;
  const noting: Report = (diagnostic) => {
    isPartial ||= diagnostic.severity === 'error';
    report(diagnostic);
  };
  const text = list === undefined ? undefined : readInput(list, noting);
  // The preview looks after the ML-Doc folder itself, so that a new source costs only its own reading.
  const all = (): SourceFile[] => unobserved(() => findSources(project, noting));
  const listed = text ? listedSources(project, text, noting) : [];
  const sources = list === undefined ? all() : listed;
  return { project, sources, isPartial };
}

function pathInList(project: Project, file: string): string {
  return path.relative(project.root, file);
}
