import type { Page } from 'playwright-core';
import { accessibilityViolations, NARROW, useBrowser } from '../support/browser';
import { describeWith } from '../support/requirements';
import type { Workspace } from '../support/workspace';
import { smallManual, structure, TEMPLATE, value } from './manual';

const HOSTILE = `</script><img src=x onerror="globalThis.ran=1"><!-- \u2028 \${x} "'\\`;

function built(more: Record<string, string> = {}) {
  const manual = smallManual(more);
  expect(manual.mldoc('build')).toMatchObject({ status: 0, stderr: '' });
  return manual;
}

async function hits(page: Page) {
  await page.getByRole('option').first().waitFor();
  return page.locator('[role=option] .mldoc-search-title').allTextContents();
}

const selected = (page: Page) =>
  page.locator('[role=option][aria-selected=true] .mldoc-search-name').textContent();

/** The text of the entry that the address leads to. */
async function target(page: Page, file: RegExp) {
  await page.waitForURL(file);
  return page.locator(':target').evaluate((anchor) => anchor.parentElement!.textContent);
}

describeWith(['chromium'], 'search in a browser, from file://', () => {
  const open = useBrowser();
  let manual: Workspace;
  const url = (name: string) => `file://${manual.path(`HTML/${name}`)}`;
  beforeAll(() => {
    const escaped = HOSTILE.replaceAll('<', '&LT;');
    manual = built({
      'ML-Doc/odd #1?.mldoc': structure('Odd', 'Odd.', value('hostile', 'int', `Is ${escaped}`)),
    });
  });

  test('the keyboard alone opens it, chooses a hit and goes to the entry', async () => {
    const { page, problems } = await open(url('index.html'));
    expect(await page.evaluate('typeof mldocSearchIndex')).toBe('undefined');
    await page.keyboard.type('/push');
    expect((await hits(page))[0]).toBe("Stack.push : 'a stack * 'a -> 'a stack");
    const first = page.getByRole('option').first();
    expect(await first.textContent()).toMatch(/Puts an element on top\.$/);
    await page.keyboard.press('ArrowDown');
    expect(await selected(page)).toBe('pushAll');
    await page.keyboard.press('Enter');
    expect(await target(page, /data\/linear\/stack\.html#.*pushAll/)).toContain('pushAll');

    await page.goBack();
    expect((await hits(page))[0]).toMatch(/^Stack.push /);
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    expect(page.url()).toBe(url('index.html'));
    expect(problems).toEqual([]);
  });

  test('?q= on a nested page gives the hits of mldoc search, and they lead out of it', async () => {
    const query = '_ * _ -> _';
    const { page, problems } = await open(
      url(`data/linear/stack.html?q=${encodeURIComponent(query)}`),
    );
    expect(await hits(page)).toEqual(manual.mldoc('search', query).stdout.trim().split('\n'));
    await page.getByRole('option', { name: 'Bits.<<' }).click();
    expect(await target(page, /HTML\/bits\.html#/)).toContain('<<');
    expect(problems).toEqual([]);
  });

  test('a hit on the same page closes the dialog, and Back returns to it', async () => {
    const { page } = await open(url('bits.html?q=limit59'));
    await hits(page);
    await page.keyboard.press('Enter');
    expect(await target(page, /bits\.html#.*limit59/)).toContain('limit59');
    expect(await page.getByRole('dialog').isVisible()).toBe(false);
    await page.goBack();
    expect((await hits(page))[0]).toBe('Bits.limit59 : int');
    expect(page.url()).toBe(url('bits.html?q=limit59'));
  });

  test('each example in the help runs, has hits, and leaves the focus in the box', async () => {
    const { page } = await open(url('index.html?q='));
    const examples = page.locator('.mldoc-search-example');
    await examples.first().waitFor();
    const queries = await examples.allTextContents();
    expect(queries).toEqual(expect.arrayContaining(['push', "'a stack * 'a -> 'a stack"]));
    for (const [at, query] of queries.entries()) {
      await (at % 2 ? examples.nth(at).click() : examples.nth(at).press('Enter'));
      expect(await page.locator('input:focus').inputValue()).toBe(query);
      expect(await page.getByRole('option').count()).toBeGreaterThan(0);
      await page.getByRole('combobox').fill('');
    }
  });

  test('"No results" stands right under the box, above the help', async () => {
    const { page } = await open(url('index.html?q=zzzzqq'));
    await page.locator('.mldoc-search-example').first().waitFor();
    const news = await page.getByText('No results').boundingBox();
    expect(news!.y).toBeLessThan((await page.locator('.mldoc-search-help').boundingBox())!.y);
    expect(await accessibilityViolations(page)).toEqual([]);
  });

  test('Arrow Up from the first hit goes to the last of all, and on round the ring', async () => {
    const { page } = await open(url('index.html?q=limit'));
    await hits(page);
    const press = async (key: string, times = 1) => {
      for (let step = 0; step < times; step++) await page.keyboard.press(key);
      return selected(page);
    };
    expect(await press('ArrowUp')).toBe('limit59');
    expect(await press('ArrowDown')).toBe('limit0');
    expect(await press('ArrowUp', 45)).toBe('limit15');
    const [hit, list] = await Promise.all(
      ['[aria-selected=true]', '[role=listbox]'].map((part) => page.locator(part).boundingBox()),
    );
    expect(hit!.y).toBeGreaterThanOrEqual(list!.y);
    expect(hit!.y).toBeLessThan(list!.y + list!.height);
  });

  test('no line breaks inside ->, in a hit or in the text of a page', async () => {
    const own = built({
      'ML-Doc/arrows.mldoc': structure(
        'Arrows',
        'Has <CD/int->int -> word -> real/.',
        value('many', 'int -> word -> real -> int -> word', ''),
      ),
    });
    const { page } = await open(own.path('HTML/arrows.html'));
    await page.keyboard.type('/many');
    await hits(page);
    const lines = await page.$$eval('.mldoc-search-type, main p:has(code)', (boxes) =>
      boxes.flatMap((box) => {
        const counts = new Set<number>();
        for (let width = 40; width < 300; width += 3) {
          box.setAttribute('style', `display: block; width: ${width}px`);
          const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
          while (walker.nextNode()) {
            for (const { index } of walker.currentNode.textContent!.matchAll(/->/g)) {
              const range = new Range();
              range.setStart(walker.currentNode, index);
              range.setEnd(walker.currentNode, index + 2);
              counts.add(range.getClientRects().length);
            }
          }
        }
        return [...counts];
      }),
    );
    expect(lines).toEqual([1, 1]);
  });

  test('a template with no &search; gets a small button, and /', async () => {
    const own = built({
      'Config.cfg': 'HTML { Template "own.template" }',
      'own.template': TEMPLATE.replace('&search;', ''),
    });
    const { page, problems } = await open(own.path('HTML/data/linear/stack.html'));
    expect((await page.getByRole('button', { name: 'Search' }).boundingBox())!.width).toBe(36);
    await page.keyboard.type('/shifts');
    expect((await hits(page))[0]).toMatch(/^Bits\.<< /);
    expect(problems).toEqual([]);
  });

  test('the arrows reach every hit', async () => {
    const { page } = await open(url('index.html?q=limit'));
    expect((await hits(page)).length).toBeLessThan(60);
    for (let step = 0; step < 59; step++) await page.keyboard.press('ArrowDown');
    expect(await selected(page)).toBe('limit59');
  });

  test('hostile text stays text, in the index and in the query', async () => {
    expect(manual.read('HTML/search-index.js')).toMatch(/^[ -;=-~]*\n$/);
    const { page, problems } = await open(url(`index.html?q=${encodeURIComponent(HOSTILE)}`));
    expect(await page.getByRole('combobox').inputValue()).toBe(HOSTILE);
    await page.getByRole('combobox').fill('hostile');
    await hits(page);
    expect(await page.getByRole('option').textContent()).toContain(HOSTILE.slice(0, 50));
    expect(await page.evaluate('[typeof ran, document.images.length]')).toEqual(['undefined', 0]);
    await page.keyboard.press('Enter');
    expect(await target(page, /odd%20%231%3F\.html#/)).toContain('hostile');
    expect(problems).toEqual([]);
  });

  test.each(['light', 'dark'] as const)(
    'axe finds no fault in the %s dialog',
    async (colorScheme) => {
      const { page, problems } = await open(url('data/linear/stack.html'), { colorScheme });
      await page.getByRole('button', { name: 'Search' }).click();
      expect(await accessibilityViolations(page)).toEqual([]);
      await page.keyboard.type('_ -> _');
      await hits(page);
      expect(await accessibilityViolations(page)).toEqual([]);
      await page.getByRole('combobox').fill('limit');
      expect(await accessibilityViolations(page)).toEqual([]);
      expect(problems).toEqual([]);
    },
  );

  test('it fits a narrow screen', async () => {
    const { page } = await open(url('index.html?q=push'), { viewport: NARROW });
    await hits(page);
    const overflow = await page
      .getByRole('listbox')
      .evaluate((list) => [
        list.scrollWidth - list.clientWidth,
        list.getBoundingClientRect().right,
      ]);
    expect(overflow[0]).toBe(0);
    expect(overflow[1]).toBeLessThanOrEqual(NARROW.width);
  });

  test("a project's own template gets it with &search;, and is told if the index is missing", async () => {
    const own = built({
      'Config.cfg': 'HTML { Template "own.template" }',
      'own.template': TEMPLATE,
    });
    const { page, problems } = await open(own.path('HTML/data/linear/stack.html'));
    expect(await page.locator('header').textContent()).toContain('Our own frame');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.keyboard.type('shifts');
    await hits(page);
    expect(await accessibilityViolations(page)).toEqual([]);
    await page.keyboard.press('Enter');
    expect(await target(page, /HTML\/bits\.html#/)).toContain('<<');
    expect(problems).toEqual([]);

    own.remove('HTML/search-index.js');
    await page.keyboard.press('/');
    await page.getByText('The search index could not be loaded.').waitFor();
  });
});
