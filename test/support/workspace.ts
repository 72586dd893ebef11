import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CommandHost } from './hosted';
import { ROOT, SHARED } from './requirements';

export const BIN = path.join(ROOT, 'bin');

const COMMANDS = fs.readdirSync(BIN);

/** The variables that decide which program runs, or that Node reads only as it starts. */
const READ_AT_START = /^(?:PATH$|NODE_|LANG|LC_|TZ$)/;

const PLAIN_WORDS = /^[\w ./,=*+-]+$/;

interface RunOptions {
  readonly input?: string | Uint8Array;
  /** Changes to the environment. `undefined` removes a variable. */
  readonly env?: object;
}

function environment(changes?: object) {
  return {
    ...process.env,
    PATH: `${BIN}${path.delimiter}${process.env.PATH}`,
    SOURCE_DATE_EPOCH: '1700000000',
    // Loading certificates would take a good part of every start-up.
    NODE_EXTRA_CA_CERTS: undefined,
    ...changes,
  };
}

const host = new CommandHost();
const folders: string[] = [];
afterAll(() => {
  host.stop();
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
});

/** A scratch folder, in which the built commands run as a user would run them. */
export class Workspace {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'mldoc-test-')));

  constructor(files: Record<string, string | Uint8Array> = {}) {
    folders.push(this.root);
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  /** A writable copy of a folder. */
  static copyOf(folder: string) {
    const workspace = new Workspace();
    fs.cpSync(folder, workspace.root, { recursive: true });
    for (const name of [
      '.',
      ...fs.readdirSync(workspace.root, { recursive: true, encoding: 'utf8' }),
    ]) {
      const status = fs.lstatSync(workspace.path(name));
      if (!status.isSymbolicLink()) fs.chmodSync(workspace.path(name), status.mode | 0o200);
    }
    return workspace;
  }

  static sharedManual(name: 'smlnj-lib' | 'cml') {
    return Workspace.copyOf(path.join(SHARED, 'manuals', name));
  }

  /** The Concurrent ML manual without its two faulty files. */
  static validCml() {
    const workspace = Workspace.sharedManual('cml');
    workspace.remove('ML-Doc/barrier.mldoc', 'ML-Doc/run-cml.mldoc');
    return workspace;
  }

  /** The example manual, without what an earlier build left in it. */
  static example() {
    const workspace = Workspace.copyOf(path.join(ROOT, 'examples'));
    workspace.remove('HTML', 'Info', 'Hardcopy', 'Proof', 'Sigs', 'Man', 'JSON');
    workspace.remove('Makefile', '.mldoc-state', 'ropes');
    return workspace;
  }

  path(name: string) {
    return path.join(this.root, name);
  }

  write(name: string, content: string | Uint8Array) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content);
  }

  read(name: string) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  exists(name: string) {
    return fs.existsSync(this.path(name));
  }

  remove(...names: string[]) {
    for (const name of names) fs.rmSync(this.path(name), { recursive: true, force: true });
  }

  /** The files below a folder, sorted, by their paths from it. */
  list(folder = '.') {
    const names = fs.readdirSync(this.path(folder), { recursive: true }) as string[];
    return names.filter((name) => fs.statSync(this.path(path.join(folder, name))).isFile()).sort();
  }

  /** Every byte below some folders, for comparing two builds. The cache holds files' times. */
  snapshot(...folders: string[]) {
    const names = folders
      .flatMap((folder) => this.list(folder).map((name) => `${folder}/${name}`))
      .filter((name) => !name.endsWith('.mldoc-state/build-cache'));
    return Object.fromEntries(
      names.map((name) => [name, fs.readFileSync(this.path(name), 'latin1')]),
    );
  }

  /**
   * Runs a program here, with our commands first on PATH and the date fixed. One of ours runs in
   * the long-lived host, and any other as by `spawn`.
   */
  run(program: string, args: string[] = [], options: RunOptions = {}) {
    const needsProcess =
      process.env.MLDOC_TEST_SPAWN ||
      !COMMANDS.includes(program) ||
      Object.keys(options.env ?? {}).some((name) => READ_AT_START.test(name));
    if (needsProcess) return this.spawn(program, args, options);
    const { input = '', env } = options;
    return host.run({ command: program, args, cwd: this.root, env: environment(env), input });
  }

  /** `run` in a process of its own, for what only that can show: the launcher, pipes, V8's flags. */
  spawn(program: string, args: string[] = [], options: RunOptions = {}) {
    const { status, stdout, stderr, error } = spawnSync(program, args, {
      cwd: this.root,
      env: environment(options.env),
      input: options.input ?? '',
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    if (error && status === null) throw error;
    return { status, stdout, stderr };
  }

  mldoc(...args: string[]) {
    return this.run('mldoc', args);
  }

  /** Runs a script with sh, unless it is only plain calls of our commands joined by `&&`. */
  shell(script: string) {
    const calls = script.split('&&').map((call) => call.trim());
    const isOurs = (call: string) =>
      PLAIN_WORDS.test(call) && COMMANDS.includes(call.split(' ')[0]);
    if (!calls.every(isOurs)) return this.spawn('sh', ['-c', script]);
    const all = { status: 0 as number | null, stdout: '', stderr: '' };
    for (const call of calls) {
      const words = call.includes('*')
        ? this.spawn('sh', ['-c', `printf '%s\\0' ${call}`])
        : undefined;
      const [command, ...args] = words?.stdout.split('\0').slice(0, -1) ?? call.split(/ +/);
      const { status, stdout, stderr } = this.run(command, args);
      Object.assign(all, { status, stdout: all.stdout + stdout, stderr: all.stderr + stderr });
      if (status !== 0) break;
    }
    return all;
  }
}
