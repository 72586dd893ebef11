import { ELEMENTS } from '../example/elements';
import { Workspace } from '../support/workspace';
import { CASES, PROJECT } from './elements';
import { built, deadLinks, elementsOf, invalidMarkup } from './support';

describe('each element', () => {
  let site: Workspace;
  beforeAll(() => {
    const sources = CASES.map(({ source }, at) => [`ML-Doc/case${at}.mldoc`, source]);
    site = built({ ...PROJECT, ...Object.fromEntries(sources) });
  });

  test('has a case', () => {
    expect(CASES.flatMap(({ elements }) => elements).sort()).toEqual([...ELEMENTS].sort());
  });

  test.each(
    CASES.map((item, at) => ({ ...item, name: item.elements.join(' ') || item.source, at })),
  )('$name', ({ elements, source, html, text, at }) => {
    for (const name of elements) expect(source).toMatch(new RegExp(`<${name}[ >/]`));
    const page = site.read(`HTML/case${at}.html`);
    const content = page.slice(page.indexOf('<main'));
    const flat = content.replaceAll('\n', '').replaceAll(' tabindex="0"', '');
    for (const part of html) expect(flat).toContain(part);
    const words = elementsOf(content)[0].text.replace(/\s+/g, ' ');
    for (const part of text) expect(words).toContain(part);
  });

  test('gives valid markup and live links, with no warning', () => {
    expect(site.stderr).not.toContain('warning:');
    expect(deadLinks(site)).toEqual([]);
    // Only the obsolete `name` can keep an anchor that holds a blank, as one case has.
    expect(invalidMarkup(site)).toEqual([expect.stringContaining('"name" is deprecated on <a>')]);
  });
});

test("the example's pages are valid, and their links live", () => {
  const site = Workspace.example();
  expect(site.mldoc('build', '--strict').status).toBe(0);
  expect([...invalidMarkup(site), ...deadLinks(site)]).toEqual([]);
});

test('a figure that browsers cannot show gives way to its sibling, or becomes a link', () => {
  const figure = (entity: string) => `<FLOAT LABEL=${entity}><FIGURE FILE=${entity}></FLOAT>`;
  const site = built({
    'Entities.sgml': '<!ENTITY A SDATA "a.pdf"><!ENTITY B SDATA "b.pdf">',
    'ML-Doc/deep/page.mldoc': `<TITLE/T/<SECTION><HEAD>H${figure('A')}${figure('B')}</SECTION>`,
    'a.pdf': 'a',
    'a.png': 'picture',
    'b.pdf': 'b',
  });
  const page = site.read('HTML/deep/page.html');
  expect(page).toContain('<img src="../figures/a.png" alt="Figure 1">');
  expect(page).toContain('<a href="../figures/b.pdf">b.pdf</a>');
  expect(site.list('HTML/figures')).toEqual(['a.png', 'b.pdf']);
  expect(site.stderr.match(/warning:/g)).toHaveLength(1);
});
