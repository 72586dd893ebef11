/** Our commands without the cost of starting Node for each: see `command-host.mjs`. */
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from './requirements';

export interface Call {
  readonly command: string;
  readonly args: string[];
  readonly cwd: string;
  readonly env: Record<string, unknown>;
  readonly input: string | Uint8Array;
}

/** Each run makes its classes anew, so optimised code would only be thrown away. */
const V8_FLAGS = ['--no-opt', '--min-semi-space-size=32'];

/** Named pipes can be waited on synchronously, which Node's own pipes cannot. */
function openPipe(file: string) {
  const writing = fs.openSync(file, 'r+');
  return { writing, reading: fs.openSync(file, 'r') };
}

export class CommandHost {
  private running?: { mailbox: string; calls: number; replies: number };

  /** `dist` holds the bundles, each of which exports `main`. */
  constructor(private readonly dist = path.join(ROOT, 'dist')) {}

  run({ input, ...call }: Call) {
    const { mailbox, calls, replies } = (this.running ??= this.start());
    const file = (name: string) => path.join(mailbox, name);
    const files = { call: JSON.stringify(call), stdin: input, stdout: '', stderr: '' };
    for (const [name, content] of Object.entries(files)) {
      // A new file, since a program that the last command left running may still hold the old one.
      fs.rmSync(file(name), { force: true });
      fs.writeFileSync(file(name), content);
    }
    fs.writeSync(calls, '.');
    const reply = Buffer.alloc(2);
    const wasKilled = fs.readSync(replies, reply) === 0;
    const [status, isLast] = reply;
    const result = {
      status: wasKilled ? null : status,
      stdout: fs.readFileSync(file('stdout'), 'utf8'),
      stderr: fs.readFileSync(file('stderr'), 'utf8'),
    };
    if (wasKilled || isLast) this.stop();
    return result;
  }

  /** The host ends when it finds that no more calls can come. */
  stop() {
    if (!this.running) return;
    const { mailbox, calls, replies } = this.running;
    this.running = undefined;
    fs.closeSync(calls);
    fs.closeSync(replies);
    fs.rmSync(mailbox, { recursive: true });
  }

  private start() {
    const mailbox = fs.mkdtempSync(path.join(os.tmpdir(), 'mldoc-host-'));
    const names = ['calls', 'replies'].map((name) => path.join(mailbox, name));
    execFileSync('mkfifo', names);
    const [calls, replies] = names.map(openPipe);
    const host = [require.resolve('./command-host.mjs'), this.dist, mailbox];
    spawn(process.execPath, [...V8_FLAGS, ...host], {
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      stdio: ['ignore', 'ignore', 'inherit', calls.reading, replies.writing],
    }).unref();
    fs.closeSync(calls.reading);
    fs.closeSync(replies.writing);
    return { mailbox, calls: calls.writing, replies: replies.reading };
  }
}
