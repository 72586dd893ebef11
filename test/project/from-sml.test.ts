import { execFileSync } from 'node:child_process';
import { loadProject } from '../../src';
import { Workspace } from '../support/workspace';

const GREET = `structure Greet = struct
  (** Says hello. *)
  fun hello name = "Hello, " ^ name
end
`;
const LIBRARY = {
  'README.md': '# Greetings\n\nThis library is for polite programs.\n',
  'src/greet.sml': GREET,
  'src/secret.sml': 'structure Secret = struct val word = "please" end\n',
  'src/lib.mlb': '$(SML_LIB)/basis/basis.mlb\nlocal secret.sml in greet.sml end\n',
};

const page = (title: string, body: string) =>
  `<!DOCTYPE ML-DOC SYSTEM>\n<TITLE>${title}</TITLE>\n<SECTION><HEAD>${title}</HEAD><PP>${body}</SECTION>\n`;

/** Builds `manual.json`, and gives the names of its modules. */
function modules(project: Workspace, ...args: string[]) {
  const { status, stderr } = project.mldoc('build', ...args, '--format', 'json');
  expect({ status, stderr: stderr.match(/.*(?:error|warning).*/g) }).toEqual({
    status: 0,
    stderr: null,
  });
  const manual = JSON.parse(project.read('_mldoc/JSON/manual.json'));
  return manual.modules.map(({ name }: { name: string }) => name).sort();
}

