import { plan, structures } from './support';

const FILES = {
  ...structures('A B C D'),
  'sub.cm': 'Group is c.sml',
  'dep.cm': 'Library structure D is d.sml',
};
const cm = (text: string, files = {}, options = {}) =>
  plan({ ...FILES, 'lib.cm': text, ...files }, 'lib.cm', options);
const exported = (result: { text: string }) => /\{([^{]*)\} end$/.exec(result.text)?.[1];

test('imports come first, and then files by dependency', () => {
  const result = cm('Library structure A is a.sml b.sml dep.cm $/smlnj-lib.cm $/basis.cm', {
    'a.sml': 'structure A = struct val x = B.y end',
  });
  expect(result).toMatchObject({
    text: 'local BASIS ? [local d.sml in {D} end] b.sml a.sml in {A} end',
    problems: [],
  });
});

test('a file that redefines an import sees the import, and the others see that file', () => {
  const result = cm('Library structure A is a.sml own.sml list.sml dep.cm', {
    'a.sml': 'structure A = struct open D val x = List.more end',
    'own.sml': 'structure D = struct open D end',
    'list.sml': 'structure List = struct open List end',
  });
  expect(result.text).toBe('local [local d.sml in {D} end] own.sml list.sml a.sml in {A} end');
});

test('a group passes on its subgroups, under its own definitions, and not its libraries', () => {
  const sub = '[local c.sml in {C} end]';
  expect(cm('Group is a.sml sub.cm dep.cm').text).toBe(
    `${sub} local ${sub} [local d.sml in {D} end] a.sml in {A} end`,
  );
});

test('a name is found through thousands of groups', () => {
  const files: Record<string, string> = { '3000.cm': 'Group is a.sml' };
  for (let at = 0; at < 3000; at++) files[`${at}.cm`] = `Group is ${at + 1}.cm ./${at + 1}.cm`;
  expect(cm('Library structure A structure B is 0.cm', files).problems).toEqual([
    expect.stringContaining('no member defines the exported structure `B`'),
  ]);
});

test('only modules pass from one file to the next', () => {
  const result = cm('Group is a.sml b.sml', { 'a.sml': 'val map = 1 structure A = struct end' });
  expect(result.text).toBe('local local a.sml in {A} end b.sml in {A B} end');
});

test.each([
  ['Group', 'C A'],
  ['Group (owner.cm)', 'C A'],
  ['secret (wrapped) Library (1.2) structure B', 'B'],
  ['Library source(-)', 'A'],
  ['Library source(./b.sml)', 'B'],
  ['Library group(-)', 'C'],
  ['Library group(sub.cm) library(dep.cm)', 'C D'],
  ['Library (structure A structure B) - structure A * structure B', 'A B'],
  ['Library (structure A structure B structure C) - structure A - structure B', 'C'],
  ['Library (source(-) group(-)) * library(other.cm)', 'A'],
  ['Library structure A funsig F', 'A'],
  [
    'Library\n#if defined(structure C)\nstructure C\n#endif\n#if defined(functor C)\nstructure A\n#endif\n',
    'C',
  ],
])('%s exports %s', (head, names) => {
  const result = cm('Library library(inner.cm) is inner.cm', {
    'inner.cm': `${head} is $/basis.cm a.sml b.sml (local) sub.cm dep.cm`,
    'other.cm': 'Library structure A is a.sml',
  });
  expect([exported(result), result.problems]).toEqual([names, []]);
});

test.each([
  ['defined(structure A)', true],
  ['defined(structure B)', false],
  ['defined(structure List) andalso defined(structure SMLofNJ)', true],
  ['defined(OPSYS_UNIX) (* and\n also *) andalso defined(OPSYS_WIN32)', false],
  ['(* first *) not SMLNJ_VERSION < 110 (* last *)', true],
  ['~7 mod 2 = 1 andalso 1 + 2 * 3 = 7', true],
])('#if %s is %s', (condition, holds) => {
  const result = cm(
    `Group is $/basis.cm a.sml\n#if ${condition}\nc.sml\n#else\nd.sml\n#endif\nb.sml`,
  );
  expect([exported(result), result.problems]).toEqual([holds ? 'A C B' : 'A D B', []]);
});

test('#error counts only where it is reached', () => {
  const text = 'Group is\n#if 1 > 2\n#error no\n#elif 2 > 1\n# error it\'s "odd (*\n#endif\na.sml';
  expect(cm(text)).toMatchObject({
    text: 'local a.sml in {A} end',
    problems: ['lib.cm:5:1 error description-error: it\'s "odd (*'],
  });
});

test('an export that nothing defines gets a warning, unless what is unread may', () => {
  expect(cm('Library structure A structure List structure Typo is $/basis.cm a.sml')).toMatchObject(
    {
      text: 'local BASIS a.sml in {A List} end',
      problems: [
        'lib.cm:1:36 warning undefined-cm-export: no member defines the exported structure `Typo`',
      ],
    },
  );
  expect(cm('Library structure Fifo is $/smlnj-lib.cm')).toMatchObject({
    text: 'local ? in {Fifo} end',
    problems: [],
  });
});

test('what a proxy of an unread library exports is unknown', () => {
  expect(cm('Library library($/x.cm) - structure X is $/x.cm').text).toBe('local ? in ? {} end');
});

test.each([
  ['calc.grm', 'calc.grm.sig calc.grm.sml'],
  ['calc.grm : ml-yacc', 'calc.grm.sig calc.grm.sml'],
  ['dir', 'dir/x.sml dir/y.sig'],
  ['dir (x.sml deep (z.sml))', 'dir/x.sml dir/deep/z.sml'],
  ['odd.txt : sml', 'odd.txt'],
  ['txt : suffix (sml) odd.txt', 'odd.txt'],
  ['a.sml : shell (source:a.in options:(x y) gen %s %t)', 'a.sml'],
  ['a.in : shell (target:a.sml gen)', 'a.sml'],
  ['$/tool.cm : tool "a.sml" a.sml', 'a.sml'],
])('the member %s is %s', (member, files) => {
  const empty =
    'calc.grm calc.grm.sig calc.grm.sml odd.txt dir/x.sml dir/y.sig dir/notes dir/deep/z.sml';
  const result = cm(
    `Group is ${member}`,
    Object.fromEntries(empty.split(' ').map((name) => [name, ''])),
  );
  expect([/^local (.*) in /.exec(result.text)?.[1], result.problems]).toEqual([files, []]);
});

test('a grammar that no tool has read is noted', () => {
  expect(cm('Library structure Calc is calc.grm', { 'calc.grm': '%%' }).problems).toEqual([
    expect.stringMatching(/^lib.cm:1:27 note unread-listed-file/),
  ]);
});

test.each(['$x/dep.cm', '$/dep.cm'])('the anchor of %s is followed when it is bound', (member) => {
  const variables = { x: 'ROOT', 'dep.cm': 'ROOT' };
  expect(cm(`Group is ${member}`, {}, { variables }).text).toBe(
    'local [local d.sml in {D} end] in {} end',
  );
});

test('`bind` binds an anchor for one member', () => {
  const result = cm('Library group(-) is sub.cm (bind:(anchor:x value:far))', {
    'sub.cm': 'Group is $x/e.sml',
    'far/e.sml': 'structure E = struct end',
  });
  expect(exported(result)).toBe('E');
});

test.each([
  ['a.sml', '1:1 error bad-description: expected `Library` or `Group`'],
  ['Library structure is a.sml', '1:19 error bad-description: expected a name, found `is`'],
  ['Library (structure A is a.sml', '1:22 error bad-description: expected `)`'],
  ['Group is\n#if 1 = 1\na.sml', '2:1 error bad-description: this `#if` has no `#endif`'],
  ['Group is\n#endif', '2:1 error bad-description: this `#endif` has no `#if`'],
  ['Group is\n#if 1 +\n#endif', '2:1 error bad-description: cannot read this condition'],
  ['Group is lib.cm', '1:10 error build-file-cycle'],
  ['Library source(b.sml) is a.sml', '1:16 warning not-a-member'],
  [`Library ${'('.repeat(20000)} is`, 'nested more than 256 deep'],
  [`Group is a.sml ${'(a '.repeat(20000)}`, 'nested more than 256 deep'],
  [`Group is\n${'#if 1 = 1\n'.repeat(20000)}`, 'nested more than 256 deep'],
])('fault %#', (text, problem) => {
  expect(cm(text).problems).toEqual([expect.stringContaining(problem)]);
});
