/**
 * Node 20 optimises each function after a little use. In a build of a second or so, that takes as
 * much processor time as the work itself, and the faster code comes too late to repay it.
 */

/** How much bytecode a function runs between V8's looks at whether it is hot. */
const USUAL_BUDGET = 67_584;
const PATIENT_BUDGET = 400_000;

/** Flags differ between releases of V8, which complains of one that it does not know. */
const HAS_BUDGET = process.versions.v8.startsWith('11.3.');

let isPatient = false;

function setBudget(budget: number): void {
  // Only the runs that gain by it load this module, which takes a tenth of a start-up.
  const v8 = module.require('node:v8') as typeof import('node:v8');
  v8.setFlagsFromString(`--interrupt-budget=${budget}`);
}

/** From now on, only the hottest functions are optimised. */
export function optimiseLess(): void {
  isPatient = HAS_BUDGET;
  if (isPatient) setBudget(PATIENT_BUDGET);
}

/** Compiled code fits only the flags that it was saved under, so a cache is used under these. */
export function withUsualFlags<T>(action: () => T): T {
  if (!isPatient) return action();
  setBudget(USUAL_BUDGET);
  try {
    return action();
  } finally {
    setBudget(PATIENT_BUDGET);
  }
}
