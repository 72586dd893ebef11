/** How soon `mldoc serve` shows an edit. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Case } from '../case';
import { editText, projectOf } from '../folders';
import { GeneratedManual } from '../manual';
import { ENVIRONMENT, median } from '../measure';

const PATIENCE_MS = 120_000;
/** An author pauses between saves, in which time the server finishes the indexes. */
const PAUSE_MS = 1500;

function addressOf(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    const listen = (chunk: Buffer): void => {
      const address = /http:\/\/(127\.0\.0\.1|localhost):\d+\//.exec((output += chunk.toString()));
      if (address) resolve(address[0]);
    };
    server.stdout?.on('data', listen);
    server.stderr?.on('data', listen);
    server.on('exit', () => reject(new Error(`\`mldoc serve\` ended:\n${output}`)));
  });
}

async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (!(await holds())) {
    if (performance.now() > deadline) throw new Error(`gave up waiting for ${what}`);
    await sleep(2);
  }
}

/** Linux keeps the high-water mark of a running process. */
function peakOf({ pid }: ChildProcess): number | undefined {
  const status = `/proc/${pid}/status`;
  const match = fs.existsSync(status) && /VmHWM:\s*(\d+)/.exec(fs.readFileSync(status, 'utf8'));
  return match ? Number(match[1]) / 1024 : undefined;
}

export const serve: Case = {
  summary: '`mldoc serve` on 500 pages, from saving a source to fetching its new page',
  async run(stopwatch) {
    const manual = new GeneratedManual(500);
    const cwd = projectOf(manual.files());
    const server = spawn('mldoc', ['serve', '--port', '0'], { cwd, env: ENVIRONMENT });
    const ended = once(server, 'exit');
    try {
      const address = await addressOf(server);
      await until('the first build', () => fs.existsSync(path.join(cwd, 'HTML/toc.html')));
      const shows = async (page: string, word: string): Promise<boolean> =>
        (await (await fetch(`${address}${page}.html`)).text()).includes(word);
      await shows('toc', '');

      const delays: number[] = [];
      for (let round = 0; round < stopwatch.rounds(15); round++) {
        await sleep(PAUSE_MS);
        const { path: page } = manual.random.pick(manual.modules);
        const word = editText(path.join(cwd, `ML-Doc/${page}.mldoc`));
        const saved = performance.now();
        await until('an edit to show', () => shows(page, word));
        delays.push(performance.now() - saved);
      }
      const timing = { ms: median(delays), peak: peakOf(server) };
      const label = '`mldoc serve`, from saving to the new page, 500 pages';
      return [{ label, timing, goal: { value: timing.ms, most: 100, unit: 'ms' } }];
    } finally {
      server.kill('SIGINT');
      await ended;
    }
  },
};
