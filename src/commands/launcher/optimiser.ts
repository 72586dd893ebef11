/**
 * Node 20 and 22 optimise each function after a little use. In a build of a second or so, that takes
 * as much processor time as the work itself, and the faster code comes too late to repay it.
 */
import { onLongRun } from './long-run';

/**
 * How much use V8 waits for. Flags differ between its releases, and it complains of one that it does
 * not know. Node 24 has a quicker compiler to go first, and gains nothing by waiting.
 */
const THRESHOLD = [
  { v8: '11.3.', flag: '--interrupt-budget', usual: 67_584, patient: 400_000 },
  { v8: '12.4.', flag: '--invocation-count-for-turbofan', usual: 3000, patient: 18_000 },
].find(({ v8 }) => process.versions.v8.startsWith(v8));

let isPatient = false;

function setPatience(patient: boolean): void {
  if (!THRESHOLD || patient === isPatient) return;
  isPatient = patient;
  // Only the runs that gain by it load this module, which takes a tenth of a start-up.
  const v8 = module.require('node:v8') as typeof import('node:v8');
  v8.setFlagsFromString(`${THRESHOLD.flag}=${patient ? THRESHOLD.patient : THRESHOLD.usual}`);
}

/** Only the hottest functions are optimised, until the command finds that it has much to do. */
export function optimiseLess(): void {
  setPatience(true);
  onLongRun(() => setPatience(false));
}

/** Compiled code fits only the flags that it was saved under, so a cache is used under these. */
export function withUsualFlags<T>(action: () => T): T {
  const wasPatient = isPatient;
  setPatience(false);
  try {
    return action();
  } finally {
    setPatience(wasPatient);
  }
}
