/** The one way out: whatever stops a run, each file is whole, old or new. */
import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../diagnostics/diagnostic';
import { noteAccess } from './access';
import { diskFull, unwritableFile, unwritableFolder } from './messages';
import { errorCode, isFolder, namesIn, statusOf } from './paths';

export type Content = string | Uint8Array;

const TEMPORARY = /^\.mldoc-(\d+)\.tmp$/;

/** A pipe or a device, as in `-o /dev/stdout`, which must not be replaced, whatever it leads to. */
function isStream(file: string, status = statusOf(file)): boolean {
  if (/^\/dev\/(?:stdout|stderr|fd\/\d+)$/.test(file)) return true;
  if (!status || status.isFile() || status.isDirectory()) return false;
  // A link in an output folder must not lead a page to a device.
  return !fs.lstatSync(file).isSymbolicLink();
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (thrown) {
    return errorCode(thrown) === 'EPERM';
  }
}

/** Gives whether there was a file to remove. */
export function removeFile(file: string): boolean {
  try {
    fs.unlinkSync(file);
    return true;
  } catch {
    return false;
  }
}

/** Removes what killed runs left, but not what another job of `make -j` is writing. */
export function sweep(folder: string): void {
  for (const name of namesIn(folder)) {
    const pid = Number(TEMPORARY.exec(name)?.[1]);
    if (pid === process.pid || (pid > 0 && !isRunning(pid))) removeFile(path.join(folder, name));
  }
}

function holds(file: string, bytes: Uint8Array): boolean {
  try {
    return fs.readFileSync(file).equals(bytes);
  } catch {
    return false;
  }
}

/** Writes a byte over itself, so that the file system's own clock dates the file. */
function touch(file: string, bytes: Uint8Array): boolean {
  try {
    fs.writeFileSync(file, bytes.subarray(0, 1), { flag: 'r+' });
    return bytes.length > 0;
  } catch {
    return false;
  }
}

/** Makes a file older than any input, so that make runs its step again. */
export function markStale(file: string): void {
  if (isStream(file)) return;
  try {
    // Some makes take a time of zero for a missing file, which they complain of.
    fs.utimesSync(file, 86400, 86400);
  } catch {
    removeFile(file);
  }
}

interface WriteOptions {
  /** A file that would not change is left alone, but this gives it a new date, for make. */
  readonly touch?: boolean;
  /** Hears of each file that now has other bytes than it had. */
  readonly onChange?: (file: string) => void;
}

/** Writes the files of one run. */
export class FileWriter {
  /** Once the disk is full, nothing more is tried. */
  full = false;
  private readonly folders = new Set<string>();

  constructor(
    private readonly report: Report,
    private readonly options: WriteOptions = {},
  ) {}

  /** Gives false only after reporting an error, or for a closed pipe. */
  write(file: string, content: Content): boolean {
    return this.put(file, content, this.options.onChange);
  }

  /** `write` for ML-Doc's own bookkeeping, of which `onChange` does not hear. */
  writeState(file: string, content: Content): void {
    this.put(file, content, undefined);
  }

  private put(file: string, content: Content, onChange: WriteOptions['onChange']): boolean {
    if (this.full) return false;
    noteAccess('written', file);
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const folder = path.dirname(file);
    const temporary = path.join(folder, `.mldoc-${process.pid}.tmp`);
    try {
      const old = statusOf(file);
      if (isStream(file, old)) {
        fs.appendFileSync(file, bytes);
        return true;
      }
      this.prepare(folder);
      const same = old?.size === bytes.length && holds(file, bytes);
      if (same && (!this.options.touch || touch(file, bytes))) return true;
      fs.writeFileSync(temporary, bytes, { flag: 'wx' });
      fs.renameSync(temporary, file);
      if (!same) onChange?.(file);
      return true;
    } catch (thrown) {
      removeFile(temporary);
      this.explain(file, thrown);
      return false;
    }
  }

  private prepare(folder: string): void {
    if (this.folders.has(folder)) return;
    if (fs.mkdirSync(folder, { recursive: true }) === undefined) sweep(folder);
    this.folders.add(folder);
  }

  private explain(file: string, thrown: unknown): void {
    const code = errorCode(thrown);
    // The reader has all that it wants.
    if (code === 'EPIPE') return;
    if (code === 'ENOSPC' || code === 'EDQUOT') {
      this.full = true;
      this.report(diskFull(file));
    } else if (code === 'EACCES' || code === 'EROFS' || code === 'ENOTDIR' || code === 'EEXIST') {
      // Naming the folder at fault gives one message for all the files below it.
      let folder = path.dirname(file);
      while (!statusOf(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder);
      this.report(unwritableFolder(folder, isFolder(folder) ? thrown : { code: 'ENOTDIR' }));
    } else {
      this.report(unwritableFile(file, thrown));
    }
  }
}