describe('sources', () => {
  test.each([[[]], [['src']], [['src/lib.mlb']], [['src/greet.sml']], [['--dir', 'src']]])(
    '%j gives the site of the library',
    (args) => {
      const project = new Workspace(LIBRARY);
      const { status, stdout } = project.mldoc('build', ...args);
      expect(stdout).toMatch(/^Built \d+ pages, 0 warnings, .*\nOpen _mldoc\/HTML\/index.html\n$/);
      expect(status).toBe(0);
      expect(project.read('_mldoc/HTML/greet.html')).toContain('Says hello.');
      expect(project.list().filter((file) => file.endsWith('.mldoc'))).toEqual([]);
    },
  );

  test('a note says what a folder stands for, and what else it might', () => {
    const project = new Workspace({ ...LIBRARY, 'test/test.mlb': '../src/lib.mlb\n' });
    const { status, stderr } = project.mldoc('check', '--strict');
    expect(stderr).toMatch(
      /^\.: note: documenting `src\/lib.mlb`, .*\n.*`test\/test.mlb`.*`Sources`/,
    );
    expect(status).toBe(0);
    expect(project.mldoc('check', 'src/lib.mlb').stderr).toBe('');
  });

  test('a syntax error costs one declaration, and fails the build', () => {
    const project = new Workspace({ 'a.sml': `signature BAD = sig val x : end\n${GREET}` });
    const { status, stderr } = project.mldoc('build', 'a.sml');
    expect(stderr).toMatch(/^a\.sml:1:\d+: error: /);
    expect(status).toBe(1);
    expect(project.read('_mldoc/HTML/greet.html')).toContain('Says hello.');
  });

  test('a misspelt source leaves the site as it was', () => {
    const project = new Workspace(LIBRARY);
    project.mldoc('build');
    const before = project.snapshot('_mldoc');
    const { status, stderr } = project.mldoc('build', 'src/secret.sml', 'src/gret.sml');
    expect(stderr).toMatch(/cannot find `src\/gret.sml`.*\n.*src\/greet.sml/);
    expect(status).toBe(1);
    expect(project.snapshot('_mldoc')).toEqual(before);
  });

  test('the page of a module that has gone is removed', () => {
    const project = new Workspace({ 'a.sml': GREET, 'old.sml': 'structure Old = struct end' });
    project.mldoc('build');
    expect(project.exists('_mldoc/HTML/old.html')).toBe(true);
    project.remove('old.sml');
    project.mldoc('build');
    expect(project.exists('_mldoc/HTML/old.html')).toBe(false);
  });

  test('search needs no build', () => {
    const project = new Workspace(LIBRARY);
    const { stdout, stderr } = project.mldoc('search', 'string -> string', 'src/lib.mlb');
    expect(stdout + stderr).toBe('Greet.hello : string -> string\n');
    expect(project.exists('_mldoc')).toBe(false);
  });

  test.each([
    ['CRLF', (text: string) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['a byte-order mark', (text: string) => Buffer.from(`\ufeff${text}`)],
    ['Latin-1', (text: string) => Buffer.from(text, 'latin1')],
  ])('sources saved with %s give the same outputs', (_, encode) => {
    const files = {
      ...LIBRARY,
      'README.md': '# Grüße\n\nA café.\n\n```sml\nval a = 1\nval b = 2\n```\n',
      'docs/tour.md': '# A tour\n\nOf the café,  \nwith `Greet.hello`.\n',
      'src/greet.sml': GREET.replace('hello.', 'héllo,\n\n      and more.'),
      'Config.cfg': 'Title "Grüße"\nSources "src/lib.mlb"\n',
    };
    const project = new Workspace();
    const [plain, other] = [(text: string) => text, encode].map((save) => {
      project.remove('_mldoc');
      for (const [name, text] of Object.entries(files)) project.write(name, save(text));
      expect(project.mldoc('build', '--format', 'html,latex,man,json,sigs').status).toBe(0);
      return project.snapshot('_mldoc');
    });
    expect(other).toEqual(plain);
  });
});

test('what comments, guides and code say stays text in every format', () => {
  const words = '</code></pre><script>alert(1)</script> \\input{secret} %x';
  const project = new Workspace({
    'README.md': `# T\n\n\`${words}\`\n\n<script>alert(1)</script>\n\n.so secret\n`,
    'a.sml': `structure A = struct\n(** Says ${words}\n\n.so secret *)\nval x = "<script>alert(1)</script>"\nend`,
  });
  expect(project.mldoc('build', '--format', 'html,latex,man,markdown').status).toBe(0);
  const all = (folder: string, pattern: RegExp) =>
    project
      .list(`_mldoc/${folder}`)
      .filter((file) => pattern.test(file))
      .map((file) => project.read(`_mldoc/${folder}/${file}`))
      .join('\n');
  const outputs: [string, RegExp][] = [
    [all('HTML', /\.html$/), /<script>alert/],
    [all('Hardcopy', /\.tex$/), /\\input\{secret/],
    [all('Man', /A\.3/), /^\.so secret/m],
    [all('Markdown', /a\.md$/), /(?<![\\`])<script>alert/],
  ];
  for (const [text, markup] of outputs) {
    expect(text).toContain('alert');
    expect(text).not.toMatch(markup);
  }
});

describe('options and settings', () => {
  const USING = {
    'lib.mlb': '$(SML_LIB)/basis/basis.mlb\n$(WORDS)/greet.sml\nimpl-$(KIND).sml\n',
    'words/greet.sml': GREET,
    'impl-a.sml': 'structure A = struct end',
    'impl-b.sml': 'structure B = struct end',
  };

  test('an unknown path variable says how to give it a value', () => {
    expect(new Workspace(USING).mldoc('check', 'lib.mlb').stderr).toContain(
      '--path-var WORDS=VALUE',
    );
  });

  test('--path-var wins over the setting', () => {
    const project = new Workspace({
      ...USING,
      'Config.cfg': 'PathVariables ["WORDS=./words" "KIND=a"]',
    });
    expect(modules(project)).toEqual(['A', 'Greet']);
    expect(modules(project, '--path-var', 'KIND=b')).toEqual(['B', 'Greet']);
  });

  test('a --path-var with no value is a wrong call', () => {
    const { status, stderr } = new Workspace(USING).mldoc('build', '--path-var', 'KIND');
    expect(stderr).toContain('takes NAME=VALUE');
    expect(status).toBe(2);
  });

  test('--private and `Private` add what is not exported', () => {
    const project = new Workspace(LIBRARY);
    expect(modules(project)).toEqual(['Greet']);
    expect(modules(project, '--private')).toEqual(['Greet', 'Secret']);
    project.mldoc('import', 'src/lib.mlb', '--into', 'manual', '--private');
    expect(project.exists('manual/ML-Doc/secret.mldoc')).toBe(true);
    project.write('Config.cfg', 'Private TRUE');
    expect(modules(project, 'src')).toEqual(['Greet', 'Secret']);
  });

  test.each([
    ['b.sml', 'A C'],
    ['/b.sml', 'A B C'],
    ['src/deep/', 'A B'],
    ['deep', 'A B'],
    ['src/*.sml', 'C'],
    ['**/[c].sml', 'A B C'],
    ['src/**/?.sml', ''],
  ])('`Exclude "%s"` leaves %s', (pattern, left) => {
    const files = ['src/a', 'src/b', 'src/deep/c', 'main'].map((name) => [
      `${name}.sml`,
      `structure ${name === 'main' ? 'Main' : name.at(-1)?.toUpperCase()} = struct end`,
    ]);
    const project = new Workspace({
      ...Object.fromEntries(files),
      'Config.cfg': `Exclude "${pattern}"`,
    });
    expect(modules(project).join(' ')).toBe(`${left} Main`.trim());
  });

  test('a missing file in `Sources` is an error at the setting', () => {
    const project = new Workspace({ ...LIBRARY, 'Config.cfg': 'Sources "src/lob.mlb"' });
    const { status, stderr } = project.mldoc('build');
    expect(stderr).toMatch(/^Config.cfg:1:9: error: cannot find/);
    expect(status).toBe(1);
  });

  test('an external document may be called `Guides`', () => {
    const project = new Workspace({
      'ML-Doc/a.mldoc': page('A', 'Text.'),
      'Config.cfg': 'Guides { BaseURL "https://example.org/" }',
    });
    expect(project.mldoc('check').stderr).toBe('');
  });
});

describe('outputs', () => {
  test('git ignores _mldoc, and `clean` removes it', () => {
    const project = new Workspace(LIBRARY);
    const before = project.list();
    project.mldoc('build', '--format', 'html,sigs');
    const git = (...args: string[]) =>
      execFileSync('git', args, { cwd: project.root, stdio: 'pipe' });
    git('init');
    expect(git('status', '--porcelain').toString()).toBe('?? README.md\n?? src/\n');
    project.remove('.git');
    project.mldoc('clean');
    expect(project.list()).toEqual(before);
    expect(project.exists('_mldoc')).toBe(false);
  });

  test('--out holds all of a manual, whatever its settings say', () => {
    const project = new Workspace({
      'doc/ML-Doc/a.mldoc': page('A', 'Text.'),
      'doc/Config.cfg':
        'HTML-Gen { OutDir "../www" MasterInfoFile "../all.info" } Man { OutDir "roff" } JSON { OutDir "data" }',
    });
    const before = project.list();
    expect(project.mldoc('build', 'doc', '--out', 'a site', '--format', 'html,json').status).toBe(
      0,
    );
    expect(project.list().filter((file) => !file.startsWith('a site/'))).toEqual(before);
    expect(project.list()).toEqual(
      expect.arrayContaining(['a site/HTML/a.html', 'a site/data/manual.json']),
    );
    expect(project.exists('a site/.gitignore')).toBe(false);
    project.mldoc('clean', 'doc', '--out', 'a site');
    expect(project.list()).toEqual(before);
  });

  test('the signatures that a build wrote are no sources of the next', () => {
    const project = new Workspace({ 'old.sml': 'signature OLD = sig end', 'a.sml': GREET });
    project.mldoc('build', '--out', 'site', '--format', 'sigs');
    project.mldoc('build', '--format', 'sigs');
    project.remove('old.sml');
    expect(modules(project)).toEqual(['Greet']);
  });
});

describe('with .mldoc sources', () => {
  const MIXED = {
    ...LIBRARY,
    'ML-Doc/manners.mldoc': page('Manners', 'Use <VALREF STRID="Greet">hello</VALREF>.'),
  };

  test('a folder that has some is a manual', () => {
    const project = new Workspace({
      ...MIXED,
      'ML-Doc/manners.mldoc': page('Manners', 'Be kind.'),
    });
    expect(project.mldoc('build').stdout).toMatch(/^Built 1 page,[^\n]*\n$/);
    expect(project.exists('HTML/manners.html')).toBe(true);
    expect(project.mldoc('build', 'src/lib.mlb').stderr).toContain('[manual-left-out]');
  });

  test.each([
    [[], { 'Config.cfg': 'Sources "src"' }],
    [['ML-Doc', 'src/lib.mlb'], {}],
    [['src/lib.mlb', 'ML-Doc/manners.mldoc'], {}],
  ])('%j %j links them with the SML', (args, settings) => {
    const project = new Workspace({ ...MIXED, ...settings });
    expect(project.mldoc('build', ...args, '--strict').status).toBe(0);
    expect(project.read('_mldoc/HTML/manners.html')).toMatch(/href="greet.html#[^"]*hello/);
    expect(project.read('_mldoc/HTML/index.html')).toContain('href="manners.html');
  });

  test('index.mldoc is the front page, and leads to the library', () => {
    const project = new Workspace({
      ...LIBRARY,
      'ML-Doc/index.mldoc': page('Welcome', 'Come in.'),
    });
    expect(project.mldoc('build', '.', 'src/lib.mlb', '--strict').status).toBe(0);
    expect(project.read('_mldoc/HTML/index.html')).toMatch(/Come in[^]*href="index-library.html/);
    expect(project.read('_mldoc/HTML/index-library.html')).toContain('polite programs');
  });

  test("a source with the name of a module's page is refused", () => {
    const project = new Workspace({ ...LIBRARY, 'ML-Doc/Greet.mldoc': page('Mine', 'Text.') });
    const { status, stderr } = project.mldoc('build', '.', 'src/lib.mlb');
    expect(stderr).toMatch(/^ML-Doc\/Greet.mldoc: error: .*`src\/greet.sml` \[page-collision]/);
    expect(status).toBe(1);
  });

  test('two manuals are not one', () => {
    const project = new Workspace({
      'a/ML-Doc/a.mldoc': page('A', 'A.'),
      'b/ML-Doc/b.mldoc': page('B', 'B.'),
    });
    expect(project.mldoc('build', 'a', 'b').stderr).toContain('[two-manuals]');
  });
});

test('loadProject takes SML', async () => {
  const files = new Workspace({
    ...LIBRARY,
    'src/lib.mlb': 'local $(HIDDEN).sml in greet.sml end',
  });
  const options = { private: true, pathVariables: { HIDDEN: 'secret' } };
  const project = loadProject([files.path('src/lib.mlb')], options);
  expect(project).toMatchObject({ folder: files.root, sources: [files.path('src/lib.mlb')] });
  expect(project.search('word')[0]).toMatchObject({ qualifiedName: 'Secret.word', type: 'string' });
  expect(await project.build()).toMatchObject({ ok: true, problems: [] });
  expect(files.exists('_mldoc/HTML/secret.html')).toBe(true);
  await loadProject(files.root, { ...options, out: files.path('site') }).build();
  expect(files.exists('site/HTML/greet.html')).toBe(true);
});
