/** Nothing is lost, and nothing outside the project is read or written. */
import fs from 'node:fs';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { codes, page, structure } from './support';

/** Makes the write numbered FAIL_AT stop half way: the process dies, or the disk is full. */
const FAULT = `const fs = require('node:fs');
const { writeFileSync } = fs;
let count = 0;
fs.writeFileSync = (file, data, options) => {
  if (!String(file).endsWith('.tmp') || ++count < process.env.FAIL_AT) return writeFileSync(file, data, options);
  writeFileSync(file, data.subarray(0, data.length >> 1), options);
  if (process.env.FAIL_BY === 'kill') process.kill(process.pid, 'SIGKILL');
  throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
};`;

describe('an interrupted build', () => {
  const edition = (name: string) => ({
    'fault.js': FAULT,
    'ML-Doc/a.mldoc': page(`Edition ${name}`),
    'ML-Doc/b.mldoc': structure(name),
    [`ML-Doc/${name}/c.mldoc`]: page(name),
  });
  const outputs = (workspace: Workspace) => workspace.snapshot('Info', 'HTML');
  const [before, after] = [new Workspace(edition('Old')), new Workspace(edition('New'))];
  beforeAll(() => [before, after].forEach((workspace) => workspace.mldoc('build')));

  function interrupted(FAIL_BY: string, FAIL_AT: number) {
    const workspace = Workspace.copyOf(before.root);
    workspace.remove('ML-Doc');
    for (const [name, text] of Object.entries(edition('New'))) workspace.write(name, text);
    const env = { FAIL_BY, FAIL_AT, NODE_OPTIONS: '--require ./fault.js' };
    const result = workspace.run('mldoc', ['build'], { env });
    const whole = [outputs(before), outputs(after)];
    const torn = Object.entries(outputs(workspace)).filter(
      ([name, bytes]) => !name.endsWith('.tmp') && whole.every((files) => files[name] !== bytes),
    );
    expect(torn).toEqual([]);
    return { workspace, ...result };
  }

  test.each([1, 2, 5, 9])(
    'killed in write %i leaves whole files, and the next build mends all',
    (at) => {
      const { workspace, status } = interrupted('kill', at);
      expect(status).toBeNull();
      workspace.mldoc('build');
      expect(outputs(workspace)).toEqual(outputs(after));
    },
  );

  test('killed, leaves nothing behind once its sources have gone', () => {
    const { workspace } = interrupted('kill', 5);
    expect(workspace.exists('HTML/New/c.html')).toBe(true);
    workspace.remove('ML-Doc');
    for (const [name, text] of Object.entries(edition('Old'))) workspace.write(name, text);
    workspace.mldoc('build');
    expect(outputs(workspace)).toEqual(outputs(before));
  });

  test.each([1, 4, 9])(
    'by a full disk in write %i says so once, and the next build mends all',
    (at) => {
      const { workspace, status, stderr } = interrupted('disk', at);
      expect({ status, codes: codes(stderr) }).toEqual({ status: 1, codes: ['disk-full'] });
      expect(workspace.list().filter((name) => name.endsWith('.tmp'))).toEqual([]);
      workspace.mldoc('build');
      expect(outputs(workspace)).toEqual(outputs(after));
    },
  );
});

describe('a closed pipe', () => {
  // The reader has gone before the command starts.
  const closed = (command: string) =>
    `{ until [ -e gone ]; do sleep 0.01; done; ${command}; echo $? >status; } | { exec <&-; touch gone; }`;

  test.each([
    'mldoc build',
    'mldoc check --json',
    'mldoc --help',
    'extract-info -help',
    'extract-info ML-Doc/a.mldoc && merge-info -o /dev/fd/1 Info/a.info',
  ])('ends `%s` quietly', (command) => {
    const workspace = new Workspace({ 'ML-Doc/a.mldoc': page('A') });
    expect(workspace.shell(closed(command)).stderr).toBe('');
    expect(workspace.read('status')).toBe('0\n');
  });

  test('for the messages stops no page, and keeps the status', () => {
    const workspace = new Workspace({
      'ML-Doc/a.mldoc': '<NONSENSE>',
      'ML-Doc/b.mldoc': page('B'),
    });
    workspace.shell(closed('mldoc build 2>&1'));
    expect(workspace.read('status')).toBe('1\n');
    expect(workspace.exists('HTML/b.html')).toBe(true);
  });
});

