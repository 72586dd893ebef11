/** Fewer sources than this fit in a small heap anyway, and `node:v8` takes time to load. */
const MANY_SOURCES = 1000;

/**
 * On a machine with much memory, V8 lets garbage reach three times the live data before it
 * collects. While `work` builds a large manual, this allows half.
 */
export async function withThriftyHeap<T>(sources: number, work: () => Promise<T>): Promise<T> {
  if (sources < MANY_SOURCES) return work();
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--heap-growing-percent=50');
  // The code cache is saved as the process ends, and fits only the flags that hold then.
  return work().finally(() => setFlagsFromString('--heap-growing-percent=0'));
}
