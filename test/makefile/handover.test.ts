import fs from 'node:fs';
import { digestOf } from '../../src/files/record';
import { replace } from '../cache/support';
import { smallProject, structure } from './support';

const STATE = '.mldoc-state/make';
const HANDED = `${STATE}/info.documents`;
const SOURCES = ['top', 'Util/fifo', 'Util/heap'].map((name) => `ML-Doc/${name}.mldoc`);

/** Takes make's steps up to the pages, and marks a document so that a page shows where it came from. */
function started(more = {}) {
  const project = smallProject(more);
  fs.mkdirSync(project.path(STATE), { recursive: true });
  project.run('extract-info', ['-depend', `${STATE}/info.mk`, ...SOURCES]);
  project.shell('merge-info -o Info/HTML.info Info/top.info Info/Util/*.info');
  const bytes = fs.readFileSync(project.path(HANDED));
  const body = bytes.subarray(bytes.indexOf('\n') + 1);
  body.write('kept it', body.lastIndexOf('does it'));
  bytes.write(digestOf(body), bytes.indexOf(' ') + 1);
  project.write(HANDED, bytes);
  const page = (name = 'Util/heap') => {
    const { stderr } = project.run('html-gen', ['-depend', `${STATE}/pages.mk`, ...SOURCES]);
    return stderr + project.read(`HTML/${name}.html`);
  };
  return { project, page };
}

test('html-gen takes what extract-info parsed, and still depends on the entity files', () => {
  const { project, page } = started({
    'ML-Doc/own.sgml': '<!ENTITY own "Mine">',
    'ML-Doc/Util/fifo.mldoc': structure('Fifo', 'put', '&own;.').replace(
      'SYSTEM>',
      'SYSTEM [<!ENTITY % own SYSTEM "../own.sgml"> %own;]>',
    ),
  });
  expect(page()).toContain('kept it');
  expect(project.read(`${STATE}/pages.mk`)).toContain('#< ML-Doc/own.sgml\n');
  replace(project, 'ML-Doc/own.sgml', 'Mine', 'Ours');
  expect(page('Util/fifo')).toContain('Ours.');
});

test.each([
  ['the source', 'ML-Doc/Util/heap.mldoc', '</INTERFACE>', '</INTERFACE> '],
  ['an entity file', 'more.sgml', 'Tiny', 'Huge'],
  ['the settings', 'Config.cfg', 'TRUE', 'FALSE'],
  ['the file itself', HANDED, 'Tiny', 'Huge'],
])('a source is parsed again after a change to %s', (_, file, old, now) => {
  const { project, page } = started();
  replace(project, file, old, now);
  expect(page()).toContain('does it');
});

test('a source with a warning is parsed again, so that each command tells of it', () => {
  const { page } = started({ 'ML-Doc/Util/fifo.mldoc': structure('Fifo', 'put', 'a >/CD>.') });
  expect(page()).toMatch(/^ML-Doc\/Util\/fifo\.mldoc:.* warning: [^]*kept it/);
});