describe('reading', () => {
  const OUTSIDE = { 'outside/text': 'PRIVATE', 'outside/a.svg': '<svg>PRIVATE</svg>' };
  const using = (declaration: string, body: string) =>
    page('A', body).replace('SYSTEM>', `SYSTEM [${declaration}]>`);
  const entity = (file: string) => using(`<!ENTITY E SYSTEM "${file}">`, '&E;');
  const figure = (file: string) =>
    using(`<!ENTITY F SDATA "${file}">`, 'Text.<FLOAT LABEL="f"><CAPTION>F<FIGURE FILE=F></FLOAT>');

  describe.each<[string, (outside: string) => string]>([
    ['an entity by `..`', () => entity('../../outside/text')],
    ['an entity by an absolute path', (outside) => entity(`${outside}/text`)],
    ['an entity through a link', () => entity('../link/text')],
    ['a figure by `..`', () => figure('../outside/a.svg')],
    ['a figure through a link', () => figure('link/a.svg')],
  ])('%s', (_, source) => {
    test('is refused outside the project, until the settings allow its folder', () => {
      const workspace = new Workspace(OUTSIDE);
      workspace.write('doc/ML-Doc/a.mldoc', source(workspace.path('outside')));
      fs.symlinkSync('../outside', workspace.path('doc/link'));
      const shows = () => JSON.stringify(workspace.snapshot('doc/HTML')).includes('PRIVATE');
      const { stderr } = workspace.mldoc('build', 'doc');
      expect([codes(stderr), shows()]).toEqual([['outside-project'], false]);
      workspace.write('doc/Config.cfg', /AllowedFolders \[.*\]/.exec(stderr)[0]);
      expect([workspace.mldoc('build', 'doc').stderr, shows()]).toEqual(['', true]);
    });
  });

  test('INCLFILE reaches only the sources', () => {
    const workspace = new Workspace({
      'outside/b.mldoc': page('PRIVATE'),
      'doc/ML-Doc/a.mldoc': page('A', 'Text.', '<INCLFILE FILE="../../outside/b.mldoc">'),
    });
    expect(codes(workspace.mldoc('build', 'doc', '--format', 'html,latex').stderr)).toHaveLength(1);
    expect(JSON.stringify(workspace.snapshot('doc/HTML'))).not.toContain('PRIVATE');
    expect(workspace.read('doc/Hardcopy/a.tex')).not.toContain('outside');
  });
});

