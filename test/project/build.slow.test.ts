import fs from 'node:fs';
import { describeWith, SHARED } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { codes, page, structure } from './support';

const FILES = {
  'ML-Doc/intro.mldoc': page('Introduction', 'See <VALREF STRID="Fifo"/run/.'),
  'ML-Doc/Util/fifo.mldoc': structure('Fifo'),
  'ML-Doc/Extra/heap.mldoc': structure('Heap'),
};
const BROKEN = structure('Fifo', '<NONSENSE>');

let clean: Workspace;
const built = () => Workspace.copyOf(clean.root);
const outputs = (workspace: Workspace) => workspace.snapshot('Info', 'HTML');
beforeAll(() => (clean = new Workspace(FILES)).mldoc('build'));

describe('mldoc build', () => {
  test('prints one line', () => {
    expect(new Workspace(FILES).mldoc('build')).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^Built 3 pages, 0 warnings, \d+\.\d\d s\n$/),
      stderr: '',
    });
  });

  test.each([
    'cd / && mldoc build "$OLDPWD"',
    'cd ML-Doc/Util && mldoc build',
    'mldoc build ML-Doc',
    'find ML-Doc -type f >LIST && cd ML-Doc && mldoc build --files LIST',
  ])('%s', (command) => {
    const workspace = new Workspace(FILES);
    workspace.shell(command);
    expect(outputs(workspace)).toEqual(outputs(clean));
  });

  test('a warning fails the build only under --strict', () => {
    const workspace = new Workspace({ ...FILES, 'Config.cfg': 'Colour "red"' });
    expect(workspace.mldoc('build').status).toBe(0);
    expect(workspace.mldoc('build', '--strict')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('3 pages, 1 warning,'),
    });
  });

  test('--theme default sets the templates aside', () => {
    const settings = 'HTML { Template "mine" }';
    const workspace = new Workspace({ ...FILES, 'Config.cfg': settings, mine: '<P>Mine &body;' });
    workspace.mldoc('build');
    expect(workspace.read('HTML/intro.html')).toContain('Mine');
    workspace.mldoc('build', '--theme', 'default');
    expect(outputs(workspace)).toEqual(outputs(clean));
  });

  test('--files and its marks choose the sources of each format', () => {
    const workspace = new Workspace({
      ...FILES,
      LIST: 'ML-Doc/Util/fifo.mldoc !html  # Only in print.\nML-Doc/Extra/heap.mldoc !tex\n',
    });
    expect(workspace.mldoc('build', '--files', 'LIST', '--format', 'latex,html').status).toBe(0);
    expect(workspace.list().filter((name) => /(intro|fifo|heap)\.(html|tex)$/.test(name))).toEqual([
      'HTML/Extra/heap.html',
      'Hardcopy/Util/fifo.tex',
    ]);
    expect(workspace.read('Info/HTML.info')).not.toContain('Fifo');
    expect(workspace.read('Info/LaTeX.info')).not.toContain('Heap');
  });

  test('writes only the files that have changed', () => {
    const workspace = built();
    workspace.write('ML-Doc/Extra/heap.mldoc', structure('Heap', 'does it. Slowly.'));
    const names = Object.keys(outputs(workspace));
    for (const name of names) fs.utimesSync(workspace.path(name), 1000, 1000);
    workspace.mldoc('build');
    const written = names.filter((name) => fs.statSync(workspace.path(name)).mtimeMs !== 1000_000);
    const after = outputs(workspace);
    expect(written).toEqual(names.filter((name) => after[name] !== outputs(clean)[name]));
    expect(written).toContain('HTML/Extra/heap.html');
    expect(written).not.toContain('HTML/intro.html');
  });
});

