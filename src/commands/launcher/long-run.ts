import type { EventEmitter } from 'node:events';

/** The launcher and each command are bundled apart, so word passes between them as an event. */
const LONG_RUN = 'mldoc-long-run';

export function announceLongRun(): void {
  (process as EventEmitter).emit(LONG_RUN);
}

export function onLongRun(listener: () => void): void {
  (process as EventEmitter).once(LONG_RUN, listener);
}
