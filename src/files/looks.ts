/** Every question that a run puts to the world, so that a later run can tell if its work still holds. */

/**
 * `input` and `peek` ask for a file's bytes, but only an input is kept from being replaced. `kind` asks
 * whether a path is a file or a folder, `real` where it leads, and `names` and `entries` what a folder holds.
 */
export type Look = 'input' | 'peek' | 'kind' | 'real' | 'names' | 'entries' | 'date';

type Observer = (look: Look, subject: string, bytes?: Uint8Array) => void;

let observer: Observer | undefined;

/** Call it before the look, or else give the bytes that were read. */
export const noteLook: Observer = (look, subject, bytes) => observer?.(look, subject, bytes);

/** `watch` hears of the looks that `work` takes, in place of whoever heard of them before. */
export function observingLooks<T>(watch: Observer | undefined, work: () => T): T {
  const stop = observeLooks(watch);
  try {
    return work();
  } finally {
    stop();
  }
}

/** The same, until the function returned is called. */
export function observeLooks(watch: Observer | undefined): () => void {
  const outer = observer;
  observer = watch;
  return () => void (observer = outer);
}
