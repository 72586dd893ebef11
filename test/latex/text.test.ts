import { glyphOf } from '../../src/formats/latex/characters';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { faultsIn, page, partOf, section, sgml, structure, TEX, textOf } from './support';

function typeset(files) {
  const project = new Workspace(files);
  const { status, stderr } = project.mldoc('build', '--format', 'pdf');
  if (status !== 0) throw new Error(stderr);
  const faults = faultsIn(project.read('Hardcopy/manual.log'));
  return { project, stderr, faults, text: textOf(project, 'Hardcopy/manual.pdf') };
}

const count = (text, part) => text.split(part).length - 1;

describeWith(TEX, 'names and signs', () => {
  const NAMES = ['<<', '@', '|>', '!', '#%\\', '*', "fold'", '--', '`~^', '?`', '&$', 'a_b'];
  const TEXTS = ['# $ % ^ _ { } ~ \\', 'é à ö ß Å ñ Ø ç', '"@!|" [x] <<y>> -- !` ,,'];
  let book;

  beforeAll(() => {
    const values = NAMES.map((name) => `<SPEC><VAL>${sgml(name)}<TY>int<COMMENT>described.`);
    const names = NAMES.map(sgml).map((name) =>
      section(`Head <CD>${name}</CD> end`, `Link <VALREF STRID="Ops">${name}</VALREF> end.`),
    );
    const texts = TEXTS.map(sgml).map((text) =>
      section(
        `Head ${text} end`,
        `Prose ${text} end. <CD>Code ${text} end</CD> <CODE>Display ${text} end</CODE>
<URL HREF="https://example.org/">Link ${text} end</URL><INDEX KEY="Key ${text} end">`,
      ),
    );
    const all = [...names, ...texts, structure('Ops', values.join('\n'))].join('\n');
    book = typeset({
      'ML-Doc/a.mldoc': page('Signs', `<SECTION><HEAD>All</HEAD>${all}</SECTION>`),
    });
  });

  test('earn no warning', () => {
    expect(book.stderr).not.toContain('warning:');
    expect(book.faults).toEqual([]);
  });

  test.each(NAMES)(
    '%s is as written in the contents, a heading, code, a link and the index',
    (name) => {
      expect(count(book.text, `Head ${name} end`)).toBeGreaterThanOrEqual(2);
      expect(book.text).toContain(`val ${name} : int`);
      expect(book.text).toContain(`Link ${name} end`);
      expect(partOf(book.text, 'SML Identifier Index')).toContain(` ${name} `);
    },
  );

  test.each(TEXTS)('%s is as written in each place', (text) => {
    expect(count(book.text, `Head ${text} end`)).toBeGreaterThanOrEqual(2);
    for (const place of ['Prose', 'Code', 'Display', 'Link']) {
      expect(book.text).toContain(`${place} ${text} end`);
    }
    expect(partOf(book.text, 'General Index')).toContain(`Key ${text} end`);
  });
});

