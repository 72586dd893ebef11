/**
 * The one way out, with the one rule for replacing and deleting. A file that ML-Doc wrote, and
 * nobody has changed since, may go. An input is never replaced. Any other file is saved before it is
 * replaced, and is never deleted.
 */
import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic, Report } from '../diagnostics/diagnostic';
import { type InputFiles, noteAccess } from './access';
import {
  isStream,
  plainBytes,
  removeEmptyFolders,
  removeFile,
  replaceFile,
  sweep,
  touch,
} from './atomic';
import {
  diskFull,
  keptFile,
  moreSavedFiles,
  outputIsInput,
  savedFile,
  unwritableFile,
  unwritableFolder,
} from './messages';
import { errorCode, foldName, isFolder, pathBelow, realPath, statusOf } from './paths';
import { digestOf, type Origin, STATE_FOLDER, WritingRecord } from './record';
import { SAVED_FOLDER, saveCopy } from './saved';

export type Content = string | Uint8Array;

/** A site that another tool made is saved page by page, and nobody reads a note for each. */
const MAX_NOTES = 10;

interface WriterOptions {
  /** The project's folder for outputs, which holds the record and the saved files. */
  readonly root: string;
  /** For a file in no project, which is not worth a state folder. */
  readonly unrecorded?: boolean;
  readonly inputs?: InputFiles;
  /** Hears of each file that now has other bytes than it had, or has gone. */
  readonly onChange?: (file: string) => void;
  /** Hears of each file that has been written or left alone, with its digest if it is recorded. */
  readonly onWrite?: (file: string, digest: string | undefined) => void;
}

/** Where a removal may reach. Anyone may have edited the record, so it only proposes. */
export interface Reach {
  readonly folder?: string;
  /** Also wherever this settings file had the outputs put before. */
  readonly settings?: string;
}

/** Writes and removes the files of one run, which ends with `close`. */
export class FileWriter {
  /** Once the disk is full, nothing more is tried. */
  full = false;
  /** It has written a file that was not there. */
  hasCreated = false;
  private readonly folders = new Set<string>();
  private opened: WritingRecord | undefined;
  private saved = 0;

  constructor(
    private readonly options: WriterOptions,
    private readonly report: Report,
  ) {}

  /**
   * Gives false only after reporting an error, or for a closed pipe. A file that would not change
   * is left alone, but `dated` gives it a new date, for make.
   */
  write(file: string, content: Content, origin: Origin, dated = false): boolean {
    let digest: string | undefined;
    const isWritten = this.attempt(file, () => {
      noteAccess('written', file);
      const bytes = typeof content === 'string' ? Buffer.from(content) : content;
      const status = statusOf(file);
      if (isStream(file, status)) return void fs.appendFileSync(file, bytes);
      this.prepare(path.dirname(file));
      const old = status?.isFile() ? plainBytes(file) : undefined;
      const same =
        status?.size === bytes.length && (old ?? plainBytes(realPath(file)))?.equals(bytes);
      const put = (): void => {
        if (same && (!dated || touch(file, bytes))) return;
        replaceFile(file, bytes);
        if (!same) this.options.onChange?.(file);
      };
      if (path.dirname(file).split(path.sep).includes(STATE_FOLDER)) return put();

      const writings = (): Origin[] => (old && this.record?.writings(file, old)) ?? [];
      const input = status && this.options.inputs?.find(status);
      // A source may show the signature that was extracted from it.
      if (input !== undefined && !writings().some(({ writer }) => writer === origin.writer)) {
        if (!same) this.report(outputIsInput({ file }, file, input));
        return same === true;
      }
      if (status && !status.isDirectory() && !same && writings().length === 0) this.save(file);
      this.hasCreated ||= !status;
      return this.record ? this.record.add(file, (digest = digestOf(bytes)), origin, put) : put();
    });
    this.options.onWrite?.(file, isWritten ? digest : undefined);
    return isWritten;
  }

  /** Counts a file among this run's outputs, for a caller that knows it to have this digest. */
  keep(file: string, digest: string, origin: Origin): void {
    this.record?.add(file, digest, origin, () => {});
  }

