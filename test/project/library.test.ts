import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { page, structure } from './support';

// The built library: the sources find their formats in a way that only the bundler knows.
const library = jest.requireActual(path.join(ROOT, 'dist/index.js'));
const { loadProject, readSource } = library;

const FILES = {
  'Entities.sgml': '<!ENTITY LIB SDATA "Queues">',
  'ML-Doc/intro.mldoc': page('About &LIB;'),
  'ML-Doc/Util/fifo.mldoc': structure('Fifo'),
};
const RUN = {
  kind: 'value',
  name: 'run',
  qualifiedName: 'Fifo.run',
  type: 'int -> int',
  summary: 'does it.',
  url: 'Util/fifo.html#STR:Fifo.run:VAL',
};

test('it exports two functions', () => {
  expect(Object.keys(library).sort()).toEqual(['loadProject', 'readSource']);
});

test('build writes what mldoc build does, and says what has changed', async () => {
  const [workspace, other] = [new Workspace(FILES), new Workspace(FILES)];
  const project = loadProject(workspace.root);
  expect(project.sources).toEqual(
    ['ML-Doc/Util/fifo.mldoc', 'ML-Doc/intro.mldoc'].map((name) => workspace.path(name)),
  );
  const { changed, ...rest } = await project.build();
  expect(rest).toEqual({ ok: true, problems: [], pages: 2 });
  other.mldoc('build');
  const expected = other.snapshot('HTML', 'Info');
  expect(workspace.snapshot('HTML', 'Info')).toEqual(expected);
  expect(changed.toSorted()).toEqual(Object.keys(expected).map((name) => workspace.path(name)));
  expect((await project.build()).changed).toEqual([]);
});

test('check gives the problems of mldoc check --json, and writes nothing', async () => {
  const workspace = new Workspace({
    ...FILES,
    'Config.cfg': 'Dept 2',
    'ML-Doc/bad.mldoc': page('&LIBB;'),
  });
  const problems = JSON.parse(workspace.mldoc('check', workspace.root, '--json').stdout);
  expect(problems.length).toBeGreaterThan(1);
  expect(await loadProject(workspace.root).check()).toEqual({ ok: false, problems });
  expect(workspace.list()).toHaveLength(5);
});

test('search needs no build, and sees an edit after the next check', async () => {
  const workspace = new Workspace(FILES);
  const project = loadProject(workspace.root);
  expect(project.search('int -> int')).toEqual([RUN]);
  workspace.write('ML-Doc/Util/fifo.mldoc', structure('Queue'));
  await project.check();
  expect(project.search('run', { limit: 1 })).toMatchObject([{ qualifiedName: 'Queue.run' }]);
});

test('the options name files in the project', async () => {
  const workspace = new Workspace({
    ...FILES,
    LIST: 'ML-Doc/intro.mldoc',
    other: 'HTML { OutDir "site" }',
  });
  const { pages } = await loadProject(workspace.root, { files: 'LIST', config: 'other' }).build();
  expect([pages, workspace.exists('site/intro.html')]).toEqual([1, true]);
});

test('a project that cannot be loaded gives problems, and only a wrong call throws', async () => {
  const project = loadProject(new Workspace().path('missing'));
  expect(await project.build()).toMatchObject({
    ok: false,
    pages: 0,
    problems: [{ code: 'missing-file' }],
  });
  expect(project.search('run')).toEqual([]);
  await expect(project.build({ formats: ['word'] })).rejects.toThrow('unknown format: word');
});

test('a limit of 0 gives every hit, as on the command line', () => {
  const names = Array.from({ length: 25 }, (_, number) => `S${number}`);
  const workspace = new Workspace(
    Object.fromEntries(names.map((name) => [`ML-Doc/${name}.mldoc`, structure(name)])),
  );
  const project = loadProject(workspace.root);
  const counts = [undefined, 3, 0, Infinity].map(
    (limit) => project.search('run', { limit }).length,
  );
  expect(counts).toEqual([20, 3, 25, 25]);
});

test.each([
  ['`folder` must be a string, not 5', () => loadProject(5)],
  ['`options` must be an object, not null', () => loadProject('a', null)],
  ['`options.config` must be a string, not true', () => loadProject('a', { config: true })],
  ['`options.files` must be a string, not an array', () => loadProject('a', { files: ['a'] })],
  ['`file` must be a string, not undefined', () => readSource()],
  ['`options` must be an object, not "text"', () => readSource('a', 'text')],
  ['`options.text` must be a string, not 0', () => readSource('a', { text: 0 })],
  ['`query` must be a string, not 5', (project) => project.search(5)],
  ['`options` must be an object, not 5', (project) => project.search('a', 5)],
  ['`options.limit` must be a whole number', (project) => project.search('a', { limit: -1 })],
  ['`options.limit` must be a whole number', (project) => project.search('a', { limit: NaN })],
  ['`options.formats` must be an array', (project) => project.build({ formats: 'html' })],
  ['`options.formats` may hold html', (project) => project.check({ formats: [undefined] })],
  ['`options` must be an object, not an array', (project) => project.build(['man'])],
  ["`options.theme` must be 'default'", (project) => project.check({ theme: 'dark' })],
])('a wrong call throws: %s', async (message, call) => {
  const workspace = new Workspace(FILES);
  const calling = (async () => call(loadProject(workspace.root)))();
  await expect(calling).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringContaining(message),
  });
  expect(workspace.list()).toHaveLength(3);
});

test("readSource uses the project's entities, and takes unsaved text", () => {
  const workspace = new Workspace(FILES);
  expect(readSource(workspace.path('ML-Doc/intro.mldoc'))).toMatchObject({
    ok: true,
    title: 'About Queues',
  });
  expect(readSource(workspace.path('ML-Doc/Util/fifo.mldoc')).entries).toContainEqual(RUN);
  const file = workspace.path('ML-Doc/new.mldoc');
  expect(readSource(file, { text: page('A', '&LIBB;') })).toMatchObject({
    ok: false,
    entries: [],
    problems: [{ file, line: 5, column: 5, help: 'did you mean `&LIB;`?' }],
  });
});

test.each([
  ['main.mjs', "import { loadProject, readSource } from 'ml-doc';"],
  ['main.cjs', "const { loadProject, readSource } = require('ml-doc');"],
])('from %s it neither prints nor sets the status, whatever it meets', (name, importing) => {
  const program = `${importing}
    loadProject().build({ formats: ['html', 'latex', 'sigs', 'man', 'json'] })
      .then(({ ok, pages }) => console.log(ok, pages, readSource('missing.mldoc').ok));`;
  const workspace = new Workspace({ ...FILES, 'ML-Doc/bad.mldoc': '<NONSENSE>', [name]: program });
  fs.mkdirSync(workspace.path('node_modules'));
  fs.symlinkSync(ROOT, workspace.path('node_modules/ml-doc'));
  expect(workspace.run('node', [name])).toEqual({
    status: 0,
    stdout: 'false 2 false\n',
    stderr: '',
  });
});
