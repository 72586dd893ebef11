import { page, structure } from '../project/support';
import { Workspace } from '../support/workspace';
import { CACHE, expectAsClean, expectAsCleanInTwo, pagesRedone, replace } from './support';

const INDEXES = 'shared HTML-Index';

function manual(files: Record<string, string> = {}) {
  return new Workspace({
    'ML-Doc/a.mldoc': structure('A'),
    'ML-Doc/b.mldoc': structure('B', 'is not <VALREF STRID="A"/gone/.'),
    'ML-Doc/c.mldoc': page('C', 'First.'),
    'ML-Doc/z.mldoc': page('Top', 'Text.', '<INCLFILE FILE="c">'),
    ...files,
  });
}

test('the second thread makes the indexes, then pages from the end, and its warnings come in turn', () => {
  const project = manual({ 'ML-Doc/d.mldoc': structure('D', 'is not <STRREF/Lost/.') });
  const { pieces, stderr } = expectAsCleanInTwo(project);
  expect(pieces).toEqual([INDEXES, 'write z', 'write d', 'write c', 'write b']);
  expect(stderr).toMatch(/`gone`[^]*`Lost`/);
});

test('the cache knows what the second thread looked at', () => {
  const figure = '<FLOAT LABEL="f"><CAPTION>It</CAPTION><FIGURE FILE=DOT></FLOAT>';
  const project = manual({
    'ML-Doc/y.mldoc': page('Y', 'See.').replace('</SECTION>', `${figure}</SECTION>`),
    'Entities.sgml': '<!ENTITY DOT "ML-Doc/dot.svg">',
    'ML-Doc/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  });
  expect(expectAsCleanInTwo(project).pieces).toEqual(
    expect.arrayContaining(['write y', 'write z']),
  );
  expect(pagesRedone(project)).toEqual([]);
  replace(project, 'ML-Doc/c.mldoc', 'First', 'Second');
  expect(pagesRedone(project)).toEqual(['c', 'index', 'z']);
  replace(project, 'ML-Doc/dot.svg', '/>', ' width="2"/>');
  expect(pagesRedone(project)).toEqual(['y']);
  expectAsClean(project);
});

test('the first thread does the work of a second that fails', () => {
  const { pieces, status } = expectAsCleanInTwo(manual(), [], 99, 'process.exit(1);');
  expect([pieces, status]).toEqual([[], 0]);
});

test('work from a source that changed between the two readings is not used', () => {
  const project = manual();
  const edit = `const file = 'ML-Doc/c.mldoc';
    fs.writeFileSync(file, readFileSync(file, 'utf8').replace('First', 'Later'));`;
  expect(expectAsCleanInTwo(project, [], 99, edit).pieces).toContain('write c');
  expect(project.exists(CACHE)).toBe(false);
  expect(expectAsClean(project).files['HTML/c.html']).toContain('Later');
});

test('a problem of something that pages share is reported once, in its turn', () => {
  const project = manual({
    'Config.cfg': 'Other-Doc { InfoFile "gone.info" BaseURL "https://example.org/" }',
  });
  const { pieces, stderr } = expectAsCleanInTwo(project);
  expect([pieces, stderr.match(/gone\.info.*\[[\w-]+\]/g)?.length]).toEqual([[], 1]);
});

test.each([
  ['a format that gathers from every page', ['--format', 'html,json'], {}],
  ['a source with an error', [], { 'ML-Doc/e.mldoc': page('E', '<WRONG>') }],
])('one thread does all for %s', (_, args, files) => {
  expect(expectAsCleanInTwo(manual(files), args).pieces).toEqual([]);
});

test('a list of sources on standard input is read once', () => {
  const args = ['build', '--threads', '2', '--files', '-'];
  const { stdout } = manual().spawn('mldoc', args, { input: 'ML-Doc/a.mldoc\n' });
  expect(stdout).toMatch(/^Built 1 page,/);
});
