/** V8 is tuned for programs that run for hours. These are its settings for a build. */
import { onLongRun } from './long-run';

type Tuning = 'usual' | 'short' | 'long';

/**
 * Inlining doubles the optimiser's work and gains less than that, and what reading leaves alive
 * misleads V8 into keeping later garbage long.
 */
const UNWANTED = ['turbo-inlining', 'allocation-site-pretenuring'];

/**
 * In a run of a second or so, optimised code comes too late to repay its making, so V8 is told to
 * wait for more use. Node 24 has a quicker compiler to go first. Flags differ between V8's
 * releases, and it complains of one that it does not know.
 */
const RELEASE = [
  { v8: '11.3.', wait: { flag: 'interrupt-budget', usual: 67_584, short: 400_000 } },
  { v8: '12.4.', wait: { flag: 'invocation-count-for-turbofan', usual: 3000, short: 18_000 } },
  { v8: '13.6.' },
].find(({ v8 }) => process.versions.v8.startsWith(v8));

let current: Tuning = 'usual';

function tune(tuning: Tuning): void {
  if (!RELEASE || tuning === current) return;
  current = tuning;
  // Only the runs that gain by it load this module, which takes a tenth of a start-up.
  const { setFlagsFromString } = module.require('node:v8') as typeof import('node:v8');
  for (const flag of UNWANTED) setFlagsFromString(`--${tuning === 'usual' ? '' : 'no-'}${flag}`);
  const { wait } = RELEASE;
  if (wait) setFlagsFromString(`--${wait.flag}=${tuning === 'short' ? wait.short : wait.usual}`);
}

/** For a short run, until the command finds that it has much to do. */
export function tuneForBuild(): void {
  tune('short');
  onLongRun(() => tune('long'));
}

/** Compiled code fits only the flags that it was saved under, so a cache is used under these. */
export function withUsualFlags<T>(action: () => T): T {
  const before = current;
  tune('usual');
  try {
    return action();
  } finally {
    tune(before);
  }
}
