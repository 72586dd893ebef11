import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';

/** The real launcher, beside a small bundle that tells how V8 took its cache. */
function install() {
  const workspace = new Workspace({
    'dist/launch.js': fs.readFileSync(path.join(ROOT, 'dist/launch.js')),
    'start.js': `
      const vm = require('node:vm');
      vm.Script = class extends vm.Script {
        constructor(...args) {
          super(...args);
          globalThis.cache = { undefined: 'none', true: 'rejected', false: 'used' }[this.cachedDataRejected];
        }
      };
      require('./dist/launch.js').launch('greet');`,
  });
  const bundle = (word: string) =>
    workspace.write(
      'dist/greet.js',
      `// ${word}\nexports.main = () => console.log('${word}', cache);`,
    );
  const start = (env = {}, ...args: string[]) => {
    const { stdout, stderr } = workspace.run(process.execPath, ['start.js', ...args], {
      env: { NODE_OPTIONS: undefined, ...env },
    });
    return (stdout + stderr).trim();
  };
  const cacheFile = () => `dist/cache/${workspace.list('dist/cache')[0]}`;
  bundle('one');
  return { workspace, bundle, start, cacheFile };
}

describe('the code cache', () => {
  test('is made where there is none, and is left alone once warm', () => {
    const { workspace, start, cacheFile } = install();
    expect([start(), start({ MLDOC_WARM_CACHE: '1' })]).toEqual(['one none', 'one used']);
    const { ino } = fs.statSync(workspace.path(cacheFile()));
    expect(start()).toBe('one used');
    expect(fs.statSync(workspace.path(cacheFile())).ino).toBe(ino);
  });

  test('of another bundle of the same length never runs', () => {
    const { bundle, start } = install();
    start();
    bundle('two');
    expect([start(), start()]).toEqual(['two none', 'two used']);
  });

  test('is replaced when V8 refuses it', () => {
    const { workspace, start, cacheFile } = install();
    start({ MLDOC_WARM_CACHE: '1' });
    fs.truncateSync(workspace.path(cacheFile()), 100);
    expect([start(), start()]).toEqual(['one rejected', 'one used']);
  });

  test('outlives a run under other V8 flags', () => {
    const { start } = install();
    start();
    expect([start({ NODE_OPTIONS: '--max-old-space-size=200' }), start()]).toEqual([
      'one rejected',
      'one used',
    ]);
  });

  test('serves runs that tune the optimiser and runs that do not, for a part loaded late too', () => {
    const { workspace, start } = install();
    workspace.write('dist/late.js', '// late\n');
    workspace.write(
      'dist/greet.js',
      "// early\nexports.main = () => console.log(cache, (require('./late.js'), cache));",
    );
    expect([start({}, '-files'), start(), start({}, '-files')]).toEqual([
      'none none',
      'used used',
      'used used',
    ]);
  });

  test('serves a run that stops tuning the optimiser on finding that it is long', () => {
    const { workspace, start } = install();
    workspace.write('dist/late.js', '// late\n');
    workspace.write(
      'dist/greet.js',
      `// early
      exports.main = () => console.log(process.emit('mldoc-long-run'), (require('./late.js'), cache));`,
    );
    expect([start({}, '-files'), start({}, '-files'), start()]).toEqual([
      'true none',
      'true used',
      'false used',
    ]);
  });

  test('is done without where it cannot be written', () => {
    const { workspace, start } = install();
    workspace.write('dist/cache', 'not a folder');
    expect([start(), start()]).toEqual(['one none', 'one none']);
  });
});
