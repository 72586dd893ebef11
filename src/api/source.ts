import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { MAX_FILE_BYTES } from '../diagnostics/limits';
import { searchEntriesOf } from '../manual/search-entries';
import { extractUnit } from '../manual/extract';
import { Manual } from '../manual/manual';
import type { Document } from '../model/document';
import { fileTooLarge } from '../files/messages';
import { openProject, projectAbove } from '../project/project';
import { toSource } from '../files/read';
import { sourceFile } from '../project/sources';
import { SourceReader } from '../build/read';
import { checkOptions, checkString } from './arguments';
import { ProblemList, toEntry } from './results';
import type { ReadOptions, Source } from './types';

function documentOf(file: string, text: string | undefined, report: Report): Document | undefined {
  const folder = path.dirname(file);
  const project = openProject({ root: projectAbove(folder) ?? folder }, report);
  if (!project) return undefined;
  const reader = new SourceReader(project, report);
  const named = sourceFile(project, file);
  if (text === undefined) return reader.read(named, report);
  if (Buffer.byteLength(text) > MAX_FILE_BYTES) {
    report(fileTooLarge({ file }, file, MAX_FILE_BYTES));
    return undefined;
  }
  const source = toSource(file, Buffer.from(text), report);
  return source && reader.parse(source, named.path, report);
}

/**
 * Reads and validates one source, with the entities of the nearest project above it. References
 * to other sources are not followed: `Project.check` does that.
 */
export function readSource(file: string, options: ReadOptions = {}): Source {
  checkString('file', file);
  checkOptions(options);
  if (options.text !== undefined) checkString('options.text', options.text);
  const findings = new ProblemList();
  const document = documentOf(path.resolve(file), options.text, findings.report);
  const entries = document ? searchEntriesOf(new Manual([extractUnit(document)])) : [];
  return {
    ...findings.outcome,
    title: document?.title.text,
    entries: entries.map((entry) => toEntry({ entry, owner: entry.owners[0] })),
  };
}
