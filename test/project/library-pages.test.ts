import { modulesOf } from '../../src/manual/definitions';
import { interfacesOf } from '../../src/model/document';
import { documentsOf } from '../../src/read/sml/documents';
import { printSearchIndex, unpackSearchIndex } from '../../src/search/index-file';
import { Searcher } from '../../src/search/search';
import { parseProgram } from '../../src/syntax/sml/parse-program';
import { Workspace } from '../support/workspace';

const TABLES = `signature SIZED = sig
  type 'a table
  (** Counts the keys. *)
  val size : 'a table -> int
end
(** Finite maps. *)
signature TABLE = sig
  eqtype key
  include SIZED
  (** Looks a key up. *)
  val find : 'a table * key -> 'a option
  (** Looks a key up, or fails.
      @deprecated Use {!find}.
      @since 1.2 *)
  val get : 'a table * key -> 'a
end
functor TableFn (eqtype k) :> TABLE where type key = k = struct
  type key = k  type 'a table = (k * 'a) list
  val size = length
  fun find (t, k) = Option.map #2 (List.find (fn (j, _) => j = k) t)
  fun get pair = valOf (find pair) (* <b> *)
end
structure IntTable = TableFn (type k = int)
structure NameTable = TableFn (type k = string)
structure Lists = struct open List fun twice x = x @ x end
(** Old tables.
    @deprecated *)
structure Old = IntTable
structure New = Old
fun first (t : int IntTable.table) = IntTable.find (t, 0)
infix 5 ++
fun a ++ b = a ^ b
`;

function built(files: Record<string, string>, ...args: string[]) {
  const project = new Workspace(files);
  const { status, stderr } = project.mldoc('build', ...args, '--format', 'html,json', '--strict');
  expect({ status, stderr: stderr.match(/.*(?:error|warning).*/g) }).toEqual({
    status: 0,
    stderr: null,
  });
  const html = (page: string) =>
    /<main[^]*<\/main>/.exec(project.read(`_mldoc/HTML/${page}.html`))![0];
  const words = (page: string) =>
    html(page)
      .replace(/<[^>]*>/g, '')
      .replaceAll('&gt;', '>')
      .replaceAll('&#39;', "'")
      .replace(/\s+/g, ' ');
  const module = (name: string) =>
    JSON.parse(project.read('_mldoc/JSON/manual.json')).modules.find((each) => each.name === name);
  const entries = () =>
    unpackSearchIndex(JSON.parse(/= (.*);/.exec(project.read('_mldoc/HTML/search-index.js'))![1]));
  return { project, html, words, module, entries };
}

function read(text: string) {
  const program = parseProgram({ name: 'a.sml', text }, () => {});
  const plan = { file: '.', steps: [{ kind: 'file' as const, program }] };
  return documentsOf(plan, { layout: 'library' }, () => {}).documents;
}

