import { Workspace } from '../support/workspace';

const STACK =
  'structure Stack = struct val empty : int list = [] fun push (x : int, s) = x :: s end';

function build(files, ...flags) {
  const project = new Workspace({ 'stack.sml': STACK, ...files });
  const { stderr, status } = project.mldoc('build', '--out', 'out', ...flags);
  const body = (page) => /<main.*<\/main>/s.exec(project.read(`out/HTML/${page}.html`))[0];
  const links = (page) =>
    Object.fromEntries(
      [...body(page).matchAll(/<a href="([^"]*)"[^>]*>(.*?)<\/a>/g)].map(([, url, text]) => [
        text.replace(/<.*?>/g, ''),
        url,
      ]),
    );
  return { project, stderr, status, body, links };
}

test('links lead to guides, headings and pictures, and none is left dead', () => {
  const { links, body, stderr, project } = build({
    'README.md':
      '[a](docs/a%20b.md#über-go-1) [b](/docs/) [c](LICENSE) [d](gone.md) [e](#no) [f](../../issues) [g](#here)\n\n<a name="here"></a>x',
    LICENSE: '',
    'docs/a b.md':
      '# A\n## Über `go`!\n## Über go\n[up](../README.md) ![pic](p.png) ![lost](q.png)',
    'docs/README.md': 'Hello.',
    'docs/p.png': 'x',
  });
  expect(links('index')).toMatchObject({
    a: 'docs/a%20b.html#%C3%BCber-go-1',
    b: 'docs/README.html',
    e: 'index.html',
    g: '#here',
  });
  expect(body('index')).toContain(' c d ');
  expect(body('index')).toContain('id="here"');
  expect(body('docs/a b')).toMatch(
    /id="über-go-1".*src="..\/figures\/docs\/p.png" alt="pic"> lost/s,
  );
  expect(links('docs/a b').up).toBe('../index.html');
  expect(project.exists('out/HTML/figures/docs/p.png')).toBe(true);
  expect(stderr.match(/\[[a-z-]+\]$/gm).filter((code) => /link|heading/.test(code))).toEqual([
    '[broken-guide-link]',
    '[broken-guide-link]',
    '[unknown-heading]',
  ]);
});

test('other files are below SourceURL', () => {
  const { links } = build({
    'README.md': '[a](stack.sml#L1)',
    'Config.cfg': 'SourceURL "https://h/r/"',
  });
  expect(links('index').a).toBe('https://h/r/stack.sml#L1');
});

test('names link, unless they may be something else', () => {
  const { links } = build({
    'docs/a.md':
      '`Stack.push (1, s)` `push` `map` `List.rev`\n```sml\nstructure Stack = Other\nStack.empty\n```',
    'docs/Stack.md': '`push`',
  });
  const names = Object.keys(links('docs/a'));
  expect(names).toEqual(expect.arrayContaining(['Stack.push', 'List.rev']));
  for (const name of ['push', 'map', 'Stack.empty']) expect(names).not.toContain(name);
  expect(links('docs/Stack').push).toMatch(/stack.html#.*push/);
});

test('guides follow the links to them, have titles, and are searched', () => {
  const { body, project } = build({
    'README.md': '[z](docs/z.md)',
    'docs/a.md': '---\ntitle: Matter\n---\nAardvark.',
    'docs/z.md': '# Zed\n# Again',
    'docs/m.md': 'Text.\n## One\n## Two',
  });
  expect(body('index')).toMatch(/>Zed<.*>Matter<.*>m</s);
  expect(project.mldoc('search', 'aardvark').stdout).toContain('Matter');
});

test('a plain README keeps its words and its layout', () => {
  const { body } = build({ README: 'One <b>\nline.\n\n  a   b\n  c   d\n' });
  expect(body('index')).toMatch(/<p>One &lt;b&gt; line.<\/p>.*<pre.*> {2}a {3}b\n/s);
});

test('ML-Doc and guides link to one another', () => {
  const project = new Workspace({
    'Config.cfg': 'Guides "docs"',
    'ML-Doc/index.mldoc':
      '<!DOCTYPE ML-DOC SYSTEM><TITLE>T</TITLE><SECTION LABEL="goals"><HEAD>G</HEAD><PP><SECREF LABEL="docs/a.md#two"></SECTION><INCLFILE FILE="docs/a">',
    'docs/a.md': '# A\n## Two\n[g](../ML-Doc/index.mldoc#goals)',
  });
  expect(project.mldoc('build', '--strict').stderr).toBe('');
  expect(project.read('HTML/index.html')).toContain('<a href="docs/a.html#two">Two</a>');
  expect(project.read('HTML/docs/a.html')).toContain('href="../index.html#section:goals"');
});

test('Markdown that we wrote is no guide', () => {
  const project = new Workspace({ 'stack.sml': STACK });
  project.mldoc('build', '--out', 'docs', '--format', 'markdown');
  project.mldoc('build', '--out', 'out');
  expect(project.exists('docs/Markdown/stack.md')).toBe(true);
  expect(project.list('out').filter((name) => name.includes('docs'))).toEqual([]);
});
