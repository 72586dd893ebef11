import { pages, specs } from './support';

const MEMBERS = `exception NotFound
exception Full
datatype d = Leaf
val isEmpty : t -> bool
val map : t -> t
`;

function spec(comment: string, type = 'a -> b -> c', name = 'f') {
  const indented = comment.replaceAll('\n', '\n   * ');
  return specs(`${MEMBERS}\nval ${name} : ${type}\n  (* ${indented} *)`).split('<SPEC>').at(-1)!;
}

const description = (...args: Parameters<typeof spec>) => spec(...args).split('<COMMENT>')[1];

test.each([
  ['One\ntwo.\n\nThree.', '<PP>One two.<PP>Three.'],
  ['Cases:\n- one\n  more\n- two', '<PP>Cases:<ITEMIZE><ITEM><PP>one more<ITEM><PP>two</ITEMIZE>'],
  [
    'Steps:\n1. one\n   * inner\n2) two',
    '<PP>Steps:<ENUM><ITEM><PP>one<ITEMIZE><ITEM><PP>inner</ITEMIZE><ITEM><PP>two</ENUM>',
  ],
  ['It is n\n- 1 at most.', '<PP>It is n - 1 at most.'],
  [
    'As in:\n\n    let val x = 1\n     in x end\n\nDone.',
    '<PP>As in:<CODE>\nlet val x = 1\n in x end\n</CODE><PP>Done.',
  ],
  ['As in\n```sh\nls /\n```', '<PP>As in<CODE LANG="sh">\nls /\n</CODE>'],
  ['As in\n````\n```\n---\n````', '<PP>As in<CODE>\n```\n---\n</CODE>'],
  ['One. @return two', '<PP>One.<DESCRIP><DTAG>Returns<ITEM><PP>two</DESCRIP>'],
  ['@params x y\nJoins x.', '<PROTOTY>f <ARG/x/ <ARG/y/<PP>Joins <ARG/x/.'],
  ['Example:\n  g 1 2', '<PP><EXAMPLE><PP><CODE>\ng 1 2\n</CODE></EXAMPLE>'],
  ['Try\n\n- g 1;\nval it = 2', '<PP>Try<CODE>\n- g 1;\nval it = 2\n</CODE>'],
  ['It goes on\n    to the next line.', '<PP>It goes on to the next line.'],
  [
    'Flags:\n  w -- the width\n  h -- the height',
    '<PP>Flags:<DESCRIP><DTAG><CD/w/<ITEM><PP>the width<DTAG><CD/h/<ITEM><PP>the height</DESCRIP>',
  ],
  [
    'One.\n@param n a count\n@return twice n',
    '<PP>One.<DESCRIP><DTAG><ARG/n/<ITEM><PP>a count<DTAG>Returns<ITEM><PP>twice <ARG/n/</DESCRIP>',
  ],
  ['REQUIRES: x\nENSURES: y', '<PP><BF/REQUIRES:/ x<PP><BF/ENSURES:/ y'],
  [
    'a | b\n--|--:\n`x` | 1 | 2',
    '<PP><TABLE><COL ALIGN=LEFT><COL ALIGN=RIGHT><TR><TH>a<TH>b<TR><TD><CD/x/<TD>1 | 2</TABLE>',
  ],
  [
    'As:\n\n    in   out\n    --   ---\n    1    2',
    '<PP>As:<CODE>\nin   out\n--   ---\n1    2\n</CODE>',
  ],
  ['One.\n\n> Mind\n> this.', '<PP>One.<PP>Mind this.'],
  ['One.\nImplementation note: it is\nslow.', '<PP>One.<IMPLNOTE><PP>it is slow.</IMPLNOTE>'],
  [
    'One.\n<p>\n<b>Two</b> &lt; 3:<ul>\n<li>x</li>\n<li>y</li></ul>',
    '<PP>One.<PP><BF/Two/ &LT; 3:<ITEMIZE><ITEM><PP>x<ITEM><PP>y</ITEMIZE>',
  ],
  [
    'One.\n@throws Full when so',
    '<PP>One.<DESCRIP><DTAG>Raises<ITEM><PP><EXNREF/Full/ when so</DESCRIP>',
  ],
  [
    '@raise Full\n@raise Size if large',
    '<PP><DESCRIP><DTAG>Raises<ITEM><PP><EXNREF/Full/<PP><EXNREF/Size/ if large</DESCRIP>',
  ],
  [
    'Flags:\n  + -- a sign\n  # -- the base',
    '<PP>Flags:<DESCRIP><DTAG><CD/+/<ITEM><PP>a sign<DTAG><CD/#/<ITEM><PP>the base</DESCRIP>',
  ],
  ['One.\nExample: g 1', '<PP>One.<PP><BF/Example:/ g 1'],
  ['Даёт длину\n    этого списка', '<PP>Даёт длину этого списка'],
])('lays out %j', (comment, markup) => {
  expect(description(comment)).toBe(markup);
});

