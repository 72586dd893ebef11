/** The host must give what a process of the command's own would. Each case is run both ways. */
import { CommandHost } from './hosted';
import { Workspace } from './workspace';

const PROGRAMS = {
  'its arguments, folder, environment and input': `
    console.log(args, process.cwd(), process.env.GIVEN, fs.readFileSync(0, 'utf8'));
    fs.writeSync(2, 'to standard error');`,
  'fresh modules': `console.log(++require('./counter.js').count, ++require('./counter.js').count);`,
  'nothing that an earlier run left': `
    console.log(process.env.LEFT, process.exitCode, process.listenerCount('SIGTERM'), process.cwd());
    Object.assign(process.env, { LEFT: '1' });
    process.exitCode = 3;
    process.on('SIGTERM', () => {}).chdir('/');`,
  'work that outlasts main': `setTimeout(() => { console.log('late'); process.exitCode = 2; }, 20);`,
  'a listener for the exit': `process.on('exit', (status) => console.log('ending', status));`,
  'the output of a child': `require('child_process').execSync('echo child', { stdio: 'inherit' });`,
  'an early exit': `console.log('before'); process.exit(4); console.log('after');`,
  'an uncaught exception': `
    process.on('uncaughtException', () => process.exit(5));
    setImmediate(() => { throw new Error(); });`,
  'death by a signal': `process.kill(process.pid, 'SIGKILL');`,
};

test.each(Object.entries(PROGRAMS))('a hosted command has %s', (_, body) => {
  const workspace = new Workspace({
    'counter.js': 'exports.count = 0;',
    'tool.js': `const fs = require('node:fs'); exports.main = (args) => { ${body} };`,
  });
  const [input, env] = ['the input', { GIVEN: 'a value' }];
  const main = "require('./tool.js').main(['a b'])";
  const expected = workspace.spawn(process.execPath, ['-e', main], { input, env });
  expect(expected.stderr).not.toContain('Error');

  const host = new CommandHost(workspace.root);
  const call = { command: 'tool', args: ['a b'], cwd: workspace.root, env, input };
  const results = [host.run(call), host.run(call)];
  host.stop();
  expect(results).toEqual([expected, expected]);
});

test.each([
  'mldoc --version && html-gen  -version',
  'extract-info ML-Doc/* && merge-info Info/*.info none/* && mldoc --version',
  'mldoc parse ML-Doc/a*.mldoc && mldoc nonsense && mldoc --version',
])('`shell` gives what sh does for %s', (script) => {
  const files = { 'ML-Doc/a b.mldoc': '<TITLE>A</TITLE><SECTION><HEAD>A</HEAD><PP>B</SECTION>' };
  const expected = new Workspace(files).spawn('sh', ['-c', script]);
  expect(new Workspace(files).shell(script)).toEqual(expected);
});
