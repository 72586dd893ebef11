import fs from 'node:fs';
import type { Page } from 'playwright-core';
import { accessibilityViolations, NARROW, useBrowser } from '../support/browser';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { pagesOf } from './support';

const NESTED = 'collections/functors/search-fn.html';
const FIFO = 'collections/fifo.html';

const style = (page: Page, selector: string, property: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

const isDark = async (page: Page) =>
  Number(/\d+/.exec(await style(page, 'body', 'background-color'))) < 128;

describeWith(['chromium'], 'the default theme', () => {
  const openUrl = useBrowser();
  let site: Workspace;
  beforeAll(() => {
    site = Workspace.example();
    site.mldoc('build');
  });
  const open = (name: string, options = {}) => openUrl(site.path(`HTML/${name}`), options);
  const visit = (page: Page, name: string) => page.goto(`file://${site.path(`HTML/${name}`)}`);

  test('loads under 80 KB of styles and scripts', () => {
    const names = site
      .list('HTML')
      .filter((name) => /\.(css|js)$/.test(name) && name !== 'search-index.js');
    expect(names).toHaveLength(3);
    const sizes = names.map((name) => fs.statSync(site.path(`HTML/${name}`)).size);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(80_000);
  });

  test.each([
    ['light', [FIFO, 'guide/costs.html', 'index-all.html']],
    ['dark', [NESTED, 'patterns/syntax.html', 'index-struct.html']],
  ] as const)(
    'has no accessibility violation or console error when %s',
    async (colorScheme, names) => {
      const { page, problems } = await open('index.html', { colorScheme });
      expect(await isDark(page)).toBe(colorScheme === 'dark');
      for (const name of names) {
        await visit(page, name);
        expect(await accessibilityViolations(page)).toEqual([]);
      }
      expect(problems).toEqual([]);
    },
  );

  test('the keyboard reaches the content at once, and the switch, whose choice lasts', async () => {
    const { page, problems } = await open(NESTED);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await page.evaluate(() => document.activeElement?.tagName)).toBe('MAIN');
    await page.locator('.ml-home').focus();
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    expect(await page.getAttribute('.ml-switch', 'aria-pressed')).toBe('true');
    await page.press('a[rel=prev]', 'Enter');
    await page.waitForURL('**/collections/set.html');
    expect(await isDark(page)).toBe(true);
    await page.emulateMedia({ media: 'print' });
    expect(await isDark(page)).toBe(false);
    expect(await page.isVisible('.ml-sidebar')).toBe(false);
    expect(problems).toEqual([]);
  });

  test("a member's link highlights its entry, clear of the bar, and the sidebar follows", async () => {
    const { page } = await open(FIFO);
    const entry = '.ml-entry:has(> .ml-spec .ml-defined-name:text-is("enqueue")) > .ml-spec';
    const before = await style(page, entry, 'background-color');
    await page.click('.ml-members a:has(:text-is("enqueue"))');
    expect(await style(page, entry, 'background-color')).not.toBe(before);
    const bar = await page.locator('.ml-bar').boundingBox();
    expect((await page.locator(entry).boundingBox())!.y).toBeGreaterThan(bar!.height);
    await page.waitForSelector('.ml-members [aria-current]:has(:text-is("enqueue"))');
  });

  test('every page fits 360 px, where the sidebar is a menu', async () => {
    const { page, problems } = await open(FIFO, { viewport: NARROW });
    expect(await page.isVisible('.ml-sidebar')).toBe(false);
    await page.click('.ml-menu');
    expect(await accessibilityViolations(page)).toEqual([]);
    await page.click('.ml-members a');
    await page.waitForSelector('.ml-sidebar', { state: 'hidden' });
    // A line that wraps never parts a type from its argument.
    const parted = await page.$$eval('.ml-type-variable + .ml-tie + a', (links) =>
      links.map((link) => {
        const argument = link.previousElementSibling!.previousElementSibling!;
        return link.getBoundingClientRect().left < argument.getBoundingClientRect().left;
      }),
    );
    expect(new Set(parted)).toEqual(new Set([false]));
    for (const name of pagesOf(site)) {
      await visit(page, name);
      expect([name, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
        name,
        NARROW.width,
      ]);
    }
    expect(problems).toEqual([]);
  });

  test('without JavaScript the menu and dark mode work, and no control is dead', async () => {
    const { page } = await open(NESTED, {
      viewport: NARROW,
      javaScriptEnabled: false,
      colorScheme: 'dark',
    });
    expect(await isDark(page)).toBe(true);
    expect(await page.locator('button:visible').count()).toBe(1);
    await page.click('.ml-menu');
    await page.click('.ml-tree a:has-text("Fifo")');
    expect(await page.textContent('h1')).toBe('The Fifo structure');
  });
});
