import fs from 'node:fs';
import path from 'node:path';
import type { Script } from 'node:vm';
import { withUsualFlags } from './optimiser';

/**
 * V8 compiles a function when it is first called, so a cache holds what its runs have used. One
 * made on a user's machine is topped up by this many runs, lest the first be only `-help`.
 */
const WARM_RUNS = 6;

/** Set while the package is built: every run adds to the cache, and leaves it counted as warm. */
export const WARMING = 'MLDOC_WARM_CACHE';

/** Compiled code fits one build of Node alone, so each has files of its own. */
const RUNTIME = `${process.version}-${process.platform}-${process.arch}`;

/** Where a user who cannot write to the package keeps its caches. */
function userFolder(): string | undefined {
  const { XDG_CACHE_HOME, HOME } = process.env;
  const base = XDG_CACHE_HOME || (HOME && path.join(HOME, '.cache'));
  return base && path.isAbsolute(base) ? path.join(base, 'ml-doc') : undefined;
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    // A command works without its cache, so no trouble with one is worth a message.
    return undefined;
  }
}

function isWritable(folder: string): boolean {
  return attempt(() => (fs.accessSync(folder, fs.constants.W_OK), true)) ?? false;
}

/**
 * The compiled code of one bundle. Its file holds the bundle's fingerprint (V8 itself compares
 * only the length of the source), a byte that counts runs, and V8's data.
 */
export class CodeCache {
  readonly code: Buffer | undefined;
  private readonly runs: number = 0;
  private readonly name: string;

  constructor(
    private readonly dist: string,
    bundle: string,
    private readonly fingerprint: string,
  ) {
    this.name = `${bundle}.${RUNTIME}`;
    const found = this.read(`${dist}/cache`) ?? this.readUsers();
    this.code = found?.subarray(fingerprint.length + 1);
    this.runs = found?.[fingerprint.length] ?? 0;
  }

  /** Saves the script's code as the process ends, unless the cache was good enough already. */
  keepUp(script: Script): void {
    const warming = process.env[WARMING] !== undefined;
    const runs = script.cachedDataRejected ? 0 : this.runs;
    if (runs >= WARM_RUNS && !warming) return;
    // V8 refuses code compiled under other flags: keep the cache for runs that have none.
    if (script.cachedDataRejected && (process.execArgv.length || process.env.NODE_OPTIONS)) return;
    process.on('exit', () => attempt(() => this.save(script, warming ? WARM_RUNS : runs + 1)));
  }

  private read(folder: string): Buffer | undefined {
    const data = attempt(() => fs.readFileSync(`${folder}/${this.name}`));
    const fits = data?.toString('latin1', 0, this.fingerprint.length) === this.fingerprint;
    return fits ? data : undefined;
  }

  private readUsers(): Buffer | undefined {
    const folder = userFolder();
    // Under sudo, HOME may be that of another user, whose code must not run.
    const isOwn = folder && attempt(() => fs.statSync(folder).uid === process.getuid?.());
    return isOwn ? this.read(folder) : undefined;
  }

  private save(script: Script, runs: number): void {
    const folder = isWritable(this.dist) ? `${this.dist}/cache` : userFolder();
    if (!folder) return;
    fs.mkdirSync(folder, { recursive: true });
    const file = `${folder}/${this.name}`;
    const draft = `${file}.${process.pid}`;
    const head = Buffer.from(this.fingerprint + String.fromCharCode(runs), 'latin1');
    try {
      const code = withUsualFlags(() => script.createCachedData());
      fs.writeFileSync(draft, Buffer.concat([head, code]));
      fs.renameSync(draft, file);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  }
}
