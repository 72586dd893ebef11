import type { Workspace } from '../support/workspace';
import { built, deadLinks, elementsOf, includes, linksOf, SMALL_MANUAL, source } from './support';

const texts = (html: string, className: string) => linksOf(html, className).map(([text]) => text);

describe('a page of the theme', () => {
  let page: string;
  beforeAll(() => {
    page = built({ ...SMALL_MANUAL, 'Config.cfg': 'Title "Stacks"' }).read('HTML/a/b/stack.html');
  });

  test('is named for itself and the manual', () => {
    expect(page).toContain('<title>The Stack structure · Stacks</title>');
    expect(page).toContain('<meta name="description" content="Last in, first out.">');
  });

  test('has breadcrumbs, and the previous and next pages', () => {
    expect(texts(page, 'ml-breadcrumbs')).toEqual(['Top', 'Part']);
    expect(linksOf(page, 'ml-turn')).toEqual([
      ['Previous Part', '../../part.html'],
      ['Next Last', '../../last.html'],
    ]);
  });

  test("has the manual's tree, with its own place marked, and its members", () => {
    expect(texts(page, 'ml-tree')).toEqual([
      'Contents',
      'Index',
      'Top',
      'Part',
      'Stack structure',
      'Last',
    ]);
    expect(page).toContain('<a href="stack.html" aria-current="page">');
    expect(texts(page, 'ml-members')).toEqual(['stack type', 'Empty exception', 'push', '@']);
  });
});

test('an inclusion names what that page includes in turn', () => {
  expect(linksOf(built(SMALL_MANUAL).read('HTML/top.html'), 'ml-pages')).toEqual([
    ['Part', 'part.html'],
    ['Stack', 'a/b/stack.html'],
    ['Last', 'last.html'],
  ]);
});

test('a list of modules gives the name, kind and summary of each', () => {
  const all = elementsOf(built(SMALL_MANUAL).read('HTML/part.html'));
  const list = all.find(({ attributes }) => attributes.class === 'ml-pages ml-modules');
  expect(list?.text.trim()).toBe('Stack structure Last in, first out.');
});

test("the sidebar shows a functor's parts, titled breaks and substructures", () => {
  const page = built({
    'ML-Doc/f.mldoc': `<TITLE/F/<INTERFACE><HEAD>F<FUNCTOR FCTID=F><SIGBODY><SPEC><VAL>given<TY>int
      </SIGBODY><SIGBODY><SPEC><VAL>made<TY>int<SPECBREAK TITLE="More">
      <SPEC><SUBSTRUCT>In<SIGBODY><SPEC><VAL>deep<TY>int</SUBSTRUCT>
      <SPECBREAK NEWLINE><SPEC><VAL>Inner<TY>int</FUNCTOR></INTERFACE>`,
  }).read('HTML/f.html');
  const list = elementsOf(page.slice(page.indexOf('ml-members'))).find(({ tag }) => tag === 'ul');
  expect(list?.children.map(({ text }) => text.replace(/\s+/g, ' ').trim())).toEqual([
    'Argument',
    'given',
    'Result',
    'made',
    'More',
    'In structure deep',
    'Inner',
  ]);
});

test('the unified index gives a line to each name and kind, with the modules that have it', () => {
  const module = (name: string, specs: string) =>
    `<INTERFACE><HEAD>${name}<STRUCTURE STRID=${name}><SIGBODY>${specs}</STRUCTURE></INTERFACE>`;
  const site = built({
    'ML-Doc/a.mldoc': `<TITLE/T/${module('B', '<SPEC><TYPE>t<SPEC><VAL>t<TY>t')}
      ${module('A', '<SPEC><TYPE>t<SPEC><EXN>B')}`,
  });
  const page = site.read('HTML/index-all.html');
  const all = elementsOf(page.slice(page.indexOf('class="ml-index')));
  expect(all.filter(({ tag }) => tag === 'li').map(({ text }) => text)).toEqual([
    'A struct',
    'B struct',
    'B exn A',
    't type A, B',
    't B',
  ]);
  expect(linksOf(page, 'ml-index')).toContainEqual(['A', 'a.html#STR:A.t:TY']);
  expect(site.read('HTML/index-type.html')).toContain('aria-current="true">Index</a>');
});

test("an index gives an owner's whole path, and tells a functor's argument from its result", () => {
  const page = built({
    'ML-Doc/a.mldoc': `<TITLE/T/<INTERFACE><HEAD>OS<STRUCTURE STRID=OS><SIGBODY>
      <SPEC><SUBSTRUCT>Process<SIGBODY><SPEC><TYPE>status</SUBSTRUCT></STRUCTURE></INTERFACE>
      <INTERFACE><HEAD>F<FUNCTOR FCTID=F><SIGBODY><SPEC><TYPE>token</SIGBODY>
      <SIGBODY><SPEC><TYPE>token</FUNCTOR></INTERFACE>`,
  }).read('HTML/index-type.html');
  const all = elementsOf(page.slice(page.indexOf('class="ml-index')));
  expect(all.filter(({ tag }) => tag === 'li').map(({ text }) => text)).toEqual([
    'status OS.Process',
    'token F, F (argument)',
  ]);
});