  /** Adds to a file of the user's. It stays theirs, so `bytes` must hold all that it does now. */
  amend(file: string, bytes: Uint8Array): boolean {
    return this.attempt(file, () => replaceFile(realPath(file), bytes));
  }

  /** Whether a file is as ML-Doc wrote it. */
  isUntouched(file: string): boolean {
    const bytes = plainBytes(file);
    return Boolean(bytes && this.record?.writings(file, bytes).length);
  }

  /**
   * Removes the earlier outputs for which `choose` gives a reach, unless this run has written them
   * or someone has changed them. Gives how many it removed.
   */
  remove(choose: (origin: Origin, file: string) => Reach | undefined): number {
    const { record, options } = this;
    if (!record || this.full) return 0;
    const { root } = options;
    const written = new Set(record.written());
    const twins = new Map([...written].map((name) => [foldName(name), path.join(root, name)]));
    let removed = 0;
    for (const entry of record.earlier) {
      if (written.has(entry.name)) continue;
      const file = path.isAbsolute(entry.name) ? entry.name : path.join(root, entry.name);
      const { folder, settings } = choose(entry, file) ?? {};
      const holds = (top: string): boolean =>
        pathBelow(realPath(top), realPath(path.dirname(file))) !== undefined;
      const isOfSettings =
        settings !== undefined && entry.settings === record.settingsMark(settings, entry.name);
      const isInReach =
        (folder !== undefined && holds(folder)) ||
        (isOfSettings && (pathBelow(root, file) === undefined || holds(root)));
      if (!isInReach) continue;
      record.forget(entry);

      // Where case is ignored, the old name of a renamed page is the new page.
      const [status, twin] = [statusOf(file), twins.get(foldName(entry.name))];
      if (status && (options.inputs?.find(status) || (twin && statusOf(twin)?.ino === status.ino)))
        continue;
      const bytes = plainBytes(file);
      if (bytes && digestOf(bytes) === entry.digest) removed += Number(removeFile(file));
      else if (bytes && !this.isUntouched(file)) this.report(keptFile(file));
      if (bytes && !statusOf(file)) options.onChange?.(file);
      removeEmptyFolders(path.dirname(file), (each) =>
        Boolean(pathBelow(root, each) || (folder && pathBelow(folder, each))),
      );
    }
    return removed;
  }

  close(): void {
    this.opened?.close();
  }

  private get record(): WritingRecord | undefined {
    return this.options.unrecorded
      ? undefined
      : (this.opened ??= new WritingRecord(this.options.root));
  }

  private save(file: string): void {
    const { root } = this.options;
    const copy = saveCopy(file, root);
    if (this.saved < MAX_NOTES) this.report(savedFile(file, copy));
    if (this.saved++ === MAX_NOTES) this.report(moreSavedFiles(path.join(root, SAVED_FOLDER)));
  }

  private prepare(folder: string): void {
    if (this.folders.has(folder)) return;
    if (fs.mkdirSync(folder, { recursive: true }) === undefined) sweep(folder);
    this.folders.add(folder);
  }

  private attempt(file: string, work: () => boolean | void): boolean {
    try {
      return !this.full && work() !== false;
    } catch (thrown) {
      const code = errorCode(thrown);
      this.full = code === 'ENOSPC' || code === 'EDQUOT';
      // At a closed pipe, the reader has all that it wants.
      if (code !== 'EPIPE') this.report(this.full ? diskFull(file) : cannotWrite(file, thrown));
      return false;
    }
  }
}

function cannotWrite(file: string, thrown: unknown): Diagnostic {
  if (!['EACCES', 'EROFS', 'ENOTDIR', 'EEXIST'].includes(errorCode(thrown) ?? '')) {
    return unwritableFile(file, thrown);
  }
  // Naming the folder at fault gives one message for all the files below it.
  let folder = path.dirname(file);
  while (!statusOf(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder);
  return unwritableFolder(folder, isFolder(folder) ? thrown : { code: 'ENOTDIR' });
}
