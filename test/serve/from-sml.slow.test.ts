import { Workspace } from '../support/workspace';
import { eventually, replaceIn, serve } from './support';

jest.setTimeout(120_000);

const structure = (name: string) =>
  `(** The first words. *)\nstructure ${name} = struct val x = 1 end\n`;

test('the preview follows SML and its build file', async () => {
  const library = new Workspace({
    'lib.mlb': 'a.sml\n',
    'a.sml': structure('A'),
    'b.sml': structure('B'),
  });
  const server = await serve(library, 'lib.mlb');
  await server.shows('/a.html', 'The first words');
  replaceIn(library, 'a.sml', 'first', 'second');
  await server.shows('/a.html', 'The second words');
  library.write('lib.mlb', 'b.sml\n');
  await server.shows('/b.html', 'The first words');
  await eventually(async () => expect((await server.get('/a.html')).status).toBe(404));
  library.write('b.sml', `signature BAD = sig val x : end\n${structure('B')}`);
  await server.settles(/1 error/);
  library.write('b.sml', structure('B'));
  await server.settles(/pages, 0 warnings/);
});

test('the preview notices new files, folders and build files, but not its own outputs', async () => {
  const library = new Workspace({ 'src/a.sml': structure('A') });
  const server = await serve(library, '--out', 'site');
  await server.shows('/a.html', 'The first words');
  expect(server.output.stdout).not.toContain('Rebuilt');
  library.write('src/b.sml', structure('B'));
  await server.shows('/b.html', 'The first words');
  library.write('src/new/c.sml', structure('C'));
  await server.shows('/c.html', 'The first words');
  library.write('src/new/d.sml', structure('D'));
  await server.shows('/d.html', 'The first words');
  library.remove('src/new');
  await eventually(async () => expect((await server.get('/c.html')).status).toBe(404));
  library.write('lib.mlb', 'src/b.sml\n');
  await eventually(async () => expect((await server.get('/a.html')).status).toBe(404));
});
