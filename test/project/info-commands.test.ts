import fs from 'node:fs';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { codes, page, structure } from './support';

const FILES = {
  'ML-Doc/intro.mldoc': page('Introduction'),
  'ML-Doc/Util/fifo.mldoc': structure('Fifo'),
};
const SOURCES = 'ML-Doc/intro.mldoc ML-Doc/Util/fifo.mldoc';
const INFOS = 'Info/intro.info Info/Util/fifo.info';
const QUIET = { status: 0, stdout: '', stderr: '' };

let clean: Workspace;
beforeAll(() => {
  clean = new Workspace(FILES);
  expect(clean.shell(`extract-info ${SOURCES} && merge-info ${INFOS}`)).toEqual(QUIET);
});

describe('extract-info', () => {
  test('writes an info file for each source, in folders like those of the sources', () => {
    expect(clean.list('Info')).toEqual(['Master.info', 'Util/fifo.info', 'intro.info']);
    expect(clean.read('Info/Util/fifo.info')).toMatch(
      /@STRUCTURE\s+Fifo\s+"Util\/fifo"[^]*@VALS\s+run/,
    );
  });

  test.each([
    ['extract-info -dir a/b -debug ML-Doc/Util/fifo.mldoc', 'a/b'],
    ['extract-info -config other.cfg ./ML-Doc//Util/fifo.mldoc', 'Other'],
    ['extract-info -config other.cfg -dir Mine ML-Doc/Util/fifo.mldoc', 'Mine'],
    ['mv ML-Doc src && extract-info -mldoc src src/Util/fifo.mldoc', 'Info'],
    ['extract-info "$PWD/ML-Doc/Util/fifo.mldoc"', 'Info'],
    ['cd ML-Doc/Util && extract-info fifo.mldoc', 'Info'],
    ['echo ML-Doc/Util/fifo.mldoc | extract-info -files - ML-Doc/Util/fifo.mldoc', 'Info'],
  ])('%s', (command, folder) => {
    const workspace = new Workspace({ ...FILES, 'other.cfg': 'Extract-Info { OutDir "Other" }' });
    expect(workspace.shell(command)).toEqual(QUIET);
    expect(workspace.read(`${folder}/Util/fifo.info`)).toBe(clean.read('Info/Util/fifo.info'));
  });

  test('a source with an error keeps its info file, and the others are written', () => {
    const workspace = Workspace.copyOf(clean.root);
    workspace.write('ML-Doc/intro.mldoc', page('Changed', '<NONSENSE>'));
    workspace.write('ML-Doc/Util/fifo.mldoc', structure('Queue'));
    expect(workspace.shell(`extract-info ${SOURCES}`).status).toBe(1);
    expect(workspace.read('Info/intro.info')).toBe(clean.read('Info/intro.info'));
    expect(workspace.read('Info/Util/fifo.info')).toContain('Queue');
  });

  test('an info file that has not changed still ends up newer than its source', () => {
    const workspace = Workspace.copyOf(clean.root);
    fs.utimesSync(workspace.path('Info/intro.info'), 1000, 1000);
    workspace.shell('extract-info ML-Doc/intro.mldoc');
    const time = (name: string) => fs.statSync(workspace.path(name)).mtimeMs;
    expect(time('Info/intro.info')).toBeGreaterThan(time('ML-Doc/intro.mldoc'));
  });

  test('a source cannot take the name of a master info file', () => {
    const workspace = new Workspace({ 'ML-Doc/html.mldoc': page('HTML') });
    expect(codes(workspace.shell('extract-info ML-Doc/html.mldoc').stderr)).toEqual([
      'output-collision',
    ]);
  });

  test('-depend records what was read, missed and written, but not the operands', () => {
    const workspace = new Workspace({ ...FILES, 'Entities.sgml': '' });
    expect(workspace.shell('extract-info -depend step.mk ML-Doc/intro.mldoc')).toEqual(QUIET);
    expect(workspace.read('step.mk').match(/^#[<?>] .*/gm)).toEqual([
      '#< Entities.sgml',
      '#? CATALOG',
      '#? Config.cfg',
      '#> Info/intro.info',
    ]);
  });
});

