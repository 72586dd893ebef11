/** What each file of `bin/` runs: loads a command's bundle through its code cache, and starts it. */
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { CodeCache } from './code-cache';
import { tuneForBuild, withUsualFlags } from './optimiser';

interface Module {
  exports: unknown;
}

type ModuleBody = (
  exports: unknown,
  require: (id: string) => unknown,
  module: Module,
  filename: string,
  dirname: string,
) => void;

const loaded = new Map<string, Module>();

/** Like `require` for a bundle beside this file. Node 20's own loader keeps no compiled code. */
function load(name: string): unknown {
  let bundle = loaded.get(name);
  if (bundle) return bundle.exports;
  loaded.set(name, (bundle = { exports: {} }));

  const filename = `${__dirname}/${name}`;
  const text = readFileSync(filename, 'utf8');
  const cache = new CodeCache(__dirname, name, text.slice(0, text.indexOf('\n')));
  const code = `(function (exports, require, module, __filename, __dirname) {${text}\n})`;
  const script = withUsualFlags(() => new Script(code, { filename, cachedData: cache.code }));
  cache.keepUp(script);
  const body = script.runInThisContext() as ModuleBody;
  body(bundle.exports, requireInBundle, bundle, filename, __dirname);
  return bundle.exports;
}

function requireInBundle(id: string): unknown {
  return id.startsWith('./') ? load(id.slice(2)) : module.require(id);
}

export function launch(command: string): void {
  const { main } = load(`${command}.js`) as { main: (args: string[]) => unknown };
  const args = process.argv.slice(2);
  // A run on one page ends before much is optimised.
  if (command === 'mldoc' || args.includes('-files')) tuneForBuild();
  main(args);
}
