import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { smallManual, STACK } from '../search/manual';
import { Workspace } from '../support/workspace';
import { eventually, serve } from './support';

test('it writes what mldoc build writes, and adds its script only to what it serves', async () => {
  const [served, built] = [smallManual(), smallManual()];
  const server = await serve(served);
  built.mldoc('build');
  const folders = ['HTML', 'Info', '.mldoc-state'];
  expect(served.snapshot(...folders)).toEqual(built.snapshot(...folders));
  expect(server.output.stdout).toMatch(
    /^Built 3 pages, 0 warnings, .*\nServing http:\/\/127\.0\.0\.1:\d+\//,
  );

  const home = await server.get('/?q=push');
  expect(home).toMatchObject({ status: 200, type: 'text/html; charset=utf-8' });
  const script = /<script src="\/\.mldoc\/reload\.js"[^>]*><\/script>/;
  expect(home.body).toMatch(script);
  expect(home.body.replace(script, '')).toBe(built.read('HTML/index.html'));
  expect(await server.get('/mldoc.css')).toEqual({
    status: 200,
    type: 'text/css; charset=utf-8',
    body: built.read('HTML/mldoc.css'),
  });
});

test('a site with a published address keeps to the preview', async () => {
  const manual = smallManual({
    'Config.cfg': 'HTML { BaseURL "https://example.org/manual/" RelativeLinks FALSE }',
  });
  const server = await serve(manual);
  expect(manual.read('HTML/bits.html')).toContain('<base ');
  expect(await server.text('/bits.html')).not.toContain('<base ');
});

test('it serves nothing outside the site', async () => {
  const manual = smallManual({ 'private.txt': 'private', 'HTML/.hidden': 'private' });
  fs.symlinkSync('../private.txt', manual.path('HTML/link.txt'));
  fs.symlinkSync('..', manual.path('HTML/up'));
  const server = await serve(manual);
  for (const urlPath of [
    '/../private.txt',
    '/%2e%2e/private.txt',
    '/..%2fprivate.txt',
    '/data/../../private.txt',
    '/..\\private.txt',
    `/${manual.path('private.txt')}`,
    '/link.txt',
    '/up/private.txt',
    '/.hidden',
    '/bits.html%00',
    '/%',
    '/data',
  ]) {
    const { status, body } = await server.get(urlPath);
    expect([urlPath, status, body.includes('private')]).toEqual([urlPath, 404, false]);
  }
  expect((await server.get('/', { method: 'PUT' })).status).toBe(405);
  expect((await server.get('/', { headers: { host: 'example.org' } })).status).toBe(403);
  expect((await server.get('/', { headers: { host: 'localhost:9' } })).status).toBe(200);
});

test('Ctrl-C ends it cleanly with a tab connected, and frees the port', async () => {
  const manual = smallManual();
  const server = await serve(manual);
  const tab = http.get(`${server.url}.mldoc/status?page=/&version=0`);
  const [events] = await once(tab, 'response');
  events.on('error', () => {}).resume();

  const { port } = new URL(server.url);
  const second = manual.mldoc('serve', '--port', port);
  expect([second.status, second.stderr]).toEqual([
    1,
    expect.stringContaining('[port-unavailable]'),
  ]);

  expect(await server.interrupt()).toBe(0);
  expect(server.output.stderr).toBe('');
  expect((await serve(manual, '--port', port)).url).toBe(server.url);
});

test.each([
  [[], 1, '[no-sources]'],
  [['nowhere'], 1, 'nowhere'],
  [['--port', '65536'], 2, '`--port` takes a number'],
  [['--files', '-'], 2, '`--files` needs a file'],
])('with %j in an empty folder it ends at once', (args, status, message) => {
  const empty = new Workspace();
  expect(empty.mldoc('serve', ...args)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expect(empty.list()).toEqual([]);
});

test('a source that is empty only during a save is no error, and one that stays empty is', async () => {
  const manual = smallManual();
  const server = await serve(manual);
  const text = manual.read(STACK);
  await server.shows('/bits.html', 'Shifts left');
  manual.write(STACK, '');
  await sleep(200);
  manual.write(STACK, text.replace('Lists the', 'Recites the'));
  await server.shows('/data/linear/stack.html', 'Recites the');
  expect(server.output.stderr).toBe('');

  manual.write(STACK, '');
  await eventually(() => expect(server.output.stderr).toContain('the document is empty'));
});
