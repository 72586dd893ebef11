/** What a reader's browser has to do. */
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import { ASSET_FILES } from '../../src/formats/html/files';
import {
  type PackedIndex,
  SEARCH_INDEX_VARIABLE,
  unpackSearchIndex,
} from '../../src/search/index-file';
import type { Case, Row } from '../case';
import { projectOf } from '../folders';
import { GeneratedManual } from '../manual';
import { locate, median, run } from '../measure';

/** Enough for 20,000 entries. */
const PAGES = 1100;

const QUERIES = {
  'a name': 'insertWith',
  'one letter': 'm',
  'a prefix': 'LazyQu',
  'a misspelt name': 'partitoin',
  'a type': "'b -> 'b t -> 'b t",
  'a result': "-> 'a t",
  'a type with no arrow': 'int option',
  'a name and a type': "fold : _ -> 'a t -> _",
  words: 'amortized constant time',
};

function builtSite(pages: number): string {
  const folder = projectOf(new GeneratedManual(pages).files());
  run({ words: ['mldoc', 'build'], folder });
  return path.join(folder, 'HTML');
}

/** Milliseconds from a change of the query until its hits are laid out. */
async function answer(page: Page, query: string): Promise<number> {
  const { ms, hits } = await page
    .getByRole('combobox')
    .evaluate((input: HTMLInputElement, text) => {
      input.value = text;
      const start = performance.now();
      input.dispatchEvent(new Event('input'));
      document.querySelector('[role=listbox]')?.getBoundingClientRect();
      return {
        ms: performance.now() - start,
        hits: document.querySelectorAll('[role=option]').length,
      };
    }, query);
  if (hits === 0) throw new Error(`the query \`${query}\` found nothing`);
  return ms;
}

export const search: Case = {
  summary: 'queries over 20,000 entries in Chromium',
  needs: ['chromium'],
  async run(stopwatch) {
    const home = pathToFileURL(path.join(builtSite(PAGES), 'index.html')).href;
    const browser = await chromium.launch({ executablePath: locate('chromium') });
    try {
      const page = await browser.newPage();
      const times = new Map(Object.entries(QUERIES).map((entry) => [entry, [] as number[]]));
      const loads: number[] = [];
      // Each round has a fresh page, so each figure is of the first such query that a reader makes.
      for (let round = 0; round < stopwatch.rounds(7); round++) {
        await page.goto(`${home}?q=clear`);
        await page.getByRole('option').first().waitFor();
        loads.push(await page.evaluate(() => performance.now()));
        // The time to type a word, in which the page prepares its tables.
        await page.waitForTimeout(1000);
        for (const [[, query], ms] of times) {
          ms.push(await answer(page, query));
          // As between keystrokes. Otherwise each query would compete with the painting of the last.
          await page.waitForTimeout(300);
        }
      }
      const packed = await page.evaluate<PackedIndex>(SEARCH_INDEX_VARIABLE);
      const entries = unpackSearchIndex(packed).length.toLocaleString('en');
      return [
        {
          label: `search: loading ${entries} entries`,
          note: `first hits after ${median(loads).toFixed(0)} ms`,
        },
        ...[...times].map(([[kind], ms]): Row => ({
          label: `search: ${kind}`,
          goal: { value: median(ms), most: 50, unit: 'ms' },
        })),
      ];
    } finally {
      await browser.close();
    }
  },
};

export const theme: Case = {
  summary: "the size of the theme's CSS and JavaScript",
  run() {
    const site = builtSite(10);
    const bytes = ASSET_FILES.reduce(
      (sum, name) => sum + fs.statSync(path.join(site, name)).size,
      0,
    );
    return [
      {
        label: "the theme's CSS and JavaScript",
        goal: { value: bytes / 1000, most: 80, unit: 'KB' },
      },
    ];
  },
};
