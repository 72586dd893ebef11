import { statusOf } from '../../files/paths';

/** Less source than this fits in a small heap anyway, and `node:v8` takes time to load. */
const MANY_BYTES = 4 * 1024 * 1024;

/**
 * On a machine with much memory, V8 lets garbage reach three times the live data before it
 * collects. While `work` builds a large manual, this allows a fifth.
 */
export async function withThriftyHeap<T>(
  sources: readonly { readonly file: string }[],
  work: () => Promise<T>,
): Promise<T> {
  const bytes = sources.reduce((sum, { file }) => sum + (statusOf(file)?.size ?? 0), 0);
  if (bytes < MANY_BYTES) return work();
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--heap-growing-percent=20');
  // The code cache is saved as the process ends, and fits only the flags that hold then.
  return work().finally(() => setFlagsFromString('--heap-growing-percent=0'));
}
