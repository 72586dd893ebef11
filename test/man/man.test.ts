import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';

const HEADER = '<TITLE>Test</TITLE><VERSION VERID="2.0" YEAR=2020 MONTH=2 DAY=3>';

function signature(name: string, prose: string, specs = '<SPEC><VAL>x<TY>int') {
  return `<INTERFACE><HEAD>About ${name}</HEAD><PP>${prose}
    <SIGNATURE SIGID="${name}"><SIGBODY>${specs}</SIGBODY></SIGNATURE></INTERFACE>`;
}

function structure(name: string, prose: string) {
  return `<INTERFACE><HEAD>About the structure</HEAD><PP>${prose}
    <STRUCTURE STRID="${name}"><SIGBODY><SPEC><VAL>y<TY>int</SIGBODY></STRUCTURE></INTERFACE>`;
}

function built(project: Workspace) {
  const { status, stderr } = project.mldoc('build', '--format', 'man');
  expect({ status, stderr: status === 0 ? '' : stderr }).toEqual({ status: 0, stderr: '' });
  return project;
}

function manualOf(...sources: string[]) {
  const files = sources.map((source, index) => [`ML-Doc/p${index}.mldoc`, HEADER + source]);
  return built(new Workspace(Object.fromEntries(files)));
}

function lint(project: Workspace) {
  const files = project.list('Man').map((name) => `Man/${name}`);
  expect(files).not.toEqual([]);
  const { stdout, stderr } = project.run('mandoc', ['-Tlint', '-Wwarning', ...files]);
  return stdout + stderr;
}

/** The page as `man` shows it on a terminal of 80 columns. The formatter must not complain. */
function shown(project: Workspace, name: string) {
  const env = { LC_ALL: 'C.UTF-8', MANWIDTH: '80', MANPAGER: 'cat' };
  const { stdout, stderr } = project.run('man', ['--warnings', '-M', 'Man', name], { env });
  expect(stderr).toBe('');
  return stdout;
}