test.each([
  ['Uses isEmpty, not List.null.', 'Uses <VALREF/isEmpty/, not <VALREF/List.null/.'],
  ['A map of a Leaf or NONE.', 'A map of a <CONREF/Leaf/ or <CONREF/NONE/.'],
  ['Is a Time.time, or OS.SysErr.', 'Is a <TYREF/Time.time/, or <EXNREF/OS.SysErr/.'],
  ['For Int/Leaf/Word/Leaf.', 'For Int/Leaf/Word/Leaf.'],
  ['For isEmpty/a/b.', 'For <VALREF>isEmpty</VALREF>/a/b.'],
  ['See map.', 'See <VALREF/map/.'],
  ['Full of Leaf.sml, e.g. U.S. maps.', 'Full of Leaf.sml, e.g. U.S. maps.'],
  ["Is `map` or 'map' or `a/b`.", 'Is <VALREF/map/ or <VALREF/map/ or <CD>a/b</CD>.'],
  ['As S.map does.', 'As <VALREF SIGID="S"/map/ does.'],
  ['Is *not* 2 * 3 * 4.', 'Is <EM/not/ 2 * 3 * 4.'],
  ['(At http://a.org/b.)', '(At <URL HREF="http://a.org/b">http://a.org/b</URL>.)'],
  ['(At http://a.org/)', '(At <URL HREF="http://a.org/">http://a.org/</URL>)'],
  ['As Leaf{N} or Int<N>.int.', 'As <CD/Leaf{N}/ or <CD/Int&LT;N>.int/.'],
  ['Is <b>&amp; ]]> </PP> é 😀', 'Is &LT;b>&AMP;amp; ]]&GT; &LT;/PP> é 😀'],
  [
    'Is _so_, {b so}, \\*so\\*, (_, _) or {e = 1}.',
    'Is <EM/so/, <BF/so/, *so*, (_, _) or {e = 1}.',
  ],
  ['Is [`map`], [map](#map) or {!val:map}.', 'Is <VALREF/map/, <VALREF/map/ or <VALREF/map/.'],
  ['In [it](http://a.org/(1).pdf).', 'In <URL HREF="http://a.org/(1).pdf">it</URL>.'],
  ['In {{:http://a.org} it}.', 'In <URL HREF="http://a.org">it</URL>.'],
  ['In [the notes](doc/notes.md) ![logo](a.png).', 'In the notes logo.'],
  ['In [it](javascript:go()).', 'In [it](javascript:go()).'],
])('marks up %j', (comment, markup) => {
  expect(description(comment)).toBe(`<PP>${markup}`);
});

test.each([
  ['Reads JSON, or a JSON value.', false],
  ['JSON is a format.', false],
  ['Has the JSON signature.', true],
  ['See JSON.', true],
  ['Is a `JSON`.', true],
])('links an acronym only where %j means the module', (comment, isLinked) => {
  const { json } = pages(`(* ${comment} *)\nsignature JSON = sig end`);
  expect(json.includes('<SIGREF/JSON/')).toBe(isLinked);
});

test('keeps the use in the comment of a value with no written type', () => {
  const { u } = pages('structure U = struct\n(* [id y] is y. *)\nfun id x = x end');
  expect(u).toContain('<PROTOTY>id <ARG/y/<PP>is <ARG/y/.');
});

test.each([
  ['f g x applies g to x.', '<PROTOTY>f <ARG/g/ <ARG/x/<PP>applies <ARG/g/ to <ARG/x/.'],
  [
    'f (a, n) l puts a in a copy of l.',
    '<PROTOTY>f (<ARG/a/, <ARG/n/) <ARG/l/<PP>puts <ARG/a/ in a copy of <ARG/l/.',
  ],
  [
    '`f {key = k} list` is the list in list.',
    '<PROTOTY>f {key = <ARG/k/} <ARG/list/<PP>is the list in <ARG/list/.',
  ],
  ['f x y = g y x', '<PROTOTY>f <ARG/x/ <ARG/y/<EVALTO>g <ARG/y/ <ARG/x/<PP>'],
  ['f x y:\nJoins them.', '<PROTOTY>f <ARG/x/ <ARG/y/<PP>Joins them.'],
  ['f: joins them.', '<PP>joins them.'],
  ['f : a -> (b -> c)\nJoins them.', '<PP>Joins them.'],
  ['f x y = n, where n is odd', '<PROTOTY>f <ARG/x/ <ARG/y/<EVALTO>n<PP>where n is odd'],
])('finds the use in %j', (comment, markup) => {
  expect(description(comment)).toBe(markup);
});

test.each([
  'insert an item',
  'insert a value',
  'insert new entries quickly',
  'insert (if there is room) it',
  'insert items',
])('finds no use in %j', (comment) => {
  expect(description(comment, 'a -> b', 'insert')).toBe(`<PP>${comment}`);
});

test.each([
  ['Raises NotFound if absent.', 'NotFound'],
  ['May raise the Lib.Bad exception.', 'Lib.Bad'],
  ['Raises Size or Subscript.', 'Size Subscript'],
  ['Raises `Size` if small, and Full if not.', 'Size Full'],
  ['Raises (Fail msg) if so.', 'Fail'],
  ['Otherwise Full is raised.', 'Full'],
  ['If absent raise NotFound.', 'NotFound'],
  ['One.\n@raise Full when full', 'Full'],
  ['Does not raise Full, and never raises Size.', ''],
  ['Stops if g raises Full.', ''],
  ['Never raises Empty. It cannot raise Size.', ''],
  ['Unlike List.nth, which raises Subscript, it gives NONE.', ''],
  ['Gives NONE where hd would raise Empty.', ''],
  ['Like List.nth, it raises Subscript.', 'Subscript'],
  ['Otherwise IO.Io is raised.', 'IO.Io'],
  ['Raises an exception. It is raised at once.', ''],
])('finds what %j raises', (comment, names) => {
  const raises = /<RAISES>(.*?)<COMMENT>/.exec(spec(comment))?.[1] ?? '';
  expect([...raises.matchAll(/\/([^/]+)\//g)].map(([, name]) => name).join(' ')).toBe(names);
});
