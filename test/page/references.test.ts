import { parseInfo } from '../../src/formats/info/parse';
import {
  addressOf,
  linksIn,
  manualOf,
  anInterface,
  nodes,
  section,
  signature,
  textOf,
  val,
} from './support';

const LIBRARY = {
  key: signature('KEY', `<SPEC><TYPE><ID>key${val('compare')}`),
  map: signature(
    'MAP',
    `<SPEC><SUBSTRUCT>Key<ID>KEY</SUBSTRUCT><SPEC><EXN>Missing
     <SPEC><DATATYPE><ID>colour<CONS>Red<CONS>Black</DATATYPE>${val('find')}${val('&LT;&LT;')}`,
    '<SIGINSTANCE><ID>IntMap<SIGINSTANCE><ID>Word{N}Map',
  ),
  copy: signature('COPY', '<SPEC><DATATYPEDEF><ID>colour</ID><ID>IntMap.colour'),
  fn: anInterface(`<FUNCTOR FCTID="MapFn"><SIGBODY>${val('size')}</SIGBODY><ID>MAP</FUNCTOR>`),
  named: anInterface('<FUNCTOR FCTID="SetFn"><ID>K<ID>KEY</ID><ID>MAP</FUNCTOR>'),
  os: anInterface(
    '<STRUCTURE STRID="Sys"><SIGBODY><SPEC><SUBSTRUCT>Job<ID>JOB</SUBSTRUCT></SIGBODY></STRUCTURE>',
  ),
  job: anInterface(
    `<STRUCTURE STRID="Sys.Job"><SIGBODY SIGID="JOB">${val('kill')}</SIGBODY></STRUCTURE>`,
  ),
};

function follow(markup: string, options = {}) {
  const { pages, problems } = manualOf({ ...LIBRARY, text: section(markup) }, options);
  const [link] = nodes(pages.text.blocks, 'link');
  return { address: link && addressOf(link.link), problems };
}

test.each([
  ['<SIGREF/MAP/', 'map#MAP:SIG:SPEC'],
  ['<FCTREF/MapFn/', 'fn#MapFn:FCT:SPEC'],
  ['<STRREF/IntMap/', 'map#IntMap:STR:SPEC'],
  ['<STRREF TOPID/Word32Map/', 'map#Word{N}Map:STR:SPEC'],
  ['<VALREF SIGID="MAP"/find/', 'map#SIG:MAP.find:VAL'],
  ['<VALREF STRID="IntMap"/find/', 'map#SIG:MAP.find:VAL'],
  ['<VALREF STRID="IntMap"/IntMap.find/', 'map#SIG:MAP.find:VAL'],
  ['<VALREF STRID="MAP"/find/', 'map#SIG:MAP.find:VAL'],
  ['<VALREF/IntMap.Key.compare/', 'key#SIG:KEY.compare:VAL'],
  ['<TYREF STRID="IntMap.Key"/Key.key/', 'key#SIG:KEY.key:TY'],
  ['<VALREF SIGID="MAP"/&LT;&LT;/', 'map#SIG:MAP.\\|@LT\\|\\|@LT\\|:VAL'],
  ['<CONREF SIGID="MAP"/Red/', 'map#SIG:MAP.Red:TY'],
  ['<CONREF SIGID="COPY"/Red/', 'map#SIG:MAP.Red:TY'],
  ['<CONREF STRID="Word8Array2"/RowMajor/', 'Basis/array2.html#SIG:ARRAY2.traversal:TY:SPEC'],
  ['<CONREF/Array2.ColMajor/', 'Basis/array2.html#SIG:ARRAY2.traversal:TY:SPEC'],
  ['<VALREF/Windows.Key.execute/', 'Basis/windows.html#SIG:WINDOWS.Key:STR'],
  ['<VALREF SIGID="MAP"/Missing/', 'map#SIG:MAP.Missing:EXN'],
  ['<VALREF FCTID="MapFn"/find/', 'map#SIG:MAP.find:VAL'],
  ['<VALREF FCTID="MapFn"/size/', 'fn#ARG:MapFn.size:VAL'],
  ['<FCTARGREF/MapFn.size/', 'fn#ARG:MapFn.size:VAL'],
  ['<FCTARGREF/SetFn.K/', 'named#SetFn:FCT:SPEC'],
  ['<STRREF STRID="Sys"/Job/', 'job#Sys.Job:STR:SPEC'],
  ['<VALREF STRID="Sys.Job"/kill/', 'job#SIG:JOB.kill:VAL'],
  ['<VALREF STRID="List"/map/', 'Basis/list.html#SIG:LIST.map:VAL:SPEC'],
  ['<EXNREF STRID="Option"/Option/', 'Basis/option.html#SIG:OPTION.Option:EXN:SPEC'],
  ['<EXNREF/Subscript/', 'Basis/general.html#SIG:GENERAL.Subscript:EXN:SPEC'],
  ['<CONREF TOPID/NONE/', 'Basis/option.html#SIG:OPTION.option:TY:SPEC'],
  ['<VALREF STRID="Int"/&LT;/', 'Basis/integer.html#SIG:INTEGER.%5C%7C@LT%5C%7C:VAL:SPEC'],
  ['<VALREF TENTATIVE/MAP.colour/', 'map#SIG:MAP.colour:TY'],
])('%s leads to %s', (markup, address) => {
  expect(follow(markup)).toEqual({ address, problems: [] });
});

