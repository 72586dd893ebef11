/**
 * V8 is tuned for programs that run for hours. In a build, inlining doubles the optimiser's work and
 * gains less than that, and what reading leaves alive misleads V8 into keeping later garbage long.
 */
const FLAGS = ['turbo-inlining', 'allocation-site-pretenuring'];

/** Those of Node 20 to 24. Flags differ between V8's releases, and it complains of one that it lacks. */
const HAS_FLAGS = /^1[1-3]\./.test(process.versions.v8);

let isTuned = false;

export function tune(tuned: boolean): void {
  if (!HAS_FLAGS || tuned === isTuned) return;
  isTuned = tuned;
  // Only the runs that gain by it load this module, which takes a tenth of a start-up.
  const v8 = module.require('node:v8') as typeof import('node:v8');
  for (const flag of FLAGS) v8.setFlagsFromString(`--${tuned ? 'no-' : ''}${flag}`);
}

/** Compiled code fits only the flags that it was saved under, so a cache is used under these. */
export function withUsualFlags<T>(action: () => T): T {
  const wasTuned = isTuned;
  tune(false);
  try {
    return action();
  } finally {
    tune(wasTuned);
  }
}