describe('an error in one source', () => {
  test('leaves its outputs and the links to them, and the others are built', () => {
    const workspace = built();
    workspace.write('ML-Doc/Util/fifo.mldoc', BROKEN);
    workspace.write('ML-Doc/Extra/heap.mldoc', structure('Heap', 'is new.'));
    const { status, stdout, stderr } = workspace.mldoc('build');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^Built 2 pages, 1 error, 0 warnings,/);
    expect(stderr).toMatch(/^ML-Doc\/Util\/fifo.mldoc:8:\d+: error:/);
    for (const name of ['HTML/Util/fifo.html', 'Info/Util/fifo.info', 'HTML/intro.html']) {
      expect(workspace.read(name)).toBe(clean.read(name));
    }
    expect(workspace.read('HTML/Extra/heap.html')).toContain('is new.');
  });

  test('that was never built gives one message, and no link to a missing page', () => {
    const workspace = new Workspace({ ...FILES, 'ML-Doc/Util/fifo.mldoc': BROKEN });
    expect(codes(workspace.mldoc('build').stderr)).toHaveLength(1);
    expect(workspace.read('HTML/intro.html')).not.toContain('fifo.html');
  });
});

test.each([
  ['Config.cfg', 'HTML {'],
  ['Entities.sgml', '<!ENTITY A SDATA "never closed>'],
])('an error in %s gives one message, and nothing is written', (name, text) => {
  const workspace = new Workspace({ ...FILES, [name]: text });
  const { status, stdout } = workspace.mldoc('build');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Built 0 pages, 1 error, 0 warnings,/);
  expect(fs.readdirSync(workspace.root).sort()).toEqual([name, 'ML-Doc']);
});

test('with its template missing, the site keeps its pages', () => {
  const workspace = built();
  workspace.write('Config.cfg', 'HTML-Gen { Template "gone" }');
  expect(workspace.mldoc('build').stdout).toMatch(/^Built 0 pages, 1 error,/);
  expect(workspace.snapshot('HTML/Util')).toEqual(clean.snapshot('HTML/Util'));
});

describe('after a source is deleted', () => {
  const without = () => {
    const workspace = built();
    workspace.remove('ML-Doc/Extra');
    return workspace;
  };

  test('the outputs are those of a clean build, with no empty folder', () => {
    const [workspace, fresh] = [without(), without()];
    fresh.remove('HTML', 'Info', '.mldoc-state');
    for (const each of [workspace, fresh]) each.mldoc('build');
    expect(outputs(workspace)).toEqual(outputs(fresh));
    expect(workspace.exists('HTML/Extra')).toBe(false);
  });

  test("the user's own files stay, and so does a page that they have edited", () => {
    const workspace = without();
    const own = ['Extra/heap.html', 'Extra/notes.html', 'logo.png'];
    for (const name of own) workspace.write(`HTML/${name}`, 'mine');
    workspace.mldoc('build');
    expect(workspace.list('HTML')).toEqual(expect.arrayContaining(own));
    expect(workspace.exists('Info/Extra/heap.info')).toBe(false);
  });

  test("a format's outputs go when that format is next built", () => {
    const workspace = without();
    workspace.mldoc('build', '--format', 'latex');
    expect(workspace.exists('HTML/Extra/heap.html')).toBe(true);
    workspace.mldoc('build');
    expect(workspace.exists('HTML/Extra/heap.html')).toBe(false);
    expect(workspace.exists('Hardcopy/intro.tex')).toBe(true);
  });

  test('an edited record cannot remove a file outside the output folder', () => {
    const workspace = without();
    const record = '.mldoc-state/build-record';
    workspace.write(
      record,
      workspace.read(record).replace('HTML/Extra/heap.html', 'HTML/../kept.html'),
    );
    workspace.write('kept.html', clean.read('HTML/Extra/heap.html'));
    workspace.mldoc('build');
    expect(workspace.exists('kept.html')).toBe(true);
  });

  test('nothing is removed while the list has an error', () => {
    const workspace = built();
    workspace.write(
      'LIST',
      'ML-Doc/intro.mldoc\nML-Doc/Util/fifo.mldoc\nML-Doc/Extra/haep.mldoc\n',
    );
    expect(workspace.mldoc('build', '--files', 'LIST').status).toBe(1);
    expect(workspace.exists('HTML/Extra/heap.html')).toBe(true);
  });
});

