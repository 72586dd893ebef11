import { Workspace } from '../support/workspace';

const STACK = `signature STACK = sig
  type 'a t
  val empty : 'a t
  val push : 'a * 'a t -> 'a t
  val pop : 'a t -> 'a t
  val size : 'a t -> int
  val ++ : 'a t * 'a t -> 'a t
end
structure Stack :> STACK = struct
  type 'a t = 'a list
  val empty = [] val push = op :: val pop = tl val size = length val ++ = op @
end`;

/** Each problem as `file:line text message`, where the text is what it points at; and the counts. */
function check(files, ...given) {
  const project = new Workspace(files);
  const { stdout, stderr } = project.mldoc(
    'check',
    ...given,
    '--examples',
    '--json',
    '--format',
    'json',
  );
  const found = JSON.parse(stdout)
    .filter(({ code }) => code.startsWith('example-'))
    .map(({ file, line, column, message, help }) => {
      const text = /^\S+/.exec(files[file].split('\n')[line - 1].slice(column - 1))[0];
      return `${line} ${text} ${message}${help ? `: ${help}` : ''}`;
    });
  return { found, counts: /Examples: (.*)/.exec(stderr)[1] };
}

const fenced = (code) => (code.startsWith('```') ? code : `\`\`\`sml\n${code}\n\`\`\``);
const guide = (...blocks) =>
  check({ 'lib.sml': STACK, 'docs/a.md': blocks.map(fenced).join('\n') });

test.each([
  [
    'val s = Stack.psuh (1, Stack.empty)',
    '2 Stack.psuh the value `Stack.psuh` is not known: did you mean `push`?',
  ],
  ['Stak.empty', '2 Stak.empty the structure `Stak` is not known: did you mean `Stack`?'],
  ['val n : strng = ""', '2 strng the type `strng` is not known: did you mean `string`?'],
  ['val s = Stack.empty\nStack.size 3', "3 3 expected the type `'a Stack.t`, found `int`"],
  [
    'val {a, ...} = {a = 1}\nval b = a ^ ""',
    '3 a expected the type `string * string`, found `int * string`',
  ],
  ['val b = Stack.empty = Stack.empty', expect.stringContaining('expected the type')],
])('%j is wrong', (code, problem) => {
  expect(guide(code)).toEqual({
    found: [problem],
    counts: '1 checked, 1 of them wrong; 0 skipped',
  });
});

test.each([
  ['Stack.size Stack.empty + 1', '1 checked; 0 skipped'],
  ['open Stack\nval s = push (1, empty)\nsize s\nsize (pop s)', '1 checked; 0 skipped'],
  ['val n = Stack.size\nStack.empty + 1', '1 checked; 0 skipped'],
  ['```sml ignore\nnonsense 1\n```', 'marked `ignore`'],
  ['val s = Stack.push (x, ...)', 'with `...`'],
  ['- Stack.size q;\nval it = 1 : int', 'showing a session'],
  ['val s = - : int Stack.t', 'showing a session'],
  ['Stack.size s ==> 1', 'showing a session'],
  ["val size : 'a t -> int", 'not declarations'],
  ["type 'a t\ntype u = int t", 'not declarations'],
  ['Stack.pop Stack.empty = Stack.empty', 'cannot be seen'],
  ['open Stack val s = empty ++ empty', 'cannot be seen'],
  ['MLton.Random.rand ()', 'cannot be seen'],
])('%j raises no alarm', (code, counts) => {
  expect(guide(code)).toEqual({ found: [], counts: expect.stringContaining(counts) });
});

test('the blocks of a guide share a scope, and guides do not', () => {
  expect(guide('val s = 1', 's ^ ""').found).toEqual([expect.stringMatching(/^5 s expected/)]);
  const files = {
    'lib.sml': STACK,
    'docs/a.md': fenced('val first = 1'),
    'docs/b.md': fenced('first'),
  };
  expect(check(files).found).toEqual(['2 first the value `first` is not known']);
});

test('what a skipped block declares is in doubt, and nothing else is', () => {
  expect(guide('val s = 1', 'val s = ...', 'val t = s', 't ^ s').found).toEqual([]);
  expect(guide('fun f x = ...', 'f 1 + x').found).toEqual(['5 x the value `x` is not known']);
  expect(guide('```\nopen Other\n```', 'other 1').found).toEqual([]);
});

test('a library that cannot be read may have any name, but for a slip', () => {
  const files = {
    'lib.mlb': '$(SML_LIB)/basis/basis.mlb\n$(SML_LIB)/smlnj-lib/Util/smlnj-lib.mlb\nlib.sml',
    'lib.sml': STACK,
    'README.md': fenced('val a = Atom.atom "a"\nval b = Stack.emty'),
  };
  expect(check(files).found).toEqual([expect.stringMatching(/^3 Stack.emty /)]);
});

const comment = (code) => `(** Text.\n   *\n   * \`\`\`sml\n   * ${code}\n   * \`\`\`\n   *)\n`;

test('a comment sees its module opened, and is checked once', () => {
  const commented = (code) =>
    check({ 'lib.sml': STACK.replace('  val pop', `  ${comment(code)}  val pop`) });
  expect(commented('Stack.size (pop empty)')).toEqual({
    found: [],
    counts: '1 checked; 0 skipped',
  });
  expect(commented('pop (push (empty, 1))').found).toEqual([
    expect.stringMatching(/^8 \(empty, expected/),
  ]);
});

test('a functor may be given any type', () => {
  const lib = (code) =>
    `functor SetFn (type elem) :> sig type set val empty : set\n  ${comment(code)}  val add : set * elem -> set end = struct end`;
  expect(check({ 'lib.sml': lib('add (empty, "a")') }).counts).toBe('1 checked; 0 skipped');
  expect(check({ 'lib.sml': lib('add empty "a"') }).found).toHaveLength(1);
});

test('in ML-Doc, only the CODE of an EXAMPLE counts, and markup does not shift a place', () => {
  const page = `<!DOCTYPE ML-DOC SYSTEM><TITLE>T</TITLE><INTERFACE><HEAD>S</HEAD>
<STRUCTURE STRID="S"><SIGBODY><SPEC><VAL>twice<TY>int -> int<COMMENT><PROTOTY>twice <ARG/n/
<PP><CODE>no such thing</CODE>
<EXAMPLE><PP><CODE>
\t<KW/val/ b = <VALREF/twice/ n &LT; twice "a"
</CODE><CODE LANG="sml ignore">nor this</CODE><CODE LANG="c">nor();</CODE></EXAMPLE>
</SIGBODY></STRUCTURE></INTERFACE>`;
  expect(check({ 'ML-Doc/s.mldoc': page })).toEqual({
    found: ['5 "a" expected the type `int`, found `string`'],
    counts: '1 checked, 1 of them wrong; 1 skipped (1 marked `ignore`)',
  });
});

test('a wrong example fails only a check that asks', () => {
  const project = new Workspace({ 'lib.sml': STACK, 'README.md': fenced('1 + ""') });
  expect(project.mldoc('check', '--strict').status).toBe(0);
  expect(project.mldoc('check', '--examples').status).toBe(1);
});