describe('writing', () => {
  const signature = (name: string, file: string) =>
    structure(name)
      .replace('SYSTEM>', `SYSTEM [<!ENTITY F SDATA "${file}">]>`)
      .replace('<SIGBODY>', `<SIGBODY SIGID="${name.toUpperCase()}" FILE=F>`);

  test.each(['../escaped.sml', 'ROOT/escaped.sml', 'link/escaped.sml'])(
    'the FILE entity %s cannot leave the output folder',
    (file) => {
      const workspace = new Workspace({ 'Sigs/kept': '' });
      workspace.write('ML-Doc/a.mldoc', signature('A', file.replace('ROOT', workspace.root)));
      fs.symlinkSync('..', workspace.path('Sigs/link'));
      for (const command of ['mldoc build --format sigs', 'extract-sig ML-Doc/a.mldoc']) {
        expect(codes(workspace.shell(command).stderr)).toEqual(['output-escapes']);
      }
      expect(workspace.exists('escaped.sml')).toBe(false);
    },
  );

  test.each([
    ['ML-Doc/a.mldoc', ''],
    ['Config.cfg', ''],
    ['Entities.sgml', ''],
    ['works.bib', 'Bibliography "works.bib"'],
    ['HTML/toc.html', 'HTML-TOC { Template "HTML/toc.html" }'],
  ])('no output replaces %s', (input, settings) => {
    const workspace = new Workspace({
      'ML-Doc/a.mldoc': signature('A', input.endsWith('.html') ? 'a.sml' : input),
      'Config.cfg': `Extract-Sig { OutDir "." } ${settings}`,
      'Entities.sgml': '<!-- None. -->',
      'works.bib': '% None.',
      ...(input.endsWith('.html') && { [input]: '<P>Contents &body;' }),
    });
    const before = workspace.read(input);
    const { stderr } = workspace.mldoc('build', '--format', 'html,sigs');
    expect([codes(stderr), workspace.read(input)]).toEqual([['output-is-input'], before]);
  });

  test('an output that is a symbolic link is replaced, not written through', () => {
    const workspace = new Workspace({ 'ML-Doc/a.mldoc': page('A'), 'HTML/kept': 'mine' });
    fs.symlinkSync('kept', workspace.path('HTML/a.html'));
    expect(workspace.mldoc('build').status).toBe(0);
    expect(workspace.read('HTML/kept')).toBe('mine');
  });

  test('so is one that leads to a device', () => {
    const workspace = new Workspace({ 'ML-Doc/a.mldoc': page('A'), 'HTML/kept': '' });
    fs.symlinkSync('/dev/null', workspace.path('HTML/a.html'));
    workspace.mldoc('build');
    expect(workspace.read('HTML/a.html')).toContain('Text.');
  });

  test.each(['toc', 'TOC', 'index-all', 'HTML'])('a source named %s is reported', (name) => {
    const workspace = new Workspace({
      'ML-Doc/a.mldoc': page('A'),
      [`ML-Doc/${name}.mldoc`]: page('B'),
    });
    const { status, stderr } = workspace.mldoc('build');
    expect({ status, codes: codes(stderr) }).toEqual({ status: 1, codes: ['output-collision'] });
    expect(stderr).toMatch(new RegExp(`^ML-Doc/${name}.mldoc: error`));
    expect(workspace.exists('HTML/a.html')).toBe(true);
  });

  test('sources whose names differ only in case are both named', () => {
    const workspace = new Workspace({
      'ML-Doc/set.mldoc': page('A'),
      'other/Set.mldoc': page('B'),
    });
    const { stderr } = workspace.shell('ls */*.mldoc | mldoc build --files -');
    expect(stderr).toMatch(/^ML-Doc\/set.mldoc: error: .*other\/Set.mldoc.*source-collision/);
  });

  test('two FILE entities with one name are both shown', () => {
    const { stderr } = new Workspace({
      'ML-Doc/a.mldoc': signature('A', 'sig.sml'),
      'ML-Doc/b.mldoc': signature('B', 'sig.sml'),
    }).mldoc('build', '--format', 'sigs');
    expect(stderr).toMatch(/^ML-Doc\/b.mldoc:6:.*output-collision[^]*ML-Doc\/a.mldoc:6:/);
  });
});

describeWith(['python3'], 'on a terminal', () => {
  // Makes every run seem long, so that it shows its progress.
  const slow = 'let now = 0; process.uptime = () => (now += 1);';
  const workspace = new Workspace({
    'ML-Doc/a.mldoc': page('A'),
    'ML-Doc/b.mldoc': '<NONSENSE>',
    'slow.js': slow,
  });
  const env = { NODE_OPTIONS: '--require ./slow.js', TERM: 'xterm', NO_COLOR: '' };
  const shown = (more = {}) =>
    workspace.run('python3', ['-c', 'import pty; pty.spawn(["mldoc", "build"])'], {
      env: { ...env, ...more },
    }).stdout;

  test('messages have colour, and progress is wiped before each line', () => {
    const text = shown();
    expect(text).toContain('\rReading 1/2\x1b[K\r\x1b[K\x1b[1mML-Doc/b.mldoc');
    expect(text).toContain('\r\x1b[KBuilt 1 page,');
  });

  test('NO_COLOR turns off the colour, and a pipe has neither', () => {
    expect(shown({ NO_COLOR: '1' })).toContain('\x1b[KML-Doc/b.mldoc');
    expect(workspace.run('mldoc', ['build'], { env }).stderr).toMatch(/^ML-Doc\/b.mldoc[\n -~]*$/);
  });
});
