/** One manual with hostile text in every place, through every output. Writers' tests go deeper. */
import path from 'node:path';
import vm from 'node:vm';
import { tokenize } from '../../src/syntax/sml/lexer';
import { deadLinks, elementsOf, pagesOf } from '../html/support';
import { sgml, SLOW, TEX, textOf } from '../latex/support';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';

/** It would leave a string, an attribute, a group or a comment, and then do something. */
const ATTACK = `'"><img onerror=pwned>}\\errmessage{pwned}% *) val pwned : int (* $(touch pwned);\`touch pwned\`#`;
const HOSTILE = `${ATTACK}\n.so pwned </script>`;
const SHOWN = HOSTILE.replace('\n', ' ');
const H = sgml(HOSTILE);
/** Symbols that are a name in SML, and markup everywhere else. */
const NAME = '</>&\\%$#^~@!|`';
const PAGE = `${ATTACK}/${ATTACK}`;

const FILES = {
  'Config.cfg': `Title ${JSON.stringify(HOSTILE)}`,
  'Entities.sgml': `<!ENTITY SIG CDATA "${sgml(ATTACK).replaceAll('%', '&#37;')}.sml">`,
  'ML-Doc/top.mldoc': `<TITLE>${H}</TITLE><SECTION><HEAD>Top</HEAD>
    <PP><SECREF LABEL="${H}"> <VALREF STRID="Tab">${sgml(NAME)}</VALREF>
    <INCLFILE FILE="${sgml(PAGE)}"></SECTION>`,
  [`ML-Doc/${PAGE}.mldoc`]: `<TITLE>${H}</TITLE><VERSION VERID="${H}" YEAR=2020>
    <AUTHOR NAME="${H}" EMAIL="${H}"><COPYRIGHT OWNER="${H}" YEAR=2020>
    <INTERFACE LABEL="${H}"><HEAD>heading ${H}</HEAD>
    <PP>${H} <URL HREF="https://example.org/${H}">link</URL> <INDEX KEY="key ${H}">
    <STRUCTURE STRID="Tab"><SIGBODY SIGID="TAB" FILE=SIG><SPECBREAK TITLE="${H}">
    <SPEC><VAL>${sgml(NAME)}<TY>int<COMMENT><PP>text ${H}
    </STRUCTURE></INTERFACE>`,
};

/** Names that SML does not allow earn a warning, and are written out all the same. */
const MISNAMED = `<TITLE>Names</TITLE><INTERFACE><HEAD>Names</HEAD>
  <STRUCTURE STRID="S${H}"><SIGBODY><SPEC><VAL>v${H}<TY>int<COMMENT><PP>is odd.
  <SPEC><DATATYPE><ID>t${H}<CONS>C${H}</DATATYPE><SPEC><EXN>E${H}</STRUCTURE></INTERFACE>`;

const project = new Workspace({ ...FILES, 'ML-Doc/names.mldoc': MISNAMED });
beforeAll(() => {
  const { status, stderr } = project.mldoc('build', '--format', 'html,latex,sigs,man,json');
  expect([status, stderr.match(/^\S.*: error: .*/gm)]).toEqual([0, null]);
});

test('in HTML', () => {
  const all = pagesOf(project).flatMap((name) => elementsOf(project.read(`HTML/${name}`)));
  expect(all.filter(({ tag, attributes }) => tag === 'img' || 'onerror' in attributes)).toEqual([]);
  expect(all.filter(({ tag }) => tag === 'h1').map(({ text }) => text)).toContain(
    `heading ${SHOWN}`,
  );
  expect(deadLinks(project)).toEqual([]);
});

test('in the search index', () => {
  const script = project.read('HTML/search-index.js');
  const window = {};
  vm.runInNewContext(script, Object.assign(window, { window }));
  expect(script).not.toContain('<');
  const data = JSON.stringify({ ...window, window: undefined });
  expect(data).toContain('text ');
  expect(data).toContain('errmessage{pwned}');
});

test('in signatures', () => {
  const file = `${ATTACK}/${ATTACK}.sml`;
  const code = (text: string) =>
    tokenize(text).flatMap(({ kind, text, problem }) =>
      kind === 'comment' && !problem ? [] : text,
    );
  const expected = ['signature', 'TAB', '=', 'sig', 'val', NAME, ':', 'int', 'end'];
  expect(code(project.read(`Sigs/${file}`))).toEqual(expected);
  project.run('extract-sig', ['-comments', '-dir', 'Commented', `ML-Doc/${PAGE}.mldoc`]);
  expect(code(project.read(`Commented/${file}`))).toEqual(expected);
});

test('in man pages', () => {
  const names = project.list('Man');
  expect(new Set(names.map((name) => path.dirname(name)))).toEqual(new Set(['man3', 'man7']));
  const text = names.map((name) => project.read(`Man/${name}`)).join('');
  expect(text).toContain('pwned');
  expect(text).not.toMatch(/^[.']\s*so pwned|\\errmessage/m);
});

test('in JSON', () => {
  const strings = new Set();
  JSON.parse(project.read('JSON/manual.json'), (_, value) => (strings.add(value), value));
  expect([...strings]).toEqual(expect.arrayContaining([NAME, `text ${SHOWN}`]));
});

describeWith(['make'], 'with make', () => {
  test('in the Makefile, the shell and the info files', () => {
    const made = new Workspace({ ...FILES, 'ML-Doc/names.mldoc': MISNAMED });
    const script = "find ML-Doc -name '*.mldoc' | mk-mldoc-makefile && make HTML Hardcopy Sigs";
    expect(made.shell(script).status).toBe(0);
    expect(made.snapshot('HTML', 'Sigs')).toEqual(project.snapshot('HTML', 'Sigs'));
    expect(made.shell('make clean').status).toBe(0);
    expect(made.list().filter((name) => path.basename(name) === 'pwned')).toEqual([]);
  });
});

describeWith(TEX, 'with TeX', () => {
  test(
    'in the book and its indexes',
    () => {
      const book = Workspace.copyOf(project.root);
      const { status, stderr } = book.mldoc('build', '--format', 'pdf');
      expect([status, stderr.match(/.*\[tex-.*/g)]).toEqual([0, null]);
      const [pdf] = book.list('Hardcopy').filter((name) => name.endsWith('.pdf'));
      const unspaced = (text: string) => text.replace(/\s/g, '');
      const text = unspaced(textOf(book, `Hardcopy/${pdf}`));
      for (const place of ['heading', 'text', 'key']) expect(text).toContain(`${place}'"><img`);
    },
    SLOW,
  );
});
