import { Workspace } from '../support/workspace';

const PAGES = {
  'ML-Doc/a.mldoc': '<TITLE>A</TITLE><SECTION><HEAD>A</HEAD><PP>Text.</SECTION>',
  'ML-Doc/draft.mldoc': '<TITLE>B</TITLE><NOSUCH>',
};
const LIST = '# The finished pages.\nML-Doc/a.mldoc\n#ML-Doc/draft.mldoc\n';

test.each(['build', 'check'])('a failing %s suggests the list that leaves a draft out', (verb) => {
  const project = new Workspace({ ...PAGES, input: LIST });
  const { status, stderr } = project.mldoc(verb);
  expect(stderr).toMatch(/^input: note: .*`ML-Doc\/draft.mldoc`.*\n.*`--files input`$/m);
  expect(status).toBe(1);
  expect(project.mldoc(verb, '--files', 'input')).toMatchObject({ status: 0, stderr: '' });
});

test('the suggestion can be typed from where the user stands', () => {
  const files = Object.entries({ ...PAGES, 'my list': LIST });
  const project = new Workspace(
    Object.fromEntries(files.map(([name, text]) => [`d/${name}`, text])),
  );
  expect(project.mldoc('build', 'd').stderr).toContain("`--files 'd/my list'`");
});

test.each([
  ['a list of every source', 'ML-Doc/a.mldoc\nML-Doc/draft.mldoc\n'],
  ['a list that names a missing source', 'ML-Doc/a.mldoc\nML-Doc/gone.mldoc\n'],
  ['a Makefile', 'all: ML-Doc/a.mldoc\n'],
  ['an empty file', ''],
  ['a binary file', '\0\0\x01'],
])('%s is not suggested', (_, input) => {
  const { status, stderr } = new Workspace({ ...PAGES, input }).mldoc('build');
  expect(stderr).not.toMatch(/--files|^input/m);
  expect(status).toBe(1);
});

test('a build that succeeds suggests nothing', () => {
  const sound = { ...PAGES, 'ML-Doc/draft.mldoc': PAGES['ML-Doc/a.mldoc'], input: LIST };
  expect(new Workspace(sound).mldoc('build')).toMatchObject({ status: 0, stderr: '' });
});
