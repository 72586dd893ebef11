import { observeFiles } from '../../src/files/access';
import { plan, structures } from './support';

const mlb = (text: string, files = {}, options = {}) =>
  plan({ ...structures('A B C'), 'lib.mlb': text, ...files }, 'lib.mlb', options);

test.each([
  ['a.sml; b.sml (* c.sml (* nested *) *)', 'a.sml b.sml'],
  ['local a.sml in b.sml end', 'local a.sml in b.sml end'],
  ['structure X = A and B signature S functor F=G', '{X=A B} {S} {F=G}'],
  [
    'basis P = bas a.sml end and Q = R open P Q b.sml',
    'basis P = (a.sml) and Q = (open R) open P open Q b.sml',
  ],
  ['basis P = let a.sml in bas b.sml end end', 'basis P = (local a.sml in b.sml end)'],
  ['ann "warnUnused true" "a.sml" in b.sml end', 'b.sml'],
  ['ann safeLinkTimeElimination in scriptpath "x" in b.sml end end', 'b.sml'],
  ['"\\097.s\\  \n \\ml" "\\u0062.sml"', 'a.sml b.sml'],
  ['local _prim in a.sml end', 'local ? in a.sml end'],
  ['$(SML_LIB)/basis/basis.mlb "$(SML_LIB)/basis/basis-2002.mlb"', 'BASIS BASIS'],
  ['$(SML_LIB)/basis/pervasive.mlb a.sml', 'a.sml'],
  ['$(SML_LIB)/basis/mlton.mlb $(MLTON_ROOT)/lib/x.mlb', '? ?'],
  ['', ''],
])('%s', (text, expected) => {
  expect(mlb(text)).toMatchObject({ text: expected, problems: [] });
});

test.each([
  ['local a.sml', '1:7', 'expected `in`, found the end of the file', 'a.sml'],
  [
    'local a.sml in b.sml',
    '1:16',
    'expected `end`, found the end of the file',
    'local a.sml in b.sml end',
  ],
  ['a.sml end b.sml', '1:7', 'expected a file or a declaration, found `end`', 'a.sml b.sml'],
  ['structure = A\nb.sml', '1:11', 'expected a name, found `=`', '{} b.sml'],
  [
    'basis P = a.sml',
    '1:11',
    'expected `bas`, `let` or the name of a basis, found `a.sml`',
    'basis P = () a.sml',
  ],
  ['ann in a.sml end', '1:5', 'expected an annotation, found `in`', 'a.sml'],
])('%s is an error that loses no file', (text, place, message, expected) => {
  expect(mlb(text)).toMatchObject({
    text: expected,
    problems: [`lib.mlb:${place} error bad-description: ${message}`],
  });
});

test.each([
  ['gone.sml', 'warning missing-listed-file'],
  ['$(WHERE)/x.mlb', 'warning unknown-path-variable'],
  ['notes.txt', 'note unread-listed-file'],
  ['lib.mlb', 'error build-file-cycle'],
  ['$(LOOP).sml', 'error endless-path-variable'],
])('%s cannot be read, and says so', (text, expected) => {
  const result = mlb(`a.sml\n${text}`, { 'notes.txt': '', 'mlb-path-map': 'LOOP $(LOOP)$(LOOP)' });
  expect(result).toMatchObject({
    text: 'a.sml ?',
    problems: [expect.stringContaining(`lib.mlb:2:1 ${expected}`)],
  });
});

test('an excluded file is unknown, with no message', () => {
  const exclude = (file: string) => /(b|gone)\.sml$/.test(file);
  expect(mlb('a.sml b.sml gone.sml', {}, { exclude })).toMatchObject({
    text: 'a.sml ? ?',
    problems: [],
  });
});

describe('path variables', () => {
  const millet = '[workspace.path-vars]\nX = { value = "c" }\nTARGET_OS = { value = "c" }';
  test.each([
    ['an option', { 'mlb-path-map': 'X b', 'millet.toml': millet }, { X: 'a' }, 'a.sml'],
    ['a path map', { 'mlb-path-map': 'X a\n\nX $(Y)\nY b', 'millet.toml': millet }, {}, 'b.sml'],
    ['millet.toml', { 'millet.toml': millet }, {}, 'c.sml'],
  ])('%s wins', (_, files, variables, text) => {
    expect(mlb('$(X).sml', files, { variables })).toMatchObject({ text, problems: [] });
  });

  test("MLton's own come last", () => {
    const files = structures('Linux');
    expect(mlb('$(TARGET_OS).sml', files).text).toBe('linux.sml');
    expect(mlb('$(TARGET_OS).sml', { ...files, 'millet.toml': millet }).text).toBe('c.sml');
  });

  test('a path is from the file that sets it, in a folder above too', () => {
    const files = {
      'millet.toml': '[workspace.path-vars]\nDEP = { path = "vendor" }',
      'src/mlb-path-map': 'NEAR util',
      'src/lib.mlb': 'inner/in.mlb',
      'src/inner/in.mlb': '$(DEP)/a.sml $(NEAR)/b.sml',
      'vendor/a.sml': '',
      'src/util/b.sml': '',
    };
    expect(plan(files, 'src/lib.mlb').text).toBe('[vendor/a.sml src/util/b.sml]');
  });

  test('SML_LIB is followed once it is bound, but not to the Basis', () => {
    const text = '$(SML_LIB)/basis/basis.mlb $(SML_LIB)/x/x.mlb';
    const result = mlb(
      text,
      { 'sml/x/x.mlb': '../../a.sml' },
      { variables: { SML_LIB: 'ROOT/sml' } },
    );
    expect(result.text).toBe('BASIS [a.sml]');
  });

  test('faults in the files that set them are placed', () => {
    expect(
      mlb('$(X).sml', { 'mlb-path-map': 'Y y\nX', 'millet.toml': '\n[workspace' }).problems,
    ).toEqual([
      expect.stringMatching(/^mlb-path-map:2:1 warning bad-build-line/),
      expect.stringMatching(/^millet.toml:2:\d+ warning bad-millet-file/),
      expect.stringMatching(/unknown-path-variable/),
    ]);
  });
});

test('a chain of diamonds, thousands deep, reads each file once', () => {
  const depth = 5000;
  const files: Record<string, string> = { ...structures('A'), [`${depth}.mlb`]: 'a.sml' };
  for (let at = 0; at < depth; at++) files[`${at}.mlb`] = `${at + 1}.mlb a.sml ./${at + 1}.mlb`;
  let reads = 0;
  const stop = observeFiles((access) => (reads += Number(access === 'read')));
  const { group, problems } = plan(files, '0.mlb');
  stop();
  expect(problems).toEqual([]);
  expect(reads).toBe(depth + 2);
  const [first, , second] = group.steps.map((step) => step.kind === 'group' && step.group);
  expect(first !== false && first === second).toBe(true);
});

test.each(['local in ', 'basis B = let in ', 'ann "x" in '])('%s nests only so far', (start) => {
  const text = start.includes('let') ? `basis B = ${'let in '.repeat(20000)}` : start.repeat(20000);
  expect(mlb(text).problems).toEqual([expect.stringContaining('nested more than 256 deep')]);
});
