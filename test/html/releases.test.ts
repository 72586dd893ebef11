import fs from 'node:fs';
import { folderOf, ranked } from '../../src/build/site/labels';
import { section, structure, TEMPLATE, value } from '../search/manual';
import { accessibilityViolations, NARROW, useBrowser } from '../support/browser';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { built, elementsOf, invalidMarkup, linksOf, SMALL_MANUAL, source } from './support';

const textOf = (html: string, className: string) =>
  elementsOf(html).find(({ attributes }) => attributes.class === className)?.text;

describe('the version of a manual', () => {
  const FRONT = '<VERSION VERID="2.0" YEAR=2020>';
  const files = {
    ...SMALL_MANUAL,
    'ML-Doc/top.mldoc': SMALL_MANUAL['ML-Doc/top.mldoc'].replace('</TITLE>', `</TITLE>${FRONT}`),
    t: '<p class=v>&version;</p>&body;',
  };
  const TEMPLATED = 'HTML-TOC { Template "t" }';

  test.each([
    ['the front page', '', [], '2.0'],
    ['the setting', 'Version "3.1"', [], '3.1'],
    ['the flag', 'Version "3.1"', ['--version-label', `4 <b>"x'`], `4 <b>"x'`],
  ])('from %s is in every output', (_, setting, flags, version) => {
    const site = built(
      { ...files, 'Config.cfg': `${setting} ${TEMPLATED}` },
      '--format',
      'html,man',
      ...flags,
    );
    for (const name of ['last', 'a/b/stack', 'index-all']) {
      expect(textOf(site.read(`HTML/${name}.html`), 'ml-version')).toBe(version);
    }
    expect(textOf(site.read('HTML/toc.html'), 'v')).toBe(version);
    const man = site.list('Man').find((name) => name.includes('Stack'));
    expect(site.read(`Man/${man}`)).toMatch(new RegExp(`^\\.TH .* "?${version.slice(0, 3)}`, 'm'));
  });

  test("a page keeps its own in a template, unless the manual's is set", () => {
    const shown = (setting: string) =>
      textOf(
        built({ ...files, 'Config.cfg': `Template "t" ${setting}` }).read('HTML/a/b/stack.html'),
        'v',
      );
    expect([shown(''), shown('Version "3"')]).toEqual(['1.4', '3']);
  });

  describeWith(['pdflatex', 'pdftotext'], 'in the book', () => {
    test('it is on the title page', () => {
      const site = built(files, '--format', 'pdf', '--version-label', '3_1 & more');
      const { stdout } = site.spawn('pdftotext', ['-l', '1', 'Hardcopy/manual.pdf', '-']);
      expect(stdout).toMatch(/Version 3.1 & more/);
    });
  });
});

test('`Questions FALSE` leaves them out of every file of the site', () => {
  const question =
    '<QUESTION><PP>Is it zebra-proof?<INDEX KEY="zebra"></INDEX> <IDREF/zebra/</QUESTION>';
  const files = {
    'ML-Doc/a.mldoc': source('A', `<PP>${question}<PP>Text.`),
    'ML-Doc/s.mldoc': structure('S', `About.${question}`, value('x', 'int', `Is.${question}`)),
  };
  const holders = (settings: string) =>
    Object.entries(built({ ...files, 'Config.cfg': settings }).snapshot('HTML'))
      .filter(([, text]) => String(text).includes('zebra'))
      .map(([name]) => name.replace('HTML/', ''));
  expect(holders('')).toEqual(['a.html', 'index-all.html', 'index-topic.html', 's.html']);
  expect(holders('Questions FALSE')).toEqual([]);
});

test.each([
  [['1.9', '1.10', '1.2'], '1.10'],
  [['v2.0.0-rc1', 'v1.0.0', 'main'], 'v1.0.0'],
  [['2.0.0', '2.0.0-rc1', 'v1.0.0'], '2.0.0'],
  [['1.0-rc10', '1.0-rc9', 'main'], '1.0-rc10'],
  [['2024-01-05', '2023-12-30'], '2024-01-05'],
  [['1.2', '1.2.1+build5'], '1.2.1+build5'],
])('the latest of %j is %s', (labels, latest) => {
  expect(ranked(labels.map((label) => ({ label, folder: label })))?.latest.label).toBe(latest);
});

