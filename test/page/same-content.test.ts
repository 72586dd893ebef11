/** What one format shows, the others show too. */
import { Workspace } from '../support/workspace';
import { listing, manualOf, nodes, section, signature, textOf, val } from './support';

test.each([
  [
    'int (* wide *) * int (* high *) -> (* done *) unit',
    'val f : int (* wide *) * int (* high *) (* done *) -> unit',
  ],
  ["(* any *) 'a (* few *) list", "val f : (* any *) 'a (* few *) list"],
  [
    '{row : int, (* from the top *) 2 : int (* last *)} -> unit',
    'val f : {\n    row : int, (* from the top *)\n    2 : int (* last *)\n  } -> unit',
  ],
  [
    '{ (** one *) a : int,\n (* two (* nested *) *) b : int}',
    'val f : {\n    (* one *)\n    a : int,\n    (* two ( * nested * ) *)\n    b : int\n  }',
  ],
  [
    `int (* ${'word '.repeat(12)}*)`,
    `val f : int\n    (* ${'word '.repeat(10).trim()}\n       word word *)`,
  ],
])('the comments of %j stay', (type, shown) => {
  expect(listing(manualOf({ a: signature('S', val('f', type)) }).pages.a)).toBe(shown);
});

test("print gives a constructor's type once in its entry", () => {
  const source = signature(
    'S',
    '<SPEC><DATATYPE><ID>t<CONS>C<TY>{a : int}<COMMENT>One.</DATATYPE>',
  );
  const [{ entries }] = nodes(manualOf({ a: source }, { terse: true }).pages.a, 'entries');
  const heads = [entries[0], ...entries[0].entries].map(({ specification }) => specification[0]);
  expect(heads.map(({ content }) => textOf(content))).toEqual(['datatype t = C of {a : int}', 'C']);
});

test.each([
  ['<VALREF STRID=List/map/', 'map List'],
  ['<VALREF/LargeInt.abs/', 'abs LargeInt'],
  ['<VALREF STRID="OS.Path"/Path.dir/', 'dir OS.Path'],
  ['<VALREF SIGID="TEXT_IO"/print/', 'print TextIO'],
  ['<EXNREF/Fail/', 'Fail General'],
  ['<TYREF/int/', 'int Int'],
  ['<VALREF SIGID="MONO_ARRAY"/sub/', 'sub MONO_ARRAY'],
])('the index files %s as %s', (reference, keys) => {
  const [entry] = nodes(manualOf({ a: section(reference) }).pages.a, 'index');
  expect(entry.levels.map(({ key }) => key).join(' ')).toBe(keys);
});

describe('one manual', () => {
  const table = (label) =>
    `<FLOAT LABEL=${label}><CAPTION>${label}<TABLE><COL><TR><TD>x</TABLE></FLOAT>`;
  const project = new Workspace({
    'Config.cfg': 'Bibliography "works.bib"',
    'works.bib': '@book{k, author = {A. Writer}, title = {Queues}, year = 1998}',
    'Entities.sgml': '<!ENTITY OUT SDATA "s.sml">',
    'ML-Doc/index.mldoc': `<TITLE/T/<SECTION LABEL=cost><HEAD>In <MATH>n<SUP/2/</MATH></HEAD>
      ${table('first')}<INCLFILE FILE=s></SECTION><SECTION><HEAD>End</HEAD>${table('third')}</SECTION>`,
    'ML-Doc/s.mldoc': `<TITLE/S/<INTERFACE><HEAD>Stacks</HEAD>${table('second')}
      <SIGNATURE SIGID=S><SIGBODY FILE=OUT><SPEC><VAL>f<TY>int<RAISES><EXNREF/Div/<COMMENT>
      <PP>See Chapter <SECREF LABEL=cost>, <FLOATREF LABEL=third> and <CITE KEY=k>.
      <PP><IDREF KIND="C function"/printf/<INDEX KEY=Oops WHICH=raises></INDEX>
      <MATH>1,000.5 + [1,100] + (<FRAC>1<OVER>2</FRAC>)</MATH></SIGNATURE></INTERFACE>`,
  });
  beforeAll(() => {
    const { status, stderr } = project.shell(
      'mldoc build --strict && html-gen ML-Doc/s.mldoc && extract-sig -comments ML-Doc/s.mldoc',
    );
    if (status !== 0) throw new Error(stderr);
  });

  test('has a title quoted after its noun, with its formula', () => {
    expect(project.read('HTML/s.html')).toMatch(/Chapter <a [^>]*>“In <math><msup>.*?<\/math>”/);
    expect(project.read('HTML/toc.html')).toContain('In <math><msup>');
  });

  test('numbers its floats as they are read, through inclusions', () => {
    const captions = (name) =>
      project
        .read(name)
        .replace(/<.*?>/g, '')
        .match(/Table \d\W+(?:first|second|third)/g);
    const all = [...captions('HTML/index.html'), ...captions('HTML/s.html')];
    expect(all.map((caption) => caption.replace(/\W+/g, ' '))).toEqual([
      'Table 1 first',
      'Table 3 third',
      'Table 2 second',
    ]);
  });

  test('keeps a number whole, and lets only tall brackets grow', () => {
    const html = project.read('HTML/s.html');
    expect(html.match(/(?<=<mn>)1.*?(?=<)/g)).toEqual(['1,000.5', '1', '100', '1']);
    expect(html.match(/(?<=stretchy="true">)./g)).toEqual(['(', ')']);
  });

  test("indexes the author's identifiers and exceptions on the site", () => {
    expect(project.read('HTML/index-all.html')).toMatch(
      /<code>printf<.*C function.*"s\.html#idref:0">Stacks/,
    );
    expect(project.read('HTML/index-exn.html')).toMatch(/<code>Oops<.*"s\.html#topic:0">Stacks/);
    expect(project.read('HTML/s.html')).toMatch(/id="idref:0"[^]*id="topic:0"/);
    expect(project.exists('HTML/index-topic.html')).toBe(false);
  });

  test("says as much in a signature's comments", () => {
    expect(project.read('Sigs/s.sml')).toMatch(
      /See Chapter “In n\^2”, Table 3 and \[Writer 1998\]\.[^]*Raises Div\./,
    );
  });
});
