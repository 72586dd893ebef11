import {
  linksIn,
  listing,
  manualOf,
  anInterface,
  nodes,
  rubric,
  signature,
  textOf,
  val,
} from './support';

const KEY = signature('KEY', '<SPEC><TYPE><ID>key', '<SIGINSTANCE><ID>Time');

function links(specs: string) {
  const { pages, problems } = manualOf({ key: KEY, page: signature('S', specs) });
  expect(problems).toEqual([]);
  return linksIn(rubric(pages.page, 'Interface'));
}

test('types link through substructures, and to the Basis Library', () => {
  expect(
    links(
      `<SPEC><SUBSTRUCT>Key<ID>KEY</SUBSTRUCT>${val('f', 'Key.key * Word8.word ref -> OS.Process.status option')}`,
    ),
  ).toEqual({
    KEY: 'key#KEY:SIG:SPEC',
    'Key.key': 'key#SIG:KEY.key:TY',
    'Word8.word': 'Basis/word.html#SIG:WORD.word:TY:SPEC',
    ref: 'Basis/top-level-chapter.html',
    'OS.Process.status': 'Basis/os-process.html#SIG:OS_PROCESS.status:TY:SPEC',
    option: 'Basis/option.html#SIG:OPTION.option:TY:SPEC',
  });
});

test('a type hides an outer one only after its specification', () => {
  expect(links('<SPEC><TYPE><ID>int<TY>int')).toEqual({
    int: 'Basis/integer.html#SIG:INTEGER.int:TY:SPEC',
  });
  expect(links(`<SPEC><TYPE><ID>int${val('x', 'int')}`)).toEqual({ int: 'page#SIG:S.int:TY' });
});

test('datatypes see themselves and those that are joined to them', () => {
  const specs =
    '<SPEC><DATATYPE><ID>list<CONS>A<TY>list * order</DATATYPE><DATATYPE><ID>order<CONS>B</DATATYPE>';
  expect(links(specs)).toEqual({ list: 'page#SIG:S.list:TY', order: 'page#SIG:S.order:TY' });
});

test.each([
  ['an unknown signature may define it', `<SPEC><INCLUDE><ID>UNKNOWN${val('x', 'int')}`],
  [
    'its structure has an unknown signature',
    `<SPEC><SUBSTRUCT>Int<ID>UNKNOWN</SUBSTRUCT>${val('x', 'Int.int')}`,
  ],
  ['a structure of this manual hides the Basis', val('x', 'Time.time')],
  ['only another signature has it', val('x', 'key')],
  ['the author says so', val('x', '<TYREF NOLINK/int/')],
])('a type stays plain where %s', (_, specs) => {
  expect(links(specs)).toEqual({});
});

test('a functor’s result sees its argument, and `where` looks into the signature', () => {
  const { pages } = manualOf({
    key: KEY,
    map: signature('MAP', '<SPEC><TYPE><ID>item'),
    fn: anInterface(
      '<FUNCTOR FCTID="F"><ID>K<ID>KEY</ID><ID>MAP<WHERETYPE><ID>item<TY>K.key</FUNCTOR>',
    ),
  });
  expect(linksIn(rubric(pages.fn, 'Synopsis'))).toEqual({
    KEY: 'key#KEY:SIG:SPEC',
    MAP: 'map#MAP:SIG:SPEC',
    item: 'map#SIG:MAP.item:TY',
    'K.key': 'key#SIG:KEY.key:TY',
  });
});

test('a signature lists what implements it and what it gains', () => {
  const { pages } = manualOf({
    key: KEY,
    more: signature('MORE', `<SPEC><INCLUDE><ID>KEY${val('hash')}`),
    most: signature('MOST', '<SPEC><INCLUDE><ID>MORE'),
    s: anInterface('<STRUCTURE STRID="Str"><ID>KEY</STRUCTURE>'),
    f: anInterface('<FUNCTOR FCTID="Fn"><ID>A<ID>MORE</ID><ID>KEY</FUNCTOR>'),
  });
  const sentences = (page) => nodes(page.blocks, 'paragraph').map(({ content }) => textOf(content));
  expect(sentences(pages.key)).toEqual([
    'Also implemented by the structure Str and the functor Fn.',
  ]);
  expect(sentences(pages.most)).toEqual(['From MORE: value hash.', 'From KEY: type key.']);
  expect(sentences(pages.s)).toEqual(['From KEY: type key.']);
});

