import { parseBibliography } from '../../src/read/bibtex/parse';
import { positionOf } from '../../src/diagnostics/source';

// The parser's CommonJS edition requires ES modules, so Jest gets it bundled, as the commands do.
jest.mock('@retorquere/bibtex-parser', () => {
  const { outputFiles } = jest.requireActual('esbuild').buildSync({
    entryPoints: ['@retorquere/bibtex-parser'],
    bundle: true,
    platform: 'node',
    write: false,
  });
  const bundle = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(bundle, require);
  return bundle.exports;
});

function read(...texts) {
  const problems = [];
  const sources = texts.map((text) => ({ name: 'refs.bib', text }));
  const works = parseBibliography(sources, ({ code, place, message }) => {
    const { line, column } = 'source' in place ? positionOf(place) : place;
    problems.push(`${line}:${column} ${code}: ${message}`);
  });
  return { works, problems };
}

const OKASAKI = String.raw`@book{okasaki, author = {Chris Okasaki}, year = 1998,
  title = {Purely Functional Data Structures}, publisher = {Cambridge University Press}}
`;

test('a book', () => {
  expect(read(OKASAKI).works.get('okasaki')).toEqual({
    label: 'Okasaki 1998',
    authors: 'Chris Okasaki',
    title: 'Purely Functional Data Structures',
    details: 'Cambridge University Press, 1998',
  });
});

test('an article, with a @string, a month and a DOI', () => {
  const { works, problems } =
    read(String.raw`@string{jfp = "Journal of " # "Functional Programming"}
    @Article{huet, Author = "Huet, G{\'e}rard", title = {The {Z}ipper}, journal = jfp, volume = 7,
      number = 5, pages = {549--554}, month = sep, year = 1997, doi = {10.1017/S0956796897002864}}`);
  expect(problems).toEqual([]);
  expect(works.get('huet')).toEqual({
    label: 'Huet 1997',
    authors: 'Gérard Huet',
    title: 'The Zipper',
    details: 'Journal of Functional Programming 7(5), pages 549–554, September 1997',
    url: 'https://doi.org/10.1017/S0956796897002864',
  });
});

test.each([
  [
    String.raw`Paul Erd\H{o}s and Alfr\'ed R\'enyi`,
    'Erdős and Rényi 1959',
    'Paul Erdős and Alfréd Rényi',
  ],
  [
    'Robin Milner and Mads Tofte and Robert Harper',
    'Milner et al. 1959',
    'Robin Milner, Mads Tofte and Robert Harper',
  ],
  ['Robin Milner and others', 'Milner et al. 1959', 'Robin Milner et al.'],
  ['John von Neumann', 'von Neumann 1959', 'John von Neumann'],
  ['{The ML-Doc project}', 'The ML-Doc project 1959', 'The ML-Doc project'],
])('the authors %s', (author, label, authors) => {
  const { works } = read(`@misc{key, author = {${author}}, year = 1959}`);
  expect(works.get('key')).toMatchObject({ label, authors });
});

test('TeX in a title becomes plain text', () => {
  const { works } = read(
    String.raw`@misc{k, title = {\emph{On} the $\lambda$-calculus \& \LaTeX{} in 50\%}}`,
  );
  expect(works.get('k')).toMatchObject({ label: 'k', title: 'On the λ-calculus & LaTeX in 50%' });
});

test('a crossref lends its fields', () => {
  const { works } = read(`@inproceedings{a, title = {A}, crossref = {p}, pages = 3}
    @proceedings{p, title = {POPL}, booktitle = {POPL}, year = 1982}`);
  expect(works.get('a').details).toBe('In POPL, page 3, 1982');
});

test('works of one author and year get letters', () => {
  const { works } = read(OKASAKI + OKASAKI.replace('okasaki', 'again'));
  expect([...works.values()].map(({ label }) => label)).toEqual(['Okasaki 1998a', 'Okasaki 1998b']);
});

test('an address that would run a script is dropped', () => {
  expect(read('@misc{k, url = {javascript:alert(1)}}').works.get('k').url).toBeUndefined();
});

test.each([
  ['@misc{a,\n  title = {A}\n  year = 1}', /^3:3 bibtex-syntax: .*expected `,` or `}`$/],
  ['\n@misc{a, title = "A}', /^2:1 bibtex-syntax: .*never closed$/],
  ['@misc{a, journal = jfp}', /^1:20 bibtex-unknown-string: no `@string` defines `jfp`$/],
  ['@misc{okasaki, year = 1}', /^2:7 bibtex-duplicate-key/],
])('the fault in %j is placed, and the other entries are kept', (entry, problem) => {
  const { works, problems } = read(`${entry}\n${OKASAKI}`);
  expect(problems).toEqual([expect.stringMatching(problem)]);
  expect(works.has('okasaki')).toBe(true);
});

test('braces past the nesting limit are refused', () => {
  const { problems } = read(`@misc{a, title = ${'{'.repeat(9999)}${'}'.repeat(9999)}}`);
  expect(problems).toEqual([expect.stringContaining('nest more than 256 deep')]);
});

test('a file sees the strings and the keys of those before it', () => {
  const { works, problems } = read(
    String.raw`@string{aw = "Addison \& Wesley"}` + OKASAKI,
    `@book{other, author = {C. Okasaki}, title = {T}, year = 1998, publisher = aw}\n${OKASAKI}`,
  );
  expect(works.get('other')).toMatchObject({
    label: 'Okasaki 1998b',
    details: 'Addison & Wesley, 1998',
  });
  expect(problems).toEqual(['2:7 bibtex-duplicate-key: the key `okasaki` is already taken']);
});

test.each(['\u00a0', '\u2003', '\u202f', '\u200b'])('%j is a space', (space) => {
  const { works, problems } = read(OKASAKI.replaceAll(' ', space));
  expect(problems).toEqual([]);
  expect(works.get('okasaki')).toEqual(read(OKASAKI).works.get('okasaki'));
});

test.each([
  ['jan # "~5"', 'January 5'],
  ['"5~" # FEB', '5 February'],
  ['jun # "--" # jul', 'June–July'],
  ['3', 'March'],
])('the month %s', (month, details) => {
  expect(read(`@misc{k, month = ${month}}`).works.get('k').details).toBe(details);
});

test.each([
  [String.raw`doi = {10.1/a\_b{\_}c}`, 'https://doi.org/10.1/a_b_c'],
  [String.raw`doi = {doi:10.1/<a>\#}`, 'https://doi.org/10.1/%3Ca%3E%23'],
  [String.raw`url = {https://example.org/\~{}a\_b\#c}`, 'https://example.org/~a_b#c'],
])('the address of %s', (field, url) => {
  expect(read(`@misc{k, ${field}}`).works.get('k').url).toBe(url);
});
