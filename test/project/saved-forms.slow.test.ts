/** However people save their files, the output is that of the clean ones. */
import fs from 'node:fs';
import { Workspace } from '../support/workspace';
import { page, structure } from './support';

/** One file of each kind, each with a word of its own that must reach the output. */
const FILES = {
  'Config.cfg': `include "more.cfg"
Bibliography "works.bib"
Other { InfoFile "other.info" BaseURL "https://example.org/other" }
HTML-TOC { Template "toc.template" }
`,
  'more.cfg': '# A comment.\nTitle "Réglages “1”"\n',
  CATALOG: '-- A comment. --\nENTITY %document-entities "entités.sgml"\n',
  'entités.sgml': '<!ENTITY WORD SDATA "Entité">\n<!ENTITY PART SYSTEM "part.sgml">\n',
  'part.sgml': 'Pièce\njointe\n',
  'works.bib': '@book{key,\n  author = {Renée Auteur},\n  title = {Œuvres},\n  year = 1999\n}\n',
  'other.info': '@STRUCTURE Autre "étranger" [\n  @VALS\n    run\n]\n',
  'toc.template': '<HTML><HEAD><TITLE>&title;</TITLE>\n<BODY>\n<P>Modèle\n&body;\n</BODY></HTML>\n',
  FILES: '# A comment.\nML-Doc/café au lait.mldoc !tex\nML-Doc/Util/fifo.mldoc\n',
  'ML-Doc/café au lait.mldoc': page(
    'Déjà vu – €5',
    '&WORD; &PART; <CITE KEY="key"> <VALREF STRID="Autre"/run/\n<CODE>\nlet\n  val x = 1\n</CODE>',
  ),
  'ML-Doc/Util/fifo.mldoc': structure('Fifo', 'is naïve.'),
};

const WINDOWS_1252 = { '€': '\x80', Œ: '\x8c', '“': '\x93', '”': '\x94', '–': '\x96' };
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const crlf = (text: string) => text.replaceAll('\n', '\r\n');

const FORMS: Record<string, (text: string) => string | Buffer> = {
  'UTF-8 with a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16LE with a mark, and CRLF': (text) => utf16(`\ufeff${crlf(text)}`),
  'UTF-16BE with a mark': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE with no mark': utf16,
  'UTF-16BE with no mark': (text) => utf16(text).swap16(),
  'Windows-1252, which includes Latin-1': (text) =>
    Buffer.from(
      text.replace(/[^\0-\xff]/g, (character) => WINDOWS_1252[character]),
      'latin1',
    ),
  CRLF: crlf,
  CR: (text) => text.replaceAll('\n', '\r'),
  'a Ctrl-Z at the end': (text) => `${text}\x1a`,
};

function outputOf(workspace: Workspace, folder = '.') {
  const { status, stderr } = workspace.mldoc('build', folder, '--files', 'FILES');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const files = Object.entries(workspace.snapshot(`${folder}/Info`, `${folder}/HTML`));
  return Object.fromEntries(files.map(([name, bytes]) => [name.slice(folder.length + 1), bytes]));
}

function changed(change: (text: string, name: string) => string | Buffer) {
  const files = Object.entries(FILES).map(([name, text]) => [name, change(text, name)]);
  return new Workspace(Object.fromEntries(files));
}

const inSources = (change: (text: string) => string) => (text: string, name: string) =>
  name.endsWith('.mldoc') ? change(text) : text;

let clean: Workspace;
let expected: Record<string, string>;
beforeAll(() => {
  expected = outputOf((clean = new Workspace(FILES)));
  clean.mldoc('build', '--files', 'FILES', '--format', 'json');
});

test('every file of the clean project shows in its output', () => {
  const site = clean.read('HTML/café au lait.html') + clean.read('HTML/toc.html');
  const words = [
    'Réglages “1”',
    'Entité',
    'Pièce',
    'Œuvres',
    '%C3%A9tranger',
    'Modèle',
    'Déjà vu – €5',
  ];
  expect(words.filter((word) => !site.includes(word))).toEqual([]);
});