test.each([
  ['<VALREF SIGID="MAP"/fnid/', 'unresolved-reference', 'did you mean `find`?'],
  ['<SIGREF/MAPS/', 'unresolved-reference', 'did you mean `MAP`?'],
  ['<STRREF/MapFn/', 'unresolved-reference', 'that is the name of a functor: write `FCTREF`'],
  [
    '<VALREF STRID="IntMpa"/find/',
    'unresolved-reference',
    'no structure is called `IntMpa`: did you mean `IntMap`?',
  ],
  [
    '<VALREF/find/',
    'unresolved-reference',
    'say whose it is: add `STRID="IntMap"` or `STRID="Word{N}Map"`',
  ],
  [
    '<VALREF DOCUMENT=OTHER STRID="List"/map/',
    'unknown-document',
    expect.stringContaining('Other {'),
  ],
  ['<AREF TAG="nowhere"/x/', 'unknown-tag', undefined],
  ['<SECREF LABEL="nowhere">', 'unknown-label', undefined],
])('%s is plain text and one warning', (markup, code, help) => {
  const { address, problems } = follow(markup);
  expect(address).toBeUndefined();
  expect(problems.map((each) => [each.severity, each.code, each.help])).toEqual([
    ['warning', code, help],
  ]);
});

test.each(['<VALREF NOLINK/nothing/', '<VALREF TENTATIVE/nothing/', '<SIGREF NOLINK/MAP/'])(
  '%s is plain text with no warning',
  (markup) => expect(follow(markup)).toEqual({ address: undefined, problems: [] }),
);

describe('an external document', () => {
  const info =
    '@SIGNATURE LIST "l" [ @TYPES @DATATYPE t [ Nil ] @VALS map ] @STRUCTURE List "l" LIST\n';
  const units = parseInfo({ name: 'other.info', text: `@ANCHORS ["tag"; "p"] ${info}` }, () => {});
  const externals = {
    Other: { units, baseUrl: 'http://o.example/doc', rootUrl: 'http://o.example/' },
  };

  test.each([
    ['<VALREF DOCUMENT=OTHER STRID="List"/map/', 'doc/l.html#SIG:LIST.map:VAL:SPEC'],
    ['<VALREF STRID="List"/map/', 'doc/l.html#SIG:LIST.map:VAL:SPEC'],
    ['<CONREF STRID="List"/Nil/', 'doc/l.html#SIG:LIST.t:TY:SPEC'],
    ['<AREF DOCUMENT=OTHER TAG="tag"/x/', 'doc/p.html#tag'],
    ['<DOCREF DOCUMENT=OTHER/x/', ''],
  ])('%s leads into it', (markup, address) => {
    expect(follow(markup, { externals })).toEqual({
      address: `http://o.example/${address}`,
      problems: [],
    });
  });

  test('whose info file is missing gets plain text, and no warning for each reference', () => {
    const missing = { Other: { ...externals.Other, units: undefined } };
    const found = follow('<VALREF DOCUMENT=OTHER STRID="List"/map/', { externals: missing });
    expect(found).toEqual({ address: undefined, problems: [] });
  });
});

test('a name is sought outward, then through inclusions, then at the top level', () => {
  const inner = val(
    'own',
    'int',
    '<VALREF/own/ <VALREF/later/ <VALREF/compare/ <VALREF/length/ <VALREF/rev/',
  );
  const { pages, codes } = manualOf({
    key: LIBRARY.key,
    page: signature(
      'S',
      `<SPEC><INCLUDE><ID>KEY<INCLUDE><ID>MONO_ARRAY
       <SPEC><SUBSTRUCT>In<SIGBODY>${inner}</SIGBODY></SUBSTRUCT>${val('own')}${val('later')}`,
    ),
  });
  expect(codes).toEqual([]);
  const entry = nodes(pages.page.blocks).find((node) => node.names?.[0] === 'own');
  expect(linksIn(entry.passages)).toEqual({
    own: 'page#SIG:S.In.own:VAL',
    later: 'page#SIG:S.later:VAL',
    compare: 'key#SIG:KEY.compare:VAL',
    length: 'Basis/mono-array.html#SIG:MONO_ARRAY.length:VAL:SPEC',
    rev: 'Basis/list.html#SIG:LIST.rev:VAL:SPEC',
  });
});

test('links do not nest', () => {
  const { pages } = manualOf({
    ...LIBRARY,
    text: section('<URL HREF="http://a.example/">see <SIGREF/MAP/</URL>'),
  });
  expect(linksIn(pages.text.blocks)).toEqual({ 'see MAP': 'http://a.example/' });
});

test('floats are numbered by kind, in the order of the book', () => {
  const float = (label: string, content: string) => `<FLOAT LABEL="${label}">${content}</FLOAT>`;
  const table = '<TABLE><COL><TR><TD>x</TABLE>';
  const { pages } = manualOf({
    a: section(`a${float('second', table)}${float('code', '<CODE>x</CODE>')}`),
    index: '<INCLFILE FILE="z"><INCLFILE FILE="a">',
    z: section(`<FLOATREF LABEL="second"><FLOATREF LABEL="code">${float('first', table)}`),
  });
  const references = nodes(pages.z.blocks, 'cross-reference');
  expect(references.map(({ content, link }) => [textOf(content), addressOf(link)])).toEqual([
    ['Table 2', 'a#float:second'],
    ['Listing 1', 'a#float:code'],
  ]);
});