describe('mldoc check', () => {
  const faulty = { ...FILES, 'ML-Doc/Util/fifo.mldoc': BROKEN, 'Config.cfg': 'PreWidth 70' };

  test('reports what build does, and writes nothing', () => {
    const workspace = new Workspace(faulty);
    const { status, stdout, stderr } = workspace.mldoc('check', '--format', 'html,pdf');
    expect(stdout).toMatch(/^Checked 3 pages, 1 error, 1 warning,/);
    expect(fs.readdirSync(workspace.root).sort()).toEqual(['Config.cfg', 'ML-Doc']);
    expect(workspace.mldoc('build')).toMatchObject({ status, stderr });
  });

  test('--json prints the problems and nothing else', () => {
    const { status, stdout, stderr } = new Workspace(faulty).mldoc('check', '--json');
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
    expect(JSON.parse(stdout)).toMatchObject([
      {
        file: 'Config.cfg',
        line: 1,
        column: 1,
        endColumn: 9,
        severity: 'warning',
        help: 'did you mean `PreWid`?',
      },
      { file: 'ML-Doc/Util/fifo.mldoc', line: 8, severity: 'error' },
    ]);
    expect(clean.mldoc('check', '--json')).toEqual({ status: 0, stdout: '[]\n', stderr: '' });
  });
});

test('the classic commands write the same bytes, in every format that they have', () => {
  const [classic, modern] = [Workspace.example(), Workspace.example()];
  const script = `set -e; sources=$(find ML-Doc -name '*.mldoc' | sort -r)
    extract-info $sources; infos=$(find Info -name '*.info')
    merge-info -o Info/HTML.info $infos; merge-info -o Info/LaTeX.info $infos
    for tool in html-gen latex-gen proof-latex extract-sig; do $tool $sources; done
    html-index -all; html-toc`;
  expect(classic.shell(script)).toMatchObject({ status: 0, stderr: '' });
  modern.mldoc('build', '--format', 'html,latex,proof,sigs');
  const folders = ['Info', 'HTML', 'Hardcopy', 'Proof', 'Sigs'];
  expect(modern.snapshot(...folders)).toEqual(classic.snapshot(...folders));
});

test('the locale, the time zone and the folder do not change a byte', () => {
  const [first, second] = [
    { LC_ALL: 'C', TZ: 'Pacific/Pago_Pago' },
    { LC_ALL: 'tr_TR.UTF-8', TZ: 'Pacific/Kiritimati' },
  ].map((env) => {
    const workspace = Workspace.example();
    workspace.write('dated', '<P>&today.date; &body;');
    workspace.write('Config.cfg', `${workspace.read('Config.cfg')}\nHTML-TOC { Template "dated" }`);
    const args = ['build', workspace.root, '--format', 'html,latex,proof,sigs,man,json'];
    expect(workspace.run('mldoc', args, { env }).status).toBe(0);
    return workspace.snapshot('.');
  });
  expect(second).toEqual(first);
  expect(first['./HTML/toc.html']).toContain('November 14, 2023');
});

describeWith(['shared'], 'the Concurrent ML manual', () => {
  test('its mistakes are named, and the rest is built', () => {
    const workspace = Workspace.sharedManual('cml');
    const { status, stderr } = workspace.mldoc('build');
    expect(status).toBe(1);
    expect(stderr.match(/^[^:\s]+:\d+(?=:\d+: error)/gm)).toEqual([
      ...[23, 68, 87, 101].map((line) => `ML-Doc/barrier.mldoc:${line}`),
      'ML-Doc/run-cml.mldoc:22',
    ]);
    expect(stderr).toMatch(/`CML`.* ML-Doc\/cml\.mldoc/);
    expect(workspace.exists('HTML/mailbox.html')).toBe(true);
  });

  test('without its two faulty files, it has no dead link and loses nothing', () => {
    const workspace = Workspace.validCml();
    expect(workspace.mldoc('build').status).toBe(0);
    const args = ['HTML', '--against', `${SHARED}/expected/cml/HTML`];
    expect(workspace.run(`${SHARED}/tools/check-site`, args)).toMatchObject({ status: 0 });
  });
});
