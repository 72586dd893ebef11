import fs from 'node:fs';
import path from 'node:path';
import { readPage } from '../support/markdown';
import { ROOT } from '../support/requirements';

const DOCS = fs.readdirSync(path.join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', 'CONTRIBUTING.md', ...DOCS.map((name) => `docs/${name}`)];

const prose = (page: string) => readPage(page).replace(/^ *(`{3,})\w*\n[^]*?^ *\1$/gm, '');

/** As GitHub makes them of plain headings. */
function anchorsOf(page: string) {
  return [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(page: string) {
  const text = prose(page).replace(/(`+)[^]*?\1/g, '');
  return [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, file, anchor]) => ({
    file: file ? path.posix.join(path.posix.dirname(page), file) : page,
    anchor,
  }));
}

const isDead = ({ file, anchor }) =>
  !fs.existsSync(path.join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor));

test.each(PAGES)('%s has no dead link', (page) => {
  expect(linksOf(page).filter(isDead)).toEqual([]);
});

test('the README leads to every page', () => {
  const linked = linksOf('README.md').map(({ file }) => file);
  expect(PAGES.slice(1).filter((page) => !linked.includes(page))).toEqual([]);
});
