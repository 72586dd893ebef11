import type { Page } from 'playwright-core';
import { section, structure, value } from '../search/manual';
import { NARROW, useBrowser } from '../support/browser';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { built, includes, pagesOf } from './support';

const NAMES = Array.from({ length: 120 }, (_, at) => `M${100 + at}`);
const LONG = 'aNameThatIsMuchTooLongForTheListOfMembers';

/** Two groups of 60 modules. `M170` has members with descriptions and without. */
function largeManual() {
  const group = (title: string, names: string[]) =>
    `<SECTION><HEAD>${title}${includes(...names.map((name) => `lib/${name}`))}</SECTION>`;
  const many = (make: (at: number) => string) =>
    Array.from({ length: 20 }, (_, at) => make(at)).join('');
  const members =
    many((at) => `<SPEC><VAL>bare${at}<TY>int\n`) +
    value(LONG, 'int', 'Long.') +
    many((at) => value(`told${at}`, 'int', 'Told.'));
  return built({
    'ML-Doc/top.mldoc': section(
      'Top',
      group('First', NAMES.slice(0, 60)) + group('Second', NAMES.slice(60)),
    ),
    ...Object.fromEntries(
      NAMES.map((name) => [
        `ML-Doc/lib/${name}.mldoc`,
        structure(name, 'A module.', name === 'M170' ? members : value('one', 'int', 'One.')),
      ]),
    ),
  });
}

const marked = (page: Page, name: string) =>
  page.waitForSelector(`.ml-members [aria-current] > :text-is("${name}")`, { timeout: 10_000 });

describeWith(['chromium'], 'finding the way in a large manual', () => {
  const openUrl = useBrowser();
  let site: Workspace;
  beforeAll(() => void (site = largeManual()));
  const open = (options = {}) => openUrl(site.path('HTML/lib/M170.html'), options);

  test('"more…" shows the rest in place, and the menu stays open', async () => {
    const { page, problems } = await open({ viewport: NARROW });
    await page.click('.ml-menu');
    for (const nearest of ['M145', 'M194']) {
      await page.locator('.ml-more').first().click();
      await page.waitForSelector(`a:focus > :text-is("${nearest}")`);
    }
    const modules = NAMES.map((name) => `${name} structure`);
    expect(await page.locator('.ml-tree .ml-ways + ul a').allTextContents()).toEqual([
      ...['Top', 'First', ...modules.slice(0, 60)],
      ...['Second', ...modules.slice(60)],
    ]);
    await page.click('.ml-tree :text-is("M219")');
    expect(await page.textContent('h1')).toBe('The M219 structure');
    expect(problems).toEqual([]);
  });

  test('with no scripts, it leads to the next of them in a list of all', async () => {
    const { page } = await open({ javaScriptEnabled: false });
    await page.locator('.ml-more').last().click();
    expect(await page.textContent(':target')).toMatch(/^M194 /);
  });

  test('"On this page" has room at 1024 × 700, and marks what was clicked or is being read', async () => {
    const { page } = await open({ viewport: { width: 1024, height: 700 } });
    expect((await page.locator('.ml-members').boundingBox())!.height).toBeGreaterThan(300);
    for (const name of ['told19', 'told17', 'told18', 'bare7', 'bare0', 'told2']) {
      await page.click(`.ml-members :text-is("${name}")`);
      await marked(page, name);
    }
    await page.locator('.ml-entry:has-text("told9")').evaluate((entry) => entry.scrollIntoView());
    await marked(page, 'told9');
    expect(await page.getAttribute(`.ml-member:has-text("${LONG}")`, 'title')).toBe(LONG);
  });

  test('a member with no description shows its # link under the pointer', async () => {
    const { page } = await open();
    const link = page.getByRole('link', { name: 'Link to bare3' });
    await page.hover('.ml-line:has-text("bare3")');
    expect(await link.evaluate((each) => getComputedStyle(each).opacity)).toBe('1');
    await link.click();
    await marked(page, 'bare3');
  });

  test('at 360 px, Tab stays in the open menu', async () => {
    const { page } = await open({ viewport: NARROW });
    await page.click('.ml-menu');
    await page.locator('.ml-members a').last().focus();
    const focused = async (key: string) => {
      await page.keyboard.press(key);
      return page.evaluate(() => document.activeElement!.closest('.ml-menu, nav')?.ariaLabel);
    };
    expect(await focused('Tab')).toBe('Menu');
    expect(await focused('Tab')).toBe('Manual');
    expect(await focused('Shift+Tab')).toBe('Menu');
    expect(await focused('Shift+Tab')).toBe('On this page');
  });

  test('a jump to a letter of an index paints the letter alone', async () => {
    const { page } = await openUrl(site.path('HTML/index-all.html'));
    await page.click('.ml-letters :text-is("M")');
    expect((await page.locator(':target > h2').boundingBox())!.height).toBeLessThan(40);
  });

  test.each([1360, 360])('no anchor of the example lands under the bar at %i px', async (width) => {
    const example = Workspace.example();
    example.mldoc('build');
    const { page } = await open({ viewport: { width, height: 500 } });
    for (const name of pagesOf(example)) {
      await page.goto(`file://${example.path(`HTML/${name}`)}`);
      const hidden = await page.$$eval('main [id]', (all) => {
        const bar = document.querySelector('.ml-bar')!.getBoundingClientRect().bottom;
        return all.flatMap((target) => {
          location.replace(`#${encodeURIComponent(target.id)}`);
          const whole = target.closest(
            '.ml-line, p, :has(> :target:empty):is(.ml-entry, section, figure)',
          );
          return (whole ?? target).getBoundingClientRect().top < bar ? target.id : [];
        });
      });
      expect([name, hidden]).toEqual([name, []]);
    }
  });
});
