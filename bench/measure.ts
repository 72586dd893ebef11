/** Times whole processes. Those to be compared take turns, so that all see the same machine. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { cleanerOf, projectOf, ROOT } from './folders';

export const ENVIRONMENT: NodeJS.ProcessEnv = {
  ...process.env,
  PATH: [path.join(ROOT, 'bin'), path.dirname(process.execPath), process.env.PATH].join(':'),
  // Loading certificates would add most of a start-up to every process.
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_OPTIONS: undefined,
  MAKEFLAGS: undefined,
};

export interface Command {
  readonly words: readonly string[];
  readonly folder: string;
  readonly environment?: NodeJS.ProcessEnv;
  /** Runs before each run, and is not timed. */
  readonly before?: () => void;
  /** The exit status that it must have, if not 0. */
  readonly status?: number;
}

export interface Timing {
  /** The median. */
  readonly ms: number;
  /** The resident megabytes of its largest process, where GNU time can tell. */
  readonly peak?: number;
}

/** A command that always starts from the folder as it is now. */
export function fromClean(folder: string, ...words: string[]): Command {
  return { words, folder, before: cleanerOf(folder) };
}

/** Finds a program, or a path from the checkout. */
export function locate(program: string): string | undefined {
  const folders = program.includes('/') ? [ROOT] : (process.env.PATH ?? '').split(':');
  return folders.map((folder) => path.join(folder, program)).find((file) => fs.existsSync(file));
}

const LOG = path.join(projectOf([]), 'log');

/** Gives what `wrapper` wrote to standard output. The command's own output goes to the log. */
function runUnder(wrapper: string, command: Command): string {
  const { words, folder, environment, status: expected = 0 } = command;
  command.before?.();
  const { status, stdout } = spawnSync('bash', ['-c', wrapper, LOG, ...words], {
    cwd: folder,
    env: { ...ENVIRONMENT, ...environment },
    encoding: 'utf8',
  });
  if (status !== expected) {
    throw new Error(`\`${words.join(' ')}\` exited ${status}:\n${lastOutput().slice(-2000)}`);
  }
  return stdout;
}

/** Runs a command once, untimed. */
export function run(command: Command): void {
  runUnder('"$@" >"$0" 2>&1', command);
}

/** What the last command printed. */
export function lastOutput(): string {
  return fs.readFileSync(LOG, 'utf8');
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export class Stopwatch {
  private readonly gnuTime = /GNU/.test(spawnSync('time', ['--version']).output?.join() ?? '');

  /** With `cpu`, times are of the processor, which a busy machine disturbs less. */
  constructor(private readonly options: { readonly runs?: number; readonly cpu?: boolean }) {}

  /** `runs` suits the size of the case, and the command line may override it. */
  rounds(runs: number): number {
    return this.options.runs ?? runs;
  }

  /** Runs the commands in turn, round after round. A first, untimed round takes the memory. */
  time<const Commands extends readonly Command[]>(
    commands: Commands,
    runs: number,
  ): { [At in keyof Commands]: Timing } {
    const trials = commands.map((command) => ({
      command,
      peak: this.peak(command),
      ms: [] as number[],
    }));
    for (let round = 0; round < this.rounds(runs); round++) {
      for (const { command, ms } of trials) ms.push(this.once(command));
    }
    const timings = trials.map(({ ms, peak }) => ({ ms: median(ms), peak }));
    return timings as { [At in keyof Commands]: Timing };
  }

  /** The shell keeps the time: forking this large process would add to every figure. */
  private once(command: Command): number {
    const wrapper = `TIMEFORMAT='%3R %3U %3S'; { time "$@" >"$0" 2>&1; } 2>&1`;
    const seconds = runUnder(wrapper, command).replaceAll(',', '.').split(' ').map(Number);
    const [wall = NaN, user = NaN, system = NaN] = seconds;
    return 1000 * (this.options.cpu ? user + system : wall);
  }

  private peak(command: Command): number | undefined {
    if (!this.gnuTime) return void run(command);
    const wrapper = 'env time -f %M -o "$0.peak" "$@" >"$0" 2>&1';
    runUnder(wrapper, command);
    return Number(/\d+\s*$/.exec(fs.readFileSync(`${LOG}.peak`, 'utf8'))) / 1024;
  }
}
