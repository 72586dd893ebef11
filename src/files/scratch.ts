/** A temporary folder for other programs to work in. Neither it nor they outlive a signal. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export class Scratch {
  readonly folder: string;
  private child?: ChildProcess;
  private signal?: NodeJS.Signals;

  constructor(purpose: string) {
    for (const signal of SIGNALS) process.on(signal, this.stop);
    process.on('exit', this.remove);
    this.folder = fs.mkdtempSync(path.join(path.resolve(os.tmpdir()), `mldoc-${purpose}-`));
  }

  /** Gives whether the program succeeded. Throws if it cannot start, or after a signal. */
  async run(
    program: string,
    args: readonly string[],
    options: { readonly cwd: string; readonly env: NodeJS.ProcessEnv },
  ): Promise<boolean> {
    if (!this.signal) {
      this.child = spawn(program, args, { ...options, stdio: 'ignore' });
      await once(this.child, 'exit');
    }
    await this.heed();
    return this.child?.exitCode === 0;
  }

  /** Throws if a signal has come. Work that waits for nothing must call this, or none is heard. */
  async heed(): Promise<void> {
    await setImmediate();
    if (this.signal) throw new Error(`the work was stopped by ${this.signal}`);
  }

  /** A signal that was held back now ends the process, unless another listener has dealt with it. */
  close(): void {
    this.remove();
    process.off('exit', this.remove);
    for (const signal of SIGNALS) process.off(signal, this.stop);
    if (this.signal && process.listenerCount(this.signal) === 0)
      process.kill(process.pid, this.signal);
  }

  private readonly stop = (signal: NodeJS.Signals): void => {
    this.signal = signal;
    // TeX takes a gentler signal as a request for a prompt.
    this.child?.kill('SIGKILL');
  };

  private readonly remove = (): void => {
    this.child?.kill('SIGKILL');
    if (this.folder) fs.rmSync(this.folder, { recursive: true, force: true });
  };
}
