/** Lists of files, one a line, as `mk-mldoc-makefile` reads them. */
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import type { Source, Span } from '../diagnostics/source';
import { missingFile, movedSource, noSources, unknownListMark } from './messages';
import { from, isFolder, statusOf } from './paths';
import type { Project } from './project';
import { readInput, similarFile } from './read';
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

/** Blank lines and `#` lines are skipped. A path may hold spaces; marks come after it. */
export function parseList(source: Source, report: Report): Listed[] {
  const listed: Listed[] = [];
  for (const line of source.text.matchAll(/\S[^\n]*/g)) {
    if (line[0].startsWith('#')) continue;
    const words = [...line[0].matchAll(/\S+/g)];
    let editions = EDITIONS;
    for (let last; words.length > 1 && (last = words.at(-1)) && /^![^./]*$/.test(last[0]);) {
      const [mark] = last;
      const left = MARKS.get(mark.toLowerCase());
      const start = line.index + last.index;
      if (!left) report(unknownListMark({ source, start, end: start + mark.length }, mark));
      editions = editions.filter((edition) => edition !== left);
      words.pop();
    }
    const last = words.at(-1);
    const name = line[0].slice(0, last && last.index + last[0].length);
    const span = { source, start: line.index, end: line.index + name.length };
    listed.push({ name, span, editions });
  }
  return listed;
}

function baseName(file: string): string {
  return path.basename(file).replace(/\.mldoc$/i, '');
}

function sourcesByBaseName({ sourceFolder }: Project): Map<string, string[]> {
  const byName = new Map<string, string[]>();
  const files = isFolder(sourceFolder) ? findFiles(sourceFolder, isSourceName, () => {}) : [];
  for (const file of files) {
    const namesakes = byName.get(baseName(file));
    if (namesakes) namesakes.push(file);
    else byName.set(baseName(file), [file]);
  }
  return byName;
}

/** The sources that a list names, by paths from the project's folder. */
export function listedSources(project: Project, list: Source, report: Report): SourceFile[] {
  let hints = MAX_HINTS;
  let byName: Map<string, string[]> | undefined;
  const locate = ({ name, span }: Listed): string | undefined => {
    const file = from(project.root, name);
    const spellings = [file, from(project.root, name.replaceAll('\\', '/')), name];
    const found = spellings.find((spelling) => statusOf(spelling));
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

  const listed = parseList(list, report);
  if (listed.length === 0) report(noSources(list.name, 'a list has the path of one source a line'));
  const sources = listed.flatMap((entry) => {
    const file = locate(entry);
    return file === undefined ? [] : sourceFile(project, file, entry.editions);
  });
  return settle(sources, report);
}

/** The sources that the file `list` names or, with no list, all of them. */
export function sourcesOf(
  project: Project,
  list: string | undefined,
  report: Report,
): SourceFile[] {
  if (list === undefined) return findSources(project, report);
  const text = readInput(list, report);
  return text ? listedSources(project, text, report) : [];
}

function pathInList(project: Project, file: string): string {
  return path.relative(project.root, file);
}
