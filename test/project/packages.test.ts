import { Workspace } from '../support/workspace';

const BASIS = '$(SML_LIB)/basis/basis.mlb';
const [SHAPES, POINTS, NUMBERS] = ['shapes', 'points', 'numbers'].map(
  (name) => `lib/github.com/example/${name}`,
);
const PACKAGE = {
  'sml.pkg':
    'package github.com/example/shapes\nrequire {\n  github.com/example/points 1.2.0\n  github.com/example/numbers 0.3.0\n}\n',
  [`${NUMBERS}/numbers.mlb`]: `${BASIS} number.sml`,
  [`${NUMBERS}/number.sml`]: 'structure Number = struct datatype t = N of int end',
  [`${POINTS}/points.mlb`]: `local ${BASIS} ../numbers/numbers.mlb in point.sml end`,
  [`${POINTS}/point.sml`]: `
    signature POINT = sig type point val origin : point end
    structure Point = struct (** A place. @see Nowhere.thing *) datatype point = At of Number.t end
    structure Unused = struct val x = 1 end`,
  [`${SHAPES}/shapes.mlb`]: `local ${BASIS} ../points/points.mlb in circle.sml end`,
  [`${SHAPES}/circle.sml`]: `
    structure Circle = struct (** Its middle. *) fun centre (p : Point.point) = p end
    functor Moved (P : POINT) = struct val start = P.origin end`,
};
const DEPENDENCIES = '_mldoc/HTML/dependencies/github.com/example';

function built(files: Record<string, string>, ...args: string[]) {
  const project = new Workspace(files);
  const { status, stderr } = project.mldoc('build', ...args, '--strict');
  expect({ status, problems: stderr.match(/.*(?:error|warning).*/g) }).toEqual({
    status: 0,
    problems: null,
  });
  return project;
}

function modules(project: Workspace) {
  const manual = JSON.parse(project.read('_mldoc/JSON/manual.json'));
  return manual.modules.map(({ name }: { name: string }) => name).sort();
}

describe('dependencies', () => {
  test.each([
    ['hides', PACKAGE[`${SHAPES}/shapes.mlb`]],
    ['passes on', `${BASIS} ../points/points.mlb circle.sml`],
  ])('what a package %s has pages where it is mentioned, and is no part of it', (_, mlb) => {
    const project = built(
      { ...PACKAGE, [`${SHAPES}/shapes.mlb`]: mlb },
      '--format',
      'html,json,man,sigs',
    );
    expect(project.list(DEPENDENCIES)).toEqual([
      'numbers/number.html',
      'points/point-sig.html',
      'points/point.html',
    ]);
    expect(project.read('_mldoc/HTML/circle.html')).toMatch(
      /href="dependencies[^"]*\/point.html#[^"]*point:TY"/,
    );
    expect(project.read('_mldoc/HTML/moved.html')).toMatch(
      /href="dependencies[^"]*\/point-sig.html#/,
    );
    expect(project.read(`${DEPENDENCIES}/points/point.html`)).toContain(
      'href="../numbers/number.html#',
    );
    expect(project.read('_mldoc/HTML/index.html')).toMatch(
      /Dependencies[^]*example\/points 1\.2\.0/,
    );
    expect(modules(project)).toEqual(['Circle', 'Moved']);
    expect(project.list('_mldoc').filter((file) => /^(?:Man|Sigs).*point/i.test(file))).toEqual([]);
    expect(project.mldoc('check', '--coverage').stdout).not.toMatch(/point\.sml|number\.sml/);
  });

  test('one with a site of its own is linked to', () => {
    const settings = { 'Config.cfg': 'DependencyURLs "points=example.org/points"' };
    const project = built({ ...PACKAGE, ...settings });
    const [, page, anchor] =
      /href="http:\/\/example.org\/points\/([^"#]*)#([^"]*point:TY)"/.exec(
        project.read('_mldoc/HTML/circle.html'),
      ) ?? [];
    expect(project.list('_mldoc/HTML').filter((file) => /point|number/.test(file))).toEqual([]);
    project.mldoc('build', POINTS, '--out', 'theirs');
    expect(project.read(`theirs/HTML/${page}`)).toContain(`id="${anchor}"`);
  });

  test('a script is no address of a site', () => {
    const project = new Workspace({
      ...PACKAGE,
      'Config.cfg': 'DependencyURLs "points= javascript:x"',
    });
    expect(project.mldoc('check').stderr).toMatch(/^Config.cfg:1:\d+: error/);
  });

  test('a package and its manual.json are the same release', () => {
    const mlb = { [`${SHAPES}/shapes.mlb`]: `${BASIS} ../points/points.mlb circle.sml` };
    const project = built({ ...PACKAGE, ...mlb }, '--format', 'json');
    for (const source of ['.', `${SHAPES}/shapes.mlb`]) {
      const { stdout } = project.mldoc('diff', '_mldoc/JSON/manual.json', source, '--json');
      expect(JSON.parse(stdout).changes).toEqual([]);
    }
  });
});

