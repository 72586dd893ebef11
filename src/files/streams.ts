/** The standard streams, used directly: Node's stream objects take milliseconds to set up. */
import fs from 'node:fs';
import { errorCode } from './paths';

export const STDOUT = 1;
export const STDERR = 2;

/** Another process may have made a pipe or a terminal non-blocking. */
export function retryWhileBusy(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (thrown) {
      if (errorCode(thrown) !== 'EAGAIN') throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length;) {
    at += retryWhileBusy(() => fs.writeSync(descriptor, bytes, at));
  }
}

export function isTerminal(descriptor: typeof STDOUT | typeof STDERR): boolean {
  if (!fs.fstatSync(descriptor).isCharacterDevice()) return false;
  return (descriptor === STDOUT ? process.stdout : process.stderr).isTTY === true;
}
