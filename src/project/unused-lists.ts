/** A manual that was built by make may keep drafts that only its list of sources leaves out. */
import path from 'node:path';
import { shellWord } from '../base/spelling';
import type { Report } from '../diagnostics/diagnostic';
import { unobserved } from '../files/access';
import { namesIn, realPath, statusOf } from '../files/paths';
import { readText } from '../files/read';
import { listedSources, parseList } from './lists';
import { unusedList } from './messages';
import type { Project } from './project';
import { EDITIONS, isSourceName, type SourceFile } from './sources';

/** Larger files are not worth reading for a hint. */
const MAX_BYTES = 1 << 20;

/** A rule or a variable of a Makefile may end in the name of a source too. */
function isPath(line: string): boolean {
  return isSourceName(line) && !/[:=]\s/.test(line);
}

/** What a file lists, if it is a sound list of sources and nothing else. */
function listedIn(project: Project, file: string): SourceFile[] | undefined {
  const status = statusOf(file);
  if (!status?.isFile() || status.size > MAX_BYTES) return undefined;
  const errors: string[] = [];
  const note: Report = ({ severity, code }) => void (severity === 'error' && errors.push(code));
  const text = readText(file, note);
  if (!text || !parseList(text, note).every(({ name }) => isPath(name))) return undefined;
  const listed = listedSources(project, text, note);
  return errors.length === 0 ? listed : undefined;
}

/** After a failed build of all the `sources`, names each list in the project that has fewer. */
export function suggestLists(
  { project, sources }: { project: Project; sources: readonly SourceFile[] },
  report: Report,
): void {
  const written = sources.filter(({ file }) => isSourceName(file));
  if (written.length === 0) return;
  for (const name of namesIn(project.root).filter((each) => !each.startsWith('.'))) {
    const file = path.join(project.root, name);
    const listed = unobserved(() => listedIn(project, file));
    if (!listed) continue;
    const whole = listed.filter(({ editions }) => editions.length === EDITIONS.length);
    const kept = new Set(whole.map((source) => realPath(source.file)));
    const left = written.filter((source) => !kept.has(realPath(source.file)));
    const names = left.map((source) => path.relative(project.root, source.file));
    if (names.length > 0) report(unusedList(file, names, shellWord(file)));
  }
}
