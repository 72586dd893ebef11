import { Workspace } from '../support/workspace';
import { built, deadLinks, elementsOf, includes, pagesOf, source } from './support';

/** It would leave an attribute, a comment, a title, a script or a style, and then add markup. */
const HOSTILE = `"'--></title></script></style><img src=x onerror=alert(1)>{{&title}}&body;\\`;
const WRITTEN = HOSTILE.replace(/["&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const FILE = `javascript:x #?%41"'<b onclick=x>&amp;`;
const NAME = '&LT;/&GT;&AMP;';

const FILES = {
  'Entities.sgml': `<!ENTITY PICTURE CDATA 'a "b" <i>#.svg'>`,
  'a "b" <i>#.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'ML-Doc/top.mldoc': source(
    WRITTEN,
    includes(FILE.replace(/["&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)),
  ),
  [`ML-Doc/${FILE}.mldoc`]: `<TITLE>${WRITTEN}</TITLE><VERSION VERID="${WRITTEN}" YEAR=2020>
    <AUTHOR NAME="${WRITTEN}" EMAIL="${WRITTEN}"><COPYRIGHT OWNER="${WRITTEN}" YEAR=2020>
    <SECTION LABEL="${WRITTEN}"><HEAD>${WRITTEN}</HEAD>
    <PP>${WRITTEN} <CD>${WRITTEN}</CD> <ADEF TAG="a${WRITTEN}">here</ADEF> <AREF TAG="a${WRITTEN}">there</AREF>
    <SECREF LABEL="${WRITTEN}"> <FLOATREF LABEL="f${WRITTEN}"> <CITE KEY="${WRITTEN}">
    <URL HREF="https://example.org/${WRITTEN}">web</URL> <MATH>${WRITTEN}<MTEXT>${WRITTEN}</MTEXT></MATH>
    <INDEX KEY="${WRITTEN}"><SUBINDEX KEY="${WRITTEN}"></INDEX><INDEX KEY="see" SEE="${WRITTEN}">.
    <RE><GRAM.LIT>${WRITTEN}</GRAM.LIT></RE> <CODE LANG="${WRITTEN}">${WRITTEN}</CODE>
    <TABLE><COL><TR><TD>${WRITTEN}</TABLE>
    <FLOAT LABEL="f${WRITTEN}"><CAPTION>${WRITTEN}<FIGURE FILE=PICTURE></FLOAT>
    <INTERFACE><HEAD>${WRITTEN}</HEAD><STRUCTURE STRID="S"><SIGBODY><SPECBREAK TITLE="${WRITTEN}">
    <SPEC><VAL>${NAME}<TY>int<COMMENT><PP>${WRITTEN} <VALREF>${NAME}</VALREF></STRUCTURE></INTERFACE>
    </SECTION>`,
  'page.template': `<TITLE>&title;</TITLE><META NAME=d CONTENT='&title;'><!-- &title; -->
    <STYLE>p::after { content: "&title;" }</STYLE><SCRIPT>title = '&title;'</SCRIPT>
    <P TITLE=&version;>&title; &filename; <A HREF="&filename;.html">self</A>&sidebar;&body;`,
  'Config.cfg': `HTML { Template "page.template" Title ${JSON.stringify(HOSTILE)} }`,
};

describe.each([
  ['the theme', ['--theme', 'default']],
  ['a template', []],
])('hostile text in %s', (_, args) => {
  let site: Workspace;
  beforeAll(() => {
    site = built(FILES, ...args);
  });

  test('makes no markup and no script', () => {
    for (const name of pagesOf(site)) {
      const all = elementsOf(site.read(`HTML/${name}`));
      const attributes = all.flatMap((element) => Object.entries(element.attributes));
      expect(attributes.filter(([key]) => !/^[a-z-]+$/i.test(key) || key.startsWith('on'))).toEqual(
        [],
      );
      expect(
        attributes.filter(([key, url]) => /href|src/.test(key) && /^(javascript:|x$)/.test(url)),
      ).toEqual([]);
      const scripts = all.filter(({ tag }) => tag === 'script');
      expect(
        scripts.filter(({ attributes }) => !/^(\.\.\/)*mldoc\.js$/.test(attributes.src)),
      ).toHaveLength(args.length > 0 ? 0 : 1);
    }
    expect(site.read('HTML/search-index.js')).not.toContain('<');
  });

  test('is shown as written, and its links lead where they should', () => {
    const all = elementsOf(site.read(`HTML/${FILE}.html`));
    for (const tag of ['title', 'h1', 'code', 'td']) {
      expect(all.filter((element) => element.tag === tag).map(({ text }) => text)).toContain(
        HOSTILE,
      );
    }
    expect(site.read('HTML/index-val.html')).toContain('<code>&lt;/&gt;&amp;</code>');
    expect(deadLinks(site)).toEqual([]);
  });

  if (args.length === 0) {
    test("stays inside the string of a template's script", () => {
      const script = elementsOf(site.read('HTML/top.html')).findLast(({ tag }) => tag === 'script');
      expect(new Function('title', `${script?.text}; return title`)()).toBe(HOSTILE);
    });
  }
});

describe('a URL that would run a script', () => {
  const scripts = (site: Workspace) =>
    pagesOf(site).flatMap((name) =>
      elementsOf(site.read(`HTML/${name}`))
        .flatMap(({ attributes }) =>
          attributes.rel === 'icon' ? [] : (attributes.href ?? attributes.src ?? []),
        )
        .filter((url) => !/^(https?|mailto):$/.test(new URL(url, 'http://localhost/').protocol)),
    );

  test.each(['javascript:alert(1)', ' JaVa&#9;Script:alert(1)', 'vbscript:x', 'data:text/html,x'])(
    'is refused at its place in a source: %s',
    (url) => {
      const site = new Workspace({
        'ML-Doc/a.mldoc': source('A', `<PP><URL HREF="${url}">x</URL>`),
      });
      expect(site.mldoc('build')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/a\.mldoc:3:\d+: error: .*\[unsafe-url\]/),
      });
      expect(site.exists('HTML/a.html')).toBe(false);
    },
  );

  test('does not come in through a title, a version, a bibliography or an author', () => {
    const SCRIPT = 'javascript:alert(1)';
    const files = {
      'Config.cfg': 'Bibliography "works.bib" HTML { Template "page.template" }',
      'works.bib': `@book{k, author = {A B}, title = {T}, year = 1973, url = {${SCRIPT}}}`,
      'page.template': '<A HREF="&title;">t</A><A HREF=" &version;">v</A><IMG SRC=&title;>&body;',
      'ML-Doc/a.mldoc': source(
        SCRIPT,
        '<PP><CITE KEY=k>',
        `<AUTHOR NAME=A EMAIL="${SCRIPT}"><VERSION VERID="${SCRIPT}" YEAR=2020>`,
      ),
    };
    for (const site of [built(files), built(files, '--theme', 'default')]) {
      expect(site.read('HTML/a.html')).toContain('B 1973');
      expect(scripts(site)).toEqual([]);
    }
  });
});
