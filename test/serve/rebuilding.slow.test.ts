import fs from 'node:fs';
import { section, smallManual, STACK, TEMPLATE } from '../search/manual';
import { Workspace } from '../support/workspace';
import { eventually, replaceIn, serve } from './support';

const STACK_PAGE = '/data/linear/stack.html';

test('an edit of text rebuilds one page and the search index; one of a name, every page', async () => {
  const manual = smallManual();
  const server = await serve(manual);
  replaceIn(manual, STACK, 'Lists the', 'Enumerates the');
  await server.shows(STACK_PAGE, 'Enumerates');
  expect(await server.text('/search-index.js')).toContain('Enumerates');
  await server.settles(/^Rebuilt 1 page, 0 warnings/);

  replaceIn(manual, STACK, '>push<', '>shove<');
  await server.settles(/^Rebuilt 3 pages, 1 warning/);
  expect(server.output.stderr).toMatch(/^ML-Doc\/guide.mldoc:4:\d+: warning: .*push/);

  // A warning that lasts is not printed again.
  const { stderr } = server.output;
  replaceIn(manual, 'ML-Doc/guide.mldoc', '</SECTION>', '</SECTION>\n');
  await server.settles(/^Rebuilt 1 page, 1 warning/);
  expect(server.output.stderr).toBe(stderr);
});

test('it follows a file that is replaced, and a folder that is made, moved and removed', async () => {
  const manual = smallManual();
  const server = await serve(manual);
  for (const word of ['Once', 'Twice']) {
    manual.write('saved', manual.read(STACK).replace('Last in', `${word}. Last in`));
    fs.renameSync(manual.path('saved'), manual.path(STACK));
    await server.shows(STACK_PAGE, word);
  }
  manual.write('ML-Doc/new/deep/note.mldoc', section('Note', '<PP>First.'));
  await server.shows('/new/deep/note.html', 'First.');
  fs.renameSync(manual.path('ML-Doc/new'), manual.path('ML-Doc/old'));
  await server.shows('/old/deep/note.html', 'First.');
  replaceIn(manual, 'ML-Doc/old/deep/note.mldoc', 'First', 'Second');
  await server.shows('/old/deep/note.html', 'Second.');
  manual.remove('ML-Doc/old');
  await eventually(() =>
    expect([...manual.list('HTML'), ...manual.list('Info')].join()).not.toContain('note'),
  );
});

test('it follows the settings, templates and entities, even those that were not there', async () => {
  const manual = smallManual();
  const server = await serve(manual);
  manual.write('Config.cfg', 'HTML { Template "frames/own.template" }');
  await server.settles(/1 error/);
  manual.write('frames/own.template', TEMPLATE);
  await server.shows(STACK_PAGE, 'Our own frame');
  replaceIn(manual, 'frames/own.template', 'Our own', 'A new');
  await server.shows('/toc.html', 'A new frame');

  replaceIn(manual, STACK, 'Last in', '&MOTTO;');
  await server.settles(/1 error/);
  for (const motto of ['Onward', 'Upward']) {
    manual.write('Entities.sgml', `<!ENTITY MOTTO SDATA "${motto}">`);
    await server.shows(STACK_PAGE, motto);
  }
});

test('a file that is saved slowly is an error only until it is whole', async () => {
  const manual = smallManual();
  const server = await serve(manual);
  manual.write('ML-Doc/note.mldoc', '');
  await server.settles(/1 error/);
  manual.write('ML-Doc/note.mldoc', section('Note', '<PP>Whole.'));
  await server.settles(/^Rebuilt 4 pages, 0 warnings/);
  expect(await server.text('/note.html')).toContain('Whole.');
});

test('it follows a list of files', async () => {
  const manual = smallManual({ list: 'ML-Doc/bits.mldoc\n' });
  const server = await serve(manual, '--files', 'list');
  expect((await server.get(STACK_PAGE)).status).toBe(404);
  manual.write('list', `ML-Doc/bits.mldoc\n${STACK}\n`);
  await server.shows(STACK_PAGE, 'Last in');
});

test('it follows a figure', async () => {
  const manual = Workspace.example();
  const server = await serve(manual);
  replaceIn(manual, 'Figures/queue.svg', '</svg>', '<!-- redrawn --></svg>');
  await server.shows('/figures/Figures/queue.svg', 'redrawn');
});

test('an error keeps the last good page, and the links to it', async () => {
  const manual = smallManual();
  const server = await serve(manual);
  const good = manual.snapshot('HTML');
  replaceIn(manual, STACK, 'Last in', '<NOSUCH>');
  replaceIn(manual, 'ML-Doc/guide.mldoc', '</SECTION>', '</SECTION>\n');
  await server.settles(/1 error, 0 warnings/);
  expect(server.output.stderr).toMatch(/^ML-Doc\/data\/linear\/stack.mldoc:4:\d+: error/);
  expect(manual.snapshot('HTML')).toEqual(good);
  expect(await server.interrupt()).toBe(0);
});

test('an error in the bibliography stays until it is mended', async () => {
  const manual = smallManual({
    'Config.cfg': 'Bibliography "works.bib"',
    'works.bib': '@book{good, title = {Good}}\n@book{bad, title = {Bad} year}',
    'ML-Doc/cites.mldoc': section('Cites', '<PP><CITE KEY=good>'),
  });
  const server = await serve(manual);
  replaceIn(manual, STACK, 'Lists the', 'Enumerates the');
  await server.settles(/^Rebuilt 1 page.* 1 error/);
  replaceIn(manual, 'works.bib', ' year', '');
  await server.settles(/^Rebuilt \d+ pages, 0 warnings/);
});

test('it starts with faulty settings, and builds once they are mended', async () => {
  const manual = smallManual({ 'Config.cfg': 'HTML {' });
  const server = await serve(manual);
  expect(server.output.stderr).toMatch(/^Config.cfg:1:\d+: error/);
  expect((await server.get(STACK_PAGE)).status).toBe(404);
  manual.write('Config.cfg', 'HTML { OutDir "site" }');
  await server.shows(STACK_PAGE, 'Last in');
  expect(manual.exists(`site${STACK_PAGE}`)).toBe(true);
});

test.each([STACK_PAGE, '/'])(
  'a site that was deleted comes back when %s is asked for',
  async (page) => {
    const manual = smallManual();
    const server = await serve(manual);
    const whole = manual.snapshot('HTML');
    manual.remove('HTML');
    expect((await server.get(page)).status).toBe(200);
    await eventually(() => expect(manual.snapshot('HTML')).toEqual(whole));
  },
);
