/** A large build takes paths of its own to save memory. They must change nothing that users see. */
import { Workspace } from '../support/workspace';
import { codes, structure } from './support';

const FORMATS = ['--format', 'html,latex,man,json'];

/** Each structure refers to the next, and the last to the first. */
function ring(size: number) {
  const source = (at: number) =>
    structure(`S${at}`, `is number ${at}, before <VALREF STRID="S${(at + 1) % size}"/run/.`);
  return Object.fromEntries(
    Array.from({ length: size }, (_, at) => [`ML-Doc/s${at}.mldoc`, source(at)]),
  );
}

test("with enough sources to change V8's flags, every page is whole and each mistake is found", () => {
  const size = 1000;
  const project = new Workspace({
    ...ring(size),
    'ML-Doc/z.mldoc': structure('Z', '<VALREF STRID="S999"/walk/'),
  });
  // V8 complains of a flag on the standard error of the process.
  const { status, stdout, stderr } = project.spawn('mldoc', ['build']);
  expect(stderr.match(/^\S.*/gm)).toEqual([
    expect.stringMatching(/^ML-Doc\/z\.mldoc:8:\d+: warning: .*`walk`.*\[unresolved-reference\]$/),
  ]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^Built 1001 pages, 1 warning,/)]);

  const isWhole = (at: number) => {
    const [page, next] = [project.read(`HTML/s${at}.html`), (at + 1) % size];
    const link = `href="s${next}.html#STR:S${next}.run:VAL"`;
    return [`id="STR:S${at}.run:VAL"`, `is number ${at},`, link].every((it) => page.includes(it));
  };
  expect([...Array(size).keys()].filter((at) => !isWhole(at))).toEqual([]);
  expect(project.mldoc('search', 'S999.run').stdout).toMatch(/^.*S999\.run/);
});

test('with more text than is kept in memory, sources that are read twice give the same results', () => {
  const mistakes = {
    'ML-Doc/y.mldoc': structure('Y', 'has a slip: >/CD>, and <STRREF/Nowhere/.'),
  };
  const [small, large] = [0, 1].map(() => new Workspace({ ...ring(12), ...mistakes }));
  // Comments add 24 MB of text to the first sources, and nothing to their pages.
  const padding = `<!-- ${'padding '.repeat(127)} -->\n`.repeat(4 * 1024);
  for (const name of large.list('ML-Doc').slice(0, 6)) {
    large.write(`ML-Doc/${name}`, large.read(`ML-Doc/${name}`) + padding);
  }
  const [expected, actual] = [small, large].map((project) => {
    project.write('Config.cfg', 'Title "Ring"');
    const { status, stderr } = project.mldoc('build', ...FORMATS);
    return { status, stderr, files: project.snapshot('HTML', 'Hardcopy', 'Man', 'JSON', 'Info') };
  });
  expect(codes(expected.stderr)).toHaveLength(2);
  expect(expected.files['HTML/s9.html']).toContain('is number 9,');
  expect(actual).toEqual(expected);
});
