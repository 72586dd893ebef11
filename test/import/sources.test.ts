import { interfacesOf } from '../../src/model/document';
import { readSml } from '../../src/read/sml/read-sml';
import { printDocument } from '../../src/formats/mldoc/document';
import { Workspace } from '../support/workspace';
import { flat } from './support';

const SML = {
  'a.sml': 'signature A = sig end',
  'b.sml': 'signature B = sig end',
  'sub/c.sig': 'signature C = sig structure D : D end',
  'sub/d.fun': 'signature D = sig end functor F (X : A) = struct end',
  'sub/group.cm': 'Group is c.sig d.fun',
};

function read(name: string, files: Record<string, string>) {
  const workspace = new Workspace({ ...SML, ...files });
  const codes: string[] = [];
  const { documents } = readSml([workspace.path(name)], ({ code }) => codes.push(code));
  const names = documents.flatMap(interfacesOf).map(({ module }) => module.name.text);
  return [...names.sort(), ...codes].join(' ');
}

test.each([
  ['Group is $/basis.cm $smlnj/x.cm a.sml sub/group.cm', 'A C D F'],
  ['(* a.sml *) library signature B is a.sml "b.sml"', 'B'],
  ['Library signature C is sub/group.cm', 'C'],
  ['Library functor F is a.sml b.sml sub/group.cm', 'F'],
  ['Library source(-) - signature A library($/basis.cm) is a.sml b.sml sub/group.cm', 'B'],
  ['Library group(sub/group.cm) - (functor F signature C) is a.sml sub/group.cm', 'D'],
  [
    'primitive Group (owner.cm) is a.sml : sml (lambdasplit:off) x.grm lex : MLLex b.sml',
    'A B unread-listed-file unread-listed-file',
  ],
  ['Group is sub\\c.sig', 'C'],
  ['Group is a.sml it.cm a.sml', 'A build-file-cycle'],
  ['Group is\n#if defined (NEW_CM) (* new *)\na.sml\n#else\nb.sml\n#endif', 'A'],
  [
    'Group is\n#if SMLNJ_VERSION < 110\na.sml\n#elif !defined(X) andalso 1 + 2 * 3 = 7\nb.sml\n#endif',
    'B',
  ],
  ['Group is\n#if 0\n#if 1\na.sml\n#else\na.sml\n#endif\n#endif\nb.sml', 'B'],
  ['Library\n#if defined(OPSYS_WIN32)\nsignature A\n#endif\nsignature B is a.sml b.sml', 'B'],
  ['Group is gone.sml a.sml', 'A missing-listed-file'],
  ['Group is a.sml\n#if 1 +\nb.sml\n#endif', 'A bad-description'],
  ['Group is a.sml\n#if 1\nb.sml', 'A B bad-description'],
  ['Group is a.sml\n#endif', 'A bad-description'],
  ['a.sml b.sml', 'bad-description'],
])('reads the description %j', (text, expected) => {
  expect(read('it.cm', { 'it.cm': text })).toBe(expected);
});

test.each([
  ['$(SML_LIB)/basis/basis.mlb (* b.sml *) a.sml', 'A'],
  ['ann "warnUnused true" in local "a.sml" in sub/more.mlb end end', 'C'],
  ['basis X = bas a.sml end open X it.mlb;b.sml', 'A B build-file-cycle'],
  ['$(MINE)/a.sml b.sml', 'B unknown-path-variable'],
])('reads the basis file %j', (text, expected) => {
  expect(read('it.mlb', { 'it.mlb': text, 'sub/more.mlb': 'c.sig' })).toBe(expected);
});

test('refuses exports past the limit of nesting, once', () => {
  const nested = (depth: number) =>
    `Library ${'('.repeat(depth)} signature A ${')'.repeat(depth)} is a.sml`;
  expect(read('it.cm', { 'it.cm': nested(256) })).toBe('A');
  expect(read('it.cm', { 'it.cm': nested(5000) })).toBe('A bad-description');
});

test('takes from a folder only what people wrote', () => {
  const other = 'signature X = sig end';
  const files = {
    '.cm/x.sml': other,
    'x.ml': other,
    'p.grm': '',
    'p.grm.sig': other,
    'doc/Sigs/x.sml': other,
    'doc/ML-Doc/x.mldoc': '',
  };
  expect(read('.', files)).toBe('A B C D F');
});

test("takes Moscow ML's bare specifications for the signature that their file names", () => {
  const text = '(* Sets. *)\ntype t\nval empty : t\n(* [empty] has no items. *)';
  const workspace = new Workspace({ 'Set.sig': text, 'Code.sig': 'val x : int = 1' });
  const { documents } = readSml([workspace.root], ({ message }) => {
    throw new Error(message);
  });
  expect(documents.map((each) => flat(printDocument(each)))).toEqual([
    expect.stringMatching(
      /<PP>Sets\. <SIGNATURE SIGID="Set">.*empty<TY>t<COMMENT><PP>has no items/,
    ),
    expect.stringContaining('STRID="top-level"'),
  ]);
});
