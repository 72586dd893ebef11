import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(__dirname, '../..');
export const SHARED = path.resolve(ROOT, '../shared');

function isPresent(need: string) {
  if (need === 'shared') return existsSync(path.join(SHARED, 'manuals'));
  return spawnSync('sh', ['-c', 'command -v "$0"', need]).status === 0;
}

/**
 * `describe`, for tests that need `shared` (the real manuals beside the checkout) or programs on
 * PATH. Where one is missing they are skipped with a notice, or fail if CI is set.
 * `npm run test:quick` leaves them all out.
 */
export function describeWith(needs: string[], name: string, tests: () => void) {
  if (globalThis.QUICK) return test.skip(name, () => {});
  const missing = needs.filter((need) => !isPresent(need)).join(', ');
  if (!missing) return describe(name, tests);
  if (process.env.CI) {
    return test(name, () => {
      throw new Error(`needs ${missing}`);
    });
  }
  process.stderr.write(`Skipping "${name}": it needs ${missing}.\n`);
  return test.skip(name, () => {});
}
