import type { ListedSource } from '../../build/listing';
import { statusOf } from '../../files/paths';
import { announceLongRun } from '../launcher/long-run';

/** From this much source, and for a library of SML, a build is long enough to repay optimising. */
const LONG_BYTES = 1024 * 1024;

/** Less source than this fits in a small heap anyway, and `node:v8` takes time to load. */
const MANY_BYTES = 4 * 1024 * 1024;

/** A page of this much source takes more memory while it is made than all else does. */
const HUGE_BYTES = 256 * 1024;

/** Gives the bytes of some sources, and tells the launcher if they will take long. */
export function weigh(sources: readonly ListedSource[]): number {
  const bytes = sources.reduce((sum, { file }) => sum + (statusOf(file)?.size ?? 0), 0);
  if (bytes >= LONG_BYTES || sources.some(({ read }) => read)) announceLongRun();
  return bytes;
}

/**
 * Suits V8 to the size of a build. On a machine with much memory, it lets garbage reach three times
 * the live data before it collects. While `work` builds a large manual, this allows a fifth, or
 * a tenth if its sources are huge.
 */
export async function tunedFor<T>(
  sources: readonly ListedSource[],
  work: (bytes: number) => Promise<T>,
): Promise<T> {
  const bytes = weigh(sources);
  if (bytes < MANY_BYTES) return work(bytes);
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString(`--heap-growing-percent=${bytes / sources.length > HUGE_BYTES ? 10 : 20}`);
  // The code cache is saved as the process ends, and fits only the flags that hold then.
  return work(bytes).finally(() => setFlagsFromString('--heap-growing-percent=0'));
}