describe('the files', () => {
  test('every signature, structure, instance and functor has one', () => {
    const names = `BalancedSetFn COLLECTION FIFO Fifo HEAP IntHeap IntOrder LeftistHeapFn ORDERED
      PATTERN PATTERN_TREE Pattern PatternTree SEARCH SET SearchFn StringOrder StringSet TimeHeap
      Word{N}Set`.split(/\s+/);
    const project = built(Workspace.example());
    expect(names.filter((name) => !project.exists(`Man/man3/${name}.3sml`))).toEqual([]);
    expect(project.read('Man/man3/FIFO.3sml')).toBe(project.read('Man/man3/Fifo.3sml'));
  });

  test.each(['Heap', 'HEAP'])('signature HEAP and structure %s share a page', (name) => {
    const project = manualOf(signature('HEAP', 'The interface.'), structure(name, 'The code.'));
    const page = project.read('Man/man3/HEAP.3sml');
    expect(page).toMatch(
      /The interface\.[^]*The code\.[^]*\.SS "About HEAP"[^]*fBx[^]*\.SS "About the structure"[^]*fBy/,
    );
    expect(project.read(`Man/man3/${name}.3sml`)).toBe(page);
  });

  test('no file has the name of a device of Windows', () => {
    const project = manualOf(
      signature('CON', 'See <STRREF/Aux/.'),
      ...['Aux', 'Com1.Port', 'Console'].map((name) => structure(name, 'One.')),
    );
    expect(project.list('Man/man3')).toEqual(
      ['Aux_', 'CON_', 'Com1_.Port', 'Console'].map((name) => `${name}.3sml`),
    );
    expect(project.read('Man/man3/CON_.3sml')).toContain('\\fBAux_\\fR(3sml)');
  });

  test("the many structures of a signature are not on each other's pages", () => {
    const instances = Array.from(
      { length: 40 },
      (_, at) => `<SIGINSTANCE><ID>S${at}<WHERETYPE><ID>t<TY>t${at}<COMMENT>Number ${at}.`,
    );
    const project = manualOf(
      signature('ALL', 'Many.').replace('</SIGNATURE>', `${instances.join('')}$&`),
    );
    const page = project.read('Man/man3/S7.3sml');
    expect(new Set(page.match(/S\d+|t\d+|Number \d+/g))).toEqual(new Set(['S7', 't7', 'Number 7']));
    expect(page).toMatch(/val \\fBx[^]*SEE ALSO\n\\fBALL/);
    expect(project.read('Man/man3/ALL.3sml').match(/Number \d+/g)).toHaveLength(40);
  });

  test('chapters have pages, and every page that is named exists', () => {
    const project = built(Workspace.example());
    const chapters = ['collections', 'costs', 'patterns', 'preface', 'syntax', 'tour'];
    expect(project.list('Man/man7')).toEqual([
      ...chapters.map((name) => `perennial-${name}.7`),
      'perennial.7',
    ]);
    const read = (name) => project.read(`Man/${name}`).replace(/\\f[BIR]|\\(?=-)/g, '');
    expect(read('man3/Fifo.3sml')).toMatch(/SEE ALSO\n.*perennial-costs\(7\)/);
    expect(read('man7/perennial.7')).toMatch(
      /CHAPTERS[^]*-preface\(7\)[^]*-tour\(7\)[^]*MODULES[^]*Fifo\(3sml\)/,
    );
    expect(read('man7/perennial-preface.7')).toContain('.SH REFERENCES');
    expect(read('man7/perennial-patterns.7')).not.toContain('.SH REFERENCES');
    const named = project
      .list('Man')
      .flatMap((name) => [...read(name).matchAll(/(\S+)\((3sml|7)\)/g)]);
    const files = named.map(([, name, section]) => `Man/man${section[0]}/${name}.${section}`);
    expect(files.length).toBeGreaterThan(50);
    expect(files.filter((file) => !project.exists(file))).toEqual([]);
  });

  test('a faulty source keeps its page, and the others are built', () => {
    const project = manualOf(signature('A', 'Old.'), signature('B', 'Old.'));
    project.write('ML-Doc/p0.mldoc', HEADER + signature('A', 'New <BAD>.'));
    project.write('ML-Doc/p1.mldoc', HEADER + signature('B', 'New.'));
    expect(project.mldoc('build', '--format', 'man').status).toBe(1);
    expect(project.read('Man/man3/A.3sml')).toContain('Old.');
    expect(project.read('Man/man3/B.3sml')).toContain('New.');
  });

  test.each([0, 1])('a page of two sources stays as it was while source %d is faulty', (index) => {
    const project = manualOf(signature('HEAP', 'Old.'), structure('Heap', 'Old.'));
    const before = project.snapshot('Man');
    const file = `ML-Doc/p${index}.mldoc`;
    project.write(file, project.read(file).replace('Old.', '<BAD>'));
    expect(project.mldoc('build', '--format', 'man').status).toBe(1);
    expect(project.snapshot('Man')).toEqual(before);
  });

  test('each page of a source lists the works that the source cites', () => {
    const project = new Workspace({
      'Config.cfg': 'Bibliography "works.bib"',
      'works.bib': '@book{k, author = {A. Writer}, title = {Queues}, year = 1998}',
      'ML-Doc/a.mldoc': HEADER + signature('A', '<CITE KEY=k>') + signature('B', '<CITE KEY=K>'),
    });
    for (const page of Object.values(built(project).snapshot('Man/man3'))) {
      expect(page.match(/^\.SH REFERENCES\n.*Writer 1998[^]*Queues/gm)).toHaveLength(1);
    }
  });

  test("the date is the page's own, or else that of the build", () => {
    const project = new Workspace({
      'ML-Doc/a.mldoc': HEADER + signature('A', 'Dated.'),
      'ML-Doc/b.mldoc': `<TITLE>B</TITLE><COPYRIGHT OWNER="Us" YEAR=1999>${signature('B', 'Old.')}`,
      'ML-Doc/c.mldoc': `<TITLE>C</TITLE>${signature('C', 'Undated.')}`,
    });
    built(project);
    expect(project.read('Man/man3/A.3sml')).toContain('.TH "A" "3sml" "2020-02-03" "2.0"');
    expect(project.read('Man/man3/B.3sml')).toContain('"2023-11-14"');
    expect(project.read('Man/man3/C.3sml')).toContain('"2023-11-14"');
  });
});

