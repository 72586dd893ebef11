/** `npm run fuzz [MINUTES]` runs the property tests with new seeds until time is up or one fails. */
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';

const minutes = Number(process.argv[2] ?? 10);
const scale = process.env.FUZZ_SCALE ?? '5';
if (!(minutes > 0)) {
  console.error('usage: npm run fuzz [MINUTES]');
  process.exit(2);
}

const deadline = Date.now() + minutes * 60_000;
let rounds = 0;
do {
  const seed = String(randomInt(1, 2 ** 31));
  console.log(`Round ${++rounds}: FUZZ_SEED=${seed} FUZZ_SCALE=${scale} npx jest property`);
  const { status } = spawnSync('jest', ['property', '--testTimeout=900000'], {
    env: { ...process.env, FUZZ_SEED: seed, FUZZ_SCALE: scale },
    stdio: 'inherit',
    // A test that never returns cannot time itself out.
    timeout: 20 * 60_000,
  });
  if (status !== 0) {
    console.error(
      `Round ${rounds} ${status === null ? 'hung' : 'failed'}: its command repeats it.`,
    );
    process.exit(1);
  }
} while (Date.now() < deadline);
console.log(`No fault in ${rounds} rounds.`);
