/**
 * Runs the built commands one after another, each as if it had this process to itself: with its own
 * folder, environment, standard streams and exit status, and a fresh copy of every module. Only
 * compiled code is kept. `hosted.ts` starts it, and is the other end of descriptors 3 and 4.
 */
import { Buffer } from 'node:buffer';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import process from 'node:process';
import { setImmediate } from 'node:timers';
import { Script } from 'node:vm';

const [dist, mailbox] = process.argv.slice(2);
const [CALLS, REPLIES] = [3, 4];
const requireBuiltin = createRequire(import.meta.url);
const compiled = new Map();

function bodyOf(file) {
  if (!compiled.has(file)) {
    const text = fs.readFileSync(file, 'utf8');
    const code = `(function (exports, require, module, __filename, __dirname) {${text}\n})`;
    compiled.set(file, new Script(code, { filename: file }).runInThisContext());
  }
  return compiled.get(file);
}

/** A `require` that has loaded no bundle yet. */
function freshRequire() {
  const modules = new Map();
  return function require(id) {
    if (!id.startsWith('./')) return requireBuiltin(id);
    if (!modules.has(id)) {
      const [file, module] = [path.join(dist, id), { exports: {} }];
      modules.set(id, module);
      bodyOf(file)(module.exports, require, module, file, dist);
    }
    return modules.get(id).exports;
  };
}

/** A file that is opened gets the lowest free descriptor, which is the one just closed. */
function redirect(descriptor, name, flags) {
  fs.closeSync(descriptor);
  if (fs.openSync(path.join(mailbox, name), flags) !== descriptor) process.abort();
}

function reply(status, isLast) {
  fs.writeSync(REPLIES, Buffer.from([Number(status), Number(isLast)]));
}

const listeners = () =>
  process.eventNames().flatMap((event) => process.listeners(event).map((each) => [event, each]));

function run({ command, args, cwd, env }) {
  redirect(0, 'stdin', 'r');
  redirect(1, 'stdout', 'a');
  redirect(2, 'stderr', 'a');
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
  process.argv = [process.execPath, path.join(dist, '../bin', command), ...args];
  const began = process.hrtime.bigint();
  process.uptime = () => Number(process.hrtime.bigint() - began) / 1e9;

  // A command that exits or crashes takes this process with it, and the next call starts another.
  const onExit = (status) => reply(process.exitCode ?? status, true);
  process.on('exit', onExit);
  const ours = new Set(listeners().map(([, listener]) => listener));
  // This comes just when the command's own process would end: nothing is left to wait for.
  process.once('beforeExit', () => {
    process.off('exit', onExit);
    process.emit('exit', process.exitCode ?? 0);
    for (const [event, listener] of listeners()) {
      if (!ours.has(listener)) process.off(event, listener);
    }
    reply(process.exitCode ?? 0, false);
    process.exitCode = undefined;
    setImmediate(awaitCall);
  });
  freshRequire()(`./${command}.js`).main(args);
}

function awaitCall() {
  if (fs.readSync(CALLS, Buffer.alloc(1)) === 0) return;
  run(JSON.parse(fs.readFileSync(path.join(mailbox, 'call'), 'utf8')));
}

setImmediate(awaitCall);
