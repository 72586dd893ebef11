import { ELEMENTS } from '../example/elements';
import { describeWith } from '../support/requirements';
import { Workspace } from '../support/workspace';
import { CASES, PROJECT } from './elements';
import { faultsIn, page, section, TEX } from './support';

const sources = CASES.map(({ source }, at) => [`ML-Doc/case${at}.mldoc`, source]);
const project = new Workspace({ ...PROJECT, ...Object.fromEntries(sources) });

/** On one line, with `¶` for an empty one. */
function flat(tex) {
  return tex.replaceAll('%\n', '').replaceAll('\n\n', ' ¶ ').replace(/\s+/g, ' ');
}

const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*\})*\}`;
const UNSEEN = new RegExp(
  String.raw`\\mldIndex\w*(?:${GROUP}){3}|\\(?:begin|end|label|href|mld(?:\w*Link|Line|Keep|EntryHead|\w*Anchor))${GROUP}`,
  'g',
);

function wordsOf(tex) {
  return flat(tex)
    .replace(UNSEEN, '')
    .replaceAll('\\textquotesingle', "'")
    .replace(/\\[A-Za-z]*|[{}¶]/g, '')
    .replace(/\s+/g, ' ');
}

describe('each element', () => {
  beforeAll(() => {
    project.write('Config.cfg', `${PROJECT['Config.cfg']} Proof-LaTeX { Standalone TRUE }`);
    const { status, stderr } = project.mldoc('build', '--strict', '--format', 'latex,proof');
    if (status !== 0) throw new Error(stderr);
  });

  test('has a case', () => {
    expect(CASES.flatMap(({ elements }) => elements).sort()).toEqual([...ELEMENTS].sort());
  });

  test.each(CASES.map((item, at) => ({ ...item, name: item.elements.join(' '), at })))(
    '$name',
    ({ elements, source, tex = [], words = [], at }) => {
      for (const name of elements) expect(source).toMatch(new RegExp(`<${name}[ >/]`));
      const output = project.read(`Proof/case${at}.tex`);
      for (const part of tex) expect(flat(output)).toContain(part.replaceAll('HERE', `case${at}`));
      for (const part of words) expect(wordsOf(output)).toContain(part);
    },
  );

  describeWith(TEX, 'is typeset', () => {
    test('with no fault', () => {
      expect(project.run('run-latex', ['manual'])).toMatchObject({ status: 0, stderr: '' });
      expect(faultsIn(project.read('Hardcopy/manual.log'))).toEqual([]);
    });
  });
});

describe('bad input', () => {
  const figure = (name) => `<FLOAT LABEL=${name}><FIGURE FILE=${name}></FLOAT>`;
  const CASES = [
    ['row', '<TABLE><COL><TR><TD>a<TD>b</TABLE>', /5:22: warning: this row takes 2 columns/],
    ['missing', figure('GONE'), /5:\d+: error: the figure `gone.png` does not exist/],
    ['svg', figure('SVG'), /5:\d+: warning: LaTeX cannot show the figure `only.svg`/],
    ['damaged', figure('BAD'), /5:\d+: warning: the figure `bad.png` is not a PDF, PNG or JPEG/],
    ['cite', '<CITE KEY=nobody>', /5:\d+: warning: .*`nobody`/],
  ] as const;
  const faulty = new Workspace({
    ...Object.fromEntries(
      CASES.map(([name, body]) => [`ML-Doc/${name}.mldoc`, page('T', section('H', body))]),
    ),
    'ML-Doc/type.mldoc': page(
      'T',
      '<INTERFACE><HEAD>H<STRUCTURE STRID=S><SIGBODY>\n<SPEC><VAL>x<TY>int -> -> a</STRUCTURE></INTERFACE>',
    ),
    'Entities.sgml':
      '<!ENTITY GONE SDATA "gone.png"><!ENTITY SVG SDATA "only.svg"><!ENTITY BAD SDATA "bad.png">',
    'Config.cfg': 'Bibliography "works.bib"',
    'works.bib': PROJECT['works.bib'],
    'only.svg': PROJECT['tree.svg'],
    'bad.png': 'words',
  });
  let messages;
  beforeAll(() => {
    messages = faulty.mldoc('build', '--format', 'latex').stderr.split('\n');
  });

  test.each([...CASES, ['type', '', /4:24: (?:error|warning): .*type/] as const])(
    '%s gets one positioned message',
    (name, _, message) => {
      expect(messages.filter((line) => line.startsWith(`ML-Doc/${name}.mldoc:`))).toEqual([
        expect.stringMatching(message),
      ]);
    },
  );

  test('a figure that cannot be shown leaves a frame with its name', () => {
    expect(faulty.read('Hardcopy/svg.tex')).toContain('\\mldNoFigure{only.svg}');
  });
});

test('a bibliography is parsed only once a page cites something', () => {
  const manual = new Workspace({
    'Config.cfg': 'Bibliography "works.bib"',
    'works.bib': '@book{good, title = {Good}}\n@book{bad, title = {Bad} year}',
    'ML-Doc/a.mldoc': page('T', section('H', 'No citation.')),
  });
  const build = () => manual.mldoc('build', '--format', 'html,latex');
  expect(build()).toMatchObject({ status: 0, stderr: '' });
  manual.write('ML-Doc/a.mldoc', page('T', section('H', '<CITE KEY=good>')));
  const { status, stderr } = build();
  expect([status, stderr.match(/^works.bib:2:.*bibtex-syntax/gm).length]).toEqual([1, 1]);
});

test("the two halves of a functor's description are headed below it", () => {
  const spec = (name) => `<SIGBODY><SPEC><VAL>${name}<TY>int<COMMENT>is one.</SIGBODY>`;
  const functor = `<FUNCTOR FCTID=F>${spec('x')}${spec('y')}</FUNCTOR>`;
  const manual = new Workspace({
    'ML-Doc/a.mldoc': page('T', `<INTERFACE><HEAD>H</HEAD>${functor}</INTERFACE>`),
  });
  manual.mldoc('build', '--format', 'latex');
  expect(flat(manual.read('Hardcopy/a.tex'))).toMatch(
    /\\mldRubric\S*Description.*\\mldSubrubric\S*Argument.*\\mldSubrubric\S*Result/,
  );
});

test('a last term with no text does not hold on to what follows its list', () => {
  const body = '<DESCRIP><DTAG>a<ITEM><PP><DTAG>b<ITEM><PP></DESCRIP>';
  const workspace = new Workspace({
    'Config.cfg': '',
    'ML-Doc/index.mldoc': page('T', section('S', body)),
  });
  expect(workspace.mldoc('build', '--format', 'proof').stderr).toBe('');
  expect(flat(workspace.read('Proof/index.tex'))).toMatch(/\{a\} ¶ +\\mldTerm\{b\} \\mbox\{\}/);
});
