import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';

export const NARROW = { width: 360, height: 740 };

export interface Tab {
  readonly page: Page;
  /** Console errors, uncaught exceptions and requests to other hosts, so far. */
  readonly problems: string[];
}

const isLocal = (url: URL) =>
  url.protocol === 'file:' || ['127.0.0.1', 'localhost', '[::1]'].includes(url.hostname);

/**
 * Call inside `describeWith(['chromium'], ...)`. Gives a function that opens a URL, or a file by its
 * absolute path, in a fresh profile of the Chromium on PATH. Tabs close after each test.
 */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    // Loading it takes a second, which a run that skips these tests should not pay.
    const { chromium } = await import('playwright-core');
    const found = spawnSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' });
    browser = await chromium.launch({
      executablePath: found.stdout.trim(),
      args: ['--disable-gpu', '--disable-quic'],
    });
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser.close());

  return async (address: string, options: BrowserContextOptions = {}): Promise<Tab> => {
    const viewport = { width: 1360, height: 860 };
    const context = await browser.newContext({ viewport, ...options });
    const problems: string[] = [];
    await context.route(
      (url) => !isLocal(url),
      (route) => {
        problems.push(`request to ${route.request().url()}`);
        return route.abort();
      },
    );
    const page = await context.newPage();
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (message) => {
      if (message.type() === 'error') problems.push(`${message.text()} ${message.location().url}`);
    });
    await page.goto(address.startsWith('/') ? pathToFileURL(address).href : address);
    return { page, problems };
  };
}

/** What axe-core finds wrong with the page as it now stands, one line a node. */
export async function accessibilityViolations(page: Page): Promise<string[]> {
  await page.evaluate(fs.readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
  // Preloading fetches the style sheets, which a page from file:// may not do.
  return page.evaluate(`axe.run({ preload: false }).then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ': ' + html.slice(0, 160))))`);
}
