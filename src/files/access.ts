/** Which files a run depends on, for make and for `mldoc serve`. */
import { statusOf } from './paths';

/** `sought` is looked for in vain: if that file appears, the result may change. */
export type Access = 'read' | 'sought' | 'written';

type Observer = (access: Access, file: string) => void;

const observers = new Set<Observer>();

/** Tells `observer` of every file but the package's own, until the function returned is called. */
export function observeFiles(observer: Observer): () => void {
  observers.add(observer);
  return () => observers.delete(observer);
}

export function noteAccess(access: Access, file: string): void {
  for (const observer of observers) observer(access, file);
}

/** The first of some places for an input that holds a file. */
export function firstFile(candidates: readonly string[]): string | undefined {
  return candidates.find((file) => {
    const status = statusOf(file);
    if (!status) noteAccess('sought', file);
    return status && !status.isDirectory();
  });
}
