/** What the workspace reads, and what it takes for stale, with no process and no watcher. */
import { startPass } from '../../src/build/build';
import { loadWriters } from '../../src/build/load-formats';
import { SourceReader } from '../../src/build/read';
import { Workspace } from '../../src/build/workspace';
import { observeFiles } from '../../src/files/access';
import { readText } from '../../src/files/read';
import { listingOf } from '../../src/project/lists';
import { openProject } from '../../src/project/project';
import { Workspace as Folder } from '../support/workspace';
import { page, structure } from './support';

const FIGURE = '<FLOAT LABEL=f><CAPTION>F<FIGURE FILE=FIG></FLOAT>';
const FILES = {
  'Config.cfg': `Bibliography "works.bib"
    Other { InfoFile "other.info" BaseURL "https://example.org/" }`,
  'Entities.sgml': '<!ENTITY FIG SDATA "fig.svg"> <!ENTITY OTHER SDATA "Other">',
  'works.bib': '',
  'other.info': '@FILES\n',
  'fig.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'ML-Doc/a.mldoc': structure('A', 'does it. Slowly.'),
  'ML-Doc/b.mldoc': page('B', 'See <VALREF STRID="A"/run/.', FIGURE),
  'ML-Doc/c.mldoc': page('C', '<AREF DOCUMENT=OTHER TAG="t">Elsewhere</AREF>'),
};

/** `build` gives the pages that it wrote, and the sources that it read, once for each reading. */
function workspaceIn(folder: Folder, options = {}, relist = (listing) => listing) {
  const codes: string[] = [];
  const workspace = new Workspace({
    open: (report) =>
      relist(listingOf(openProject({ root: folder.root }, report), undefined, report)),
    reportOf: () => (problem) => codes.push(problem.code),
    room: Infinity,
    ...options,
  });
  async function build(formats = ['html']) {
    const read: string[] = [];
    const stop = observeFiles((_, file) => read.push(...(/\w+(?=\.mldoc$)/.exec(file) ?? [])));
    workspace.refresh();
    const { pass } = await startPass(workspace, await loadWriters(formats), {});
    await pass.run();
    stop();
    return { read: read.join(''), written: [...pass.written].join('') };
  }
  function edit(name: string, text: string) {
    folder.write(name, text);
    workspace.invalidate(folder.path(name));
  }
  return { workspace, build, edit, codes };
}

function expectSameAsClean(folder: Folder) {
  const fresh = Folder.copyOf(folder.root);
  fresh.remove('HTML', 'Info', '.mldoc-state');
  fresh.mldoc('build');
  expect(folder.snapshot('HTML', 'Info')).toEqual(fresh.snapshot('HTML', 'Info'));
}

test.each([
  ['a description', 'ML-Doc/a.mldoc', structure('A', 'does it. Quickly.'), 'a', 'a'],
  ['a name', 'ML-Doc/a.mldoc', structure('Z'), 'a', 'abc'],
  ['a figure', 'fig.svg', '<svg/>', '', 'b'],
  ['the bibliography', 'works.bib', '% None.', '', 'abc'],
  ["another manual's info file", 'other.info', '@FILES\n\n', '', 'abc'],
  ['the entities', 'Entities.sgml', `${FILES['Entities.sgml']} `, 'abc', 'abc'],
  ['the settings', 'Config.cfg', `${FILES['Config.cfg']} Title "T"`, 'abc', 'abc'],
  ['a catalog that was not there', 'CATALOG', '', 'abc', 'abc'],
  ['a file that nothing uses', 'notes', '', '', ''],
])(
  'after a change to %s, it does only what that calls for',
  async (_, name, text, read, written) => {
    const folder = new Folder(FILES);
    const { build, edit } = workspaceIn(folder);
    expect(await build()).toEqual({ read: 'abc', written: 'abc' });
    edit(name, text);
    expect(await build()).toEqual({ read, written });
    expectSameAsClean(folder);
  },
);

test('sources past its room are read twice, and give the same outputs and problems', async () => {
  const files = { ...FILES, 'ML-Doc/d.mldoc': '<NONSENSE>', 'Info/d.info': '' };
  const formats = ['html', 'latex', 'man'];
  const [roomy, cramped] = [new Folder(files), new Folder(files)];
  const [first, second] = [workspaceIn(roomy), workspaceIn(cramped, { room: 1 })];
  // The faulty source is looked at once more, for the names that it may hide.
  expect(await first.build(formats)).toEqual({ read: 'abcdd', written: 'abc' });
  expect(await second.build(formats)).toEqual({ read: 'abcddbc', written: 'abc' });
  expect(second.codes).toEqual(first.codes);
  const outputs = ['Info', 'HTML', 'Hardcopy', 'Man'];
  expect(cramped.snapshot(...outputs)).toEqual(roomy.snapshot(...outputs));
});

describe('a source of another kind', () => {
  /** Its file has the names of some structures, each of which gets a page. */
  function library(options = {}) {
    const folder = new Folder({
      'ML-Doc/a.mldoc': page('A', '<VALREF STRID="X"/run/'),
      names: 'X Y',
    });
    const file = folder.path('names');
    const readings: string[] = [];
    const relist = (listing) => {
      const read = (report) => {
        const { text } = readText(file, report);
        readings.push(text);
        if (text === '?') return undefined;
        const reader = new SourceReader(listing.project, report);
        return text
          .split(' ')
          .map((name) => reader.parse({ name: file, text: structure(name) }, name, report));
      };
      const source = {
        file,
        path: 'names',
        editions: ['html'],
        read: (report) => ({ pages: [], finish: () => read(report) }),
      };
      return { ...listing, sources: [...listing.sources, source] };
    };
    return { folder, readings, ...workspaceIn(folder, options, relist) };
  }

  test('gives many pages, which come and go with its files', async () => {
    const { folder, build, edit } = library();
    expect((await build()).written).toBe('aXY');
    expect(folder.read('HTML/a.html')).toContain('X.html#STR:X.run:VAL');
    edit('names', 'X Z');
    expect(await build()).toEqual({ read: '', written: 'aXZ' });
    expect(folder.list('Info')).toEqual(['HTML.info', 'X.info', 'Z.info', 'a.info']);
  });

  test('keeps its pages while it has an error', async () => {
    const { folder, build, edit } = library();
    await build();
    const before = folder.snapshot('HTML');
    edit('names', '?');
    await build();
    expect(folder.snapshot('HTML')).toEqual(before);
  });

  test('is not read again if there was no room', async () => {
    const { build, readings } = library({ room: 0 });
    expect((await build()).written).toBe('aXY');
    expect(readings).toHaveLength(1);
  });
});

test.each([
  [true, []],
  [false, ['missing-file']],
])(
  'where sources may vanish is %s, one that goes after it was found gives %j',
  (mayVanish, expected) => {
    const folder = new Folder({ 'ML-Doc/a.mldoc': page('A') });
    const { workspace, codes } = workspaceIn(folder, { mayVanish }, (listing) => {
      folder.remove('ML-Doc/a.mldoc');
      return listing;
    });
    workspace.refresh();
    expect([workspace.pages.get('a').hasFailed, codes]).toEqual([true, expected]);
  },
);
