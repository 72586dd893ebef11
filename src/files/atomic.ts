/** The steps of `write.ts` that touch the disk: whatever stops a run, each file is whole, old or new. */
import fs from 'node:fs';
import path from 'node:path';
import { errorCode, namesIn, statusOf } from './paths';

const TEMPORARY = /^\.mldoc-(\d+)\.tmp$/;

/** A pipe or a device, as in `-o /dev/stdout`, which must not be replaced, whatever it leads to. */
export function isStream(file: string, status = statusOf(file)): boolean {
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

/** Removes `start` and the folders above it, for as long as they are empty and `may` go. */
export function removeEmptyFolders(start: string, may: (folder: string) => boolean): void {
  try {
    for (let folder = start; may(folder); folder = path.dirname(folder)) {
      sweep(folder);
      fs.rmdirSync(folder);
    }
  } catch {
    // It holds other files.
  }
}

/** The bytes of a regular file, never of what a symbolic link leads to. */
export function plainBytes(file: string): Buffer | undefined {
  try {
    return fs.lstatSync(file).isFile() ? fs.readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** Throws if it cannot, and then the file is as it was. */
export function replaceFile(file: string, bytes: Uint8Array): void {
  const temporary = path.join(path.dirname(file), `.mldoc-${process.pid}.tmp`);
  try {
    fs.writeFileSync(temporary, bytes, { flag: 'wx' });
    fs.renameSync(temporary, file);
  } catch (thrown) {
    removeFile(temporary);
    throw thrown;
  }
}

/** Writes a byte over itself, so that the file system's own clock dates the file. */
export function touch(file: string, bytes: Uint8Array): boolean {
  try {
    fs.writeFileSync(file, bytes.subarray(0, 1), { flag: 'r+' });
    return bytes.length > 0;
  } catch {
    return false;
  }
}

/** Makes a file just written older than any input, so that make runs its step again. */
export function markStale(file: string): void {
  if (isStream(file)) return;
  try {
    // Some makes take a time of zero for a missing file, which they complain of.
    fs.utimesSync(file, 86400, 86400);
  } catch {
    removeFile(file);
  }
}