describe.each(Object.entries(FORMS))('%s', (_, save) => {
  test('sources, entities, catalog, settings, template, list, bibliography and external info', () => {
    expect(outputOf(changed(save))).toEqual(expected);
  });

  test('info files', () => {
    const names = ['Info/café au lait.info', 'Info/Util/fifo.info'];
    const workspace = new Workspace(
      Object.fromEntries(names.map((name) => [name, save(clean.read(name))])),
    );
    expect(workspace.run('merge-info', names).stderr).toBe('');
    expect(workspace.read('Info/Master.info')).toBe(clean.read('Info/HTML.info'));
  });

  test('manual.json', () => {
    const workspace = new Workspace({ 'saved.json': save(clean.read('JSON/manual.json')) });
    expect(workspace.mldoc('diff', clean.path('JSON/manual.json'), 'saved.json')).toMatchObject({
      stdout: expect.stringMatching(/^0 added, 0 removed, 0 changed/),
      stderr: '',
    });
  });

  test('SML', () => {
    const sml = 'signature S = sig\n  (* Déjà vu,\n   * for €5. *)\n  val x : int\nend\n';
    const workspace = new Workspace({ 'clean.sml': sml, 'saved.sml': save(sml) });
    const draft = (file: string) => workspace.shell(`mkdoc -b <${file}`).stdout;
    const saved = draft('saved.sml');
    expect(saved).toMatch(/D(é|&eacute;)j/);
    expect(saved).toBe(draft('clean.sml'));
  });
});

test.each<[string, (text: string, name: string) => string]>([
  ['no last line end', (text, name) => (name === 'part.sgml' ? text : text.trimEnd())],
  [
    'tags in lower case',
    inSources((text) => text.replace(/<\/?[A-Z]+|[A-Z]+=/g, (name) => name.toLowerCase())),
  ],
  ['no DOCTYPE', inSources((text) => text.replace(/<!DOCTYPE.*/, ''))],
  [
    'accents in the list as macOS spells them',
    (text, name) => (name === 'FILES' ? text.normalize('NFD') : text),
  ],
  ['`./` in the list', (text) => text.replace(/^ML-Doc/gm, './ML-Doc')],
  [
    'backslashes in the list',
    (text, name) => (name === 'FILES' ? text.replaceAll('/', '\\') : text),
  ],
])('%s', (_, change) => expect(outputOf(changed(change))).toEqual(expected));

test.each([
  ['.mldoc', '.MLDOC'],
  ['Config.cfg', 'config.cfg'],
])('%s named %s', (usual, other) => {
  const rename = (text: string) => text.replaceAll(usual, other);
  const files = Object.entries(FILES).map((pair) => pair.map(rename));
  expect(outputOf(new Workspace(Object.fromEntries(files)))).toEqual(expected);
});

test('each file a symbolic link, in a folder with spaces and accents', () => {
  const folder = 'Mes données';
  const workspace = new Workspace();
  fs.mkdirSync(workspace.path(`${folder}/ML-Doc/Util`), { recursive: true });
  Object.entries(FILES).forEach(([name, text], index) => {
    workspace.write(`${folder}/store/${index}`, text);
    fs.symlinkSync(workspace.path(`${folder}/store/${index}`), workspace.path(`${folder}/${name}`));
  });
  expect(outputOf(workspace, folder)).toEqual(expected);
});

test('a title in any script reaches the contents, by way of the info files', () => {
  const title = 'Очередь "队列" طابور Ουρά 𝔽 \\ #1';
  const workspace = new Workspace({ 'ML-Doc/очередь.mldoc': page(title) });
  workspace.shell('extract-info ML-Doc/* && merge-info -o Info/HTML.info Info/* && html-toc');
  expect(workspace.read('Info/HTML.info')).toContain('Очередь');
  expect(workspace.read('HTML/toc.html').replaceAll('&quot;', '"')).toContain(title);
});