describeWith(['shared', 'mandoc', 'man'], 'the real manuals', () => {
  test.each([
    ['SML/NJ Library', () => Workspace.sharedManual('smlnj-lib'), 'IntBinaryMap', 'unionWithi'],
    ['Concurrent ML', () => Workspace.validCml(), 'OS.Process', 'systemEvt'],
  ])('%s passes lint', (_, copy, module, member) => {
    const project = built(copy());
    expect(lint(project)).toBe('');
    expect(shown(project, module)).toContain(`val ${member}`);
  });
});

describeWith(['mandoc', 'man', 'lexgrog'], 'as readers see them', () => {
  test('the example passes lint, and whatis reads its names', () => {
    const project = built(Workspace.example());
    expect(lint(project)).toBe('');
    expect(shown(project, 'FIFO')).toBe(shown(project, 'Fifo'));
    expect(shown(project, 'Fifo')).toContain(
      "       val enqueue : 'a fifo * 'a -> 'a fifo\n" +
        '           enqueue (q, x) adds x at the rear of q.\n',
    );
    expect(shown(project, 'SET')).toContain(
      'SEE ALSO\n       COLLECTION(3sml), HEAP(3sml), BalancedSetFn(3sml), perennial(7)\n',
    );
    const { stdout } = project.run('lexgrog', ['Man/man3/Fifo.3sml', 'Man/man3/IntOrder.3sml']);
    expect(stdout).toContain('"Fifo - First-in, first-out queues of any type of element"');
    expect(stdout).toContain('"FIFO - First-in');
    expect(stdout).toContain('"IntOrder - Integers, from the least to the greatest"');
  });

  test('whatis has the gist of each summary, with its quotes and accents', () => {
    const long = 'numbers drawn at random by the method of subtraction with a borrow';
    const letters = 'áÉàÈâÊäÖÿñÕçÇåÅ';
    const gists = {
      'The functor SortFn sorts arrays.': 'sorts arrays',
      'This structure is based on lists.': 'based on lists',
      'This is the signature of an engine.': 'the signature of an engine',
      'The structure of a tree is hidden.': 'The structure of a tree is hidden',
      [`This structure gives ${long}, which ${long}.`]: `gives ${long}`,
      'Pairs, which are ordered.': 'Pairs, which are ordered',
      [`“Gödel” ${letters}`]: `“Gödel” ${letters}`,
    };
    const project = manualOf(...Object.keys(gists).map((text, at) => signature(`S${at}`, text)));
    expect(lint(project)).toBe('');
    const files = project.list('Man/man3').map((name) => `Man/man3/${name}`);
    const { stdout } = project.run('lexgrog', files, { env: { LC_ALL: 'C.UTF-8' } });
    expect(stdout.match(/(?<= - ).*(?="$)/gm)).toEqual(Object.values(gists));
    expect(shown(project, 'S6')).toContain(`“Gödel” ${letters}`);
  });

  test('mathematics is readable text', () => {
    const cases = [
      ['x<SUB/i/<SUP/2/+y<SUB/i-1/', 'x_i^2 + y_(i-1)'],
      ['<FRAC>a+b<OVER>2<SUP/k/</FRAC>', '(a + b)/2^k'],
      ['<FRAC>1<OVER>2</FRAC>x', '(1/2) x'],
      ['-x &LESSEQ; f(a,-b)', '-x ≤ f(a, -b)'],
      ['(a+b)<SUP/2/', '(a + b)^2'],
      ['<MGROUP/a+b/<SUP/2/', '(a + b)^2'],
      ['<SUM><LL>i=1<UL>n<OPD>i+1</SUM>', '∑[i=1..n] (i + 1)'],
      ['<FLOOR/log n/ <MOD/2n/', 'floor(log n) (mod 2n)'],
      ['<SET>x | <NORM/x/ &LESS; &INF;</SET>', '{x | |x| < ∞}'],
      ['x <MTEXT/ if even/', 'x if even'],
    ];
    const displays = cases.map(([formula]) => `<DISPLAYMATH>${formula}</DISPLAYMATH>`);
    const page = shown(manualOf(signature('M', `Some.${displays.join('')}`)), 'M');
    expect(page.match(/(?<=^ {11})\S.*/gm)).toEqual(cases.map(([, text]) => text));
  });

  test('grammars, equations and lists line up', () => {
    const project = manualOf(
      signature(
        'G',
        `Some.<GRAMMAR><GRAM.PROD><GRAM.NONTERM/exp/<GRAM.RHS><GRAM.TERM/n/<GRAM.RHS><GRAM.LIT/|/
        </GRAMMAR><EQNARRAY><EQN>x+y<EQNREL/=/2<EQN>y<EQNREL/&LESS;/1</EQNARRAY>
        <ENUM><ITEM>One<ITEM>Two<ITEMIZE><ITEM>a<ITEM><PP></ITEMIZE>more</ENUM>After.`,
      ),
    );
    expect(lint(project)).toBe('');
    const page = shown(project, 'G').replace(/^ {7}/gm, '');
    expect(page).toContain('    exp ::= n\n          | ‘|’\n\n    x + y = 2\n        y < 1\n');
    expect(page).toMatch(/1\. One\n\n2\. Two\n\n {3}• a\n {3}•\n\n {3}more\n\nAfter\./);
  });

  test('a wide table wraps within the page', () => {
    const words = 'many words '.repeat(12);
    const table = `<TABLE><COL><COL ALIGN=RIGHT><COL><TR><TH>Name<TH>Size<TH>Remark
      <TR><TD>${words}<TD>7<TD>${words}<TR><TD COLSPAN=3>${words}<TR><TD>short</TABLE>`;
    const project = manualOf(signature('T', `Some.${table}`));
    expect(lint(project)).toBe('');
    const page = shown(project, 'T');
    expect(page.match(/many/g)).toHaveLength(36);
    expect(page.split('\n').filter((line) => line.length > 80)).toEqual([]);
  });

  test('titled groups are subsections, and calls that share a sentence share a line', () => {
    const specs = `<SPECBREAK TITLE="Sizes"><SPEC><VAL>min<TY>int<VAL>max<TY>int
      <COMMENT><PROTOTY><PROTO>min<PROTO>max<PP>are the bounds.`;
    const project = manualOf(signature('S', 'The S signature provides a range.', specs));
    expect(lint(project)).toBe('');
    const page = shown(project, 'S');
    expect(page).toContain('S - a range\n');
    expect(page).toContain(`DESCRIPTION
   Sizes
       val min : int
       val max : int
           min, max are the bounds.\n`);
  });

  test("text is never taken for roff's or tbl's own", () => {
    const texts = ['.so other.3', "'br", '\\fB\\*(lq\\n(.l\\"', 'T}', '.TE', '_', '=', '\\^'];
    texts.push('"a" `b` ~c-d', 'Λ é 日本語 😀');
    const sources = texts.map((text, index) => {
      const quoted = text.replaceAll('"', '&DQUOTE;');
      const prose = `${text}<CODE>a\n${text}\n</CODE><ITEMIZE><ITEM>${text}</ITEMIZE>
        <DESCRIP><DTAG>${text}<ITEM>${text}</DESCRIP><TABLE><COL><TR><TD>${text}</TABLE>
        <DISPLAYMATH><MTEXT>${text}</MTEXT></DISPLAYMATH>`;
      const spec = `<SPECBREAK TITLE="${quoted}">
        <SPEC><VAL>x<TY>int<COMMENT><PROTOTY>${text}<PP>${text}`;
      const header = `<TITLE>T</TITLE><VERSION VERID="${quoted}" YEAR=2020><AUTHOR NAME="${quoted}">`;
      return [`ML-Doc/p${index}.mldoc`, header + signature(`H${index}`, prose, spec)];
    });
    const project = built(new Workspace(Object.fromEntries(sources)));
    expect(lint(project)).toBe('');
    texts.forEach((text, index) => {
      const lines = shown(project, `H${index}`).normalize().trimEnd().split('\n');
      const body = lines.slice(lines.indexOf('SYNOPSIS')).map((line) => line.replace(/^[ •]+/, ''));
      expect(body.filter((line) => line === text)).toEqual(Array(11).fill(text));
      expect(lines.at(-1)).toContain(text);
    });
  });
});