describe('a library', () => {
  let site: ReturnType<typeof built>;
  beforeAll(() => void (site = built({ 'a.sml': TABLES }, 'a.sml')));

  test.each([
    [
      'int-table',
      'structure IntTable :> TABLE where type key = int Finite maps. Defined as TableFn',
    ],
    ['int-table', "type key = int (* from SIZED *) type 'a table"],
    ['int-table', 'Counts the keys.'],
    ['int-table', "-> 'a (* deprecated *)"],
    ['int-table', 'Looks a key up, or fails. Deprecated Use find. Since 1.2'],
    ['lists', '(* from LIST *) datatype'],
    ['table-fn', 'Functor argument interface eqtype k Functor result interface type key = k'],
    ['table-fn', 'to make the structures IntTable, NameTable'],
    [
      'table',
      'Implemented by the structures IntTable, NameTable, New, Old and the functor TableFn.',
    ],
    ['top-level', 'infix 5 ++'],
    ['index', 'The top level IntTable structure Finite maps.'],
    ['index', 'Old structure Deprecated. Old tables.'],
    ['index', 'New structure Old tables.'],
  ])('has %s, which says %j', (page, text) => expect(site.words(page)).toContain(text));

  test("links a structure's names to its own page, and origins to theirs", () => {
    expect(site.html('top-level')).toContain('href="int-table.html#STR:IntTable.table:TY"');
    expect(site.html('int-table')).toContain('href="#STR:IntTable.find:VAL"><code>find');
    expect(site.html('int-table')).toContain('href="sized.html#SIZED:SIG:SPEC"');
    expect(site.html('lists')).toMatch(/href="https:[^"]*\/list.html#LIST:SIG:SPEC"/);
  });

  test('links each declaration to its code, which stays text', () => {
    const lines = (page: string) => [
      ...new Set(site.html(page).match(/(?<=source\/a.sml.html#L)\d+/g)),
    ];
    expect(lines('int-table')).toEqual(['23', '18', '19', '20', '21']);
    expect(lines('table')).toEqual(['7', '8', '11', '15']);
    expect(lines('lists')).toEqual(['25']);
    expect(site.html('source/a.sml')).toMatch(/id="L21">.*get pair.*\(\* &lt;b&gt; \*\)/);
  });

  test('has the signature, the members and the marks in manual.json', () => {
    const { signature, members } = site.module('IntTable');
    expect(signature).toBe('TABLE');
    expect(members.map(({ name }) => name)).toEqual(['key', 'table', 'size', 'find', 'get']);
    const url = 'int-table.html#STR:IntTable.get:VAL';
    expect(members[4]).toMatchObject({ url, deprecated: 'Use find.', since: '1.2' });
    expect([site.module('Old').deprecated, site.module('New').deprecated]).toEqual(['', undefined]);
  });

  test('finds a member once, on the page of the structure that is asked for', () => {
    const searcher = new Searcher(site.entries());
    const places = (query: string) =>
      searcher
        .search(query)
        .hits.filter(({ entry }) => entry.name === 'size')
        .map(({ entry }) => `${entry.page}#${entry.anchor}`);
    expect(places('size')).toEqual(['sized#SIG:SIZED.size:VAL']);
    expect(places('NameTable.size')).toEqual(['name-table#STR:NameTable.size:VAL']);
    expect(searcher.search('Lists.twice').hits[0].entry.anchor).toBe('STR:Lists.twice:VAL');
    expect(site.project.mldoc('search', 'IntTable.get', 'a.sml').stdout).toMatch(
      /^IntTable.get : .* {2}\(\* deprecated, since 1.2 \*\)\n/,
    );
  });

  test('is the same library as its import, which keeps the marks', () => {
    const { project } = site;
    project.mldoc('import', 'a.sml', '--into', 'doc');
    expect(project.mldoc('build', 'doc', '--format', 'json', '--strict').status).toBe(0);
    expect(project.read('doc/JSON/manual.json')).toMatch(
      /"deprecated": "Use find.",\s*"since": "1.2"/,
    );
    const { stdout } = project.mldoc(
      'diff',
      'doc/JSON/manual.json',
      '_mldoc/JSON/manual.json',
      '--json',
    );
    expect(JSON.parse(stdout).step).toBe('patch');
    const counted = (source: string) =>
      /\d+ of \d+/.exec(project.mldoc('check', source, '--coverage').stdout)![0];
    expect(counted('a.sml')).toBe('3 of 9');
  });
});

test.each([
  [
    'SourceURL "https://example.org/lib/blob/main"',
    'https://example.org/lib/blob/main/src/a%20b.sml#L2',
  ],
  ['ShowSource FALSE', undefined],
])('with %s, the site has no code', (setting, link) => {
  const { project, html } = built({
    'Config.cfg': setting,
    'src/a b.sml': '\nstructure A = struct end',
  });
  expect(/href="([^"]*)" class="ml-source"/.exec(html('a'))?.[1]).toBe(link);
  expect(project.list().filter((file) => file.includes('source/'))).toEqual([]);
});

test('the front page lists modules by folder, and by kind at the top', () => {
  const three = (name: string) =>
    [1, 2, 3].map((n) => `structure ${name}${n} : S = struct end\n`).join('');
  const { words } = built(
    { 'a.sml': `signature S = sig end\n${three('A')}`, 'io/b.sml': three('B') },
    '.',
  );
  expect(words('index').replaceAll(' structure Implements S.', '')).toContain(
    'Structures A1 A2 A3 Signatures S signature io B1 B2 B3',
  );
});

test.each([
  ['fun f x = x', 2],
  ['fun g x = x\nand f x = x', 3],
  ['val f = 1\nval (g, f) = (1, fn x => x)', 3],
  ['fun f x = x\nlocal fun f x = x in val g = 1 end', 2],
  ['structure B = struct\nfun f x = x end\nopen B', 3],
  ['fun f x = x\nopen Unknown', undefined],
  ['fun f x = x\nopen List', 2],
  ['infix ++\nfun f ++ g = f', undefined],
])('`f` in %j is defined on line %s', (code, line) => {
  const text = `structure A : sig val f : int -> int end = struct\n${code}\nend`;
  const { module } = interfacesOf(read(text)[0])[0];
  const { definedAt } = module.signature.writtenOut.items[0].declarations[0];
  expect(definedAt && text.slice(0, definedAt.start).split('\n').length).toBe(line);
});

test('a module links to what it is defined as, in its code or in a build file', () => {
  const { html, words } = built(
    {
      'a.sml':
        'structure K = struct structure In = struct open Bool end end\nfunctor F (structure K : sig end) = struct end\nstructure A = F (structure K = K)',
      'a.mlb': 'a.sml\nstructure B = A',
    },
    'a.mlb',
  );
  expect(html('a').match(/href="k.html#K:STR:SPEC"/g)).toHaveLength(1);
  expect(words('b')).toContain('Defined as A.');
  expect(words('k')).toContain('structure In : sig (* from BOOL *)');
});

test('a symbolic name has the anchor that it has in an imported manual', () => {
  const { project, module, entries, html } = built(
    {
      'a.sml':
        'signature S = sig val <&> : int end structure A = struct val >= = 1 datatype t = << end structure W = Word',
    },
    'a.sml',
  );
  project.mldoc('import', 'a.sml', '--into', 'doc');
  project.mldoc('build', 'doc', '--format', 'json');
  const imported = project.read('doc/JSON/manual.json');
  const [value, datatype] = module('A').members;
  for (const { url } of [module('S').members[0], value, datatype.constructors[0]])
    expect(imported).toContain(url);
  const [{ entry }] = new Searcher(entries()).search('W.<<').hits;
  expect(html('w')).toContain(`id="${entry.anchor}"`);
  expect(entry.anchor).toMatch(/^STR:W\..*:VAL$/);
});

test("the comment of an `include` stays on a structure's page", () => {
  const text =
    'signature S = sig val x : int end\nstructure A : sig\n(** The usual ones. *)\ninclude S\nend = struct val x = 1 end';
  expect(built({ 'a.sml': text }, 'a.sml').words('a')).toContain('include S The usual ones.');
});

describe('what many structures share', () => {
  const many = (count: number, line: (at: number) => string) =>
    Array.from({ length: count }, (_, at) => line(at)).join('\n');

  test('a long description is cut to its first sentence', () => {
    const text = `signature S = sig\n(** It is long. ${'And it goes on. '.repeat(5000)}*)\nval x : int end\n${many(20, (at) => `structure A${at} :> S = B`)}`;
    const sizes = read(text)
      .slice(1)
      .map(
        (each) =>
          JSON.stringify(modulesOf(each)[0].writtenOut![0].documentation.description).length,
      );
    expect(sizes[0]).toBeGreaterThan(80_000);
    expect(sizes.at(-1)).toBeLessThan(200);
  });

  test('a large signature is left to its own page', () => {
    const text = `signature S = sig ${many(3000, (at) => `val x${at} : int`)} end\n${many(12, (at) => `structure A${at} :> S = B`)}`;
    const counts = read(text)
      .slice(1)
      .map((each) => modulesOf(each)[0].writtenOut?.length);
    expect([counts[0], counts.at(-1)]).toEqual([3000, undefined]);
  });

  test('the search index has each text once', () => {
    const texts = ['The first of two long texts.', 'The second of two long texts.'];
    const entries = [0, 1, 0, 1].map((at) => ({
      kind: 'value' as const,
      name: 'x',
      owners: [],
      page: 'a',
      anchor: 'x',
      text: texts[at],
    }));
    const script = printSearchIndex(entries);
    expect(script.match(/first/g)).toHaveLength(1);
    expect(unpackSearchIndex(JSON.parse(/= (.*);/.exec(script)![1]))).toMatchObject(entries);
  });
});

test('imported code keeps an anchor for each value and alias, which describes nothing', () => {
  const project = new Workspace({
    'a.sml':
      'structure Util = struct fun curry f x y = f (x, y) structure L = List structure In = struct val a = 1 end end\nfunctor F () = struct val name = 1 end',
  });
  project.mldoc('import', 'a.sml', '--into', 'doc');
  project.write(
    'doc/ML-Doc/more.mldoc',
    '<!DOCTYPE ML-DOC SYSTEM><TITLE>More</TITLE><SECTION><HEAD>More</HEAD><PP><AREF TAG="Util.curry">it</AREF></SECTION>',
  );
  expect(project.mldoc('build', 'doc').status).toBe(0);
  for (const id of ['Util.curry', 'Util.L', 'Util.In.a'])
    expect(project.read('doc/HTML/util.html')).toContain(`id="${id}"`);
  expect(project.read('doc/HTML/f.html')).toContain('id="F-fn.name"');
  expect(project.read('doc/HTML/more.html')).toContain('href="util.html#Util.curry"');
  expect(project.mldoc('check', 'doc', '--coverage').stdout).toMatch(/^0 of 5/m);
});