describeWith(TEX, 'hostile text', () => {
  // If TeX ever took it for markup, the run would fail or the word would reach the log.
  const ATTACK = '}]\\errmessage{boom}%^^5cend #1 $ & ~ "@!|';
  const H = sgml(ATTACK);
  const FILE = 'a}\\errmessage{boom}%#$ ~^^é&_,.x';
  const PLACES = {
    heading: `</SECTION><SECTION LABEL="${H}"><HEAD>heading ${H}</HEAD><PP><SECREF LABEL="${H}">`,
    anchor: `<ADEF TAG="${H}">anchor ${H}</ADEF> <AREF TAG="${H}">there</AREF>`,
    address: `<URL HREF="https://example.org/${H}">address ${H}</URL>`,
    identifier: `<IDREF KIND="${H}">identifier ${H}</IDREF>`,
    term: `<DESCRIP><DTAG>term ${H}<ITEM>x</DESCRIP>`,
    item: `<ITEMIZE><ITEM>[item ${H}</ITEMIZE>`,
    cell: `<TABLE LONG><COL><TR><TD>x<TR><TD>[cell ${H}</TABLE>`,
    words: `<MATH>${H}<MTEXT>words ${H}</MTEXT><ARG>${H}</ARG></MATH>`,
    literal: `<GRAMMAR><GRAM.PROD><GRAM.NONTERM>${H}</><GRAM.RHS><GRAM.LIT>literal ${H}</></GRAMMAR>`,
    citation: `<CITE KEY="${H}"> citation ${H}`,
    caption: `<FLOAT LABEL="f${H}"><CAPTION>caption ${H}<FIGURE FILE=FIG></FLOAT><PP><FLOATREF LABEL="f${H}">`,
    key: `<INDEX KEY="key ${H}" START></INDEX>a<INDEX KEY="key ${H}" STOP></INDEX>`,
    subkey: `<INDEX KEY="k"><SUBINDEX KEY="subkey ${H}"></INDEX>`,
    view: `<INDEX KEY="v"><KEY-VIEW><IT>view ${H}</IT></KEY-VIEW></INDEX>`,
    other: `<INDEX KEY="s" SEE="other ${H}"></INDEX>`,
  };
  const PIXEL =
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==';
  let book;

  beforeAll(() => {
    const header = `<AUTHOR NAME="author ${H}"><VERSION VERID="version ${H}" YEAR=2020>
<COPYRIGHT OWNER="owner ${H}" YEAR=2020>`;
    const body = section('Start', Object.values(PLACES).join('\n<PP>'));
    book = typeset({
      'ML-Doc/front.mldoc': page(`title ${H}`, `${header}${body}<INCLFILE FILE="${sgml(FILE)}">`),
      [`ML-Doc/${FILE}.mldoc`]: page('File', section('File', 'The odd file.')),
      [`${FILE}.PNG`]: Buffer.from(PIXEL, 'base64'),
      'Entities.sgml': `<!ENTITY FIG CDATA "${FILE.replace(/[%&]/g, (sign) => `&#${sign.charCodeAt(0)};`)}.PNG">`,
    });
  });

  test('is never run', () => {
    expect(book.faults).toEqual([]);
    expect(book.stderr).not.toMatch(/\[tex-|figure/);
    expect(book.text).toContain('The odd file.');
  });

  test.each(['title', 'author', 'version', 'owner', ...Object.keys(PLACES)])(
    'prints as the %s',
    (place) => {
      const unspaced = (text) => text.replace(/[ ␣]/g, '');
      expect(unspaced(book.text)).toContain(unspaced(`${place} ${ATTACK}`));
    },
  );
});

describeWith(TEX, 'characters', () => {
  const range = (from, to) =>
    Array.from({ length: to - from + 1 }, (_, at) => String.fromCodePoint(from + at));
  const PROMISED = [
    ...range(0xa1, 0x17f),
    ...range(0x1ea0, 0x1ef9),
    ...'ȘșȚțΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊΐ',
    ...'≤≥≠≡≈∈∉⊂⊆∪∩∀∃∅∞∑∏∫√∘→←↔⇒⇔↦∧∨¬⊢⊥⊤ℕℤℝ⌊⌋⟨⟩–—‘’“”…€²₁',
  ];

  test('accented Latin, Greek and signs are in the fonts, in each style', () => {
    const listed = [...range(0x180, 0x52f), ...range(0x1e00, 0x2aff)].filter((sign) =>
      glyphOf(sign),
    );
    const rows = [...new Set([...PROMISED, ...listed])].join(' ').match(/(?:\S+ ?){1,20}/gu);
    const body = rows.map(
      (row) => `${row} <CD>${row}</CD> <BF><IT>${row}</IT></BF> <MATH>${row}</MATH>`,
    );
    const words = 'Łódź Dvořák λ ≤';
    const head = `${words}<INDEX KEY="${words}"></INDEX>`;
    const book = typeset({ 'ML-Doc/a.mldoc': page(words, section(head, body.join('\n<PP>'))) });
    expect(book.stderr).not.toContain('warning:');
    expect(book.faults).toEqual([]);
    expect(partOf(book.text, 'General Index')).toContain(words);
  });

  test('any other earns a positioned warning, and prints as its code point', () => {
    const book = typeset({
      'ML-Doc/a.mldoc': page('T', section('Head 語', 'An <CD>ж</CD>, a &#x1F600; and ж.')),
    });
    expect(book.stderr.match(/^\S+ warning: .*/gm)).toEqual([
      'ML-Doc/a.mldoc:3:21: warning: LaTeX cannot print `語` (U+8A9E) [unprintable-character]',
      'ML-Doc/a.mldoc:5:8: warning: LaTeX cannot print `ж` (U+0436) [unprintable-character]',
      'ML-Doc/a.mldoc:5:18: warning: LaTeX cannot print `😀` (U+1F600) [unprintable-character]',
    ]);
    expect(book.text).toMatch(/An U\+0436 ?, a U\+1F600 and/);
  });
});

describeWith(TEX, "TeX's own limits", () => {
  test('do not stop a page that is deep, wide or long', () => {
    const nest = (open, close, depth) => `${open.repeat(depth)}core${close.repeat(depth)}`;
    const row = '<TR><TD>cell<TD>' + 'many words '.repeat(12);
    const body = [
      nest('<ITEMIZE><ITEM>x<ENUM><ITEM>', '</ENUM></ITEMIZE>', 35),
      nest('<EXAMPLE>', '</EXAMPLE>', 100),
      nest('<EM><BF>', '</BF></EM>', 100),
      `<MATH>${nest('<MGROUP>', '</MGROUP>', 240)}</MATH>`,
      `<ENUM>${'<ITEM>x'.repeat(30)}<ENUM>${'<ITEM>y'.repeat(30)}</ENUM></ENUM>`,
      `<CODE>${'x'.repeat(3000)}\n${' '.repeat(300)}y</CODE>`,
      `<URL HREF="https://example.org/${'part/'.repeat(60)}">far</URL>`,
      `<FLOAT LABEL="t"><CAPTION>Tall<TABLE><COL><COL><TR><TH>Left<TH>Right${row.repeat(70)}</TABLE></FLOAT>`,
    ];
    const deep = nest('<SECTION><HEAD>Level</HEAD><PP>', '</SECTION>', 12);
    const book = typeset({
      'ML-Doc/a.mldoc': page('T', section('Big', body.join('\n<PP>')) + deep),
    });
    expect(book.faults).toEqual([]);
    expect(count(book.text, 'cell')).toBe(70);
    expect(count(book.text, 'Left Right')).toBeGreaterThan(2);
  });

  test.each(['', 'Standalone TRUE'])('do not stop a chain of inclusions: %j', (config) => {
    const pages = Array.from({ length: 40 }, (_, at) => [
      `ML-Doc/p${at}.mldoc`,
      page('T', (at < 39 ? `<INCLFILE FILE=p${at + 1}>` : '') + section('S', `Page ${at} ends.`)),
    ]);
    const book = typeset({ ...Object.fromEntries(pages), 'Config.cfg': config });
    expect(book.text.match(/(?<=Page )\d+(?= ends)/g).map(Number)).toEqual(
      pages.map((_, at) => 39 - at),
    );
  });

  test('are not neared by a long line or a long paragraph', () => {
    const values = Array.from({ length: 300 }, (_, at) => `<VAL>c${at}<TY>int`).join('');
    const book = typeset({
      'ML-Doc/a.mldoc': page(
        'T',
        structure('S', `<SPEC>${values}<COMMENT><EM>${'to and fro '.repeat(2000)}</EM>`),
      ),
    });
    const tex = book.project.read('Hardcopy/a.tex');
    expect(Math.max(...tex.split('\n').map((line) => line.length))).toBeLessThan(1100);
    expect(count(tex, '\\mldSeam')).toBe(5);
    expect(book.faults).toEqual([]);
    expect([count(book.text, 'fro'), count(book.text, 'val c299 ')]).toEqual([2000, 2]);
  });
});