test('the sidebar groups pages by the sections that include them, and members by interface', () => {
  const part = (title: string, page: string) =>
    `<SECTION><HEAD>${title}${includes(page)}</SECTION>`;
  const structure = (name: string) => `<INTERFACE><HEAD>${name}<STRUCTURE STRID=${name}><SIGBODY>
    <SPEC><VAL>in${name}<TY>int</STRUCTURE></INTERFACE>`;
  const page = built({
    'ML-Doc/top.mldoc': source('Top', part('Guide', 'a') + part('Reference', 'b')),
    'ML-Doc/a.mldoc': source('Tour'),
    'ML-Doc/b.mldoc': `<TITLE>Both</TITLE>${structure('A')}${structure('B')}`,
  }).read('HTML/b.html');
  expect(texts(page, 'ml-tree').slice(2)).toEqual([
    'Top',
    'Guide',
    'Tour',
    'Reference',
    'Both',
    'A structure',
    'B structure',
  ]);
  expect(texts(page, 'ml-breadcrumbs')).toEqual(['Top', 'Reference']);
  expect(texts(page, 'ml-members')).toEqual(['A', 'inA', 'B', 'inB']);
});

describe("structures that share their signature's page", () => {
  let site: Workspace;
  beforeAll(() => {
    const plain = Array.from({ length: 10 }, (_, at) => `<SIGINSTANCE><ID>Set${at}`).join('');
    site = built({
      'ML-Doc/top.mldoc': source(
        'Top',
        `<PP><STRREF TOPID>RedBlackTreeSet</STRREF>${includes('set')}`,
      ),
      'ML-Doc/set.mldoc': `<TITLE>The SET signature</TITLE><INTERFACE><HEAD>SET
        <SIGNATURE SIGID=SET><SIGBODY><SPEC><VAL>bare<TY>int<SPEC><VAL>told<TY>int<COMMENT><PP>Told.
        </SIGBODY><SIGINSTANCE><ID>RedBlackTreeSet<COMMENT><PP>Balanced.</COMMENT>${plain}</SIGNATURE></INTERFACE>`,
    });
  });

  test('are under it in the sidebar: all on that page, and the first few on others', () => {
    expect(texts(site.read('HTML/set.html'), 'ml-tree').slice(4)).toHaveLength(11);
    const top = site.read('HTML/top.html');
    const listed = linksOf(top, 'ml-tree').slice(4);
    expect([listed[0], listed[7]]).toEqual([
      ['RedBlackTreeSet structure', 'set.html#RedBlackTreeSet:STR:SPEC'],
      ['4 more…', 'set.html#Set6:STR:SPEC'],
    ]);
    expect(top).toContain('title="RedBlackTreeSet"');
    expect(deadLinks(site)).toEqual([]);
  });

  test('have links that lead to their descriptions', () => {
    const all = elementsOf(site.read('HTML/set.html'));
    const target = all.find(({ attributes }) => attributes.id === 'RedBlackTreeSet:STR:SPEC');
    expect(target?.text).toContain('Balanced.');
  });

  test('every member has one # link, with a description or without', () => {
    const links = elementsOf(site.read('HTML/set.html'))
      .filter(({ attributes }) => /^Link to (bare|told)/.test(attributes['aria-label']))
      .map(({ attributes }) => attributes.href);
    expect(links).toEqual(['#SIG:SET.bare:VAL', '#SIG:SET.told:VAL']);
  });
});

describe('a large manual', () => {
  function flat(count: number) {
    const names = Array.from({ length: count }, (_, at) => `p${1000 + at}`);
    const pages = names.map((name) => [`ML-Doc/${name}.mldoc`, source(name)]);
    return built({
      'ML-Doc/top.mldoc': source('Top', includes(...names)),
      ...Object.fromEntries(pages),
    });
  }
  const bytes = (site: Workspace) => Object.values(site.snapshot('HTML')).join('').length;

  test("shows a page's neighbours and a way to the rest, so the site grows in line with its pages", () => {
    const [small, large] = [flat(60), flat(300)];
    expect(bytes(large)).toBeLessThan(5 * bytes(small));
    const listed = linksOf(large.read('HTML/p1150.html'), 'ml-tree').slice(2);
    expect(listed).toHaveLength(50);
    expect([listed[0], listed[25], listed[49]]).toEqual([
      ['127 more…', 'top.html'],
      ['p1150', 'p1150.html'],
      ['126 more…', 'top.html#page:p1174'],
    ]);
    expect(deadLinks(small)).toEqual([]);
  });
});

test('the topic index sorts without case or accents, nests, and links "see" to its entry', () => {
  const site = built({
    'ML-Doc/a.mldoc': source(
      'Heading',
      `<PP><INDEX KEY="zebra" START>a <INDEX KEY="Élan vital">b <INDEX KEY="fast" SEE="Élan vital">c
      <INDEX KEY="zebra"><SUBINDEX KEY="stripes"></INDEX>d <INDEX KEY="zebra" STOP>e <INDEX KEY="dust">f`,
    ),
  });
  const page = site.read('HTML/index-topic.html');
  const lines = elementsOf(page.slice(page.indexOf('class="ml-index'))).filter(
    ({ tag }) => tag === 'li',
  );
  expect(lines.map(({ text }) => text)).toEqual([
    'dust, Heading',
    'Élan vital, Heading',
    'fast, see Élan vital',
    'zebra, Headingstripes, Heading',
    'stripes, Heading',
  ]);
  expect(texts(page, 'ml-index')).toContain('Élan vital');
  expect(deadLinks(site)).toEqual([]);
});
