/** Info files on disk. */
import path from 'node:path';
import { type Report, unlessErrors } from '../diagnostics/diagnostic';
import { MAX_FILE_BYTES } from '../diagnostics/limits';
import { HEADER } from '../formats/info/own-data';
import { parseInfo } from '../formats/info/parse';
import type { Unit } from '../manual/unit';
import { unobserved } from '../files/access';
import { fileTooLarge } from '../files/messages';
import { type NamedFile, readBytes, toSource } from '../files/read';
import type { SourceFile } from '../project/sources';

/** Our own info files hold the text of every description, so no source's limit fits them. */
const MAX_OWN_INFO_BYTES = 16 * MAX_FILE_BYTES;

export function infoFileOf(infoFolder: string, source: SourceFile): string {
  return path.join(infoFolder, `${source.path}.info`);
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
export function earlierUnit(infoFolder: string, source: SourceFile): Unit | undefined {
  const units = unobserved(() => readWholeInfo(infoFileOf(infoFolder, source), () => {}));
  return units?.find((unit) => unit.path === source.path);
}
