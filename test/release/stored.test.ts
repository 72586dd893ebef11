/** What users stored with the release opens whole. `record.sh` says how the archive was made. */
import path from 'node:path';
import { codes } from '../project/support';
import { describeWith } from '../support/requirements';
import { BIN, Workspace } from '../support/workspace';

function unpacked() {
  const folder = new Workspace();
  const archive = path.join(__dirname, 'd889a24/projects.tar.gz');
  expect(folder.run('tar', ['-xzmf', archive]).status).toBe(0);
  return folder;
}

/** Every page of a site, and every anchor, as URLs. */
function addresses(folder: Workspace, site: string) {
  return folder
    .list(site)
    .filter((name) => name.endsWith('.html'))
    .flatMap((name) => {
      const anchors = folder.read(`${site}/${name}`).matchAll(/<(?:\w[^<>]* id|a name)="([^"]*)"/g);
      return [name, ...[...anchors].map((match) => `${name}#${match[1]}`)];
    });
}

function lostFrom(folder: Workspace, site: string) {
  const [old, now] = [addresses(released, site), new Set(addresses(folder, site))];
  expect(old.length).toBeGreaterThan(50);
  return old.filter((address) => !now.has(address));
}

/** The paths of all the fields in some data, with `[]` for any index. */
function fieldsOf(data: unknown, at = ''): string[] {
  if (typeof data !== 'object' || data === null) return [at];
  return Object.entries(data).flatMap(([key, value]) =>
    fieldsOf(value, Array.isArray(data) ? `${at}[]` : `${at}.${key}`),
  );
}

let released: Workspace;
beforeAll(() => (released = unpacked()));

test.each(['examples', 'imported'])('%s builds with all its pages and anchors', (project) => {
  const folder = unpacked();
  folder.remove(`${project}/HTML`, `${project}/Info`);
  expect(folder.mldoc('build', project, '--strict').status).toBe(0);
  expect(lostFrom(folder, `${project}/HTML`)).toEqual([]);
});

test('its info files serve the classic commands, merged or not', () => {
  const folder = unpacked();
  folder.remove('examples/HTML');
  const script = `set -e; cd examples; html-gen -strict $(find ML-Doc -name '*.mldoc')
    merge-info -strict -o again.info $(find Info -name '[a-z]*.info')
    html-index -strict -all -toc -info again.info`;
  expect(folder.shell(script)).toMatchObject({ status: 0, stderr: '' });
  expect(lostFrom(folder, 'examples/HTML')).toEqual([]);
});

test("its manual.json is the same interface as today's, which has all its fields", () => {
  const folder = unpacked();
  const [old, now] = ['old.json', 'examples/JSON/manual.json'];
  folder.write(old, folder.read(now));
  expect(folder.mldoc('build', 'examples', '--format', 'json').status).toBe(0);
  const { status, stdout } = folder.mldoc('diff', '--json', '--strict', old, now);
  expect([status, JSON.parse(stdout).changes]).toEqual([0, []]);
  const [before, after] = [old, now].map(
    (name) => new Set(fieldsOf(JSON.parse(folder.read(name)))),
  );
  expect([...before].filter((field) => !after.has(field))).toEqual([]);
});

test('its record tells its pages from edited ones', () => {
  const folder = unpacked();
  folder.remove('imported/ML-Doc/rope.mldoc', 'imported/ML-Doc/bag.mldoc');
  folder.write('imported/ML-Doc/index.mldoc', '<TITLE>T</TITLE><SECTION><HEAD>T</HEAD></SECTION>');
  folder.write('imported/HTML/bag.html', 'mine');
  const { status, stderr } = folder.mldoc('build', 'imported');
  expect({ status, codes: codes(stderr).sort() }).toEqual({
    status: 0,
    codes: ['kept-file', 'saved-file'],
  });
  // That release kept no record of the master.
  expect(folder.list('imported/.mldoc-saved')).toEqual(['Info/HTML.info']);
  expect(released.exists('imported/HTML/rope.html')).toBe(true);
  expect(folder.exists('imported/HTML/rope.html')).toBe(false);
  expect(folder.read('imported/HTML/bag.html')).toBe('mine');
});

test('its theme is known with no record, as make left it, and an edited page is not', () => {
  const folder = unpacked();
  folder.remove('examples/.mldoc-state');
  folder.write('examples/HTML/toc.html', 'mine');
  expect(folder.mldoc('build', 'examples', '--strict').status).toBe(0);
  expect(folder.read('examples/HTML/mldoc.js')).not.toBe(released.read('examples/HTML/mldoc.js'));
  const saved = folder.list('examples/.mldoc-saved/HTML');
  expect(saved.filter((name) => /^(mldoc|toc)\b/.test(name))).toEqual(['toc.html']);
});

test('its imported project can be imported again', () => {
  const folder = unpacked();
  folder.remove('imported/HTML');
  expect(folder.mldoc('import', 'library', '--into', 'imported', '--force', '--build').status).toBe(
    0,
  );
  const pages = lostFrom(folder, 'imported/HTML').filter((address) => !address.includes('#'));
  expect(pages).toEqual([]);
});

describeWith(['make'], 'its Makefile', () => {
  test('builds what mldoc build does, and cleans', () => {
    const [folder, other] = [unpacked(), unpacked()];
    const outputs = ['HTML', 'Info', 'Sigs', 'Hardcopy', 'Proof'].map((name) => `examples/${name}`);
    for (const each of [folder, other]) each.remove(...outputs);
    const make = (...goals: string[]) =>
      folder.run('make', ['-C', 'examples', `MLDOC_BIN=${BIN}`, ...goals]);
    expect(make('-j2', 'HTML', 'Sigs', 'Hardcopy', 'Proof')).toMatchObject({
      status: 0,
      stderr: '',
    });
    other.mldoc('build', 'examples', '--format', 'html,sigs,latex,proof');
    expect(folder.snapshot(...outputs)).toEqual(other.snapshot(...outputs));
    expect(make('clean').status).toBe(0);
    expect(outputs.filter((name) => folder.exists(name))).toEqual(['examples/Sigs']);
  });
});
