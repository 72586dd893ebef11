import { spawnSync } from 'node:child_process';
import type { Browser, Page } from 'puppeteer-core';
import { eventually, serve } from '../serve/support';
import { NARROW } from '../support/browser';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';

/** Playwright drives only its own build of Firefox, so this goes through WebDriver BiDi. */
describeWith(['firefox-esr'], 'the site in Firefox', () => {
  let browser: Browser;
  let page: Page;
  let site: Workspace;
  const problems: unknown[] = [];
  beforeAll(async () => {
    site = Workspace.example();
    site.mldoc('build');
    const { launch } = await import('puppeteer-core');
    const found = spawnSync('sh', ['-c', 'command -v firefox-esr'], { encoding: 'utf8' });
    browser = await launch({
      browser: 'firefox',
      executablePath: found.stdout.trim(),
      timeout: 100_000,
      defaultViewport: { width: 1360, height: 860 },
      extraPrefsFirefox: { 'ui.systemUsesDarkTheme': 1 },
    });
  });
  afterEach(() => expect(problems).toEqual([]));
  afterAll(() => browser?.close());

  const file = (name: string) => `file://${site.path(`HTML/${name}`)}`;
  const open = async (url: string) => {
    await page?.close();
    page = await browser.newPage();
    page.on('pageerror', (error) => problems.push(error));
    await page.goto(url);
  };
  const holds = (script: string, value: unknown) =>
    eventually(async () => expect(await page.evaluate(script)).toEqual(value));
  const FIRST_HIT = `document.querySelector('dialog[open] .mldoc-search-name')?.textContent`;

  test.each(['file', 'http'])('search and Back work over %s', async (scheme) => {
    const root = scheme === 'file' ? `file://${site.path('HTML')}/` : (await serve(site)).url;
    for (const start of ['index.html', 'collections/fifo.html']) {
      await open(root + start);
      await page.keyboard.type('/Fifo.enqueue');
      await holds(FIRST_HIT, 'enqueue');
      await page.keyboard.press('Enter');
      await holds(`document.querySelector('.ml-members [aria-current]')?.textContent`, 'enqueue');
      await holds(FIRST_HIT, undefined);
      await page.evaluate('history.back()');
      await holds(`[location.search, ${FIRST_HIT}]`, ['?q=Fifo.enqueue', 'enqueue']);
    }
  });

  test("the theme is dark with the system's, and the switch overrides that", async () => {
    const background = 'getComputedStyle(document.body).backgroundColor';
    await open(file('index.html'));
    await holds(background, 'rgb(23, 24, 27)');
    await page.click('.ml-switch');
    await holds(background, 'rgb(253, 252, 250)');
  });

  test('MathML sets a numerator above its denominator', async () => {
    await open(file('guide/costs.html'));
    const gap = await page.$eval('mfrac', ({ children: [over, under] }) => {
      return under.getBoundingClientRect().top - over.getBoundingClientRect().bottom;
    });
    expect(gap).toBeGreaterThan(0);
  });

  test('on a phone the sidebar is a menu', async () => {
    await open(file('collections/fifo.html'));
    await page.setViewport(NARROW);
    const isShown = `document.querySelector('.ml-sidebar').checkVisibility()`;
    await holds(isShown, false);
    await page.click('.ml-menu');
    await holds(isShown, true);
    await page.click('.ml-members a');
    await holds(isShown, false);
    await holds('document.documentElement.scrollWidth <= innerWidth', true);
  });
});