test('a signature may extend the Basis signature of its own name', () => {
  const { pages, codes } = manualOf({
    page: signature('TIME', `<SPEC><INCLUDE><ID>TIME${val('x', 'time')}`),
  });
  expect(codes).toEqual([]);
  expect(linksIn(rubric(pages.page, 'Interface'))).toMatchObject({
    TIME: 'Basis/time.html#TIME:SIG:SPEC',
    time: 'Basis/time.html#SIG:TIME.time:TY:SPEC',
  });
});

test('signatures that include one another are named', () => {
  const { problems } = manualOf({
    a: signature('A', `<SPEC><INCLUDE><ID>B${val('x', 't')}`),
    b: signature('B', '<SPEC><INCLUDE><ID>A'),
  });
  expect(problems.map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
    'error: a signature includes itself: A -> B -> A',
  ]);
});

test('a huge signature is not listed again wherever it is included', () => {
  const values = Array.from({ length: 301 }, (_, at) => val(`v${at}`)).join('');
  const { pages } = manualOf({
    huge: signature('HUGE', values),
    user: signature('USER', '<SPEC><INCLUDE><SIGREF/HUGE/'),
  });
  const paragraphs = nodes(pages.user, 'paragraph').map(({ content }) => textOf(content));
  expect(paragraphs).toEqual(['From HUGE: its 301 members.']);
});

test('a type is found at the far end of a long chain of includes', () => {
  const chain = Array.from({ length: 400 }, (_, at) => [
    `s${at + 1}`,
    signature(`S${at + 1}`, `<SPEC><INCLUDE><ID>${at ? `S${at}` : 'KEY'}${val(`v${at}`, 'key')}`),
  ]);
  const { pages } = manualOf({ ...Object.fromEntries(chain.reverse()), key: KEY });
  expect(linksIn(rubric(pages.s400, 'Interface')).key).toBe('key#SIG:KEY.key:TY');
});

describe('the top level', () => {
  const { pages, codes } = manualOf({
    top: anInterface(`<STRUCTURE STRID="top-level"><SIGBODY><SPEC><FIXITY INFIXR PRECEDENCE=5>+++
      <SPEC><TYPE><ID>rope<SPEC><DATATYPEDEF><ID>order</ID><ID>order${val('odd', '_')}</SIGBODY></STRUCTURE>`),
    page: signature('S', val('+++', 'rope * order', '<VALREF/odd/ <CONREF/LESS/')),
  });

  test('is in scope everywhere, with its fixities', () => {
    expect(codes).toEqual([]);
    expect(listing(pages.page)).toBe('val +++ : rope * order  (* infixr 5 *)');
    expect(linksIn(rubric(pages.page, 'Description'))).toEqual({
      rope: 'top#STR:top-level.rope:TY',
      order: 'top#STR:top-level.order:TY',
      odd: 'top#STR:top-level.odd:VAL',
      LESS: 'Basis/general.html#SIG:GENERAL.order:TY:SPEC',
    });
  });

  test('has no synopsis', () => {
    expect(rubric(pages.top, 'Synopsis')).toBeUndefined();
    expect(listing(pages.top)).toMatch(
      /^infixr 5 \+\+\+\n.*val odd {2}\(\* its type is not known/s,
    );
  });
});

test('a functor with an empty parameter shows none', () => {
  const { pages } = manualOf({
    f: anInterface('<FUNCTOR FCTID="F"><SIGBODY></SIGBODY><ID>KEY</FUNCTOR>'),
  });
  expect(listing(pages.f, 'Synopsis')).toBe('functor F () : KEY');
});