describe('several packages', () => {
  const library = (name: string, mlb: string, code: string) => ({
    [`${name}/README.md`]: `# ${name}\n\nAll about ${name}. See [the tour](docs/tour.md#use).\n\n## Use\n`,
    [`${name}/docs/tour.md`]: `# Tour\n\n## Use\n\nOf ${name}, with \`Util.t\`. [Back](../README.md#use).\n`,
    [`${name}/lib.mlb`]: `${BASIS} ${mlb} code.sml`,
    [`${name}/code.sml`]: `structure Util = struct datatype t = T end\n${code}`,
  });
  const SEVERAL = {
    ...library('ants', '', 'structure Ant = struct datatype ant = A val mine = Util.T end'),
    ...library(
      'bees',
      '../ants/lib.mlb',
      'structure Bee = struct val mine = Util.T val foe = Ant.A end',
    ),
    'bees/Config.cfg': 'Version "2.0.1"',
  };

  test('have an index, and each name leads to what its package means', () => {
    const project = built(SEVERAL, 'ants', 'bees');
    const html = (page: string) => project.read(`_mldoc/HTML/${page}.html`);
    expect(html('index')).toMatch(
      /<table[^]*href="ants\/index.html[^]*All about ants[^]*2\.0\.1[^]*<\/table>/,
    );
    for (const name of ['ant', 'bee']) {
      expect(html(`${name}s/${name}`)).toMatch(/href="util.html#[^"]*t:TY"/);
      expect(html(`${name}s/docs/tour`)).toMatch(
        /with .{0,20}href="..\/util.html#[^]*href="..\/index.html#[^"]*use">Back/,
      );
    }
    expect(html('bees/bee')).toMatch(/href="..\/ants\/ant.html#[^"]*ant:TY"/);
    expect(project.exists('_mldoc/HTML/bees/ant.html')).toBe(false);
  });

  test("have their examples checked against their own package's modules", () => {
    const example = (code: string) => `# Use\n\n\`\`\`sml\n${code}\n\`\`\`\n`;
    const project = new Workspace({
      ...SEVERAL,
      'ants/docs/use.md': example('val same = Ant.mine = Util.T'),
      'bees/docs/use.md': example('val same = Bee.foe = Ant.A\nval wrong = Bee.mine + 1'),
    });
    const { stderr } = project.mldoc('check', 'ants', 'bees', '--examples');
    expect(stderr.match(/^\S+:\d+(?=:\d+: error)/gm)).toEqual(['bees/docs/use.md:5']);
  });

  test('have one search', () => {
    const { stdout } = new Workspace(SEVERAL).mldoc('search', 'mine', 'ants', 'bees');
    expect(stdout).toBe('Ant.mine : Util.t\nBee.mine : Util.t\n');
  });

  test('an sml.pkg with no SML stands for what it requires', () => {
    const fetched = Object.entries(PACKAGE).filter(([file]) => !file.startsWith(SHAPES));
    const project = built(Object.fromEntries(fetched));
    expect(project.read('_mldoc/HTML/index.html')).toMatch(
      /example\/points<[^]*1\.2\.0[^]*0\.3\.0/,
    );
    expect(project.read('_mldoc/HTML/points/point.html')).toContain(
      'href="../numbers/number.html#',
    );
  });

  test('a build file is enough to make a folder one', () => {
    const files = Object.entries(SEVERAL).filter(([file]) => !/\.(?:md|cfg)$/.test(file));
    const project = built(Object.fromEntries(files), 'ants', 'bees');
    expect(project.exists('_mldoc/HTML/bees/util.html')).toBe(true);
  });

  test('the folders of one library are not packages', () => {
    const project = built(
      { 'a/a.sml': 'structure A = struct end', 'b/b.sml': 'structure B = A' },
      'a',
      'b',
    );
    expect(project.exists('_mldoc/HTML/b.html')).toBe(true);
  });
});

test('modules of one name in different packages have a man page each', () => {
  const files = ['p', 'q'].flatMap((name) => [
    [`${name}/sml.pkg`, `package example.org/me/${name}`],
    [`${name}/${name}.mlb`, 'queue.sml'],
    [
      `${name}/queue.sml`,
      `structure Queue = struct (** Is one. *) val only${name} = 1 end
       (** Works on a \`Queue\`. *) structure User${name} = struct val x = 1 end`,
    ],
  ]);
  const project = built(Object.fromEntries(files), 'p', 'q', '--format', 'man');
  const page = (name: string) => project.read(`_mldoc/Man/man3/${name}.3sml`);
  expect(project.list('_mldoc/Man/man3')).toEqual(
    ['Userp', 'Userq', 'p-Queue', 'q-Queue'].map((name) => `${name}.3sml`),
  );
  expect(page('p-Queue').match(/only./g)).toEqual(['onlyp', 'onlyp']);
  expect(page('Userq')).toMatch(/SEE ALSO\n.*q\\-Queue/);
});

test("a dependency's module takes no man page, nor a line in the overview", () => {
  const own = `${PACKAGE[`${SHAPES}/circle.sml`]} structure POINT = struct end`;
  const project = built({ ...PACKAGE, [`${SHAPES}/circle.sml`]: own }, '--format', 'man');
  expect(project.list('_mldoc/Man/man3')).toEqual(['Circle.3sml', 'Moved.3sml', 'POINT.3sml']);
  expect(project.read('_mldoc/Man/man7/shapes.7')).not.toContain('Number');
});
