/** What was written against the release keeps working. Nothing is ever taken out of these lists. */
import fs from 'node:fs';
import path from 'node:path';
import { open, structure } from '../project/support';
import { ROOT } from '../support/requirements';
import { Workspace } from '../support/workspace';

const COMMANDS = fs
  .readFileSync(path.join(__dirname, 'd889a24/flags.txt'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(': '));

// The help is made from the table that the parser goes by.
test.each(COMMANDS)('%s has all its flags', (command, flags) => {
  const [program, ...args] = command.split(' ');
  const { status, stdout } = new Workspace().run(program, [...args, '--help']);
  const offered = [...stdout.matchAll(/^ {2}(?:-\w, )?(--?[\w-]+)/gm)].map((match) => match[1]);
  expect(flags.split(' ').filter((flag) => !offered.includes(flag))).toEqual([]);
  expect(status).toBe(0);
  const { bin } = jest.requireActual(path.join(ROOT, 'package.json'));
  expect(bin).toHaveProperty(program);
});

test('mldoc has all its formats, themes and conventions, and its completion', () => {
  const project = new Workspace({ 'ML-Doc/a.mldoc': structure('A'), 'a.sml': 'structure A = B' });
  const script = `set -e; mldoc check --theme default --format html,latex,proof,pdf,sigs,man,json
    for to in xml sgml; do mldoc convert --to $to ML-Doc/a.mldoc; done
    for where in before after; do mldoc import a.sml --into $where --comments $where; done
    mldoc completion`;
  expect(project.shell(script).status).toBe(0);
});

test('every setting is taken, in every group', () => {
  const settings = `AllowedFolders ["x"] BaseURL "https://example.org/" Bibliography ["x"]
    Catalog "x" Debug TRUE Depth 0 InfoFile "x" MasterInfoFile "x" MLDocDir "x" NumColumns 100
    OutDir "x" OutFile "x" PreWid 1 RelativeLinks FALSE Root "x" RootURL "https://example.org/"
    SGMLS "x" Standalone TRUE StyleSheet "x" Template "x" Title "x" TopLevelSection Part`;
  const tools = `Extract-Sig Extract-Info Merge-Info HTML-Gen HTML-Index HTML-TOC LaTeX-Gen
    Proof-LaTeX Man JSON`.split(/\s+/);
  const groups = [...tools, 'HTML', 'Tools', 'Other-Doc'].map((name) => `${name} { ${settings} }`);
  const { project, messages, workspace } = open({ 'Config.cfg': [settings, ...groups].join('\n') });
  expect(messages).toEqual([]);
  for (const tool of tools) expect(project.settings(tool).outDir).toBe(workspace.path('x'));
  expect(project.externals().map(({ name }) => name)).toEqual(['Other-Doc']);
});

test('the library has all its functions, and their results all their fields', async () => {
  const { loadProject, readSource } = jest.requireActual(path.join(ROOT, 'dist/index.js'));
  const folder = new Workspace({
    'ML-Doc/a.mldoc': structure('A'),
    'other.cfg': 'Colour "red"',
    list: 'ML-Doc/a.mldoc',
  });
  const entry = {
    kind: 'value',
    name: 'run',
    qualifiedName: 'A.run',
    type: 'int -> int',
    summary: 'does it.',
    url: 'a.html#STR:A.run:VAL',
  };
  const place = { file: folder.path('other.cfg'), line: 1, column: 1, endLine: 1, endColumn: 7 };
  const problem = { ...place, severity: 'warning', code: 'unknown-setting', notes: [] };
  const outcome = { ok: true, problems: [{ ...problem, message: expect.any(String) }] };

  const project = loadProject(folder.root, { config: 'other.cfg', files: 'list' });
  const sources = [folder.path('ML-Doc/a.mldoc')];
  expect(project).toMatchObject({ ...outcome, folder: folder.root, sources });
  expect(await project.check({ formats: ['man'] })).toMatchObject(outcome);
  expect(await project.build({ formats: ['html'], theme: 'default' })).toMatchObject({
    ...outcome,
    pages: 1,
    changed: expect.arrayContaining([folder.path('HTML/a.html')]),
  });
  expect(project.search('run', { limit: 1 })).toMatchObject([entry]);
  expect(readSource(folder.path('ML-Doc/b.mldoc'), { text: structure('A') })).toMatchObject({
    ok: true,
    problems: [],
    title: 'The A structure',
    entries: expect.arrayContaining([
      expect.objectContaining({ ...entry, url: `b${entry.url.slice(1)}` }),
    ]),
  });
});
