/** Info files on disk. */
import path from 'node:path';
import { type Report, unlessErrors } from '../diagnostics/diagnostic';
import { MAX_FILE_BYTES } from '../diagnostics/limits';
import { HEADER } from '../formats/info/own-data';
import { parseInfo } from '../formats/info/parse';
import { printInfo } from '../formats/info/print';
import { extractUnit } from '../manual/extract';
import type { Unit } from '../manual/unit';
import type { Document } from '../model/document';
import { unobserved } from '../files/access';
import { fileTooLarge } from '../files/messages';
import { type NamedFile, readBytes, toSource } from '../files/read';
import type { Project } from '../project/project';
import type { SourceFile } from '../project/sources';
import type { Output, Writer } from './format';

/** Our own info files hold the text of every description, so no source's limit fits them. */
const MAX_OWN_INFO_BYTES = 16 * MAX_FILE_BYTES;

/** The work of `extract-info`. `known` gives a document's unit, if that has been worked out already. */
export function infoWriter(known?: (document: Document) => Unit | undefined): Writer {
  const document = (read: Document): Output[] => [
    { path: `${read.path}.info`, content: printInfo([known?.(read) ?? extractUnit(read)]) },
  ];
  return { tool: 'Extract-Info', edition: 'all', start: () => ({ document }) };
}

/** Gives nothing after an error. */
export function readInfo(named: string | NamedFile, report: Report): Unit[] | undefined {
  const file = typeof named === 'string' ? named : named.file;
  const bytes = readBytes(named, report, MAX_OWN_INFO_BYTES);
  if (bytes && bytes.length > MAX_FILE_BYTES && !bytes.subarray(0, 100).includes(HEADER)) {
    report(fileTooLarge({ file }, file, MAX_FILE_BYTES));
    return undefined;
  }
  const source = bytes && toSource(file, bytes, report, 'delete it and build again');
  return source && parseInfo(source, report);
}

/** `readInfo` for a caller that will use every part, and so must know now if one is damaged. */
export function readWholeInfo(file: string, report: Report): Unit[] | undefined {
  return unlessErrors(report, (report) => {
    const units = readInfo(file, report);
    for (const unit of units ?? []) unit.text?.();
    return units;
  });
}

/** What an earlier build knew of a source that now has an error, so that links to it live on. */
export function earlierUnit(project: Project, source: SourceFile): Unit | undefined {
  const file = path.join(project.settings('Extract-Info').outDir, `${source.path}.info`);
  const units = unobserved(() => readWholeInfo(file, () => {}));
  return units?.find((unit) => unit.path === source.path);
}
