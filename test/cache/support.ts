import fs from 'node:fs';
import path from 'node:path';
import { Workspace } from '../support/workspace';

export const CACHE = '.mldoc-state/build-cache';
const OUTPUTS = ['HTML', 'Info', 'Markdown', 'JSON', 'Man', 'Sigs', '_mldoc'];

type Env = Record<string, string>;

/** All that a user sees of a build, but for the time that it took. */
function outcome(project: Workspace, { status, stdout, stderr }: ReturnType<Workspace['run']>) {
  const files = Object.entries(project.snapshot(...OUTPUTS.filter((name) => project.exists(name))));
  return {
    status,
    stdout: stdout.replace(/[\d.]+ s$/m, ''),
    stderr,
    files: Object.fromEntries(files.filter(([name]) => !name.includes('.mldoc-state'))),
  };
}

/** It has the same name, which is a library's title. */
function copyOf(project: Workspace) {
  const copy = new Workspace();
  Object.assign(copy, { root: copy.path(path.basename(project.root)) });
  fs.cpSync(project.root, copy.root, { recursive: true });
  return copy;
}

/** Builds, and holds the result against that of the same sources from nothing. */
export function expectAsClean(
  project: Workspace,
  args: string[] = [],
  env?: Env,
  build = () => project.run('mldoc', ['build', ...args], { env }),
) {
  const clean = copyOf(project);
  const actual = outcome(project, build());
  // A page with an error keeps its earlier outputs, so then only the cache may go.
  if (actual.stderr.includes(': error: ')) clean.remove(CACHE, `_mldoc/${CACHE}`);
  else clean.remove(...OUTPUTS, '.mldoc-state');
  expect(actual).toEqual(outcome(clean, clean.run('mldoc', ['build', ...args], { env })));
  return actual;
}

/** Runs a build in a process of its own, with some code loaded first. */
function buildWith(project: Workspace, code: string, args: string[]) {
  const hook = new Workspace({ 'hook.cjs': `const fs = require('node:fs');\n${code}` });
  const env = { NODE_OPTIONS: `--require ${hook.path('hook.cjs')}` };
  return project.spawn('mldoc', ['build', ...args], { env });
}

/**
 * `expectAsClean` with two threads, the first of which waits at its first page until the second has
 * done `most` pieces of work or has ended. Gives those pieces. `inSecond` is code for that thread,
 * which starts only when the first waits.
 */
export function expectAsCleanInTwo(
  project: Workspace,
  args: string[] = [],
  most = 99,
  inSecond = '',
) {
  const notes = new Workspace({ log: '' });
  const code = `const threads = require('node:worker_threads');
    const log = ${JSON.stringify(notes.path('log'))};
    const { readFileSync } = fs;
    const until = (pattern) => {
      while (!pattern.test(readFileSync(log, 'utf8')))
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    };
    const note = (line) => fs.appendFileSync(log, line + '\\n');
    if (threads.isMainThread) {
      const { terminate } = threads.Worker.prototype;
      threads.Worker.prototype.terminate = function () {
        return note('end'), terminate.call(this);
      };
      const { add } = Atomics;
      Atomics.add = (...args) => {
        const claims = (Atomics.add = add)(...args);
        note('waiting');
        until(/^end$|(?:^(?:write|shared) .*\\n){${most}}/m);
        return claims;
      };
    } else {
      const port = threads.parentPort;
      const post = port.postMessage.bind(port);
      port.postMessage = (piece) => (post(piece), note(piece.work));
      process.on('exit', () => note('end'));
      until(/^waiting$/m);
      ${inSecond}
    }`;
  const build = () => buildWith(project, code, [...args, '--threads', '2']);
  const result = expectAsClean(project, args, undefined, build);
  return { ...result, pieces: notes.read('log').match(/^(?:write|shared) .*/gm) ?? [] };
}

/** A build that is killed as it is about to put its `nth` file in place, if it gets that far. */
export function killedBuild(project: Workspace, nth: number, args: string[] = []) {
  const code = `const { renameSync } = fs;
    let left = ${nth};
    fs.renameSync = (...names) => (--left ? renameSync(...names) : process.kill(process.pid, 'SIGKILL'));`;
  return buildWith(project, code, args);
}

/** The pages of the site that a build makes again. It reads each, to see if it would change. */
export function pagesRedone(project: Workspace, args: string[] = []) {
  // An output from the same tick of the clock as the cache would be read too.
  const later = new Date(Date.now() + 60_000);
  for (const file of [CACHE, `_mldoc/${CACHE}`])
    if (project.exists(file)) fs.utimesSync(project.path(file), later, later);
  const code = `const { readFileSync } = fs;
    fs.readFileSync = (file, ...rest) => (console.log('read ' + file), readFileSync(file, ...rest));`;
  const names = buildWith(project, code, args).stdout.matchAll(/^read .*HTML\/(.*)\.html$/gm);
  return [...new Set([...names].map(([, name]) => name))]
    .filter((name) => !/^(index-|toc$)/.test(name))
    .sort();
}

export function replace(project: Workspace, file: string, old: string | RegExp, text: string) {
  const before = project.read(file);
  expect(before.replace(old, text)).not.toBe(before);
  project.write(file, before.replace(old, text));
}
