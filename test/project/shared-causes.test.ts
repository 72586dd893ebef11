import { eventually, serve } from '../serve/support';
import { Workspace } from '../support/workspace';
import { page } from './support';

const REFERENCES = `<STRREF DOCUMENT=OTHER TOPID/Heap/, <SIGREF DOCUMENT=OTHER/HEAP/,
  <AREF DOCUMENT=OTHER TAG="heaps"/heaps/ and <STRREF DOCUMENT=THIRD TOPID/Tree/`;
const FILES = {
  'Entities.sgml': '<!ENTITY OTHER SDATA "Other-Doc"><!ENTITY THIRD SDATA "Third-Doc">',
  'ML-Doc/a.mldoc': page('A', REFERENCES),
  'ML-Doc/b.mldoc': page('B', REFERENCES),
};
const warnings = (stderr) => stderr.match(/(?<=: warning: ).*/g);

describe.each([
  ['settings group', '', 'the settings have no external document `Other-Doc`', 'unknown-document'],
  [
    'info file',
    'Other-Doc { InfoFile "other.info" BaseURL "example.org/other" }',
    'cannot find `other.info`, so references into `Other-Doc` are not linked',
    'missing-external-info',
  ],
])('a missing %s is said once, with a count', (_, settings, message, code) => {
  const expected = [
    `${message} (6 references) [${code}]`,
    'the settings have no external document `Third-Doc` (2 references) [unknown-document]',
  ];

  test('by a build of several formats, which --strict still fails', () => {
    const project = new Workspace({ ...FILES, 'Config.cfg': settings });
    const { status, stdout, stderr } = project.mldoc('build', '--format=html,man', '--strict');
    expect(warnings(stderr)).toEqual(expected);
    expect([status, stdout]).toEqual([1, expect.stringContaining('2 warnings')]);
  });

  test('by the preview, though with no count, as it writes a page at a time', async () => {
    const { output } = await serve(new Workspace({ ...FILES, 'Config.cfg': settings }));
    await eventually(() => expect(output.stdout).toContain('2 pages, 2 warnings'));
    const uncounted = expected.map((text) => text.replace(/ \(\d references\)/, ''));
    await eventually(() => expect(warnings(output.stderr)).toEqual(uncounted));
  });

  test('by a classic command', () => {
    const project = new Workspace({ ...FILES, 'Config.cfg': settings });
    project.mldoc('build');
    const { stderr } = project.run('html-gen', ['ML-Doc/a.mldoc', 'ML-Doc/b.mldoc']);
    expect(warnings(stderr)).toEqual(expected);
  });
});
