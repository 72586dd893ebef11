/** The one way in for all text. */
import fs from 'node:fs';
import path from 'node:path';
import type { Place, Report } from '../diagnostics/diagnostic';
import { MAX_FILE_BYTES } from '../diagnostics/limits';
import { nearest } from '../diagnostics/nearest';
import type { Source } from '../diagnostics/source';
import { firstFile, noteAccess } from './access';
import { decode, misreadRun } from './decode';
import { noteLook } from './looks';
import { doubtfulEncoding, fileTooLarge, missingFile, notText, unreadableFile } from './messages';
import { errorCode, namesIn } from './paths';
import { retryWhileBusy } from './streams';

/** A file, and the place that names it, which is where to say that it is missing. */
export interface NamedFile {
  readonly file: string;
  readonly namedAt?: Place;
}

const STANDARD_INPUT = '<stdin>';

/** Gives up, with nothing, on passing `limit`: a pipe or a device may never end. */
function readAll(descriptor: number, limit: number): Buffer | undefined {
  const { size } = fs.fstatSync(descriptor);
  if (size > limit) return undefined;
  let buffer = Buffer.allocUnsafe(size > 0 ? size + 1 : 65536);
  let length = 0;
  while (length <= limit) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
    const count = retryWhileBusy(() =>
      fs.readSync(descriptor, buffer, length, buffer.length - length, null),
    );
    if (count === 0) return buffer.subarray(0, length);
    length += count;
  }
  return undefined;
}

/** A file beside a missing one, with nearly its name. */
export function similarFile(file: string): string | undefined {
  const found = nearest(path.basename(file), namesIn(path.dirname(file)));
  return found === undefined ? undefined : path.join(path.dirname(file), found);
}

function readOpened(
  open: () => number,
  { file, namedAt }: NamedFile,
  report: Report,
  limit: number,
): Buffer | undefined {
  const place = namedAt ?? { file };
  let descriptor = 0;
  try {
    descriptor = open();
    if (descriptor !== 0) noteAccess('read', file);
    const bytes = readAll(descriptor, limit);
    noteLook('input', file, bytes ?? Buffer.alloc(0));
    if (!bytes) report(fileTooLarge(place, file, limit));
    return bytes;
  } catch (thrown) {
    const code = errorCode(thrown);
    noteLook('input', file);
    if (code === 'ENOENT' || code === 'ENOTDIR') {
      noteAccess('sought', file);
      report(missingFile(place, file, similarFile(file)));
    } else {
      noteAccess('read', file);
      report(unreadableFile(place, file, thrown));
    }
    return undefined;
  } finally {
    if (descriptor !== 0) fs.closeSync(descriptor);
  }
}

export function readBytes(
  named: string | NamedFile,
  report: Report,
  limit = MAX_FILE_BYTES,
): Buffer | undefined {
  const input = typeof named === 'string' ? { file: named } : named;
  return readOpened(() => fs.openSync(input.file, 'r'), input, report, limit);
}

/** `mend` is the advice for a file that is not text, if the user is not its author. */
export function toSource(
  name: string,
  bytes: Buffer,
  report: Report,
  mend?: string,
): Source | undefined {
  const text = decode(bytes);
  if (text === undefined) {
    report(notText(name, mend));
    return undefined;
  }
  const source = { name, text };
  const run = misreadRun(bytes, text);
  if (run) report(doubtfulEncoding({ source, ...run }));
  return source;
}

/** Gives nothing only after reporting an error. */
export function readText(named: string | NamedFile, report: Report): Source | undefined {
  const bytes = readBytes(named, report);
  return bytes && toSource(typeof named === 'string' ? named : named.file, bytes, report);
}

/** `readText` for a file that need not be there. */
export function readOptional(file: string, report: Report): Source | undefined {
  return firstFile([file]) === undefined ? undefined : readText(file, report);
}

/** `readText` for a name from the command line, where `-` is standard input. */
export function readInput(file: string, report: Report): Source | undefined {
  if (file !== '-') return readText(file, report);
  const bytes = readOpened(() => 0, { file: STANDARD_INPUT }, report, MAX_FILE_BYTES);
  return bytes && toSource(STANDARD_INPUT, bytes, report);
}