describe('merge-info', () => {
  test.each([
    [`merge-info -o a/b/all.info ${INFOS}`, 'a/b/all.info'],
    [`merge-info -config other.cfg ${INFOS}`, 'other.info'],
    [`merge-info -dir Mine ${INFOS}`, 'Mine/Master.info'],
    ['merge-info -o m Info/Util/fifo.info Info/intro.info Info/intro.info', 'm'],
    ['merge-info -o m Info/Master.info', 'm'],
    ['find Info -name "*.info" | merge-info -o m -files -', 'm'],
    [`merge-info -o /dev/fd/1 ${INFOS} >m`, 'm'],
  ])('%s', (command, output) => {
    const workspace = Workspace.copyOf(clean.root);
    workspace.write('other.cfg', 'Merge-Info { OutFile "other.info" }');
    expect(workspace.shell(command)).toEqual(QUIET);
    expect(workspace.read(output)).toBe(clean.read('Info/Master.info'));
  });

  test('the digest changes with a name, but not with a description', () => {
    const workspace = Workspace.copyOf(clean.root);
    const digestWith = (source: string) => {
      workspace.write('ML-Doc/Util/fifo.mldoc', source);
      workspace.shell(`extract-info ${SOURCES} && merge-info -digest digest ${INFOS}`);
      return workspace.read('digest');
    };
    const first = digestWith(structure('Fifo'));
    expect(digestWith(structure('Fifo', 'does another thing.'))).toBe(first);
    expect(digestWith(structure('Queue'))).not.toBe(first);
  });

  test('a module declared twice names both sources, and leaves the master stale for make', () => {
    const workspace = new Workspace({
      'ML-Doc/a.mldoc': structure('A'),
      'ML-Doc/b.mldoc': structure('A'),
    });
    const { status, stderr } = workspace.shell('extract-info ML-Doc/* && merge-info Info/*');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^ML-Doc\/b.mldoc:5:\d+: error: [^]*ML-Doc\/a.mldoc:5:/);
    const time = (name: string) => fs.statSync(workspace.path(name)).mtimeMs;
    expect(time('Info/Master.info')).toBeLessThan(time('Info/a.info'));
  });

  test.each<[string, (text: string) => string, string]>([
    ['empty', () => '', 'truncated-info'],
    ['cut in half', (text) => text.slice(0, text.length / 2), 'truncated-info'],
    ['cut after a line', (text) => text.slice(0, text.indexOf('#mldoc-names')), 'truncated-info'],
    ['zeroed by a crash', (text) => '\0'.repeat(text.length), 'not-text'],
    [
      "Texinfo's",
      () => 'This is fifo.info, produced by makeinfo.\n\x1f\nFile: fifo.info\n',
      'not-info',
    ],
    [
      'damaged in our data',
      (text) => text.replace('#mldoc-text {', '#mldoc-text '),
      'damaged-info',
    ],
  ])('an info file that is %s is named, and the master is kept', (_, spoil, code) => {
    const workspace = Workspace.copyOf(clean.root);
    workspace.write('Info/intro.info', spoil(clean.read('Info/intro.info')));
    const { status, stderr } = workspace.shell(`merge-info ${INFOS}`);
    expect({ status, codes: codes(stderr) }).toEqual({ status: 1, codes: [code] });
    expect(stderr).toMatch(/^Info\/intro\.info:[^]*help: .*build/);
    expect(workspace.read('Info/Master.info')).toBe(clean.read('Info/Master.info'));
  });
});

describeWith(['shared'], 'a real manual', () => {
  test('one process a source gives the same info as one process for all', () => {
    const workspace = Workspace.validCml();
    const script = `extract-info -dir All ML-Doc/*.mldoc && mv All Together &&
      for source in ML-Doc/*.mldoc; do extract-info -dir All "$source" || exit; done && diff -r All Together`;
    expect(workspace.shell(script)).toMatchObject({ status: 0, stdout: '' });
    expect(workspace.list('All')).toHaveLength(10);
  });
});
