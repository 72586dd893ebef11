import { Workspace } from '../support/workspace';

const HEAD = '<!DOCTYPE ML-DOC SYSTEM><TITLE>T</TITLE>';

/** Each problem as `code text: help`, where the text is the word that it points at. */
function lint(body, file = 'ML-Doc/a.mldoc') {
  const text = file.endsWith('.sml') ? body : HEAD + body;
  const project = new Workspace({ [file]: text });
  const problems = (...flags) =>
    JSON.parse(project.mldoc('check', '--json', '--format', 'json', ...flags).stdout);
  const usual = problems();
  expect(usual.filter(({ severity }) => severity === 'error')).toEqual([]);
  return problems('--lint')
    .slice(usual.length)
    .map(
      ({ code, column, help }) =>
        `${code} ${/[\w.]+/.exec(text.slice(column - 1))[0]}${help ? `: ${help}` : ''}`,
    );
}

const structure = (name, specs) =>
  `<INTERFACE><HEAD>${name}</HEAD><STRUCTURE STRID="${name}"><SIGBODY>${specs}</SIGBODY></STRUCTURE></INTERFACE>`;
const value = (type, prototype, text = 'works.') =>
  `<SPEC><VAL>f<TY>${type}<COMMENT><PROTOTY>${prototype}<PP>${text}`;

test.each([
  ['<SPEC><VAL>f<TY>int -> strng', 'unknown-type strng: did you mean `string`?'],
  ['<SPEC><VAL>f<TY>Sting.string', 'unknown-type Sting.string: did you mean `String.string`?'],
  ['<SPEC><EXN>E<TY>Word8.wrod', 'unknown-type Word8.wrod: did you mean `Word8.word`?'],
  [value('int -> int', 'g <ARG/n/'), 'prototype-name g'],
  [value('int -> int', 'f <ARG/a/ <ARG/b/'), 'prototype-arguments f: its type is `int -> int`'],
  [
    value('int -> int -> int', 'f (<ARG/a/, <ARG/b/)'),
    'prototype-arguments f: its type is `int -> int -> int`',
  ],
  [
    value('int -> int', 'f <ARG/n/', 'makes a copy of <ARG/m/.'),
    'unknown-argument ARG: the prototype has `n`',
  ],
  [value('int', 'f', '<QUESTION><PP>Why?</QUESTION>'), 'open-question QUESTION'],
])('%s', (specs, problem) => {
  expect(lint(structure('S', specs))).toEqual([problem]);
});

test.each([
  "<SPEC><VAL>f<TY>later -> 'a StringCvt.reader<SPEC><TYPE><ID>later",
  '<SPEC><VAL>f<TY><TYREF NOLINK/elsewhere/',
  '<SPEC><INCLUDE><SIGREF NOLINK/OTHER/<SPEC><VAL>f<TY>theirs',
  '<SPEC><SUBSTRUCT>K<SIGREF NOLINK/OTHER/</SUBSTRUCT><SPEC><VAL>f<TY>K.key',
  value("(char, 'a) StringCvt.reader -> (int, 'a) StringCvt.reader", 'f <ARG/getc/ <ARG/strm/'),
  value("(unit -> 'a) -> 'a", 'f <ARG/g/ <ARG/x/'),
  value('int * int -> int', '<ARG/a/ f <ARG/b/'),
  value(
    'int * int -> int',
    'f <ARG/pair/',
    'gives <CD>SOME <ARG/x/</CD> if <ARG/x/ fits each odd element <ARG/y/.',
  ),
  '<SPEC><VAL>f<TY>int -> int<COMMENT><PP>doubles <ARG/n/.',
])('%s is sound', (specs) => {
  expect(lint(structure('S', specs))).toEqual([]);
});

test('a type that lacks its qualifier', () => {
  const pages = structure('A', '<SPEC><TYPE><ID>event') + structure('B', '<SPEC><VAL>f<TY>event');
  expect(lint(pages)).toEqual(['unknown-type event: did you mean `A.event`?']);
});

test.each([
  ['<INDEX KEY="a" START>x', ['index-range INDEX']],
  ['<INDEX KEY="a" STOP>x', ['index-range INDEX']],
  ['<INDEX KEY="a" START>x<INDEX KEY="a" STOP>y', []],
  ['<INDEX KEY="queue">x<INDEX KEY="fifo" SEE="qeueu">y', ['index-see INDEX']],
  ['<INDEX KEY="queue">x<INDEX KEY="fifo" SEE="Queue">y', []],
])('%s', (text, problems) => {
  const found = lint(`<SECTION><HEAD>H</HEAD><PP>${text}</SECTION>`);
  expect(found.map((each) => each.replace(/:.*/, ''))).toEqual(problems);
});

test('NOTOC needs NONUMBER', () => {
  const sections =
    '<SECTION NOTOC><HEAD>A</HEAD></SECTION><SECTION NOTOC NONUMBER><HEAD>B</HEAD></SECTION>';
  expect(lint(sections)).toEqual([expect.stringMatching(/^notoc-numbered A/)]);
});

test('in SML, a type that the library hides is no mistake', () => {
  const sml =
    'local structure H = struct type t = int end in signature S = sig val f : H.t -> strng end end';
  expect(lint(sml, 'a.sml')).toEqual(['unknown-type strng: did you mean `string`?']);
});
