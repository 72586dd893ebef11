import { interfacesOf } from '../../src/model/document';
import { specificationsOf } from '../../src/model/module';
import { importTexts, owners, specs } from './support';

const MEMBERS =
  'type cell\nval cell : int -> cell\nval >+> : cell * cell -> cell\nval isEmpty : cell -> bool\nexception Full\n';

function description(comment: string) {
  const indented = comment.replaceAll('\n', '\n    ');
  return specs(`${MEMBERS}\n(** ${indented} *)\nval f : a -> b -> c`).split('<COMMENT>').at(-1);
}

test.each([
  ['One\ntwo.\n\nThree.', '<PP>One two.<PP>Three.'],
  ['Is *so*, **so**, {b so} and \\*so\\*.', '<PP>Is <EM/so/, <BF/so/, <BF/so/ and *so*.'],
  [
    'Is [a*b*c], [isEmpty] or `isEmpty`.',
    '<PP>Is <CD/a*b*c/, <VALREF/isEmpty/ or <VALREF/isEmpty/.',
  ],
  ['Is [1, 2], [], a[i] or [3].', '<PP>Is <CD/[1, 2]/, <CD/[]/, a[i] or [3].'],
  ['Is `[x]` or [`isEmpty`] or [g](x).', '<PP>Is <CD/[x]/ or <VALREF/isEmpty/ or <CD/g/(x).'],
  [
    'In [it](http://a.org) or {{:http://a.org} it}.',
    '<PP>In <URL HREF="http://a.org">it</URL> or <URL HREF="http://a.org">it</URL>.',
  ],
  [
    'Is {!cell}, {!type:cell} or {!(>+>)}.',
    '<PP>Is <VALREF/cell/, <TYREF/cell/ or <VALREF/&GT;+&GT;/.',
  ],
  [
    'Is {!List.map}, {!S.cell} or {!S}.',
    '<PP>Is <VALREF/List.map/, <VALREF SIGID="S"/cell/ or <SIGREF/S/.',
  ],
  ['See {{!cell} how}.', '<PP>See how (<VALREF/cell/).'],
  ['As List.map, not Lost.map.', '<PP>As <VALREF/List.map/, not Lost.map.'],
  ['[f x y] joins [x].', '<PROTOTY>f <ARG/x/ <ARG/y/<PP>joins <ARG/x/.'],
  ['f x y\nJoins them.', '<PROTOTY>f <ARG/x/ <ARG/y/<PP>Joins them.'],
  ['As in:\n  g [1]\n\nDone.', '<PP>As in:<CODE>\ng [1]\n</CODE><PP>Done.'],
  ['As in\n\n````\n```\n*x* [y]\n```\n````', '<PP>As in<CODE>\n```\n*x* [y]\n```\n</CODE>'],
  ['As in\n{@sml[\ng [1]\n]}', '<PP>As in<CODE>\ng [1]\n</CODE>'],
  ['As in\n{v\na *b*\n  c v}', '<PP>As in<CODE LANG="text">\na *b*\n  c\n</CODE>'],
  ['As in {[ g 1 ]} here.', '<PP>As in <CD/g 1/ here.'],
  ['Is:\n\n    - a\n\n      b\n    - c', '<PP>Is:<ITEMIZE><ITEM><PP>a<PP>b<ITEM><PP>c</ITEMIZE>'],
  [
    'Is:\n- a:\n    g [1]\n- b',
    '<PP>Is:<ITEMIZE><ITEM><PP>a:<CODE>\ng [1]\n</CODE><ITEM><PP>b</ITEMIZE>',
  ],
  ['Is:\n\n0. a\n4. b', '<PP>Is:<ENUM><ITEM NUMBER=0><PP>a<ITEM NUMBER=4><PP>b</ENUM>'],
  [
    'One. @param n a *count*\n@raise Full if so',
    '<PP>One.<DESCRIP><DTAG><ARG/n/<ITEM><PP>a <EM/count/<DTAG>Raises<ITEM><PP><EXNREF/Full/ if so</DESCRIP>',
  ],
])('a marked comment reads %j', (comment, markup) => {
  expect(description(comment)).toBe(markup);
});

test.each([
  'Uses isEmpty, see cell.',
  'f x y joins them.',
  'w -- the width\nh -- the height',
  'NOTE: it is true.',
  'val x : int',
])('nothing is guessed of %j', (comment) => {
  expect(description(comment)).toBe(`<PP>${comment.replace('\n', ' ')}`);
});

test('with `marked`, plain comments are not read, and no word decides what a comment is about', () => {
  const lines =
    '(* One. *)\nval a : t\n\n(** Iterators *)\nval foldl : t\nval foldr : t\n\n(** {1 Rest} *)\n\n(** [b] One.\n\n    [c] Two. *)\nval b : t\nval c : t';
  expect(owners(lines, 'marked')).toEqual([
    'a',
    'foldl: Iterators',
    'foldr',
    '# Rest',
    'b c: b One. c Two.',
  ]);
});

test.each(['(**', '(*'])('a broken reference in %s earns one warning, at its place', (mark) => {
  const text = `${mark} As {!nothing}. *)\nsignature S = sig\nval size : int\n${mark} One {!size},\n  * {!sise} and {!type:size}. *)\nval a : int end\nstructure A : S = struct end`;
  const found = importTexts([text]).problems.map(({ place, help }) => {
    const { start, end } = place as { start: number; end: number };
    return [text.slice(start, end), help];
  });
  expect(found.sort()).toEqual([
    ['{!nothing}', undefined],
    ['{!sise}', 'did you mean `size`?'],
    ['{!type:size}', 'there is only the value of that name'],
  ]);
});

test.each(['(**', '(*'])(
  'a fenced block in %s knows its language line and where its lines are',
  (mark) => {
    const text = `signature S = sig\n${mark} Not [x] but x:\n * \`\`\`sml\n * x\n *\n *   + y\n * \`\`\`\n * {@sml ignore[\n * x\n * ]}\n *)\nval a : int end`;
    const [{ module }] = interfacesOf(importTexts([text]).documents[0]);
    const [{ description }] = module.kind === 'signature' ? specificationsOf(module.body) : [];
    const blocks = description[0].body.filter((block) => block.kind === 'code-block');
    expect(blocks.map(({ fence }) => fence)).toEqual(['sml', 'ignore']);
    const starts = blocks.flatMap(({ pieces }) =>
      pieces!.filter(({ span }) => span.end > span.start).map(({ at, span }) => [at, span.start]),
    );
    expect(starts).toEqual([
      [0, text.indexOf(' x\n') + 1],
      [3, text.indexOf('  + y')],
      [0, text.lastIndexOf('x\n')],
    ]);
  },
);