const stack = (...names: string[]) =>
  structure('Stack', 'Stacks.', names.map((name) => value(name, 'int', `Is ${name}.`)).join(''));

function release(project: Workspace, label: string) {
  expect(project.mldoc('build', '--out', 'site', `--release=${label}`)).toMatchObject({
    status: 0,
    stderr: '',
  });
}

/** What a server would show: no hidden file. */
const published = (project: Workspace, folder: string) =>
  project
    .list(`site/${folder}`)
    .filter((name) => !name.startsWith('.'))
    .map((name) => [name, project.read(`site/${folder}/${name}`)]);

describe('a site of releases', () => {
  const start = () => {
    const project = new Workspace({
      'ML-Doc/stack.mldoc': stack('push'),
      'ML-Doc/old.mldoc': section('Old', '<PP>Goes.'),
      'Config.cfg': 'BaseURL "https://example.org/m/"',
    });
    release(project, '1.9');
    return project;
  };

  test('keeps the earlier ones untouched, and latest/ as the highest, also after a trip through git', () => {
    const project = start();
    for (const folder of ['site', 'site/1.9'])
      fs.rmSync(project.path(`${folder}/.mldoc-state`), { recursive: true });
    const first = project.snapshot('site/1.9');
    project.remove('ML-Doc/old.mldoc');
    release(project, '1.10');
    release(project, '1.2');
    expect(project.snapshot('site/1.9')).toEqual(first);
    expect(published(project, 'latest')).toEqual(published(project, '1.10'));
    expect(project.read('site/latest/stack.html')).not.toContain('<base');
    expect(linksOf(project.read('site/releases.html'))).toEqual(
      ['1.10', '1.9', '1.2'].map((label) => [label, `${label}/index.html`]),
    );
    expect(project.exists('site/.nojekyll')).toBe(true);
    expect(
      invalidMarkup(project, [
        '../site/index.html',
        '../site/releases.html',
        '../site/1.9/stack.html',
      ]),
    ).toEqual([]);

    fs.rmSync(project.path('site/1.10'), { recursive: true });
    release(project, '1.2');
    expect(published(project, 'latest')).toEqual(published(project, '1.9'));
  });

  test('does not list a release that has an error', () => {
    const project = start();
    project.write('ML-Doc/old.mldoc', '<NOSUCH>');
    expect(project.mldoc('build', '--out', 'site', '--release', '2.0').status).toBe(1);
    project.remove('ML-Doc/old.mldoc');
    release(project, '1.8');
    expect(project.read('site/releases.js')).not.toContain('2.0');
    expect(published(project, 'latest')).toEqual(published(project, '1.9'));
  });

  test('takes any label as text, and writes nothing outside --out', () => {
    const project = start();
    const outside = () => project.list('.').filter((name) => !name.startsWith('site/'));
    const [before, first] = [outside(), project.snapshot('site/1.9')];
    const labels = ['..', '../x', '/tmp/x', '-rf', 'a b', `"'><script>$(x)`, '1.9/', '~2e', 'é'];
    for (const label of labels) release(project, label);
    expect(outside()).toEqual(before);
    expect(project.snapshot('site/1.9')).toEqual(first);
    const listed = linksOf(project.read('site/releases.html'));
    expect(listed.map(([text]) => text).sort()).toEqual([...labels, '1.9'].sort());
    for (const label of labels) {
      expect(folderOf(label)).toMatch(/^[\w~][\w~.+-]*$/);
      expect(textOf(project.read(`site/${folderOf(label)}/stack.html`), 'mldoc-releases')).toBe(
        label,
      );
    }
  });

  test('refuses to write through a symbolic link', () => {
    const project = start();
    fs.rmSync(project.path('site/latest'), { recursive: true });
    fs.symlinkSync('1.9', project.path('site/latest'));
    const first = project.snapshot('site/1.9');
    const { status, stderr } = project.mldoc('build', '--out', 'site', '--release', '2.0');
    expect([status, stderr]).toEqual([1, expect.stringContaining('symbolic link')]);
    expect(project.snapshot('site/1.9')).toEqual(first);
  });

  test.each([
    ['--release 1', 'needs the folder of the site'],
    ['--out site --release Latest', 'cannot be called `Latest`'],
    ['--out site --release 1 --format man', 'needs the `html` format'],
  ])('refuses %s', (args, message) => {
    const { status, stderr } = new Workspace(SMALL_MANUAL).mldoc('build', ...args.split(' '));
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describeWith(['chromium', 'git'], 'three tagged releases in a browser', () => {
  const open = useBrowser();
  const TAGS = {
    'v1.0.0': { 'ML-Doc/stack.mldoc': stack('push', 'pop') },
    'v1.1.0': { 'ML-Doc/stack.mldoc': stack('push', 'pop', 'top') },
    // It breaks `pop`, moves the page, and takes up a template.
    'v2.0.0': {
      'ML-Doc/data/stacks.mldoc': stack('push', 'top'),
      'ML-Doc/new.mldoc': section('New', '<PP>New.'),
      'Config.cfg': 'Template "own.template"',
      'own.template': TEMPLATE,
    },
  };
  let project: Workspace;
  beforeAll(() => {
    project = new Workspace({ '.gitignore': 'site\n' });
    const git = (...args: string[]) =>
      expect(
        project.spawn('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.org', ...args])
          .status,
      ).toBe(0);
    git('init', '-q');
    for (const [tag, files] of Object.entries(TAGS)) {
      fs.rmSync(project.path('ML-Doc'), { recursive: true, force: true });
      for (const [name, text] of Object.entries(files)) project.write(name, text);
      git('add', '-A');
      git('commit', '-qm', tag);
      git('tag', tag);
    }
    for (const tag of Object.keys(TAGS)) {
      git('checkout', '-q', tag);
      release(project, tag);
    }
  });
  const url = (name: string) => `file://${project.path(`site/${name}`)}`;
  const PUSH = '#STR:Stack.push:VAL';

  test.each([
    ['v1.0.0', 'v1.1.0', 'minor'],
    ['v1.1.0', 'v2.0.0', 'major'],
  ])('from %s to %s is a %s step', (old, now, step) => {
    expect(JSON.parse(project.mldoc('diff', `${old}:.`, `${now}:.`, '--json').stdout).step).toBe(
      step,
    );
  });

  test('the switcher stays on one member, and only older releases say that they are not the latest', async () => {
    const { page, problems } = await open(url(`v1.0.0/stack.html${PUSH}`));
    const switcher = page.getByRole('combobox', { name: 'Release' });
    expect(await page.getByRole('complementary').textContent()).toContain(
      'v1.0.0, which is not the latest',
    );
    expect(await switcher.locator('option').allTextContents()).toEqual([
      'v2.0.0 (latest)',
      'v1.1.0',
      'v1.0.0',
    ]);
    expect(await accessibilityViolations(page)).toEqual([]);
    for (const [tag, file, notices] of [
      ['v2.0.0', 'data/stacks', 0],
      ['v1.1.0', 'stack', 1],
    ] as const) {
      await switcher.selectOption(tag);
      await page.waitForURL(url(`${tag}/${file}.html${PUSH}`));
      expect(await page.textContent(':target')).toContain('Is push.');
      expect(await switcher.inputValue()).toBe(tag);
      expect(await page.getByRole('complementary').count()).toBe(notices);
    }
    await page.click('aside a[href*="stacks"]');
    await page.waitForURL(url(`latest/data/stacks.html${PUSH}`));

    await page.goto(url('latest/new.html'));
    await switcher.selectOption('v1.0.0');
    await page.waitForURL(url('v1.0.0/index.html'));
    await page.setViewportSize(NARROW);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(NARROW.width);
    expect(problems).toEqual([]);
  });

  test('the front page leads to latest/, and with no scripts the version leads to the list', async () => {
    const { page } = await open(url('index.html'), { javaScriptEnabled: false });
    await page.waitForURL(url('latest/index.html'));
    await page.click('.mldoc-releases a');
    await page.click('text=v1.1.0');
    expect(page.url()).toBe(url('v1.1.0/index.html'));
  });
});
