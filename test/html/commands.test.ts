import fs from 'node:fs';
import { Workspace } from '../support/workspace';
import { built, deadLinks, includes, linksOf, SMALL_MANUAL, source } from './support';

const classic = (sources: string) => `set -e
  extract-info ${sources}; merge-info -o Info/HTML.info $(find Info -name '*.info')
  for source in ${sources}; do html-gen $source; done; html-index -all; html-toc`;

describe('the classic commands', () => {
  let project: Workspace;
  beforeAll(() => {
    project = built(SMALL_MANUAL);
  });
  const pagesAfter = (command: string, ...args: string[]) => {
    project.remove('Out');
    expect(project.run(command, ['-dir', 'Out', ...args])).toMatchObject({ status: 0, stderr: '' });
    return project.list('Out').filter((name) => !name.startsWith('mldoc'));
  };

  test('write the same bytes as mldoc build', () => {
    const other = Workspace.example();
    const one = Workspace.example();
    const sources = other.list('ML-Doc').map((name) => `ML-Doc/${name}`);
    expect(other.shell(classic(sources.join(' ')))).toMatchObject({ status: 0, stderr: '' });
    expect(one.mldoc('build').status).toBe(0);
    expect(other.snapshot('HTML')).toEqual(one.snapshot('HTML'));
  });

  test('html-gen alone writes what its page loads', () => {
    expect(pagesAfter('html-gen', 'ML-Doc/a/b/stack.mldoc')).toEqual(['a/b/stack.html']);
    expect(project.list('Out')).toEqual([
      'a/b/stack.html',
      'mldoc-theme.css',
      'mldoc.css',
      'mldoc.js',
    ]);
  });

  test('html-gen -wid wraps specifications', () => {
    const lines = (width: string) => {
      pagesAfter('html-gen', '-wid', width, 'ML-Doc/a/b/stack.mldoc');
      return project.read('Out/a/b/stack.html').split('class="ml-line"').length;
    };
    expect(lines('20')).toBeGreaterThan(lines('80'));
  });

  test.each([
    ['sig', ['STACK']],
    ['struct', ['Stack']],
    ['type', ['stack']],
    ['exn', ['Empty']],
    ['val', ['@', 'Nil', 'push']],
  ])('html-index -%s lists %j', (kind, names) => {
    expect(pagesAfter('html-index', `-${kind}`)).toEqual([`index-${kind}.html`]);
    const page = project.read(`Out/index-${kind}.html`);
    expect(linksOf(page, 'ml-index').map(([text]) => text)).toEqual(names);
    expect(page).toBe(project.read(`HTML/index-${kind}.html`));
  });

  test('html-index -all lists every kind together', () => {
    pagesAfter('html-index', '-all');
    const names = linksOf(project.read('Out/index-all.html'), 'ml-index').map(([text]) => text);
    expect(names).toEqual(['@', 'Empty', 'Nil', 'push', 'STACK', 'Stack', 'stack']);
  });

  test('html-index -topic writes the topics alone', () => {
    const site = built({ 'ML-Doc/a.mldoc': source('Heading', '<PP><INDEX KEY="dust">Dust.') });
    expect(site.run('html-index', ['-topic', '-dir', 'Out']).status).toBe(0);
    expect(site.list('Out').filter((name) => name.endsWith('.html'))).toEqual(['index-topic.html']);
    expect(site.read('Out/index-topic.html')).toBe(site.read('HTML/index-topic.html'));
  });

  test.each([
    ['html-gen', ['ML-Doc/top.mldoc'], 'top.html'],
    ['html-index', [], 'index-all.html'],
    ['html-toc', [], 'toc.html'],
  ])('%s takes its settings from -config, and explains itself', (command, args, page) => {
    project.write('other.cfg', 'HTML { Title "Another" }');
    pagesAfter(command, '-config', 'other.cfg', ...args);
    expect(project.read(`Out/${page}`)).toContain(' · Another</title>');
    expect(project.run(command, ['-help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('-info'),
    });
  });

  test('html-index writes every index by default, and the contents with -toc', () => {
    const indexes = ['all', 'exn', 'sig', 'struct', 'type', 'val'].map(
      (kind) => `index-${kind}.html`,
    );
    expect(pagesAfter('html-index')).toEqual([...indexes, 'search-index.js']);
    expect(pagesAfter('html-index', '-toc')).toEqual([...indexes, 'search-index.js', 'toc.html']);
  });

  test('-o names the page, -cols sets its columns and -info names the master', () => {
    project.write('other.info', project.read('Info/part.info'));
    const args = ['-val', '-o', 'more/values.html', '-cols', '5'];
    expect(pagesAfter('html-index', ...args)).toEqual(['more/values.html']);
    const page = project.read('Out/more/values.html');
    expect(page).toContain('--columns:5');
    expect(page).toContain('href="../a/b/stack.html#');
    pagesAfter('html-index', '-val', '-info', 'other.info');
    expect(project.read('Out/index-val.html')).toContain('This index has no entries.');
    expect(project.run('html-toc', ['-o', project.path('Far/c.html')]).status).toBe(0);
    expect(project.read('Far/c.html')).toBe(
      project
        .read('HTML/toc.html')
        .replace('<a href="toc.html" aria-current="page">', '<a href="toc.html">'),
    );
  });

  test('html-toc -depth limits the levels', () => {
    const listed = (...args: string[]) => {
      pagesAfter('html-toc', ...args);
      return linksOf(project.read('Out/toc.html'), 'ml-contents').map(([text]) => text);
    };
    expect(listed()).toEqual(['Top', 'Part', 'The Stack structure', 'Last']);
    expect(listed('-depth', '2')).toEqual(['Top', 'Part', 'Last']);
  });

  test.each([
    ['html-index', ['-sig', '-val', '-o', 'x.html'], 2, '`-o` names one index'],
    ['html-index', ['-cols', '0'], 2, 'takes a number from 1 to 100'],
    ['html-gen', [], 2, 'no file is named'],
    ['html-toc', ['-info', 'none.info'], 1, 'none.info'],
    ['html-toc', ['-o', '../x.html'], 1, '../x.html'],
  ])('%s %j is refused', (command, args, status, words) => {
    expect(project.run(command, args)).toMatchObject({
      status,
      stderr: expect.stringContaining(words),
    });
  });
});

describe('index.html', () => {
  test('is the root page again, with links that hold from the top of the site', () => {
    const site = built({
      'ML-Doc/doc/root.mldoc': source('Root', `<PP>Welcome.${includes('one')}`),
      'ML-Doc/doc/one.mldoc': source('One'),
    });
    expect(site.read('HTML/index.html')).toContain('<p>Welcome.</p>');
    expect(deadLinks(site)).toEqual([]);
  });

  test('is the contents where no page includes another', () => {
    const site = built({ 'ML-Doc/a.mldoc': source('A'), 'ML-Doc/b.mldoc': source('B') });
    expect(linksOf(site.read('HTML/index.html'), 'ml-contents').map(([text]) => text)).toEqual([
      'A',
      'B',
    ]);
    expect(deadLinks(site)).toEqual([]);
  });

  test('is the page of a source named index', () => {
    const site = built({ ...SMALL_MANUAL, 'ML-Doc/index.mldoc': source('Mine', '<PP>Own words.') });
    expect(site.read('HTML/index.html')).toContain('<p>Own words.</p>');
  });

  test('is left alone if the user made it, as a file or a link', () => {
    const site = built({ ...SMALL_MANUAL, 'HTML/index.html': 'Mine' });
    expect(site.read('HTML/index.html')).toBe('Mine');
    site.remove('HTML/index.html');
    fs.symlinkSync('toc.html', site.path('HTML/index.html'));
    expect(site.mldoc('build').status).toBe(0);
    expect(fs.readlinkSync(site.path('HTML/index.html'))).toBe('toc.html');
  });
});

test('a source may not take the name of the contents', () => {
  const project = new Workspace({ ...SMALL_MANUAL, 'ML-Doc/toc.mldoc': source('Clash') });
  const { status, stderr } = project.mldoc('build');
  expect(status).toBe(1);
  expect(stderr).toMatch(/toc\.mldoc.*error.*toc\.html/);
  expect(project.read('HTML/toc.html')).toContain('Table of Contents');
});

test('every page links to the contents and the index under their OutFile names', () => {
  const settings = 'HTML-TOC { OutFile "lists/contents.html" } HTML-Index { OutFile "names.html" }';
  const site = built({ ...SMALL_MANUAL, 'Config.cfg': settings });
  expect(linksOf(site.read('HTML/a/b/stack.html'), 'ml-tree').slice(0, 2)).toEqual([
    ['Contents', '../../lists/contents.html'],
    ['Index', '../../names.html'],
  ]);
  expect(deadLinks(site)).toEqual([]);
});
