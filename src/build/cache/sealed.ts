/** A file that is of use only whole, and only to work with the same key. Its first line tells both. */
import path from 'node:path';
import { plainBytes, replaceFile, sweep } from '../../files/atomic';
import { digestOf } from '../../files/record';

export function readSealed(file: string, key: string): Buffer | undefined {
  const bytes = plainBytes(file);
  if (!bytes) return undefined;
  const end = bytes.indexOf('\n');
  const body = bytes.subarray(end + 1);
  return bytes.toString('latin1', 0, end) === `${key} ${digestOf(body)}` ? body : undefined;
}

export function writeSealed(file: string, key: string, make: () => Buffer): void {
  try {
    const body = make();
    sweep(path.dirname(file));
    replaceFile(file, Buffer.concat([Buffer.from(`${key} ${digestOf(body)}\n`), body]));
  } catch {
    // The next run does without.
  }
}
