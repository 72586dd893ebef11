import { importedProject } from '../../src/build/new-project';
import { readSml } from '../../src/read/sml/read-sml';
import { Workspace } from '../support/workspace';
import { shapeOf } from './shape';
import { importTexts } from './support';

const FILES = {
  'lib/é a.sml':
    '(* Café\n * “menus”. *)\nsignature A = sig\n  val a : t\n  (* One.\n\n     Two. *)\nend\n',
  'lib/it.cm': 'Library\n  signature A\nis\n#if 1\n  "é a.sml"\n#endif\n',
  'lib/it.mlb': '(* All. *)\n"é a.sml"\n',
};
const WINDOWS_1252 = { '“': '\x93', '”': '\x94' };

function imported(save: (text: string) => string | Uint8Array) {
  const workspace = new Workspace(
    Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, save(text)])),
  );
  return ['lib/it.cm', 'lib/it.mlb'].map((name) => {
    const sources = [workspace.path(name)];
    const library = readSml(sources, ({ message }) => {
      throw new Error(message);
    });
    return new Map(importedProject(sources, library).pages).get('a');
  });
}

test.each<[string, Parameters<typeof imported>[0]]>([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  [
    'Windows-1252',
    (text) =>
      Buffer.from(
        text.replace(/[“”]/g, (c) => WINDOWS_1252[c]),
        'latin1',
      ),
  ],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['no last newline', (text) => text.trimEnd()],
])('files saved with %s give the same pages', (_, save) => {
  const clean = imported((text) => text);
  for (const page of clean) expect(page).toContain('<PP>Café “menus”.');
  expect(imported(save)).toEqual(clean);
});

test.each<[string, (depth: number) => string]>([
  ['types', (n) => `signature S = sig val a : ${'('.repeat(n)}t${')'.repeat(n)} end`],
  ['comments', (n) => `signature S = sig end ${'(* '.repeat(n)}${'*)'.repeat(n)}`],
  ['signatures', (n) => `signature S = ${'sig include '.repeat(n)}A${' end'.repeat(n)}`],
  ['structures', (n) => `${'structure A = struct '.repeat(n)}${' end'.repeat(n)}`],
])('%s nest to 256 levels, and deeper ones get one message', (_, nested) => {
  // A page holds fewer levels of substructures than that, which is a note.
  const codes = (depth: number) =>
    importTexts([nested(depth)]).problems.flatMap(({ code, severity }) =>
      severity === 'note' ? [] : code,
    );
  expect(codes(256)).toEqual([]);
  expect(codes(257)).toEqual(['sml-too-deep']);
  expect(codes(20_000)).toEqual(['sml-too-deep']);
});

test('hostile text stays text, in the site and in extracted signatures', () => {
  const hostile = '"></PP><script>go()</script>&SML;<![CDATA[ ]]><INCLFILE FILE="x">';
  const sml = `(* Copyright 2020 ${hostile}
 * Author: ${hostile}
 *
 * It is ${hostile} *)
signature S = sig
  (*** A ${hostile} ***)

  (** \`f "${hostile}"\` is [so](javascript:go()), http://a.org/'onclick='go() (* in *) ${hostile}

      ${hostile} | b
      --|--

          ${hostile}
   *)
  val f : t -> t
end`;
  const folder = '<script>go() & $(go)';
  const workspace = new Workspace({
    [`${folder}/s.sml`]: sml,
    [`${folder}/README`]: `It is to be so in all of the ${hostile} that we have.`,
  });
  expect(workspace.mldoc('import', folder, '--into', '.', '--build', '--strict')).toMatchObject({
    status: 0,
    stderr: '',
  });
  for (const page of ['HTML/s.html', 'HTML/index.html']) {
    const html = workspace.read(page);
    expect(html).not.toMatch(/<script>go|href="javascript|<INCLFILE|\sonclick/);
    expect(html).toContain('&lt;script&gt;go()&lt;/script&gt;&amp;SML;');
  }
  expect(workspace.run('extract-sig', ['-comments', 'ML-Doc/s.mldoc']).status).toBe(0);
  expect(shapeOf(workspace.read('Sigs/s-sig.sml'))).toEqual(shapeOf(sml));
});
